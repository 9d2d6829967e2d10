#pragma once

#include <optional>
#include <string>
#include <vector>

#include "prover/documents/bytes/csv.hpp"

namespace paratab {

/// A CSV file that can be written back with every untouched byte as it was.
class Spreadsheet {
 public:
  /// Finds the encoding and the separator. Throws InputError if it cannot be read.
  explicit Spreadsheet(std::string_view bytes);

  [[nodiscard]] std::size_t rowCount() const { return rows_.size(); }
  [[nodiscard]] std::size_t columnCount(std::size_t row) const { return rows_[row].cells.size(); }
  /// The row with the headings, which may have a title above it.
  [[nodiscard]] std::size_t headerRow() const { return header_; }
  [[nodiscard]] char separator() const { return separator_; }
  /// A cell as UTF-8, without quotes and outer spaces; empty past the end of its row.
  [[nodiscard]] std::string cell(std::size_t row, std::size_t column) const;
  [[nodiscard]] std::string heading(std::size_t column) const { return cell(header_, column); }
  [[nodiscard]] std::vector<std::string> headings() const;
  /// The first column with one of these headings, whatever their case.
  [[nodiscard]] std::optional<std::size_t> column(const std::vector<std::string>& wanted) const;

  /// Adds an empty row at the end, and gives its number.
  std::size_t addRow();
  /// Takes out a row below the headings.
  void removeRow(std::size_t row);
  /// Adds a column to the right of every row's cells, and gives its number.
  std::size_t addColumn(std::string_view title);
  void set(std::size_t row, std::size_t column, std::string_view text);
  /// Takes a cell from another sheet as it is there, with its line breaks, and even if it is a
  /// formula.
  void copy(std::size_t row, std::size_t column, const Spreadsheet& source, std::size_t sourceRow,
            std::size_t sourceColumn);
  [[nodiscard]] std::string bytes() const;

 private:
  /// A cell as UTF-8, without its quotes.
  [[nodiscard]] std::string unquoted(std::size_t row, std::size_t column) const;
  /// Puts text into a cell, with the quotes that it needs.
  void store(std::size_t row, std::size_t column, std::string_view text);
  /// Sets `header_`, and gives the number of its headings that paratab knows.
  std::size_t findHeader();

  std::string start_;  ///< A byte order mark, and Excel's line `sep=;`.
  const char* encoding_;
  char separator_ = ',';
  std::size_t header_ = 0;
  std::vector<CsvRow> rows_;
};

/// The text as `Spreadsheet::cell` gives it back: on one line, with nothing invisible.
std::string asCell(std::string_view text);

}  // namespace paratab
