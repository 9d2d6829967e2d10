#include "prover/solver/worlds/hard_row.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/trimming.hpp"

namespace paratab {
namespace {

constexpr StepId kSupposed = UINT32_MAX;

/// The clauses in the SAT solver's numbers, which leave out the variables that are not in scope.
class HardRow {
 public:
  HardRow(const ClauseSolver& solver, const std::vector<Literal>& assumptions)
      : variables_(solver.scope()) {
    numbers_.resize(*std::max_element(variables_.begin(), variables_.end()) + 1);
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      numbers_[variables_[i]] = static_cast<int>(i + 1);
    }
    solver.forEachClauseInScope(
        [&](std::span<const Literal> clause, StepId step) { add(clause, step); });
    for (const Literal assumption : assumptions) {
      add(std::array{assumption}, kSupposed);
      denials_.push_back(negated(assumption));
    }
  }

  [[nodiscard]] Cnf cnf() const { return {clauses_, static_cast<int>(variables_.size())}; }

  [[nodiscard]] std::vector<Literal> literalsOf(const std::vector<bool>& solution) const {
    std::vector<Literal> literals;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      literals.push_back((2 * variables_[i]) + (solution[i + 1] ? 0 : 1));
    }
    return literals;
  }

  // The SAT solver took the assumptions for facts, so each of its clauses gets their denials. Its
  // proof also uses clauses of one literal without saying so, and those become reasons.
  StepId logRefutation(std::string trace, ProofLog& log) const {
    const TrimmedProof proof =
        trimmed(clauses_, cnf().variables, std::move(trace), Trimming::quick);
    std::vector<StepId> steps;
    // For each literal of the proof, the step that makes it false, and where that was last cited.
    std::vector<StepId> deniers(2 * (variables_.size() + 1), kSupposed);
    std::vector<ClauseId> citedIn(deniers.size(), UINT32_MAX);
    std::vector<StepId> reasons;
    std::vector<Literal> clause;
    for (ClauseId id = 0; id < proof.clauses.size(); ++id) {
      reasons.clear();
      for (const ClauseId reason : proof.reasons[id]) {
        tick(proof.clauses[reason].size());
        for (const Literal literal : proof.clauses[reason]) {
          if (deniers[literal] == kSupposed || std::exchange(citedIn[literal], id) == id) continue;
          reasons.push_back(deniers[literal]);
        }
        if (steps[reason] != kSupposed) reasons.push_back(steps[reason]);
      }
      clause = denials_;
      for (const Literal literal : proof.clauses[id]) {
        clause.push_back((2 * variables_[(literal / 2) - 1]) + (literal & 1U));
      }
      sortUnique(clause);
      const ClauseId origin = proof.origins[id];
      steps.push_back(origin == TrimmedProof::kDerived ? log.derive(clause, reasons)
                                                       : steps_[origin]);
      if (proof.clauses[id].size() == 1) deniers[negated(proof.clauses[id][0])] = steps.back();
    }
    return log.derive(denials_, std::array{steps.back()});
  }

 private:
  void add(std::span<const Literal> clause, StepId step) {
    tick();
    for (const Literal literal : clause) {
      if (literal == kNeverTrue) continue;
      clauses_.push_back(literal % 2 == 0 ? numbers_[literal / 2] : -numbers_[literal / 2]);
    }
    clauses_.push_back(0);
    steps_.push_back(step);
  }

  std::vector<Variable> variables_;  ///< The SAT solver's variable 1 comes first.
  std::vector<int> numbers_;
  std::vector<int> clauses_;
  std::vector<StepId> steps_;  ///< For each clause.
  std::vector<Literal> denials_;
};

}  // namespace

std::variant<std::monostate, std::vector<Literal>, Core> settleHardRow(
    const ClauseSolver& solver, ProofLog& log, const std::vector<Literal>& assumptions,
    SatSolver sat, const std::function<bool(std::size_t)>& rival) {
  const HardRow row(solver, assumptions);
  Cnf cnf = row.cnf();
  bool isOvertaken = false;
  cnf.rival = [&](std::size_t conflicts) { return isOvertaken = rival(conflicts); };
  std::string trace;
  if (const auto solution = sat(cnf, log.isKept() ? &trace : nullptr)) {
    return row.literalsOf(*solution);
  }
  if (isOvertaken) return {};
  return Core{assumptions, log.isKept() ? row.logRefutation(std::move(trace), log) : 0};
}

}  // namespace paratab
