#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

constexpr std::size_t kMostWorldsToPrune = 128;

/// The model without each world that others can stand in for. It has only the arrows that the needs
/// and the frame conditions call for. It may not have more worlds than the limit above.
Worlds withoutSpareWorlds(const Logic& logic, const Formulas& formulas, const Worlds& worlds);

}  // namespace paratab
