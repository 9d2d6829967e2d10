#pragma once

#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

/// Checks the worlds that `prove` prints against the kernel, with no arrow or value supplied.
/// `first` has the values of any row above them. Rows that cannot be read go to the account.
Assessment reviewWorlds(Lexicon& lexicon, const Claims& first, const TextRows& rows,
                        Account& account);

}  // namespace paratab
