// How far a tableau with mistakes gets: 1 - (lines still needed) / (lines needed at the start).
//
// paratab finishes each branch itself from its last right line, and counts the lines that this
// takes. So a useless step earns nothing. A right step below a mistake saves one of those lines, if
// it is about the same formula. The same is worked out with the wrong lines left out, and the
// better of the two counts.
#include "prover/answers/tableau/progress.hpp"

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// The rules that are most like the ones the answer uses.
RuleSet rulesLike(const Review& review) {
  const auto hasSet = [](const Line& line) { return !line.claim.labels.single(); };
  const bool isCompact = review.draft.standard.takesShortcuts &&
                         review.rules != RuleSet::textbook &&
                         std::any_of(review.tableau.begin(), review.tableau.end(), hasSet);
  return isCompact ? RuleSet::compact : review.rules;
}

/// How many of the `needed` lines are right steps somewhere below `top`.
std::size_t savedBelow(const Review& review, LineId top, const std::set<std::size_t>& wrongSteps,
                       const std::vector<FormulaId>& needed) {
  const Tableau& lines = review.tableau;
  const OperandView view(*review.logic, review.problem.formulas,
                         review.draft.standard.looksThroughNegation);
  const Children children(lines);
  std::multiset<FormulaId> left;
  for (const FormulaId formula : needed) left.insert(view.coreOf(formula));
  // What follows from a wrong line is no part of a right tableau.
  std::set<LineId> baseless;
  for (LineId id = top + 1; id < lines.size() && lines[id].parent >= top; ++id) {
    const Claims above = claimsDownTo(lines, lines[id].parent);
    const std::vector<LineId>& cited = lines[id].from.lines;
    const bool isWrongAlone =
        wrongSteps.contains(lines[id].step) && children[lines[id].parent].size() == 1;
    if (isWrongAlone || std::any_of(cited.begin(), cited.end(),
                                    [&](LineId line) { return baseless.contains(line); })) {
      baseless.insert(id);
    }
    const auto match = left.find(view.coreOf(lines[id].claim.formula));
    tick(above.size());
    if (match != left.end() && !lines[id].claim.isArrow() && !baseless.contains(id) &&
        !wrongSteps.contains(lines[id].step) && !isAmong(lines[id].claim, above)) {
      left.erase(match);
    }
  }
  return needed.size() - left.size();
}

/// One such branch settles the problem, whatever is wrong on the others.
bool hasRightOpenBranch(const Review& review) {
  const Tableau& lines = review.tableau;
  std::set<std::size_t> wrongSteps;
  std::set<LineId> wrongEnds;
  for (const Fault& fault : review.faults) {
    if (fault.isAboutEnd()) {
      wrongEnds.insert(fault.line);
    } else {
      wrongSteps.insert(lines[fault.line].step);
    }
  }
  std::vector<bool> isRight(lines.size());
  for (LineId id = 0; id < lines.size(); ++id) {
    isRight[id] = (id == 0 || isRight[lines[id].parent]) && !wrongSteps.contains(lines[id].step);
    if (isRight[id] && lines[id].open && !wrongEnds.contains(id)) return true;
  }
  return false;
}

/// The formulas of the lines that the prover still needs; nothing if the branch leads the wrong
/// way.
using Completion = std::optional<std::vector<FormulaId>>;

Completion completionOf(const Question& question, const Review& review, RuleSet rules,
                        Claims claims) {
  const Formulas& all = review.problem.formulas;
  if (review.draft.standard.hasWorlds) {
    // The prover would open a world again for a line that a person has used in another way.
    Tableau chain;
    Branch branch(*review.logic, all, chain);
    for (const SignedFormula& claim : claims) chain.emplace_back().claim = claim;
    for (LineId id = 0; id < chain.size(); ++id) branch.push(id);
    claims = linesStillOfUse(branch, RuleBook(*review.logic, all, rules));
  }
  sortUnique(claims);
  const Continuation rest = continueBranch(*question.logic, review.problem.formulas, claims, rules);
  requireFinished(rest.limit);
  const Result& result = rest.result;
  if (rest.limit != Limit::none || result.verdict != question.verdict() || rest.isWider) {
    return std::nullopt;
  }
  std::vector<FormulaId> formulas;
  for (const Line& line : std::span(result.tableau).subspan(claims.size())) {
    // An unsigned tableau needs no line that only takes a negation off.
    const bool isFree =
        review.draft.standard.hasWorlds && review.draft.standard.isUnsigned &&
        line.from.rule.pieces == std::vector{NamePiece{NamePiece::Kind::connective, kNot}};
    if (!line.claim.isArrow() && !isFree) formulas.push_back(line.claim.formula);
  }
  return formulas;
}

double shareDone(const Question& question, const Review& review, std::size_t relabelled) {
  const Tableau& lines = review.tableau;
  std::set<std::size_t> wrongSteps;
  std::map<LineId, std::vector<Claims>> missingBelow;
  for (const Fault& fault : review.faults) {
    if (fault.kind == Fault::Kind::start || fault.line == kNoLine) return 0;
    if (!fault.missingBranches.empty()) {
      missingBelow[lines[fault.line].parent] = fault.missingBranches;
    } else if (!fault.isAboutEnd()) {
      wrongSteps.insert(lines[fault.line].step);
    }
  }
  if (question.verdict() == Verdict::invalid && relabelled == 0 && hasRightOpenBranch(review)) {
    return 1;
  }
  const RuleSet rules = rulesLike(review);
  const Completion all = completionOf(question, review, rules, review.draft.standard.start);
  if (!all || all->empty() || wrongSteps.contains(0)) return 0;
  const std::size_t whole = all->size();
  const bool isValid = question.verdict() == Verdict::valid;
  const Children children(lines);
  std::vector<bool> correct(lines.size());
  std::size_t left = isValid ? 0 : whole;
  // Every branch must close, but one open branch is enough.
  const auto addBranch = [&](LineId last, const Claims& unwritten) {
    Claims claims = claimsDownTo(lines, last);
    append(claims, unwritten);
    const Completion rest = completionOf(question, review, rules, std::move(claims));
    std::size_t needed = unwritten.size() + (rest ? rest->size() : whole);
    if (rest && unwritten.empty() && !rest->empty()) {
      needed -= std::min(savedBelow(review, last, wrongSteps, *rest), needed - 1);
    }
    left = isValid ? left + needed : std::min(left, needed);
  };
  for (LineId id = 0; id < lines.size(); ++id) {
    correct[id] = id == 0 || (correct[lines[id].parent] && !wrongSteps.contains(lines[id].step));
    if (!correct[id]) continue;
    if (children[id].empty() || wrongSteps.contains(lines[children[id][0]].step)) addBranch(id, {});
    for (const Claims& branch : missingBelow[id]) addBranch(id, branch);
    if (isValid && left >= whole) return 0;
  }
  // Each mistake leaves at least one line to write.
  left = std::max(left, review.faults.size()) + relabelled;
  // One line above a fork can save many, and a mend may have written it. So the student's own
  // right lines bound the share too.
  std::size_t own = 0;
  for (LineId id = 0; id < lines.size(); ++id) {
    const bool isTyped =
        review.draft.written.notes[id].origin == LineOrigin::typed && !lines[id].claim.isArrow();
    own += isTyped && lines[id].step != 0 && !wrongSteps.contains(lines[id].step) ? 1U : 0U;
  }
  const std::size_t total = std::min(whole, own + left);
  return 1 - (static_cast<double>(std::min(left, total)) / static_cast<double>(total));
}

/// Leaves out the first wrong line, with its branch if it starts one. False if there is none.
/// `baseless` has the lines that came from one which was left out. Such a line is wrong too if it
/// now follows only with the help of a second line.
bool leaveOutWrongLine(Review& review, Claims& baseless) {
  const Tableau& lines = review.tableau;
  const auto fault =
      std::find_if(review.faults.begin(), review.faults.end(), [&](const Fault& each) {
        return !each.isAboutEnd() && each.missingBranches.empty() && each.line != kNoLine &&
               lines[each.line].step != 0;
      });
  const auto lucky = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
    return review.rules == RuleSet::textbook && !review.draft.standard.hasWorlds &&
           line.from.lines.size() > 1 && isAmong(line.claim, baseless);
  });
  if (fault == review.faults.end() && lucky == lines.end()) return false;
  const LineId wrong =
      fault != review.faults.end() ? fault->line : static_cast<LineId>(lucky - lines.begin());
  for (const Line& line : lines) {
    if (line.from.lines == std::vector{wrong}) baseless.push_back(line.claim);
  }
  TypedTableau& written = review.draft.written;
  const bool startsBranch = Children(written.lines)[written.lines[wrong].parent].size() > 1;
  if (startsBranch || !dropLine(written, wrong)) {
    written = pruned(written, [&](LineId id) { return id == wrong; });
  }
  judgeDraft(review);
  return true;
}

}  // namespace

double progressOf(const Question& question, const Review& review, std::size_t relabelled) {
  const double best = shareDone(question, review, relabelled);
  Review shorter = review;
  bool isShorter = false;
  for (Claims baseless; leaveOutWrongLine(shorter, baseless);) isShorter = true;
  return isShorter ? std::max(best, shareDone(question, shorter, relabelled)) : best;
}

}  // namespace paratab
