#pragma once

#include "prover/solver/worlds/definitions.hpp"
#include "prover/solver/worlds/sight.hpp"

namespace paratab {

/// Gives every formula a value at every world, so that the rows' literals hold and the worlds
/// support each other. Nothing if it finds no such values.
std::optional<Worlds> completed(const Definitions& definitions, const PartialModel& model);

/// Whether the logic has few enough values for its rows to be partial.
bool canComplete(const Logic& logic);

}  // namespace paratab
