// In a logic with worlds, a problem is worth setting only if the worlds make a difference to it.
#pragma once

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The one-place connectives that a logic with worlds adds to the standard ones.
std::vector<Op> modalitiesOf(const Logic& logic);

/// Whether problems with only these connectives can pass the filter below.
bool reachWorlds(const Logic& logic, const std::vector<Op>& connectives);

/// Compares a problem's verdict with the one that it would have without the worlds.
class WorldFilter {
 public:
  explicit WorldFilter(const Logic& logic);

  /// Given that the problem is valid, whether the tables alone do not show that. In a logic with
  /// modalities, they see each modal formula as an atom.
  [[nodiscard]] bool proofNeedsWorlds(const Problem& problem) const;
  /// Given that the problem is invalid, whether it is valid once its modalities are erased. In a
  /// logic without any, whether no countermodel has only one world.
  [[nodiscard]] bool modelNeedsWorlds(const Problem& problem) const;

 private:
  std::vector<Op> modalities_;
  Logic tablesAlone_;
  Logic oneWorld_;
};

}  // namespace paratab
