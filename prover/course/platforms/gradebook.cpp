#include "prover/course/platforms/gradebook.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "calculus/support/decimals.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode_library.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/matching.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/course/platforms/roster.hpp"

namespace paratab {
namespace {

/// The column with this heading, or those that add Canvas's number for the assignment to it.
std::vector<std::size_t> columnsTitled(const Spreadsheet& sheet, const std::string& heading) {
  if (const auto column = sheet.column({heading})) return {*column};
  const std::string start = headingKey(heading) + " (";
  std::vector<std::size_t> numbered;
  for (std::size_t column = 0; column < sheet.columnCount(sheet.headerRow()); ++column) {
    const std::string title = headingKey(sheet.heading(column));
    if (title.starts_with(start) && title.ends_with(')') &&
        isNumber(title.substr(start.size(), title.size() - start.size() - 1))) {
      numbered.push_back(column);
    }
  }
  return numbered;
}

/// The column that the instructor named, or else the usual one if it is there.
std::optional<std::size_t> optionalColumn(const Spreadsheet& sheet, const std::string& named,
                                          Heading usual) {
  if (named.empty()) return sheet.column(headingsFor(usual));
  const std::optional<std::size_t> column = sheet.column({named});
  if (!column) throw InputError(message("gradebook.no-column", named));
  return column;
}

/// The cell of Canvas's row `Points Possible`; empty if there is none.
std::string pointsPossible(const Spreadsheet& sheet, std::size_t gradeColumn) {
  // Canvas puts that row just below the headings, after at most a few rows of settings.
  constexpr std::size_t kMostRowsAboveStudents = 8;
  const std::size_t end = std::min(sheet.rowCount(), sheet.headerRow() + kMostRowsAboveStudents);
  for (std::size_t row = sheet.headerRow(); row < end; ++row) {
    if (isPointsRow(sheet, row)) return sheet.cell(row, gradeColumn);
  }
  return "";
}

/// The platform's full marks.
struct Maximum {
  double points = 0;
  bool hasDecimalComma = false;
};

/// Reads `1,000.00` and `1.000,00` alike: the last mark is the decimal one.
std::optional<Maximum> maximumIn(std::string_view cell) {
  constexpr double kLargest = 1e9;
  std::string text = caseFolded(cell);
  const std::size_t mark = text.find_last_of(".,");
  const bool hasDecimalComma = mark != std::string::npos && text[mark] == ',';
  std::erase_if(
      text, [&](char c) { return c == ' ' || c == '\'' || c == (hasDecimalComma ? '.' : ','); });
  std::replace(text.begin(), text.end(), ',', '.');
  const double points = leadingDecimal(text);
  if (!(points > 0 && points < kLargest)) return std::nullopt;
  return Maximum{points, hasDecimalComma};
}

/// Scales a score to the platform's `maximum`, and writes it with the same decimal mark. `note`
/// gets what the instructor should know of that.
std::string scaled(double score, double outOf, std::optional<Maximum> maximum,
                   std::optional<Message>& note) {
  constexpr double kHundredths = 100;
  // Without this slack, an error of floating point could round an exact score down.
  constexpr double kSlack = 1e-6;
  if (!maximum) {
    note = message("gradebook.no-maximum", pointsText(outOf));
  } else if (std::abs(maximum->points - outOf) > kSlack) {
    score = std::floor((score / outOf * maximum->points * kHundredths) + kSlack) / kHundredths;
    note = message("gradebook.scaled", pointsText(outOf), pointsText(maximum->points));
  }
  std::string text = pointsText(score);
  if (maximum && maximum->hasDecimalComma) std::replace(text.begin(), text.end(), '.', ',');
  return text;
}

/// For each of `students`, the grades that are theirs.
std::vector<std::vector<const Grade*>> matchGrades(const std::vector<Student>& students,
                                                   const std::vector<Grade>& grades, double outOf,
                                                   std::vector<Message>& notes) {
  const std::vector<Match> matches = matchAuthors(students, authorsOf(grades));
  std::multiset<std::string> labels;
  for (const Grade& grade : grades) labels.insert(grade.student.label());
  std::vector<std::vector<const Grade*>> gradesOf(students.size());
  for (std::size_t i = 0; i < grades.size(); ++i) {
    if (!grades[i].hasHandedIn && !grades[i].isGraded) continue;
    const Student& student = grades[i].student;
    const Match& match = matches[i];
    const std::string who =
        labels.count(student.label()) > 1 ? student.labelWithId() : student.label();
    for (const std::size_t place : match.places) gradesOf[place].push_back(&grades[i]);
    if (!grades[i].isGraded) continue;
    if (match.places.empty()) {
      notes.push_back(match.withDoubt(
          message("gradebook.no-row", who, pointsText(grades[i].score()), pointsText(outOf))));
      continue;
    }
    if (match.isWholeGroup) continue;
    const Student& listed = students[match.places[0]];
    if (match.nameDiffers) {
      notes.push_back(message("gradebook.matched-by-id", who, listed.label()));
    }
    if (!student.id.empty() && !listed.id.empty() && student.id != listed.id) {
      notes.push_back(message("gradebook.matched-by-name", who));
    }
  }
  // Beside a file that was graded, one that could not be read does not count.
  const auto isUngraded = [](const Grade* grade) { return !grade->isGraded; };
  for (std::vector<const Grade*>& own : gradesOf) {
    if (!std::all_of(own.begin(), own.end(), isUngraded)) std::erase_if(own, isUngraded);
  }
  return gradesOf;
}

void refuseScale(const Spreadsheet& sheet, std::optional<std::size_t> maximumColumn) {
  const auto scale = sheet.column(headingsFor(Heading::scale));
  if (!scale || (maximumColumn && maximumColumn != scale)) return;
  throw InputError(message("gradebook.scale", sheet.heading(*scale)));
}

std::string commentsOn(const Grade& grade) {
  std::vector<std::string> comments;
  if (!grade.isGraded) {
    comments.push_back(say("feedback.why-not-graded", joined(grade.flags, "; ")));
  }
  for (std::size_t i = 0; grade.isGraded && i < grade.flags.size(); ++i) {
    comments.push_back(say("review.note", grade.flags[i]) + ".");
  }
  for (const Mark& mark : grade.marks) {
    std::string comment = scoreAsText(mark) + ".";
    for (const std::string& line : mark.feedback()) {
      comment += " " + line + (line.ends_with('.') ? "" : ".");
    }
    comments.push_back(std::move(comment));
  }
  // Moodle shows comments as HTML, where a student's text must not become a tag.
  std::string safe;
  for (const char c : joined(comments, " ")) safe += c == '<' ? "< " : std::string(1, c);
  return safe;
}

}  // namespace

std::size_t gradeColumnOf(const Spreadsheet& sheet, const std::string& named,
                          const std::string& title) {
  const std::string usual = sheet.column({"Grade"}) || title.empty() ? "Grade" : title;
  const std::string heading = named.empty() ? usual : named;
  const std::vector<std::size_t> columns = columnsTitled(sheet, heading);
  if (columns.size() == 1) return columns[0];
  if (const auto local = sheet.column(headingsFor(Heading::grade));
      local && named.empty() && columns.empty()) {
    return *local;
  }
  throw InputError(
      message(columns.empty() ? "gradebook.no-grade-column" : "gradebook.several-grade-columns",
              heading, listOf(sheet.headings(), ", ")));
}

std::optional<std::size_t> feedbackColumnOf(const Spreadsheet& sheet,
                                            const GradebookColumns& columns) {
  return optionalColumn(sheet, columns.feedback, Heading::feedback);
}

std::vector<const Grade*> gradeForEach(const std::vector<Student>& students,
                                       const std::vector<Grade>& grades) {
  std::vector<Message> ignored;
  std::vector<const Grade*> found;
  for (const std::vector<const Grade*>& own : matchGrades(students, grades, 0, ignored)) {
    found.push_back(own.size() == 1 ? own[0] : nullptr);
  }
  // Someone who handed in nothing still has a variant.
  const std::vector<Match> matches = matchAuthors(students, authorsOf(grades));
  for (std::size_t i = 0; i < grades.size(); ++i) {
    for (const std::size_t place : matches[i].places) {
      if (found[place] == nullptr && !grades[i].hasHandedIn) found[place] = &grades[i];
    }
  }
  return found;
}

std::string valueIn(const Spreadsheet& sheet, std::optional<std::size_t> row,
                    std::optional<std::size_t> column) {
  std::string text = row && column && *row < sheet.rowCount() ? sheet.cell(*row, *column) : "";
  const std::size_t mark = text.find_first_of(".,");
  if (mark == std::string::npos || !isNumber(text.substr(0, mark)) ||
      !isNumber(text.substr(mark + 1))) {
    return text;
  }
  text[mark] = '.';
  text.erase(text.find_last_not_of('0') + 1);
  return text.ends_with('.') ? text.substr(0, mark) : text;
}

bool isExcused(const std::string& score) {
  return lowerCase(score) == "ex";
}

Message scoreOrNone(const std::string& score) {
  return score.empty() ? message("gradebook.none") : Message::of(score);
}

Message changeOf(const Student& student, const std::string& before, const std::string& after) {
  return message("gradebook.change", student.label(), scoreOrNone(before), scoreOrNone(after));
}

std::vector<Message> notesOnReplacedCells(const Spreadsheet& exported, const Spreadsheet& copy,
                                          const GradebookColumns& columns,
                                          const std::string& title) {
  const std::size_t gradeColumn = gradeColumnOf(exported, columns.grade, title);
  const auto feedbackColumn = feedbackColumnOf(exported, columns);
  std::vector<Message> replaced;
  for (const auto& [row, student] : studentsIn(exported, columns.id)) {
    const std::string before = valueIn(exported, row, gradeColumn);
    const std::string after = valueIn(copy, row, gradeColumn);
    const std::string comment = valueIn(exported, row, feedbackColumn);
    if (!before.empty() && before != after) {
      replaced.push_back(changeOf(student, before, after));
    } else if (!comment.empty() && comment != valueIn(copy, row, feedbackColumn)) {
      replaced.push_back(message("gradebook.comment", student.label()));
    }
  }
  if (replaced.empty()) return {};
  return {message("gradebook.replaced", listOf(replaced))};
}

std::vector<Message> fillGradebook(Spreadsheet& sheet, const Assignment& assignment,
                                   const std::vector<Grade>& grades,
                                   const GradebookColumns& columns, bool takesProvisional) {
  const Spreadsheet exported = sheet;
  const std::vector<Message> others =
      fillRows(sheet, assignment, grades, columns, takesProvisional);
  std::vector<Message> notes = notesOnReplacedCells(exported, sheet, columns, assignment.title);
  append(notes, others);
  return notes;
}

std::vector<Message> fillRows(Spreadsheet& sheet, const Assignment& assignment,
                              const std::vector<Grade>& grades, const GradebookColumns& columns,
                              bool takesProvisional) {
  const std::size_t gradeColumn = gradeColumnOf(sheet, columns.grade, assignment.title);
  const auto feedbackColumn = feedbackColumnOf(sheet, columns);
  const auto maximumColumn = optionalColumn(sheet, columns.maximum, Heading::maximum);
  const auto listed = studentsIn(sheet, columns.id);
  std::vector<Student> students;
  for (const auto& entry : listed) students.push_back(entry.second);
  if (!students.empty() && students[0].platform == Platform::moodle) {
    refuseScale(sheet, maximumColumn);
  }

  std::vector<Message> notes;
  const auto gradesOf = matchGrades(students, grades, assignment.maxScore(), notes);
  const std::string possible = pointsPossible(sheet, gradeColumn);
  const auto maximumAt = [&](std::size_t row) {
    return maximumIn(maximumColumn ? sheet.cell(row, *maximumColumn) : possible);
  };
  const bool statesMaximum = std::any_of(listed.begin(), listed.end(), [&](const auto& entry) {
    return maximumAt(entry.first).has_value();
  });
  std::optional<Message> scaling;
  std::vector<std::string> waiting;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (gradesOf[i].size() > 1) {
      notes.push_back(message("gradebook.several-submissions", students[i].label()));
    }
    if (gradesOf[i].size() != 1) continue;
    const std::size_t row = listed[i].first;
    if (isExcused(sheet.cell(row, gradeColumn))) {
      notes.push_back(message("gradebook.excused", students[i].label()));
      continue;
    }
    if (!gradesOf[i][0]->isGraded) {
      if (feedbackColumn && sheet.cell(row, *feedbackColumn).empty()) {
        sheet.set(row, *feedbackColumn, commentsOn(*gradesOf[i][0]));
      }
      continue;
    }
    if (gradesOf[i][0]->isUnderReview() && !takesProvisional) {
      waiting.push_back(students[i].label());
      continue;
    }
    const std::optional<Maximum> maximum = maximumAt(row);
    if (statesMaximum && !maximum) {
      notes.push_back(message("gradebook.bad-maximum", row + 1, students[i].label()));
      continue;
    }
    sheet.set(row, gradeColumn,
              scaled(gradesOf[i][0]->score(), assignment.maxScore(), maximum, scaling));
    if (feedbackColumn) sheet.set(row, *feedbackColumn, commentsOn(*gradesOf[i][0]));
  }
  if (!waiting.empty()) {
    notes.push_back(message("gradebook.waiting", listOf(waiting)));
  }
  if (scaling) notes.push_back(*scaling);
  return notes;
}

std::vector<Student> studentsToGrade(Spreadsheet sheet, const Assignment& assignment,
                                     const GradebookColumns& columns) {
  fillRows(sheet, assignment, {}, columns, false);
  std::vector<Student> students;
  for (auto& entry : studentsIn(sheet, columns.id)) students.push_back(std::move(entry.second));
  return students;
}

}  // namespace paratab
