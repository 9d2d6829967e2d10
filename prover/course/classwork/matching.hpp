#pragma once

#include <optional>

#include "calculus/support/message.hpp"
#include "prover/course/students/student.hpp"

namespace paratab {

/// Whose a submission is, in a list of students.
struct Match {
  /// The positions of its authors in the list. There are none if there is any doubt.
  std::vector<std::size_t> places;
  std::optional<Message> doubt{};  ///< Why there is no place, if more can be said.
  std::string group{};             ///< The group whose work it is.
  bool isWholeGroup = false;       ///< Whether it bears a group's name and id, not a student's.
  bool nameDiffers = false;

  /// A note on this submission, followed by the doubt if there is one.
  [[nodiscard]] Message withDoubt(const Message& note) const {
    return doubt ? message("match.because", note, *doubt) : note;
  }
};

/// A match for each author. All authors are matched at once, since a single folder of Moodle's does
/// not say whether it is a student's or a group's, but a whole download often does.
std::vector<Match> matchAuthors(const std::vector<Student>& listed,
                                const std::vector<Student>& authors);

/// The `student` of each submission or grade.
template <typename Works>
std::vector<Student> authorsOf(const Works& works) {
  std::vector<Student> authors;
  authors.reserve(works.size());
  for (const auto& work : works) authors.push_back(work.student);
  return authors;
}

}  // namespace paratab
