// The trees that the cells of an answer may form. People show branches by indentation, bullets,
// headings, columns, letters in the line numbers, or not at all, and the text alone does not always
// tell which. So each reading that is plausible is offered, and the rules choose among them.
#pragma once

#include <functional>
#include <span>

#include "prover/answers/tableau/cells.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

/// Counts what is wrong with a tableau, or with its beginning.
using FaultCount = std::function<std::size_t(const TypedTableau&)>;

/// Whether markers and indentation show every branch, so that no other reading need be tried.
bool isPlainlyIndented(std::span<const Cell> cells);

/// The tree that bullets and indentation show. Nothing if they show none.
std::optional<TypedTableau> indentedLayout(std::span<const Cell> cells);

/// The tree with the fewest faults, and of those the one that follows the page most closely.
/// Nothing if the cells have no line.
std::optional<TypedTableau> bestLayout(std::span<const Cell> cells, const FaultCount& faultsOf);

}  // namespace paratab
