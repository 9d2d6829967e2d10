#include "prover/classroom/spreadsheet.hpp"

#include <algorithm>

#include "calculus/errors.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "output/csv.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

/// UTF-16 as UTF-8 and back, keeping line ends, which TextDecoder does not.
std::string fromUtf16(std::string_view bytes, std::size_t high) {
  std::string text;
  const auto unit = [&](std::size_t i) -> char32_t {
    return (char32_t{static_cast<unsigned char>(bytes[i + high])} << 8U) |
           static_cast<unsigned char>(bytes[i + 1 - high]);
  };
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    char32_t c = unit(i);
    if (c >= 0xD800 && c < 0xDC00 && i + 3 < bytes.size())
      c = 0x10000 + ((c - 0xD800) << 10U) + (unit(i += 2) & 0x3FFU);
    appendCharacter(text, c);
  }
  return text;
}

std::string toUtf16(std::string_view text, std::size_t high) {
  std::string bytes;
  const auto put = [&](char32_t unit) {
    bytes += high == 0 ? std::string{static_cast<char>(unit >> 8U), static_cast<char>(unit)}
                       : std::string{static_cast<char>(unit), static_cast<char>(unit >> 8U)};
  };
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    if (c >= 0x10000) put(0xD800 + ((c - 0x10000) >> 10U));
    put(c >= 0x10000 ? 0xDC00 + (c & 0x3FFU) : c);
  }
  return bytes;
}

/// The separator that the first row with text has most of, outside quotes.
char separatorOf(std::string_view text) {
  text.remove_prefix(text.substr(0, text.find_first_not_of(" \t\r\n,;")).find_last_of("\r\n") + 1);
  std::string outside;
  for (bool quoted = false; !text.empty() && (quoted || (text[0] != '\n' && text[0] != '\r'));
       text.remove_prefix(1)) {
    quoted = quoted != (text[0] == '"');
    if (!quoted) outside += text[0];
  }
  constexpr std::string_view kSeparators = ",;\t";
  return *std::max_element(kSeparators.begin(), kSeparators.end(), [&](char a, char b) {
    return std::count(outside.begin(), outside.end(), a) <
           std::count(outside.begin(), outside.end(), b);
  });
}

bool isOneColumn(const Spreadsheet& sheet) {
  for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
    if (!sheet.cell(row, 1).empty() || sheet.cell(row, 0).find(';') != std::string::npos)
      return false;
  }
  return true;
}

/// Moodle writes `Participant 17`, in the site's language.
std::string idIn(const std::string& cell, bool isMoodle) {
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return isMoodle && digits < cell.size() ? cell.substr(digits) : cell;
}

}  // namespace

Spreadsheet::Spreadsheet(std::string_view bytes) {
  std::string text(bytes);
  if (bytes.size() >= 2 && (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)))
    encoding_ = Encoding::utf16Little;
  if (bytes.size() >= 2 && (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)))
    encoding_ = Encoding::utf16Big;
  if (encoding_ != Encoding::bytes)
    text = fromUtf16(bytes, encoding_ == Encoding::utf16Little ? 1 : 0);
  if (bytes.starts_with("PK\x03\x04") || looksBinary(text))
    throw InputError("this is not a CSV file: export the sheet as CSV");
  isUtf8_ = isUtf8(text);
  std::string_view rest = text;
  if (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  separator_ = separatorOf(rest);
  if (rest.starts_with("sep=") && rest.find('\n') <= std::string_view("sep=;\r").size()) {
    separator_ = rest[4];
    rest.remove_prefix(rest.find('\n') + 1);
  }
  start_ = text.substr(0, text.size() - rest.size());
  split(rest);
  const auto isEmpty = [&](std::size_t row) {
    for (std::size_t column = 0; column < columnCount(row); ++column) {
      if (!cell(row, column).empty()) return false;
    }
    return true;
  };
  while (header_ < rows_.size() && isEmpty(header_)) ++header_;
  if (header_ == rows_.size()) throw InputError("the file has no rows");
}

void Spreadsheet::split(std::string_view text) {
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

std::string Spreadsheet::cell(std::size_t row, std::size_t column) const {
  if (column >= columnCount(row)) return "";
  std::string_view raw = trimmed(rows_[row].cells[column]);
  const bool quoted = raw.size() >= 2 && raw.starts_with('"') && raw.ends_with('"');
  if (quoted) raw = raw.substr(1, raw.size() - 2);
  std::string text = " ";  // Keeps a short cell from being taken for UTF-16.
  for (std::size_t i = 0; i < raw.size(); i += quoted && raw[i] == '"' ? 2U : 1U)
    text += raw[i] == '\0' ? ' ' : raw[i];
  text = decodeText(text);
  std::string visible;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    if (!isInvisible(c))
      appendCharacter(visible, c == U'\u00A0' || c == '\n' ? U' ' : printable(c));
  }
  return std::string(trimmed(visible));
}

std::optional<std::size_t> Spreadsheet::column(const std::vector<std::string>& headings) const {
  for (const std::string& heading : headings) {
    for (std::size_t column = 0; column < columnCount(header_); ++column) {
      if (lowerCase(cell(header_, column)) == lowerCase(heading)) return column;
    }
  }
  return std::nullopt;
}

void Spreadsheet::set(std::size_t row, std::size_t column, std::string_view text) {
  std::vector<std::string>& cells = rows_[row].cells;
  cells.resize(std::max(cells.size(), column + 1));
  std::string encoded;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    appendCharacter(encoded, isUtf8_ || c < 0x80 ? c : U'?');
  }
  cells[column] = quotedCell(inertCell(encoded), separator_);
}

std::string Spreadsheet::bytes() const {
  std::string text = start_;
  for (const Row& row : rows_) {
    for (std::size_t i = 0; i < row.cells.size(); ++i)
      text += (i == 0 ? "" : std::string(1, separator_)) + row.cells[i];
    text += row.end;
  }
  return encoding_ == Encoding::bytes ? text
                                      : toUtf16(text, encoding_ == Encoding::utf16Little ? 1 : 0);
}

std::vector<std::pair<std::size_t, Student>> studentsIn(const Spreadsheet& sheet,
                                                        const std::string& idColumn) {
  std::optional<std::size_t> id =
      idColumn.empty() ? sheet.column({"Identifier", "ID", "Student ID", "SID", "ID number"})
                       : sheet.column({idColumn});
  if (!id && !idColumn.empty()) throw InputError("the file has no column \"" + idColumn + "\"");
  std::optional<std::size_t> name = sheet.column({"Full name", "Name", "Student", "Student name"});
  const auto given = sheet.column({"First name", "Given name"});
  const auto family = sheet.column({"Last name", "Surname", "Family name"});
  const auto email = sheet.column({"Email address", "Email", "E-mail", "SIS Login ID"});
  std::size_t firstRow = sheet.headerRow() + 1;
  const auto isParticipant = [&](std::size_t row, std::size_t column) {
    const std::string cell = row < sheet.rowCount() ? sheet.cell(row, column) : "";
    const std::string number = idIn(cell, true);
    return cell.size() > number.size() + 3 && !number.empty() &&
           std::all_of(number.begin(), number.end(), isDigit);
  };
  while (firstRow < sheet.rowCount() && sheet.cell(firstRow, 0).empty() &&
         sheet.cell(firstRow, 1).empty())
    ++firstRow;
  const bool known = id || name || email || (given && family);
  if (!id && sheet.columnCount(sheet.headerRow()) > 2 && isParticipant(firstRow, 0)) {
    id = 0;
  } else if (!known && isOneColumn(sheet)) {
    name = 0;
    firstRow = sheet.headerRow();
  } else if (!known) {
    throw InputError(
        "the first row names no column such as Name, ID or Email: add such headings, or remove the "
        "rows above them");
  }
  const bool isMoodle = id == 0 && isParticipant(firstRow, 0) &&
                        sheet.cell(firstRow, 0).find_first_of(" /") != std::string::npos;
  std::vector<std::pair<std::size_t, Student>> students;
  for (std::size_t row = firstRow; row < sheet.rowCount(); ++row) {
    const auto at = [&](std::optional<std::size_t> column) {
      return column ? sheet.cell(row, *column) : "";
    };
    const Student student{name ? at(name) : std::string(trimmed(at(given) + " " + at(family))),
                          idIn(at(id), isMoodle), at(email)};
    if (!student.label().empty() && lowerCase(student.name) != "points possible")
      students.emplace_back(row, student);
  }
  return students;
}

}  // namespace paratab
