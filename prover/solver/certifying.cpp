#include "prover/solver/certifying.hpp"

#include "calculus/kernel/running_proof.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

using LemmaIds = std::vector<RunningProof::LemmaId>;

void inferBy(RunningProof& proof, const Network& network, ConstraintId id,
             const SignedFormula& line) {
  const Constraint& constraint = network.constraints()[id];
  proof.infer(line, std::span(constraint.formulas).first(constraint.size),
              network.tablesOf(constraint));
}

void follow(RunningProof& proof, const Network& network, const LearnedLemma::Inference& inference,
            const LemmaIds& ids) {
  if (inference.reason.kind == Reason::Kind::lemma) {
    proof.use(ids[inference.reason.index]);
  } else {
    inferBy(proof, network, inference.reason.index, inference.claim);
  }
}

Finding findingFrom(const RunningProof& proof) {
  std::optional<Checked<Result>> checked = Kernel::verify(proof);
  if (!checked) throw InternalError("the kernel rejects the solver's proof");
  return Finding(std::move(*checked));
}

}  // namespace

Finding certified(const SharedProblem& problem, const Network& network,
                  const std::vector<LearnedLemma>& lemmas) {
  RunningProof proof(network.logic(), problem);
  proof.assumeDemands();
  const std::vector<std::size_t> uses = usesOf(lemmas);
  LemmaIds ids;
  for (const LearnedLemma::Inference& main : lemmas.back().inferences) {
    // The facts of a lemma come earlier on the main branch than any use of it or of a later one.
    while (main.reason.kind == Reason::Kind::lemma && ids.size() <= main.reason.index) {
      if (const LearnedLemma& lemma = lemmas[ids.size()]; uses[ids.size()] > 0) {
        proof.suppose(lemma.claims);
        for (const LearnedLemma::Inference& inference : lemma.inferences) {
          follow(proof, network, inference, ids);
        }
      }
      ids.push_back(proof.conclude());
    }
    follow(proof, network, main, ids);
  }
  return findingFrom(proof);
}

Finding certified(const SharedProblem& problem, SatRefutation refutation) {
  const Network& network = *refutation.network;
  RunningProof proof(network.logic(), problem);
  proof.assumeDemands();
  for (const LearnedLemma::Inference& inference : refutation.start) {
    follow(proof, network, inference, {});
  }
  const ClausalProof clauses(refutation, Trimming::quick);
  std::vector<ClauseId> lastUse(clauses.size());
  for (ClauseId step = 0; step < clauses.size(); ++step) {
    for (const ClauseId reason : clauses.reasonsFor(step)) lastUse[reason] = step;
  }
  LemmaIds ids;
  for (ClauseId step = 0; step < clauses.size(); ++step) {
    proof.suppose(clauses.deniedBy(step));
    if (const ConstraintId id = clauses.constraintOf(step); id != kNoConstraint) {
      inferBy(proof, network, id, {{}, network.constraints()[id].whole()});
    }
    for (const ClauseId reason : clauses.reasonsFor(step)) {
      proof.use(ids[reason]);
      if (lastUse[reason] == step) proof.forget(ids[reason]);
    }
    ids.push_back(proof.conclude());
    if (clauses.isFact(step) || step + 1 == clauses.size()) proof.use(ids.back());
  }
  return findingFrom(proof);
}

Finding certified(const SharedProblem& problem, const Network& network,
                  const LoggedRefutation& refutation) {
  using Ground = ProofLog::Ground;
  const ProofLog& log = *refutation.log;
  RunningProof proof(network.logic(), problem);
  LemmaIds ids(refutation.last + 1, RunningProof::kNoLemma);
  for (const StepId id : log.stepsUpTo(refutation.last)) {
    const auto [ground, index] = log.step(id);
    // The kernel knows that a formula has one value.
    if (ground == Ground::values) continue;
    proof.suppose(refutation.deniedBy(id));
    if (ground == Ground::constraint) {
      inferBy(proof, network, index, {{}, network.constraints()[index].whole()});
    }
    if (ground == Ground::condition) proof.closeByCondition();
    if (ground == Ground::necessitation) proof.necessitate(ids[index]);
    for (const StepId reason : log.reasons(id)) proof.use(ids[reason]);
    ids[id] = proof.conclude();
  }
  proof.assumeDemands();
  proof.use(ids.back());
  return findingFrom(proof);
}

}  // namespace paratab
