#include "prover/tableau/minimising/smallest.hpp"

#include <algorithm>
#include <memory>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// Leaves a branch however the scope ends, even if time runs out on the way in.
class Visit {
 public:
  Visit(Position& position, MoveId move, std::size_t branch)
      : position_(&position), closed_(position.enter(move, branch)) {}

  [[nodiscard]] bool closed() const { return closed_; }

 private:
  struct Leave {
    void operator()(Position* position) const { position->leave(); }
  };

  std::unique_ptr<Position, Leave> position_;
  bool closed_;
};

}  // namespace

void SmallestSearch::spend(std::size_t work) {
  if (*effort_ < work) {
    *effort_ = 0;
    throw GiveUp{};
  }
  *effort_ -= work;
  tick(work);
}

std::vector<SmallestSearch::Candidate> SmallestSearch::candidates() {
  std::vector<Candidate> found;
  for (const Position::Option& option : position_->options()) {
    spend(option.branches);
    Candidate& candidate = found.emplace_back(Candidate{option, {}});
    for (std::size_t branch = 0; branch < option.branches; ++branch) {
      if (!Visit(*position_, option.move, branch).closed()) {
        candidate.openBranches.push_back(branch);
      }
    }
  }
  std::stable_sort(found.begin(), found.end(), [](const Candidate& a, const Candidate& b) {
    return std::pair(a.openBranches.size(), a.option.lines) <
           std::pair(b.openBranches.size(), b.option.lines);
  });
  if (found.size() > width_) found.resize(width_);
  return found;
}

/// Gives the smallest size if that is below `bound`, and otherwise a lower bound not below it.
Size SmallestSearch::solve(Size bound, std::size_t depth) {
  // Past these the search could not finish anyway. They keep the stack and the memory small.
  constexpr std::size_t kDeepest = 300;
  constexpr std::size_t kMostBytes = std::size_t{600} << 20U;
  constexpr std::size_t kEntryBytes = 100;
  if (depth > kDeepest || bytes_ > kMostBytes) throw GiveUp{};
  if (bound <= 1) return 1;
  spend(position_->effortOfKey());
  const auto [entry, isNew] = known_.try_emplace(position_->key());
  if (isNew) bytes_ += entry->first.size() + kEntryBytes;
  Bounds& bounds = entry->second;
  if (bounds.lower >= bound || bounds.lower == bounds.upper) return bounds.lower;

  Size least = kEndless;
  for (const Candidate& candidate : candidates()) {
    Size total = candidate.option.lines + candidate.openBranches.size();
    for (const std::size_t branch : candidate.openBranches) {
      if (total >= bound) break;
      const Visit visit(*position_, candidate.option.move, branch);
      total += solve(bound - total + 1, depth + 1) - 1;
    }
    least = std::min(least, total);
    if (total >= bound) continue;
    bound = bounds.upper = total;
    bounds.move = candidate.option.move;
    if (total == bounds.lower) break;
  }
  bounds.lower = least;
  return least;
}

SmallestSearch::Outcome SmallestSearch::run(Size bound, std::size_t& effort) {
  effort_ = &effort;
  const std::string rootKey = position_->key();
  bool exhausted = false;
  try {
    solve(bound, 0);
    exhausted = true;
  } catch (const GiveUp&) {
    exhausted = false;
  } catch (const LimitReached&) {
    effort = 0;
  }
  const auto root = known_.find(rootKey);
  return {root != known_.end() && root->second.upper < bound, exhausted};
}

}  // namespace paratab
