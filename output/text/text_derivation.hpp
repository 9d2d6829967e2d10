#pragma once

#include "calculus/findings/hilbert_finding.hpp"
#include "output/text/text.hpp"

namespace paratab {

/// The problem, the verdict, and the derivation or the countermodel. `check` reads this.
std::string derivationAsText(const HilbertFinding& found, const TextOptions& options);
/// The lines alone, after the names of their long formulas.
std::string linesAsText(const Checked<Derivation>& derivation, const TextOptions& options);
/// Such as `valid in C1 (derivation, 6 lines)`.
std::string outcomeAsText(const HilbertFinding& found);

}  // namespace paratab
