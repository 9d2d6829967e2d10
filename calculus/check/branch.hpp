#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "calculus/notation.hpp"
#include "calculus/tableau.hpp"

namespace paratab {

/// The lines from the root of a tableau to one line, and the words to speak of them.
class Branch {
 public:
  Branch(const Logic& logic, const Problem& problem, const Tableau& tableau);

  /// Makes `line` the last line. Its parent must be on the branch.
  void moveTo(LineId line);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Formulas& formulas() const { return *formulas_; }
  [[nodiscard]] const Line& operator[](LineId line) const { return (*tableau_)[line]; }
  [[nodiscard]] const std::vector<LineId>& lines() const { return lines_; }
  [[nodiscard]] bool has(LineId line) const { return line < present_.size() && present_[line]; }
  [[nodiscard]] bool has(const SignedFormula& claim) const;
  /// The last line about a formula, and the one before a given line; kNoLine if there is none.
  [[nodiscard]] LineId lastAbout(FormulaId formula) const { return lastAbout_[formula]; }
  [[nodiscard]] LineId previousAbout(LineId line) const { return previousAbout_[line]; }
  /// The values that all the lines about a formula allow.
  [[nodiscard]] ValueSet valuesOf(FormulaId formula) const;
  [[nodiscard]] Claims claimsOf(std::span<const LineId> lines) const;
  [[nodiscard]] bool isSubformula(FormulaId formula) const { return subformulas_[formula]; }

  [[nodiscard]] std::string quote(FormulaId formula) const;
  [[nodiscard]] std::string quote(const SignedFormula& claim) const;
  [[nodiscard]] std::string quote(std::span<const SignedFormula> claims) const;
  /// Such as `T(p) (line 3) and F(q) (line 4)`.
  [[nodiscard]] std::string quoteLines(std::span<const LineId> cited) const;

 private:
  const Logic* logic_;
  const Formulas* formulas_;
  const Tableau* tableau_;
  std::vector<bool> subformulas_;
  std::vector<LineId> lines_;
  std::vector<bool> present_;
  std::vector<LineId> lastAbout_;
  std::vector<LineId> previousAbout_;
  mutable std::unique_ptr<Notation> notation_;  ///< Only a fault needs it.
};

}  // namespace paratab
