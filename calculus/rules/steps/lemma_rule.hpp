// The compact rules that look beyond one frame: lemmas, necessitation and further conditions.
#pragma once

#include <map>

#include "calculus/proof/fault.hpp"

namespace paratab {

class Branch;

/// What a tableau has from the proof that it is part of.
struct ProofSoFar {
  /// A lemma may speak of any subformula of the problem, whichever lines it starts from. This is
  /// absent where a proof may need further formulas, so that any formula will do.
  std::optional<std::vector<bool>> subformulas;
  std::map<LemmaNumber, Claims> statements{};  ///< The starting lines of the earlier lemmas.

  /// The state of a proof before its first lemma.
  static ProofSoFar startingFrom(const RNmatrix& semantics, const Formulas& formulas,
                                 const Claims& start);
};

/// Why the lemma that `from` names does not give these branches, or close the branch if there are
/// none. The fault is on no line yet.
std::optional<Message> faultOfLemmaUse(const Branch& branch, const Justification& from,
                                       const std::vector<Claims>& branches);

/// The lines of the branch that give what a use of a lemma needs.
std::vector<LineId> linesForLemma(const Branch& branch, const RuleName& use);

/// Lines by which one of the logic's further conditions gives these branches, if `among` has such.
std::optional<std::vector<LineId>> linesBreakingACondition(const Branch& branch,
                                                           std::span<const LineId> among,
                                                           const std::vector<Claims>& branches);

}  // namespace paratab
