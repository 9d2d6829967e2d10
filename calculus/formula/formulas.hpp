#pragma once

#include "calculus/formula/formula_graph.hpp"
#include "calculus/formula/writings.hpp"

namespace paratab {

/// An exponent in ASCII: `^2`, or `^(2)` for a tower.
std::string exponentText(int exponent, bool tower);

/// The formulas of one problem, which also know in constant time which of them are powers.
class Formulas : public FormulaGraph {
 public:
  /// A formula seen as `base` with an exponent.
  struct Exponential {
    FormulaId base;
    int exponent;
  };

  // Building. These throw InputError past the limit on formulas.
  FormulaId atom(std::string_view name) { return withFolding(internAtom(name)); }
  FormulaId make(Op op, std::span<const FormulaId> arguments) {
    return withFolding(intern(op, arguments));
  }
  FormulaId make(Op op, FormulaId only) { return make(op, std::array{only}); }
  FormulaId make(Op op, FormulaId left, FormulaId right) {
    return make(op, std::array{left, right});
  }
  /// The paper's A^k: A^0 is A, and A^(k+1) is ~(A^k & ~A^k).
  FormulaId power(FormulaId base, int exponent);
  /// The paper's A^(k), which is A^1 & ... & A^k. It is called a tower here.
  FormulaId tower(FormulaId base, int exponent);
  /// Builds the formulas of another problem, and gives the id that each has here. If any are
  /// `chosen`, as by `subformulas`, it builds only those.
  std::vector<FormulaId> adopt(const Formulas& other, const std::vector<bool>& chosen = {});

  /// A, if the formula is exactly A & ~A; otherwise kNoFormula.
  [[nodiscard]] FormulaId contradicted(FormulaId id) const;
  /// The formula as A^k with k as large as it can be; k is 0 if it is no power.
  [[nodiscard]] Exponential asPower(FormulaId id) const {
    return op(id) == kNot && folded_[id].exponent > 0 ? folded_[id] : Exponential{id, 0};
  }
  /// The formula as A^(k) with k at least 2; k is 0 if it is not one.
  [[nodiscard]] Exponential asTower(FormulaId id) const {
    return op(id) == kAnd && folded_[id].exponent > 0 ? folded_[id] : Exponential{id, 0};
  }
  /// A, for a formula that is A^1.
  [[nodiscard]] FormulaId lowered(FormulaId id) const { return argument(argument(id, 0), 0); }

  /// Marks the subformulas of `roots`, the roots included.
  [[nodiscard]] std::vector<bool> subformulas(std::span<const FormulaId> roots) const;

  WritingId recordWriting(FormulaId id, const Writing& writing) {
    return writings_.record(*this, id, writing);
  }
  [[nodiscard]] const Writings& writings() const { return writings_; }

 private:
  FormulaId withFolding(FormulaId id) {
    if (id == folded_.size()) folded_.push_back(fold(id));
    return id;
  }
  /// The formula as a power or a tower, from what is known of its parts.
  [[nodiscard]] Exponential fold(FormulaId id) const;

  std::vector<Exponential> folded_;
  Writings writings_;
};

}  // namespace paratab
