#include "prover/answers/tableau/steps/shortcuts.hpp"

#include <algorithm>

#include "calculus/kernel/crossings.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

class ShortcutCalculus : public Calculus {
 public:
  ShortcutCalculus(const Branch& branch, bool looksThroughNegation, bool hasWorlds)
      : branch_(&branch),
        view_(branch.logic(), branch.formulas(), looksThroughNegation),
        looksThroughNegation_(looksThroughNegation),
        hasWorlds_(hasWorlds) {}

  [[nodiscard]] std::optional<Tables> accepts(const Step& step) const override {
    const Claims premises = branch_->claimsOf(step.from.lines);
    std::vector<Claims> branches;
    for (const std::vector<LineId>& lines : step.branches) {
      branches.push_back(branch_->claimsOf(lines));
    }
    const auto isAllArrows = [](const Claims& lines) {
      return std::all_of(lines.begin(), lines.end(), std::mem_fn(&SignedFormula::isArrow));
    };
    if (std::all_of(branches.begin(), branches.end(), isAllArrows)) {
      Tables none;
      return branches.size() == 1 && holds(none, premises, branches) ? std::optional(none)
                                                                     : std::nullopt;
    }
    for (const SignedFormula& main : premises) {
      if (main.isArrow()) continue;
      std::optional<Tables> tables = tablesAround(view_.coreOf(main.formula), premises, branches);
      if (tables && hasName(step, main) && holds(*tables, premises, branches) &&
          !isVacuous(*tables, main, branches)) {
        return tables;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Fault explain(const Step& step) const override {
    const LineId first = step.branches[0][0];
    return {Fault::Kind::wrongLine, first,
            message("step.from-nowhere", Claims{(*branch_)[first].claim})};
  }

  [[nodiscard]] std::optional<Tables> closes(const Justification& closure) const override {
    const Claims lines = branch_->claimsOf(closure.lines);
    if (!looksThroughNegation_ || lines.empty() || lines[0].isArrow()) return std::nullopt;
    Tables tables;
    const FormulaId core = view_.coreOf(lines[0].formula);
    for (const SignedFormula& line : lines) {
      if (!line.isArrow() && view_.coreOf(line.formula, &tables) != core) return std::nullopt;
    }
    if (branch_->formulas().op(core) != kAtom && branch_->formulas().arguments(core).empty()) {
      tables.push_back(core);
    }
    return holds(tables, lines, {}) ? std::optional(tables) : std::nullopt;
  }

  [[nodiscard]] std::optional<Justification> findClosure() const override {
    if (!looksThroughNegation_) return std::nullopt;
    for (const auto& [core, lines] : linesByCore()) {
      if (branch_->arrows().empty() && closes({{}, lines})) return Justification{{}, lines};
    }
    // Two lines at one world are the plainest closure.
    for (const bool crosses : {false, true}) {
      for (const auto& [core, lines] :
           branch_->arrows().empty() ? decltype(linesByCore())() : linesByCore()) {
        if (std::optional<Justification> closure = closingPair(lines, crosses)) return closure;
      }
    }
    return std::nullopt;
  }

  /// A line is used once the lines about its parts make it true.
  [[nodiscard]] LineId findUnused() const override {
    const std::map<FormulaId, std::vector<LineId>> about = linesByCore();
    for (const LineId line : branch_->lines()) {
      const SignedFormula& claim = (*branch_)[line].claim;
      Tables tables;
      const std::vector<FormulaId> parts =
          view_.partsOf(view_.coreOf(claim.formula, &tables), &tables);
      Claims known;
      for (const FormulaId part : parts) {
        if (!about.contains(part)) continue;
        for (const SignedFormula& other : branch_->claimsOf(about.at(part))) {
          known.push_back(other);
          view_.coreOf(other.formula, &tables);
        }
      }
      if (!parts.empty() && (known.empty() || !holds(tables, known, {{claim}}))) return line;
    }
    return kNoLine;
  }

 private:
  [[nodiscard]] std::optional<Justification> closingPair(const std::vector<LineId>& lines,
                                                         bool crosses) const {
    for (std::size_t last = lines.size(); last-- > 0;) {
      for (std::size_t first = 0; first < last; ++first) {
        if (((*branch_)[lines[first]].claim.world != (*branch_)[lines[last]].claim.world) !=
            crosses) {
          continue;
        }
        Justification closure{{}, {lines[first], lines[last]}};
        if (crosses) append(closure.lines, branch_->arrows());
        if (closes(closure)) return closure;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::map<FormulaId, std::vector<LineId>> linesByCore() const {
    std::map<FormulaId, std::vector<LineId>> about;
    for (const LineId line : branch_->lines()) {
      const SignedFormula& claim = (*branch_)[line].claim;
      if (!claim.isArrow()) about[view_.coreOf(claim.formula)].push_back(line);
    }
    return about;
  }

  /// Anything follows from a line that needs an impossible world, such as a false `p -> p` in IPL.
  /// A step from it is right only by luck, unless it opens that world or rests on the tables alone.
  [[nodiscard]] bool isVacuous(Tables& tables, const SignedFormula& main,
                               const std::vector<Claims>& branches) const {
    if (!hasWorlds_ || branches[0][0].isArrow() ||
        carriedBy(branch_->logic().needs, branch_->formulas(), {main.at(0)}).empty()) {
      return false;
    }
    const bool isByTables = ClaimedStep{tables, {main}, branches}.staysAtOneWorld() &&
                            entailment_->holds(tables, Claims{main}, branches);
    return !isByTables && holds(tables, {main}, {});
  }

  /// These rules have no names of their own, so a name must at least fit the line.
  [[nodiscard]] bool hasName(const Step& step, const SignedFormula& main) const {
    const RuleName& name = step.from.rule;
    const NamePiece own{NamePiece::Kind::connective, branch_->formulas().op(main.formula)};
    return name.empty() || (name.pieces == std::vector{own} && main.labels.within(name.label));
  }

  /// The tables of a step that is about `core` and its parts, or nothing if it is about more.
  [[nodiscard]] std::optional<Tables> tablesAround(FormulaId core, const Claims& premises,
                                                   const std::vector<Claims>& branches) const {
    Tables tables;
    const std::vector<FormulaId> parts = view_.partsOf(core, &tables);
    const auto isInside = [&](const SignedFormula& claim) {
      if (claim.isArrow()) return true;
      const FormulaId other = view_.coreOf(claim.formula, &tables);
      return other == core || isAmong(other, parts);
    };
    // A step may also join the operands by another connective.
    const auto isRejoined = [&](const SignedFormula& claim) {
      const std::vector<FormulaId> own = view_.partsOf(view_.coreOf(claim.formula), &tables);
      return looksThroughNegation_ && !own.empty() &&
             std::all_of(own.begin(), own.end(),
                         [&](FormulaId part) { return isAmong(part, parts); });
    };
    if (!std::all_of(premises.begin(), premises.end(), isInside)) return std::nullopt;
    for (const Claims& branch : branches) {
      for (const SignedFormula& claim : branch) {
        if (!isInside(claim) && !isRejoined(claim)) return std::nullopt;
      }
    }
    return tables;
  }

  /// Puts the tables in order, as the kernel wants them too.
  bool holds(Tables& tables, const Claims& premises, const std::vector<Claims>& branches) const {
    sortUnique(tables);
    if (!entailment_) entailment_.emplace(branch_->logic(), branch_->formulas());
    ClaimedStep step{tables, premises, branches};
    if (const SignedFormula* first = branches.empty() ? nullptr : branches[0].data();
        first != nullptr && first->isArrow() && first->seen != first->world &&
        !branch_->names(first->seen)) {
      step.opening = *first;
    }
    // A tableau without worlds may rest on the tables alone.
    return hasWorlds_ ? stepHolds(branch_->logic(), branch_->formulas(), *entailment_, step)
                      : entailment_->holds(tables, premises, branches);
  }

  const Branch* branch_;
  OperandView view_;
  bool looksThroughNegation_;
  bool hasWorlds_;
  mutable std::optional<Entailment> entailment_;
};

}  // namespace

bool hasClassicalNegation(const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  return logic.signature.isPrimitive(kNot) &&
         std::all_of(matrix.blocks.begin(), matrix.blocks.end(), [&](const ValueSet& block) {
           const ValueSet negated = matrix.valuesOf(matrix.entry(kNot, std::array{block.first()}));
           return negated.within(block.within(matrix.designated) ? logic.undesignated()
                                                                 : matrix.designated);
         });
}

SignedFormula withoutNegation(const Logic& logic, const Formulas& formulas,
                              const SignedFormula& claim) {
  if (formulas.op(claim.formula) != kNot || claim.isArrow() ||
      (logic.matrix.all.size() != 2 && !hasClassicalNegation(logic))) {
    return claim;
  }
  ValueSet values;
  for (const Value value : logic.matrix.all.members()) {
    if (logic.matrix.valuesOf(logic.matrix.entry(kNot, std::array{value})).meets(claim.labels)) {
      values |= ValueSet::of(value);
    }
  }
  return {values, formulas.argument(claim.formula, 0), claim.world};
}

std::optional<Writing> OperandView::abbreviationOf(FormulaId formula) const {
  const std::optional<Writing> typed = formulas_->writings().first(*formulas_, formula);
  return typed && typed->exponent == 0 && !logic_->signature.isPrimitive(typed->op) ? typed
                                                                                    : std::nullopt;
}

FormulaId OperandView::coreOf(FormulaId formula, Tables* tables) const {
  while (looksThroughNegation_ && formulas_->op(formula) == kNot && !abbreviationOf(formula)) {
    tick();
    if (tables != nullptr) tables->push_back(formula);
    formula = formulas_->argument(formula, 0);
  }
  return formula;
}

std::vector<FormulaId> OperandView::partsOf(FormulaId core, Tables* tables) const {
  if (formulas_->op(core) == kAtom) return {};
  const std::optional<Writing> abbreviation = abbreviationOf(core);
  const Writing writing = abbreviation ? *abbreviation : plainWriting(*formulas_, core);
  Binding operands;
  std::vector<FormulaId> parts;
  for (std::size_t i = 0; i < writing.arity; ++i) {
    operands.formulas[i] = formulas_->writings().formulaOf(writing.operands[i]);
    parts.push_back(coreOf(operands.formulas[i], tables));
  }
  if (tables == nullptr) return parts;
  tables->push_back(core);
  if (abbreviation) {
    logic_->signature[writing.op].definition.listCompounds(*formulas_, operands, *tables);
  }
  return parts;
}

std::unique_ptr<Calculus> shortcutCalculus(const Branch& branch, bool looksThroughNegation,
                                           bool hasWorlds) {
  return std::make_unique<ShortcutCalculus>(branch, looksThroughNegation, hasWorlds);
}

}  // namespace paratab
