#include <algorithm>
#include <unordered_map>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "prover/tableau/tables/plans.hpp"

namespace paratab {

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
    tick();
    const Visit visit = stack.back();
    const Move& move = branch_->move(plans_[visit.plan].move);
    if (visit.next > 0) branch_->pop();
    if (visit.next == move.branches.size()) {
      stack.pop_back();
      continue;
    }
    ++stack.back().next;
    Justification from{move.rule, {}};
    for (const FactId premise : move.cited()) from.lines.push_back(lineOf[premise]);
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
  lines = arranged(std::move(lines));
  if (branch_->hasWorlds()) numberWorlds(lines);
  return lines;
}

}  // namespace paratab
