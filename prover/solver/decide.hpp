#pragma once

#include "calculus/findings/finding.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

struct Deciding {
  SatSolver sat = nullptr;
  /// Whether the kernel must check a proof of each "valid". If no proof can be had, the verdict is
  /// then `unknown`.
  bool certifies = false;
  /// Certifies a verdict in a logic with further conditions and no worlds. That takes a tableau,
  /// which only a later layer can write.
  Finding (*prove)(const Logic&, const Problem&) = nullptr;
};

/// The verdict with up to `models` different countermodels.
Finding decide(const Logic& logic, const SharedProblem& asked, Deciding how,
               std::size_t models = 1);

/// Makes a row that meets the query's demands the result's first model. In a logic with worlds, a
/// row that meets the demands with fewer worlds may take its place.
void setFirstModel(Query& query, Valuation row, Result& result);

/// As `findingOf`, for a search's result whose models still lack their worlds.
Finding findingWithWorlds(const Logic& logic, const SharedProblem& problem, Result result,
                          const SearchReport& report = {});

/// Clauses that are satisfiable exactly if the problem has a countermodel.
std::string problemAsDimacs(const Logic& logic, const Problem& problem);

}  // namespace paratab
