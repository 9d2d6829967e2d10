#include "prover/tableau/tables/table_proof.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "prover/tableau/tables/plans.hpp"

namespace paratab {
namespace {

/// The formulas that the compact refutation reasons about, and those that lead down to them.
std::vector<bool> focusOf(const Formulas& formulas, const Query* refuted, std::size_t maxLines) {
  std::vector<bool> focus(formulas.size(), refuted == nullptr);
  if (refuted == nullptr) return focus;
  Tableau sketch;
  try {
    sketch = compactProof(*refuted, Effort::first, std::max(maxLines, kDefaultMaxLines)).tableau;
  } catch (const LimitReached&) {
    focus.flip();
    return focus;
  }
  for (const Line& line : sketch) {
    for (const LineId cited : line.from.lines) focus[sketch[cited].claim.formula] = true;
    if (line.step != 0) focus[line.claim.formula] = true;
  }
  // The abstraction skips the implication that the tableau starts from, and the insides of
  // patterns.
  std::vector<FormulaId> demanded;
  for (const SignedFormula& demand : refuted->demands()) demanded.push_back(demand.formula);
  const std::vector<bool> belowStart = formulas.subformulas(demanded);
  for (FormulaId id = formulas.size(); id-- > 0;) {
    if (!belowStart[id]) focus[id] = true;
    for (const FormulaId part : formulas.arguments(id)) {
      if (focus[id] && belowStart[id] && !refuted->network().includes(part)) focus[part] = true;
    }
  }
  return focus;
}

/// Shortens a plan by passes of growing cost, and says whether the result is proved smallest. Most
/// plans are small, and one quick exhaustive search settles them. For the others, greedy passes and
/// searches of a narrower scope lower the bound first, since the last search is far cheaper from a
/// good bound. Work is counted in steps and not in seconds, so every machine finds the same proof.
bool improve(Planner& planner, PlanId& plan, Effort effort, std::size_t maxLines, RuleSet rules) {
  using enum Planner::Scope;
  // A first search is too short to notice. The other budgets grow with what their pass can gain,
  // and keep an exercise within about a second. Greedy plans by the textbook rules are nearly the
  // smallest, so those get far less.
  const std::size_t firstSearch = rules == RuleSet::textbook ? 6'000 : 400'000;
  constexpr std::size_t kGlance = 50'000;
  const std::size_t pass = 2 * firstSearch;
  const std::size_t widePass = 2 * pass;
  const std::size_t lastSearch = rules == RuleSet::textbook ? pass : 4 * widePass;
  // One search seldom divides the size by more than the first, nor all passes by more than the
  // second.
  constexpr Size kGainOfASearch = 4;
  constexpr Size kGainOfAllPasses = 10;
  const auto mayFit = [&](Size gain) { return planner[plan].lines / gain <= maxLines; };

  if (effort == Effort::quickShortest) {
    return mayFit(kGainOfASearch) && planner.minimise(plan, kGlance, everything);
  }
  if (planner.minimise(plan, firstSearch, everything)) return true;
  plan = planner.lookAhead(plan, pass);
  plan = planner.closeSideBranches(plan, pass);
  if (effort != Effort::shortest && !mayFit(kGainOfAllPasses)) return false;
  planner.minimise(plan, pass, promisingMoves);
  planner.minimise(plan, widePass, sameFormulas);
  plan = planner.lookAhead(plan, pass);
  if (effort == Effort::shortest) return planner.minimise(plan, SIZE_MAX, everything);
  return mayFit(kGainOfASearch) && planner.minimise(plan, lastSearch, everything);
}

}  // namespace

std::size_t stepsWithWorlds(std::size_t maxLines) {
  // At the default limit on lines, this is a few tenths of a second.
  constexpr std::size_t kStepsForEachLine = 100;
  return kStepsForEachLine *
         std::clamp(maxLines, kDefaultMaxLines, SIZE_MAX / (2 * kStepsForEachLine));
}

Proof tableProof(const Logic& logic, const Formulas& formulas, RuleSet rules,
                 std::span<const SignedFormula> start, const Query* refuted, Effort effort,
                 std::size_t maxLines) {
  FactBranch branch(logic, formulas, rules, maxLines);
  std::vector<FactId> facts;
  for (const SignedFormula& claim : start) facts.push_back(branch.factOf(claim));
  const std::optional<Clash> clash = branch.push(facts);
  Planner planner(branch, logic, formulas, focusOf(formulas, refuted, maxLines));
  if (start.size() > maxLines) throw LimitReached(Limit::lines);
  if (clash) return {planner.write(start, kClosed, clash), true};

  // A first plan may be far larger than the one that it improves to.
  constexpr Size kSlack = 100;
  const Size roomy = std::clamp<Size>(maxLines, kSlack, kEndless / kSlack / 4) * kSlack;
  std::optional<PlanId> first;
  const auto search = [&] { first = planner.greedy(roomy); };
  if (branch.hasWorlds()) {
    withinSteps(stepsWithWorlds(maxLines), search);
  } else {
    search();
  }
  if (!first) throw LimitReached(Limit::lines);
  PlanId plan = *first;
  bool isSmallest = false;
  try {
    isSmallest = effort != Effort::first && improve(planner, plan, effort, maxLines, rules);
  } catch (const LimitReached&) {
    // The best plan so far is still a proof. It starts where the search did.
    branch.popTo(1);
  }
  if (start.size() + planner[plan].lines > maxLines) throw LimitReached(Limit::lines);
  const Deadline overtime = Deadline::overtime();
  return {planner.write(start, plan, std::nullopt), isSmallest};
}

}  // namespace paratab
