#pragma once

#include "prover/course/students/student.hpp"

namespace paratab {

/// Whose a submission is, in a list of students.
struct Match {
  std::vector<std::size_t> places;  ///< None if there is any doubt.
  std::string doubt{};              ///< A sentence on why there are none, if more can be said.
  std::string group{};              ///< The group whose work it is.
  bool isWholeGroup = false;        ///< Whether it bears a group's name and id, not a student's.
  bool nameDiffers = false;
};

/// A match for each author. They come together since one of Moodle's folders does not say whether
/// it is a student's or a group's, but a whole download often does.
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
