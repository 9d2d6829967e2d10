// The instructor's marks, which the page keeps and sends with each request about the class.
#pragma once

#include "prover/course/records/hand_marks.hpp"
#include "prover/web/core/request.hpp"

namespace paratab::web {

/// The request's marks, each bound to its answer if that is in the graded class.
std::vector<HandMark> marksOf(const Json& request);
Json describeMarks(const std::vector<HandMark>& marks);

}  // namespace paratab::web
