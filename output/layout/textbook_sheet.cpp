#include "output/layout/textbook_sheet.hpp"

#include "calculus/notation/schema_notation.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {

RuleSheet::Rule textbookRuleInStyle(const Logic& logic, const TextbookRule& row,
                                    const Style& style) {
  const auto linesAt = [&](const std::vector<SignedSchema>& schemas, const char* world) {
    std::vector<std::string> lines;
    for (const SignedSchema& schema : schemas) {
      std::string formula = SchemaNotation(logic, style).text(schema.formula);
      if (const std::size_t letter = formula.rfind(style.letter(0));
          row.isForAtoms && letter != std::string::npos) {
        formula.replace(letter, style.letter(0).size(), style.atom("p"));
      }
      lines.push_back(
          style.textbookLine(logic, {schema.label.fixed}, formula, false, LineForm::signs) +
          (logic.needs.empty() ? "" : world));
    }
    return lines;
  };
  RuleSheet::Rule rule{linesAt(row.written.premises, "i"), {}, ""};
  if (row.reach == Reach::each) rule.premises.emplace_back("irj");
  for (const std::vector<SignedSchema>& alternative : row.written.alternatives) {
    std::vector<std::string>& lines =
        rule.alternatives.emplace_back(linesAt(alternative, row.reach == Reach::here ? "i" : "j"));
    if (row.reach == Reach::fresh) lines.insert(lines.begin(), "irj");
  }
  return rule;
}

RuleSheet::Rule frameRule(FrameCondition condition) {
  const std::array<RuleSheet::Rule, kFrameConditions.size()> rules{
      {{{}, {{"iri"}}, ""},
       {{}, {{"irj"}}, ""},
       {{"irj"}, {{"jri"}}, ""},
       {{"irj", "jrk"}, {{"irk"}}, ""},
       {{"irj", "irk"}, {{"jrk"}}, ""}}};
  return rules[static_cast<std::size_t>(condition)];
}

std::vector<RuleSheet::Section> textbookSections(const Logic& logic, const Style& style) {
  RuleSheet::Section rules{"textbook_rules", say("sheet.textbook-rules"), {}, true};
  RuleSheet::Section arrows{"frame_rules", say("sheet.frame-rules"), {}, true};
  RuleSheet::Section closure{"closure", say("sheet.closure"), {}, true};
  TextbookRule clash;
  clash.written.premises = {{{logic.matrix.designated, {}}, {}}, {{logic.undesignated(), {}}, {}}};
  closure.rules.push_back(textbookRuleInStyle(logic, clash, style));
  for (const TextbookRule& row : logic.textbook) {
    (row.rule.alternatives.empty() ? closure : rules)
        .rules.push_back(textbookRuleInStyle(logic, row, style));
  }
  for (const FrameCondition condition : kFrameConditions) {
    if (logic.frame.needsRuleFor(condition)) arrows.rules.push_back(frameRule(condition));
  }
  return {rules, arrows, closure};
}

}  // namespace paratab
