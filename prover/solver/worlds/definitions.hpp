#pragma once

#include <set>

#include "prover/solver/worlds/claim_literals.hpp"
#include "prover/solver/worlds/claim_shapes.hpp"

namespace paratab {

/// Which formulas a row gives a value.
enum class Rows : std::uint8_t {
  /// Only those on which its demands depend, and only as closely as they do. The others get their
  /// values once all the worlds are known, which may fail in an unusual logic.
  partial,
  whole,
};

/// What a row must do to make each literal true, by the logic's tables, needs and keeps. A literal
/// is defined when it is first asked about, and the solver then gets its clauses.
///
/// A *duty* is a list of literals of which the row must make one true. Every clause holds of every
/// row, so a refutation is right whichever clauses are left out.
class Definitions {
 public:
  /// A literal that the rows which see this one must have, in order that this one can have `cause`.
  struct Debt {
    Literal owed;
    Literal cause;
  };
  /// Places in the lists below.
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };
  struct Definition {
    Range duties;
    Range consequences;  ///< Like duties, but the worlds in sight make them true.
    Range needs;
    Range kept;
    Range debts;
    bool isKnown = false;
  };

  /// With `merges`, a chain of connectives that no other formula shares becomes one clause.
  Definitions(const Network& network, Rows rows, bool merges, ClauseSolver& solver, ProofLog& log);

  /// The solver may have nothing assigned if the literal is new.
  const Definition& define(Literal literal) {
    if (literal >= definitions_.size() || !definitions_[literal].isKnown) addDefinition(literal);
    return definitions_[literal];
  }
  const Definition& operator[](Literal literal) const { return definitions_[literal]; }

  /// The literals of a duty come in the order in which they are worth trying.
  [[nodiscard]] std::span<const Literal> duty(std::uint32_t id) const { return duties_[id]; }
  [[nodiscard]] std::span<const Literal> literalsOf(Range duties) const {
    return duties_.membersOf(duties.first, duties.end);
  }
  [[nodiscard]] std::span<const Literal> targetsOf(std::uint32_t need) const {
    return needs_[need];
  }
  [[nodiscard]] Literal sourceOf(std::uint32_t need) const { return needSources_[need]; }
  [[nodiscard]] std::uint32_t needCount() const { return needs_.size(); }
  [[nodiscard]] std::span<const Literal> keptBy(Literal literal) const {
    return slice(kept_, definitions_[literal].kept);
  }
  [[nodiscard]] std::span<const Debt> debtsOf(Literal literal) const {
    return slice(debts_, definitions_[literal].debts);
  }

  [[nodiscard]] ClaimLiterals& literals() { return literals_; }
  [[nodiscard]] const ClaimLiterals& literals() const { return literals_; }
  [[nodiscard]] const Network& network() const { return *network_; }
  [[nodiscard]] Rows rows() const { return rows_; }

 private:
  /// A literal that the one at hand implies, and the step that says so.
  struct Conjunct {
    Literal literal;
    std::optional<StepId> step;
    bool isShared;
  };

  template <typename Item>
  static std::span<const Item> slice(const std::vector<Item>& items, Range range) {
    return std::span(items).subspan(range.first, range.end - range.first);
  }
  const ClaimShape& shapeOf(Literal literal) {
    return shapes_.of(literals_.setOf(literal), literals_.formulaOf(literal));
  }

  void addDefinition(Literal literal);
  void addValueDuties();
  void addSupports(Literal literal, const ClaimShape& shape);
  void addDebts(Literal literal);
  [[nodiscard]] bool mayMerge(Literal literal) const;
  void addTables(Literal owner);
  void addRestrictions(Literal literal);
  /// Puts a clause of the literal's table in `clause_`, and gives its step.
  StepId stateClause(Literal literal, const ClaimShape::Clause& parts);
  void addMergedClause(Literal owner, const Conjunct& conjunct, StepId step);
  /// Gives `clause_`, whose first literal is the owner's denial, to the solver as a duty.
  void addDuty(StepId step);

  const Network* network_;
  Rows rows_;
  ClauseSolver* solver_;
  ProofLog* log_;
  ClaimLiterals literals_;
  ClaimShapes shapes_;
  /// For each formula, whether it is a part of several others. Empty if nothing is merged.
  std::vector<bool> isShared_;
  std::set<FormulaId> isRestricted_;

  std::vector<Definition> definitions_;
  ClauseStore duties_;
  ClauseStore needs_;
  std::vector<Literal> needSources_;
  std::vector<Literal> kept_;
  std::vector<Debt> debts_;
  // Room for one clause, and for what it is made from.
  std::vector<Literal> clause_;
  std::vector<Literal> leaves_;
  std::vector<std::pair<Literal, bool>> disjuncts_;
  std::vector<Conjunct> conjuncts_;
  std::vector<std::pair<int, Literal>> ranked_;
  std::vector<StepId> reasons_;
};

}  // namespace paratab
