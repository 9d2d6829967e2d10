#include "prover/answers/lines/words.hpp"

#include <algorithm>
#include <unordered_map>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// In the order of the enumeration.
constexpr std::string_view kSenseNames =
    "common stem bullet bar line counted exercise closed open unfinished branch every no-branch "
    "rule world "
    "valid "
    "invalid satisfiable unsatisfiable holds fails countermodel subject other-logic filler yes "
    "negation hedge because therefore but supposing and or truth falsity both neither middle is "
    "are related result others premise hypothesis ponens deduction cases axiom theorem other-rule "
    "foreign-rule source gives goal repeats elsewhere";

using WordTable = std::unordered_map<std::string_view, Senses>;

Sense senseNamed(std::string_view name) {
  std::uint8_t position = 0;
  for (std::string_view rest = kSenseNames; !rest.empty(); ++position) {
    if (takeWord(rest) == name) return static_cast<Sense>(position);
  }
  throw InternalError("a list of words has an unknown sense: " + std::string(name));
}

struct Vocabulary {
  WordTable words;
  WordTable stems;

  Vocabulary() {
    for (std::string_view line : splitLines(wordLists())) {
      if (line.empty() || line.starts_with('#')) continue;
      const std::string_view name = takeWord(line);
      const Senses senses{senseNamed(name.substr(0, name.size() - 1))};
      while (!line.empty()) {
        const std::string_view word = takeWord(line);
        const bool isStem = word.size() > 1 && word.ends_with('*');
        (isStem ? stems : words)[word.substr(0, word.size() - (isStem ? 1 : 0))] |= senses;
      }
    }
  }
};

const Vocabulary& vocabulary() {
  static const Vocabulary all;
  return all;
}

/// Whether they differ by one letter that is changed, added, dropped or swapped with the next.
bool differByOneSlip(std::string_view first, std::string_view second) {
  while (!first.empty() && second.starts_with(first[0])) {
    first.remove_prefix(1);
    second.remove_prefix(1);
  }
  while (!first.empty() && second.ends_with(first.back())) {
    first.remove_suffix(1);
    second.remove_suffix(1);
  }
  return std::max(first.size(), second.size()) == 1 ||
         (first.size() == 2 && second == std::string{first[1], first[0]});
}

}  // namespace

std::string plainWord(std::string_view word) {
  if (isAscii(word)) return lowerCase(word);
  std::string plain;
  for (std::size_t at = 0; at < word.size();) {
    appendCharacter(plain, withoutAccent(nextCharacter(word, at)));
  }
  return lowerCase(plain);
}

Senses sensesOf(std::string_view word) {
  constexpr std::size_t kShortestStem = 3;
  constexpr std::size_t kLongestStem = 16;
  const Vocabulary& all = vocabulary();
  if (const auto found = all.words.find(word); found != all.words.end()) return found->second;
  for (word = word.substr(0, kLongestStem); word.size() >= kShortestStem; word.remove_suffix(1)) {
    if (const auto found = all.stems.find(word); found != all.stems.end()) return found->second;
  }
  return {};
}

Senses sensesNear(std::string_view word, Senses among) {
  Senses near;
  for (const auto& [listed, senses] : vocabulary().words) {
    if (senses.meets(among) && differByOneSlip(word, listed)) near |= senses;
  }
  return near;
}

}  // namespace paratab
