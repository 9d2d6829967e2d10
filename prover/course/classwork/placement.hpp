#pragma once

#include "prover/course/classwork/matching.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// Whose a submission is on the roster, and so which variant it answers.
struct Placement {
  std::vector<std::size_t> places;
  bool isWholeGroup = false;
  bool nameDiffers = false;
  std::string fault{};  ///< Why the variant is not known.
};

/// A placement for each author, empty if there is no roster. `gradebook` may have no students.
std::vector<Placement> placeOnRoster(const Assignment& assignment,
                                     const std::vector<Student>& authors,
                                     const std::vector<Student>& gradebook);

}  // namespace paratab
