#include "prover/answers/derivation/derivation_review.hpp"

#include "calculus/kernel/kernel.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/layout/derivation_rows.hpp"
#include "prover/answers/derivation/typed_work.hpp"
#include "prover/derivation/derive.hpp"

namespace paratab {
namespace {

/// Whether a derivation for one problem is also one for the other.
bool asksAlike(Problem first, const Problem& second) {
  const std::vector<FormulaId> ids = first.formulas.adopt(second.formulas);
  std::set<FormulaId> premises;
  for (const FormulaId premise : second.premises) premises.insert(ids[premise]);
  return first.conclusions.size() == 1 && first.conclusions[0] == ids[second.conclusions[0]] &&
         premises == std::set(first.premises.begin(), first.premises.end());
}

std::optional<Problem> statedIn(const Logic& logic, const TextRecord& record,
                                const Problem* asked) {
  if (!record.problem) return std::nullopt;
  try {
    return parseProblem(logic, record.problem->text, Origin::stored(asked));
  } catch (InputError& error) {
    error.locate(record.problem->text, record.problem->number);
    throw;
  }
}

Review startReview(const Logic& logic) {
  if (logic.axioms.empty()) throw InputError(message("derivation.no-axioms", logic.name));
  Review review;
  review.logic = &logic;
  review.verdict = Verdict::valid;
  review.derivation = Review::OfDerivation();
  return review;
}

}  // namespace

Review reviewDerivation(const Logic& logic, const Problem* asked, const TextRecord& record,
                        bool isPure, const std::vector<Theorem>& theorems) {
  Review review = startReview(logic);
  std::optional<Problem> problem = statedIn(logic, record, asked);
  if (problem) problem = toDerive(logic, std::move(*problem));
  if (asked != nullptr) {
    Problem wanted = toDerive(logic, *asked);
    if (problem && !asksAlike(*problem, wanted)) review.mistakes.push_back(aboutAnotherProblem());
    problem = std::move(wanted);
  }
  if (problem && !record.name.empty()) problem->name = record.name;
  TypedWork work(logic, problem.value_or(Problem()), record.rows, theorems, review.account);
  review.account.takeProse();
  review.problem = work.problem();
  review.derivation->lines = work.typed().steps.size();
  if (!review.problem.asksValidity()) throw InputError(message("derivation.no-lines"));
  if (!review.mistakes.empty()) return review;
  const TypedWork::Judgement judgement = work.judge();
  review.derivation->known = judgement.judge.known();
  for (const TypedWork::Flaw& flaw : judgement.flaws) {
    if (review.mistakes.size() == Account::kMostTold) break;
    const Mistake& mistake =
        review.mistakes.emplace_back(work.mistakeOf(flaw, review.mistakes.size()));
    if (mistake.kind == Mistake::Kind::unreadable) {
      review.errors.emplace_back(mistake.why).place.line = mistake.row;
    }
  }
  if (!review.mistakes.empty() && judgement.judge.isCutShort()) {
    review.account.doubt(message("doubt.readings"));
  }
  append(review.mistakes, unreadable(review.account.errors()));
  sortByPlace(review.mistakes);
  if (!review.mistakes.empty()) return review;
  review.derivation->checked = work.checked(judgement, isPure);
  if (!review.derivation->checked) {
    if (!isPure) throw InternalError("the kernel rejects a derivation in which no line is wrong");
    review.mistakes.push_back(work.impurityOf(judgement));
  } else if (record.verdict &&
             record.verdictWord() != verdictName(review.problem, Verdict::valid)) {
    review.mistakes.push_back(otherVerdict(review.problem, Verdict::valid));
  }
  return review;
}

Review reviewStoredDerivation(StoredResult stored, const Problem* asked, bool isPure) {
  Review review = startReview(*stored.logic);
  review.problem = stored.problem;
  review.derivation->lines = stored.derivation->size();
  if (asked != nullptr && !asksAlike(stored.problem, toDerive(*stored.logic, *asked))) {
    review.mistakes.push_back(aboutAnotherProblem());
  }
  auto outcome =
      Kernel::verify(*stored.logic, std::make_shared<const Problem>(std::move(stored.problem)),
                     std::move(*stored.derivation), isPure);
  if (const Fault* fault = std::get_if<Fault>(&outcome)) {
    review.mistakes.push_back({fault->kind,
                               fault->line == kNoLine ? 0 : stored.derivationIds[fault->line], 0,
                               fault->why});
    return review;
  }
  review.derivation->checked = std::make_shared<const Checked<Derivation>>(
      std::get<Checked<Derivation>>(std::move(outcome)));
  if (stored.result.verdict != Verdict::valid) {
    review.mistakes.push_back(otherVerdict(review.problem, Verdict::valid));
  }
  return review;
}

Likeness likenessToDerivation(const Logic& logic, const Problem* asked, const TextRecord& record) {
  // The first rows show what kind of proof it is, and the rest need not be read twice.
  constexpr std::size_t kRowsLookedAt = 40;
  if (record.isDerivation()) return Likeness::certain;
  if (record.rules || record.isLiteral || !record.lemmas.empty() || !record.models.empty()) {
    return Likeness::none;
  }
  try {
    const auto end = record.body.begin() +
                     static_cast<std::ptrdiff_t>(std::min(record.body.size(), kRowsLookedAt));
    Problem problem =
        asked != nullptr ? *asked : statedIn(logic, record, asked).value_or(Problem());
    Lexicon lexicon(logic, problem);
    Account account;
    const TextRows rows(record.body.begin(), end);
    std::size_t signedLines = 0;
    for (const Cell& cell : readCells(lexicon, rows, account).cells) {
      signedLines += lexicon.dialect.signs == Signs::none ? 0 : cell.claims.size();
    }
    const std::vector<TypedStep> steps = readDerivation(lexicon, rows, account).steps;
    const bool isHilbertian = std::any_of(steps.begin(), steps.end(), [](const TypedStep& step) {
      return step.reason.isHilbertian();
    });
    // Without axioms, this only chooses the complaint, so a tableau gets the benefit of any doubt.
    if (logic.axioms.empty() &&
        (!isHilbertian || signedLines > 0 || logic.labels.values.size() == 2)) {
      return Likeness::none;
    }
    if (2 * signedLines >= steps.size()) return Likeness::none;
    return isHilbertian ? Likeness::certain : Likeness::possible;
  } catch (const InputError&) {
    return Likeness::none;
  }
}

std::string hintForDerivation(const Review& review) {
  if (review.accepted()) return say("derivation.finished");
  const Mistake& first = review.mistakes[0];
  if (first.line > 0) return say("hint.mend", first.line);
  if (first.kind != Mistake::Kind::unfinished) return say("hint.mend-above");
  const HilbertFinding found = derive(*review.logic, review.problem);
  if (found.finding.verdict() == Verdict::invalid) return say("derivation.hopeless");
  if (!found.derivation) return "";
  const std::vector<FormulaId>& known = review.derivation->known;
  for (const DerivedLine& line : **found.derivation) {
    if (isAmong(line.formula, known)) continue;
    const std::string formula =
        Notation(*review.logic, found.derivation->problem().formulas).quote(line.formula);
    if (line.rule == DerivedLine::Rule::axiom) {
      return say("derivation.try-axiom", formula, ruleOf(*review.logic, line));
    }
    return line.rule == DerivedLine::Rule::hypothesis ? say("derivation.try-assuming", formula)
                                                      : say("derivation.try-line", formula);
  }
  return "";
}

}  // namespace paratab
