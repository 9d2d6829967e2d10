#pragma once

#include "prover/answers/lines/lexicon.hpp"
#include "prover/answers/lines/margin.hpp"

namespace paratab {

struct TypedClaim {
  SignedFormula claim;  ///< Its formula is kNoFormula if that is broken.
  std::size_t length;   ///< This and the next two are counted in tokens.
  Tokens formula;
  Tokens label{};
};

/// The signed formula at the start, as an answer with these signs writes one. Where the dialect has
/// worlds, it must have one, or be an arrow.
std::optional<TypedClaim> claimAt(Lexicon& lexicon, Tokens tokens, Signs signs, Atoms allowed);

/// The claim with T read as the sign for "holds", and F as the sign for "fails".
SignedFormula asSign(const Lexicon& lexicon, SignedFormula claim);

/// What is written beside a line, or in a sentence, with each token sorted into its kind.
struct Aside {
  Senses senses;
  std::vector<std::size_t> cited;
  Claims mentions;               ///< The formulas in it. One without a label has no values.
  std::vector<Token> remainder;  ///< The tokens that are no part of those.
  std::string_view unknown;      ///< The first word or sign that has no sense.
  /// Each such word is far outnumbered by known ones, and touches no formula. So it is part of an
  /// explanation, and cannot be part of a line.
  bool isExplanation = false;

  [[nodiscard]] bool means(Sense sense) const { return senses.has(sense); }
};

/// A substitution, as in `A := p`, and the letters of a schema are passed over.
Aside readAside(Lexicon& lexicon, Tokens tokens, const Numbering& numbering,
                std::optional<Signs> signs);

/// The length of a substitution such as `A := p -> q` or `G = {p, q}` at the start, or 0.
std::size_t substitutionLength(Lexicon& lexicon, Tokens tokens);

}  // namespace paratab
