#pragma once

#include "prover/answers/derivation/theorem.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

/// Reviews a text as a derivation. `asked` is as for `reviewText`. Throws InputError.
Review reviewDerivation(const Logic& logic, const Problem* asked, const TextRecord& record,
                        bool isPure, const std::vector<Theorem>& theorems = {});
Review reviewStoredDerivation(StoredResult stored, const Problem* asked, bool isPure);

/// How sure it is that a text is a derivation and not a tableau.
enum class Likeness : std::uint8_t { none, possible, certain };
Likeness likenessToDerivation(const Logic& logic, const Problem* asked, const TextRecord& record);

/// A line that an unfinished derivation could go on with.
std::string hintForDerivation(const Review& review);

}  // namespace paratab
