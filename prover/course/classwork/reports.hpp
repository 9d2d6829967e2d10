#pragma once

#include "prover/course/marking/grading.hpp"

namespace paratab {

/// The table of scores, the flagged submissions, and each exercise's most common mistakes.
std::string gradesAsText(const Assignment& assignment, const std::vector<Grade>& grades);
std::string gradesAsJson(const Assignment& assignment, const std::vector<Grade>& grades);
std::string gradesAsCsv(const Assignment& assignment, const std::vector<Grade>& grades);
/// Such as `Exercise 2: 1.5 of 2`.
std::string scoreAsText(const Mark& mark);
/// What one student gets back.
std::string feedbackAsText(const Assignment& assignment, const Grade& grade);
/// Gradescope's results.json. Students can resubmit there, so until the marks are published they
/// see only what the assignment's own `reveal` allows.
std::string gradeAsGradescope(const Assignment& assignment, const Grade& grade);

}  // namespace paratab
