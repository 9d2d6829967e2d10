#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "calculus/proof/rule_name.hpp"

namespace paratab {

/// A line's position in its tableau.
using LineId = std::uint32_t;
constexpr LineId kNoLine = std::numeric_limits<LineId>::max();

/// Formulas whose tables and restrictions bear out a step, each after its parts.
using Tables = std::vector<FormulaId>;

struct Justification {
  RuleName rule;
  std::vector<LineId> lines;
  /// Where the kernel is to look. It is read on a step's first line, and is no part of the proof.
  Tables tables{};

  bool operator==(const Justification& other) const {
    return rule == other.rule && lines == other.lines;
  }
};

struct Line {
  SignedFormula claim;
  LineId parent = kNoLine;
  std::size_t number = 0;  ///< What readers call it.
  std::size_t step = 0;    ///< Shared by the lines of one rule application; 0 on a starting line.
  Justification from;
  std::optional<Justification> closed;  ///< Only on a leaf.
  bool open = false;                    ///< Only on a leaf, whose branch is then complete.
};

/// The lines of a tree in reading order: each comes before its children, and a whole branch before
/// the next.
using Tableau = std::vector<Line>;

/// A closed tableau, which shows that its starting lines cannot all hold.
struct Lemma {
  LemmaNumber number = 0;
  Tableau tableau;
};

std::size_t linesIn(std::span<const Lemma> lemmas, const Tableau& main);

/// The lines at the top that belong to no step.
Claims startOf(const Tableau& tableau);

/// The children of each line of a tableau, from left to right.
class Children {
 public:
  explicit Children(const Tableau& tableau);
  std::span<const LineId> operator[](LineId line) const {
    return std::span(children_).subspan(starts_[line], starts_[line + 1] - starts_[line]);
  }

 private:
  std::vector<LineId> starts_;
  std::vector<LineId> children_;
};

/// Whether the lines are in reading order, and each claims something of a known formula.
bool isTree(const Tableau& tableau, const FormulaGraph& formulas);

}  // namespace paratab
