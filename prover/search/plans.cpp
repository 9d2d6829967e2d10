#include "prover/search/plans.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "calculus/errors.hpp"

namespace paratab {

/// The passes that improve a plan recurse no further.
constexpr std::size_t kDeepestPass = 200;

Planner::Planner(FactBranch& branch, const Logic& logic, const Formulas& formulas,
                 std::vector<bool> focus, Deadline& deadline)
    : branch_(&branch),
      logic_(&logic),
      formulas_(&formulas),
      focus_(std::move(focus)),
      deadline_(&deadline) {}

void Planner::spend(std::size_t work) {
  work_ += work;
  try {
    deadline_->tick(work);
  } catch (const LimitReached&) {
    // While a plan is only being improved, running out of time keeps the best so far.
    if (mostWork_ == SIZE_MAX) throw;
    mostWork_ = 0;
  }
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
    const std::vector<MoveId>& moves = branch_->movesOf(fact);
    const bool used =
        std::any_of(moves.begin(), moves.end(), [&](MoveId id) { return branch_->branchMet(id); });
    spend(1);
    for (const MoveId id : moves) {
      if (used && branch_->branchMet(id)) continue;
      const Move& move = branch_->move(id);
      std::size_t open = 0;
      FormulaId largest = 0;
      for (const std::vector<FactId>& facts : move.branches) {
        open += branch_->push(facts) ? 0U : 1U;
        branch_->pop();
        largest = std::max(largest, branch_->claim(facts[0]).formula);
      }
      spend(move.branches.size());
      weighed += used ? 0 : 1;
      // Of two rules for one line, the one that skips more of the formula saves steps.
      const bool skipsMore = best && branch_->move(*best).premise == fact &&
                             largest < branch_->claim(branch_->move(*best).branches[0][0]).formula;
      const bool aside = open > 0 && !focus_[branch_->claim(fact).formula];
      const std::tuple rank(open > 0 && used, aside, open, move.lines);
      if (!best || rank < bestRank || (rank == bestRank && skipsMore)) {
        best = id;
        bestRank = rank;
      }
    }
  }
  for (FormulaId id = 0;
       !best && firstWeighed_ == 0 && logic_->closesOnRestrictions && id < formulas_->size();
       ++id) {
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
  if (branch_->move(move).premise != kNoFact) uses.push_back(branch_->move(move).premise);
  std::sort(uses.begin(), uses.end());
  uses.erase(std::unique(uses.begin(), uses.end()), uses.end());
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
      throw InputError("the closure conditions of " + logic_->name +
                       " leave open a branch that no " +
                       "valuation satisfies: add the missing one, or remove the section 'closure'");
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

PlanId Planner::lookAheadFrom(PlanId plan, std::size_t depth) {
  if (depth > kDeepestPass || work_ > mostWork_) return plan;
  for (std::size_t i = 0; i < branch_->facts().size() && work_ <= mostWork_; ++i) {
    for (const MoveId move : branch_->movesOf(branch_->facts()[i])) {
      if (branch_->move(move).lines >= plans_[plan].lines || branch_->branchMet(move)) continue;
      const std::optional<PlanId> other = greedy(2 * plans_[plan].lines, move);
      if (other && plans_[*other].lines < plans_[plan].lines) plan = *other;
    }
  }
  const Plan& chosen = plans_[plan];
  return assemble(chosen.move, [&](std::size_t branch) {
    // A sibling has often just found a better plan that fits here too.
    PlanId start = chosen.branches[branch];
    const std::optional<PlanId> latest = plans_.empty() ? std::nullopt : recall(plans_.back().move);
    if (latest && plans_[*latest].lines <= plans_[start].lines) start = *latest;
    return lookAheadFrom(start, depth + 1);
  });
}

PlanId Planner::closeSideBranchesFrom(PlanId plan, std::size_t depth) {
  if (depth > kDeepestPass || work_ > mostWork_) return plan;
  const Plan& chosen = plans_[plan];
  const std::size_t before = branch_->facts().size();
  return assemble(chosen.move, [&](std::size_t branch) {
    PlanId best = chosen.branches[branch];
    // A move's lines are tried one at a time: the others would lead back to the long way.
    const std::vector<FactId> added(branch_->facts().begin() + static_cast<std::ptrdiff_t>(before),
                                    branch_->facts().end());
    branch_->pop();
    for (const FactId fact : added) {
      const bool closed = branch_->push(std::array{fact}).has_value();
      firstWeighed_ = before;
      const std::optional<PlanId> alone = closed ? std::nullopt : greedy(plans_[best].lines);
      firstWeighed_ = 0;
      branch_->pop();
      if (alone && plans_[*alone].lines < plans_[best].lines) best = *alone;
    }
    branch_->push(branch_->move(chosen.move).branches[branch]);
    return closeSideBranchesFrom(best, depth + 1);
  });
}

PlanId Planner::improve(PlanId plan, std::size_t effort,
                        PlanId (Planner::*pass)(PlanId, std::size_t)) {
  mostWork_ = work_ + effort;
  const PlanId better = (this->*pass)(plan, 0);
  mostWork_ = SIZE_MAX;
  return plans_[better].lines < plans_[plan].lines ? better : plan;
}

Tableau Planner::write(std::span<const SignedFormula> start, PlanId plan,
                       std::optional<Clash> clash) {
  Tableau lines;
  std::unordered_map<FactId, LineId> lineOf;  // Of the first line with each fact on the branch.
  const auto append = [&](const SignedFormula& claim, LineId parent, std::size_t step,
                          const Justification& from) {
    lines.push_back({claim, parent, 0, step, from, std::nullopt, false});
    return static_cast<LineId>(lines.size() - 1);
  };
  const auto close = [&](LineId leaf, const Clash& by) {
    const auto [first, second] = std::minmax(lineOf[by.first], lineOf[by.second]);
    lines[leaf].closed = {*by.rule,
                          first == second ? std::vector{first} : std::vector{first, second}};
  };
  LineId last = kNoLine;
  for (const SignedFormula& claim : start) {
    last = append(claim, last, 0, {});
    lineOf.try_emplace(branch_->factOf(claim), last);
  }
  if (clash) close(last, *clash);

  struct Visit {
    PlanId plan;
    LineId parent;
    std::size_t step;
    std::size_t next;
  };
  std::size_t steps = 0;
  std::vector<Visit> stack;
  const auto descend = [&](PlanId id, LineId parent) {
    // A plan that was made for fewer facts may begin with a move that is of no use here.
    while (const auto met = branch_->branchMet(plans_[id].move)) id = plans_[id].branches[*met];
    stack.push_back({id, parent, ++steps, 0});
  };
  if (!clash) descend(plan, last);
  while (!stack.empty()) {
    const Visit visit = stack.back();
    const Move& move = branch_->move(plans_[visit.plan].move);
    if (visit.next > 0) branch_->pop();
    if (visit.next == move.branches.size()) {
      stack.pop_back();
      continue;
    }
    ++stack.back().next;
    Justification from{move.rule, {}};
    if (move.premise != kNoFact) from.lines.push_back(lineOf[move.premise]);
    last = visit.parent;
    for (const FactId fact : move.branches[visit.next]) {
      last = append(branch_->claim(fact), last, visit.step, from);
      if (!branch_->has(fact)) lineOf[fact] = last;
    }
    if (const std::optional<Clash> by = branch_->push(move.branches[visit.next])) {
      close(last, *by);
    } else {
      descend(plans_[visit.plan].branches[visit.next], last);
    }
  }
  const std::vector<bool> everything(lines.size(), true);
  return arranged(std::move(lines), everything);
}

}  // namespace paratab
