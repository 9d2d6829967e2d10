#pragma once

#include "prover/course/assignment.hpp"

namespace paratab {

/// The exercise's task as a sentence, without its problem.
std::string taskOf(const Exercise& exercise);

/// A LaTeX document with a page for each student of the roster, or one for everybody.
std::string sheetAsLatex(const Assignment& assignment);
/// An answer file with the headings and the tasks, for a student to fill in.
std::string blankAnswers(const std::string& title, const std::vector<Exercise>& exercises);
/// An answer file that earns full marks.
std::string answerKey(const std::string& title, const std::vector<Exercise>& exercises);

}  // namespace paratab
