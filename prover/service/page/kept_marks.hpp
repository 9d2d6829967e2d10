// The instructor's marks, which the page keeps and sends with each request about the class.
#pragma once

#include "prover/course/records/hand_marks.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

Json describeMarks(const std::vector<HandMark>& marks);

}  // namespace paratab::service
