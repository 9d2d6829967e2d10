#include "output/layout/derivation_rows.hpp"

#include "calculus/notation/keywords.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {

std::string ruleOf(const Logic& logic, const DerivedLine& line) {
  return line.rule == DerivedLine::Rule::axiom ? logic.axioms[line.axiom].name
                                               : std::string(nameOf(line.rule));
}

std::string justificationOf(const Logic& logic, const DerivedLine& line, std::string_view dash) {
  using Rule = DerivedLine::Rule;
  const auto number = [](LineId id) { return std::to_string(id + 1); };
  const auto box = [&](std::size_t at) {
    const LineId first = line.from[at];
    const LineId last = line.from[at + 1];
    return number(first) + (first == last ? "" : std::string(dash) + number(last));
  };
  switch (line.rule) {
    case Rule::premise:
      return say("derivation.premise");
    case Rule::hypothesis:
      return say("derivation.hypothesis");
    case Rule::axiom:
      return ruleOf(logic, line) +
             (line.from.empty() ? "" : ", MP " + joined(line.from, ", ", number));
    case Rule::modusPonens:
      return "MP " + joined(line.from, ", ", number);
    case Rule::deduction:
      return say("derivation.by-deduction", box(0));
    case Rule::cases:
      break;
  }
  return say("derivation.by-cases", number(line.from[0]), box(1), box(3));
}

std::vector<std::string> conventionsOf(const Derivation& derivation) {
  using Rule = DerivedLine::Rule;
  std::vector<std::string> sentences;
  for (const auto& [rule, key] : {std::pair(Rule::axiom, "derivation.about-axioms"),
                                  {Rule::deduction, "derivation.about-deduction"},
                                  {Rule::cases, "derivation.about-cases"}}) {
    const auto uses = [kind = rule](const DerivedLine& line) {
      return line.rule == kind && !line.from.empty();
    };
    if (std::any_of(derivation.begin(), derivation.end(), uses)) sentences.push_back(say(key));
  }
  return sentences;
}

std::vector<FormulaId> formulasShown(const Checked<Derivation>& derivation) {
  std::vector<FormulaId> shown = derivation.problem().stated();
  for (const DerivedLine& line : *derivation) shown.push_back(line.formula);
  return shown;
}

}  // namespace paratab
