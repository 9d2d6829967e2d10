#pragma once

#include <string_view>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Reads a whole file of propositional `fof`, `cnf` and `tff` formulas as one problem. The
/// conjectures, joined by &, are its conclusion. Throws InputError with an offset into `text`.
Problem parseTptp(const Logic& logic, std::string_view text);

/// Whether the text starts, after comments, as a TPTP file does.
bool looksLikeTptp(std::string_view text);
/// Whether the start of a file has too little after its comments to tell.
bool mayBecomeTptp(std::string_view start);

}  // namespace paratab
