#pragma once

#include "prover/answers/derivation/typed_work.hpp"
#include "prover/answers/mending/mending.hpp"

namespace paratab {

/// Mends the slips of a derivation: what one retyped, added or dropped line puts right.
Assessment mendDerivation(TypedWork& work, SlipAllowance& slips);

}  // namespace paratab
