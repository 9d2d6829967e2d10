#include "prover/classroom/spreadsheet.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/text/csv.hpp"
#include "prover/classroom/headings.hpp"

namespace paratab {
namespace {

constexpr std::string_view kSeparators = ",;\t";

/// The separator that the first row with text has most of, outside quotes.
char separatorOf(std::string_view text) {
  text.remove_prefix(text.substr(0, text.find_first_not_of(" \t\r\n,;")).find_last_of("\r\n") + 1);
  std::string outside;
  for (bool quoted = false; !text.empty() && (quoted || (text[0] != '\n' && text[0] != '\r'));
       text.remove_prefix(1)) {
    quoted = quoted != (text[0] == '"');
    if (!quoted) outside += text[0];
  }
  return *std::max_element(kSeparators.begin(), kSeparators.end(), [&](char a, char b) {
    return std::count(outside.begin(), outside.end(), a) <
           std::count(outside.begin(), outside.end(), b);
  });
}

/// Takes Excel's line `sep=;` off the text, quoted or not, and gives its separator.
std::optional<char> takeSeparatorLine(std::string_view& text) {
  const std::size_t end = text.find_first_of("\r\n");
  if (end == std::string_view::npos) return std::nullopt;
  std::string line = lowerCase(text.substr(0, end));
  std::erase(line, '"');
  constexpr std::string_view kStart = "sep=";
  // A spreadsheet that saves the line again pads it with empty cells.
  if (!line.starts_with(kStart) || line.size() == kStart.size() ||
      line.find_first_not_of(" ,;\t", kStart.size() + 1) != std::string::npos) {
    return std::nullopt;
  }
  text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  return line[kStart.size()];
}

}  // namespace

Spreadsheet::Spreadsheet(std::string_view bytes) : encoding_(encodingOf(bytes)) {
  const std::string text = fromEncoding(bytes, encoding_);
  if (bytes.starts_with("PK\x03\x04") || looksBinary(text)) {
    throw InputError("this is not a CSV file: export the sheet as CSV");
  }
  isUtf8_ = isUtf8(text);
  std::string_view rest = text;
  if (rest.starts_with(kByteOrderMark)) rest.remove_prefix(kByteOrderMark.size());
  const std::optional<char> stated = takeSeparatorLine(rest);
  separator_ = stated ? *stated : separatorOf(rest);
  start_ = text.substr(0, text.size() - rest.size());
  split(rest);
  std::size_t mostKnown = findHeader();
  if (header_ == rows_.size()) throw InputError("the file has no rows");
  if (stated) return;
  // A title above the headings says nothing about their separator.
  for (const char other : kSeparators) {
    if (other == separator_ || mostKnown > 1) continue;
    Spreadsheet trial = *this;
    trial.separator_ = other;
    try {
      trial.split(rest);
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

void Spreadsheet::split(std::string_view text) {
  rows_.clear();
  for (std::size_t at = 0; at < text.size();) {
    Row& row = rows_.emplace_back();
    for (bool more = true; more; at += more ? 1 : 0) {
      const std::size_t start = at;
      // A quote counts only at the start of a cell; a doubled one closes and opens again.
      for (std::size_t quote = text.find_first_not_of(' ', at);
           quote < text.size() && text[quote] == '"'; quote = at) {
        const std::size_t closing = text.find('"', quote + 1);
        if (closing == std::string_view::npos) {
          InputError error("this quote is never closed", quote);
          error.locate(text);
          throw InputError(error);
        }
        at = closing + 1;
      }
      at = std::min(text.find_first_of(std::string{separator_, '\r', '\n'}, at), text.size());
      row.cells.emplace_back(text.substr(start, at - start));
      more = at < text.size() && text[at] == separator_;
    }
    row.end = text.substr(at, text.substr(at).starts_with("\r\n") ? 2 : 1);
    at += row.end.size();
  }
}

std::string Spreadsheet::unquoted(std::size_t row, std::size_t column) const {
  if (column >= columnCount(row)) return "";
  std::string_view raw = trimmed(rows_[row].cells[column]);
  const bool quoted = raw.size() >= 2 && raw.starts_with('"') && raw.ends_with('"');
  if (quoted) raw = raw.substr(1, raw.size() - 2);
  std::string text = " ";  // Keeps a short cell from being taken for UTF-16.
  for (std::size_t i = 0; i < raw.size(); i += quoted && raw[i] == '"' ? 2U : 1U) {
    text += raw[i] == '\0' ? ' ' : raw[i];
  }
  return decodeText(text).substr(1);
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

std::optional<std::size_t> Spreadsheet::column(const std::vector<std::string>& headings) const {
  std::vector<std::string> keys;
  for (std::size_t column = 0; column < columnCount(header_); ++column) {
    keys.push_back(headingKey(cell(header_, column)));
  }
  for (const std::string& heading : headings) {
    const auto found = std::find(keys.begin(), keys.end(), headingKey(heading));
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

std::size_t Spreadsheet::addColumn(std::string_view heading) {
  std::size_t column = 0;
  for (const Row& row : rows_) column = std::max(column, row.cells.size());
  for (std::size_t row = header_; row < rows_.size(); ++row) rows_[row].cells.resize(column + 1);
  set(header_, column, heading);
  return column;
}

void Spreadsheet::set(std::size_t row, std::size_t column, std::string_view text) {
  store(row, column, inertCell(text));
}

void Spreadsheet::copy(std::size_t row, std::size_t column, const Spreadsheet& source,
                       std::size_t sourceRow, std::size_t sourceColumn) {
  const std::string text = source.unquoted(sourceRow, sourceColumn);
  store(row, column, text);
  if (isUtf8_ || unquoted(row, column) == text) return;
  // The sheet's code page lacks a character that someone typed, so the sheet becomes Unicode.
  isUtf8_ = true;
  start_ = std::string(kByteOrderMark) + start_;
  for (Row& each : rows_) {
    for (std::string& raw : each.cells) raw = decodeText(" " + raw).substr(1);
  }
  store(row, column, text);
}

void Spreadsheet::store(std::size_t row, std::size_t column, std::string_view text) {
  std::vector<std::string>& cells = rows_[row].cells;
  cells.resize(std::max(cells.size(), column + 1));
  std::string encoded;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    // A file that is not Unicode is read as Windows-1252, which has these at their own codes.
    const bool isLatin = c < 0x80 || (c >= 0xA0 && c <= 0xFF);
    if (isUtf8_) {
      appendCharacter(encoded, c);
    } else {
      encoded += isLatin ? static_cast<char>(c) : '?';
    }
  }
  cells[column] = quotedCell(encoded, separator_);
}

std::string Spreadsheet::bytes() const {
  std::string text = start_;
  for (const Row& row : rows_) {
    text += joined(row.cells, {&separator_, 1}) + row.end;
  }
  return toEncoding(text, encoding_);
}

}  // namespace paratab
