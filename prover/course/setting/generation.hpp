#pragma once

#include <cstdint>

#include "calculus/support/message.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

struct GenerationOptions {
  std::string title;
  std::string logicName = "C1";
  RuleSet rules = RuleSet::derived;
  std::uint64_t seed = 1;
  std::size_t count = 6;
  /// The exercises take these kinds in turn.
  std::vector<Exercise::Kind> kinds{Exercise::Kind::tableau, Exercise::Kind::countermodel,
                                    Exercise::Kind::verdict};
  double validShare = 0.5;
  /// The lines of the shortest proof, or of paratab's open tableau; 0 for the default.
  std::size_t leastLines = 0;
  std::size_t mostLines = 0;
  /// The invalid problems must hold in classical logic. Otherwise such problems are only preferred.
  bool classicallyValid = false;
  /// The connectives to use, in any spelling. If none is named, the logic's usual ones are used.
  std::vector<std::string> connectives;
};

/// The same options give the same assignment on any machine. Throws InputError if they ask for
/// problems that cannot be found.
Assignment generateAssignment(const Logic& logic, const GenerationOptions& options);

/// Gives each student of the roster problems of the same kinds and about the same sizes, with other
/// letters. Gives notes on exercises that have fewer variants than there are students.
std::vector<Message> addVariants(Assignment& assignment, std::vector<Student> roster,
                                 const GenerationOptions& options);

/// The connectives that the options name, each as often as it should be drawn.
std::vector<Op> connectivesFor(const Logic& logic, RuleSet rules, const GenerationOptions& options);

}  // namespace paratab
