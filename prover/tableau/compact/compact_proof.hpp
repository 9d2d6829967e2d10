#pragma once

#include "prover/solver/query.hpp"

namespace paratab {

/// A closed tableau, and whether it is known that none is smaller.
struct Proof {
  Tableau tableau;
  bool isSmallest = false;
  std::vector<Lemma> lemmas{};
};

/// How hard to look for a small proof.
enum class Effort : std::uint8_t {
  first,          ///< Take the first one.
  moderate,       ///< A fixed amount of work, so that the result does not depend on the machine.
  quickShortest,  ///< A short exhaustive search, for trying many problems.
  shortest,       ///< Until one is proved smallest, or time is up.
};

/// A draft has lines that will be pruned, so it may pass the limit somewhat.
constexpr std::size_t linesOfADraft(std::size_t maxLines) {
  return std::max(maxLines, (3 * std::min(maxLines, SIZE_MAX / 4)) + 1000);
}

/// Writes one of a solver's lemmas as a tree. Lemma i is cited, as Lemma i + 1, if `statements` has
/// starting lines for it. A use of any other is a cut, with the lemma's proof on the left. Only the
/// last lemma keeps starting lines that it does not need. Gives nothing if the draft passes
/// `mostLines`.
Tableau unfoldLemma(const Network& network, const Claims& start,
                    const std::vector<LearnedLemma>& lemmas, std::size_t top,
                    std::span<const Claims> statements, std::size_t mostLines);

/// The last lemma as a tree that cites none.
inline Tableau unfoldLemmas(const Network& network, const Claims& demands,
                            const std::vector<LearnedLemma>& lemmas, std::size_t mostLines) {
  return unfoldLemma(network, demands, lemmas, lemmas.size() - 1, {}, mostLines);
}

/// Writes a query's refutation as a compact tableau that starts from its demands. Throws
/// LimitReached if it would have more than `maxLines`.
Proof compactProof(const Query& refuted, Effort effort, std::size_t maxLines);

/// Looks for a compact tableau with fewer lines than `proof`, by steps of three kinds: the
/// strongest line that one constraint gives, the branching rule for a formula's labels, and a cut
/// on whether a subformula is designated or on whether it is inconsistent.
void shortenCompactProof(const Network& network, std::span<const SignedFormula> start, Proof& proof,
                         std::size_t effort);

}  // namespace paratab
