#pragma once

#include "calculus/kernel/relation.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/rules/steps/lemma_rule.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Lines on one branch of a tableau, indexed by their formulas. The tableau may grow meanwhile.
class Branch {
 public:
  Branch(const Logic& logic, const Formulas& formulas, const Tableau& tableau,
         const ProofSoFar* proof = nullptr);

  void push(LineId line);
  /// Takes lines off until `last` is the last one, or all of them for kNoLine.
  void popTo(LineId last);
  /// Makes `line` the last line. Its parent must be on the branch.
  void moveTo(LineId line);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Formulas& formulas() const { return *formulas_; }
  [[nodiscard]] const Line& operator[](LineId line) const { return (*tableau_)[line]; }
  [[nodiscard]] const std::vector<LineId>& lines() const { return lines_; }
  [[nodiscard]] bool has(LineId line) const { return line < present_.size() && present_[line]; }
  [[nodiscard]] bool has(const SignedFormula& claim) const;
  [[nodiscard]] const std::vector<LineId>& arrows() const { return arrows_; }
  /// The arrows, with those that the frame conditions force.
  [[nodiscard]] Relation relation() const;
  [[nodiscard]] bool names(WorldId world) const;
  /// The last line about a formula at any world, and the one before a given line; kNoLine if there
  /// is none.
  [[nodiscard]] LineId lastAbout(FormulaId formula) const { return lastAbout_[formula]; }
  [[nodiscard]] LineId previousAbout(LineId line) const { return previousAbout_[line]; }
  /// All the lines about a formula, from the top down.
  [[nodiscard]] std::vector<LineId> linesAbout(FormulaId formula) const;
  /// The values that all the lines about a formula allow.
  [[nodiscard]] ValueSet valuesOf(FormulaId formula) const;
  [[nodiscard]] Claims claimsOf(std::span<const LineId> lines) const;
  /// Whether it is a subformula of the main tableau's starting lines, or need not be one.
  [[nodiscard]] bool isSubformula(FormulaId formula) const {
    const auto& marked = proof_ == nullptr ? subformulas_ : proof_->subformulas;
    return !marked || (formula < marked->size() && (*marked)[formula]);
  }
  /// Null unless an earlier lemma has this number.
  [[nodiscard]] const Claims* statementOf(LemmaNumber lemma) const;

 private:
  const Logic* logic_;
  const Formulas* formulas_;
  const Tableau* tableau_;
  const ProofSoFar* proof_;  ///< Null if the tableau is the whole proof.
  std::optional<std::vector<bool>> subformulas_;
  std::vector<LineId> lines_;
  std::vector<LineId> arrows_;
  std::vector<bool> present_;
  std::vector<LineId> lastAbout_;
  std::vector<LineId> previousAbout_;
};

}  // namespace paratab
