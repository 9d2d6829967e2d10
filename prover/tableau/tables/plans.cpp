#include "prover/tableau/tables/plans.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

Planner::Planner(FactBranch& branch, const Logic& logic, const Formulas& formulas,
                 std::vector<bool> focus)
    : branch_(&branch), logic_(&logic), formulas_(&formulas), focus_(std::move(focus)) {}

void Planner::spend(std::size_t work) {
  work_ += work;
  tick(work);
}

std::optional<MoveId> Planner::chooseMove() {
  // On a long branch only the latest facts are weighed, or each step would cost its length.
  constexpr std::size_t kMostWeighed = 48;
  constexpr std::size_t kMostPassed = 256;
  std::optional<MoveId> best;
  std::tuple<bool, bool, std::size_t, Size> bestRank;
  std::size_t weighed = 0;
  for (std::size_t i = branch_->facts().size(); i-- > firstWeighed_ && weighed < kMostWeighed;) {
    if (weighed > 0 && i + kMostPassed < branch_->facts().size()) break;
    const FactId fact = branch_->facts()[i];
    const Moves moves = branch_->movesOf(fact);
    const auto isMet = [&](MoveId id) { return branch_->branchMet(id).has_value(); };
    const bool hasMet = std::any_of(moves.begin(), moves.end(), isMet);
    // With worlds, a line's moves are no alternatives to each other.
    const bool used = hasMet && !branch_->hasWorlds();
    spend(1);
    for (const MoveId id : moves) {
      if (hasMet && isMet(id)) continue;
      const Move& move = branch_->move(id);
      std::size_t open = 0;
      FormulaId largest = 0;
      for (const std::vector<FactId>& facts : move.branches) {
        open += branch_->push(facts) ? 0U : 1U;
        branch_->pop();
        largest = std::max(largest, branch_->claim(facts[0]).formula);
      }
      spend(move.branches.size());
      // A world is opened once nothing else is left to do. One that promises nothing new comes
      // last, and the nearest first, so that no move is put off for ever.
      const bool opensWorld = move.opened != kNoWorld;
      const bool isIdle = used || (opensWorld && branch_->opensNothingNew(id));
      weighed += isIdle || opensWorld ? 0 : 1;
      // Of two rules for one line, the one that skips more of the formula saves steps.
      const bool skipsMore = best && branch_->move(*best).premise == fact &&
                             largest < branch_->claim(branch_->move(*best).branches[0][0]).formula;
      const bool aside = open > 0 && (opensWorld || !focus_[branch_->claim(fact).formula]);
      const std::tuple rank(open > 0 && isIdle, aside,
                            opensWorld && isIdle && open > 0 ? branch_->depthOf(move.opened) : open,
                            move.lines);
      if (!best || rank < bestRank || (rank == bestRank && skipsMore)) {
        best = id;
        bestRank = rank;
      }
    }
  }
  for (FormulaId id = 0;
       !best && firstWeighed_ == 0 && branch_->hasCuts() && id < formulas_->size(); ++id) {
    if (branch_->about(id) == kNoFact) best = branch_->cutOn(id);
  }
  return best;
}

std::optional<PlanId> Planner::recall(MoveId move) const {
  constexpr std::size_t kMostRecalled = 16;
  std::optional<PlanId> best;
  if (move >= plansByMove_.size()) return best;
  const std::vector<PlanId>& known = plansByMove_[move];
  for (std::size_t age = 1; age <= std::min(kMostRecalled, known.size()); ++age) {
    const Plan& plan = plans_[known[known.size() - age]];
    if (best && plans_[*best].lines <= plan.lines) continue;
    if (std::all_of(plan.uses.begin(), plan.uses.end(),
                    [&](FactId fact) { return branch_->has(fact); })) {
      best = known[known.size() - age];
    }
  }
  return best;
}

bool Planner::absorb(Plan& draft, PlanId plan, std::span<const FactId> uses) {
  spend(1 + (uses.size() / 8));
  bool usesNewFact = false;
  for (const FactId fact : uses) {
    if (branch_->has(fact)) {
      draft.uses.push_back(fact);
    } else {
      usesNewFact = true;
    }
  }
  draft.branches.push_back(plan);
  if (plan != kClosed) draft.lines = std::min(kEndless, draft.lines + plans_[plan].lines);
  return usesNewFact;
}

PlanId Planner::record(Plan& draft) {
  std::vector<FactId>& uses = draft.uses;
  const MoveId move = draft.move;
  for (const FactId premise : {branch_->move(move).premise, branch_->move(move).also}) {
    if (premise != kNoFact) uses.push_back(premise);
  }
  sortUnique(uses);
  uses.shrink_to_fit();
  plans_.push_back(std::move(draft));
  if (move >= plansByMove_.size()) plansByMove_.resize(move + 1);
  plansByMove_[move].push_back(static_cast<PlanId>(plans_.size() - 1));
  return plansByMove_[move].back();
}

std::optional<PlanId> Planner::greedy(Size mostLines, std::optional<MoveId> firstMove) {
  std::vector<Plan> stack;
  // Each draft on the stack has its next branch pushed while that is being closed.
  const auto giveUp = [&](std::size_t pushed) {
    for (; pushed > 0; --pushed) branch_->pop();
    return std::nullopt;
  };
  for (;;) {
    const bool forced = firstMove.has_value();
    const std::optional<MoveId> move =
        forced ? std::exchange(firstMove, std::nullopt) : chooseMove();
    if (!move && !branch_->leftOutMoves() && firstWeighed_ == 0) {
      throw InputError(message("closure.incomplete", logic_->name));
    }
    if (!move || work_ > mostWork_ || branch_->isFull()) return giveUp(stack.size());
    std::optional<PlanId> finished = forced ? std::nullopt : recall(*move);
    if (!finished) stack.push_back({*move, {}, branch_->move(*move).lines, {}});
    while (!stack.empty()) {
      Plan& draft = stack.back();
      if (finished) {
        branch_->pop();
        if (!absorb(draft, *finished, plans_[*finished].uses)) {
          stack.pop_back();
          continue;
        }
        finished.reset();
      }
      if (draft.lines > mostLines) return giveUp(stack.size() - 1);
      const auto& branches = branch_->move(draft.move).branches;
      if (draft.branches.size() == branches.size()) {
        finished = record(draft);
        stack.pop_back();
      } else if (const std::optional<Clash> clash =
                     branch_->push(branches[draft.branches.size()])) {
        branch_->pop();
        absorb(draft, kClosed, std::array{clash->first, clash->second});
      } else {
        break;
      }
    }
    if (stack.empty()) return finished;
  }
}

PlanId Planner::assemble(MoveId move, const std::function<PlanId(std::size_t)>& planFor) {
  Plan draft{move, {}, branch_->move(move).lines, {}};
  const auto& branches = branch_->move(move).branches;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    const std::optional<Clash> clash = branch_->push(branches[i]);
    const PlanId plan = clash ? kClosed : planFor(i);
    branch_->pop();
    if (clash) {
      absorb(draft, kClosed, std::array{clash->first, clash->second});
    } else if (!absorb(draft, plan, plans_[plan].uses)) {
      return plan;
    }
  }
  return record(draft);
}

}  // namespace paratab
