#include "calculus/rules/steps/diagnosis.hpp"

#include <algorithm>

#include "calculus/rules/steps/branch_matching.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;
constexpr std::uint64_t kMostBranchesCompared = 2000;

bool allows(const Claims& alternative, const SignedFormula& line, bool hasSigns) {
  return std::any_of(alternative.begin(), alternative.end(), [&](const SignedFormula& wanted) {
    return wanted.hasSubjectOf(line) && line.labels.within(wanted.labels) &&
           (line.labels.single() || (hasSigns && line == wanted));
  });
}

bool allows(const RuleInstance& rule, const SignedFormula& line) {
  return std::any_of(
      rule.alternatives.begin(), rule.alternatives.end(),
      [&](const Claims& alternative) { return allows(alternative, line, rule.hasSigns); });
}

/// The rule that the writer most likely meant.
const RuleInstance& likeliest(const Branch& branch, const Step& step,
                              const std::vector<RuleInstance>& rules) {
  const auto likeness = [&](const RuleInstance& rule) {
    std::size_t score = 0;
    for (const std::vector<LineId>& lines : step.branches) {
      for (const LineId line : lines) {
        const SignedFormula& claim = branch[line].claim;
        if (allows(rule, claim)) score += 2;
        for (const Claims& alternative : rule.alternatives) {
          score += alternative[0].formula == claim.formula ? 1U : 0U;
        }
      }
    }
    return std::pair(rule.name == step.from.rule, score);
  };
  return *std::max_element(rules.begin(), rules.end(),
                           [&](const auto& a, const auto& b) { return likeness(a) < likeness(b); });
}

bool isClassical(const Branch& branch, const SignedFormula& line) {
  return !line.labels.meets(branch.logic().inconsistent);
}

/// Such as `splits into t(p) and F(p)`.
Message describeRule(const RuleInstance& rule) {
  // A rule with more branches than this is described by their number and its sets of labels.
  constexpr std::uint64_t kMostListed = 4;
  const std::uint64_t count = rule.branchCount();
  if (count == 0) return message("rule.closes");
  if (count > kMostListed) {
    return message("rule.splits-widely", count, rule.alternatives);
  }
  const std::vector<Claims> branches = rule.branches();
  if (count == 1) return message("rule.gives", branches[0]);
  const bool isPlainPair = count == 2 && branches[0].size() == 1 && branches[1].size() == 1;
  return isPlainPair ? message("rule.splits-in-two", branches[0], branches[1])
                     : message("rule.splits", branches);
}

class Explainer {
 public:
  Explainer(const Branch& branch, const Step& step, const RuleInstance& rule, Steps steps)
      : branch_(&branch), step_(&step), rule_(&rule), steps_(steps) {}

  [[nodiscard]] Fault explain() const {
    for (const std::vector<LineId>& lines : step_->branches) {
      for (const LineId line : lines) {
        if (allows(*rule_, claim(line))) continue;
        return fault(Kind::wrongLine, line,
                     message(claim(line).labels.single() || rule_->hasSigns ? "step.line-not-given"
                                                                            : "step.has-set",
                             Claims{claim(line)}));
      }
    }
    if (rule_->branchCount() > kMostBranchesCompared) {
      return fault(Kind::missingBranch, first(),
                   message("step.branch-count", step_->branches.size()));
    }
    return compareBranches(rule_->branches());
  }

 private:
  [[nodiscard]] const SignedFormula& claim(LineId line) const { return (*branch_)[line].claim; }
  [[nodiscard]] LineId first() const { return step_->branches[0][0]; }

  [[nodiscard]] Fault fault(Kind kind, LineId line, const Message& detail) const {
    const Message premise = step_->from.lines.empty()
                                ? message("rule.a-cut")
                                : Message::of(Claims{claim(step_->from.lines[0])});
    return {kind, line, message("step.against-rule", premise, describeRule(*rule_), detail)};
  }

  [[nodiscard]] Claims lacking(const std::vector<LineId>& written, const Claims& wanted) const {
    Claims lacks;
    const bool isAbridged = steps_ == Steps::abridged;
    if (isAbridged && (*branch_)[written.back()].closed) return lacks;
    for (const SignedFormula& line : wanted) {
      const bool isWritten =
          std::any_of(written.begin(), written.end(), [&](LineId id) { return claim(id) == line; });
      if (!isWritten && !(isAbridged && branch_->has(line))) lacks.push_back(line);
    }
    return lacks;
  }

  [[nodiscard]] Fault compareBranches(const std::vector<Claims>& wanted) const {
    const auto& written = step_->branches;
    std::vector<std::vector<std::size_t>> whole(wanted.size());
    std::vector<std::vector<std::size_t>> partly(wanted.size());
    for (std::size_t w = 0; w < written.size(); ++w) {
      bool fitsSome = false;
      for (std::size_t b = 0; b < wanted.size(); ++b) {
        if (!std::all_of(written[w].begin(), written[w].end(), [&](LineId id) {
              return allows(wanted[b], claim(id), rule_->hasSigns);
            })) {
          continue;
        }
        partly[b].push_back(w);
        if (lacking(written[w], wanted[b]).empty()) whole[b].push_back(w);
        fitsSome = true;
      }
      if (!fitsSome) {
        return fault(Kind::wrongLine, written[w].back(), message("step.mixed-branches"));
      }
    }
    std::vector<std::size_t> partners = matchBranches(whole, written.size());
    std::vector<Claims> missing;
    for (std::size_t b = 0; b < wanted.size(); ++b) {
      if (partners[b] != kUnmatched) continue;
      for (const std::size_t w : partly[b]) {
        if (isAmong(w, partners)) continue;
        return fault(Kind::missingLine, written[w][0],
                     message("step.line-missing", lacking(written[w], wanted[b])));
      }
      missing.push_back(wanted[b]);
    }
    if (missing.empty()) {
      return fault(Kind::wrongLine, written.back()[0], message("step.wrong-copies"));
    }
    return missingBranches(missing);
  }

  [[nodiscard]] Fault missingBranches(const std::vector<Claims>& missing) const {
    const auto classical = [&](const SignedFormula& line) { return isClassical(*branch_, line); };
    bool usedClassicalRule = std::none_of(missing.begin(), missing.end(), [&](const Claims& lines) {
      return std::all_of(lines.begin(), lines.end(), classical);
    });
    for (const std::vector<LineId>& lines : step_->branches) {
      for (const LineId line : lines) {
        usedClassicalRule = usedClassicalRule && classical(claim(line));
      }
    }
    Message detail = missing.size() == 1
                         ? message("step.branch-missing", missing[0])
                         : message("step.branches-missing", missing[0], missing.size() - 1);
    usedClassicalRule = usedClassicalRule && steps_ == Steps::abridged && !rule_->hasSigns;
    if (usedClassicalRule) detail = message("step.classical-rule", detail);
    Fault found =
        fault(usedClassicalRule ? Kind::classicalRule : Kind::missingBranch, first(), detail);
    found.missingBranches = missing;
    return found;
  }

  const Branch* branch_;
  const Step* step_;
  const RuleInstance* rule_;
  Steps steps_;
};

}  // namespace

Fault explainStep(const Branch& branch, const Step& step, const std::vector<RuleInstance>& rules,
                  Steps steps) {
  const LineId first = step.branches[0][0];
  if (!rules.empty()) {
    return Explainer(branch, step, likeliest(branch, step, rules), steps).explain();
  }
  if (step.from.lines.size() > 1) {
    return {Kind::citation, first, message("step.one-premise")};
  }
  if (step.from.lines.empty()) {
    return {Kind::wrongLine, first, message("step.from-nowhere", Claims{branch[first].claim})};
  }
  return {Kind::wrongLine, first, message("step.no-rule", step.from.lines)};
}

}  // namespace paratab
