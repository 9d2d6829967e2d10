#pragma once

#include "calculus/findings/hilbert_finding.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

struct DeriveOptions {
  bool isPure = false;
  std::size_t maxLines = kDefaultMaxLines;
  SatSolver sat = nullptr;
};

/// A derivation from the logic's axioms, or a countermodel. Throws InputError as `toDerive` does.
HilbertFinding derive(const Logic& logic, Problem problem, const DeriveOptions& options = {});

/// The problem with one conclusion: the disjunction of its own, if it has several. Throws
/// InputError if it has none, or the logic has no axioms.
Problem toDerive(const Logic& logic, Problem problem);

/// Someone's derivation as `derive` would lay it out.
HilbertFinding rearranged(const Checked<Derivation>& derivation);

}  // namespace paratab
