// A value as a tuple of 0s and 1s, which the paper calls a snapshot.
#pragma once

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// How the values of a countermodel or a table are written.
enum class ValueForm : std::uint8_t {
  labels,
  snapshots,
  bivaluation,  ///< 1 or 0 for each formula, and for the further ones of its snapshot.
};

/// Throws InputError if the logic's file does not say enough for this form.
void requireValueForm(const Logic& logic, ValueForm form);

/// Whether each formula of the logic's snapshot holds when its letter has this value. It stops at
/// one that the value does not settle.
std::vector<bool> snapshotOf(const Logic& logic, Value value);

/// The formulas of a formula's snapshot, built if they are new.
std::vector<FormulaId> snapshotFormulas(const Logic& logic, Formulas& formulas, FormulaId id);

}  // namespace paratab
