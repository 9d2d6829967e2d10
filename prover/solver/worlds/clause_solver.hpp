#pragma once

#include <optional>

#include "prover/solver/worlds/activity_heap.hpp"
#include "prover/solver/worlds/proof_log.hpp"

namespace paratab {

/// The literals of variable 0.
constexpr Literal kAlwaysTrue = 0;
constexpr Literal kNeverTrue = 1;

/// Literals that cannot all be true, and the step whose clause says so.
struct Core {
  std::vector<Literal> literals;
  StepId step = 0;
};

/// Propagation and conflict-driven learning on clauses. Its user makes the decisions.
///
/// One solver serves all the rows of a search, so that what it learns at one helps at the others.
/// But a row is about few of the variables, its *scope*, and must not pay for the rest. So a clause
/// that is found to have a variable outside the scope is *parked* on that variable, and costs
/// nothing until the variable is in scope again.
///
/// The assumptions and their consequences make up level 0. They stay in the learned clauses, which
/// therefore hold under any assumptions.
class ClauseSolver {
 public:
  explicit ClauseSolver(ProofLog& log);

  // These may be called only while nothing is assigned.
  Variable addVariable();
  void add(std::span<const Literal> clause, StepId step);
  void include(Variable variable) {
    if (states_[2 * std::size_t{variable}] == State::outside) enterScope(variable);
  }

  /// Undoes all assignments, and empties the scope.
  void clear();
  /// Starts over from these literals, which must be in scope. False at a conflict.
  bool assume(std::span<const Literal> assumptions);
  /// Opens a level with a literal that has no value yet.
  void decide(Literal literal);
  /// False at a conflict.
  bool propagate();
  /// Undoes the levels above this one.
  void backjump(std::size_t target);
  /// After a conflict above level 0: learns a clause, and jumps back to where that propagates.
  void learn();
  /// After a conflict at level 0: the assumptions that it rests on.
  Core refutation();

  [[nodiscard]] bool isTrue(Literal literal) const { return states_[literal] == State::holds; }
  [[nodiscard]] bool isOpen(Literal literal) const { return states_[literal] == State::open; }
  [[nodiscard]] std::size_t level() const { return levelStarts_.size(); }
  [[nodiscard]] const std::vector<Literal>& trail() const { return trail_; }
  [[nodiscard]] const std::vector<Variable>& scope() const { return scope_; }
  [[nodiscard]] std::size_t assignmentsMade() const { return assignmentsMade_; }

  /// A variable's phase is the literal that was true when it last had a value.
  [[nodiscard]] bool isPhase(Literal literal) const { return notes_[literal / 2].phase == literal; }
  void setPhase(Literal literal) { notes_[literal / 2].phase = literal; }
  /// The phase of the most active open variable, of those in the conflicts since `clear`.
  std::optional<Literal> mostActive();
  /// The assumptions on which the conflicts since `clear` have rested. No level may be open.
  std::vector<Literal> assumptionsInConflicts();

  /// Calls `visit(literals, step)` for each clause within the scope that was added, not learned.
  template <typename Visit>
  void forEachClauseInScope(const Visit& visit) const {
    for (ClauseRef clause = 0; clause < arena_.size(); clause += kHeader + arena_[clause]) {
      const std::span<const Literal> literals = literalsOf(clause);
      const auto isOutside = [&](Literal literal) { return states_[literal] == State::outside; };
      if (arena_[clause + kGlue] == 0 &&
          std::none_of(literals.begin(), literals.end(), isOutside)) {
        visit(literals, arena_[clause + kStep]);
      }
    }
  }

 private:
  /// A place in the arena, which holds a clause's size, glue and step, and then its literals. The
  /// *glue* of a learned clause is the number of its levels, and that of any other is 0.
  using ClauseRef = std::uint32_t;
  static constexpr ClauseRef kGlue = 1;
  static constexpr ClauseRef kStep = 2;
  static constexpr ClauseRef kHeader = 3;
  static constexpr ClauseRef kNoReason = UINT32_MAX;
  static constexpr ClauseRef kBinary = 1U << 31U;

  enum class State : std::uint8_t { fails, holds, open, outside };
  struct Watch {
    ClauseRef clause;  ///< With the bit kBinary if the blocker is its only other literal.
    Literal blocker;
  };
  struct Parked {
    Literal watched;
    Watch watch;
  };
  struct Note {
    ClauseRef reason = kNoReason;
    std::uint32_t level = 0;
    Literal phase = 0;
    bool isSeen = false;
    bool isContested = false;  ///< It has been in a conflict since `clear`.
    bool hasParked = false;
  };

  [[nodiscard]] std::span<const Literal> literalsOf(ClauseRef clause) const {
    return {&arena_[clause + kHeader], arena_[clause]};
  }
  ClauseRef store(std::span<const Literal> clause, std::uint32_t glue, StepId step);
  void watch(ClauseRef clause);
  void enterScope(Variable variable);
  void assign(Literal literal, ClauseRef reason);
  void unassignFrom(std::size_t place);
  bool visitWatches(Literal falsified);
  void park(Literal watched, Watch watch);

  // These are in clause_learning.cpp.
  void see(Variable variable);
  void forgetSeen();
  void findFirstUip();
  bool isImpliedBySeen(Variable variable, std::uint32_t levels);
  /// Follows the reasons of the seen variables back to the assumptions.
  std::vector<Literal> assumptionsBehindSeen();
  StepId logConflict(std::span<const Literal> clause);
  void forgetWeakClauses();

  ProofLog* log_;
  std::vector<std::uint32_t> arena_;
  // For each literal.
  std::vector<State> states_;
  std::vector<std::vector<Watch>> watches_;
  // For each variable.
  std::vector<Note> notes_;
  std::vector<std::vector<Parked>> parked_;
  ActivityHeap active_;

  std::vector<Variable> scope_;
  std::vector<Literal> trail_;
  std::vector<std::size_t> levelStarts_;
  std::size_t propagated_ = 0;
  std::size_t assignmentsMade_ = 0;
  /// A clause whose literals are all false, or else an assumption whose denial is one too.
  ClauseRef conflict_ = kNoReason;
  Literal deniedAssumption_ = kAlwaysTrue;

  std::vector<ClauseRef> learned_;
  std::size_t mostLearned_;
  // Room for the analysis of a conflict.
  std::vector<Literal> clause_;
  std::vector<Variable> seen_;
  std::vector<std::pair<Variable, std::uint32_t>> stack_;
  std::vector<StepId> reasons_;
};

}  // namespace paratab
