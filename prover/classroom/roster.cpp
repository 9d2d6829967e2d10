#include "prover/classroom/roster.hpp"

#include <set>

#include "calculus/errors.hpp"
#include "calculus/words.hpp"

namespace paratab {
namespace {

bool isOneColumn(const Spreadsheet& sheet) {
  for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
    if (!sheet.cell(row, 1).empty() || sheet.cell(row, 0).find(';') != std::string::npos) {
      return false;
    }
  }
  return true;
}

/// Moodle writes `Participant 17`, in the site's language. Some tools save 17 as `17.0`.
std::string idIn(std::string cell, bool isMoodle) {
  if (cell.ends_with(".0") && isNumber(cell.substr(0, cell.size() - 2))) {
    cell.resize(cell.size() - 2);
  }
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return isMoodle && digits < cell.size() ? cell.substr(digits) : cell;
}

}  // namespace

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
    return cell.size() > number.size() + 3 && isNumber(number);
  };
  while (firstRow < sheet.rowCount() && sheet.cell(firstRow, 0).empty() &&
         sheet.cell(firstRow, 1).empty()) {
    ++firstRow;
  }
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
    if (!student.label().empty() && lowerCase(student.name) != "points possible") {
      students.emplace_back(row, student);
    }
  }
  return students;
}

std::vector<Student> readRoster(std::string_view bytes) {
  std::vector<Student> roster;
  std::set<std::string> seen;
  for (const auto& [row, student] : studentsIn(Spreadsheet(bytes))) {
    if (!seen.insert(student.key()).second) {
      throw InputError("row " + std::to_string(row + 1) + " lists " + student.label() +
                       " again: remove it, or give each student an id");
    }
    roster.push_back(student);
  }
  if (roster.empty()) throw InputError("the roster lists no student");
  return roster;
}

}  // namespace paratab
