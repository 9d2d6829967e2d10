#include "prover/solver/worlds/row_finder.hpp"

#include "calculus/kernel/conditions.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "prover/solver/worlds/hard_row.hpp"

namespace paratab {
namespace {

/// Luby's sequence 1, 1, 2, 1, 1, 2, 4, ..., in Knuth's form.
class LubySequence {
 public:
  std::size_t next() {
    const std::size_t term = term_;
    const bool endsRun = (count_ & (~count_ + 1)) == term_;
    count_ += endsRun ? 1 : 0;
    term_ = endsRun ? 1 : 2 * term_;
    return term;
  }

 private:
  std::size_t count_ = 1;
  std::size_t term_ = 1;
};

}  // namespace

void RowFinder::teach(std::span<const Literal> clause, StepId step) {
  solver_->clear();
  solver_->add(clause, step);
}

void RowFinder::includeScopeOf(const Request& request) {
  solver_->clear();
  for (const Literal literal : reached_) isReached_[literal] = 0;
  reached_.clear();
  const auto makeRoom = [&] {
    if (isReached_.size() >= definitions_->literals().count()) return;
    isReached_.resize(2 * definitions_->literals().count());
    isMarked_.resize(isReached_.size());
  };
  const auto reach = [&](Literal literal) {
    if (isReached_[literal] != 0) return;
    isReached_[literal] = 1;
    reached_.push_back(literal);
    solver_->include(literal / 2);
  };
  makeRoom();
  reach(kAlwaysTrue);
  for (const Literal literal : request.assumptions) reach(literal);
  for (const Literal literal : request.wishes) reach(literal);
  for (const std::uint32_t need : request.furtherNeeds) {
    for (const Literal target : definitions_->targetsOf(need)) reach(target);
  }
  const bool takesAll = definitions_->rows() == Rows::whole;
  Literal untaken = 0;
  // The list grows as it is read.
  for (std::size_t next = 0; next < reached_.size(); ++next) {  // NOLINT(modernize-loop-convert)
    const Definitions::Definition& definition = definitions_->define(reached_[next]);
    makeRoom();
    for (const Literal part :
         definitions_->literalsOf({definition.duties.first, definition.consequences.end})) {
      reach(part);
    }
    for (std::uint32_t need = definition.needs.first;
         request.seesItself && need < definition.needs.end; ++need) {
      for (const Literal target : definitions_->targetsOf(need)) reach(target);
    }
    while (takesAll && untaken < definitions_->literals().count()) reach(untaken++);
  }
  tick(1 + (reached_.size() / 8));
}

void RowFinder::mark(Literal literal) {
  if (isMarked_[literal] != 0) return;
  isMarked_[literal] = 1;
  marked_.push_back(literal);
}

void RowFinder::goBackTo(const Progress& progress) {
  for (; marked_.size() > progress.markCount; marked_.pop_back()) isMarked_[marked_.back()] = 0;
  progress_ = progress;
}

bool RowFinder::restart(const Request& request) {
  goBackTo({});
  levels_.clear();
  if (!solver_->assume(request.assumptions)) return false;
  mark(kAlwaysTrue);
  for (const Literal demand : std::span(request.assumptions).first(request.demandCount)) {
    mark(demand);
  }
  return true;
}

std::optional<Literal> RowFinder::meet(std::span<const Literal> duty) {
  std::optional<Literal> holding;
  std::optional<Literal> open;
  for (const Literal literal : duty) {
    if (isMarked_[literal] != 0) return std::nullopt;
    if (solver_->isTrue(literal)) {
      if (!holding) holding = literal;
    } else if (solver_->isOpen(literal) && (!open || (followsPhases_ && !solver_->isPhase(*open) &&
                                                      solver_->isPhase(literal)))) {
      open = literal;
    }
  }
  if (holding) {
    mark(*holding);
    return std::nullopt;
  }
  if (!open) throw InternalError("the solver has missed a conflict");
  return open;
}

std::optional<Literal> RowFinder::advance(const Request& request, Order order) {
  for (; progress_.wish < request.wishes.size(); ++progress_.wish) {
    const Literal wish = request.wishes[progress_.wish];
    if (solver_->isOpen(wish)) return wish;
    if (solver_->isTrue(wish)) mark(wish);
  }
  const auto contested = order == Order::activity ? solver_->mostActive() : std::nullopt;
  return contested ? contested : meetDuties();
}

std::optional<Literal> RowFinder::meetDuties() {
  for (; progress_.literal < marked_.size(); ++progress_.literal, progress_.duty = 0) {
    const Definitions::Range duties = (*definitions_)[marked_[progress_.literal]].duties;
    for (; duties.first + progress_.duty < duties.end; ++progress_.duty) {
      if (const auto decision = meet(definitions_->duty(duties.first + progress_.duty))) {
        return decision;
      }
    }
  }
  return std::nullopt;
}

std::optional<Solver::Outcome> RowFinder::pursue(const Request& request, Order order,
                                                 std::size_t conflicts) {
  const std::size_t last = conflicts_ + conflicts;
  bool isOpen = restart(request);
  for (; isOpen || solver_->level() > 0; isOpen = solver_->propagate()) {
    if (!isOpen) {
      if (++conflicts_ > budget_.conflicts) return Solver::Outcome::outOfBudget;
      solver_->learn();
      goBackTo(levels_[solver_->level()]);
      levels_.resize(solver_->level());
      followsPhases_ = order == Order::activity;
    } else if (conflicts_ >= last) {
      return std::nullopt;
    } else if (const std::optional<Literal> decision = advance(request, order)) {
      progress_.markCount = marked_.size();
      levels_.push_back(progress_);
      solver_->decide(*decision);
    } else {
      return Solver::Outcome::satisfied;
    }
  }
  ++conflicts_;
  core_ = solver_->refutation();
  return Solver::Outcome::refuted;
}

std::optional<Solver::Outcome> RowFinder::pursueWithRestarts(const Request& request,
                                                             std::size_t conflicts) {
  constexpr std::size_t kRestartUnit = 100;
  std::optional<Solver::Outcome> outcome;
  LubySequence luby;
  for (const std::size_t last = conflicts_ + conflicts; !outcome && conflicts_ < last;) {
    outcome = pursue(request, Order::activity, kRestartUnit * luby.next());
  }
  return outcome;
}

std::optional<Solver::Outcome> RowFinder::askSatSolver(const Request& request, SatSolver sat,
                                                       bool isFirstTry) {
  // Our own search goes on beside it, and gets so many of each hundred conflicts.
  constexpr std::size_t kOwnShare = 30;
  if (!restart(request)) return pursue(request, Order::duties, 1);
  // All the assumptions that are given make up the core, so at first only those are given on which
  // the conflicts have rested.
  const std::vector<Literal> given =
      isFirstTry ? solver_->assumptionsInConflicts() : request.assumptions;
  std::optional<Solver::Outcome> own;
  const auto answer = settleHardRow(*solver_, *log_, given, sat, [&](std::size_t conflicts) {
    own = pursue(request, Order::duties, conflicts * kOwnShare / 100);
    return own.has_value();
  });
  if (own) return own;
  if (const Core* core = std::get_if<Core>(&answer)) {
    core_ = *core;
    return Solver::Outcome::refuted;
  }
  includeScopeOf(request);
  for (const Literal literal : std::get<std::vector<Literal>>(answer)) solver_->setPhase(literal);
  followsPhases_ = true;
  return pursueWithRestarts(request, 1);
}

Solver::Outcome RowFinder::search(const Request& request, SatSolver sat) {
  constexpr std::size_t kFirstEffort = 100;
  // Up to here our own search is the quicker, since the SAT solver must first get all the clauses.
  constexpr std::size_t kHardRow = 4 * kFirstEffort;
  std::optional<Solver::Outcome> outcome;
  for (std::size_t effort = kFirstEffort; !outcome; effort *= 2) {
    outcome = pursueWithRestarts(request, effort);
    if (!outcome) outcome = pursue(request, Order::duties, effort);
    if (!outcome && sat != nullptr && effort >= kHardRow) {
      outcome = askSatSolver(request, sat, effort == kHardRow);
    }
  }
  return *outcome;
}

void RowFinder::tryToMeet(std::uint32_t need, bool mayKeepMore) {
  const std::span<const Literal> targets = definitions_->targetsOf(need);
  const auto isPossible = [&](Literal literal) { return !solver_->isTrue(negated(literal)); };
  if (!std::all_of(targets.begin(), targets.end(), isPossible)) return;
  progress_.markCount = marked_.size();
  const Progress before = progress_;
  const std::size_t level = solver_->level();
  const auto makeTrue = [&](Literal literal) {
    if (!solver_->isOpen(literal)) return solver_->isTrue(literal);
    solver_->decide(literal);
    return solver_->propagate();
  };
  bool isMet = std::all_of(targets.begin(), targets.end(), makeTrue);
  for (const Literal target : isMet ? targets : std::span<const Literal>()) mark(target);
  for (std::size_t judged = before.markCount; isMet;) {
    const std::optional<Literal> decision = meetDuties();
    for (; !mayKeepMore && judged < marked_.size(); ++judged) {
      isMet = isMet && definitions_->keptBy(marked_[judged]).empty();
    }
    if (!decision) break;
    isMet = isMet && makeTrue(*decision);
  }
  if (isMet) return;
  solver_->backjump(level);
  goBackTo(before);
}

// Each need that this meets saves a world, and all the worlds below it. It never searches, since
// even a need that cannot be met here may be very hard to refute.
void RowFinder::meetEasyNeeds(const Request& request) {
  for (const std::uint32_t need : request.furtherNeeds) tryToMeet(need, false);
  // The list grows as it is read.
  for (std::size_t next = 0; request.seesItself && next < marked_.size(); ++next) {
    const Definitions::Range needs = (*definitions_)[marked_[next]].needs;
    for (std::uint32_t need = needs.first; need < needs.end; ++need) {
      tryToMeet(need, request.mayKeepMore);
    }
  }
}

bool RowFinder::takeWholeRow() {
  constexpr std::size_t kMostAtATime = 1000;
  ClaimLiterals& literals = definitions_->literals();
  Claims claims;
  for (const Literal literal : solver_->trail()) {
    mark(literal);
    if (literals.valuesOf(literal).single()) claims.push_back(literals.claimOf(literal));
  }
  const Network& network = definitions_->network();
  const std::vector<Claims> broken =
      brokenConditions(network.logic(), network.formulas(), std::move(claims), kMostAtATime);
  if (!broken.empty()) solver_->clear();
  for (const Claims& denied : broken) {
    std::vector<Literal> clause;
    for (const SignedFormula& claim : denied) clause.push_back(negated(literals.of(claim)));
    std::erase(clause, kNeverTrue);
    teach(clause, log_->add(clause, {ProofLog::Ground::condition}));
  }
  return broken.empty();
}

Solver::Outcome RowFinder::find(const Request& request, Budget budget, SatSolver sat) {
  for (budget_ = budget;;) {
    if (conflicts_ > budget.conflicts || solver_->assignmentsMade() > budget.claims) {
      return Solver::Outcome::outOfBudget;
    }
    includeScopeOf(request);
    followsPhases_ = !request.former.empty();
    for (const Literal literal : request.former) solver_->setPhase(literal);
    const Solver::Outcome outcome = search(request, sat);
    if (outcome != Solver::Outcome::satisfied) return outcome;
    if (definitions_->rows() == Rows::partial) meetEasyNeeds(request);
    if (definitions_->rows() == Rows::partial || takeWholeRow()) return outcome;
  }
}

}  // namespace paratab
