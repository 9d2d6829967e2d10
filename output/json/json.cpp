#include "output/json/json.hpp"

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "calculus/support/deadline.hpp"
#include "output/messages/terms.hpp"

namespace paratab {
namespace {

void writeClaim(JsonWriter& json, const Logic& logic, const SignedFormula& claim) {
  json.key("labels").texts(logic.labels.list(claim.labels)).key("formula").number(claim.formula);
}

void writeJustification(JsonWriter& json, const Logic& logic, const Justification& from,
                        std::string_view key) {
  if (from.rule.citesLemma()) {
    json.key("rule").text(nameOf(from.rule.kind)).key("lemma").number(from.rule.lemma);
  } else {
    json.key("rule").text(spell(logic, from.rule));
  }
  json.key(key).numbers(from.lines, 1);
}

void writeTableau(JsonWriter& json, const Logic& logic, const Tableau& tableau, LineForm form) {
  json.key("tableau").openList();
  for (LineId id = 0; id < tableau.size(); ++id) {
    const Line& line = tableau[id];
    json.openObject().key("id").number(id + 1);
    if (line.parent != kNoLine) json.key("parent").number(line.parent + 1);
    if (line.step != 0) {
      writeJustification(json.key("step").number(line.step), logic, line.from, "from");
    }
    if (line.claim.isArrow()) {
      json.key("sees").numbers(std::array{line.claim.world, line.claim.seen});
    } else {
      writeClaim(json, logic, line.claim);
      if (form == LineForm::worlds) json.key("world").number(line.claim.world);
    }
    if (line.closed) {
      writeJustification(json.key("closed").openObject(), logic, *line.closed, "by");
      json.closeObject();
    }
    if (line.open) json.key("open").truth(true);
    json.closeObject();
  }
  json.closeList();
}

void writeLemmas(JsonWriter& json, const Logic& logic, const std::vector<Lemma>& lemmas) {
  json.key("lemmas").openList();
  for (const Lemma& lemma : lemmas) {
    writeTableau(json.openObject().key("id").number(lemma.number), logic, lemma.tableau,
                 LineForm::labels);
    json.closeObject();
  }
  json.closeList();
}

void writeInForm(JsonWriter& json, const Logic& logic, const Valuation& values, ValueForm form) {
  writeValues(json.key("values"), logic, values);
  if (form == ValueForm::snapshots) {
    json.key("snapshots").openList();
    for (const Value value : values) json.numbers(snapshotOf(logic, value));
    json.closeList();
  } else if (form == ValueForm::bivaluation) {
    std::vector<bool> bits;
    for (const Value value : values) bits.push_back(logic.matrix.designated.contains(value));
    json.key("bivaluation").numbers(bits);
  }
}

/// Says what the verdict rests on. The usual case, an unasked check by the kernel, goes unsaid.
void writeBasis(JsonWriter& json, const Finding& finding) {
  const Basis basis = finding.basis();
  if (finding.isCertified() || basis == Basis::solver || basis == Basis::promise) {
    json.key("certified").truth(finding.isCertified());
  }
  if (basis == Basis::promise) json.key("promised").truth(true);
}

}  // namespace

void writeHeading(JsonWriter& json, const Logic& logic, const Problem& problem) {
  json.key("format").number(kJsonFormat);
  if (!problem.name.empty()) json.key("name").text(problem.name);
  json.key("logic").text(logic.name);
  if (!logic.isBuiltIn) json.key("user_logic").truth(true);
}

void writeNotes(JsonWriter& json, const Problem& problem) {
  if (problem.notes.empty()) return;
  json.key("notes").openList();
  for (const Message& note : problem.notes) json.text(wordsOf(note));
  json.closeList();
}

void writeProblem(JsonWriter& json, const Logic& logic, const Problem& problem) {
  constexpr std::size_t kLongestText = 1000;
  const Formulas& formulas = problem.formulas;
  const Notation notation(logic, formulas, plainStyle(), Folding::byShape);
  json.key("formulas").openList();
  std::string text;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    json.openObject().key("op").text(logic.signature[formulas.op(id)].name);
    if (formulas.op(id) == kAtom) {
      json.key("name").text(formulas.name(id));
    } else {
      json.key("args").numbers(formulas.arguments(id));
    }
    if (notation.width(id) <= kLongestText) {
      text.clear();
      notation.write(text, id);
      json.key("text").text(text);
    }
    json.closeObject();
  }
  json.closeList().key("premises").numbers(problem.premises);
  json.key("conclusion")
      .raw(problem.conclusions.size() == 1 ? std::to_string(problem.conclusions[0]) : "null");
  if (problem.conclusions.size() > 1) json.key("conclusions").numbers(problem.conclusions);
  writeNotes(json, problem);
  if (problem.signedFormulas.empty()) return;
  json.key("signed").openList();
  for (const SignedFormula& claim : problem.signedFormulas) {
    writeClaim(json.openObject(), logic, claim);
    json.closeObject();
  }
  json.closeList();
}

void writeValues(JsonWriter& json, const Logic& logic, const Valuation& values) {
  json.openList();
  // A model may have millions of values, but few different ones.
  std::vector<std::string> quoted;
  tick(values.size());
  for (const Value value : values) {
    const auto place = static_cast<std::size_t>(value);
    if (place >= quoted.size()) quoted.resize(place + 1);
    if (quoted[place].empty()) {
      quoted[place] = JsonWriter().text(logic.labels.name(value)).line();
      quoted[place].pop_back();
    }
    json.raw(quoted[place]);
  }
  json.closeList();
}

void writeVerdict(JsonWriter& json, const Problem& problem, Verdict verdict) {
  json.key("verdict").text(verdictName(problem, verdict));
  if (problem.isDenied) json.key("denial").text(denialName(verdict));
}

void writeLimit(JsonWriter& json, Limit limit) {
  if (limit != Limit::none) json.key("limit").text(nameOf(limit));
}

void writeModel(JsonWriter& json, const Finding& finding, std::size_t index, ValueForm form) {
  writeInForm(json, finding.logic(), finding.result().models[index], form);
  if (finding.rowsMayNotExtend()) {
    json.key("subformulas_only").truth(true).key("advice").text(sayAdvice(finding.logic()));
  }
  if (finding.result().worlds.empty()) return;
  json.key("worlds").openList();
  for (const World& world : finding.result().worlds[index]) {
    writeInForm(json.openObject(), finding.logic(), world.values, form);
    json.key("sees").numbers(world.sees).closeObject();
  }
  json.closeList();
}

std::string resultAsJson(const Finding& finding, ValueForm form) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Result& result = finding.result();
  JsonWriter json;
  writeHeading(json.openObject(), logic, problem);
  if (finding.rules()) json.key("rules").text(nameOf(*finding.rules()));
  writeProblem(json, logic, problem);
  writeVerdict(json, problem, result.verdict);
  writeLimit(json, finding.limit());
  if (finding.minimality() != Minimality::notAsked) {
    json.key("smallest").truth(finding.minimality() == Minimality::proved);
  }
  writeBasis(json, finding);
  if (!result.lemmas.empty()) writeLemmas(json, logic, result.lemmas);
  if (!result.tableau.empty()) {
    writeTableau(json, logic, result.tableau, lineFormOf(logic, finding.rules()));
  }
  if (!result.models.empty()) {
    writeModel(json.key("countermodel").openObject(), finding, 0, form);
    if (!result.tableau.empty()) json.key("branch").number(result.openLeaf + 1);
    json.closeObject();
  }
  if (result.models.size() > 1) {
    json.key("countermodels").openList();
    for (std::size_t i = 0; i < result.models.size(); ++i) {
      writeModel(json.openObject(), finding, i, form);
      json.closeObject();
    }
    json.closeList();
  }
  return json.closeObject().line();
}

std::string tableAsJson(const ShownTable& shown) {
  const Checked<TruthTable>* whole = shown.whole();
  if (whole == nullptr || shown.form().values == ValueForm::bivaluation) {
    throw InputError(message("table.not-in-json"));
  }
  const Logic& logic = shown.logic();
  const Problem& problem = shown.problem();
  const TruthTable& table = **whole;
  JsonWriter json;
  writeHeading(json.openObject(), logic, problem);
  writeProblem(json, logic, problem);
  writeVerdict(json, problem, shown.verdict());
  writeLimit(json, shown.limit());
  if (shown.limit() != Limit::none) return json.closeObject().line();
  if (shown.basis() == Basis::promise) json.key("promised").truth(true);
  if (!logic.extension.isTotal) json.key("subformulas_only").truth(true);
  json.key("columns").numbers(table.columns).key("rows").openList();
  for (const Valuation& row : table.rows) writeValues(json, logic, row);
  json.closeList().key("refuting").openList();
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    if (table.refutes[row]) json.number(row);
  }
  json.closeList();
  if (!logic.needs.empty()) {
    json.key("struck").openList();
    for (const auto& [values, level] : table.struck) {
      writeValues(json.openObject().key("level").number(level).key("values"), logic, values);
      json.closeObject();
    }
    json.closeList();
  }
  if (table.countermodel) {
    writeInForm(json.key("countermodel").openObject(), logic, table.rows[*table.countermodel],
                shown.form().values);
    json.closeObject();
  }
  return json.closeObject().line();
}

std::string errorAsJson(const Diagnostic& error) {
  JsonWriter json;
  json.openObject().key("error").openObject().key("message").text(wordsOf(error));
  json.key("line").number(std::max<std::size_t>(error.place.line, 1));
  json.key("column").number(std::max<std::size_t>(error.place.column, 1));
  return json.closeObject().closeObject().line();
}

}  // namespace paratab
