// Derivations from the axioms of a Hilbert calculus. The logic's tables play no part here.
#pragma once

#include "calculus/proof/derivation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/semantics/axiom.hpp"

namespace paratab {

/// A logic's axioms written out in full, with atoms for their letters.
class AxiomShapes {
 public:
  explicit AxiomShapes(const std::vector<Axiom>& axioms);

  /// Whether `A1 -> ... -> Ak -> conclusion`, for these antecedents, is an instance of the axiom.
  [[nodiscard]] bool gives(std::size_t axiom, const FormulaGraph& formulas,
                           std::span<const FormulaId> antecedents, FormulaId conclusion) const;
  /// The position of the first axiom of which the formula is an instance.
  [[nodiscard]] std::optional<std::size_t> firstGiving(const FormulaGraph& formulas,
                                                       FormulaId instance) const;

  /// Whether the deduction theorem holds. Since modus ponens is the only rule, it does if the
  /// axioms give A -> (B -> A) and (A -> (B -> C)) -> ((A -> B) -> (A -> C)).
  [[nodiscard]] bool allowsDeduction() const { return allowsDeduction_; }
  /// Whether the axioms also give (A -> C) -> ((B -> C) -> (A | B -> C)).
  [[nodiscard]] bool allowsCases() const { return allowsCases_; }

 private:
  std::vector<Formulas> shapes_;
  std::vector<FormulaId> wholes_;  ///< Which formula of each shape is the axiom itself.
  bool allowsDeduction_ = false;
  bool allowsCases_ = false;
};

/// Verifies that each line follows from earlier ones by its rule, and that the last line is the
/// problem's one conclusion and rests on no hypothesis. With `isPure`, each line must also be pure.
std::optional<Fault> checkDerivation(const AxiomShapes& axioms, const Problem& problem,
                                     const Derivation& derivation, bool isPure);

}  // namespace paratab
