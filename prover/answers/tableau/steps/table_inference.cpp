// Finds the row of the rule table that a typed step applies.

#include <algorithm>
#include <set>

#include "calculus/rules/steps/branch_matching.hpp"
#include "prover/answers/tableau/steps/inference.hpp"

namespace paratab {

std::vector<StepFinder::Lines> StepFinder::prefixesFor(LineId first, const RuleInstance& rule,
                                                       const Justification& from,
                                                       int& likeness) const {
  std::vector<Lines> right;
  std::vector<Lines> wrong;
  int closest = 0;
  for (const Claims& alternative : rule.alternatives) {
    const auto isAbout = [&](const SignedFormula& claim) {
      return std::any_of(alternative.begin(), alternative.end(),
                         [&](const auto& wanted) { return wanted.formula == claim.formula; });
    };
    const Lines run = runFrom(first, isAbout);
    Claims missing = alternative;
    int matched = isAbout(lines_[first].claim) ? 1 : 0;
    bool allMatch = true;
    for (std::size_t length = 1; length <= std::min(run.size(), alternative.size()); ++length) {
      const SignedFormula& claim = lines_[run[length - 1]].claim;
      const auto match =
          std::find_if(missing.begin(), missing.end(), [&](const SignedFormula& wanted) {
            return wanted.formula == claim.formula && claim.labels.within(wanted.labels);
          });
      allMatch = allMatch && match != missing.end() && agrees(run[length - 1], from);
      if (match != missing.end()) {
        missing.erase(match);
        matched += 2;
      }
      const Lines prefix(run.begin(), run.begin() + static_cast<std::ptrdiff_t>(length));
      const bool restIsThere =
          std::all_of(missing.begin(), missing.end(), [&](const SignedFormula& wanted) {
            return branch_.lastAbout(wanted.formula) != kNoLine || wanted.formula == claim.formula;
          });
      (allMatch && (restIsThere || lines_[prefix.back()].closed) ? right : wrong).push_back(prefix);
    }
    closest = std::max(closest, matched);
  }
  likeness += closest;
  // A prefix that leaves a fault behind it may be a step with a wrong line in it.
  const auto better = [&](const Lines& a, const Lines& b) {
    return std::pair(faultsAfter(a), b.size()) < std::pair(faultsAfter(b), a.size());
  };
  std::sort(right.begin(), right.end(), better);
  std::sort(wrong.begin(), wrong.end(), [&](const Lines& a, const Lines& b) {
    return std::pair(faultsAfter(a), a.size()) < std::pair(faultsAfter(b), b.size());
  });
  right.erase(std::unique(right.begin(), right.end()), right.end());
  if (!wrong.empty()) right.push_back(wrong[0]);
  return right;
}

Step StepFinder::matched(Step step, const RuleInstance& rule,
                         const std::vector<std::vector<Lines>>& choices) const {
  constexpr std::size_t kMostMatched = 500;
  const std::uint64_t count = rule.branchCount();
  if (count > kMostMatched || choices.size() > count || count > kMostRepeats * choices.size()) {
    return step;
  }
  std::set<std::set<SignedFormula>> distinct;
  std::vector<Claims> wanted = rule.branches();
  std::erase_if(wanted, [&](const Claims& lines) {
    return !distinct.emplace(lines.begin(), lines.end()).second;
  });
  const auto prefixFor = [&](std::size_t written, std::size_t branch) {
    return std::find_if(choices[written].begin(), choices[written].end(), [&](const Lines& prefix) {
      return faultsAfter(prefix) == faultsAfter(choices[written][0]) &&
             standsFor(branch_, prefix, wanted[branch]);
    });
  };
  std::vector<std::vector<std::size_t>> fits(wanted.size());
  for (std::size_t branch = 0; branch < wanted.size(); ++branch) {
    for (std::size_t written = 0; written < choices.size(); ++written) {
      if (prefixFor(written, branch) != choices[written].end()) fits[branch].push_back(written);
    }
  }
  const std::vector<std::size_t> partners = matchBranches(fits, choices.size());
  for (std::size_t branch = 0; branch < wanted.size(); ++branch) {
    if (partners[branch] != kUnmatched) {
      step.branches[partners[branch]] = *prefixFor(partners[branch], branch);
    }
  }
  return step;
}

void StepFinder::tryRule(LineId parent, const RuleInstance& rule, const Justification& from) {
  Justification named = from;
  // A name typed on any line of the step must be the rule's.
  if (named.rule.empty()) named.rule = rule.name;
  int likeness = 0;
  std::vector<std::vector<Lines>> choices;
  Step step{named, {}};
  for (const LineId child : children_[parent]) {
    choices.push_back(prefixesFor(child, rule, named, likeness));
    step.branches.push_back(choices.back()[0]);
  }
  if (likeness == 0) return;
  if (from.rule.empty() && step.branches.size() != rule.branchCount()) --likeness;
  // An unused rule is the likelier one to have been meant.
  likeness = (2 * likeness) + (isUsed(rule) ? 0 : 1);
  const bool isRight = offer(step, likeness) || offer(matched(step, rule, choices), likeness);
  if (!isRight || best_.faults > 0) {
    // The first lines alone may sum up the rule's branches.
    Step summary{named, {}};
    for (const LineId child : children_[parent]) summary.branches.push_back({child});
    offer(summary, -1);
  }
  constexpr std::size_t kMostVaried = 64;
  for (std::size_t i = 0;
       i < std::min(choices.size(), kMostVaried) && (!isRight || best_.faults > 0); ++i) {
    for (std::size_t other = 1; other < choices[i].size(); ++other) {
      Step varied = step;
      varied.branches[i] = choices[i][other];
      offer(varied, likeness);
    }
  }
}

bool StepFinder::isUsed(const RuleInstance& rule) const {
  return std::any_of(rule.alternatives.begin(), rule.alternatives.end(), [&](const Claims& lines) {
    return std::all_of(lines.begin(), lines.end(), [&](const SignedFormula& line) {
      return branch_.valuesOf(line.formula).within(line.labels);
    });
  });
}

void StepFinder::readTableStep(LineId parent, const Justification& from) {
  const auto sides = children_[parent];
  if (from.lines.empty() && branch_.logic().closesOnRestrictions) offer(best_.step, -1);
  const Lines& premises = from.lines.empty() ? branch_.lines() : from.lines;
  for (auto premise = premises.rbegin();
       premise != premises.rend() && best_.faults > 0 && from.lines.size() <= 1; ++premise) {
    const Justification cited{from.rule, {*premise}};
    if (!std::all_of(sides.begin(), sides.end(),
                     [&](LineId side) { return agrees(side, cited); })) {
      continue;
    }
    for (const RuleInstance& rule : book_->keptRulesFor(lines_[*premise].claim)) {
      if (!rule.alternatives.empty()) tryRule(parent, rule, cited);
    }
  }
}

}  // namespace paratab
