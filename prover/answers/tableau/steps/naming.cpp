#include "prover/answers/tableau/steps/naming.hpp"

#include "prover/answers/tableau/steps/standard.hpp"

#include <algorithm>
#include <set>

#include "calculus/formula/pattern.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// The names that a step about these claims could have, the plainest first.
std::vector<RuleName> namesFor(const Branch& branch, const Claims& cited, const Claims& written) {
  const Formulas& formulas = branch.formulas();
  Claims all = cited;
  append(all, written);
  if (all.empty()) return {};
  const auto [least, most] = std::minmax_element(all.begin(), all.end());
  const FormulaId whole = most->formula;
  ValueSet label;
  for (const SignedFormula& claim : cited) {
    if (claim.formula == whole) label = label.empty() ? claim.labels : label & claim.labels;
  }
  std::vector<RuleName> names{{RuleKind::clash}};
  if (cited.empty()) names.push_back({RuleKind::cut});
  if (formulas.op(whole) != kAtom) {
    names.push_back({RuleKind::shape, label, {{NamePiece::Kind::connective, formulas.op(whole)}}});
  }
  if (const std::optional<Pattern> pattern = least->formula == whole
                                                 ? deepestPattern(formulas, whole)
                                                 : patternOn(formulas, whole, least->formula)) {
    names.push_back({RuleKind::shape, label, pattern->name()});
  }
  names.push_back({RuleKind::restriction});
  return names;
}

void nameClosure(const Branch& branch, const std::vector<const Calculus*>& calculi,
                 const RuleBook& book, Justification& closure) {
  const Claims cited = branch.claimsOf(closure.lines);
  std::vector<RuleName> names = namesFor(branch, cited, {});
  if (cited.size() == 1) {
    for (const RuleInstance& rule : book.keptRulesFor(cited[0])) names.push_back(rule.name);
  }
  for (const Calculus* calculus : calculi) {
    for (const RuleName& name : names) {
      if (!calculus->closes({name, closure.lines})) continue;
      closure.rule = name;
      return;
    }
  }
}

/// The step that starts below the branch.
Step stepBelow(const Tableau& tableau, const Children& children, LineId parent) {
  const Line& first = tableau[parent + 1];
  Step step{first.from, {}};
  for (const LineId child : children[parent]) {
    std::vector<LineId>& lines = step.branches.emplace_back(1, child);
    while (children[lines.back()].size() == 1 && tableau[lines.back() + 1].step == first.step) {
      lines.push_back(lines.back() + 1);
    }
  }
  return step;
}

void nameStep(const Branch& branch, const Calculus& compact, Step step, Tableau& tableau) {
  Claims written;
  for (const std::vector<LineId>& lines : step.branches) {
    for (const LineId line : lines) written.push_back(tableau[line].claim);
  }
  for (const RuleName& name : namesFor(branch, branch.claimsOf(step.from.lines), written)) {
    step.from.rule = name;
    if (!compact.accepts(step)) continue;
    for (const std::vector<LineId>& lines : step.branches) {
      for (const LineId line : lines) tableau[line].from.rule = name;
    }
    return;
  }
}

/// Drops each cited line, the first first, that the step `holds` without.
template <typename Holds>
void dropNeedless(std::vector<LineId>& cited, const Holds& holds) {
  for (const LineId line : std::vector(cited)) {
    const std::vector<LineId> before = cited;
    std::erase(cited, line);
    if (cited.empty() || !holds()) cited = before;
  }
}

/// Keeps the arrows that each step needs, and names the steps that are rows of the rules.
void nameTextbookSteps(const Logic& logic, const Formulas& formulas, Tableau& tableau) {
  const Children children(tableau);
  const RuleBook book(logic, formulas, RuleSet::textbook);
  Branch branch(logic, formulas, tableau);
  const std::unique_ptr<Calculus> rows = textbookCalculus(branch, book);
  const std::unique_ptr<Calculus> any =
      calculusOf(branch, standardFor(logic, RuleSet::textbook, {}, true), book);
  for (LineId id = 0; id < tableau.size(); ++id) {
    branch.moveTo(id);
    if (children[id].empty() || tableau[id + 1].step == tableau[id].step) continue;
    Step step = stepBelow(tableau, children, id);
    if (!step.from.rule.empty()) continue;
    for (const LineId cited : std::vector(step.from.lines)) {
      Step shorter = step;
      std::erase(shorter.from.lines, cited);
      if (std::optional<Tables> tables = any->accepts(shorter)) {
        step = std::move(shorter);
        step.from.tables = std::move(*tables);
      }
    }
    std::vector<RuleName> names;
    for (const RuleInstance& rule : textbookRulesCited(branch, book, step)) {
      names.push_back(rule.name);
    }
    for (const FrameCondition each : kFrameConditions) names.push_back(RuleName::byFrame(each));
    const auto name = std::find_if(names.begin(), names.end(), [&](const RuleName& tried) {
      return rows->accepts({{tried, step.from.lines}, step.branches}).has_value();
    });
    if (name != names.end()) step.from.rule = *name;
    for (const std::vector<LineId>& lines : step.branches) {
      for (const LineId line : lines) tableau[line].from = step.from;
    }
  }
}

}  // namespace

void trimCitations(const Logic& logic, const Formulas& formulas, const TypedTableau& written,
                   Tableau& tableau) {
  const Children children(tableau);
  Branch branch(logic, formulas, tableau);
  const std::unique_ptr<Calculus> compact = compactCalculus(branch);
  for (LineId id = 0; id < written.notes.size(); ++id) {
    branch.moveTo(id);
    if (std::optional<Justification>& end = tableau[id].closed;
        end && written.notes[id].closure.empty()) {
      Justification& closure = *end;
      dropNeedless(closure.lines, [&] { return compact->closes(closure) == closure.tables; });
    }
    if (children[id].empty() || tableau[id + 1].step == tableau[id].step ||
        !written.notes[id + 1].from.empty()) {
      continue;
    }
    Step step = stepBelow(tableau, children, id);
    dropNeedless(step.from.lines, [&] { return compact->accepts(step) == step.from.tables; });
    for (const std::vector<LineId>& lines : step.branches) {
      for (const LineId line : lines) tableau[line].from.lines = step.from.lines;
    }
  }
}

void nameSteps(const Logic& logic, const Formulas& formulas, RuleSet rules, Tableau& tableau) {
  if (rules == RuleSet::textbook) return nameTextbookSteps(logic, formulas, tableau);
  const Children children(tableau);
  const RuleBook book(logic, formulas, rules);
  Branch branch(logic, formulas, tableau);
  const std::unique_ptr<Calculus> table = tableCalculus(branch, book, Steps::abridged);
  const std::unique_ptr<Calculus> compact = compactCalculus(branch);
  std::vector<const Calculus*> calculi{compact.get()};
  if (rules != RuleSet::compact) calculi.insert(calculi.begin(), table.get());
  const auto needsName = [&](const Justification& from) {
    return from.rule.empty() && std::all_of(from.lines.begin(), from.lines.end(),
                                            [&](LineId id) { return branch.has(id); });
  };
  for (LineId id = 0; id < tableau.size(); ++id) {
    branch.moveTo(id);
    std::optional<Justification>& closure = tableau[id].closed;
    if (closure && needsName(*closure)) nameClosure(branch, calculi, book, *closure);
    if (!children[id].empty() && tableau[id + 1].step != tableau[id].step &&
        needsName(tableau[id + 1].from)) {
      nameStep(branch, *compact, stepBelow(tableau, children, id), tableau);
    }
  }
}

void numberApart(Tableau& tableau) {
  std::set<std::size_t> taken{0};
  const auto isNew = [&](const Line& line) { return taken.insert(line.number).second; };
  if (std::all_of(tableau.begin(), tableau.end(), isNew)) return;
  for (std::size_t i = 0; i < tableau.size(); ++i) tableau[i].number = i + 1;
}

}  // namespace paratab
