#pragma once

#include "prover/answers/derivation/reasons.hpp"
#include "prover/answers/lines/account.hpp"

namespace paratab {

/// A line of a derivation as someone typed it.
struct TypedStep {
  std::size_t number = 0;          ///< Its own, or else one more than that of the line above.
  std::size_t row = 0;             ///< In the file.
  FormulaId formula = kNoFormula;  ///< kNoFormula if `text` is broken.
  std::string text{};
  TypedReason reason{};
  LineOrigin origin = LineOrigin::typed;
  bool isInSentence = false;  ///< It has no number, and words or other formulas lead up to it.
};

struct TypedDerivation {
  std::vector<TypedStep> steps;
  bool hasProse = false;            ///< Some line was picked out of a sentence.
  bool announcesDeduction = false;  ///< As in "by the deduction theorem, it is enough to show".
};

/// Each formula becomes a line, unless it only repeats one, is assumed left of a turnstile, or is
/// named as a goal. Numbers, bars and a justification on either side are all optional.
TypedDerivation readDerivation(Lexicon& lexicon, const TextRows& rows, Account& account);

}  // namespace paratab
