#include "output/assistants/identifiers.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// The words of the files' own definitions and lemmas, and those that readers search for.
constexpr std::string_view kOwnWords =
    "sorry axiom Axiom admit Admitted Formula Atom ball power tower Schema Member here there "
    "Derives premise schema MP weaken "
    "entry listed listedIn deduction first second minor major Problems Formula_ind Formula_rec "
    "Formula_rect "
    "Formula_sind Schema_ind Schema_sind Member_ind Member_sind Derives_ind Derives_sind";

/// Beyond ASCII, the letters that both assistants take: accented Latin, Greek, Cyrillic, kana and
/// Han.
bool isWiderLetter(char32_t c) {
  return (c >= U'À' && c <= U'ž' && c != U'×' && c != U'÷') || !greekCommand(c).empty() ||
         (c >= U'Ѐ' && c <= U'џ') || (c >= U'ぁ' && c <= U'ゖ') || (c >= U'ァ' && c <= U'ヺ') ||
         (c >= U'一' && c <= U'龥');
}

}  // namespace

std::string filled(std::string_view pattern, const std::vector<std::string>& terms) {
  std::string out;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '%') {
      out += terms.at(static_cast<std::size_t>(pattern[++at] - '1'));
    } else {
      out += pattern[at];
    }
  }
  return out;
}

std::string Identifiers::take(std::string_view name, std::string_view kind) {
  constexpr std::size_t kLongest = 200;
  std::string word;
  for (std::size_t at = 0; at < name.size() && word.size() < kLongest;) {
    const char32_t c = nextCharacter(name, at);
    const bool isPlain = c < 0x80 && (isAlphanumeric(static_cast<char>(c)) || c == '\'');
    if (isPlain || isWiderLetter(c)) {
      appendCharacter(word, c);
    } else if (!word.empty() && !word.ends_with('_')) {
      word += '_';
    }
  }
  if (word.empty() || isDigit(word[0]) || word[0] == '\'') word.insert(0, std::string(kind) + "_");
  if (isOneOf(word, assistant_->reserved) || isOneOf(word, kOwnWords)) word += '_';
  const std::string stem = word + (word.ends_with('_') ? "" : "_");
  for (std::size_t& number = lastNumbers_[stem]; !taken_.insert(word).second;) {
    word = stem + std::to_string(++number + 1);
  }
  return isAscii(word) ? word : filled(assistant_->quoted, {word});
}

std::string Identifiers::freeStem(std::string stem) const {
  const auto clashes = [&](const std::string& word) {
    return word.starts_with(stem) && isNumber(std::string_view(word).substr(stem.size()));
  };
  while (std::any_of(taken_.begin(), taken_.end(), clashes)) stem += '_';
  return stem;
}

std::string commentOf(const Assistant& assistant, std::string_view text) {
  std::string inert;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = printable(nextCharacter(text, at));
    // Coq nests comments, and reads strings inside them.
    appendCharacter(inert, c == '*' ? U'∗' : (c == '"' ? U'”' : c));
  }
  return filled(assistant.comment, {inert});
}

}  // namespace paratab
