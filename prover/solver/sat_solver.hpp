#pragma once

#include <functional>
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
  /// Another search for the same answer. It gets a turn now and then, with the number of conflicts
  /// since its last one. If it says that it is done, the solver gives up, as if it had refuted
  /// them.
  std::function<bool(std::size_t)> rival{};
};

/// Gives the value of each variable, from place 1 on, or nothing if the clauses have no solution;
/// it then writes a refutation in binary DRAT to `trace`, unless that is null. It may throw
/// LimitReached. The browser has none, and passes null.
using SatSolver = std::optional<std::vector<bool>> (*)(const Cnf&, std::string* trace);

}  // namespace paratab
