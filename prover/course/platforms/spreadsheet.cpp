#include "prover/course/platforms/spreadsheet.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/text/csv.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/documents/bytes/archive.hpp"
#include "prover/documents/bytes/encoding.hpp"

namespace paratab {

Spreadsheet::Spreadsheet(std::string_view bytes) : encoding_(encodingOf(bytes)) {
  const std::string text = decoded(bytes, encoding_);
  if (bytes.starts_with(kZipStart) || looksBinary(text)) {
    throw InputError(message("roster.not-csv"));
  }
  std::string_view rest = text;
  if (rest.starts_with(kByteOrderMark)) rest.remove_prefix(kByteOrderMark.size());
  const std::optional<char> stated = takeSeparatorLine(rest);
  separator_ = stated ? *stated : separatorOf(rest);
  start_ = text.substr(0, text.size() - rest.size());
  rows_ = splitCsv(rest, separator_);
  std::size_t mostKnown = findHeader();
  if (header_ == rows_.size()) throw InputError(message("roster.no-rows"));
  if (stated) return;
  // A title above the headings says nothing about their separator.
  for (const char other : kCsvSeparators) {
    if (other == separator_ || mostKnown > 1) continue;
    Spreadsheet trial = *this;
    trial.separator_ = other;
    try {
      trial.rows_ = splitCsv(rest, other);
    } catch (const InputError&) {
      continue;  // Its quotes do not fit this separator.
    }
    if (const std::size_t known = trial.findHeader(); known > mostKnown) {
      mostKnown = known;
      *this = std::move(trial);
    }
  }
}

std::size_t Spreadsheet::findHeader() {
  // A title takes only a few rows, so the headings are not looked for further down.
  constexpr std::size_t kMostRowsAbove = 20;
  header_ = rows_.size();
  std::size_t mostKnown = 0;
  bool onlyTitlesAbove = true;
  for (std::size_t row = 0, seen = 0; row < rows_.size() && seen <= kMostRowsAbove; ++row) {
    std::size_t filled = 0;
    std::size_t known = 0;
    for (std::size_t column = 0; column < columnCount(row); ++column) {
      const std::string text = cell(row, column);
      if (!text.empty()) ++filled;
      if (isKnownHeading(text)) ++known;
    }
    if (filled == 0) continue;
    // One known word in a table's midst may be someone's name, such as Canvas's Test Student.
    if (seen++ == 0 || (known > mostKnown && (known > 1 || onlyTitlesAbove))) {
      header_ = row;
      mostKnown = known;
    }
    onlyTitlesAbove = onlyTitlesAbove && filled == 1;
  }
  return mostKnown;
}

std::string Spreadsheet::unquoted(std::size_t row, std::size_t column) const {
  return column < columnCount(row) ? unquotedCell(rows_[row].cells[column]) : "";
}

std::string Spreadsheet::cell(std::size_t row, std::size_t column) const {
  return asCell(unquoted(row, column));
}

std::string asCell(std::string_view text) {
  std::string visible;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    if (!isInvisible(c)) {
      appendCharacter(visible, c == U'\u00A0' || c == '\n' ? U' ' : printable(c));
    }
  }
  return std::string(trimmed(visible));
}

std::vector<std::string> Spreadsheet::headings() const {
  std::vector<std::string> all;
  for (std::size_t i = 0; i < columnCount(header_); ++i) all.push_back(heading(i));
  return all;
}

std::optional<std::size_t> Spreadsheet::column(const std::vector<std::string>& wanted) const {
  std::vector<std::string> keys = headings();
  for (std::string& key : keys) key = headingKey(key);
  for (const std::string& each : wanted) {
    const auto found = std::find(keys.begin(), keys.end(), headingKey(each));
    if (found != keys.end()) return static_cast<std::size_t>(found - keys.begin());
  }
  return std::nullopt;
}

std::size_t Spreadsheet::addRow() {
  const std::string end = rows_[header_].end.empty() ? "\n" : rows_[header_].end;
  rows_.back().end = rows_.back().end.empty() ? end : rows_.back().end;
  rows_.push_back({std::vector<std::string>(columnCount(header_)), end});
  return rows_.size() - 1;
}

void Spreadsheet::removeRow(std::size_t row) {
  rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(row));
}

std::size_t Spreadsheet::addColumn(std::string_view title) {
  std::size_t column = 0;
  for (const CsvRow& row : rows_) column = std::max(column, row.cells.size());
  for (std::size_t row = header_; row < rows_.size(); ++row) rows_[row].cells.resize(column + 1);
  set(header_, column, title);
  return column;
}

void Spreadsheet::set(std::size_t row, std::size_t column, std::string_view text) {
  // Our own words are no reason to change the sheet's encoding.
  std::string fitting;
  for (std::size_t position = 0; position < text.size();) {
    std::string character;
    appendCharacter(character, nextCharacter(text, position));
    fitting += isAscii(character) || converted(character, kUtf8, encoding_) ? character : "?";
  }
  store(row, column, inertCell(fitting));
}

void Spreadsheet::copy(std::size_t row, std::size_t column, const Spreadsheet& source,
                       std::size_t sourceRow, std::size_t sourceColumn) {
  store(row, column, source.unquoted(sourceRow, sourceColumn));
}

void Spreadsheet::store(std::size_t row, std::size_t column, std::string_view text) {
  std::vector<std::string>& cells = rows_[row].cells;
  cells.resize(std::max(cells.size(), column + 1));
  cells[column] = quotedCell(text, separator_);
}

std::string Spreadsheet::bytes() const {
  std::string text = start_;
  for (const CsvRow& row : rows_) {
    text += joined(row.cells, {&separator_, 1}) + row.end;
  }
  // If the code page lacks a character that someone typed, the sheet becomes Unicode.
  return converted(text, kUtf8, encoding_).value_or(std::string(kByteOrderMark) + text);
}

}  // namespace paratab
