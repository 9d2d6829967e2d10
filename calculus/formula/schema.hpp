#pragma once

#include <array>
#include <optional>
#include <vector>

#include "calculus/formula/formulas.hpp"

namespace paratab {

constexpr std::size_t kMaxSchemaVariables = 4;

/// What the letters of a schema stand for: formulas for A and B, numbers for i and k.
struct Binding {
  std::array<FormulaId, kMaxSchemaVariables> formulas{kNoFormula, kNoFormula, kNoFormula,
                                                      kNoFormula};
  std::array<std::optional<int>, kMaxSchemaVariables> indices;

  /// Binds each formula letter to an atom of its own.
  static Binding toAtoms(Formulas& formulas);
};

/// A sum such as `j - 2` or `s + u`. The logic's n is already part of the constant.
struct IndexSum {
  int constant = 0;
  std::array<int, kMaxSchemaVariables> factors{};

  [[nodiscard]] bool isConstant() const { return *this == IndexSum{constant, {}}; }
  /// The sum's value, if all its letters are bound.
  [[nodiscard]] std::optional<int> evaluate(const Binding& binding) const;
  /// Makes the sum equal `value`, binding its one free letter if it has one. No letter stands
  /// for a negative number.
  bool solve(int value, Binding& binding) const;
  bool operator==(const IndexSum&) const = default;
};

/// A formula with letters in it, such as `A^k & ~A^k`. Schemas come from logic files, whose
/// reader bounds their size, so their functions may recurse.
struct Schema {
  enum class Kind : std::uint8_t { variable, connective, power, tower };

  Kind kind = Kind::variable;
  std::size_t variable = 0;
  Op op = kAtom;
  IndexSum exponent;
  std::vector<Schema> parts;

  /// The connective over the first letters, such as `A & B`.
  static Schema overLetters(Op op, std::size_t arity);
  /// Whether it is one connective over distinct letters, such as `A & B`.
  [[nodiscard]] bool isOneConnective() const;
  bool operator==(const Schema&) const = default;
  [[nodiscard]] bool hasIndexLetter() const;
  /// A bit for each formula letter in it.
  [[nodiscard]] unsigned letters() const;

  /// Every extension of `given` under which the schema is the formula.
  [[nodiscard]] std::vector<Binding> match(const Formulas& formulas, FormulaId id,
                                           const Binding& given = {}) const;
  /// A quick necessary condition for a match.
  [[nodiscard]] bool mayMatch(const Formulas& formulas, FormulaId id) const;
  /// The instance under a full binding, built if it is new.
  FormulaId build(Formulas& formulas, const Binding& binding) const;
  /// The instance under a full binding, or kNoFormula if it was never built.
  [[nodiscard]] FormulaId find(const Formulas& formulas, const Binding& binding) const;
  /// Appends the formulas of that instance that lie above its letters, parts first.
  void listCompounds(const Formulas& formulas, const Binding& binding,
                     std::vector<FormulaId>& compounds) const;
};

}  // namespace paratab
