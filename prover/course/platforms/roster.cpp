#include "prover/course/platforms/roster.hpp"

#include <set>

#include "calculus/support/errors.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/course/students/student_name.hpp"

namespace paratab {
namespace {

using Column = std::optional<std::size_t>;

/// Where a sheet has what about its students.
struct RosterLayout {
  Column id;
  Column name;
  Column given;
  Column family;
  Column email;
  Column group;
  std::size_t firstRow = 0;
  Platform platform = Platform::none;
  bool idsFollowAWord = false;
};

bool isOneColumn(const Spreadsheet& sheet) {
  for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
    if (!sheet.cell(row, 1).empty() || sheet.cell(row, 0).find(';') != std::string::npos) {
      return false;
    }
  }
  return true;
}

/// Moodle writes `Participant 17`, in the site's language, and in many without the space.
struct WordAndNumber {
  explicit WordAndNumber(const std::string& cell)
      : word(cell.substr(0, cell.find_last_not_of("0123456789") + 1)),
        number(cell.substr(word.size())) {}
  [[nodiscard]] bool hasBoth() const { return word.size() > 3 && !number.empty(); }

  std::string word;
  std::string number;
};

bool isCanvasExport(const Spreadsheet& sheet) {
  for (std::size_t row = sheet.headerRow(); row < sheet.rowCount(); ++row) {
    if (isPointsRow(sheet, row)) return true;
  }
  return sheet.column({"SIS User ID", "SIS Login ID"}).has_value();
}

void findNames(const Spreadsheet& sheet, RosterLayout& layout) {
  const Column name = sheet.column(headingsFor(Heading::name));
  Column given = sheet.column(headingsFor(Heading::givenName));
  Column family = sheet.column(headingsFor(Heading::familyName));
  // `Name` or `Nome` is the whole name, unless another column has just one part of it.
  const Column bare = sheet.column({"Name"});
  if (given && !family && name == bare) family = bare;
  if (family && !given && name == bare) given = bare;
  if (name && !(given && family && (name == given || name == family))) {
    layout.name = name;
  } else {
    layout.given = given;
    layout.family = family;
  }
}

/// Tells from the first id whose numbers the ids are.
void findPlatform(const Spreadsheet& sheet, const std::string& firstId, RosterLayout& layout) {
  const WordAndNumber id(firstId);
  const bool isKnownWord = !id.number.empty() && isParticipantWord(id.word);
  layout.idsFollowAWord = isKnownWord || (layout.id == 0 && id.hasBoth() &&
                                          id.word.find_first_of(" /") != std::string::npos);
  const std::string heading = sheet.heading(*layout.id);
  if (isKnownWord || (layout.idsFollowAWord && !isKnownHeading(heading))) {
    layout.platform = Platform::moodle;
  } else if (headingKey(heading) == "id" && isCanvasExport(sheet)) {
    layout.platform = Platform::canvas;
  }
  // In any language, Moodle's second column has the names, unless they are hidden.
  if (layout.platform == Platform::moodle && layout.id == 0 && !layout.name && !layout.given &&
      !layout.family && !isKnownHeading(sheet.heading(1))) {
    layout.name = 1;
  }
}

RosterLayout layoutOf(const Spreadsheet& sheet, const std::string& idColumn) {
  RosterLayout layout;
  layout.id = sheet.column(idColumn.empty() ? headingsFor(Heading::id) : std::vector{idColumn});
  if (!layout.id && !idColumn.empty()) {
    throw InputError(message("roster.no-column", idColumn));
  }
  findNames(sheet, layout);
  layout.email = sheet.column(headingsFor(Heading::email));
  layout.group = sheet.column(headingsFor(Heading::group));
  const auto first = [&](std::size_t column) {
    return layout.firstRow < sheet.rowCount() ? sheet.cell(layout.firstRow, column) : "";
  };
  layout.firstRow = sheet.headerRow() + 1;
  while (layout.firstRow < sheet.rowCount() && first(0).empty() && first(1).empty() &&
         first(layout.id.value_or(0)).empty()) {
    ++layout.firstRow;
  }
  const bool known = layout.id || layout.name || layout.email || (layout.given && layout.family);
  if (!layout.id && sheet.columnCount(sheet.headerRow()) > 2 && !isKnownHeading(sheet.heading(0)) &&
      WordAndNumber(first(0)).hasBoth()) {
    layout.id = 0;
  } else if (!known && isOneColumn(sheet)) {
    layout.name = 0;
    layout.firstRow = sheet.headerRow();
  } else if (!known) {
    throw InputError(message("roster.no-headings"));
  }
  if (layout.id) findPlatform(sheet, first(*layout.id), layout);
  return layout;
}

/// Both parts of a name, unless one column has the whole of it.
std::string wholeName(const std::string& given, const std::string& family) {
  if (family.starts_with(given + " ") || family.ends_with(", " + given)) return family;
  if (given.ends_with(" " + family) || given.starts_with(family + ",")) return given;
  return std::string(trimmed(given + " " + family));
}

Student studentAt(const Spreadsheet& sheet, const RosterLayout& layout, std::size_t row) {
  const auto at = [&](Column column) { return column ? sheet.cell(row, *column) : ""; };
  Student student{layout.name ? at(layout.name) : wholeName(at(layout.given), at(layout.family)),
                  at(layout.id),
                  at(layout.email),
                  layout.platform,
                  "",
                  at(layout.group)};
  // Some tools save 17 as `17.0`.
  const std::string whole = student.id.substr(0, student.id.find_first_of(".,"));
  if (isNumber(whole) && student.id.size() == whole.size() + 2 && student.id.ends_with('0')) {
    student.id = whole;
  }
  if (const WordAndNumber id(student.id); layout.idsFollowAWord && !id.number.empty()) {
    student.alias = trimmed(id.word);
    student.id = id.number;
  }
  return student;
}

/// A row of dashes or of totals is nobody.
bool isSomeone(const Student& student) {
  if (student.email.find('@') != std::string::npos) return true;
  return !wordsOfName(student.name + student.id + student.email).empty() &&
         !isTotalWord(student.label());
}

}  // namespace

bool isPointsRow(const Spreadsheet& sheet, std::size_t row) {
  for (std::size_t column = 0; column < sheet.columnCount(row); ++column) {
    if (lowerCase(sheet.cell(row, column)) == "points possible") return true;
  }
  return false;
}

std::vector<std::pair<std::size_t, Student>> studentsIn(const Spreadsheet& sheet,
                                                        const std::string& idColumn) {
  const RosterLayout layout = layoutOf(sheet, idColumn);
  std::vector<std::pair<std::size_t, Student>> students;
  for (std::size_t row = layout.firstRow; row < sheet.rowCount(); ++row) {
    Student student = studentAt(sheet, layout, row);
    if (isSomeone(student) && !isPointsRow(sheet, row)) {
      students.emplace_back(row, std::move(student));
    }
  }
  return students;
}

std::vector<Student> readRoster(const Spreadsheet& sheet) {
  std::vector<Student> roster;
  std::set<std::string> seen;
  for (const auto& [row, student] : studentsIn(sheet)) {
    if (!seen.insert(student.key()).second) {
      throw InputError(message("roster.repeated", row + 1, student.label()));
    }
    roster.push_back({student.name, student.id, student.email});
  }
  if (roster.empty()) throw InputError(message("roster.empty"));
  return roster;
}

std::vector<std::string> ignoredHeadings(const Spreadsheet& sheet) {
  const RosterLayout layout = layoutOf(sheet, "");
  const std::set<Column> used{layout.id, layout.name, layout.given, layout.family, layout.email};
  std::vector<std::string> ignored;
  for (std::size_t column = 0; column < sheet.columnCount(sheet.headerRow()); ++column) {
    const std::string heading = sheet.heading(column);
    if (!used.contains(column) && !heading.empty()) ignored.push_back(heading);
  }
  return ignored;
}

}  // namespace paratab
