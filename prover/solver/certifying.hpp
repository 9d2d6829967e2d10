// Hands a solver's refutation to the kernel, a step at a time. Each throws InternalError if the
// kernel rejects it, and LimitReached.
#pragma once

#include "calculus/findings/finding.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "prover/solver/worlds/proof_log.hpp"

namespace paratab {

/// The last lemma must refute the problem's demands.
Finding certified(const SharedProblem& problem, const Network& network,
                  const std::vector<LearnedLemma>& lemmas);
Finding certified(const SharedProblem& problem, SatRefutation refutation);
Finding certified(const SharedProblem& problem, const Network& network,
                  const LoggedRefutation& refutation);

}  // namespace paratab
