#pragma once

#include "calculus/syntax/proofs/text_tableau.hpp"
#include "prover/review/judging/mistake.hpp"

namespace paratab {

/// Checks a section `Worlds`, as `prove` prints it, against the kernel. `first` has the values that
/// the countermodel above it gives. Rows that cannot be read go to `errors`.
Assessment reviewWorlds(const Logic& logic, Problem& problem, RowReader& reader,
                        const Claims& first, const std::vector<TextRow>& rows,
                        std::vector<InputError>& errors);

}  // namespace paratab
