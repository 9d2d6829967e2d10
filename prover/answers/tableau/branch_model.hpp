// What an open branch with worlds shows: a model, or that it could have been closed.
#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A model of a complete branch, in which each world that it names is the one of that number. It is
/// read off the branch, or else searched for. If this gives nothing, there may still be one.
std::optional<Worlds> modelOfBranch(const Logic& logic, const Formulas& formulas,
                                    const Claims& lines);

/// Whether a short search closes the branch, which then surely has no model.
bool canBeClosed(const Logic& logic, const Formulas& formulas, const Claims& lines);

}  // namespace paratab
