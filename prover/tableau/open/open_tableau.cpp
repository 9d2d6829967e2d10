#include "prover/tableau/open/open_tableau.hpp"

#include <algorithm>
#include <queue>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/compact_rule_book.hpp"
#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/rules/steps/branch.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "prover/tableau/tables/table_proof.hpp"

namespace paratab {
namespace {

struct Application {
  Justification from;
  std::vector<Claims> branches;
};

class OpenTableauBuilder {
 public:
  OpenTableauBuilder(const Logic& logic, const Problem& problem, RuleSet rules,
                     std::size_t maxLines)
      : logic_(&logic),
        formulas_(&problem.formulas),
        rules_(rules),
        book_(logic, problem.formulas, rules),
        compactRules_(logic, problem.formulas),
        network_(logic, problem.formulas, {}, Network::Detail::abstraction),
        maxLines_(maxLines),
        branch_(logic, problem.formulas, lines_),
        weights_(problem.formulas.size()) {
    for (const SignedFormula& claim : startingLines(problem, logic, rules)) {
      append(claim, lines_.empty() ? kNoLine : last(), 0, {});
    }
    constexpr std::size_t kHeaviest = 1U << 20U;
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      for (const FormulaId part : formulas_->arguments(id)) {
        weights_[id] = std::min(kHeaviest, weights_[id] + weights_[part] + 1);
      }
    }
  }

  OpenTableau build(const Valuation& model, bool everyBranch) {
    const LineId leaf = complete(last(), model);
    while (everyBranch && !unfinished_.empty()) {
      const LineId next = unfinished_.back();
      unfinished_.pop_back();
      finish(next);
    }
    const std::vector<LineId> order = readingOrder(lines_);
    const auto position = std::find(order.begin(), order.end(), leaf) - order.begin();
    return {arranged(std::move(lines_)), static_cast<LineId>(position)};
  }

 private:
  [[nodiscard]] LineId last() const { return static_cast<LineId>(lines_.size() - 1); }

  LineId append(const SignedFormula& claim, LineId parent, std::size_t step,
                const Justification& from) {
    if (lines_.size() >= maxLines_) throw LimitReached(Limit::lines);
    tick();
    lines_.push_back({claim, parent, 0, step, from, std::nullopt, false});
    return last();
  }

  /// What the branch says about a formula. In the tables' calculi, a set says nothing until it is
  /// split.
  [[nodiscard]] ValueSet valuesOf(FormulaId formula) const {
    ValueSet values = logic_->matrix.all;
    for (LineId line = branch_.lastAbout(formula); line != kNoLine;
         line = branch_.previousAbout(line)) {
      const ValueSet& labels = lines_[line].claim.labels;
      if (rules_ == RuleSet::compact || labels.single()) values &= labels;
    }
    return values;
  }

  [[nodiscard]] bool isMet(const Claims& claims) const {
    return std::all_of(claims.begin(), claims.end(), [&](const SignedFormula& claim) {
      const ValueSet values = valuesOf(claim.formula);
      return values.within(claim.labels) && (rules_ == RuleSet::compact || values.single());
    });
  }

  /// The work that these lines leave to do, if the model satisfies them.
  [[nodiscard]] std::size_t costOf(const Claims& claims, const Valuation& model) const {
    std::size_t cost = 0;
    for (const SignedFormula& claim : claims) {
      if (!claim.labels.contains(model[claim.formula])) return SIZE_MAX;
      if (branch_.lastAbout(claim.formula) == kNoLine) cost += weights_[claim.formula];
    }
    return cost;
  }

  [[nodiscard]] std::optional<Application> tableRuleFor(FormulaId formula,
                                                        const Valuation& model) const {
    for (const LineId line : branch_.linesAbout(formula)) {
      const std::vector<RuleInstance> rules = book_.rulesFor(lines_[line].claim);
      const RuleInstance* best = nullptr;
      std::uint64_t leastCost = UINT64_MAX;
      for (const RuleInstance& rule : rules) {
        for (const Claims& alternative : rule.alternatives) {
          const std::size_t cost = costOf(alternative, model);
          if (cost == SIZE_MAX) continue;
          const std::uint64_t total = isMet(alternative) ? 0 : rule.lineCount() + (2 * cost);
          if (total < leastCost) best = &rule;
          leastCost = std::min(leastCost, total);
        }
      }
      if (best == nullptr || leastCost == 0) continue;
      if (best->lineCount() > maxLines_) throw LimitReached(Limit::lines);
      return Application{{best->name, {line}}, best->branches()};
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Application> compactRuleFor(FormulaId formula) const {
    if (formulas_->op(formula) == kAtom) return std::nullopt;
    const SignedFormula claim{valuesOf(formula), formula};
    const Constraint table = tableConstraint(*formulas_, formula);
    BlockDomains domains{};
    for (std::size_t i = 0; i < table.size; ++i) {
      domains[i] = logic_->matrix.blocksOf(valuesOf(table.formulas[i]));
    }
    if (network_.isAssured(table, domains)) return std::nullopt;
    if (const auto pattern =
            logic_->patterns ? deepestPattern(*formulas_, formula) : std::nullopt) {
      const Claims lines{{basesGiving(*logic_, *pattern, claim.labels), pattern->base}};
      if (isMet(lines)) return std::nullopt;
      return Application{
          {{RuleKind::shape, claim.labels, pattern->name()}, branch_.linesAbout(formula)}, {lines}};
    }
    return Application{{network_.nameOf(table, claim.labels), branch_.linesAbout(formula)},
                       compactRules_.branchesFor(claim)};
  }

  /// Marks a side branch that ends in a plain clash, so that it does not look unfinished.
  bool closeOnClash(LineId first) {
    for (LineId line = first; line <= last(); ++line) {
      const SignedFormula& claim = lines_[line].claim;
      std::vector<LineId> others = branch_.linesAbout(claim.formula);
      for (LineId above = first; above < line; ++above) {
        if (lines_[above].claim.formula == claim.formula) others.push_back(above);
      }
      for (const LineId other : others) {
        const ValueSet& labels = lines_[other].claim.labels;
        if (labels.meets(claim.labels) || (rules_ != RuleSet::compact && !labels.single())) {
          continue;
        }
        lines_[last()].closed = {RuleName{RuleKind::clash}, {other, line}};
        return true;
      }
    }
    return false;
  }

  /// Writes all branches of a rule, and gives the first line and the last of the one to follow.
  std::pair<LineId, LineId> apply(const Application& rule, LineId leaf, const Valuation& model) {
    const auto chosen = std::min_element(
        rule.branches.begin(), rule.branches.end(),
        [&](const Claims& a, const Claims& b) { return costOf(a, model) < costOf(b, model); });
    if (chosen == rule.branches.end() || costOf(*chosen, model) == SIZE_MAX) {
      throw InternalError("the countermodel is on no branch of a rule");
    }
    std::pair<LineId, LineId> followed;
    ++steps_;
    for (auto branch = rule.branches.begin(); branch != rule.branches.end(); ++branch) {
      const LineId first = last() + 1;
      LineId end = leaf;
      for (const SignedFormula& claim : *branch) end = append(claim, end, steps_, rule.from);
      if (branch == chosen) {
        followed = {first, end};
      } else if (!closeOnClash(first)) {
        unfinished_.push_back(end);
      }
    }
    return followed;
  }

  /// Rules that do not branch go first; then larger formulas, whose rules bear on the smaller.
  LineId complete(LineId leaf, const Valuation& model) {
    std::priority_queue<std::pair<bool, FormulaId>> waiting;
    const auto note = [&](LineId line) {
      const SignedFormula& claim = lines_[line].claim;
      if (branch_.lastAbout(claim.formula) != kNoLine && isMet({claim}) && claim.labels.single()) {
        return;
      }
      branch_.push(line);
      waiting.emplace(true, claim.formula);
    };
    for (const LineId line : branchTo(lines_, leaf)) note(line);
    while (!waiting.empty()) {
      const auto [isFresh, formula] = waiting.top();
      waiting.pop();
      const std::optional<Application> rule =
          rules_ == RuleSet::compact ? compactRuleFor(formula) : tableRuleFor(formula, model);
      if (!rule) continue;
      if (isFresh && rule->branches.size() > 1) {
        waiting.emplace(false, formula);
        continue;
      }
      const auto [first, end] = apply(*rule, leaf, model);
      for (LineId line = first; line <= end; ++line) note(line);
      leaf = end;
    }
    branch_.popTo(kNoLine);
    lines_[leaf].open = true;
    return leaf;
  }

  void finish(LineId leaf) {
    const Claims claims = claimsDownTo(lines_, leaf);
    Query decision(*logic_, *formulas_, claims);
    if (decision.run() == Solver::Outcome::satisfied) {
      complete(leaf, decision.model());
      return;
    }
    const Proof proof =
        rules_ == RuleSet::compact
            ? compactProof(decision, Effort::first, maxLines_)
            : tableProof(*logic_, *formulas_, rules_, claims, &decision, Effort::first, maxLines_);
    // An open tableau has no lemmas, so a branch that needs one stays unfinished.
    if (!proof.lemmas.empty()) return;
    graft(lines_, leaf, proof.tableau, steps_);
    if (lines_.size() > maxLines_) throw LimitReached(Limit::lines);
  }

  const Logic* logic_;
  const Formulas* formulas_;
  RuleSet rules_;
  RuleBook book_;
  CompactRuleBook compactRules_;
  Network network_;  ///< Empty; it is here for its reading of the tables.
  std::size_t maxLines_;
  Tableau lines_;
  std::size_t steps_ = 0;
  std::vector<LineId> unfinished_;
  Branch branch_;  ///< The growing one, without the lines that say nothing new.
  std::vector<std::size_t> weights_;
};

}  // namespace

OpenTableau openTableau(const Logic& logic, const Problem& problem, RuleSet rules,
                        const Valuation& model, bool everyBranch, std::size_t maxLines) {
  return OpenTableauBuilder(logic, problem, rules, maxLines).build(model, everyBranch);
}

}  // namespace paratab
