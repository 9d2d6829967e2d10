#pragma once

#include "prover/answers/lines/account.hpp"

namespace paratab {

/// A truth table as a student types it, or as `table` prints it.
struct TypedTable {
  struct Row {
    std::size_t number;
    std::vector<Value> values;  ///< One for each column.
  };

  /// A formula has several columns if values stand under each symbol of the heading.
  std::vector<FormulaId> columns;
  std::vector<Row> rows;
  std::vector<TokenRow> sentences;  ///< The rows that are no part of it, not yet accounted for.
};

/// Without a heading, the columns are taken to be the `usual` ones; with none of those, there is no
/// table.
TypedTable readTable(Lexicon& lexicon, std::vector<TokenRow> rows,
                     const std::vector<FormulaId>& usual, Account& account);

}  // namespace paratab
