#include "support/sat_proofs.hpp"

#include "prover/sat/cadical.hpp"
#include "prover/solver/certifying.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "prover/tableau/compact/lemma_proof.hpp"

namespace paratab::test {

bool provedBySat(const Logic& logic, const SharedProblem& problem) {
  const Claims demands = problem->demands(logic);
  SatRefutation refutation;
  if (solveBySat(satSolver(), logic, problem->formulas, demands, &refutation)) return false;
  const std::string trace = refutation.trace;
  Proof proof =
      lemmaProof(*refutation.network, demands,
                 ClausalProof(refutation, Trimming::thorough).asLemmas(), kDefaultMaxLines);
  Result result{Verdict::valid, std::move(proof.tableau), {}};
  result.lemmas = std::move(proof.lemmas);
  refutation.trace = trace;
  return findingOf(logic, problem, std::move(result), {RuleSet::compact}).hasEvidence() &&
         certified(problem, std::move(refutation)).hasEvidence();
}

std::string parityProblem(std::size_t atoms) {
  std::string text = "p0";
  for (std::size_t i = 1; i < 2 * atoms; ++i) text += " <-> (p" + std::to_string(i % atoms);
  return text + repeated(")", (2 * atoms) - 1);
}

std::string clauseProblem(const std::vector<std::vector<int>>& clauses, int atoms) {
  std::string text;
  for (int atom = 1; atom <= atoms; ++atom) text += "@x" + std::to_string(atom) + ", ";
  for (const std::vector<int>& clause : clauses) {
    for (const int& literal : clause) {
      text += std::string(literal < 0 ? "~x" : "x") + std::to_string(std::abs(literal)) +
              (&literal == &clause.back() ? ", " : " | ");
    }
  }
  return text + "|- fresh";
}

}  // namespace paratab::test
