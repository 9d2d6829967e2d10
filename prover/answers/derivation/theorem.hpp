#pragma once

#include <map>

#include "calculus/kernel/kernel.hpp"
#include "calculus/proof/derivation.hpp"

namespace paratab {

/// A derivation that later ones may cite, with any formulas in the place of its atoms. One with
/// premises is a derived rule.
struct Theorem {
  std::string name;  ///< It may be empty.
  std::shared_ptr<const Checked<Derivation>> derivation;

  /// Whether the two are one problem but for the names of their atoms.
  [[nodiscard]] bool saysTheSameAs(const Theorem& other) const;

  /// From each atom of the theorem to a formula of the answer.
  using Substitution = std::map<FormulaId, FormulaId>;

  /// One way to use it: the conclusion of an instance, after modus ponens with the last of `from`.
  struct Use {
    Substitution atoms;
    std::vector<FormulaId> from;  ///< The instance's premises, and then its antecedents.
  };
  /// The ways to reach the formula from some of the `lines`.
  [[nodiscard]] std::vector<Use> usesFor(const Formulas& formulas, FormulaId formula,
                                         const std::vector<FormulaId>& lines) const;

  /// Writes the instance's own lines out below `derivation`, so that the checker needs no theorem.
  /// `cited` has the place of each line that it is used on. The last line is then the result.
  void writeOut(const Use& use, const std::vector<LineId>& cited, Formulas& formulas,
                Derivation& lines) const;
};

}  // namespace paratab
