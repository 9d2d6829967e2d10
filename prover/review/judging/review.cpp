#include "prover/review/judging/review.hpp"

#include <set>

#include "calculus/extension/frames.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "prover/review/judging/values_review.hpp"
#include "prover/review/judging/worlds_review.hpp"
#include "prover/review/reading/marks.hpp"
#include "prover/review/reading/vocabulary.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;

void addFaults(Review& review) {
  review.mistakes.insert(review.mistakes.end(), review.before.mistakes.begin(),
                         review.before.mistakes.end());
  if (review.faults.empty()) return;
  // All the faults are in one tableau.
  const Tableau* tableau = &review.tableau;
  for (const Lemma& lemma : review.before.lemmas) {
    if (lemma.number == review.faults[0].lemma && tableau == &review.tableau) {
      tableau = &lemma.tableau;
    }
  }
  const Remarks remarks(*review.logic, review.problem.formulas, *tableau, review.draft.dialect);
  const TextTableau untyped;
  for (const Fault& fault : review.faults) {
    review.mistakes.push_back(
        mistakeOf(fault, remarks, *tableau, fault.lemma == 0 ? review.draft.written : untyped));
  }
}

/// Whether a tableau for one problem is also one for the other.
bool startsAlike(const Logic& logic, RuleSet rules, Problem first, Problem second) {
  prepareStart(first, logic, rules);
  prepareStart(second, logic, rules);
  const std::vector<FormulaId> ids = first.formulas.adopt(second.formulas);
  Claims theirs = startingLines(second, logic, rules);
  for (SignedFormula& claim : theirs) claim.formula = ids[claim.formula];
  const Claims ours = startingLines(first, logic, rules);
  return std::set(ours.begin(), ours.end()) == std::set(theirs.begin(), theirs.end());
}

/// A valuation for each open branch, from left to right. A complete branch has one when its rules
/// are the basic ones, but a mix of basic and derived rules can hide a closure.
std::vector<Valuation> valueOpenBranches(Review& review) {
  std::vector<Valuation> models;
  for (LineId leaf = 0; leaf < review.tableau.size(); ++leaf) {
    if (!review.tableau[leaf].open) continue;
    const Claims claims = claimsDownTo(review.tableau, leaf);
    if (auto model = findValuation(*review.logic, review.problem.formulas, claims)) {
      models.push_back(std::move(*model));
    } else {
      review.faults.push_back({Kind::incomplete, leaf, remark("end.open-without-valuation")});
    }
  }
  return models;
}

/// One open branch with a row that extends is enough, although the rows of others may not.
void preferExtendingBranch(const Review& review, Result& result) {
  if (review.logic->extension.isTotal) return;
  for (LineId leaf = 0; leaf < review.tableau.size(); ++leaf) {
    if (!review.tableau[leaf].open) continue;
    const Claims claims = claimsDownTo(review.tableau, leaf);
    if (auto row = findExtendingRow(*review.logic, review.problem.formulas, claims)) {
      result.models = {std::move(*row)};
      result.openLeaf = leaf;
      return;
    }
  }
}

/// Asks the kernel, unless there is a fault already. `result` lacks only the review's tableau.
void submit(Review& review, Result result) {
  if (!review.faults.empty() || !review.before.mistakes.empty()) return;
  result.tableau = review.tableau;
  result.lemmas = review.before.lemmas;
  auto outcome = Kernel::verify(*review.logic, std::make_shared<const Problem>(review.problem),
                                std::move(result));
  if (auto* checked = std::get_if<Checked<Result>>(&outcome)) {
    review.evidence = std::make_shared<const Finding>(std::move(*checked));
  } else {
    review.faults = {std::get<Fault>(outcome)};
  }
}

/// Reads the text as `prove` prints it. Rows that are sentences may stand among its own.
TextTableau readStrictly(RowReader& reader, std::vector<TextRow> rows) {
  TextTableau written = readTextTableau(reader, rows);
  const auto isSentence = [&](const TextRow& row) {
    const auto isHere = [&](const InputError& error) { return error.place.line == row.number; };
    const std::vector<std::string> words = wordsIn(row.text);
    return std::any_of(written.errors.begin(), written.errors.end(), isHere) &&
           row.text.find('(') == std::string_view::npos &&
           (mentions(words, Sense::valid) || mentions(words, Sense::invalid)) &&
           endingIn(row.text) == TableauRow::End::none;
  };
  if (written.errors.empty() || std::erase_if(rows, isSentence) == 0) return written;
  return readTextTableau(reader, rows);
}

/// The rows of the draft that could not be read, with the strict reader's reason where it has one.
std::vector<InputError> errorsIn(const Draft& draft, const TextTableau& strict) {
  std::vector<std::size_t> rows = draft.strays;
  for (const TextTableau::Notes& notes : draft.written.notes) {
    if (!notes.unread.empty()) rows.push_back(notes.row);
  }
  if (draft.written.lines.empty()) return strict.errors;
  sortUnique(rows);
  rows.resize(std::min(rows.size(), kMostErrors));
  std::vector<InputError> errors;
  for (const std::size_t row : rows) {
    const auto known =
        std::find_if(strict.errors.begin(), strict.errors.end(),
                     [row](const InputError& error) { return error.place.line == row; });
    const bool isSameNotation =
        draft.dialect.signs == Signs::before && draft.dialect.labelWords.empty();
    errors.push_back(known != strict.errors.end() && isSameNotation
                         ? *known
                         : InputError(message("row.unread")));
    errors.back().place.line = row;
  }
  return errors;
}

bool startsOtherwise(const Review& review) {
  return !review.faults.empty() && review.faults[0].kind == Kind::start;
}

/// Reads and judges the tableau. What `prove` prints needs only the first, strict reading.
void reviewTableau(Review& review, RowReader& reader, std::vector<Claims> starts,
                   const TextRecord& record) {
  const Logic& logic = *review.logic;
  const std::vector<TextRow>& rows = record.body;
  const TextTableau strict = readStrictly(reader, rows);
  if (starts.empty() && !strict.lines.empty()) {
    takeProblemFromStart(logic, review.rules, strict, review.problem);
    addFurtherFormulas(logic, review.problem);
    starts = {startingLines(review.problem, logic, review.rules)};
  }
  review.before = judgeLemmas(logic, review.rules, review.problem.formulas, reader, record.lemmas,
                              starts.empty() ? Claims() : starts[0]);
  Draft& draft = review.draft;
  if (!strict.lines.empty()) {
    draft.written = strict;
    draft.standard = standardFor(logic, review.rules, starts[0]);
  }
  if (strict.errors.empty() && !strict.lines.empty()) {
    judgeDraft(review);
    if (review.accepted() || !record.lemmas.empty() ||
        (record.isLiteral && !startsOtherwise(review))) {
      draft.wording = readWording(logic, review.problem, rows, false);
      return;
    }
  }
  // A proof with lemmas has one layout, so no other is guessed at.
  if (!record.lemmas.empty()) {
    review.errors = strict.errors;
    return;
  }
  const Standard own = draft.standard;
  draft = draftOf(logic, review.rules, review.problem, std::move(starts), rows, strict);
  review.errors = errorsIn(draft, strict);
  if (review.errors.empty() && !draft.written.lines.empty()) {
    judgeDraft(review);
  } else if (!strict.lines.empty()) {
    review.mistakes.clear();
    review.tableau =
        Referee(logic, review.problem.formulas, review.rules).judge(strict, own).tableau;
  }
}

/// Checks the values below a tableau, or in its place.
void judgeModels(Review& review, const std::vector<Claims>& models) {
  if (review.tableau.empty() && models.empty()) {
    review.mistakes.push_back({"verdict", 0, 0, say("verdict.no-evidence")});
  }
  if (review.tableau.empty() && !models.empty()) review.verdict = Verdict::invalid;
  for (const Claims& values : models) {
    if (!review.mistakes.empty()) break;
    Assessment assessment = reviewValues(*review.logic, review.problem, values);
    review.mistakes = std::move(assessment.mistakes);
    if (!review.evidence || (assessment.evidence && assessment.evidence->rowsMayNotExtend())) {
      review.evidence = assessment.evidence;
    }
  }
}

/// The worlds below each countermodel must be a model too, and are then the ones to show.
void judgeWorlds(Review& review, RowReader& reader, const TextRecord& record,
                 const std::vector<Claims>& models) {
  for (std::size_t i = 0; i < models.size() && review.mistakes.empty(); ++i) {
    if (record.worlds[i].empty()) continue;
    Assessment assessment = reviewWorlds(*review.logic, review.problem, reader, models[i],
                                         record.worlds[i], review.errors);
    review.mistakes = std::move(assessment.mistakes);
    const bool isFirst = i == 0 && review.tableau.empty();
    if (assessment.evidence && (isFirst || assessment.evidence->rowsMayNotExtend())) {
      review.evidence = assessment.evidence;
    }
  }
}

/// Rows that may not extend show nothing, and are right only in a result that says so.
void requireSettled(Review& review, bool saysUnknown) {
  if (!review.accepted() || !review.evidence->rowsMayNotExtend()) return;
  review.verdict = Verdict::unknown;
  if (!saysUnknown) review.mistakes.push_back(rowMayNotExtend(review.problem));
}

}  // namespace

void judgeDraft(Review& review) {
  review.draft.standard.proof = review.before.proof.get();
  Judged judged = Referee(*review.logic, review.problem.formulas, review.draft.standard.rules)
                      .judge(review.draft.written, review.draft.standard);
  review.tableau = std::move(judged.tableau);
  review.faults = std::move(judged.faults);
  review.mistakes.clear();
  review.evidence.reset();
  const Tableau& tableau = review.tableau;
  const auto open = std::find_if(tableau.begin(), tableau.end(), std::mem_fn(&Line::open));
  Result result;
  result.rules = review.rules;
  result.verdict = review.verdict = open == tableau.end() ? Verdict::valid : Verdict::invalid;
  if (open != tableau.end()) result.openLeaf = static_cast<LineId>(open - tableau.begin());
  if (review.faults.empty()) result.models = valueOpenBranches(review);
  if (review.faults.empty()) preferExtendingBranch(review, result);
  addWorlds(*review.logic, review.problem.formulas, result);
  submit(review, std::move(result));
  addFaults(review);
}

Review reviewText(const Logic& logic, RuleSet rules, const Problem* asked,
                  const TextRecord& record) {
  Review review;
  review.logic = &logic;
  review.rules = rules;
  std::vector<InputError> errors;
  bool isAboutAnother = false;
  if (record.problem) {
    try {
      review.problem = parseProblem(logic, record.problem->text, Origin::stored(asked));
      isAboutAnother = asked != nullptr && !startsAlike(logic, rules, review.problem, *asked);
    } catch (InputError& error) {
      error.locate(record.problem->text, record.problem->number);
      errors.push_back(error);
    }
  }
  if (asked != nullptr) review.problem = *asked;
  if (!record.name.empty()) review.problem.name = record.name;
  const bool knowsProblem = asked != nullptr || (record.problem && errors.empty());
  std::vector<Claims> starts;
  if (knowsProblem && !record.body.empty()) starts = prepareStarts(review.problem, logic, rules);
  // A correct answer has few new formulas, so a wrong one may not fill the memory with them.
  constexpr std::size_t kMostNewFormulas = 200'000;
  if (knowsProblem) review.problem.formulas.allowOnly(kMostNewFormulas);

  RowReader reader(logic, review.problem);
  if (!record.body.empty()) reviewTableau(review, reader, std::move(starts), record);
  errors.insert(errors.end(), review.before.errors.begin(), review.before.errors.end());
  review.errors.insert(review.errors.begin(), errors.begin(), errors.end());
  std::vector<Claims> models;
  for (const auto& rows : record.models) models.push_back(readValues(reader, rows, review.errors));
  if (!record.lemmas.empty() && review.tableau.empty() && review.errors.empty()) {
    review.errors.emplace_back(message("row.no-main")).place.line = record.lemmas.back().headingRow;
  }
  if (!knowsProblem && review.tableau.empty() && review.errors.empty()) {
    review.errors.emplace_back(message("row.no-tableau"));
  }
  if (isAboutAnother || !review.errors.empty()) review.mistakes.clear();
  if (isAboutAnother) review.mistakes.push_back(aboutAnotherProblem());
  for (const InputError& error : review.errors) review.mistakes.push_back(unreadable(error));
  if (review.mistakes.empty()) judgeModels(review, models);
  judgeWorlds(review, reader, record, models);
  requireSettled(review, record.verdict == "unknown");
  const std::string_view shown = verdictName(review.problem, review.verdict);
  const Wording& wording = review.draft.wording;
  if (review.accepted() && ((!record.verdict.empty() && record.verdict != shown) ||
                            wording.verdict.value_or(review.verdict) != review.verdict)) {
    review.mistakes.push_back(otherVerdict(review.problem, review.verdict, wording.row));
  }
  return review;
}

Review reviewJson(StoredResult stored, const Problem* asked) {
  Review review;
  review.logic = stored.logic;
  review.rules = rulesFor(*review.logic, stored.result.rules);
  if (stored.result.lineCount() > 0) stored.result.rules = review.rules;
  review.verdict = stored.result.verdict;
  review.faults = std::move(stored.faults);
  review.problem = std::move(stored.problem);
  if (review.faults.empty() && stored.result.lineCount() > 0) {
    review.faults = checkRules(*review.logic, review.problem, stored.result, Steps::whole);
  }
  review.tableau = std::move(stored.result.tableau);
  review.before.lemmas = std::move(stored.result.lemmas);
  submit(review, std::move(stored.result));
  for (std::size_t i = 0; review.evidence && i < review.evidence->result().worlds.size(); ++i) {
    if (const auto why = missingArrow(*review.logic, review.evidence->result().worlds[i])) {
      review.faults.push_back({Kind::countermodel, kNoLine, *why});
    }
  }
  if (asked != nullptr && !startsAlike(*review.logic, review.rules, review.problem, *asked)) {
    review.mistakes.push_back(aboutAnotherProblem());
  }
  // The countermodel vouches for one open branch; `--complete` may have more.
  if (review.faults.empty() && countOpenBranches(review.tableau) > 1) valueOpenBranches(review);
  addFaults(review);
  requireSettled(review, review.verdict == Verdict::unknown);
  return review;
}

}  // namespace paratab
