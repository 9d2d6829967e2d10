// Kripke models with a given number of worlds.
#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A model with `count` worlds in which these lines hold, each at the world that it names. It has
/// as few further arrows, and then as few atoms that hold, as the search finds. Nothing if there is
/// none, or if a short search finds none.
std::optional<Worlds> findModelWith(const Logic& logic, const Formulas& formulas, std::size_t count,
                                    const Claims& lines);

/// A model whose first world meets the demands as that of `worlds` does, with fewer worlds if a
/// short search finds one.
Worlds withFewWorlds(const Logic& logic, const Formulas& formulas, const Claims& demands,
                     Worlds worlds);

}  // namespace paratab
