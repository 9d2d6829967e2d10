#pragma once

#include "prover/review/derivations/reasons.hpp"
#include "prover/review/reading/lexicon.hpp"

namespace paratab {

/// A line of a derivation as someone typed it.
struct TypedStep {
  std::size_t number = 0;          ///< Its own, or else one more than that of the line above.
  std::size_t row = 0;             ///< In the file.
  FormulaId formula = kNoFormula;  ///< kNoFormula if `text` could not be read.
  std::string text{};
  TypedReason reason{};

  /// Whether a mend put it there.
  [[nodiscard]] bool isAdded() const { return text.empty(); }
};

struct TypedDerivation {
  std::vector<TypedStep> steps;
  std::vector<std::size_t> strays;  ///< The rows that look like work, but are no line.
  bool hasSentences = false;        ///< Some line was taken from among other words and formulas.
  bool hasOtherAtoms = false;       ///< Most lines have an atom that the problem lacks.
  bool mentionsPremises = false;    ///< A sentence uses premises that may have no line.
  bool announcesDeduction = false;  ///< As in "by the deduction theorem, it is enough to show".
};

/// Reads a line from each row that has one, and passes over sentences. Numbers, bars, a turnstile
/// and a justification on either side are all optional.
TypedDerivation readDerivation(Lexicon& lexicon, const std::vector<TextRow>& rows);

}  // namespace paratab
