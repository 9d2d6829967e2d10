#include "output/messages/catalogue.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

const Catalogue*& catalogueOfThisThread() {
  static constinit thread_local const Catalogue* catalogue = nullptr;
  return catalogue;
}

/// The key and the sentence of a line.
std::pair<std::string_view, std::string_view> entryOf(std::string_view line) {
  return {line.substr(0, line.find(' ')), trimmed(line.substr(line.find('=') + 1))};
}

}  // namespace

const Catalogue* Catalogue::named(std::string_view code) {
  code = code.substr(0, code.find_first_of("-_"));
  if (code == "pt") return &kPortuguese;
  return code == "en" ? &kEnglish : nullptr;
}

const Catalogue& Catalogue::current() {
  return catalogueOfThisThread() != nullptr ? *catalogueOfThisThread() : english();
}

std::map<std::string_view, std::string_view> Catalogue::sentences() const {
  std::map<std::string_view, std::string_view> all;
  for (const std::string_view line : splitLines(lines_)) all.insert(entryOf(line));
  return all;
}

// A binary search, which looks at the line around the middle byte of the lines that are left.
std::string_view Catalogue::sentenceFor(std::string_view key) const {
  // Keys are literals, so the same one mostly comes from the same address.
  std::atomic<std::uint32_t>& hint = hints_[std::hash<const char*>()(key.data()) % hints_.size()];
  if (const std::string_view line = lines_.substr(hint.load(std::memory_order_relaxed));
      line.starts_with(key) && line.substr(key.size()).starts_with(" = ")) {
    return entryOf(line.substr(0, line.find('\n'))).second;
  }
  for (std::string_view left = lines_; !left.empty();) {
    const std::size_t start = left.substr(0, left.size() / 2).rfind('\n') + 1;
    const std::size_t end = std::min(left.find('\n', start), left.size());
    const auto [found, sentence] = entryOf(left.substr(start, end - start));
    if (found == key) {
      hint.store(static_cast<std::uint32_t>(found.data() - lines_.data()),
                 std::memory_order_relaxed);
      return sentence;
    }
    left = key < found ? left.substr(0, start) : left.substr(std::min(end + 1, left.size()));
  }
  throw InternalError("no sentence for " + std::string(key));
}

std::string Catalogue::word(const Message& message) const {
  if (message.subject) throw InternalError("a message's subject has not been spelled");
  if (message.key.empty()) {
    if (message.terms.empty()) return message.text;
    return joined(message.terms, message.text, [this](const Message& item) { return word(item); });
  }
  std::string words;
  for (std::string_view rest = sentenceFor(message.key);;) {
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

std::vector<std::string> translationsOf(const Message& message) {
  return {Catalogue::english().word(message), Catalogue::named("pt")->word(message)};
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
