#include "calculus/loading/outline.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

struct Keyword {
  std::string_view word;
  bool hasBody;
  bool repeats;
  /// A value or a set may have this name. The word then starts a row of a table, and no section.
  bool mayNameValue = false;
};
constexpr auto kKeywords = std::to_array<Keyword>({
    {"logic", false, false},         {"extends", false, false, true},
    {"about", false, false, true},   {"aliases", false, false, true},
    {"parameter", false, false},     {"values", false, false},
    {"designated", false, false},    {"set", false, true},
    {"connective", true, true},      {"table", true, true},
    {"abbreviation", false, true},   {"restrictions", true, true},
    {"valuations", false, true},     {"valued", false, true, true},
    {"needs", true, true, true},     {"keeps", true, true, true},
    {"frame", false, false, true},   {"snapshot", false, false, true},
    {"meaning", false, true, true},  {"rules", true, true},
    {"derived", true, true},         {"closure", true, true},
    {"textbook", true, false, true}, {"axioms", true, true, true},
});

bool namesLabel(Outline& outline, std::string_view word) {
  const auto mentions = [word](const Section& section) {
    return section.rest.find(word) != std::string_view::npos;
  };
  return std::any_of(outline["values"].begin(), outline["values"].end(), mentions) ||
         std::any_of(outline["set"].begin(), outline["set"].end(), mentions);
}

}  // namespace

Outline outlineOf(const Source& source, std::string_view text, std::size_t generation) {
  Outline outline;
  Section* open = nullptr;
  for (const std::string_view whole : splitLines(text)) {
    const std::string_view line = trimmed(whole.substr(0, whole.find('#')));
    if (line.empty()) continue;
    std::string_view rest = line;
    std::string_view word = takeWord(rest);
    if (word.ends_with(':')) word.remove_suffix(1);
    const auto* const keyword =
        std::find_if(kKeywords.begin(), kKeywords.end(),
                     [&](const Keyword& known) { return known.word == word; });
    if (keyword != kKeywords.end() &&
        !(keyword->mayNameValue && open != nullptr && namesLabel(outline, word))) {
      std::vector<Section>& alike = outline[keyword->word];
      if (!keyword->repeats && !alike.empty()) {
        throw source.error(word, message("load.two-lines", word));
      }
      alike.push_back({word, rest, {}, generation});
      open = keyword->hasBody ? &alike.back() : nullptr;
    } else if (open != nullptr) {
      open->body.push_back(line);
    } else {
      throw source.unexpected(line,
                              message("load.want-one-of", joined(kKeywords, " ", &Keyword::word)));
    }
  }
  return outline;
}

std::string_view nameIn(const Section& section) {
  return section.rest.substr(0, section.rest.find_first_of(" \t="));
}

}  // namespace paratab
