#include "prover/answers/proof_files.hpp"
#include <algorithm>
#include "calculus/rules/books/start.hpp"
#include "prover/answers/derivation/derivation_review.hpp"
#include "prover/answers/model/kripke/kripke_review.hpp"
#include "prover/answers/tableau/steps/naming.hpp"

namespace paratab {
namespace {

/// The review against the first of the problems that the proof starts from, or else the first.
Review againstAny(const std::vector<Problem>& asked,
                  const std::function<Review(const Problem*)>& review) {
  const auto isAboutAnother = [](const Review& tried) {
    return std::any_of(tried.mistakes.begin(), tried.mistakes.end(),
                       [](const Mistake& mistake) { return mistake.kind == Mistake::Kind::start; });
  };
  Review first = review(asked.empty() ? nullptr : asked.data());
  for (std::size_t i = 1; i < asked.size() && !first.accepted(); ++i) {
    Review other = review(&asked[i]);
    other.askedIndex = i;
    if (other.accepted() || (isAboutAnother(first) && !isAboutAnother(other))) return other;
  }
  return first;
}

Review check(const JsonRecord& record, const CheckRequest& request) {
  StoredResult stored = readJsonResult(record, request.logicOf);
  if (request.rules) stored.rules = request.rules;
  const std::vector<Problem> asked = request.asked(*stored.logic);
  return againstAny(asked, [&](const Problem* problem) {
    if (stored.derivation) return reviewStoredDerivation(stored, problem, request.isPure);
    if (request.isPure) throw InputError(message("derivation.no-lines"));
    // Only a second problem is worth a copy of the proof.
    return reviewJson(asked.size() > 1 ? StoredResult(stored) : std::move(stored), problem);
  });
}

Review check(const TextRecord& record, const CheckRequest& request) {
  const Logic& logic = request.logicOf(record.logic, record.isUsersLogic);
  std::optional<RuleSet> named = request.rules ? request.rules : record.rules;
  if (!named && (!record.lemmas.empty() || record.hasMainHeading)) named = RuleSet::compact;
  const RuleSet rules = rulesFor(logic, named);
  std::vector<Theorem> theorems;
  std::copy_if(request.theorems.begin(), request.theorems.end(), std::back_inserter(theorems),
               [&](const Theorem& theorem) { return &theorem.derivation->logic() == &logic; });
  // An unsigned tableau may cite modus ponens too.
  const bool mayBeUnsigned =
      logic.labels.values.size() == 2 && !record.isDerivation() && !request.isPure;
  return againstAny(request.asked(logic), [&](const Problem* problem) {
    const Likeness likeness =
        request.isPure ? Likeness::certain : likenessToDerivation(logic, problem, record);
    if (likeness == Likeness::certain && !mayBeUnsigned) {
      return reviewDerivation(logic, problem, record, request.isPure, theorems);
    }
    Review tableau = reviewText(logic, rules, problem, record);
    if (std::optional<Review> model = reviewKripkeModel(tableau, record)) return std::move(*model);
    if (likeness == Likeness::none || tableau.accepted() ||
        (problem != nullptr && !problem->asksValidity())) {
      return tableau;
    }
    Review derivation = reviewDerivation(logic, problem, record, request.isPure, theorems);
    return derivation.accepted() || likeness == Likeness::certain || !tableau.errors.empty()
               ? derivation
               : tableau;
  });
}

}  // namespace

std::vector<PendingProof> proofsIn(std::string_view text) {
  std::vector<PendingProof> proofs;
  const auto add = [&](std::size_t line, auto record) {
    proofs.push_back({line, [record = std::move(record)](const CheckRequest& request) {
                        return check(record, request);
                      }});
  };
  if (looksLikeJson(text)) {
    for (const JsonRecord& record : splitJsonRecords(text)) add(record.line, record);
  } else {
    for (const TextRecord& record : splitRecords(rowsOf(text))) add(record.firstRow, record);
  }
  return proofs;
}

Finding findingToShow(const Review& review) {
  const Finding& accepted = *review.evidence;
  Result result = accepted.result();
  if (result.tableau.empty()) return accepted;
  if (review.rules != RuleSet::textbook) {
    trimCitations(accepted.logic(), accepted.problem().formulas, review.draft.written,
                  result.tableau);
  }
  nameSteps(accepted.logic(), accepted.problem().formulas, review.rules, result.tableau);
  numberApart(result.tableau);
  for (Lemma& lemma : result.lemmas) {
    nameSteps(accepted.logic(), accepted.problem().formulas, review.rules, lemma.tableau);
    numberApart(lemma.tableau);
  }
  result.models.resize(std::min<std::size_t>(result.models.size(), 1));
  result.worlds.resize(std::min<std::size_t>(result.worlds.size(), 1));
  auto outcome = Kernel::verify(accepted.logic(), accepted.sharedProblem(), std::move(result));
  return Finding(std::get<Checked<Result>>(std::move(outcome)), accepted.report());
}

}  // namespace paratab
