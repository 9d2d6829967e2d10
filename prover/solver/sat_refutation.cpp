#include "prover/solver/sat_refutation.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

std::optional<Valuation> solveBySat(SatSolver sat, const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, SatRefutation* refutation) {
  SatRefutation unwanted;
  SatRefutation& attempt = refutation != nullptr ? *refutation : unwanted;
  for (const Network::Detail detail :
       {Network::Detail::abstraction, Network::Detail::everyFormula}) {
    attempt = {std::make_unique<Network>(logic, formulas, demands, detail)};
    // What follows without a split often leaves a formula two classes, and so one variable.
    Solver propagator(*attempt.network, demands, {});
    const bool isOpen = propagator.propagate();
    if (refutation != nullptr) attempt.start = propagator.inferences();
    if (!isOpen) return std::nullopt;
    std::vector<ValueSet> domains;
    domains.reserve(formulas.size());
    for (FormulaId id = 0; id < formulas.size(); ++id) {
      domains.push_back(propagator.trail().domain(id));
    }
    const Encoding& encoding = attempt.encoding.emplace(*attempt.network, std::move(domains),
                                                        detail != Network::Detail::abstraction);
    Cnf cnf{encoding.clauses(), encoding.variableCount()};
    for (const int literal : encoding.inconsistentAtoms()) cnf.phases.push_back(-literal);
    const auto solution = sat(cnf, refutation != nullptr ? &attempt.trace : nullptr);
    if (!solution) return std::nullopt;
    const auto isTrue = [&](int literal) {
      return (*solution)[static_cast<std::size_t>(std::abs(literal))] == (literal > 0);
    };
    if (auto model = encoding.decode(isTrue)) return model;
  }
  throw InternalError("a solution of the clauses breaks a table");
}

ClausalProof::ClausalProof(SatRefutation& refutation, Trimming trimming)
    : refutation_(&refutation) {
  if (!refutation.encoding) return;
  encoding_ = &*refutation.encoding;
  proof_ = trimmed(encoding_->clauses(), encoding_->variableCount(), std::move(refutation.trace),
                   trimming);
  claims_.resize(2 * (static_cast<std::size_t>(encoding_->variableCount()) + 1));
  for (ClauseId step = 0; step < size(); ++step) {
    for (const Literal literal : proof_.clauses[step]) {
      if (claims_[literal].formula != kNoFormula) continue;
      for (const Literal each : {literal, negated(literal)}) {
        claims_[each] = encoding_->claimOf(toDimacs(each));
      }
    }
  }
}

ConstraintId ClausalProof::constraintOf(ClauseId step) const {
  const ClauseId origin = proof_.origins[step];
  return origin == TrimmedProof::kDerived ? kNoConstraint : encoding_->constraintOf(origin);
}

Claims ClausalProof::deniedBy(ClauseId step) const {
  // The variables of one formula have numbers in a row.
  std::vector<Literal> literals(proof_.clauses[step].begin(), proof_.clauses[step].end());
  std::sort(literals.begin(), literals.end());
  Claims denied;
  denied.reserve(literals.size());
  for (const Literal literal : literals) {
    const SignedFormula& claim = claims_[negated(literal)];
    if (!denied.empty() && denied.back().formula == claim.formula) {
      denied.back().labels &= claim.labels;
    } else {
      denied.push_back(claim);
    }
  }
  return denied;
}

/// `implied` is the literal that the step's clause has left, or 0 if it is in conflict.
void ClausalProof::addInference(ClauseId step, Literal implied, LearnedLemma& lemma) const {
  const Network& network = *refutation_->network;
  const ValueSet& all = network.logic().matrix.all;
  const Claims denied = deniedBy(step);
  const auto needDomain = [&](FormulaId formula) {
    if (encoding_->domainOf(formula) != all) {
      lemma.facts.push_back({encoding_->domainOf(formula), formula});
    }
  };
  Reason reason{Reason::Kind::lemma, step};
  FormulaId formula = denied.empty() ? kNoFormula : denied.back().formula;
  if (const ConstraintId id = constraintOf(step); id != kNoConstraint) {
    reason = {Reason::Kind::constraint, id};
    const Constraint& constraint = network.constraints()[id];
    std::for_each_n(constraint.formulas.begin(), constraint.size, needDomain);
    formula = constraint.whole();
  } else if (proof_.origins[step] != TrimmedProof::kDerived) {
    // That a formula has one value needs no step.
    return needDomain(formula);
  }
  if (implied != 0) formula = claims_[implied].formula;
  ValueSet excluded = reason.kind == Reason::Kind::lemma ? all : encoding_->domainOf(formula);
  for (const SignedFormula& claim : denied) {
    if (claim.formula == formula) excluded &= claim.labels;
  }
  lemma.inferences.push_back({{all - excluded, formula}, reason});
}

// Lemma i is step i. The last one is the main tableau, and so derives each fact.
std::vector<LearnedLemma> ClausalProof::asLemmas() const {
  std::vector<LearnedLemma> lemmas(std::max<ClauseId>(size(), 1));
  lemmas.back().inferences = refutation_->start;
  constexpr ClauseId kFact = UINT32_MAX;
  // For each literal, the step in which it was last true, or kFact if it is true for good.
  std::vector<ClauseId> trueIn(claims_.size(), kFact - 1);
  for (ClauseId step = 0; step < size(); ++step) {
    LearnedLemma& lemma = lemmas[step];
    if (proof_.origins[step] == TrimmedProof::kDerived) lemma.claims = deniedBy(step);
    const auto makeTrue = [&](Literal literal) {
      if (trueIn[literal] != kFact) trueIn[literal] = step;
    };
    for (const Literal literal : proof_.clauses[step]) makeTrue(negated(literal));
    for (const ClauseId reason : reasonsFor(step)) {
      Literal implied = 0;
      for (const Literal literal : proof_.clauses[reason]) {
        tick();
        const ClauseId since = trueIn[negated(literal)];
        if (since == kFact) lemma.facts.push_back(claims_[negated(literal)]);
        if (since != kFact && since != step) implied = literal;
      }
      makeTrue(implied);
      addInference(reason, implied, lemma);
    }
    sortUnique(lemma.facts);
    if (!isFact(step) && !(proof_.clauses[step].empty() && reasonsFor(step).empty())) continue;
    const Literal fact = isFact(step) ? proof_.clauses[step][0] : 0;
    trueIn[fact] = kFact;
    addInference(step, fact, lemmas.back());
  }
  return lemmas;
}

}  // namespace paratab
