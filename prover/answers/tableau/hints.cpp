#include "prover/answers/tableau/hints.hpp"

#include <algorithm>

#include "calculus/proof/tree_walks.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// The first step of the prover's own tableau, which starts with the lines of the branch.
NextMove firstStepOf(const Tableau& rest, const std::vector<LineId>& branch) {
  const Line& first = rest[branch.size()];
  NextMove move{NextMove::Kind::step, {first.from.rule, {}}};
  for (const LineId cited : first.from.lines) move.from.lines.push_back(branch[cited]);
  for (const Line& line : std::span(rest).subspan(branch.size())) {
    if (line.step != first.step) continue;
    if (line.parent == first.parent) move.branches.emplace_back();
    move.branches.back().push_back(line.claim);
  }
  return move;
}

std::string hintAt(const Review& review, LineId leaf) {
  return hintsAt(review, leaf, nextMoveAt(review, leaf))[0];
}

}  // namespace

NextMove nextMoveAt(const Review& review, LineId leaf) {
  const Logic& logic = *review.logic;
  const Formulas& formulas = review.problem.formulas;
  Branch branch(logic, formulas, review.tableau);
  for (const LineId id : branchTo(review.tableau, leaf)) branch.moveTo(id);
  const RuleBook book(logic, formulas, review.rules);
  const auto calculus = calculusOf(
      branch, standardFor(logic, review.rules, {}, review.draft.standard.looksThroughNegation),
      book);
  if (const auto closure = calculus->findClosure()) return {NextMove::Kind::close, *closure};
  const Continuation rest =
      continueBranch(logic, formulas, claimsDownTo(review.tableau, leaf), review.rules);
  const LineId unused = calculus->findUnused();
  if (unused == kNoLine && !rest.result.models.empty()) return {NextMove::Kind::open};
  // A proof that needs further formulas has no step that can be told in the student's own.
  const Tableau& lines = rest.result.tableau;
  if (!rest.isWider && !lines.empty()) {
    const bool goesOn = lines.size() > branch.lines().size();
    const Justification next =
        goesOn ? lines[branch.lines().size()].from : lines.back().closed.value_or(Justification());
    if (const LemmaNumber lemma = next.rule.lemma; lemma != 0) {
      return {NextMove::Kind::lemma, {}, {startOf(rest.result.lemmas[lemma - 1].tableau)}};
    }
    if (goesOn) return firstStepOf(lines, branch.lines());
  }
  if (unused == kNoLine) return {NextMove::Kind::otherRule};
  return {NextMove::Kind::step, {{}, {unused}}};
}

std::vector<std::string> hintsAt(const Review& review, LineId leaf, const NextMove& move) {
  const Speller speller(*review.logic, review.problem.formulas, review.tableau,
                        review.draft.dialect, lineFormOf(*review.logic, review.rules));
  const auto number = [&](LineId id) { return review.tableau[id].number; };
  const auto hint = [&](const char* key, const auto&... terms) {
    return speller.word(message(key, terms...));
  };
  const std::vector<LineId>& cited = move.from.lines;
  if (move.kind == NextMove::Kind::otherRule) return {hint("hint.other-rule", number(leaf))};
  if (move.kind == NextMove::Kind::lemma) {
    return {hint("hint.lemma", number(leaf), move.branches[0])};
  }
  if (move.kind == NextMove::Kind::open) {
    return {hint(review.rules == RuleSet::compact ? "hint.assured" : "hint.complete", number(leaf)),
            hint("hint.open")};
  }
  if (move.kind == NextMove::Kind::close) {
    return {hint("hint.closes", number(leaf), number(cited.back())), hint("hint.close", cited)};
  }
  if (move.from.rule.frameCondition()) {
    return {hint("hint.arrow", number(leaf)), hint("hint.write", move.branches)};
  }
  std::vector<std::string> hints{
      cited.empty() ? hint("hint.cut", number(leaf), FormulaTerm{move.branches[0][0].formula})
                    : hint("hint.use", number(leaf), number(cited[0]),
                           Claims{review.tableau[cited[0]].claim})};
  if (move.branches.empty()) return hints;
  if (cited.size() > 1) hints.push_back(hint("hint.together", cited));
  hints.push_back(hint("hint.rule", move.from.rule, move.branches.size()));
  hints.push_back(hint("hint.write", move.branches));
  return hints;
}

std::string hintFor(const Review& review) {
  if (review.accepted()) return say("hint.finished");
  const auto isUnfinished = [](const Mistake& mistake) {
    return mistake.kind == Mistake::Kind::unfinished && mistake.lemma == 0;
  };
  const auto wrong = std::find_if_not(review.mistakes.begin(), review.mistakes.end(), isUnfinished);
  if (wrong == review.mistakes.end()) return hintAt(review, review.faults[0].line);
  if (wrong->lemma != 0) return say("hint.mend-above");
  if (review.faults.size() == 1 && review.faults[0].kind == Fault::Kind::incomplete) {
    return hintAt(review, review.faults[0].line);
  }
  return wrong->line == 0 ? say("hint.mend-above") : say("hint.mend", wrong->line);
}

}  // namespace paratab
