#pragma once

#include "prover/course/marking/grading.hpp"
#include "prover/course/platforms/spreadsheet.hpp"

namespace paratab {

/// Headings to use in place of Moodle's and Canvas's English ones. Any may be empty.
struct GradebookColumns {
  std::string id;
  std::string grade;
  std::string feedback;
  std::string maximum{};
};

/// The column for the scores: the `named` one, or else Moodle's, or the one with the assignment's
/// `title`. Throws InputError unless there is just one.
std::size_t gradeColumnOf(const Spreadsheet& sheet, const std::string& named,
                          const std::string& title);

std::optional<std::size_t> feedbackColumnOf(const Spreadsheet& sheet,
                                            const GradebookColumns& columns);

/// Writes the scores, and for Moodle the feedback, into the rows of their students. Gives what the
/// instructor should know, such as who has no row. A row with an answer under review is
/// left as it was, unless it `takesProvisional`. Throws InputError if it cannot find a column.
std::vector<Message> fillGradebook(Spreadsheet& sheet, const Assignment& assignment,
                                   const std::vector<Grade>& grades,
                                   const GradebookColumns& columns, bool takesProvisional = false);

/// The same, without the note on the scores that it replaces.
std::vector<Message> fillRows(Spreadsheet& sheet, const Assignment& assignment,
                              const std::vector<Grade>& grades, const GradebookColumns& columns,
                              bool takesProvisional);

/// A note that names the students whose score or comment the copy replaces. There is no note if it
/// replaces none.
std::vector<Message> notesOnReplacedCells(const Spreadsheet& exported, const Spreadsheet& copy,
                                          const GradebookColumns& columns,
                                          const std::string& title);

/// For each of `students`, the grade that fills their row. It is null if they have none or several.
std::vector<const Grade*> gradeForEach(const std::vector<Student>& students,
                                       const std::vector<Grade>& grades);

/// A cell's text, the same whether a spreadsheet saves a number as `7.5` or as `7,50`.
std::string valueIn(const Spreadsheet& sheet, std::optional<std::size_t> row,
                    std::optional<std::size_t> column);
/// Whether a score says that Canvas excuses the student.
bool isExcused(const std::string& score);
/// The score as a term of a note, with a word in the place of an empty one.
Message scoreOrNone(const std::string& score);
/// Such as `Sample A, from 3 to none`.
Message changeOf(const Student& student, const std::string& before, const std::string& after);

/// The students of a gradebook. It throws what filling it would, so that a fault shows before the
/// class is graded.
std::vector<Student> studentsToGrade(Spreadsheet sheet, const Assignment& assignment,
                                     const GradebookColumns& columns);

}  // namespace paratab
