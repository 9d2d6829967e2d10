#pragma once

#include "prover/tableau/compact/compact_proof.hpp"

namespace paratab {

/// Whether what is used twice becomes a lemma. What necessitation rests on always does.
enum class Sharing : std::uint8_t { none, all };

/// Writes a solver's lemmas as closed tableaux, and its last one as the main tableau. A lemma that
/// would be used once, or is shorter than its statement, is written out where it is used. The
/// tableau is empty if the proof would have more than `maxLines`.
Proof lemmaProof(const Network& network, const Claims& demands,
                 const std::vector<LearnedLemma>& lemmas, std::size_t maxLines,
                 Sharing sharing = Sharing::all);

}  // namespace paratab
