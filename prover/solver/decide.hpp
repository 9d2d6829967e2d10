#pragma once

#include "calculus/findings/finding.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

struct Deciding {
  SatSolver sat = nullptr;
  /// The kernel checks a proof of each "valid". Without one there is then no verdict.
  bool certifies = false;
  /// For that, a logic with further conditions needs its tableaux, which a later layer writes.
  Finding (*prove)(const Logic&, const Problem&) = nullptr;
};

/// The verdict with up to `models` different countermodels.
Finding decide(const Logic& logic, const SharedProblem& asked, Deciding how,
               std::size_t models = 1);

/// As `findingOf`, for a search's result whose models still lack their worlds.
Finding findingWithWorlds(const Logic& logic, const SharedProblem& problem, Result result,
                          const SearchReport& report = {});

/// Clauses that are satisfiable exactly if the problem has a countermodel.
std::string problemAsDimacs(const Logic& logic, const Problem& problem);

}  // namespace paratab
