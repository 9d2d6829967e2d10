#pragma once

#include "calculus/findings/shown_table.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

struct TableOptions {
  TableForm form;
  /// Formulas with commas between them, which need not be in the problem. Empty for all its
  /// subformulas.
  std::string columns;
  std::size_t maxRows = kDefaultMaxRows;
};

/// Throws InputError for columns that cannot be read, and for a form that does not suit.
ShownTable tableFor(const Logic& logic, Problem problem, const TableOptions& options,
                    SatSolver sat);

}  // namespace paratab
