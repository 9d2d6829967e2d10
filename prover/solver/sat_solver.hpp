#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace paratab {

/// Clauses as in DIMACS.
struct Cnf {
  std::span<const int> literals;  ///< With a 0 after each clause.
  int variables;
  std::vector<int> phases{};  ///< Literals to make true where there is a choice.
};

/// Gives the value of each variable, from place 1 on, or nothing if the clauses have no solution;
/// it then writes a refutation in binary DRAT to `trace`, unless that is null. It may throw
/// LimitReached. The browser has none, and passes null.
using SatSolver = std::optional<std::vector<bool>> (*)(const Cnf&, std::string* trace);

}  // namespace paratab
