#pragma once

#include <optional>
#include "calculus/semantics/frame.hpp"
#include "calculus/semantics/matrix.hpp"
#include "calculus/semantics/value_relation.hpp"

namespace paratab {

/// Wherever a formula has the shape of `target`, the value of its part `source` limits its own.
/// The atoms of `shape` stand for any formulas.
struct Restriction {
  FormulaGraph shape;
  FormulaId source;
  FormulaId target;
  ValueRelation allowed;
};

/// A formula of a shape, with a set of values.
struct SignedPattern {
  ValueSet labels;
  FormulaId formula;
};

/// A general restriction: whichever formulas the atoms of `shape` stand for, no valuation gives all
/// these patterns their labels. The largest comes first.
struct Clause {
  FormulaGraph shape;
  std::vector<SignedPattern> denied;
};

/// What a row asks of another: if it meets `source`, the other must meet all the `targets`. In a
/// file they are parts of the source or the source itself.
struct SupportRule {
  FormulaGraph shape;
  SignedPattern source;
  std::vector<SignedPattern> targets;
};

/// Which rows, on finitely many formulas, are known to be part of a valuation of all formulas.
struct Extension {
  bool isTotal = false;  ///< Every row is.
  /// Otherwise a row is if there is one of these lists whose clauses all its worlds obey.
  std::vector<std::vector<Clause>> safeguards{};
  /// The logic's file says that every row is, and an attempt to refute that has failed.
  bool isPromised = false;
  bool hasNoValuations = false;  ///< It is proved that no row is.
};

/// A restricted non-deterministic matrix: all that says what a valuation is.
struct RNmatrix {
  Matrix matrix;
  std::vector<Restriction> restrictions;
  std::vector<Clause> clauses;
  /// Shapes over one atom. A countermodel also values these, for each subformula in its place.
  std::vector<FormulaGraph> alsoValued;
  bool isStatic = false;  ///< A connective has one value for the same values of its arguments.
  /// Present if some entry is empty: Matrix::totalParts.
  std::optional<std::vector<ValueSet>> totalParts;
  /// A valuation is then a row of a set of rows, in which each need of each row is met by one that
  /// also has all that the first row keeps.
  std::vector<SupportRule> needs;
  std::vector<SupportRule> keeps;
  /// The conditions that the relation between those rows meets.
  FrameConditions frame;
  /// The file states this many needs and keeps. The later ones follow from its frame conditions.
  std::size_t statedNeedCount = 0;
  std::size_t statedKeepCount = 0;
  /// A row with one of these connectives, as in []A, also values its double, [][]A.
  std::vector<Op> doubled;
  Extension extension;

  /// Whether a formula's tables and simple restrictions do not say all that a valuation must obey.
  [[nodiscard]] bool hasFurtherConditions() const {
    return !clauses.empty() || !alsoValued.empty() || isStatic || totalParts || !needs.empty();
  }
  /// Whether one row can break some of those conditions by itself.
  [[nodiscard]] bool hasConditionsOnARow() const {
    return !clauses.empty() || isStatic || totalParts;
  }
  [[nodiscard]] std::span<const SupportRule> statedNeeds() const {
    return std::span(needs).first(statedNeedCount);
  }
  [[nodiscard]] std::span<const SupportRule> statedKeeps() const {
    return std::span(keeps).first(statedKeepCount);
  }
  [[nodiscard]] ValueSet undesignated() const { return matrix.all - matrix.designated; }
};

}  // namespace paratab
