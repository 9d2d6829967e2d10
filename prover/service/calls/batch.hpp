#pragma once

#include "prover/service/calls/call.hpp"

namespace paratab::service {

/// Reads the problem in a given logic. Throws InputError.
using ProblemReader = std::function<Problem(const Logic&)>;

/// Answers each of the call's problems, on several threads if there are many, and hands the answers
/// over in order as they come. Only a few are held at a time. If the command makes something that
/// `holdsOne` problem only, that is the key of its name.
void answerEachText(const Call& call, const std::function<Answer(const ProblemReader&)>& answer,
                    const char* holdsOne = nullptr);

/// The same in the call's one logic.
void answerEachProblem(Call& call, const std::function<Answer(const Logic&, Problem)>& answer);

}  // namespace paratab::service
