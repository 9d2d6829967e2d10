#include "prover/classroom/gradebook.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "calculus/errors.hpp"
#include "calculus/words.hpp"
#include "prover/classroom/roster.hpp"

namespace paratab {
namespace {

std::size_t gradeColumnOf(const Spreadsheet& sheet, const std::string& heading) {
  if (const auto column = sheet.column({heading})) return *column;
  std::vector<std::string> headings;
  std::vector<std::size_t> numbered;
  for (std::size_t column = 0; column < sheet.columnCount(sheet.headerRow()); ++column) {
    const std::string title =
        lowerCase(headings.emplace_back(sheet.cell(sheet.headerRow(), column)));
    // Canvas puts the assignment's number after its title.
    const std::size_t number = heading.size() + 2;
    if (title.starts_with(lowerCase(heading) + " (") && title.ends_with(')') &&
        isNumber(title.substr(number, title.size() - number - 1))) {
      numbered.push_back(column);
    }
  }
  if (numbered.size() == 1) return numbered[0];
  throw InputError(
      "the gradebook has " + std::string(numbered.empty() ? "no column" : "several columns") +
      " \"" + heading +
      "\": name the one for the scores with --grade-column. It has: " + joined(headings, ", "));
}

/// The column that the instructor named, or else the usual one if it is there.
std::optional<std::size_t> optionalColumn(const Spreadsheet& sheet, const std::string& named,
                                          const std::string& usual) {
  const std::optional<std::size_t> column = sheet.column({named.empty() ? usual : named});
  if (!column && !named.empty()) throw InputError("the gradebook has no column \"" + named + "\"");
  return column;
}

/// The cell of Canvas's row `Points Possible`; empty if there is none.
std::string pointsPossible(const Spreadsheet& sheet, std::size_t gradeColumn) {
  constexpr std::size_t kMostRowsAboveStudents = 8;
  const std::size_t end = std::min(sheet.rowCount(), sheet.headerRow() + kMostRowsAboveStudents);
  for (std::size_t row = sheet.headerRow(); row < end; ++row) {
    if (lowerCase(sheet.cell(row, 0)) == "points possible") return sheet.cell(row, gradeColumn);
  }
  return "";
}

/// A score as a share of the platform's `maximum`, written as that is. Says in `note` what it did.
std::string scaled(double score, double outOf, std::string maximum, std::string& note) {
  constexpr double kHundredths = 100;
  constexpr double kSlack = 1e-6;
  constexpr double kLargestMaximum = 1e9;
  const bool decimalComma =
      maximum.find(',') != std::string::npos && maximum.find('.') == std::string::npos;
  std::replace(maximum.begin(), maximum.end(), ',', decimalComma ? '.' : ' ');
  std::erase(maximum, ' ');
  const double full = std::strtod(maximum.c_str(), nullptr);
  if (!(full > 0 && full < kLargestMaximum)) {
    note = "the gradebook's maximum was not found, so scores are out of " + pointsText(outOf) +
           "; --maximum-column names its column";
  } else if (std::abs(full - outOf) > kSlack) {
    score = std::floor((score / outOf * full * kHundredths) + kSlack) / kHundredths;
    note = "scores out of " + pointsText(outOf) + " are scaled to the gradebook's maximum of " +
           pointsText(full);
  }
  std::string text = pointsText(score);
  if (decimalComma) std::replace(text.begin(), text.end(), '.', ',');
  return text;
}

/// For each of `students`, the grades that are theirs.
std::vector<std::vector<const Grade*>> matchGrades(const std::vector<Student>& students,
                                                   const std::vector<Grade>& grades, double outOf,
                                                   std::vector<std::string>& notes) {
  const StudentIndex index(students);
  std::vector<std::vector<const Grade*>> gradesOf(students.size());
  for (const Grade& grade : grades) {
    if (!grade.isGraded) continue;
    const Student& student = grade.student;
    const std::optional<std::size_t> place = index.find(student);
    if (!place) {
      notes.push_back(student.label() +
                      " matches no single row of the gradebook: enter the score, " +
                      pointsText(grade.score()) + " out of " + pointsText(outOf) + ", by hand");
      continue;
    }
    gradesOf[*place].push_back(&grade);
    if (index.nameDiffers(student, *place)) {
      notes.push_back(student.label() + " was matched by id to " + students[*place].label() +
                      ": check that row");
    }
    if (!student.id.empty() && !students[*place].id.empty() && student.id != students[*place].id) {
      notes.push_back(student.label() +
                      " was matched by name, since the ids differ: check that row");
    }
  }
  return gradesOf;
}

std::string commentsOn(const Grade& grade) {
  std::vector<std::string> comments;
  for (const Mark& mark : grade.marks) {
    std::string comment = "Exercise " + mark.id + ": " + pointsText(mark.score) + " of " +
                          pointsText(mark.maxScore) + ".";
    for (const Mistake& mistake : mark.mistakes) {
      comment += " " + mistake.text() + (mistake.message.ends_with('.') ? "" : ".");
    }
    comments.push_back(std::move(comment));
  }
  // Moodle shows comments as HTML, where a student's text must not become a tag.
  std::string safe;
  for (const char c : joined(comments, " ")) safe += c == '<' ? "< " : std::string(1, c);
  return safe;
}

}  // namespace

std::vector<std::string> fillGradebook(Spreadsheet& sheet, const Assignment& assignment,
                                       const std::vector<Grade>& grades,
                                       const GradebookColumns& columns) {
  const std::string usual =
      sheet.column({"Grade"}) || assignment.title.empty() ? "Grade" : assignment.title;
  const std::size_t gradeColumn =
      gradeColumnOf(sheet, columns.grade.empty() ? usual : columns.grade);
  const auto feedbackColumn = optionalColumn(sheet, columns.feedback, "Feedback comments");
  const auto maximumColumn = optionalColumn(sheet, columns.maximum, "Maximum grade");
  const auto listed = studentsIn(sheet, columns.id);
  std::vector<Student> students;
  for (const auto& entry : listed) students.push_back(entry.second);

  std::vector<std::string> notes;
  const auto gradesOf = matchGrades(students, grades, assignment.maxScore(), notes);
  std::string scaling;
  std::vector<std::string> replaced;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (gradesOf[i].size() > 1) {
      notes.push_back(students[i].label() +
                      " has several submissions, so the row is left as it was");
    }
    if (gradesOf[i].size() != 1) continue;
    const std::size_t row = listed[i].first;
    if (!sheet.cell(row, gradeColumn).empty() ||
        (feedbackColumn && !sheet.cell(row, *feedbackColumn).empty())) {
      replaced.push_back(students[i].label());
    }
    const std::string maximum =
        maximumColumn ? sheet.cell(row, *maximumColumn) : pointsPossible(sheet, gradeColumn);
    sheet.set(row, gradeColumn,
              scaled(gradesOf[i][0]->score(), assignment.maxScore(), maximum, scaling));
    if (feedbackColumn) sheet.set(row, *feedbackColumn, commentsOn(*gradesOf[i][0]));
  }
  if (!replaced.empty()) {
    notes.push_back("the copy replaces an earlier score or comment for: " + joined(replaced, "; "));
  }
  if (!scaling.empty()) notes.push_back(scaling);
  return notes;
}

}  // namespace paratab
