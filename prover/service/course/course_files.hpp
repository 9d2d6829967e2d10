// What `exercises`, `grade` and `autograder` share.
#pragma once

#include "prover/course/setting/assignment.hpp"
#include "prover/service/calls/call.hpp"

namespace paratab::service {

inline constexpr Option kAssignment{"assignment", Type::input, "help.assignment", "FILE",
                                    operand | required};

/// The assignment in a text, whose logics' files lead from `folder`. It lasts until this thread
/// asks for another. Throws InputError.
const Assignment& assignmentIn(Call& call, const std::string& toml, const std::string& folder = {});
/// The same for a file. It tells the notes on its problems.
Assignment loadAssignment(Call& call, const std::string& path);

/// Throws InputError, with the mend, if a problem's text may mean another problem. Such an
/// assignment is still graded as it was read, but nothing new is handed out from it.
void requireClearProblems(const Assignment& assignment);

}  // namespace paratab::service
