#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/formula/formulas.hpp"
#include "calculus/semantics/rnmatrix.hpp"
#include "calculus/support/message.hpp"

namespace paratab {

/// The claim that a formula has one of these values.
struct SignedFormula {
  ValueSet labels;
  FormulaId formula = kNoFormula;

  bool operator==(const SignedFormula&) const = default;
  bool operator<(const SignedFormula& other) const {
    return formula != other.formula ? formula < other.formula : labels < other.labels;
  }
};
using Claims = std::vector<SignedFormula>;

enum class RuleSet : std::uint8_t { basic, derived, compact };

/// A sequent, which asks for validity, or a list of formulas, which asks for satisfiability.
struct Problem {
  std::string name;
  Formulas formulas;
  std::vector<FormulaId> premises;
  /// The sequent is valid if one of these is designated whenever all the premises are.
  std::vector<FormulaId> conclusions;
  Claims signedFormulas;  ///< In place of premises and conclusions.
  /// How the formula of each demand was typed; empty if the problem was not.
  std::vector<WritingId> writings;
  std::vector<Message> notes;  ///< Where the way that it was read may surprise.
  bool usesParameter = false;  ///< Another n would have made other formulas of the same text.
  /// It was typed with `⊬`. The verdict is still about the sequent with `⊢`, so the claim as typed
  /// holds just if there is a countermodel.
  bool isDenied = false;
  /// It comes from a stored text that may mean another problem. The notes say why.
  bool isInDoubt = false;

  void note(const Message& remark) {
    if (std::find(notes.begin(), notes.end(), remark) == notes.end()) notes.push_back(remark);
  }
  [[nodiscard]] bool asksValidity() const { return !conclusions.empty(); }
  /// The formulas that it is about.
  [[nodiscard]] std::vector<FormulaId> stated() const {
    std::vector<FormulaId> all = premises;
    all.insert(all.end(), conclusions.begin(), conclusions.end());
    for (const SignedFormula& claim : all.empty() ? signedFormulas : Claims()) {
      all.push_back(claim.formula);
    }
    return all;
  }
  /// What a countermodel, or a satisfying valuation, must make true.
  [[nodiscard]] Claims demands(const RNmatrix& semantics) const {
    Claims all = signedFormulas;
    for (const FormulaId premise : premises) all.push_back({semantics.matrix.designated, premise});
    for (const FormulaId id : conclusions) all.push_back({semantics.undesignated(), id});
    return all;
  }
};

/// Builds the formulas that the logic values beside a problem's subformulas.
void addFurtherFormulas(const RNmatrix& semantics, Problem& problem);

using SharedProblem = std::shared_ptr<const Problem>;

}  // namespace paratab
