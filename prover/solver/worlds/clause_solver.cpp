#include "prover/solver/worlds/clause_solver.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"

namespace paratab {

namespace {
/// So many learned clauses slow propagation enough that the weaker half should go.
constexpr std::size_t kFirstForgetting = 4000;
}  // namespace

ClauseSolver::ClauseSolver(ProofLog& log) : log_(&log), mostLearned_(kFirstForgetting) {
  addVariable();
}

Variable ClauseSolver::addVariable() {
  const auto variable = static_cast<Variable>(notes_.size());
  notes_.emplace_back().phase = 2 * variable;
  parked_.emplace_back();
  active_.addVariable();
  for (int sign = 0; sign < 2; ++sign) {
    states_.push_back(State::outside);
    watches_.emplace_back();
  }
  return variable;
}

ClauseSolver::ClauseRef ClauseSolver::store(std::span<const Literal> clause, std::uint32_t glue,
                                            StepId step) {
  if (arena_.size() + clause.size() + kHeader + 2 > kBinary) throw std::bad_alloc();
  const auto stored = static_cast<ClauseRef>(arena_.size());
  // A shorter clause is filled up with a false literal, so that it is watched like any other.
  const auto size = static_cast<std::uint32_t>(std::max<std::size_t>(clause.size(), 2));
  arena_.insert(arena_.end(), {size, glue, step});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  arena_.resize(stored + kHeader + size, kNeverTrue);
  watch(stored);
  return stored;
}

void ClauseSolver::watch(ClauseRef clause) {
  const std::span<const Literal> literals = literalsOf(clause);
  const ClauseRef marked = literals.size() == 2 ? clause | kBinary : clause;
  watches_[literals[0]].push_back({marked, literals[1]});
  watches_[literals[1]].push_back({marked, literals[0]});
}

void ClauseSolver::add(std::span<const Literal> clause, StepId step) {
  store(clause, 0, step);
}

void ClauseSolver::enterScope(Variable variable) {
  states_[2 * std::size_t{variable}] = states_[(2 * std::size_t{variable}) + 1] = State::open;
  scope_.push_back(variable);
  if (!std::exchange(notes_[variable].hasParked, false)) return;
  for (const auto& [watched, parked] : parked_[variable]) watches_[watched].push_back(parked);
  parked_[variable].clear();
}

void ClauseSolver::park(Literal watched, Watch watch) {
  notes_[watch.blocker / 2].hasParked = true;
  parked_[watch.blocker / 2].push_back({watched, watch});
}

void ClauseSolver::clear() {
  for (const Variable variable : scope_) {
    states_[2 * std::size_t{variable}] = states_[(2 * std::size_t{variable}) + 1] = State::outside;
    notes_[variable].isContested = false;
  }
  scope_.clear();
  trail_.clear();
  levelStarts_.clear();
  active_.clear();
}

void ClauseSolver::assign(Literal literal, ClauseRef reason) {
  states_[literal] = State::holds;
  states_[negated(literal)] = State::fails;
  Note& note = notes_[literal / 2];
  note.reason = reason;
  note.level = static_cast<std::uint32_t>(levelStarts_.size());
  note.phase = literal;
  trail_.push_back(literal);
}

void ClauseSolver::unassignFrom(std::size_t place) {
  for (const Literal literal : std::span(trail_).subspan(place)) {
    states_[literal] = states_[negated(literal)] = State::open;
    if (notes_[literal / 2].isContested) active_.insert(literal / 2);
  }
  trail_.resize(place);
  propagated_ = place;
}

void ClauseSolver::backjump(std::size_t target) {
  if (target == level()) return;
  unassignFrom(levelStarts_[target]);
  levelStarts_.resize(target);
}

bool ClauseSolver::assume(std::span<const Literal> assumptions) {
  unassignFrom(0);
  levelStarts_.clear();
  if (learned_.size() > mostLearned_) forgetWeakClauses();
  include(0);
  assign(kAlwaysTrue, kNoReason);
  // All are made true before any is propagated, so that a core has the weakest ones that it can.
  for (const Literal assumption : assumptions) {
    if (isOpen(assumption)) assign(assumption, kNoReason);
    if (isTrue(assumption)) continue;
    conflict_ = kNoReason;
    deniedAssumption_ = assumption;
    return false;
  }
  return propagate();
}

void ClauseSolver::decide(Literal literal) {
  levelStarts_.push_back(trail_.size());
  assign(literal, kNoReason);
}

bool ClauseSolver::propagate() {
  const std::size_t first = propagated_;
  bool isOpenStill = true;
  while (isOpenStill && propagated_ < trail_.size()) {
    isOpenStill = visitWatches(negated(trail_[propagated_++]));
  }
  assignmentsMade_ += propagated_ - first;
  tick(propagated_ - first);
  return isOpenStill;
}

// A clause is watched by its first two literals, and looked at only when one of them fails. The
// blocker is another of its literals, which often shows without that look that the clause holds.
bool ClauseSolver::visitWatches(Literal falsified) {
  std::vector<Watch>& watching = watches_[falsified];
  auto kept = watching.begin();
  auto next = kept;
  const auto end = watching.end();
  bool isSatisfiable = true;
  while (next != end) {
    Watch watch = *next++;
    State state = states_[watch.blocker];
    if ((watch.clause & kBinary) == 0 && state != State::holds && state != State::outside) {
      const std::span literals(&arena_[watch.clause + kHeader], arena_[watch.clause]);
      watch.blocker = literals[0] ^ literals[1] ^ falsified;
      state = states_[watch.blocker];
      if (state != State::holds && state != State::outside) {
        auto other = literals.begin() + 2;
        while (other != literals.end() && states_[*other] == State::fails) ++other;
        if (other != literals.end()) {
          literals[0] = watch.blocker;
          literals[1] = std::exchange(*other, falsified);
          watches_[literals[1]].push_back(watch);
          continue;
        }
      }
    }
    if (state == State::outside) {
      park(falsified, watch);
      continue;
    }
    *kept++ = watch;
    if (state == State::open) assign(watch.blocker, watch.clause & ~kBinary);
    if (state != State::fails) continue;
    conflict_ = watch.clause & ~kBinary;
    isSatisfiable = false;
    break;
  }
  watching.erase(kept, next);
  return isSatisfiable;
}

std::optional<Literal> ClauseSolver::mostActive() {
  while (!active_.empty()) {
    const Literal phase = notes_[active_.pop()].phase;
    if (isOpen(phase)) return phase;
  }
  return std::nullopt;
}

}  // namespace paratab
