#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "calculus/check/checker.hpp"
#include "calculus/notation.hpp"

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

/// One rule application as it is written below the last line of a branch.
struct Step {
  Justification from;
  std::vector<std::vector<LineId>> branches;
};

/// What a rule set accepts.
class Calculus {
 public:
  Calculus() = default;
  Calculus(const Calculus&) = delete;
  Calculus(Calculus&&) = delete;
  Calculus& operator=(const Calculus&) = delete;
  Calculus& operator=(Calculus&&) = delete;
  virtual ~Calculus() = default;

  // The cited lines are known to be on the branch. An empty rule name agrees with any rule.
  [[nodiscard]] virtual std::optional<Fault> checkStep(const Step& step) const = 0;
  [[nodiscard]] virtual bool closes(const Justification& closure) const = 0;
  /// Lines of the branch that close it, if it has any.
  [[nodiscard]] virtual std::optional<Justification> findClosure() const = 0;
  /// A line that still calls for a rule, or kNoLine if the branch is complete.
  [[nodiscard]] virtual LineId findUnused() const = 0;
};

/// Whether typed lines below the branch may stand for one branch of a rule.
bool standsFor(const Branch& branch, const std::vector<LineId>& written,
               const std::vector<SignedFormula>& wanted);

std::unique_ptr<Calculus> tableRules(const Branch& branch, RuleSet rules, Steps steps);
std::unique_ptr<Calculus> compactRules(const Branch& branch);
std::unique_ptr<Calculus> calculusFor(const Branch& branch, RuleSet rules, Steps steps);

}  // namespace paratab
