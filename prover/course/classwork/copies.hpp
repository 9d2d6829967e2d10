// Signs of copying. They are pointed out to the instructor, and never change a mark.
#pragma once

#include "prover/course/marking/grading.hpp"

namespace paratab {

/// Notes equal wrong answers, and answers that look like paratab's own output.
void noteCopies(const Assignment& assignment, std::vector<Grade>& grades);

/// Notes answers that fail on the variant of the student at `place`, and are right for another's.
void noteOthersVariants(const Assignment& assignment, std::size_t place, Grader& grader,
                        Grade& grade);

}  // namespace paratab
