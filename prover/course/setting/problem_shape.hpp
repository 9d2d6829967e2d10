// Problems as trees, which are easy to draw at random and to vary.
#pragma once

#include <random>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A formula as it is written, with numbers for its atoms. It is small, so functions may recurse.
struct FormulaShape {
  Op op = kAtom;
  std::size_t atom = 0;
  int exponent = 0;
  bool tower = false;
  std::vector<FormulaShape> parts{};
};

struct ProblemShape {
  std::vector<FormulaShape> formulas;  ///< The premises, and then the conclusions.
  std::size_t premiseCount = 0;

  /// Nothing for a list of signed formulas, or a problem that is too long to vary.
  static std::optional<ProblemShape> of(const Problem& problem);
  /// The atoms get the names in the order in which they first appear. Throws InputError if the
  /// logic lacks a connective.
  [[nodiscard]] Problem in(const Logic& logic, std::span<const std::string> names) const;

  [[nodiscard]] std::size_t symbolCount() const;
  [[nodiscard]] std::size_t atomCount() const;
  [[nodiscard]] std::vector<Op> connectives() const;
  /// The same for problems that differ only in their atoms' names and the order of the premises.
  [[nodiscard]] std::string fingerprint() const;
};

/// Random choices that are the same on every machine. The standard fixes what the engine gives, but
/// not what its distributions or `std::shuffle` make of that.
class Chance {
 public:
  explicit Chance(std::uint64_t seed) : engine_(seed) {}
  std::size_t below(std::size_t count) { return static_cast<std::size_t>(engine_() % count); }
  template <typename List>
  void shuffle(List& list) {
    for (std::size_t i = list.size(); i > 1; --i) std::swap(list[i - 1], list[below(i)]);
  }

 private:
  std::mt19937_64 engine_;
};

class ShapeMaker {
 public:
  /// A connective that is listed twice is drawn twice as often.
  ShapeMaker(const Logic& logic, std::vector<Op> connectives, Chance& chance)
      : logic_(&logic), connectives_(std::move(connectives)), chance_(&chance) {}

  ProblemShape random();
  /// The problem after a few small changes, each to one connective or atom.
  ProblemShape varied(ProblemShape shape);

 private:
  FormulaShape randomFormula(std::size_t depth, std::size_t atoms);
  void change(FormulaShape& formula, std::size_t atoms);

  const Logic* logic_;
  std::vector<Op> connectives_;
  Chance* chance_;
};

}  // namespace paratab
