#pragma once

#include "prover/cli/logic_shelf.hpp"
#include "prover/cli/options.hpp"

namespace paratab {

/// Runs the program on its arguments, and gives its exit status.
int runProgram(std::vector<std::string> arguments);

// The commands. Each may throw InputError.
/// prove, decide, table, levels and compare.
Status answerProblems(const Options& options, LogicShelf& shelf);
Status checkProofs(const Options& options, LogicShelf& shelf);
Status writeExercises(const Options& options, LogicShelf& shelf);
Status gradeSubmissions(const Options& options, LogicShelf& shelf);
Status buildAutograder(const Options& options, LogicShelf& shelf);

}  // namespace paratab
