#pragma once

#include "prover/course/setting/assignment.hpp"
#include "support/helpers.hpp"

namespace paratab::test {

inline Assignment oneQuestion() {
  return readAssignment(
      "title = 'Week 5'\n[[exercise]]\nid = 1\nkind = 'verdict'\nproblem = 'p'\npoints = 2",
      logicNamed);
}

}  // namespace paratab::test
