#include "prover/answers/review.hpp"

#include <set>
#include <utility>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/messages/terms.hpp"
#include "prover/answers/assessment.hpp"
#include "prover/answers/model/kripke/kripke_assessment.hpp"
#include "prover/answers/model/values_review.hpp"
#include "prover/answers/model/worlds_review.hpp"
#include "prover/answers/tableau/branch_model.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;

void addFaults(Review& review) {
  append(review.mistakes, review.before.mistakes);
  if (review.faults.empty()) return;
  // All the faults are in one tableau.
  const Tableau* tableau = &review.tableau;
  for (const Lemma& lemma : review.before.lemmas) {
    if (lemma.number == review.faults[0].lemma && tableau == &review.tableau) {
      tableau = &lemma.tableau;
    }
  }
  const Speller speller(*review.logic, review.problem.formulas, *tableau, review.draft.dialect,
                        lineFormOf(*review.logic, review.rules));
  const TypedTableau untyped;
  for (const Fault& fault : review.faults) {
    review.mistakes.push_back(
        mistakeOf(fault, speller, *tableau, fault.lemma == 0 ? review.draft.written : untyped));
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
void valueOpenBranches(Review& review, Result& result) {
  const bool hasWorlds = lineFormOf(*review.logic, review.rules) == LineForm::worlds;
  for (LineId leaf = 0; leaf < review.tableau.size(); ++leaf) {
    if (!review.tableau[leaf].open) continue;
    const Claims claims = claimsDownTo(review.tableau, leaf);
    std::optional<Worlds> worlds =
        hasWorlds ? modelOfBranch(*review.logic, review.problem.formulas, claims) : std::nullopt;
    if (worlds) {
      result.models.push_back((*worlds)[0].values);
      result.worlds.push_back(std::move(*worlds));
    } else if (auto model = hasWorlds
                                ? std::nullopt
                                : findValuation(*review.logic, review.problem.formulas, claims)) {
      result.models.push_back(std::move(*model));
    } else if (!hasWorlds || canBeClosed(*review.logic, review.problem.formulas, claims)) {
      review.faults.push_back({Kind::incomplete, leaf, message("end.open-without-valuation")});
    } else {
      review.faults.push_back({Kind::incomplete, leaf, message("end.open-unconfirmed")});
      review.account.doubt(message("doubt.open-branch"));
    }
  }
}

/// One open branch with a row that extends is enough, although the rows of others may not.
void preferExtendingBranch(const Review& review, Result& result) {
  if (review.logic->extension.isTotal || !result.worlds.empty()) return;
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
void submit(Review& review, Result result, std::optional<RuleSet> rules) {
  if (!review.faults.empty() || !review.before.mistakes.empty()) return;
  result.tableau = review.tableau;
  result.lemmas = review.before.lemmas;
  auto outcome = Kernel::verify(*review.logic, std::make_shared<const Problem>(review.problem),
                                std::move(result));
  if (auto* checked = std::get_if<Checked<Result>>(&outcome)) {
    review.evidence = std::make_shared<const Finding>(std::move(*checked), SearchReport{rules});
  } else {
    review.faults = {std::get<Fault>(outcome)};
  }
}

/// Judges the Kripke model in the sentences beside a textbook tableau. False if they have none.
bool readModelBeside(Review& review, Lexicon& lexicon, const std::vector<TokenRow>& rows) {
  if (!review.draft.standard.hasWorlds) return false;
  Account ofModel;
  const std::optional<Assessment> model = assessKripkeModel(lexicon, rows, ofModel).assessment;
  if (!model) return false;
  // The model was not asked for, so what is unclear about it matters only if it seems wrong.
  if (model->mistakes.empty()) return true;
  review.faultOfModel = model->mistakes[0];
  for (const Message& why : model->doubts) review.account.doubt(why);
  for (const Message& why : ofModel.doubts(Worst::mistake)) review.account.doubt(why);
  return true;
}

/// Reads the tableau and its lemmas, and judges them if all could be read.
void reviewTableau(Review& review, Lexicon& lexicon, const std::vector<Claims>& starts,
                   const TextRecord& record) {
  Account& account = review.account;
  Cells found = readCells(lexicon, record.body, account);
  // A proof with lemmas has one layout, so no other is guessed at.
  review.draft = draftOf(lexicon, review.rules, starts, found,
                         record.isLiteral || !record.lemmas.empty(), account);
  if (!review.draft.written.lines.empty()) review.rules = review.draft.standard.rules;
  // No rule of the lemmas or of the values below has a world.
  const bool namesWorlds =
      std::exchange(lexicon.dialect.worldPlace, WorldPlace::none) != WorldPlace::none;
  review.before =
      judgeLemmas(lexicon, review.rules, record.lemmas, review.draft.standard.start, account);
  review.stated = readWording(*review.logic, review.problem, account.takeProse(), false);
  TypedTableau& written = review.draft.written;
  if (written.lines.empty()) return;
  const bool givesModel = review.stated.verdict != Verdict::valid && !found.saysAllClosed &&
                          readModelBeside(review, lexicon, found.values);
  if (!givesModel && !namesWorlds) {
    Account ofValues;
    review.values = readValues(lexicon, std::move(found.values), ofValues);
    for (const Message& why : ofValues.doubts(Worst::none)) account.doubt(why);
  }
  const bool saysOpen = found.saysOpen || givesModel || review.stated.verdict == Verdict::invalid ||
                        review.stated.likely == Verdict::invalid ||
                        (!review.values.values.empty() && !found.saysAllClosed);
  markEndsInWords(review.draft, lexicon, found.saysAllClosed, saysOpen);
  std::erase_if(found.brokenLines,
                [&](const InputError& error) { return error.place.line < written.notes[0].row; });
  review.errors = std::move(found.brokenLines);
  if (review.errors.empty() && account.errors().empty()) return judgeDraft(review);
  std::size_t firstRow = SIZE_MAX;
  for (const auto* errors : {&std::as_const(review.errors), &account.errors()}) {
    for (const InputError& error : *errors) firstRow = std::min(firstRow, error.place.line);
  }
  const TypedTableau above =
      pruned(written, [&](LineId id) { return written.notes[id].row >= firstRow; });
  if (!above.lines.empty()) {
    review.tableau = Referee(*review.logic, review.problem.formulas, review.rules)
                         .judge(above, review.draft.standard)
                         .tableau;
  }
}

/// Checks the values below a tableau, or in its place.
void judgeModels(Review& review, const TextRecord& record, const std::vector<Claims>& models) {
  if (review.tableau.empty() && models.empty()) {
    review.mistakes.push_back({Mistake::Kind::verdict, 0, 0, message("verdict.no-evidence")});
  }
  if (review.tableau.empty() && !models.empty()) review.verdict = Verdict::invalid;
  for (std::size_t i = 0; i < models.size() && review.mistakes.empty(); ++i) {
    // Worlds need no row above them.
    if (models[i].empty() && !record.worlds[i].empty()) continue;
    Assessment assessment = reviewValues(*review.logic, review.problem, models[i]);
    review.mistakes = std::move(assessment.mistakes);
    if (!review.evidence || (assessment.evidence && assessment.evidence->rowsMayNotExtend())) {
      review.evidence = assessment.evidence;
    }
  }
}

/// The worlds below each countermodel must be a model too, and are then the ones to show.
void judgeWorlds(Review& review, Lexicon& lexicon, const TextRecord& record,
                 const std::vector<Claims>& models) {
  for (std::size_t i = 0; i < models.size() && review.mistakes.empty(); ++i) {
    if (record.worlds[i].empty()) continue;
    Assessment assessment = reviewWorlds(lexicon, models[i], record.worlds[i], review.account);
    review.errors = review.account.errors();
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
  result.verdict = review.verdict = open == tableau.end() ? Verdict::valid : Verdict::invalid;
  if (open != tableau.end()) result.openLeaf = static_cast<LineId>(open - tableau.begin());
  if (review.faults.empty()) valueOpenBranches(review, result);
  if (review.faults.empty()) preferExtendingBranch(review, result);
  addWorlds(*review.logic, review.problem.formulas, result);
  submit(review, std::move(result), review.rules);
  addFaults(review);
}

bool restates(const Logic& logic, const Problem& problem, std::string_view text) {
  try {
    return startsAlike(logic, RuleSet::compact, parseProblem(logic, text, Origin::stored(&problem)),
                       problem);
  } catch (const InputError&) {
    return false;
  }
}

Review readTableau(const Logic& logic, RuleSet rules, const Problem* asked,
                   const TextRecord& record, Account account) {
  Review review;
  review.logic = &logic;
  review.rules = rules;
  review.account = std::move(account);
  bool isAboutAnother = false;
  if (record.problem) {
    try {
      review.problem = parseProblem(logic, record.problem->text, Origin::stored(asked));
      isAboutAnother = asked != nullptr && !startsAlike(logic, rules, review.problem, *asked);
    } catch (InputError& error) {
      error.locate(record.problem->text, record.problem->number);
      review.account.unread(error);
    }
  }
  if (asked != nullptr) review.problem = *asked;
  if (!record.name.empty()) review.problem.name = record.name;
  const bool knowsProblem = asked != nullptr || (record.problem && review.account.errors().empty());
  std::vector<Claims> starts;
  if (knowsProblem && !record.body.empty()) starts = prepareStarts(review.problem, logic, rules);
  if (knowsProblem) review.problem.formulas.allowOnly(kMostFormulasInAnswer);
  Lexicon lexicon(logic, review.problem);
  reviewTableau(review, lexicon, starts, record);
  std::vector<Claims> models;
  for (const TextRows& rows : record.models) {
    models.push_back(readValues(lexicon, lexicon.tokenRowsOf(rows), review.account).values);
  }
  review.account.takeProse();
  append(review.errors, review.account.errors());
  if (review.draft.written.lines.empty() && review.errors.empty()) {
    if (!record.lemmas.empty()) {
      review.errors.emplace_back(message("row.no-main")).place.line =
          record.lemmas.back().headingRow;
    }
    if (record.lemmas.empty() && (!knowsProblem || (models.empty() && !record.body.empty()))) {
      review.errors.emplace_back(message("row.no-tableau")).place.line =
          record.body.empty() ? 0 : record.body[0].number;
    }
  }
  std::stable_sort(
      review.errors.begin(), review.errors.end(),
      [](const InputError& a, const InputError& b) { return a.place.line < b.place.line; });
  review.errors.resize(std::min(review.errors.size(), Account::kMostTold), InputError(Message()));
  if (isAboutAnother || !review.errors.empty()) review.mistakes.clear();
  if (isAboutAnother) review.mistakes.push_back(aboutAnotherProblem());
  append(review.mistakes, unreadable(review.errors));
  if (review.mistakes.empty()) judgeModels(review, record, models);
  judgeWorlds(review, lexicon, record, models);
  return review;
}

Review reviewText(const Logic& logic, RuleSet rules, const Problem* asked,
                  const TextRecord& record) {
  Review review = readTableau(logic, rules, asked, record, {});
  const std::string verdict = record.verdictWord();
  requireSettled(review, verdict == "unknown");
  if (review.accepted() &&
      ((!verdict.empty() && verdict != verdictName(review.problem, review.verdict)) ||
       review.stated.verdict.value_or(review.verdict) != review.verdict)) {
    review.mistakes.push_back(otherVerdict(review.problem, review.verdict, review.stated.row));
  }
  return review;
}

Review reviewJson(StoredResult stored, const Problem* asked) {
  Review review;
  review.logic = stored.logic;
  review.rules = rulesFor(*review.logic, stored.rules.value_or(labelledRules(*review.logic)));
  if (stored.result.lineCount() > 0) stored.rules = review.rules;
  review.draft.dialect.signs = review.rules == RuleSet::textbook ? Signs::after : Signs::before;
  review.draft.dialect.worldPlace = WorldPlace::after;
  review.verdict = stored.result.verdict;
  review.faults = std::move(stored.faults);
  review.problem = std::move(stored.problem);
  if (review.faults.empty() && stored.result.lineCount() > 0) {
    review.faults =
        checkRules(*review.logic, review.problem, review.rules, stored.result, Steps::whole);
  }
  review.tableau = std::move(stored.result.tableau);
  review.before.lemmas = std::move(stored.result.lemmas);
  submit(review, std::move(stored.result), stored.rules);
  if (asked != nullptr && !startsAlike(*review.logic, review.rules, review.problem, *asked)) {
    review.mistakes.push_back(aboutAnotherProblem());
  }
  // The countermodel vouches for one open branch; `--complete` may have more.
  if (Result others; review.faults.empty() && countOpenBranches(review.tableau) > 1) {
    valueOpenBranches(review, others);
  }
  addFaults(review);
  requireSettled(review, review.verdict == Verdict::unknown);
  return review;
}

}  // namespace paratab
