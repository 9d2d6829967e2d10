#pragma once

#include <functional>
#include <map>

#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "prover/answers/tableau/steps/standard.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

/// The best way found to read the lines below one line.
struct BestStep {
  Step step;
  std::size_t faults = 0;  ///< The number of faults in this step and in all below it.
  int likeness = 0;        ///< How much a wrong step looks like its rule.
};

/// Groups the lines into steps and fills in the justifications that were left out. Where no
/// reading is right, it gives the likeliest, which the rule check then rejects with its reason.
/// It takes polynomial time, since a branch's lines do not depend on how they are justified.
///
/// It works from the leaves up: for each line it finds the best step that could start right below
/// it, given the best readings further down. The rule check says which steps are right.
class StepFinder {
 public:
  using Lines = std::vector<LineId>;
  StepFinder(const Logic& logic, const Formulas& formulas, const Standard& standard,
             const RuleBook& book, const TypedTableau& written);
  Tableau run();

 private:
  /// Marks as many leading lines as the problem starts with, and every other line as a step.
  static Tableau withStart(const Logic& logic, const Formulas& formulas,
                           const TypedTableau& written, const Standard& standard);

  /// A number means the nearest line above that has it: some people number each branch anew.
  [[nodiscard]] Lines resolve(const std::vector<std::size_t>& numbers);
  Justification justificationOf(const TypedJustification& given);
  void read(LineId id);
  void readClosure(LineId id);

  /// Whether what was typed beside a line agrees with a step's justification.
  [[nodiscard]] bool agrees(LineId id, const Justification& from) const;

  /// The lines from `first` down that may belong to one step: those that `fits`, before any split.
  [[nodiscard]] Lines runFrom(LineId first,
                              const std::function<bool(const SignedFormula&)>& fits) const;
  [[nodiscard]] std::size_t faultsAfter(const Lines& lines) const;

  /// Keeps the step if it is better than the best so far. Says whether the rule check accepts it.
  bool offer(const Step& step, int likeness);

  /// How many lines of a branch are one of the rule's branches, with each choice that could do.
  [[nodiscard]] std::vector<Lines> prefixesFor(LineId first, const RuleInstance& rule,
                                               const Justification& from, int& likeness) const;

  /// The step with each branch as long as it must be for all the rule's branches to have one.
  [[nodiscard]] Step matched(Step step, const RuleInstance& rule,
                             const std::vector<std::vector<Lines>>& choices) const;
  void tryRule(LineId parent, const RuleInstance& rule, const Justification& from);
  [[nodiscard]] bool isUsed(const RuleInstance& rule) const;
  void readTableStep(LineId parent, const Justification& from);

  /// The sets of formulas that one table, pattern or restriction relates, with `formula` in each.
  [[nodiscard]] std::vector<std::vector<FormulaId>> framesAround(FormulaId formula) const;
  void tryCompact(LineId parent, const Justification& from, const std::vector<FormulaId>& frame,
                  int likeness);
  void tryAsJustified(LineId parent, const Justification& from);
  void readCompactStep(LineId parent, const Justification& from);
  void readShortcut(LineId parent, const Justification& from);
  /// Offers each textbook rule whose branches are written out whole, and any arrow that it follows.
  void readTextbookRow(LineId parent, const Justification& from);
  void readStepWithWorlds(LineId parent, const Justification& from);
  Tableau assemble();

  const Standard* standard_;
  const TypedTableau* written_;
  Tableau lines_;
  Children children_;
  Branch branch_;
  std::unique_ptr<Calculus> calculus_;
  const RuleBook* book_;
  std::vector<BestStep> readings_;
  BestStep best_;
  bool isBestRight_ = false;
  std::map<std::size_t, Lines> numbered_;  ///< The lines of the branch, by number.
  std::map<std::size_t, LineId> anywhere_;
};

}  // namespace paratab
