#pragma once

#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

/// Checks a section `Worlds`, as `prove` prints it, against the kernel. `first` has the values that
/// the countermodel above it gives. Rows that cannot be read go to the account.
Assessment reviewWorlds(Lexicon& lexicon, const Claims& first, const TextRows& rows,
                        Account& account);

}  // namespace paratab
