#include "prover/answers/lines/dialect.hpp"

#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/typeset_style.hpp"

namespace paratab {
namespace {

bool& isTypesetting() {
  static constinit thread_local bool typesets = false;
  return typesets;
}

const Style& usualStyle() {
  return isTypesetting() ? typesetStyle() : plainStyle();
}

}  // namespace

Typesetting::Typesetting() : before_(std::exchange(isTypesetting(), true)) {}

Typesetting::~Typesetting() {
  isTypesetting() = before_;
}

void Dialect::learn(const Connective& connective, std::string_view typed) {
  // These would be hard to tell from the words and dashes of a sentence.
  if ((isAsciiLetter(typed[0]) && typed != "v") || typed == "-" || typed == "!") return;
  if (symbols_.try_emplace(connective.name, typed).second && !isAscii(typed)) isUnicode_ = true;
}

std::string Dialect::symbol(const Connective& connective) const {
  if (isTypesetting()) return connective.unicode;
  const auto typed = symbols_.find(connective.name);
  if (typed != symbols_.end()) return typed->second;
  return isUnicode_ ? connective.unicode : connective.ascii;
}

std::string Dialect::exponent(int value, bool tower) const {
  return usualStyle().exponent(value, tower);
}

std::string Dialect::ruleName(const Logic& logic, const RuleName& name) const {
  return isTypesetting() ? typesetStyle().ruleName(logic, name) : Style::ruleName(logic, name);
}

std::string Dialect::label(const Labels& labels, const ValueSet& values) const {
  const auto typed = labelWords.find(values);
  return typed == labelWords.end() || typed->second == labels.text(values)
             ? usualStyle().label(labels, values)
             : typed->second;
}

std::string Dialect::line(const Logic& logic, const ValueSet& values, const std::string& formula,
                          bool isInfix) const {
  if (signs == Signs::before) return Style::line(logic, values, formula, isInfix);
  if (signs == Signs::priestBefore) return label(logic.labels, values) + " " + formula;
  if (signs == Signs::after) return formula + ", " + label(logic.labels, values);
  if (values == logic.matrix.designated) return formula;
  const std::string negation = symbol(logic.signature[kNot]);
  return negation + (isInfix ? "(" + formula + ")" : (negation[0] == '\\' ? " " : "") + formula);
}

}  // namespace paratab
