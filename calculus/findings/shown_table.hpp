// A truth table as it is to be shown: perhaps in another order, with the rows that the restrictions
// discard, or cut down to some of its columns.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/rules/books/snapshots.hpp"

namespace paratab {

struct TableForm {
  bool showsDiscarded = false;
  bool isFalseFirst = false;
  ValueForm values = ValueForm::labels;
};

class ShownTable {
 public:
  enum class RowKind : std::uint8_t {
    plain,
    marked,     ///< It refutes the problem, or satisfies it.
    discarded,  ///< It stops at a value that its table allows and a restriction does not.
    struck,     ///< It lacks a supporting row.
  };

  explicit ShownTable(Checked<TruthTable> checked, const TableForm& form = {});
  /// Only these columns, with a set in a cell where rows differ in nothing else. It is found
  /// without listing every valuation, and takes its verdict from the finding.
  ShownTable(const Finding& finding, std::vector<FormulaId> columns, const TableForm& form,
             std::size_t maxRows);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const SharedProblem& sharedProblem() const { return problem_; }
  [[nodiscard]] Verdict verdict() const { return verdict_; }
  /// At a limit there are no rows.
  [[nodiscard]] Limit limit() const { return limit_; }
  [[nodiscard]] Basis basis() const { return basis_; }
  /// Why the table is not all that was asked for.
  [[nodiscard]] Limit shortfall() const {
    return limit_ == Limit::none && verdict_ == Verdict::unknown ? Limit::extension : limit_;
  }
  [[nodiscard]] const TableForm& form() const { return form_; }
  /// The kernel's own table, or null if this one was asked for in a special form.
  [[nodiscard]] const Checked<TruthTable>* whole() const { return whole_.get(); }

  [[nodiscard]] const std::vector<FormulaId>& columns() const { return columns_; }
  /// What the cells hold: first each value alone, and then any sets.
  [[nodiscard]] const std::vector<ValueSet>& entries() const { return entries_; }
  [[nodiscard]] std::size_t rowCount() const {
    return showsWhole_ ? (*whole_)->rows.size() : rows_.size();
  }
  [[nodiscard]] std::size_t count(RowKind kind) const;
  [[nodiscard]] RowKind kindOf(std::size_t row) const;
  /// The round in which a row is struck out, from 1; 0 if it is not.
  [[nodiscard]] std::size_t levelOf(std::size_t row) const {
    return showsWhole_ ? 0 : rows_[row].level;
  }
  /// False if the columns are too few to say which rows refute the problem.
  [[nodiscard]] bool marksRows() const { return marksRows_; }
  [[nodiscard]] std::size_t lengthOf(std::size_t row) const {
    return showsWhole_ ? columns_.size() : rows_[row].cells.size();
  }
  /// A position in `entries`.
  [[nodiscard]] std::size_t cell(std::size_t row, std::size_t column) const {
    return static_cast<std::size_t>(showsWhole_ ? (*whole_)->rows[row][columns_[column]]
                                                : rows_[row].cells[column]);
  }
  /// The first column in which a row differs from the one above. The cells before it are merged.
  [[nodiscard]] std::size_t firstNewColumn(std::size_t row) const;

  /// What is left when there is no time to write the rows.
  [[nodiscard]] ShownTable cutShort() const;

 private:
  struct Row {
    std::vector<Value> cells;
    RowKind kind;
    std::size_t level = 0;
  };

  void addDiscarded(const TruthTable& table);
  void spellOutSnapshots();
  void sortRows();

  const Logic* logic_;
  SharedProblem problem_;
  Verdict verdict_;
  Basis basis_;
  Limit limit_;
  TableForm form_;
  std::vector<FormulaId> columns_;
  std::vector<ValueSet> entries_;
  std::vector<Row> rows_;
  std::shared_ptr<const Checked<TruthTable>> whole_;
  bool showsWhole_ = false;  ///< The rows are those of `whole_`, and `rows_` is empty.
  bool marksRows_ = true;
};

}  // namespace paratab
