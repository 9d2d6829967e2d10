#pragma once

#include "prover/answers/lines/account.hpp"

namespace paratab {

struct TypedValues {
  Claims values;
  std::vector<std::size_t> rows;  ///< The row of the file that gives each value.
  /// The values read as a bivaluation, in which `1` or "true" says only that a formula holds.
  Claims asBivaluation;
  bool speaksOfWorlds = false;
};

/// Finds values in a list, a row of a table or sentences: `p = t`, `v(p) = 1`, `t(p)`, `p é falso`,
/// Dunn's `p = {1, 0}` and Priest's `pρ1`.
TypedValues readValues(Lexicon& lexicon, std::vector<TokenRow> rows, Account& account);

}  // namespace paratab
