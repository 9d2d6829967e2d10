#include "output/messages/catalogue.hpp"

#include <utility>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

const Catalogue*& catalogueOfThisThread() {
  static constinit thread_local const Catalogue* catalogue = nullptr;
  return catalogue;
}

}  // namespace

Catalogue::Catalogue(std::string_view text) {
  for (const std::string_view line : splitLines(text)) {
    const std::size_t equals = line.find(" = ");
    if (line.starts_with('#') || equals == std::string_view::npos) continue;
    sentences_.emplace(trimmed(line.substr(0, equals)), trimmed(line.substr(equals + 3)));
  }
}

const Catalogue& Catalogue::english() {
  static const Catalogue catalogue(englishMessages());
  return catalogue;
}

const Catalogue* Catalogue::named(std::string_view code) {
  code = code.substr(0, code.find_first_of("-_"));
  if (code != "pt") return code == "en" ? &english() : nullptr;
  static const Catalogue catalogue(portugueseMessages());
  return &catalogue;
}

const Catalogue& Catalogue::current() {
  return catalogueOfThisThread() != nullptr ? *catalogueOfThisThread() : english();
}

std::string Catalogue::word(const Message& message) const {
  if (message.key.empty()) return message.text;
  const auto found = sentences_.find(message.key);
  if (found == sentences_.end()) throw InternalError("no sentence for " + std::string(message.key));
  std::string words;
  for (std::string_view rest = found->second;;) {
    const std::size_t gap = rest.find('%');
    words += rest.substr(0, gap);
    if (gap == std::string_view::npos) return words;
    const auto index =
        gap + 1 < rest.size() ? static_cast<std::size_t>(rest[gap + 1] - '1') : SIZE_MAX;
    if (index >= message.terms.size()) {
      throw InternalError("no term for a gap in " + std::string(message.key));
    }
    const std::string term = word(message.terms[index]);
    rest.remove_prefix(gap + 2);
    const std::size_t bar = rest.find('|');
    const std::size_t end = rest.find(']');
    if (rest.starts_with('[') && bar < end && end != std::string_view::npos) {
      words += term == "1" ? rest.substr(1, bar - 1) : rest.substr(bar + 1, end - bar - 1);
      rest.remove_prefix(end + 1);
    } else {
      words += term;
    }
  }
}

Speaking::Speaking(const Catalogue& catalogue)
    : before_(std::exchange(catalogueOfThisThread(), &catalogue)) {}

Speaking::~Speaking() {
  catalogueOfThisThread() = before_;
}

std::string reportOf(const Diagnostic& error) {
  const Place& place = error.place;
  std::string where = place.file;
  if (place.line > 0) {
    where += where.empty() ? "" : ", ";
    where += place.column > 0 ? say("place.column", place.line, place.column)
                              : say("place.line", place.line);
  }
  std::string text = (where.empty() ? "" : where + ": ") + wordsOf(error);
  if (!place.excerpt.empty()) {
    text += "\n  " + place.excerpt + "\n  " + std::string(place.caret, ' ') + "^";
  }
  return text;
}

}  // namespace paratab
