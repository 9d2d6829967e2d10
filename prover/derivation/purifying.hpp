#pragma once

#include "prover/derivation/proof_terms.hpp"

namespace paratab {

/// A derivation in boxes as one with only premises, axioms and modus ponens. Throws LimitReached.
Derivation purified(HilbertSetting& setting, const Derivation& derivation, std::size_t mostLines);

}  // namespace paratab
