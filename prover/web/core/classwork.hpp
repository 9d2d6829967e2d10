#pragma once

#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/platforms/submissions.hpp"
#include "prover/web/core/request.hpp"

namespace paratab::web {

/// A class's answers, kept between requests since grading them takes a while.
struct Classwork {
  Assignment assignment;
  std::optional<Spreadsheet> gradebook;
  GradebookColumns columns;
  std::vector<Student> listed;  ///< The gradebook's students.
  std::vector<Submission> submissions;
  std::vector<Grade> grades;  ///< Without the instructor's marks.
};

/// Throws InputError if no class has been graded.
const Classwork& gradedClass();

}  // namespace paratab::web
