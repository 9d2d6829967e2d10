#pragma once

#include <optional>

#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The axioms that have a part to play, whatever a logic calls them.
enum class Law : std::uint8_t {
  weakening,       ///< A -> (B -> A)
  distribution,    ///< (A -> (B -> C)) -> ((A -> B) -> (A -> C))
  conjoining,      ///< A -> (B -> A & B)
  leftConjunct,    ///< A & B -> A
  rightConjunct,   ///< A & B -> B
  leftDisjunct,    ///< A -> A | B
  rightDisjunct,   ///< B -> A | B
  cases,           ///< (A -> C) -> ((B -> C) -> (A | B -> C))
  excludedMiddle,  ///< A | ~A
  doubleNegation,  ///< ~~A -> A
};

/// The law over atoms named A, B and C.
FormulaId instanceOf(Law law, Formulas& formulas);

/// A logic's axioms written out in full, with atoms for their letters.
class AxiomShapes {
 public:
  explicit AxiomShapes(const Logic& logic);

  /// Whether `A1 -> ... -> Ak -> conclusion`, for these antecedents, is an instance of the axiom.
  [[nodiscard]] bool gives(std::size_t axiom, const FormulaGraph& formulas,
                           std::span<const FormulaId> antecedents, FormulaId conclusion) const;

  [[nodiscard]] std::optional<std::size_t> axiomFor(Law law) const {
    return laws_[static_cast<std::size_t>(law)];
  }
  [[nodiscard]] bool has(Law law) const { return axiomFor(law).has_value(); }
  /// With these two and no rule but modus ponens, the deduction theorem holds.
  [[nodiscard]] bool allowsDeduction() const {
    return has(Law::weakening) && has(Law::distribution);
  }
  [[nodiscard]] bool allowsCases() const { return allowsDeduction() && has(Law::cases); }

 private:
  std::vector<Formulas> shapes_;
  std::vector<FormulaId> wholes_;
  std::array<std::optional<std::size_t>, static_cast<std::size_t>(Law::doubleNegation) + 1> laws_;
};

}  // namespace paratab
