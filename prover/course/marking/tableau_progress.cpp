// How far a tableau with mistakes gets: 1 - (lines still needed) / (lines needed at the start).
//
// paratab finishes each branch itself from its last right line, and counts the lines that this
// takes. So a useless step earns nothing. A right step below a mistake saves one of those lines, if
// it is about the same formula.

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/course/marking/answers.hpp"
#include "prover/review/steps/textbook_calculus.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// The rules that are most like the ones the answer uses.
RuleSet rulesLike(const Review& review) {
  const auto hasSet = [](const Line& line) { return !line.claim.labels.single(); };
  const bool isCompact = review.draft.standard.takesCompactSteps &&
                         std::any_of(review.tableau.begin(), review.tableau.end(), hasSet);
  return isCompact ? RuleSet::compact : review.rules;
}

/// How many of the `needed` lines are right steps somewhere below `top`.
std::size_t savedBelow(const Review& review, LineId top, const std::set<std::size_t>& wrongSteps,
                       const std::vector<FormulaId>& needed) {
  const Tableau& lines = review.tableau;
  const TextbookView view(*review.logic, review.problem.formulas,
                          review.draft.standard.looksThroughNegation);
  std::multiset<FormulaId> left;
  for (const FormulaId formula : needed) left.insert(view.coreOf(formula));
  for (LineId id = top + 1; id < lines.size() && lines[id].parent >= top; ++id) {
    const Claims above = claimsDownTo(lines, lines[id].parent);
    const auto match = left.find(view.coreOf(lines[id].claim.formula));
    tick(above.size());
    if (match != left.end() && !wrongSteps.contains(lines[id].step) &&
        std::find(above.begin(), above.end(), lines[id].claim) == above.end()) {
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

}  // namespace

TableauAssessor::Completion TableauAssessor::completionOf(const Exercise& exercise,
                                                          const Review& review, RuleSet rules,
                                                          Claims claims) {
  sortUnique(claims);
  // Past the problem's own formulas, each answer numbers them in its own way.
  const auto isShared = [&](const SignedFormula& claim) {
    const Claims& start = review.draft.standard.start;
    return claim.formula < exercise.problem->formulas.size() ||
           (start.size() == 1 && claim.formula <= start[0].formula);
  };
  const bool isKept = std::all_of(claims.begin(), claims.end(), isShared);
  const std::tuple key(exercise.problem.get(), rules, claims);
  if (const auto known = completions_.find(key); isKept && known != completions_.end()) {
    return known->second;
  }
  const Finding rest = proveBelow(*exercise.logic, review.problem.formulas, claims, {rules});
  const Result& result = rest.result();
  if (result.limit == Limit::time || timeIsUp()) throw LimitReached(Limit::time);
  Completion completion;
  if (result.limit == Limit::none && result.verdict == exercise.verdict() &&
      rest.problem().formulas.size() == review.problem.formulas.size()) {
    completion.emplace();
    for (const Line& line : std::span(result.tableau).subspan(claims.size())) {
      completion->push_back(line.claim.formula);
    }
  }
  if (isKept) completions_[key] = completion;
  return completion;
}

double TableauAssessor::progressOf(const Exercise& exercise, const Review& review,
                                   const std::vector<Mistake>& mends) {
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
  if (exercise.verdict() == Verdict::invalid && mends.empty() && hasRightOpenBranch(review)) {
    return 1;
  }
  const RuleSet rules = rulesLike(review);
  const Completion all = completionOf(exercise, review, rules, review.draft.standard.start);
  if (!all || all->empty() || wrongSteps.contains(0)) return 0;
  const std::size_t whole = all->size();
  const bool isValid = exercise.verdict() == Verdict::valid;
  const Children children(lines);
  std::vector<bool> correct(lines.size());
  std::size_t left = isValid ? 0 : whole;
  // Every branch must close, but one open branch is enough.
  const auto addBranch = [&](LineId last, const Claims& unwritten) {
    Claims claims = claimsDownTo(lines, last);
    claims.insert(claims.end(), unwritten.begin(), unwritten.end());
    const Completion rest = completionOf(exercise, review, rules, std::move(claims));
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
  left = std::max(left, review.faults.size()) +
         static_cast<std::size_t>(
             std::count_if(mends.begin(), mends.end(), std::not_fn(std::mem_fn(&Mistake::isSlip))));
  // One line above a fork can save many, and a mend may have written it. So the student's own
  // right lines bound the share too.
  auto own =
      static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), [&](const Line& line) {
        return line.step != 0 && !wrongSteps.contains(line.step);
      }));
  own -= std::min(own, mends.size());
  const std::size_t total = std::min(whole, own + left);
  return 1 - (static_cast<double>(std::min(left, total)) / static_cast<double>(total));
}

}  // namespace paratab
