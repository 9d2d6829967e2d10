#pragma once

#include "prover/answers/lines/lexicon.hpp"

namespace paratab {

struct TableHeading {
  std::vector<FormulaId> columns;  ///< kNoFormula for one that holds no subformula's values.
  std::string unknown{};           ///< The first title that was not understood.

  [[nodiscard]] std::size_t formulas() const;
};

/// The row as the heading of a table whose first row has one of these numbers of values. Nothing if
/// it is a sentence.
std::optional<TableHeading> readHeading(Lexicon& lexicon, Tokens row,
                                        const std::vector<std::size_t>& counts);

}  // namespace paratab
