// The rule by which a compact tableau uses an earlier one.
#pragma once

#include <map>

#include "calculus/proof/fault.hpp"

namespace paratab {

class Branch;

/// What a tableau has from the proof that it is part of.
struct ProofSoFar {
  /// A lemma may speak of any subformula of the problem, whichever lines it starts from.
  std::vector<bool> subformulas;
  std::map<LemmaNumber, Claims> statements{};  ///< The starting lines of the earlier lemmas.

  /// Before the first lemma.
  static ProofSoFar startingFrom(const Formulas& formulas, const Claims& start);
};

/// Why the lemma that `from` names does not give these branches, or close the branch if there are
/// none. The fault is on no line yet.
std::optional<Remark> faultOfLemmaUse(const Branch& branch, const Justification& from,
                                      const std::vector<Claims>& branches);

/// The lines of the branch that a use of this lemma needs, as far as the branch has them.
std::vector<LineId> linesForLemma(const Branch& branch, LemmaNumber lemma);

}  // namespace paratab
