// The calculus `textbook`: a step is a row of the file's section of that name, or writes an arrow
// that a frame condition calls for.

#include <algorithm>

#include "calculus/kernel/relation.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// Says whether the lines of a branch already make a claim true, so that it needs no rule.
class UseCheck {
 public:
  UseCheck(const Branch& branch, const RuleBook& book)
      : branch_(&branch), book_(&book), relation_(branch.relation()) {}

  bool isUsed(const SignedFormula& line) {
    examined_ = line;
    // An unsigned tableau, or one with shortcuts, leaves out this many lines in a row at most.
    constexpr int kMostLeftOut = 4;
    return follows(line, kMostLeftOut, true);
  }

 private:
  /// Whether some rule for the claim has been carried out. Heredity need not be.
  bool follows(const SignedFormula& claim, int depth, bool ifNoRule) {
    bool hasRule = false;
    for (const RuleInstance& rule : book_->keptRulesFor(claim)) {
      if (rule.isHeredity()) continue;
      if (isCarriedOut(rule, claim.world, depth)) return true;
      hasRule = true;
    }
    return !hasRule && ifNoRule;
  }

  bool isCarriedOut(const RuleInstance& rule, WorldId world, int depth) {
    const auto holdsAt = [&](std::size_t there) {
      return std::any_of(
          rule.alternatives.begin(), rule.alternatives.end(), [&](const Claims& lines) {
            return std::all_of(lines.begin(), lines.end(), [&](const SignedFormula& line) {
              return holds(line.at(static_cast<WorldId>(there)), depth);
            });
          });
    };
    if (rule.reach == Reach::here) return holdsAt(world);
    const std::vector<std::size_t>& seen = relation_.seenFrom(world);
    if (rule.reach == Reach::fresh) {
      return std::any_of(seen.begin(), seen.end(), holdsAt) || repeatsAWorld(world);
    }
    const bool mustSeeOne = branch_->logic().frame.has(FrameCondition::serial);
    return std::all_of(seen.begin(), seen.end(), holdsAt) &&
           (!seen.empty() || !mustSeeOne || repeatsAWorld(world));
  }

  bool holds(const SignedFormula& claim, int depth) {
    tick();
    return branch_->has(claim) || isNegated(claim) || isInherited(claim) ||
           (depth > 0 && follows(claim, depth - 1, false));
  }

  /// An unsigned tableau says with ¬A that A fails.
  [[nodiscard]] bool isNegated(const SignedFormula& claim) const {
    const Formulas& formulas = branch_->formulas();
    const SignedFormula negated{branch_->logic().matrix.designated,
                                formulas.find(kNot, std::array{claim.formula}), claim.world};
    if (negated.formula == kNoFormula || !branch_->has(negated) ||
        (negated == examined_ && formulas.op(claim.formula) != kAtom)) {
      return false;
    }
    const std::vector<RuleInstance>& rules = book_->keptRulesFor(negated);
    return std::any_of(rules.begin(), rules.end(), [&](const RuleInstance& rule) {
      return rule.reach == Reach::here && rule.alternatives == std::vector<Claims>{{claim}};
    });
  }

  [[nodiscard]] bool isInherited(const SignedFormula& claim) const {
    const std::vector<RuleInstance>& rules = book_->keptRulesFor(claim);
    if (std::none_of(rules.begin(), rules.end(), std::mem_fn(&RuleInstance::isHeredity))) {
      return false;
    }
    const std::vector<LineId> about = branch_->linesAbout(claim.formula);
    return std::any_of(about.begin(), about.end(), [&](LineId line) {
      const SignedFormula& earlier = (*branch_)[line].claim;
      return earlier.labels == claim.labels && relation_.has(earlier.world, claim.world);
    });
  }

  /// On transitive frames a branch may never end. It stops at a world whose lines are all at some
  /// earlier world too.
  [[nodiscard]] bool repeatsAWorld(WorldId world) const {
    if (!branch_->logic().frame.has(FrameCondition::transitive)) return false;
    const std::vector<LineId>& lines = branch_->lines();
    for (WorldId earlier = 0; earlier < world; ++earlier) {
      tick(lines.size());
      const auto isThereToo = [&](LineId line) {
        const SignedFormula& claim = (*branch_)[line].claim;
        return claim.isArrow() || claim.world != world || branch_->has(claim.at(earlier));
      };
      if (std::all_of(lines.begin(), lines.end(), isThereToo)) return true;
    }
    return false;
  }

  const Branch* branch_;
  const RuleBook* book_;
  Relation relation_;
  SignedFormula examined_;
};

class TextbookCalculus : public Calculus {
 public:
  TextbookCalculus(const Branch& branch, const RuleBook& book) : branch_(&branch), book_(&book) {}

  [[nodiscard]] std::optional<Tables> accepts(const Step& step) const override {
    std::vector<Claims> written;
    for (const std::vector<LineId>& lines : step.branches) {
      written.push_back(branch_->claimsOf(lines));
    }
    if (followsFrame(step.from, written)) return Tables();
    sortFully(written);
    for (const RuleInstance& rule : textbookRulesCited(*branch_, *book_, step)) {
      std::vector<Claims> wanted = rule.alternatives;
      sortFully(wanted);
      if (written == wanted && isNamed(branch_->logic(), step.from.rule, rule.name) &&
          reaches(rule, step)) {
        return book_->tablesOf(rule);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault explain(const Step& step) const override {
    if (std::optional<Fault> fault = explainCrossing(*branch_, *book_, step)) return *fault;
    if (accepts({{{}, step.from.lines}, step.branches})) {
      return {Fault::Kind::ruleName, step.branches[0][0], message("step.misnamed", step.from.rule)};
    }
    Step bare = step;
    std::erase_if(bare.from.lines, [&](LineId line) { return claim(line).isArrow(); });
    return explainStep(*branch_, bare, textbookRulesCited(*branch_, *book_, step), Steps::abridged);
  }

  [[nodiscard]] std::optional<Tables> closes(const Justification& closure) const override {
    if (closure.lines.empty() || closure.lines.size() > 2) return std::nullopt;
    std::optional<Justification> found = closureOf(closure.lines[0], closure.lines.back());
    if (!found || !isNamed(branch_->logic(), closure.rule, found->rule)) return std::nullopt;
    return std::move(found->tables);
  }

  [[nodiscard]] std::optional<Justification> findClosure() const override {
    for (auto line = branch_->lines().rbegin(); line != branch_->lines().rend(); ++line) {
      if (claim(*line).isArrow()) continue;
      std::vector<FormulaId> partners = book_->closurePartners(claim(*line).formula);
      partners.insert(partners.begin(), claim(*line).formula);
      for (const FormulaId partner : partners) {
        for (const LineId other : branch_->linesAbout(partner)) {
          if (std::optional<Justification> found = closureOf(other, *line)) return found;
        }
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] LineId findUnused() const override {
    UseCheck uses(*branch_, *book_);
    for (const LineId line : branch_->lines()) {
      if (!uses.isUsed(claim(line))) return line;
    }
    return kNoLine;
  }

 private:
  [[nodiscard]] const SignedFormula& claim(LineId line) const { return (*branch_)[line].claim; }

  /// A line that closes a branch by itself is given twice.
  [[nodiscard]] std::optional<Justification> closureOf(LineId first, LineId second) const {
    if (first != second) {
      std::optional<Justification> found = book_->closure(claim(first), claim(second));
      if (found) found->lines = {std::min(first, second), std::max(first, second)};
      return found;
    }
    for (const RuleInstance& rule : book_->keptRulesFor(claim(first))) {
      if (rule.alternatives.empty()) {
        return Justification{rule.name, {first}, book_->tablesOf(rule)};
      }
    }
    return std::nullopt;
  }

  /// Whether the rule may write at the world of the step's lines, with what the step cites.
  [[nodiscard]] bool reaches(const RuleInstance& rule, const Step& step) const {
    const Claims cited = branch_->claimsOf(step.from.lines);
    const WorldId there = rule.alternatives[0].back().world;
    if (rule.reach != Reach::each) {
      return cited.size() == 1 && (rule.reach == Reach::here || !branch_->names(there));
    }
    const WorldId here = cited[cited[0].isArrow() ? 1 : 0].world;
    return cited.size() == 2 && isAmong(SignedFormula::arrow(branch_->logic(), here, there), cited);
  }

  [[nodiscard]] bool followsFrame(const Justification& from,
                                  const std::vector<Claims>& written) const {
    if (written.size() != 1 || written[0].size() != 1 || !written[0][0].isArrow()) return false;
    const SignedFormula& arrow = written[0][0];
    const Claims cited = branch_->claimsOf(from.lines);
    if (!std::all_of(cited.begin(), cited.end(), std::mem_fn(&SignedFormula::isArrow))) {
      return false;
    }
    return std::any_of(kFrameConditions.begin(), kFrameConditions.end(), [&](FrameCondition each) {
      return branch_->logic().frame.has(each) &&
             isNamed(branch_->logic(), from.rule, RuleName::byFrame(each)) &&
             frameRuleGives(*branch_, each, cited, arrow);
    });
  }

  const Branch* branch_;
  const RuleBook* book_;
};

}  // namespace

bool frameRuleGives(const Branch& branch, FrameCondition condition, const Claims& cited,
                    const SignedFormula& arrow) {
  const auto cites = [&](WorldId from, WorldId to) {
    return isAmong(SignedFormula::arrow(branch.logic(), from, to), cited);
  };
  if (condition == FrameCondition::reflexive) return arrow.world == arrow.seen;
  if (condition == FrameCondition::serial) {
    return arrow.world != arrow.seen && !branch.names(arrow.seen);
  }
  if (condition == FrameCondition::symmetric) return cites(arrow.seen, arrow.world);
  return std::any_of(cited.begin(), cited.end(), [&](const SignedFormula& last) {
    return last.seen == arrow.seen &&
           (condition == FrameCondition::transitive ? cites(arrow.world, last.world)
                                                    : cites(last.world, arrow.world));
  });
}

std::vector<RuleInstance> textbookRulesCited(const Branch& branch, const RuleBook& book,
                                             const Step& step) {
  Claims cited = branch.claimsOf(step.from.lines);
  std::erase_if(cited, std::mem_fn(&SignedFormula::isArrow));
  if (cited.size() != 1) return {};
  const SignedFormula& first = branch[step.branches[0][0]].claim;
  std::vector<RuleInstance> rules = book.keptRulesFor(cited[0]);
  for (RuleInstance& rule : rules) {
    rule = book.towards(std::move(rule), first.isArrow() ? first.seen : first.world);
  }
  return rules;
}

Claims linesStillOfUse(const Branch& branch, const RuleBook& book) {
  UseCheck uses(branch, book);
  Claims lines = branch.claimsOf(branch.lines());
  std::erase_if(lines, [&](const SignedFormula& line) {
    const Formulas& formulas = branch.formulas();
    const FormulaId core =
        formulas.op(line.formula) == kNot ? formulas.argument(line.formula, 0) : line.formula;
    return !line.isArrow() && !formulas.arguments(core).empty() &&
           !hasRuleThatReaches(book, line, Reach::each) && uses.isUsed(line);
  });
  return lines;
}

std::unique_ptr<Calculus> textbookCalculus(const Branch& branch, const RuleBook& book) {
  return std::make_unique<TextbookCalculus>(branch, book);
}

}  // namespace paratab
