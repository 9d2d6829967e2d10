// Turns proof terms into numbered lines, and lines back into terms.
#pragma once

#include "prover/derivation/proof_terms.hpp"

namespace paratab {

enum class AxiomUse : std::uint8_t {
  spelledOut,  ///< The instance has a line, and so has each modus ponens.
  inOneLine,
};

/// The term in lines, with each hypothesis opening a box. A line stands outside every box that it
/// does not need, so later boxes can cite it. Throws LimitReached.
Derivation linesOf(const ProofTerms& terms, TermId root, AxiomUse use, std::size_t mostLines);

/// The term for a right derivation's last line.
TermId termOf(ProofTerms& terms, const Derivation& derivation);

/// A right derivation in boxes, without idle or repeated lines. Throws LimitReached.
Derivation tidied(HilbertSetting& setting, Derivation derivation, std::size_t mostLines);

/// Room for the terms of a derivation, of which one line may stand for several.
constexpr std::size_t termsFor(std::size_t lines) {
  return 10'000 + (8 * lines);
}

}  // namespace paratab
