#pragma once

#include <vector>

#include "calculus/proof/result.hpp"

namespace paratab {

/// Every valuation of a problem's subformulas, in the order in which the rows branch. The kernel
/// fills in all of it but the order of the columns.
struct TruthTable {
  std::vector<FormulaId> columns;  ///< Each comes after its parts.
  std::vector<Valuation> rows;     ///< Indexed by formula. Empty at a limit.
  std::vector<bool> refutes;       ///< Whether each row meets the problem's demands.
  Verdict verdict = Verdict::unknown;
  Limit limit = Limit::none;  ///< The limit that stopped the kernel before it had all the rows.
  /// A row that lacks a supporting row, once those of the earlier levels are gone.
  struct Struck {
    Valuation values;
    std::size_t level;
  };
  std::vector<Struck> struck{};
  /// The row on which the verdict "invalid" rests: the first refuting one that extends.
  std::optional<std::size_t> countermodel{};
};

}  // namespace paratab
