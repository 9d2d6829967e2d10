#pragma once

#include "prover/course/grading.hpp"

namespace paratab {

/// The table of scores, the flagged submissions, and each exercise's most common mistakes.
std::string gradesAsText(const Assignment& assignment, const std::vector<Grade>& grades);
std::string gradesAsJson(const Assignment& assignment, const std::vector<Grade>& grades);
std::string gradesAsCsv(const Assignment& assignment, const std::vector<Grade>& grades);
/// What one student gets back.
std::string feedbackAsText(const Assignment& assignment, const Grade& grade);
/// Gradescope's results.json.
std::string gradeAsGradescope(const Grade& grade);

}  // namespace paratab
