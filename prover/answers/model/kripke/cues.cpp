#include "prover/answers/model/kripke/cues.hpp"

#include <algorithm>
#include <unordered_map>

#include "calculus/support/errors.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// In the order of the enumeration.
constexpr std::string_view kCueNames =
    "filler wish hedge unknown world formula value world-set falsifying comma and but stop pause "
    "colon open close open-set close-set because where which equals is are it there not neither "
    "only except at from to of every some both none everywhere nowhere others elsewhere everything "
    "nothing-else self each-other vice-versa arbitrary empty member non-member times squared one "
    "count world-noun root "
    "atoms premise conclusion compound arrow back-arrow both-ways no-arrow sees see seen-by "
    "successor loop dead-end leaf irreflexive cluster universal relation apart closure reflexive "
    "serial "
    "symmetric transitive euclidean preorder equivalence forces rejects falsifies rho holds fails "
    "truth falsity plus minus has valuation";

Cue cueNamed(std::string_view name) {
  std::uint8_t position = 0;
  for (std::string_view rest = kCueNames; !rest.empty(); ++position) {
    if (takeWord(rest) == name) return static_cast<Cue>(position);
  }
  throw InternalError("a list of words has an unknown cue: " + std::string(name));
}

std::optional<Cue> listedAs(std::string_view phrase) {
  static const auto kListed = [] {
    std::unordered_map<std::string_view, Cue> listed;
    for (std::string_view line : splitLines(cueLists())) {
      if (line.empty() || line.starts_with('#')) continue;
      const std::string_view name = takeWord(line);
      const Cue cue = cueNamed(name.substr(0, name.size() - 1));
      while (!line.empty()) listed.emplace(takeWord(line), cue);
    }
    return listed;
  }();
  const auto found = kListed.find(phrase);
  return found == kListed.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Cue> cueOfStem(std::string word) {
  constexpr std::size_t kShortestStem = 5;
  constexpr std::size_t kLongestStem = 16;
  for (word.resize(std::min(word.size(), kLongestStem)); word.size() >= kShortestStem;
       word.pop_back()) {
    if (const std::optional<Cue> cue = listedAs(word + "*")) return cue;
  }
  return std::nullopt;
}

}  // namespace

std::optional<ListedCue> cueAt(Tokens tokens) {
  constexpr std::size_t kLongestPhrase = 5;
  std::optional<ListedCue> longest;
  std::string accented;
  std::string plain;
  for (std::size_t i = 0; i < std::min(tokens.size(), kLongestPhrase); ++i) {
    const Token& token = tokens[i];
    const bool isGlued = i == 0 || (token.touches() && token.kind != Token::Kind::word &&
                                    tokens[i - 1].kind != Token::Kind::word);
    accented += (isGlued ? "" : "_") + lowerCase(token.text);
    plain += (isGlued ? "" : "_") + plainWord(token.text);
    std::optional<Cue> cue = listedAs(accented);
    if (!cue) cue = listedAs(plain);
    if (!cue && i == 0) cue = cueOfStem(plain);
    if (cue) longest = {*cue, i + 1};
  }
  return longest;
}

}  // namespace paratab
