#pragma once

#include <optional>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "prover/solver/trail.hpp"

namespace paratab {

/// A compact tableau that is being written, one branch at a time. It finds the lines to cite and
/// the closures, and in the end keeps only what those use.
class CompactDraft {
 public:
  CompactDraft(const Network& network, std::span<const SignedFormula> start);

  [[nodiscard]] const Trail& trail() const { return trail_; }
  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  [[nodiscard]] bool isClosed() const { return lines_[branch_.back()].closed.has_value(); }

  /// Writes what the constraint says about the formula at `place`, citing just enough for `goal`.
  void infer(ConstraintId id, std::size_t place, const ValueSet& goal);

  /// Closes the branch on the word of a lemma. The kernel rejects that unless the claims do clash.
  void closeOn(const Claims& claims);

  /// Uses a rule by which these claims cannot all hold, of which the branch must give all but one
  /// at most.
  void use(RuleName rule, const Claims& statement);

  /// A step with several branches, which are entered in turn.
  struct Split {
    EventId depth;
    std::size_t step;
    Justification from;
    ConstraintId constraint;
  };
  Split cut();
  /// The rule for the table's whole formula, on the values that the branch leaves it.
  Split branchingRule(ConstraintId table);
  void enter(const Split& split, std::span<const SignedFormula> claims);

  enum class Start : std::uint8_t { whole, asNeeded };
  /// The tableau without its unused lines. Every branch must be closed.
  Tableau finish(Start start = Start::whole);

 private:
  struct Consequence {
    SignedFormula claim;
    std::vector<LineId> cited;
  };
  [[nodiscard]] Consequence derive(const Constraint& constraint, std::size_t place,
                                   const ValueSet& goal) const;
  void write(const SignedFormula& claim, std::size_t step, const Justification& from,
             ConstraintId by);
  void cite(const SignedFormula& claim, std::vector<LineId>& cited) const;
  [[nodiscard]] RuleName ruleName(const Constraint& constraint,
                                  const std::vector<LineId>& cited) const;

  void prune(Start start);
  void foldCuts();
  bool foldCut(LineId side, const std::vector<LineId>& users, LineId cut, ConstraintId& by,
               std::vector<LineId>& cited) const;
  void joinSteps();

  const Network* network_;
  Trail trail_;
  std::vector<LineId> branch_;  ///< The line of each event.
  Tableau lines_;
  std::vector<ConstraintId> constraints_;  ///< The constraint behind each line.
  std::vector<bool> kept_;
  std::size_t steps_ = 0;
};

/// The rule by which `values` are impossible for a formula, whatever its parts are, if they are.
std::optional<RuleName> impossibleBy(const Network& network, const SignedFormula& claim);

}  // namespace paratab
