#pragma once

#include "prover/classroom/spreadsheet.hpp"
#include "prover/course/marking/grading.hpp"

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

/// Writes the scores, and for Moodle the feedback, into the rows of their students. Gives what the
/// instructor should know, such as who has no row. A row with an answer under review is
/// left as it was, unless it `takesProvisional`. Throws InputError if it cannot find a column.
std::vector<std::string> fillGradebook(Spreadsheet& sheet, const Assignment& assignment,
                                       const std::vector<Grade>& grades,
                                       const GradebookColumns& columns,
                                       bool takesProvisional = false);

/// The students of a gradebook. It throws what filling it would, so that a fault shows before the
/// class is graded.
std::vector<Student> studentsToGrade(Spreadsheet sheet, const Assignment& assignment,
                                     const GradebookColumns& columns);

}  // namespace paratab
