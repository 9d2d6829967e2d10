// What the page's own commands share.
#pragma once

#include "prover/service/course/course_files.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

/// The text of an assignment.
inline constexpr Option kSource{"source", Type::text};
/// The position on the roster of the student whose variant is meant.
inline constexpr Option kStudent{"student", Type::text};
inline constexpr Option kExercise{"exercise", Type::whole};

inline const Assignment& assignmentOf(Call& call) {
  return assignmentIn(call, call.text(kSource));
}

/// The assignment as the call's student gets it, or the whole of it if there is no such student.
inline Assignment variantOf(Call& call) {
  const Assignment& assignment = assignmentOf(call);
  const int student = dataOf(call, kStudent);
  if (student < 0 || assignment.roster.empty()) return assignment;
  return assignment.variantOf(static_cast<std::size_t>(student));
}

}  // namespace paratab::service
