#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/limits.hpp"

namespace paratab {

using FormulaId = std::uint32_t;
constexpr FormulaId kNoFormula = std::numeric_limits<FormulaId>::max();

/// A connective: its position in the logic's signature. The standard ones come first.
using Op = std::uint8_t;
constexpr Op kAtom = 0;
constexpr Op kNot = 1;
constexpr Op kCirc = 2;
constexpr Op kAnd = 3;
constexpr Op kOr = 4;
constexpr Op kImp = 5;
constexpr Op kIff = 6;
constexpr Op kStrongNot = 7;

constexpr std::size_t kMaxArity = 3;
using Arguments = std::array<FormulaId, kMaxArity>;

/// An exponent in ASCII: `^2`, or `^(2)` for a tower.
std::string exponentText(int exponent, bool tower);

/// The formulas of one problem. Each is stored once, after its parts, and never normalised.
class Formulas {
 public:
  /// A formula seen as `base` with an exponent.
  struct Exponential {
    FormulaId base;
    int exponent;
  };

  // Building. These throw InputError past the limit on formulas.
  /// Lowers that limit, for text from someone else.
  void allowOnly(std::size_t more) { limit_ = std::min(limit_, nodes_.size() + more); }
  FormulaId atom(std::string_view name);
  FormulaId make(Op op, std::span<const FormulaId> arguments);
  FormulaId make(Op op, FormulaId only) { return make(op, std::array{only}); }
  FormulaId make(Op op, FormulaId left, FormulaId right) {
    return make(op, std::array{left, right});
  }
  /// The paper's A^k: A^0 is A, and A^(k+1) is ~(A^k & ~A^k).
  FormulaId power(FormulaId base, int exponent);
  /// The paper's A^(k), which is A^1 & ... & A^k.
  FormulaId tower(FormulaId base, int exponent);
  /// Builds all the formulas of another arena, and gives the id that each has here.
  std::vector<FormulaId> adopt(const Formulas& other);

  // Looking up. These give kNoFormula for a formula that was never built.
  [[nodiscard]] FormulaId findAtom(std::string_view name) const;
  [[nodiscard]] FormulaId find(Op op, std::span<const FormulaId> arguments) const;

  // Taking apart.
  [[nodiscard]] FormulaId size() const { return static_cast<FormulaId>(nodes_.size()); }
  [[nodiscard]] Op op(FormulaId id) const { return nodes_[id].op; }
  [[nodiscard]] std::span<const FormulaId> arguments(FormulaId id) const {
    return {nodes_[id].arguments.data(), nodes_[id].arity};
  }
  [[nodiscard]] FormulaId argument(FormulaId id, std::size_t index) const {
    return nodes_[id].arguments[index];
  }
  [[nodiscard]] const std::string& name(FormulaId atom) const { return names_[argument(atom, 0)]; }

  // The consistency patterns.
  /// A, if the formula is exactly A & ~A; otherwise kNoFormula.
  [[nodiscard]] FormulaId contradicted(FormulaId id) const;
  /// The formula as A^k with k as large as it can be; k is 0 if it is no power.
  [[nodiscard]] Exponential asPower(FormulaId id) const {
    return op(id) == kNot && nodes_[id].folded.exponent > 0 ? nodes_[id].folded
                                                            : Exponential{id, 0};
  }
  /// The formula as A^(k) with k at least 2; k is 0 if it is not one.
  [[nodiscard]] Exponential asTower(FormulaId id) const {
    return op(id) == kAnd && nodes_[id].folded.exponent > 0 ? nodes_[id].folded
                                                            : Exponential{id, 0};
  }
  /// A, for a formula that is A^1.
  [[nodiscard]] FormulaId lowered(FormulaId id) const { return argument(argument(id, 0), 0); }

  /// Marks the subformulas of `roots`, the roots included.
  [[nodiscard]] std::vector<bool> subformulas(std::span<const FormulaId> roots) const;

 private:
  struct Node {
    Op op;
    std::uint8_t arity;
    Arguments arguments;  ///< An atom keeps the index of its name here.
    Exponential folded;
  };

  [[nodiscard]] std::size_t slotOf(Op op, std::span<const FormulaId> arguments,
                                   std::string_view name) const;
  [[nodiscard]] Exponential fold(const Node& node) const;
  void reserveOneMore();

  std::size_t limit_ = kMaxFormulas;
  std::vector<Node> nodes_;
  std::vector<std::string> names_;
  std::vector<FormulaId> slots_;  ///< Open-addressed index of `nodes_`.
};

}  // namespace paratab
