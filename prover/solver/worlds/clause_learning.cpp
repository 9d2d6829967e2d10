// What a ClauseSolver makes of a conflict. No variable is seen between two calls.

#include <utility>

#include "calculus/support/deadline.hpp"
#include "prover/solver/worlds/clause_solver.hpp"

namespace paratab {
namespace {

std::uint32_t bitOfLevel(std::uint32_t level) {
  return 1U << (level % 32);
}

}  // namespace

void ClauseSolver::see(Variable variable) {
  notes_[variable].isSeen = true;
  seen_.push_back(variable);
}

void ClauseSolver::forgetSeen() {
  tick(seen_.size());
  for (const Variable variable : seen_) notes_[variable].isSeen = false;
  seen_.clear();
}

// Resolves the conflict with the reasons of its latest literals, until only one of the last level
// is left. That is the first unique implication point, and it comes first in `clause_`.
void ClauseSolver::findFirstUip() {
  clause_.assign(1, kNeverTrue);
  see(0);
  std::size_t unresolved = 0;
  std::size_t place = trail_.size();
  for (ClauseRef reason = conflict_;; reason = notes_[trail_[place] / 2].reason) {
    for (const Literal literal : literalsOf(reason)) {
      Note& note = notes_[literal / 2];
      if (note.isSeen) continue;
      see(literal / 2);
      note.isContested = true;
      if (note.level > 0) active_.bump(literal / 2);
      if (note.level == level()) {
        ++unresolved;
      } else {
        clause_.push_back(literal);
      }
    }
    --place;
    while (!notes_[trail_[place] / 2].isSeen) --place;
    if (--unresolved == 0) break;
  }
  clause_[0] = negated(trail_[place]);
}

/// `levels` has a bit for each level of the clause. Nothing at another level can be implied by it.
bool ClauseSolver::isImpliedBySeen(Variable variable, std::uint32_t levels) {
  if (notes_[variable].reason == kNoReason) return false;
  const std::size_t seenBefore = seen_.size();
  for (stack_.assign(1, {variable, 0}); !stack_.empty();) {
    const ClauseRef reason = notes_[stack_.back().first].reason;
    stack_.pop_back();
    for (const Literal literal : literalsOf(reason)) {
      const Note& note = notes_[literal / 2];
      if (note.isSeen) continue;
      if (note.reason == kNoReason || (bitOfLevel(note.level) & levels) == 0) {
        for (; seen_.size() > seenBefore; seen_.pop_back()) notes_[seen_.back()].isSeen = false;
        return false;
      }
      see(literal / 2);
      stack_.emplace_back(literal / 2, 0);
    }
  }
  return true;
}

void ClauseSolver::learn() {
  findFirstUip();
  const auto levelOf = [&](Literal literal) { return notes_[literal / 2].level; };
  std::uint32_t levels = 0;
  for (const Literal literal : clause_) levels |= bitOfLevel(levelOf(literal));
  clause_.erase(std::remove_if(clause_.begin() + 1, clause_.end(),
                               [&](Literal each) { return isImpliedBySeen(each / 2, levels); }),
                clause_.end());
  forgetSeen();
  const StepId step = logConflict(clause_);
  std::sort(clause_.begin() + 1, clause_.end(), [&](Literal one, Literal other) {
    return std::pair(levelOf(one), one) > std::pair(levelOf(other), other);
  });
  std::uint32_t glue = 1;
  for (std::size_t i = 1; i < clause_.size(); ++i) {
    glue += levelOf(clause_[i]) != levelOf(clause_[i - 1]) ? 1U : 0U;
  }
  backjump(clause_.size() > 1 ? levelOf(clause_[1]) : 0);
  learned_.push_back(store(clause_, glue, step));
  assign(clause_[0], learned_.back());
  active_.decay();
}

std::vector<Literal> ClauseSolver::assumptionsBehindSeen() {
  std::vector<Literal> assumptions;
  // The list grows as it is read.
  for (std::size_t next = 0; next < seen_.size(); ++next) {  // NOLINT(modernize-loop-convert)
    const Note& note = notes_[seen_[next]];
    if (note.reason == kNoReason) {
      if (seen_[next] != 0) assumptions.push_back(note.phase);
      continue;
    }
    for (const Literal literal : literalsOf(note.reason)) {
      if (!notes_[literal / 2].isSeen) see(literal / 2);
    }
  }
  forgetSeen();
  return assumptions;
}

std::vector<Literal> ClauseSolver::assumptionsInConflicts() {
  for (const Literal literal : trail_) {
    if (notes_[literal / 2].isContested) see(literal / 2);
  }
  return assumptionsBehindSeen();
}

Core ClauseSolver::refutation() {
  Core core;
  if (conflict_ == kNoReason) {
    core.literals = {deniedAssumption_, negated(deniedAssumption_)};
    std::erase(core.literals, kAlwaysTrue);
  } else {
    for (const Literal literal : literalsOf(conflict_)) {
      if (!notes_[literal / 2].isSeen) see(literal / 2);
    }
    core.literals = assumptionsBehindSeen();
  }
  clause_.clear();
  for (const Literal literal : core.literals) clause_.push_back(negated(literal));
  core.step = logConflict(clause_);
  return core;
}

// Lists the reasons that lead from the clause's literals to the conflict, each after those of its
// own literals.
StepId ClauseSolver::logConflict(std::span<const Literal> clause) {
  if (!log_->isKept()) return 0;
  reasons_.clear();
  see(0);
  for (const Literal literal : clause) see(literal / 2);
  stack_.clear();
  if (conflict_ != kNoReason) stack_.emplace_back(conflict_, 0);
  while (!stack_.empty()) {
    auto& [reason, next] = stack_.back();
    const std::span<const Literal> literals = literalsOf(reason);
    while (next < literals.size() && notes_[literals[next] / 2].isSeen) ++next;
    if (next == literals.size()) {
      reasons_.push_back(arena_[reason + kStep]);
      stack_.pop_back();
    } else {
      const Variable variable = literals[next] / 2;
      see(variable);
      stack_.emplace_back(notes_[variable].reason, 0);
    }
  }
  forgetSeen();
  return log_->derive(clause, reasons_);
}

// Keeps the half with the least glue, and of equals the later ones. Nothing is assigned now, so any
// two literals may watch a clause.
void ClauseSolver::forgetWeakClauses() {
  constexpr std::uint32_t kForgotten = UINT32_MAX;
  // The limit grows slowly, so that every search ends.
  constexpr std::size_t kGrowth = 300;
  std::sort(learned_.begin(), learned_.end(), [&](ClauseRef one, ClauseRef other) {
    return std::pair(arena_[one + kGlue], other) < std::pair(arena_[other + kGlue], one);
  });
  for (const ClauseRef clause : std::span(learned_).subspan(learned_.size() / 2)) {
    arena_[clause + kGlue] = kForgotten;
  }
  learned_.clear();
  mostLearned_ += kGrowth;
  for (std::vector<Watch>& watching : watches_) watching.clear();
  for (std::vector<Parked>& parked : parked_) parked.clear();
  const std::vector<std::uint32_t> old = std::exchange(arena_, {});
  arena_.reserve(old.size());
  for (std::size_t clause = 0; clause < old.size(); clause += kHeader + old[clause]) {
    const std::uint32_t glue = old[clause + kGlue];
    if (glue == kForgotten) continue;
    const ClauseRef stored =
        store({&old[clause + kHeader], old[clause]}, glue, old[clause + kStep]);
    if (glue != 0) learned_.push_back(stored);
  }
}

}  // namespace paratab
