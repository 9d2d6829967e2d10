#include "prover/derivation/case_search.hpp"

#include <utility>
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

CaseSearch::CaseSearch(ProofTerms& terms, const Inferences& inferences, Tactics tactics)
    : terms_(&terms),
      formulas_(&terms.setting().formulas),
      inferences_(&inferences),
      tactics_(std::move(tactics)),
      anything_(static_cast<FormulaId>(inferences.citing.size())),
      factOf_(inferences.citing.size() + 1, kNone) {}

const DirectInference& CaseSearch::inferenceAt(std::size_t index) const {
  const std::vector<DirectInference>& all = inferences_->all;
  return index < all.size() ? all[index] : lemmas_[index - all.size()];
}

void CaseSearch::offer(std::size_t inference) {
  constexpr std::size_t kCountless = std::size_t{1} << 24U;
  ++steps_;
  tick();
  const DirectInference& offered = inferenceAt(inference);
  if (knows(std::min(offered.to, anything_))) return;
  std::size_t cost = 1;
  for (const FormulaId id : offered.from) {
    if (!knows(id)) return;
    cost = std::min(kCountless, cost + facts_[factOf_[id]].cost);
  }
  offers_.emplace(cost, inference);
}

void CaseSearch::record(const Fact& fact) {
  factOf_[fact.formula] = facts_.size();
  facts_.push_back(fact);
  if (fact.formula == anything_) return;
  for (const std::size_t inference : inferences_->citing[fact.formula]) offer(inference);
  if (const auto lemmas = lemmasCiting_.find(fact.formula); lemmas != lemmasCiting_.end()) {
    for (const std::size_t inference : lemmas->second) offer(inference);
  }
}

void CaseSearch::drawConsequences(FormulaId goal) {
  while (!offers_.empty()) {
    const auto [cost, inference] = offers_.top();
    offers_.pop();
    const FormulaId formula = std::min(inferenceAt(inference).to, anything_);
    if (!reaches(goal) && !knows(formula)) record({formula, cost, inference});
  }
}

void CaseSearch::add(const Fact& fact, FormulaId goal) {
  if (!knows(fact.formula)) record(fact);
  drawConsequences(goal);
}

void CaseSearch::retract(std::size_t size) {
  for (; facts_.size() > size; facts_.pop_back()) factOf_[facts_.back().formula] = kNone;
}

TermId CaseSearch::apply(const DirectInference& inference, FormulaId conclusion) {
  std::vector<TermId> from;
  for (const FormulaId id : inference.from) from.push_back(facts_[factOf_[id]].term);
  switch (inference.ground) {
    case DirectInference::Ground::axiom:
      return terms_->by(inference.source, from, conclusion);
    case DirectInference::Ground::modusPonens:
      return terms_->modusPonens(from[0], from[1]);
    case DirectInference::Ground::tower:
      return towerCases(*terms_, conclusion);
    case DirectInference::Ground::lemma:
      break;
  }
  // The lemma's hypotheses that are no hypotheses here are discharged, the innermost first.
  auto term = static_cast<TermId>(inference.source);
  std::erase_if(from,
                [&](TermId id) { return (*terms_)[id].rule == DerivedLine::Rule::hypothesis; });
  for (const TermId known : from) term = terms_->discharge(terms_->formulaOf(known), term);
  for (; !from.empty(); from.pop_back()) term = terms_->modusPonens(from.back(), term);
  return term;
}

// Terms are made only for the facts that a derivation uses.
TermId CaseSearch::termOf(FormulaId formula) {
  const bool explodes = !knows(formula);
  const std::size_t last = factOf_[explodes ? anything_ : formula];
  for (std::vector<std::size_t> waiting{last}; !waiting.empty();) {
    Fact& fact = facts_[waiting.back()];
    if (fact.term == kNoTerm && fact.inference == kNone) {
      fact.term = terms_->hypothesis(fact.formula);
    }
    if (fact.term != kNoTerm) {
      waiting.pop_back();
      continue;
    }
    const DirectInference& inference = inferenceAt(fact.inference);
    const std::size_t before = waiting.size();
    for (const FormulaId id : inference.from) {
      if (facts_[factOf_[id]].term == kNoTerm) waiting.push_back(factOf_[id]);
    }
    if (waiting.size() > before) continue;
    if (fact.formula == anything_) return apply(inference, formula);
    fact.term = apply(inference, fact.formula);
  }
  return facts_[last].term;
}

void CaseSearch::learn(TermId term) {
  std::vector<FormulaId> from = terms_->open(term);
  std::sort(from.begin(), from.end(),
            [&](FormulaId a, FormulaId b) { return factOf_[a] > factOf_[b]; });
  for (const FormulaId id : from) {
    lemmasCiting_[id].push_back(inferences_->all.size() + lemmas_.size());
  }
  lemmas_.push_back({from, terms_->formulaOf(term), DirectInference::Ground::lemma, term});
}

TermId CaseSearch::proveUnder(FormulaId hypothesis, FormulaId goal, Effort effort) {
  const std::size_t size = facts_.size();
  add({hypothesis, 0, kNone}, goal);
  const TermId term = prove(goal, effort);
  retract(size);
  return term;
}

TermId CaseSearch::proveConjuncts(FormulaId goal, Effort effort) {
  for (std::vector<FormulaId> waiting{goal}; !waiting.empty() && !reaches(goal);) {
    const FormulaId part = waiting.back();
    waiting.pop_back();
    if (knows(part)) continue;
    if (formulas_->op(part) == kAnd && (part == goal || formulas_->asTower(part).exponent == 0)) {
      waiting.insert(waiting.end(), {formulas_->argument(part, 1), formulas_->argument(part, 0)});
      continue;
    }
    const std::size_t size = facts_.size();
    const TermId term = prove(part, effort);
    retract(size);
    if (term == kNoTerm) return kNoTerm;
    add({part, 1, kNone, term}, goal);
  }
  return termOf(goal);
}

void CaseSearch::tryImplications(FormulaId goal) {
  // What a hypothesis and its discharge cost beside the lines between them.
  constexpr std::size_t kBoxCost = 4;
  for (bool hasNews = terms_->setting().axioms.allowsDeduction(); std::exchange(hasNews, false);) {
    for (const FormulaId implication : inferences_->implications) {
      ++steps_;
      if (reaches(goal) || steps_ > tactics_.mostSteps) return;
      if (knows(implication) || knows(formulas_->argument(implication, 0)) ||
          isAmong(implication, beingTried_)) {
        continue;
      }
      beingTried_.push_back(implication);
      const TermId term = prove(
          implication, tactics_.nests && beingTried_.size() == 1 ? Effort::full : Effort::direct);
      beingTried_.pop_back();
      if (term == kNoTerm) continue;
      add({implication, kBoxCost, kNone, term}, goal);
      hasNews = true;
    }
  }
}

std::pair<FormulaId, std::size_t> CaseSearch::chooseSplit(FormulaId goal) {
  std::pair<FormulaId, std::size_t> best{kNoFormula, 0};
  std::tuple<int, double, std::size_t> bestScore{-1, 0, 0};
  // Among very many disjunctions, the first good one will do.
  constexpr std::size_t kStepsForABetterOne = 20'000;
  const std::size_t end = steps_ + kStepsForABetterOne;
  for (const FormulaId split : tactics_.splits) {
    ++steps_;
    if (steps_ > tactics_.mostSteps || (steps_ > end && std::get<0>(bestScore) > 0)) break;
    const auto sides = formulas_->arguments(split);
    if (!knows(split) || knows(sides[0]) || knows(sides[1])) continue;
    if (!tactics_.looksAhead) return {split, 0};
    std::array<bool, 2> isSettled{};
    std::size_t news = 1;
    for (const std::size_t side : {0U, 1U}) {
      const std::size_t size = facts_.size();
      add({sides[side], 0, kNone}, goal);
      isSettled[side] = reaches(goal);
      news *= isSettled[side] ? 1 : facts_.size() - size;
      retract(size);
    }
    if (isSettled[0] && isSettled[1]) return {split, 0};
    const bool isHalfSettled = isSettled[0] || isSettled[1];
    const auto active = activity_.find(split);
    const std::tuple score{isHalfSettled ? 1 : 0, active == activity_.end() ? 0 : active->second,
                           isHalfSettled ? 0 : news};
    if (score <= bestScore) continue;
    bestScore = score;
    best = {split, isSettled[1] ? 1 : 0};
  }
  return best;
}

TermId CaseSearch::proveByCases(FormulaId goal) {
  const auto [split, first] = chooseSplit(goal);
  if (split == kNoFormula) return kNoTerm;
  std::array<TermId, 2> bodies{};
  for (const std::size_t side : {first, 1 - first}) {
    const FormulaId hypothesis = formulas_->argument(split, side);
    bodies[side] = proveUnder(hypothesis, goal, Effort::full);
    if (bodies[side] == kNoTerm || !terms_->restsOn(bodies[side], hypothesis)) return bodies[side];
    learn(bodies[side]);
  }
  // As in a SAT solver, what was needed of late is tried first.
  constexpr double kGrowth = 1.05;
  constexpr double kLargestBump = 1e200;
  activity_[split] += bump_ = std::min(bump_ * kGrowth, kLargestBump);
  return terms_->cases(termOf(split), bodies[0], bodies[1]);
}

TermId CaseSearch::prove(FormulaId goal, Effort effort) {
  // This recurses once for each open hypothesis.
  constexpr std::size_t kDeepest = 2000;
  if (reaches(goal)) return termOf(goal);
  if (steps_ > tactics_.mostSteps) return kNoTerm;
  if (++depth_ > kDeepest) throw LimitReached(Limit::lines);
  const AxiomRoles& axioms = terms_->setting().axioms;
  TermId term = kNoTerm;
  if (formulas_->op(goal) == kImp && axioms.allowsDeduction()) {
    const FormulaId antecedent = formulas_->argument(goal, 0);
    term = proveUnder(antecedent, formulas_->argument(goal, 1), effort);
    if (term != kNoTerm) term = terms_->discharge(antecedent, term);
  } else if (formulas_->op(goal) == kAnd && axioms.has(AxiomRole::conjoining) &&
             formulas_->asTower(goal).exponent == 0) {
    const std::size_t size = facts_.size();
    term = proveConjuncts(goal, effort);
    retract(size);
  } else if (effort == Effort::full) {
    tryImplications(goal);
    term = reaches(goal) ? termOf(goal) : proveByCases(goal);
  }
  --depth_;
  return term;
}

TermId CaseSearch::derive(const Problem& problem) {
  for (const FormulaId premise : problem.premises) {
    if (!knows(premise)) record({premise, 1, kNone, terms_->premise(premise)});
  }
  for (std::size_t i = 0; i < inferences_->all.size(); ++i) {
    if (inferences_->all[i].from.empty()) offer(i);
  }
  drawConsequences(problem.conclusions[0]);
  return prove(problem.conclusions[0], Effort::full);
}

}  // namespace paratab
