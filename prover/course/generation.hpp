#pragma once

#include <cstdint>

#include "prover/course/assignment.hpp"

namespace paratab {

struct GenerationOptions {
  std::string title = "Exercises";
  std::string logicName = "C1";
  RuleSet rules = RuleSet::derived;
  std::uint64_t seed = 1;
  std::size_t count = 6;
  /// Taken in turn.
  std::vector<Exercise::Kind> kinds{Exercise::Kind::tableau, Exercise::Kind::countermodel,
                                    Exercise::Kind::verdict};
  double validShare = 0.5;
  /// The lines of the shortest proof, or of paratab's open tableau; 0 for the default.
  std::size_t leastLines = 0;
  std::size_t mostLines = 0;
  bool classicallyValid = false;  ///< The invalid problems hold in classical logic.
  std::vector<Student> roster;
};

/// The same options give the same assignment on any machine. Throws InputError if they ask for
/// problems that cannot be found.
Assignment generateAssignment(const Logic& logic, const GenerationOptions& options);

}  // namespace paratab
