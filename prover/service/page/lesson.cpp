#include "prover/service/page/lesson.hpp"

#include <map>

#include "calculus/notation/schema_notation.hpp"
#include "output/layout/model_summary.hpp"
#include "output/layout/typeset_style.hpp"

namespace paratab::service {
namespace {

class PageStyle : public TypesetStyle {
 public:
  [[nodiscard]] std::string raised(const std::string& index, bool tower) const override {
    return "\x02" + (tower ? "(" + index + ")" : index) + "\x03";
  }
  [[nodiscard]] std::string members(const std::string& family, const std::string& first,
                                    const std::string& last) const override {
    const auto member = [&](const std::string& index) { return family + "\x01" + index + "\x03"; };
    return first == last ? member(first) : member(first) + ",…," + member(last);
  }
};

/// For a logic in which a letter such as B is a value.
class GreekPageStyle : public PageStyle {
 public:
  [[nodiscard]] std::string letter(std::size_t variable) const override {
    return std::array{"φ", "ψ", "χ", "θ"}[variable];
  }
};

Json numbersOf(const Tableau& tableau, const std::vector<LineId>& lines) {
  Json numbers = Json::array();
  for (const LineId id : lines) numbers.push_back(tableau[id].number);
  return numbers;
}

/// In the order in which the lines are read, with each closure after its branch.
Json describeSteps(const CalculusOf& calculus, const Problem& problem, const Tableau& tableau) {
  std::map<std::size_t, std::vector<LineId>> linesOf;
  for (LineId id = 0; id < tableau.size(); ++id) linesOf[tableau[id].step].push_back(id);
  const StepExplainer explainer(calculus, problem.formulas, tableau, schemaStyle(*calculus.logic));
  Json steps = Json::array();
  const auto add = [&](const char* kind, const std::vector<LineId>& lines, Json step) {
    step["kind"] = kind;
    step["lines"] = numbersOf(tableau, lines);
    steps.push_back(std::move(step));
  };
  const auto explained = [&](const Justification& from, std::vector<Claims> branches) {
    Json step = describeStep(*calculus.logic, explainer.explain(from, std::move(branches)));
    step["cites"] = numbersOf(tableau, from.lines);
    return step;
  };
  add("start", linesOf[0], {{"why", explainStart(calculus, problem, tableau, pageStyle())}});
  for (LineId id = 0; id < tableau.size(); ++id) {
    const Line& line = tableau[id];
    const std::vector<LineId>& lines = linesOf[line.step];
    if (line.step != 0 && lines[0] == id) {
      std::vector<Claims> branches;
      for (const LineId each : lines) {
        if (tableau[each].parent == line.parent) branches.emplace_back();
        branches.back().push_back(tableau[each].claim);
      }
      add("step", lines, explained(line.from, std::move(branches)));
    }
    if (line.closed) add("close", {id}, explained(*line.closed, {}));
    if (line.open) {
      add("open", {id},
          {{"why", say(problem.asksValidity() ? "why.open-countermodel" : "why.open-model")}});
    }
  }
  return steps;
}

/// What the lines of a tableau say.
Json describeLines(const CalculusOf& calculus) {
  const Logic& logic = *calculus.logic;
  const LineForm form = lineFormOf(logic, calculus.set);
  if (form == LineForm::labels) return describeKey(logic);
  Json key = Json::array();
  const auto add = [&](const SignedFormula& claim, const char* meaning) {
    key.push_back(Json{{"label", pageStyle().textbookLine(logic, claim, "p", false, form)},
                       {"meaning", say(meaning)}});
  };
  const bool hasWorlds = form == LineForm::worlds;
  add({logic.matrix.designated}, hasWorlds ? "key.holds-there" : "key.holds");
  add({logic.undesignated()}, hasWorlds ? "key.fails-there" : "key.fails");
  if (hasWorlds) add(SignedFormula::arrow(logic, 0, 1), "key.sees");
  return key;
}

}  // namespace

const Style& pageStyle() {
  static const PageStyle style;
  return style;
}

const Style& schemaStyle(const Logic& logic) {
  static const GreekPageStyle greek;
  return logic.labels.find("A") || logic.labels.find("B") ? greek : pageStyle();
}

std::string valueName(const Logic& logic, Value value) {
  return pageStyle().label(logic.labels, ValueSet::of(value));
}

Json describeRule(const RuleSheet::Rule& rule) {
  return {{"premises", rule.premises}, {"branches", rule.alternatives}, {"where", rule.condition}};
}

Json describeTable(const RuleSheet::Table& table) {
  return {{"head", table.head},
          {"columns", table.columns},
          {"rows", table.rows},
          {"letter", table.letter},
          {"arguments", table.argumentCells}};
}

Json describeStep(const Logic& logic, const StepExplanation& step) {
  constexpr std::size_t kMostEntries = 64;
  Json letters = Json::array();
  for (const auto& [letter, formula] : step.letters) {
    letters.push_back(Json::array({letter, formula}));
  }
  Json described{{"name", step.name}, {"letters", letters}, {"why", step.why}};
  if (!step.letters.empty()) described["rule"] = describeRule(step.rule);
  if (step.table && step.allowed.size() <= kMostEntries) {
    described["table"] = describeTable(tableInStyle(logic, *step.table, schemaStyle(logic)));
    described["table"]["marked"] = step.allowed;
  }
  return described;
}

Json describeKey(const Logic& logic) {
  constexpr Value kMostAtEachEnd = 4;
  const auto count = static_cast<Value>(logic.labels.values.size());
  Json key = Json::array();
  const auto add = [&](const std::string& label, const std::string& meaning) {
    key.push_back(Json{{"label", label}, {"meaning", meaning}});
  };
  for (Value value = 0; value < count; ++value) {
    if (value < kMostAtEachEnd || value >= count - kMostAtEachEnd) {
      add(valueName(logic, value), meaningOf(logic, value));
    } else if (value == kMostAtEachEnd) {
      add("…", "");
    }
  }
  for (const Labels::NamedSet& set : logic.labels.sets) {
    if (set.values.single()) continue;
    const std::string members = typesetMembers(logic.labels, set.values);
    add(set.name,
        say(set.values == logic.matrix.designated ? "key.designated" : "key.set", members));
  }
  if (logic.patterns && !logic.restrictions.empty()) {
    add("A¹", say(logic.parameter > 1 ? "key.powers" : "key.power"));
  }
  return key;
}

Json describeLesson(const CalculusOf& calculus, const Problem& problem, const Tableau& tableau,
                    std::string svg, bool isRight) {
  return {{"svg", std::move(svg)},
          {"key", describeLines(calculus)},
          {"steps", isRight ? describeSteps(calculus, problem, tableau) : Json::array()}};
}

Json describeAxioms(const Logic& logic) {
  const SchemaNotation notation(logic, schemaStyle(logic));
  Json axioms = Json::array();
  for (const Axiom& axiom : logic.axioms) {
    axioms.push_back(Json::array({axiom.name, notation.text(axiom.schema)}));
  }
  return axioms;
}

}  // namespace paratab::service
