// The passes that shorten a greedy plan.

#include "prover/tableau/tables/plans.hpp"

namespace paratab {
namespace {

/// The passes recurse no further.
constexpr std::size_t kDeepestPass = 200;

}  // namespace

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
    if (branch_->move(chosen.move).opened != kNoWorld) {
      return closeSideBranchesFrom(best, depth + 1);
    }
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

}  // namespace paratab
