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

/// What a tableau calls a world. The problem is about world 0.
using WorldId = std::uint16_t;
constexpr WorldId kNoWorld = UINT16_MAX;
/// The most worlds that a tableau may name on one branch.
constexpr std::size_t kMaxWorlds = 5000;

/// The claim that a formula has one of these values. Only a textbook tableau speaks of other worlds
/// than 0. It also has *arrows*: claims that one world sees another, which allow formula 0 any
/// value.
struct SignedFormula {
  ValueSet labels;
  FormulaId formula = kNoFormula;
  WorldId world = 0;
  WorldId seen = kNoWorld;  ///< Only in an arrow.

  static SignedFormula arrow(const RNmatrix& semantics, WorldId from, WorldId to) {
    return {semantics.matrix.all, 0, from, to};
  }
  [[nodiscard]] bool isArrow() const { return seen != kNoWorld; }
  [[nodiscard]] bool names(WorldId other) const { return world == other || seen == other; }
  [[nodiscard]] SignedFormula at(WorldId other) const { return {labels, formula, other}; }
  /// Whether both are about one formula at one world.
  [[nodiscard]] bool hasSubjectOf(const SignedFormula& other) const {
    return formula == other.formula && world == other.world && seen == other.seen;
  }

  bool operator==(const SignedFormula&) const = default;
  bool operator<(const SignedFormula& other) const {
    if (formula != other.formula) return formula < other.formula;
    return hasSubjectOf(other) || labels != other.labels
               ? labels < other.labels
               : std::pair(world, seen) < std::pair(other.world, other.seen);
  }
};
using Claims = std::vector<SignedFormula>;

/// The number of worlds up to the last that the claims name.
std::size_t countWorlds(const Claims& claims);

enum class RuleSet : std::uint8_t { basic, derived, compact, textbook };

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
