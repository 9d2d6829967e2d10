// What the grammars skip, and how they explain what they cannot read.

#include <algorithm>
#include <array>

#include "calculus/syntax/formula_grammar.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/unicode.hpp"

namespace paratab {
namespace {

bool startsWithWord(std::string_view text, std::string_view word) {
  return text.starts_with(word) && !continuesWord(word, text.substr(word.size()));
}

struct Slip {
  std::string_view start;
  std::string_view cause;
};

constexpr std::string_view kQuantifier = "quantifiers are not part of propositional logic";
constexpr std::string_view kConstant = "this logic has no constants for truth and falsity";
constexpr std::string_view kBraces = "braces are not brackets here: use ( ) or [ ]";
constexpr auto kSlips = std::to_array<Slip>({
    {"∀", kQuantifier},
    {"∃", kQuantifier},
    {"\\forall", kQuantifier},
    {"\\exists", kQuantifier},
    {"⊥", kConstant},
    {"⊤", kConstant},
    {"\\bot", kConstant},
    {"\\top", kConstant},
    {"{", kBraces},
    {"}", kBraces},
    {"—", "this long dash may stand for one '-' or two: write '~' for each negation"},
    {"<-", "there is no backward arrow: write 'B -> A' for 'A <- B'"},
    {"←", "there is no backward arrow: write 'B -> A' for 'A <- B'"},
    {";", "separate premises with a comma"},
});

std::string describe(const Signature& signature, std::string_view rest) {
  if (rest.empty()) return "the end";
  constexpr std::size_t kLongestQuote = 40;
  std::size_t length = 0;
  const char32_t character = nextCharacter(rest, length);
  if (printable(character) != character) return "the character " + codePointName(character);
  if (const auto match = signature.match(rest)) {
    length = match->length;
  } else if (const auto name = readValueName(rest); name && name->length < kLongestQuote) {
    length = name->length;
  } else if (character == '\\') {
    while (length < std::min(rest.size(), kLongestQuote) && isAsciiLetter(rest[length])) ++length;
  } else if (character > 0x7F) {
    return "'" + std::string(rest.substr(0, length)) + "' (" + codePointName(character) + ")";
  }
  return "'" + std::string(rest.substr(0, length)) + "'";
}

}  // namespace

InputError Source::unexpected(std::string_view rest, const std::string& expected) const {
  std::string message = "expected " + expected + ", but found " + describe(*signature, rest);
  const auto* const slip = std::find_if(kSlips.begin(), kSlips.end(), [rest](const Slip& known) {
    return startsWithWord(rest, known.start);
  });
  const std::size_t offset = offsetOf(rest);
  if (slip != kSlips.end() && !signature->match(rest)) {
    message += "; " + std::string(slip->cause);
  } else if (rest.starts_with('(') && offset > 0 &&
             (isAsciiLetter(text[offset - 1]) || isDigit(text[offset - 1]))) {
    message += "; an atom takes no arguments, and a label must be a value of this logic";
  }
  return error(rest, message);
}

std::size_t fillerLength(std::string_view text) {
  constexpr auto kCommands = std::to_array<std::string_view>(
      {"\\,",    "\\;",     "\\:",     "\\!",     "\\ ",    "\\(",     "\\)",    "\\[",   "\\]",
       "\\quad", "\\qquad", "\\left",  "\\right", "\\big",  "\\bigl",  "\\bigr", "\\Big", "\\Bigl",
       "\\Bigr", "\\bigg",  "\\biggl", "\\biggr", "\\Bigg", "\\Biggl", "\\Biggr"});
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '$') {
      ++length;
      continue;
    }
    if (c != '\\') break;
    const auto* const command = std::find_if(kCommands.begin(), kCommands.end(), [&](auto word) {
      return startsWithWord(text.substr(length), word);
    });
    if (command == kCommands.end()) break;
    length += command->size();
  }
  return length;
}

}  // namespace paratab
