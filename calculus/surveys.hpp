#pragma once

// Answers to one problem across several logics.

#include <string>
#include <vector>

#include "calculus/tableau.hpp"

namespace paratab {

constexpr int kLargestN = 1000;

/// In which C_n a problem holds.
struct Levels {
  /// The first logic in which the problem fails, or C1, and the problem as it is read there.
  const Logic* logic = nullptr;
  Problem problem;
  Valuation countermodel;  ///< Empty if none was found.

  int validUpTo = 0;  ///< It holds in C1 up to this.
  bool validInAll = false;
  int checkedUpTo = 0;
  bool classical = false;
  bool dependsOnN = false;
  std::vector<Verdict> verdicts;  ///< For each n from 1, if the problem depends on n.
  Limit limit = Limit::none;
};

/// One row of a comparison of logics.
struct Comparison {
  const Logic* logic = nullptr;
  std::string refusal;  ///< Why the logic cannot read the problem; the rest is then empty.
  Problem problem;
  Result result;
};

}  // namespace paratab
