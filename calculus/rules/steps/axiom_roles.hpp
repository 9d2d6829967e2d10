#pragma once

#include "calculus/kernel/derivations.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A part that an axiom can play in a derivation, whatever a logic calls that axiom.
enum class AxiomRole : std::uint8_t {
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

/// The formula beside the role above, over atoms named A, B and C.
FormulaId instanceOf(AxiomRole role, Formulas& formulas);

/// A logic's axioms, and which of them plays each role.
class AxiomRoles : public AxiomShapes {
 public:
  explicit AxiomRoles(const Logic& logic);

  [[nodiscard]] std::optional<std::size_t> axiomFor(AxiomRole role) const {
    return players_[static_cast<std::size_t>(role)];
  }
  [[nodiscard]] bool has(AxiomRole role) const { return axiomFor(role).has_value(); }

 private:
  static constexpr auto kRoles = static_cast<std::size_t>(AxiomRole::doubleNegation) + 1;
  std::array<std::optional<std::size_t>, kRoles> players_;
};

}  // namespace paratab
