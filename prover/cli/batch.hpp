#pragma once

#include <functional>

#include "prover/cli/layout_options.hpp"
#include "prover/cli/problem_source.hpp"

namespace paratab {

/// All that one problem leads to.
struct Answer {
  std::string output;
  std::string error;               ///< For standard error.
  std::vector<std::string> notes;  ///< For standard error, each only once in a run.
  std::string_view outcome;        ///< The word that the summary counts it under.
  Status status = Status::answered;
  bool isFailure = false;  ///< Any output only says that there is no result.
};

/// Appends the answer to each problem of a text.
using Answering = std::function<void(const ProblemText&, std::vector<Answer>&)>;

struct BatchOutcome {
  Status status = Status::answered;
  bool hasResults = false;
  bool hasFailures = false;
};

/// Answers the problems on `jobs` threads, and writes the answers in order as they come. Only a few
/// are held at a time.
BatchOutcome runBatch(ProblemSource& source, const Answering& answer, std::size_t jobs,
                      const Framing& framing, OutputFile& output);

}  // namespace paratab
