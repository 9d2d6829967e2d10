#pragma once

#include <vector>

#include "calculus/proof/result.hpp"

namespace paratab {

/// Every valuation of a problem's subformulas, in the order in which the rows branch.
struct TruthTable {
  std::vector<FormulaId> columns;  ///< By complexity, so each comes after its parts.
  std::vector<Valuation> rows;     ///< Indexed by formula. Empty at a limit.
  std::vector<bool> refutes;       ///< For each row.
  Verdict verdict = Verdict::unknown;
  Limit limit = Limit::none;
  /// A row that lacks a supporting row, once those of the earlier levels are gone.
  struct Struck {
    Valuation values;
    std::size_t level;
  };
  std::vector<Struck> struck{};
  /// The row on which the verdict "invalid" rests: the first refuting one that extends.
  std::optional<std::size_t> countermodel{};

  /// The first column in which a row differs from the one above. The cells before it are merged.
  [[nodiscard]] std::size_t firstNewColumn(std::size_t row) const {
    std::size_t column = 0;
    while (row > 0 && rows[row][columns[column]] == rows[row - 1][columns[column]]) ++column;
    return column;
  }
};

}  // namespace paratab
