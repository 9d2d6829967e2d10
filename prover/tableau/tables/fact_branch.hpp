#pragma once

#include <deque>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "calculus/rules/books/rule_book.hpp"
#include "prover/tableau/minimising/smallest.hpp"

namespace paratab {

using FactId = std::uint32_t;
constexpr FactId kNoFact = std::numeric_limits<FactId>::max();

/// A rule of the logic's tables, applied to one signed formula.
struct Move {
  RuleName rule;
  FactId premise;  ///< kNoFact for a cut.
  std::vector<std::vector<FactId>> branches;
  Size lines;
  FactId also = kNoFact;      ///< The arrow that is its second premise, if it has one.
  WorldId opened = kNoWorld;  ///< The world that it opens, if it does.

  /// The rules for reflexive and serial frames cite nothing. Their premise only shows their world.
  [[nodiscard]] std::vector<FactId> cited() const {
    if (premise == kNoFact || rule.kind == RuleKind::reflexive || rule.kind == RuleKind::serial) {
      return {};
    }
    return also == kNoFact || also == premise ? std::vector{premise} : std::vector{premise, also};
  }
};

/// The moves of one fact. Only those that depend on the arrows of the branch are listed anew.
class Moves {
 public:
  explicit Moves(const std::vector<MoveId>& fixed) : fixed_(&fixed) {}
  explicit Moves(std::vector<MoveId>&& listed = {}) : listed_(std::move(listed)) {}

  [[nodiscard]] auto begin() const { return all().begin(); }
  [[nodiscard]] auto end() const { return all().end(); }

 private:
  [[nodiscard]] const std::vector<MoveId>& all() const {
    return fixed_ != nullptr ? *fixed_ : listed_;
  }

  const std::vector<MoveId>* fixed_ = nullptr;
  std::vector<MoveId> listed_;
};

/// Why a branch is closed: by one fact, or by two.
struct Clash {
  const RuleName* rule;
  FactId first;
  FactId second;
};

/// The branch under search in a calculus whose rules are a table. Signed formulas and the rules
/// that apply to them are looked up in the tables once, and then handled by number.
class FactBranch {
 public:
  /// Rules that write more than `maxLines` are never offered.
  FactBranch(const Logic& logic, const Formulas& formulas, RuleSet rules, std::size_t maxLines);

  // The facts and their rules.
  FactId factOf(const SignedFormula& claim);
  [[nodiscard]] const SignedFormula& claim(FactId fact) const { return facts_[fact].claim; }
  Moves movesOf(FactId fact);
  [[nodiscard]] bool hasCuts() const { return logic_->closesOnRestrictions && !book_.hasSigns(); }
  MoveId cutOn(FormulaId formula);
  [[nodiscard]] const Move& move(MoveId id) const { return moves_[id]; }
  /// So many lines are stored that no more rules are offered.
  [[nodiscard]] bool isFull() const { return isFull_; }
  [[nodiscard]] bool leftOutMoves() const { return leftOutMoves_; }
  [[nodiscard]] const std::vector<FormulaId>& partnersOf(FormulaId formula) const {
    return partners_[formula];
  }

  [[nodiscard]] const RuleBook& book() const { return book_; }

  // Worlds.
  [[nodiscard]] bool hasWorlds() const { return hasWorlds_; }
  /// From now on, frame conditions also give arrows that no line on the branch has a use for.
  void offerEveryArrow() { offersEveryArrow_ = true; }
  /// Whether a new arrow may give the fact a new move.
  [[nodiscard]] bool dependsOnArrows(FactId fact) const {
    return claim(fact).isArrow() || !facts_[fact].rulesAlongArrows.empty();
  }
  /// For a move that opens a world: some world in sight has its lines already, or its own world
  /// repeats an earlier one and inherits no more than that. On transitive frames, making such moves
  /// would never end.
  [[nodiscard]] bool opensNothingNew(MoveId id) const;
  [[nodiscard]] std::size_t depthOf(WorldId world) const { return worlds_[world].depth; }

  // The branch.
  [[nodiscard]] const std::vector<FactId>& facts() const { return stack_; }
  [[nodiscard]] bool has(FactId fact) const { return facts_[fact].present; }
  /// The first fact with a single label about a formula, or kNoFact.
  [[nodiscard]] FactId about(FormulaId formula) const { return about_[formula]; }
  /// The branch of the move that is already here, if one is; the move is then of no use.
  [[nodiscard]] std::optional<std::size_t> branchMet(MoveId id) const;
  /// Adds the facts, and says why the branch is then closed, if it is. `pop` undoes one call.
  std::optional<Clash> push(std::span<const FactId> facts);
  void pop();
  /// Undoes all but the first `pushes` calls.
  void popTo(std::size_t pushes) {
    while (marks_.size() > pushes) pop();
  }

 private:
  struct Fact {
    SignedFormula claim;
    bool present = false;
    bool lookedUp = false;
    RuleName closingRule;
    std::vector<RuleInstance> rules;  ///< Until they are turned into moves.
    std::vector<MoveId> moves;
    std::vector<RuleInstance> rulesAlongArrows;
  };
  struct WorldState {
    WorldId parent = kNoWorld;
    std::size_t depth = 0;
    WorldId someSeen = kNoWorld;  ///< The world that seriality opens.
    // What the branch has there.
    std::vector<FactId> facts;
    std::vector<FactId> arrows;
    std::size_t reachingFacts = 0;  ///< Those with a rule along arrows.
  };

  [[nodiscard]] std::size_t slotOf(const SignedFormula& line) const {
    return (line.world * partners_.size()) + line.formula;
  }
  // These are in fact_worlds.cpp.
  void makeRoomFor(WorldId world);
  std::optional<WorldId> newWorldBelow(WorldId parent);
  MoveId frameMove(FrameCondition condition, FactId premise, FactId also, WorldId from, WorldId to);
  void addArrowMoves(FactId fact, std::vector<MoveId>& moves);
  void addMovesAcross(FactId fact, std::vector<MoveId>& moves);
  [[nodiscard]] bool sees(WorldId from, WorldId to) const;
  /// Whether the branch has the same line as the fact at another world.
  [[nodiscard]] bool hasAt(WorldId world, FactId fact) const;
  /// Whether each line that reaches a world from those above it also reaches the other world.
  [[nodiscard]] bool inheritsNoMore(WorldId world, WorldId other) const;
  void enterAtWorld(FactId fact);
  void leaveAtWorld(FactId fact);

  void lookUp(FactId fact);
  MoveId addMove(const RuleInstance& rule, FactId premise);
  std::optional<Clash> clashOf(FactId fact);

  const Logic* logic_;
  RuleBook book_;
  std::size_t maxLines_;
  bool leftOutMoves_ = false;
  bool isFull_ = false;
  Size storedLines_ = 0;
  std::deque<Fact> facts_;
  std::map<SignedFormula, FactId> ids_;
  std::deque<Move> moves_;
  std::map<FormulaId, MoveId> cuts_;
  std::vector<std::vector<FormulaId>> partners_;
  std::unordered_map<std::uint64_t, RuleName> closures_;  ///< Empty where two facts agree.
  bool hasWorlds_;
  bool offersEveryArrow_ = false;
  std::vector<WorldState> worlds_{1};
  std::vector<WorldId> inhabited_;  ///< The worlds at which the branch has a formula, in order.
  // By their two premises.
  std::unordered_map<std::uint64_t, std::vector<MoveId>> movesAlong_;
  std::unordered_map<std::uint64_t, std::vector<MoveId>> frameMoves_;

  std::vector<FactId> about_;  ///< For each formula at each world.
  std::vector<FactId> stack_;
  std::vector<std::size_t> marks_;
};

}  // namespace paratab
