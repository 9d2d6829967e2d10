#pragma once

#include <vector>

#include "prover/course/marking/grading.hpp"
#include "prover/course/platforms/submissions.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {

/// What a front end brings to the grading.
struct ClassTools {
  MarkupParser parseMarkup;  ///< One thread calls it.
  /// Runs `work` once, or on up to `most` threads at a time.
  std::function<void(std::size_t most, const std::function<void()>& work)> runWorkers;
};

/// A grade for each submission, and one for each student of the roster who has none. The
/// students of a gradebook tell who is behind a group's name or a blind id.
std::vector<Grade> gradeClass(const Assignment& assignment,
                              const std::vector<Submission>& submissions, const ClassTools& tools,
                              const std::vector<Student>& gradebook = {});

}  // namespace paratab
