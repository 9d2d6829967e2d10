#pragma once

#include "prover/course/platforms/submissions.hpp"

namespace paratab {

/// Adds later submissions to a class, which stays sorted by name. If a student has an earlier
/// submission too, the later one counts. Gives the names of the students whose files it changed.
std::vector<std::string> addLateWork(std::vector<Submission>& submissions,
                                     std::vector<Submission> later);

}  // namespace paratab
