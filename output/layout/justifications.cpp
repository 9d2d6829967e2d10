#include "output/layout/justifications.hpp"

#include "calculus/support/words.hpp"

namespace paratab {

std::string citedNumbers(const Tableau& tableau, const Justification& from,
                         std::string_view separator) {
  return joined(from.lines, separator,
                [&](LineId cited) { return std::to_string(tableau[cited].number); });
}

std::string justificationText(const Logic& logic, const Tableau& tableau, const Justification& from,
                              const Style& style) {
  const std::string text = from.rule.is(RuleKind::clash) ? "" : style.ruleName(logic, from.rule);
  const std::string gap = from.rule.citesLemma() ? ": " : " ";
  return text + (text.empty() || from.lines.empty() ? "" : gap) + citedNumbers(tableau, from, ", ");
}

}  // namespace paratab
