#include "output/layout/step_explanation.hpp"

#include "output/layout/textbook_sheet.hpp"

#include <algorithm>
#include <map>

#include "calculus/notation/schema_notation.hpp"
#include "calculus/rules/books/rule_instances.hpp"

namespace paratab {
namespace {

/// Names each formula that the shape or a part of it stands for.
void nameParts(const Schema& shape, const Binding& binding, const Formulas& formulas,
               const SchemaNotation& notation, std::map<FormulaId, std::string>& names) {
  names.emplace(shape.find(formulas, binding), notation.text(shape));
  for (const Schema& part : shape.parts) nameParts(part, binding, formulas, notation, names);
}

FormulaId largestIn(const std::vector<Claims>& rows) {
  FormulaId largest = 0;
  for (const Claims& claims : rows) {
    for (const SignedFormula& claim : claims) largest = std::max(largest, claim.formula);
  }
  return largest;
}

}  // namespace

StepExplainer::StepExplainer(const CalculusOf& calculus, const Formulas& formulas,
                             const Tableau& tableau, const Style& style)
    : logic_(calculus.logic),
      rules_(calculus.set),
      formulas_(&formulas),
      tableau_(&tableau),
      style_(&style),
      notation_(*logic_, formulas, style),
      speller_(*logic_, formulas, tableau, style, lineFormOf(*logic_, rules_)),
      book_(*logic_, formulas, rules_) {}

StepExplanation StepExplainer::explain(const Justification& from,
                                       std::vector<Claims> branches) const {
  Claims cited;
  for (const LineId id : from.lines) cited.push_back((*tableau_)[id].claim);
  StepExplanation explanation;
  explanation.name = style_->ruleName(*logic_, from.rule);
  const std::size_t count = branches.size();
  if (from.rule.citesLemma()) {
    const char* plain = count == 0 ? "why.lemma-closes" : "why.lemma";
    const char* carried = count == 0 ? "why.necessitation-closes" : "why.necessitation";
    explanation.why = say(from.rule.kind == RuleKind::lemma ? plain : carried, from.rule.lemma);
    return explanation;
  }
  if (rules_ == RuleSet::textbook) return byTextbook(from, count, std::move(explanation));
  branches.insert(branches.begin(), cited);
  const FormulaId whole = largestIn(branches);
  const std::vector<Schema> shapes = shapesFor(from.rule);
  const auto shape = std::find_if(shapes.begin(), shapes.end(), [&](const Schema& each) {
    return generalise(each, branches, explanation);
  });
  // A step may abridge its row or merge two of its letters, so the row itself is shown.
  bool hasSets = false;
  bool isAbridged = false;
  if (const std::optional<RuleSchema> row = count == 0 ? std::nullopt : rowFor(cited, from.rule)) {
    const RuleSchema shown = writtenOut(*row, kMostBranchesShown);
    explanation.rule = ruleInStyle(*logic_, shown, *style_);
    hasSets = shown.alternatives.size() < count;
    isAbridged = shown.alternatives.size() > count;
  }
  if (shape != shapes.end() && shape->isOneConnective() && from.rule.kind == RuleKind::shape) {
    explanation.table = shape->op;
    explanation.allowed = entriesAllowed(whole, cited);
  }
  explanation.why = speller_.word(reasonFor(from, count, explanation.table.has_value()));
  if (isAbridged) explanation.why += " " + say("why.abridged");
  if (hasSets) explanation.why += " " + say("why.sets");
  return explanation;
}

StepExplanation StepExplainer::byTextbook(const Justification& from, std::size_t branches,
                                          StepExplanation explanation) const {
  std::vector<LineId> cited = from.lines;
  std::erase_if(cited, [&](LineId id) { return (*tableau_)[id].claim.isArrow(); });
  Message why =
      message("why.textbook", cited,
              branches == 1 ? message("why.one-branch") : message("why.branches", branches));
  if (branches == 0) why = message(cited.size() == 1 ? "why.impossible" : "why.signs-clash", cited);
  if (branches > 0 && cited.empty()) why = message("why.frame");
  if (const std::optional<FrameCondition> condition = from.rule.frameCondition()) {
    explanation.rule = frameRule(*condition);
  }
  for (const RuleInstance& rule : cited.size() == 1 ? book_.rulesFor((*tableau_)[cited[0]].claim)
                                                    : std::vector<RuleInstance>()) {
    if (rule.name != from.rule) continue;
    const auto row = std::find_if(logic_->textbook.begin(), logic_->textbook.end(),
                                  [&](const TextbookRule& each) { return &each.rule == rule.row; });
    explanation.rule = textbookRuleInStyle(*logic_, *row, *style_);
    for (std::size_t i = 0; i < kMaxSchemaVariables && rule.binding.formulas[i] != kNoFormula;
         ++i) {
      explanation.letters.emplace_back(row->isForAtoms ? style_->atom("p") : style_->letter(i),
                                       notation_.quote(rule.binding.formulas[i]));
    }
    if (rule.reach != Reach::here) {
      why = message(rule.reach == Reach::each ? "why.each" : "why.fresh", cited);
    }
  }
  explanation.why = speller_.word(why);
  return explanation;
}

std::optional<RuleSchema> StepExplainer::rowFor(const Claims& cited, const RuleName& name) const {
  if (rules_ == RuleSet::compact || cited.size() != 1) return std::nullopt;
  for (const RuleInstance& rule : book_.keptRulesFor(cited[0])) {
    if (rule.name == name && rule.row != nullptr) return instanceOf(*rule.row, rule.binding);
  }
  return std::nullopt;
}

std::vector<Schema> StepExplainer::shapesFor(const RuleName& name) const {
  if (std::optional<Schema> shape = shapeOf(*logic_, name)) return {std::move(*shape)};
  std::vector<Schema> shapes(1);
  if (name.kind != RuleKind::restriction) return shapes;
  for (const RestrictionSchema& restriction : logic_->restrictionSchemas) {
    shapes.push_back(restriction.target);
  }
  return shapes;
}

/// `rows` has the cited lines, and then the branches. False if the shape lacks one of their
/// formulas.
bool StepExplainer::generalise(const Schema& shape, const std::vector<Claims>& rows,
                               StepExplanation& explanation) const {
  const SchemaNotation schemas(*logic_, *style_);
  for (const Binding& binding : shape.match(*formulas_, largestIn(rows))) {
    std::map<FormulaId, std::string> names;
    nameParts(shape, binding, *formulas_, schemas, names);
    std::vector<std::vector<std::string>> written;
    for (const Claims& claims : rows) {
      std::vector<std::string>& lines = written.emplace_back();
      for (const SignedFormula& claim : claims) {
        if (!names.contains(claim.formula)) return false;
        lines.push_back(style_->line(*logic_, claim.labels, names[claim.formula], false));
      }
    }
    explanation.rule = {written[0], {written.begin() + 1, written.end()}, ""};
    for (std::size_t i = 0; i < binding.formulas.size() && binding.formulas[i] != kNoFormula; ++i) {
      explanation.letters.emplace_back(style_->letter(i), notation_.quote(binding.formulas[i]));
    }
    return true;
  }
  return false;
}

std::vector<bool> StepExplainer::entriesAllowed(FormulaId whole, const Claims& cited) const {
  const Matrix& matrix = logic_->matrix;
  const auto allows = [&](FormulaId formula, ValueSet values) {
    for (const SignedFormula& claim : cited) {
      if (claim.formula == formula) values &= claim.labels;
    }
    return !values.empty();
  };
  const auto arguments = formulas_->arguments(whole);
  std::vector<bool> allowed;
  for (const BlockMask entry : matrix.tables[formulas_->op(whole)]) {
    bool isAllowed = allows(whole, matrix.valuesOf(entry));
    for (std::size_t i = arguments.size(), rest = allowed.size(); i-- > 0;
         rest /= matrix.blocks.size()) {
      isAllowed = isAllowed && allows(arguments[i], matrix.blocks[rest % matrix.blocks.size()]);
    }
    allowed.push_back(isAllowed);
  }
  return allowed;
}

Message StepExplainer::reasonFor(const Justification& from, std::size_t branches,
                                 bool hasTable) const {
  const std::vector<LineId>& cited = from.lines;
  if (from.rule.is(RuleKind::cut)) return message("why.cut");
  if (from.rule.is(RuleKind::split)) return message("why.split", cited);
  if (branches == 0) {
    if (from.rule.is(RuleKind::clash)) return message("why.clash", cited);
    return message(
        from.rule.is(RuleKind::restriction) ? "why.breaks-restriction" : "why.impossible", cited);
  }
  const Message given = cited.empty() ? message("why.always") : message("why.given", cited);
  const Message outcome =
      branches == 1 ? message("why.one-branch") : message("why.branches", branches);
  if (hasTable) return message("why.table", given, outcome);
  return message(from.rule.is(RuleKind::restriction) ? "why.restriction" : "why.shortcut", given,
                 outcome);
}

std::string explainStart(const CalculusOf& calculus, const Problem& problem, const Tableau& tableau,
                         const Style& style) {
  if (!problem.asksValidity()) return say("why.start-values");
  const Logic& logic = *calculus.logic;
  const Claims demands = problem.demands(logic);
  const bool isImplication = std::none_of(
      demands.begin(), demands.end(),
      [&](const SignedFormula& demand) { return demand.formula == tableau[0].claim.formula; });
  if (!isImplication) {
    return say(problem.premises.empty() ? "why.start-formula" : "why.start-sequent");
  }
  return say("why.start-implication", logic.name,
             Notation(logic, problem.formulas, style).quote(tableau[0].claim.formula));
}

}  // namespace paratab
