#pragma once

#include <string>
#include <vector>

#include "calculus/rules/steps/conformance.hpp"
#include "calculus/syntax/proofs/json_proof.hpp"
#include "prover/answers/mistake.hpp"
#include "prover/answers/model/values_reader.hpp"
#include "prover/answers/tableau/draft.hpp"
#include "prover/answers/tableau/typed_lemmas.hpp"
#include "prover/answers/verdict/wording.hpp"

namespace paratab {

/// What became of someone's proof. `check`, `grade` and the web page all use this.
struct Review {
  const Logic* logic = nullptr;
  RuleSet rules = RuleSet::derived;
  Problem problem;
  std::size_t askedIndex = 0;          ///< Which it is, where one of several was asked for.
  Verdict verdict = Verdict::unknown;  ///< What the work shows, if it has no mistake.
  std::vector<Mistake> mistakes;
  std::vector<InputError> errors;  ///< Rows that could not be read; each is also a mistake.

  Account account;  ///< What became of the rest of the text.
  Wording stated;
  TypedValues values;  ///< The values that stand beside the tableau.

  /// What is wrong with a Kripke model that stands below an open tableau.
  std::optional<Mistake> faultOfModel;
  std::string hint;  ///< Empty unless one was asked for.

  /// The text as it was understood; empty for JSON. If there are `errors`, it has lines that could
  /// not be read, and `tableau` stops before the first of them.
  Draft draft;
  Tableau tableau;  ///< With its steps and justifications.
  std::vector<Fault> faults;
  JudgedLemmas before;  ///< The lemmas that `tableau` may cite.

  /// The work as the kernel accepted it. For a tableau that is open, it has the valuations too.
  std::shared_ptr<const Finding> evidence;

  struct OfDerivation {
    std::size_t lines = 0;
    std::vector<FormulaId> known;  ///< The formulas of the typed lines.
    /// The lines that the conclusion rests on.
    std::shared_ptr<const Checked<Derivation>> checked;
  };
  /// Present if the work is a derivation. It then has no tableau and no `evidence`.
  std::optional<OfDerivation> derivation;

  [[nodiscard]] bool accepted() const {
    return mistakes.empty() && (derivation ? derivation->checked != nullptr : evidence != nullptr);
  }
};

/// Reviews a tableau in text, in any notation, with any countermodels below it. `asked` is the
/// problem that it must start from; without one, the record's heading or else its first lines say
/// what it is.
Review reviewText(const Logic& logic, RuleSet rules, const Problem* asked,
                  const TextRecord& record);
/// Reviews a tableau as `reviewText` does, but leaves it to the caller to judge whether the work
/// proves the verdict that the text states.
Review readTableau(const Logic& logic, RuleSet rules, const Problem* asked,
                   const TextRecord& record, Account account);
/// Whether the text is the problem, in any spelling.
bool restates(const Logic& logic, const Problem& problem, std::string_view text);
/// Judges the review's draft anew, after a change to it.
void judgeDraft(Review& review);
Review reviewJson(StoredResult stored, const Problem* asked);

}  // namespace paratab
