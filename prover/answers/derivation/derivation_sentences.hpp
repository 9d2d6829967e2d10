// A row of a derivation as sentences. The usual row, a formula with its reason, is the simplest
// one.
#pragma once

#include "prover/answers/lines/lexicon.hpp"

namespace paratab {

struct SentenceFormula {
  enum class Role : std::uint8_t {
    claim,
    source,   ///< A step starts from it, as in "from p we get q".
    context,  ///< It stands left of a turnstile.
  };
  FormulaId id;  ///< kNoFormula if it is broken.
  Tokens tokens;
  Role role = Role::claim;
  std::vector<Token> words{};  ///< Those of the sentence that justify a claim.
};

struct DerivationSentence {
  Tokens tokens;
  std::vector<SentenceFormula> formulas{};  ///< Outside the brackets of remarks.
  Senses senses{};
  bool namesGoal = false;  ///< As in "we want to show p".
  bool isDenied = false;   ///< As in "we cannot get p".
  bool hasTurnstile = false;
};

std::vector<DerivationSentence> sentencesOf(Lexicon& lexicon, Tokens row);

}  // namespace paratab
