#include "prover/classroom/gradebook.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "calculus/errors.hpp"
#include "calculus/words.hpp"
#include "prover/classroom/roster.hpp"

namespace paratab {
namespace {

std::size_t namedColumn(const Spreadsheet& sheet, const std::string& heading) {
  if (const auto column = sheet.column({heading})) return *column;
  // Canvas puts the assignment's number after its title.
  for (std::size_t column = 0; !heading.empty() && column < sheet.columnCount(sheet.headerRow());
       ++column) {
    if (lowerCase(sheet.cell(sheet.headerRow(), column)).starts_with(lowerCase(heading) + " (")) {
      return column;
    }
  }
  std::vector<std::string> headings;
  for (std::size_t column = 0; column < sheet.columnCount(sheet.headerRow()); ++column) {
    headings.push_back(sheet.cell(sheet.headerRow(), column));
  }
  throw InputError(
      "the gradebook has no column \"" + heading +
      "\": name the one for the scores with --grade-column. It has: " + joined(headings, ", "));
}

/// The cell that says what full marks are on the platform; empty if there is none.
std::string maximumFor(const Spreadsheet& sheet, std::size_t row, std::size_t gradeColumn) {
  if (const auto column = sheet.column({"Maximum grade"})) return sheet.cell(row, *column);
  constexpr std::size_t kRowsAboveStudents = 4;
  for (std::size_t top = sheet.headerRow();
       top < std::min(sheet.rowCount(), sheet.headerRow() + 2 * kRowsAboveStudents); ++top) {
    if (lowerCase(sheet.cell(top, 0)) == "points possible") return sheet.cell(top, gradeColumn);
  }
  return "";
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
  const std::size_t gradeColumn = namedColumn(sheet, columns.grade.empty() ? usual : columns.grade);
  const std::optional<std::size_t> feedbackColumn =
      sheet.column({columns.feedback.empty() ? "Feedback comments" : columns.feedback});
  if (!feedbackColumn && !columns.feedback.empty()) {
    throw InputError("the gradebook has no column \"" + columns.feedback + "\"");
  }
  const auto listed = studentsIn(sheet, columns.id);
  std::vector<Student> students;
  students.reserve(listed.size());
  for (const auto& entry : listed) students.push_back(entry.second);
  const StudentIndex index(students);

  std::vector<std::string> notes;
  std::vector<std::vector<const Grade*>> gradesOf(listed.size());
  for (const Grade& grade : grades) {
    if (!grade.isGraded) continue;
    if (const auto place = index.find(grade.student)) {
      gradesOf[*place].push_back(&grade);
      if (!grade.student.id.empty() && !students[*place].id.empty() &&
          grade.student.id != students[*place].id) {
        notes.push_back(grade.student.label() +
                        " was matched by name, since the ids differ: check that row");
      }
    } else {
      notes.push_back(grade.student.label() + " matches no single row of the gradebook: enter " +
                      pointsText(grade.score()) + " by hand");
    }
  }
  std::string scaledTo;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (gradesOf[i].size() > 1) {
      notes.push_back(students[i].label() +
                      " has several submissions, so the row is left as it was");
    }
    if (gradesOf[i].size() != 1) continue;
    const std::size_t row = listed[i].first;
    std::string maximum = maximumFor(sheet, row, gradeColumn);
    const bool decimalComma =
        maximum.find(',') != std::string::npos && maximum.find('.') == std::string::npos;
    std::replace(maximum.begin(), maximum.end(), ',', decimalComma ? '.' : ' ');
    std::erase(maximum, ' ');
    double score = gradesOf[i][0]->score();
    constexpr double kHundredths = 100;
    constexpr double kSlack = 1e-6;
    constexpr double kLargestMaximum = 1e9;
    const double full = std::strtod(maximum.c_str(), nullptr);
    if (full > 0 && full < kLargestMaximum && std::abs(full - assignment.maxScore()) > kSlack) {
      score =
          std::floor((score / assignment.maxScore() * full * kHundredths) + kSlack) / kHundredths;
      scaledTo = pointsText(full);
    }
    std::string text = pointsText(score);
    if (decimalComma) std::replace(text.begin(), text.end(), '.', ',');
    sheet.set(row, gradeColumn, text);
    if (feedbackColumn) sheet.set(row, *feedbackColumn, commentsOn(*gradesOf[i][0]));
  }
  if (!scaledTo.empty()) {
    notes.push_back("scores out of " + pointsText(assignment.maxScore()) +
                    " are scaled to the gradebook's maximum of " + scaledTo);
  }
  return notes;
}

}  // namespace paratab
