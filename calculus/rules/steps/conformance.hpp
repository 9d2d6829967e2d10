// Whether a tableau keeps to a calculus: T1, Tn or the compact rules. No verdict rests on this
// check. A fault in it could reject a right proof or pass a misnamed step, but the kernel would
// still reject an unsound one.
#pragma once

#include <functional>
#include "calculus/kernel/kernel.hpp"
#include "calculus/rules/steps/lemma_rule.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// How much of each step must be written out.
enum class Steps : std::uint8_t {
  whole,
  /// As people write: a line already on the branch may be left out or repeated, a closure cuts a
  /// step short, a line that all branches share may stand above the fork, and `D(A)` may stand for
  /// its branches until it is split.
  abridged,
};

/// Finds every fault against the calculus: in the start, each step, each closure and each open
/// branch, or that the tableau is unfinished. The problem's start must have been prepared. Each
/// step that is a rule gets the `tables` that the kernel needs.
std::vector<Fault> checkRules(const Logic& logic, const Problem& problem, RuleSet rules,
                              Tableau& tableau, Steps steps);
/// Finds those faults in a result's lemmas and its main tableau.
std::vector<Fault> checkRules(const Logic& logic, const Problem& problem, RuleSet rules,
                              Result& result, Steps steps);

class Branch;
class Calculus;
using CalculusMaker = std::function<std::unique_ptr<Calculus>(const Branch&)>;
/// Finds those faults in a tableau with any start, under any calculus.
std::vector<Fault> checkRules(const Logic& logic, const Formulas& formulas, const Claims& start,
                              const CalculusMaker& makeCalculus, Tableau& tableau,
                              const ProofSoFar* proof = nullptr);

/// Adds what only a lemma can get wrong to the faults of its tableau, and its statement to `proof`.
void admitLemma(const Lemma& lemma, RuleSet rules, std::vector<Fault>& faults, ProofSoFar& proof);

/// Checks the rules of a result's tableau, and then asks the kernel. Gives nothing but `faults` if
/// either objects, and otherwise moves from `result`.
std::optional<Checked<Result>> certify(const Logic& logic, const SharedProblem& problem,
                                       RuleSet rules, Result& result, Steps steps,
                                       std::vector<Fault>& faults);

}  // namespace paratab
