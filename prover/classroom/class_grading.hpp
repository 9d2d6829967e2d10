#pragma once

#include <vector>

#include "prover/classroom/submissions.hpp"
#include "prover/course/grading.hpp"

namespace paratab {

/// A grade for each submission, and one for each student of the roster who has none.
std::vector<Grade> gradeClass(const Assignment& assignment,
                              const std::vector<Submission>& submissions, std::size_t jobs);

}  // namespace paratab
