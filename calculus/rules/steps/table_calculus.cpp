// The calculi `basic` and `derived`: a step must be a row of the logic's rule table.

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/steps/branch_matching.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// Whether all the rule's branches give the line, which shows without writing them out.
bool holdsInEach(const SignedFormula& line, const RuleInstance& rule) {
  const auto gives = [&](const SignedFormula& part) {
    return part.formula == line.formula && part.labels.within(line.labels);
  };
  return std::all_of(rule.alternatives.begin(), rule.alternatives.end(), [&](const Claims& lines) {
    return std::any_of(lines.begin(), lines.end(), gives);
  });
}

class TableCalculus : public Calculus {
 public:
  TableCalculus(const Branch& branch, const RuleBook& book, Steps steps)
      : branch_(&branch), book_(&book), steps_(steps) {}

  [[nodiscard]] std::optional<Tables> accepts(const Step& step) const override {
    if (steps_ == Steps::abridged && repeats(step)) return Tables();
    for (const RuleInstance& rule : rulesCited(step)) {
      if (writes(step, rule) && isNamed(branch_->logic(), step.from.rule, rule.name)) {
        return book_->tablesOf(rule);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault explain(const Step& step) const override {
    const std::vector<RuleInstance>& rules = rulesCited(step);
    const auto misnamed = std::find_if(
        rules.rbegin(), rules.rend(), [&](const RuleInstance& rule) { return writes(step, rule); });
    if (misnamed == rules.rend()) return explainStep(*branch_, step, rules, steps_);
    return {Fault::Kind::ruleName, step.branches[0][0],
            message("step.other-rule", misnamed->name, step.from.rule)};
  }

  [[nodiscard]] std::optional<Tables> closes(const Justification& closure) const override {
    if (closure.lines.size() == 2) {
      auto found = closureOf(closure.lines[0], closure.lines[1]);
      if (found && isNamed(branch_->logic(), closure.rule, found->rule)) {
        return std::move(found->tables);
      }
    }
    if (closure.lines.size() != 1) return std::nullopt;
    for (const RuleInstance& rule : rulesFor(closure.lines[0])) {
      if (rule.alternatives.empty() && isNamed(branch_->logic(), closure.rule, rule.name)) {
        return book_->tablesOf(rule);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Justification> findClosure() const override {
    for (auto line = branch_->lines().rbegin(); line != branch_->lines().rend(); ++line) {
      std::vector<FormulaId> partners = book_->closurePartners(claim(*line).formula);
      partners.insert(partners.begin(), claim(*line).formula);
      for (const FormulaId partner : partners) {
        for (LineId other = branch_->lastAbout(partner); other != kNoLine;
             other = branch_->previousAbout(other)) {
          if (const auto found = closureOf(*line, other)) {
            return Justification{found->rule, {std::min(*line, other), std::max(*line, other)}};
          }
        }
      }
      for (const RuleInstance& rule : rulesFor(*line)) {
        if (rule.alternatives.empty()) return Justification{rule.name, {*line}};
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] LineId findUnused() const override {
    const auto isMet = [&](const RuleInstance& rule) {
      return std::any_of(
          rule.alternatives.begin(), rule.alternatives.end(), [&](const Claims& lines) {
            return std::all_of(lines.begin(), lines.end(),
                               [&](const SignedFormula& line) { return hasOneOf(line); });
          });
    };
    for (const LineId line : branch_->lines()) {
      const std::vector<RuleInstance>& rules = rulesFor(line);
      const bool isAtom = branch_->formulas().op(claim(line).formula) == kAtom;
      if (isAtom && steps_ == Steps::abridged) continue;
      if (!rules.empty() && std::none_of(rules.begin(), rules.end(), isMet)) return line;
    }
    return kNoLine;
  }

 private:
  [[nodiscard]] const SignedFormula& claim(LineId line) const { return (*branch_)[line].claim; }

  [[nodiscard]] const std::vector<RuleInstance>& rulesFor(LineId line) const {
    return book_->keptRulesFor(claim(line));
  }

  [[nodiscard]] std::optional<Justification> closureOf(LineId first, LineId second) const {
    const bool clash = claim(first).formula == claim(second).formula &&
                       !claim(first).labels.meets(claim(second).labels);
    if (clash && steps_ == Steps::abridged) return Justification{{RuleKind::clash}, {}};
    return book_->closure(claim(first), claim(second));
  }

  [[nodiscard]] bool repeats(const Step& step) const {
    return step.from.lines.size() == 1 && step.from.rule.empty() && step.branches.size() == 1 &&
           step.branches[0].size() == 1 && claim(step.branches[0][0]) == claim(step.from.lines[0]);
  }

  /// A branch of a fork leaves out only what is there already, or comes after its closure.
  [[nodiscard]] bool accountsFor(const std::vector<LineId>& lines, const Claims& wanted) const {
    const auto isThere = [&](const SignedFormula& part) {
      return hasOneOf(part) || std::any_of(lines.begin(), lines.end(), [&](LineId line) {
               return claim(line).formula == part.formula;
             });
    };
    return (*branch_)[lines.back()].closed || std::all_of(wanted.begin(), wanted.end(), isThere);
  }

  /// Whether each of the rule's branches says at least as much as one that is written. A written
  /// line may merge several of the rule's, but brings in no other value.
  [[nodiscard]] bool summarises(const Step& step, const RuleInstance& rule) const {
    constexpr std::uint64_t kMostCompared = 2000;
    if (rule.branchCount() > kMostCompared || step.branches.size() > rule.branchCount()) {
      return false;
    }
    if (step.branches.size() == 1 && !holdsInEach(claim(step.branches[0][0]), rule)) return false;
    const std::vector<Claims> wanted = rule.branches();
    std::vector<bool> covered(wanted.size());
    for (const std::vector<LineId>& lines : step.branches) {
      std::vector<ValueSet> seen(lines.size());
      for (std::size_t b = 0; b < wanted.size(); ++b) {
        std::vector<ValueSet> given;
        for (const LineId line : lines) {
          const auto match =
              std::find_if(wanted[b].begin(), wanted[b].end(), [&](const SignedFormula& part) {
                return part.formula == claim(line).formula &&
                       part.labels.within(claim(line).labels);
              });
          if (match != wanted[b].end()) given.push_back(match->labels);
        }
        tick();
        if (given.size() < lines.size()) continue;
        if (step.branches.size() > 1 && !accountsFor(lines, wanted[b])) continue;
        covered[b] = true;
        for (std::size_t i = 0; i < lines.size(); ++i) seen[i] |= given[i];
      }
      for (std::size_t i = 0; i < lines.size(); ++i) {
        if (seen[i] != claim(lines[i]).labels) return false;
      }
    }
    return !isAmong(false, covered);
  }

  [[nodiscard]] bool hasOneOf(const SignedFormula& wanted) const {
    for (LineId line = branch_->lastAbout(wanted.formula); line != kNoLine;
         line = branch_->previousAbout(line)) {
      const bool isAtom = branch_->formulas().op(wanted.formula) == kAtom;
      const bool counts = claim(line).labels.single() || (isAtom && steps_ == Steps::abridged);
      if (counts && claim(line).labels.within(wanted.labels)) return true;
    }
    return false;
  }

  /// The list lasts until the next call.
  [[nodiscard]] const std::vector<RuleInstance>& rulesCited(const Step& step) const {
    if (step.from.lines.size() == 1) return rulesFor(step.from.lines[0]);
    const FormulaId formula = claim(step.branches[0][0]).formula;
    cuts_.clear();
    if (step.from.lines.empty() && branch_->logic().closesOnRestrictions &&
        branch_->isSubformula(formula)) {
      cuts_.push_back({{RuleKind::cut}, {{{branch_->logic().matrix.all, formula}}}});
    }
    return cuts_;
  }

  [[nodiscard]] bool writes(const Step& step, const RuleInstance& rule) const {
    return spellsOut(step, rule) || (steps_ == Steps::abridged && summarises(step, rule));
  }

  [[nodiscard]] bool spellsOut(const Step& step, const RuleInstance& rule) const {
    const std::uint64_t count = step.branches.size();
    if (rule.branchCount() < count || rule.branchCount() > kMostRepeats * count) return false;
    std::vector<Claims> wanted = rule.branches();
    std::vector<Claims> written;
    for (const std::vector<LineId>& lines : step.branches) {
      written.push_back(branch_->claimsOf(lines));
    }
    if (written == wanted) return true;
    sortFully(wanted);
    if (steps_ == Steps::whole) {
      sortFully(written);
      return written == wanted;
    }
    wanted.erase(std::unique(wanted.begin(), wanted.end()), wanted.end());
    std::vector<std::vector<std::size_t>> fits(wanted.size());
    for (std::size_t w = 0; w < written.size(); ++w) {
      bool fitsSome = false;
      for (std::size_t b = 0; b < wanted.size(); ++b) {
        if (!standsFor(*branch_, step.branches[w], wanted[b])) continue;
        fits[b].push_back(w);
        fitsSome = true;
      }
      if (!fitsSome) return false;
    }
    const std::vector<std::size_t> partners = matchBranches(fits, written.size());
    return !isAmong(kUnmatched, partners);
  }

  const Branch* branch_;
  const RuleBook* book_;
  Steps steps_;
  mutable std::vector<RuleInstance> cuts_;
};

}  // namespace

void sortFully(std::vector<Claims>& branches) {
  for (Claims& branch : branches) std::sort(branch.begin(), branch.end());
  std::sort(branches.begin(), branches.end());
}

bool standsFor(const Branch& branch, const std::vector<LineId>& written, const Claims& wanted) {
  tick();
  const auto isWanted = [&](LineId line) { return isAmong(branch[line].claim, wanted); };
  const auto isThere = [&](const SignedFormula& claim) {
    return branch.has(claim) || std::any_of(written.begin(), written.end(), [&](LineId line) {
             return branch[line].claim == claim;
           });
  };
  return std::all_of(written.begin(), written.end(), isWanted) &&
         (branch[written.back()].closed || std::all_of(wanted.begin(), wanted.end(), isThere));
}

std::unique_ptr<Calculus> tableCalculus(const Branch& branch, const RuleBook& book, Steps steps) {
  return std::make_unique<TableCalculus>(branch, book, steps);
}

}  // namespace paratab
