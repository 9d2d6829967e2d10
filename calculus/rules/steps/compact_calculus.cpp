// The calculus `compact`: a step must follow from one table, pattern or restriction.

#include <algorithm>
#include <functional>
#include <utility>
#include <variant>

#include "calculus/formula/pattern.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// A set of values for each part of a frame, in which nothing that matters tells them apart.
using Cell = std::vector<ValueSet>;

/// One thing that the logic says about a formula, given the values of some of its parts.
struct Frame {
  RuleName name;
  FormulaId whole;
  std::vector<FormulaId> parts;
  std::function<ValueSet(const Cell&)> allows;
  std::optional<Pattern> pattern{};
};

ValueSet labelsOn(const Claims& claims, FormulaId formula, ValueSet values) {
  for (const SignedFormula& claim : claims) {
    if (claim.formula == formula) values &= claim.labels;
  }
  return values;
}

/// Calls `holds` on each way to choose a piece for each part, and gives the first that fails.
std::optional<Cell> findFailing(const std::vector<std::vector<ValueSet>>& pieces,
                                const std::function<bool(const Cell&)>& holds) {
  std::size_t total = 1;
  for (const auto& choices : pieces) total *= choices.size();
  Cell cell(pieces.size());
  for (std::size_t index = 0; index < total; ++index) {
    for (std::size_t i = 0, rest = index; i < pieces.size(); rest /= pieces[i++].size()) {
      cell[i] = pieces[i][rest % pieces[i].size()];
    }
    tick();
    if (!holds(cell)) return cell;
  }
  return std::nullopt;
}

class CompactCalculus : public Calculus {
 public:
  explicit CompactCalculus(const Branch& branch) : branch_(&branch), logic_(&branch.logic()) {}

  [[nodiscard]] std::optional<Tables> accepts(const Step& step) const override {
    std::variant<Tables, Fault> outcome = judge(step);
    if (auto* tables = std::get_if<Tables>(&outcome)) return std::move(*tables);
    return std::nullopt;
  }

  [[nodiscard]] Fault explain(const Step& step) const override {
    return std::get<Fault>(judge(step));
  }

  [[nodiscard]] std::optional<Tables> closes(const Justification& closure) const override {
    if (closure.rule.citesLemma()) {
      return faultOfLemmaUse(*branch_, closure, {}) ? std::nullopt : std::optional(Tables());
    }
    if (isByCondition(closure, {})) return Tables();
    const Claims premises = branch_->claimsOf(closure.lines);
    if (premises.empty()) return std::nullopt;
    const FormulaId formula = premises[0].formula;
    const auto isAboutIt = [&](const SignedFormula& claim) { return claim.formula == formula; };
    if (!std::all_of(premises.begin(), premises.end(), isAboutIt)) return std::nullopt;
    const ValueSet values = labelsOn(premises, formula, logic_->matrix.all);
    if (values.empty() && isNamed(*logic_, closure.rule, {RuleKind::clash})) return Tables();
    for (const Frame& frame : framesOver(premises, {})) {
      if (!frame.name.is(RuleKind::cut) && namesFrame(closure.rule, frame, values) &&
          !findEscape(frame, premises, {})) {
        return tablesOf(frame);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Justification> findClosure() const override {
    for (const bool clashesOnly : {true, false}) {
      for (auto line = branch_->lines().rbegin(); line != branch_->lines().rend(); ++line) {
        const FormulaId formula = (*branch_)[*line].claim.formula;
        if (branch_->lastAbout(formula) != *line) continue;
        if (clashesOnly && !branch_->valuesOf(formula).empty()) continue;
        Justification closure{{}, branch_->linesAbout(formula)};
        if (closes(closure)) return closure;
      }
    }
    const auto lines = linesBreakingACondition(*branch_, branch_->lines(), {});
    return lines ? std::optional(Justification{{RuleKind::restriction}, *lines}) : std::nullopt;
  }

  /// A formula is used once its labels are possible whatever values the branch leaves its parts.
  [[nodiscard]] LineId findUnused() const override {
    for (const LineId line : branch_->lines()) {
      const FormulaId formula = (*branch_)[line].claim.formula;
      if (branch_->formulas().op(formula) == kAtom || branch_->lastAbout(formula) != line) continue;
      bool used = isAssured(tableFrame(formula));
      auto pattern = logic_->patterns ? nearestPattern(branch_->formulas(), formula) : std::nullopt;
      const auto deepest = pattern ? deepestPattern(branch_->formulas(), formula) : std::nullopt;
      while (!used && pattern && deepest) {
        const bool isLast = pattern->base == deepest->base;
        if (isLast || branch_->lastAbout(pattern->base) != kNoLine) {
          used = isAssured(patternFrame(formula, *pattern));
        }
        if (isLast) break;
        pattern =
            patternOn(branch_->formulas(), formula, branch_->formulas().lowered(pattern->base));
      }
      if (!used) return line;
    }
    return kNoLine;
  }

 private:
  [[nodiscard]] bool isByCondition(const Justification& from,
                                   const std::vector<Claims>& branches) const {
    return (from.rule.empty() || from.rule.is(RuleKind::restriction)) &&
           linesBreakingACondition(*branch_, from.lines, branches);
  }

  [[nodiscard]] std::variant<Tables, Fault> judge(const Step& step) const {
    const LineId first = step.branches[0][0];
    std::vector<Claims> branches;
    for (const std::vector<LineId>& lines : step.branches) {
      branches.push_back(branch_->claimsOf(lines));
      for (const LineId line : lines) {
        const FormulaId formula = (*branch_)[line].claim.formula;
        if (branch_->isSubformula(formula)) continue;
        return Fault{Fault::Kind::wrongLine, line,
                     message("step.no-subformula", FormulaTerm{formula})};
      }
    }
    if (step.from.rule.citesLemma()) {
      const std::optional<Message> why = faultOfLemmaUse(*branch_, step.from, branches);
      if (!why) return Tables();
      return Fault{Fault::Kind::wrongLine, first, *why};
    }
    if (isByCondition(step.from, branches)) return Tables();
    const Claims premises = branch_->claimsOf(step.from.lines);
    std::optional<Fault> fault;
    for (const Frame& frame : framesOver(premises, branches)) {
      if (const std::optional<Claims> escape = findEscape(frame, premises, branches)) {
        if (!fault) fault = explainEscape(*branch_, step, *escape);
        continue;
      }
      const ValueSet given = labelsOn(premises, frame.whole, logic_->matrix.all);
      const bool citesWhole = given != logic_->matrix.all;
      const ValueSet values = citesWhole ? given : labelsOn(branches[0], frame.whole, given);
      if (namesFrame(step.from.rule, frame, values)) return tablesOf(frame);
      RuleName name = frame.name;
      if (citesWhole && !name.is(RuleKind::restriction)) name.label = given;
      fault = {Fault::Kind::ruleName, first, message("step.other-rule", name, step.from.rule)};
    }
    return fault.value_or(Fault{Fault::Kind::wrongLine, first, message("step.no-frame")});
  }

  /// A rule's name is that of its frame. A label in front must be true of the frame's formula.
  [[nodiscard]] bool namesFrame(const RuleName& rule, const Frame& frame,
                                const ValueSet& values) const {
    if (rule.kind == frame.name.kind && rule.pieces == frame.name.pieces) {
      return rule.label.empty() || values.within(rule.label);
    }
    return isNamed(*logic_, rule, frame.name) ||
           isNamed(*logic_, rule, {frame.name.kind, values, frame.name.pieces});
  }

  [[nodiscard]] Tables tablesOf(const Frame& frame) const {
    if (frame.name.is(RuleKind::cut)) return {};
    return frame.pattern ? frame.pattern->compounds(branch_->formulas()) : Tables{frame.whole};
  }

  [[nodiscard]] Frame tableFrame(FormulaId whole) const {
    const auto arguments = branch_->formulas().arguments(whole);
    // An argument that occurs twice is one part, so both places get the same value.
    std::vector<FormulaId> parts(arguments.begin(), arguments.end());
    sortUnique(parts);
    std::array<std::size_t, kMaxArity> places{};
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      places[i] = static_cast<std::size_t>(std::find(parts.begin(), parts.end(), arguments[i]) -
                                           parts.begin());
    }
    const Op op = branch_->formulas().op(whole);
    const auto allows = [this, op, places](const Cell& cell) {
      std::array<Value, kMaxArity> values{};
      const std::size_t arity = logic_->signature[op].arity;
      for (std::size_t i = 0; i < arity; ++i) values[i] = cell[places[i]].first();
      return logic_->matrix.valuesOf(logic_->matrix.entry(op, std::span(values).first(arity)));
    };
    return {{RuleKind::shape, {}, {{NamePiece::Kind::connective, op}}},
            whole,
            std::move(parts),
            allows};
  }

  [[nodiscard]] Frame patternFrame(FormulaId whole, const Pattern& pattern) const {
    const auto allows = [this, pattern](const Cell& cell) {
      return valuesFrom(*logic_, pattern, cell[0]);
    };
    return {{RuleKind::shape, {}, pattern.name()}, whole, {pattern.base}, allows, pattern};
  }

  /// The frames that hold every formula which the step mentions.
  [[nodiscard]] std::vector<Frame> framesOver(const Claims& premises,
                                              const std::vector<Claims>& branches) const {
    std::vector<FormulaId> parts;
    for (const SignedFormula& claim : premises) parts.push_back(claim.formula);
    for (const Claims& branch : branches) {
      for (const SignedFormula& claim : branch) parts.push_back(claim.formula);
    }
    if (parts.empty()) return {};
    const Formulas& formulas = branch_->formulas();
    sortUnique(parts);
    const FormulaId whole = parts.back();
    parts.pop_back();
    std::vector<Frame> frames;
    if (parts.empty()) {
      frames.push_back(
          {RuleName{RuleKind::cut}, whole, {}, [this](const Cell&) { return logic_->matrix.all; }});
    }
    if (formulas.op(whole) == kAtom) return frames;
    if (parts.size() <= 1 && logic_->patterns) {
      const auto pattern =
          parts.empty() ? deepestPattern(formulas, whole) : patternOn(formulas, whole, parts[0]);
      if (pattern) frames.push_back(patternFrame(whole, *pattern));
    }
    Frame table = tableFrame(whole);
    if (std::includes(table.parts.begin(), table.parts.end(), parts.begin(), parts.end())) {
      frames.push_back(std::move(table));
    }
    for (const RestrictionInstance& instance : restrictionsOn(*logic_, formulas, whole)) {
      if (parts.size() > 1 || (parts.size() == 1 && parts[0] != instance.source)) continue;
      frames.push_back(
          {RuleName{RuleKind::restriction}, whole, {instance.source}, [instance](const Cell& cell) {
             return instance.restriction->allowed.image(cell[0]);
           }});
    }
    return frames;
  }

  [[nodiscard]] std::vector<ValueSet> byBlocks(const ValueSet& values) const {
    std::vector<ValueSet> pieces;
    for (const ValueSet& block : logic_->matrix.blocks) {
      if (block.meets(values)) pieces.push_back(block & values);
    }
    return pieces;
  }

  /// Values that the frame and the premises allow, and that are on none of the branches.
  [[nodiscard]] std::optional<Claims> findEscape(const Frame& frame, const Claims& premises,
                                                 const std::vector<Claims>& branches) const {
    const ValueSet& all = logic_->matrix.all;
    std::vector<std::vector<ValueSet>> pieces;
    for (const FormulaId part : frame.parts) {
      pieces.push_back(byBlocks(labelsOn(premises, part, all)));
      for (const Claims& branch : branches) refine(pieces.back(), labelsOn(branch, part, all));
    }
    ValueSet escaping;
    const std::optional<Cell> cell = findFailing(pieces, [&](const Cell& values) {
      escaping = labelsOn(premises, frame.whole, frame.allows(values));
      for (auto branch = branches.begin(); branch != branches.end() && !escaping.empty();
           ++branch) {
        bool partsAgree = true;
        for (std::size_t i = 0; i < values.size(); ++i) {
          partsAgree = partsAgree && !labelsOn(*branch, frame.parts[i], values[i]).empty();
        }
        if (partsAgree) escaping = escaping - labelsOn(*branch, frame.whole, all);
      }
      return escaping.empty();
    });
    if (!cell) return std::nullopt;
    Claims escape;
    for (std::size_t i = 0; i < cell->size(); ++i) escape.push_back({(*cell)[i], frame.parts[i]});
    escape.push_back({escaping, frame.whole});
    return escape;
  }

  [[nodiscard]] bool isAssured(const Frame& frame) const {
    const ValueSet wanted = branch_->valuesOf(frame.whole);
    std::vector<std::vector<ValueSet>> pieces;
    for (const FormulaId part : frame.parts) pieces.push_back(byBlocks(branch_->valuesOf(part)));
    return !findFailing(pieces, [&](const Cell& cell) {
      const ValueSet allowed = frame.allows(cell);
      if (cell.size() != 1 || allowed.within(wanted)) return allowed.meets(wanted);
      // A pattern, unlike a table, tells the values of one block apart.
      const std::vector<Value> values = cell[0].members();
      return std::all_of(values.begin(), values.end(), [&](Value value) {
        return frame.allows({ValueSet::of(value)}).meets(wanted);
      });
    });
  }

  const Branch* branch_;
  const Logic* logic_;
};

}  // namespace

std::unique_ptr<Calculus> compactCalculus(const Branch& branch) {
  return std::make_unique<CompactCalculus>(branch);
}

}  // namespace paratab
