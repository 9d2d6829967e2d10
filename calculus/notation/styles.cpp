#include "calculus/notation/styles.hpp"

#include "calculus/notation/atom_names.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"

#include "calculus/support/unicode.hpp"

namespace paratab {

LineForm lineFormOf(const Logic& logic, std::optional<RuleSet> rules) {
  if (rules != RuleSet::textbook) return LineForm::labels;
  return logic.needs.empty() ? LineForm::signs : LineForm::worlds;
}

std::string Style::atom(const std::string& name) const {
  return asciiName(name);
}

std::string Style::symbol(const Connective& connective) const {
  return connective.ascii;
}

std::string Style::exponent(int value, bool tower) const {
  return exponentText(value, tower);
}

std::string Style::label(const Labels& labels, const ValueSet& values) const {
  return labels.text(values);
}

std::string Style::line(const Logic& logic, const ValueSet& values, const std::string& formula,
                        bool /*isInfix*/) const {
  return label(logic.labels, values) + "(" + formula + ")";
}

std::string Style::sign(const Logic& logic, const ValueSet& values) const {
  return values.within(logic.matrix.designated) ? "+" : "-";
}

std::string Style::textbookLine(const Logic& logic, const SignedFormula& claim,
                                const std::string& formula, bool /*isInfix*/, LineForm form) const {
  if (claim.isArrow()) return world(claim.world) + "r" + world(claim.seen);
  return formula + ", " + sign(logic, claim.labels) +
         (form == LineForm::worlds ? world(claim.world) : "");
}

std::size_t Style::width(const std::string& piece) const {
  return displayWidth(piece);
}

std::string Style::ruleName(const Logic& logic, const RuleName& name) const {
  return spell(logic, name, *this);
}

std::string Style::letter(std::size_t variable) const {
  return {static_cast<char>('A' + variable)};
}

std::string Style::raised(const std::string& index, bool tower) const {
  if (tower) return "^(" + index + ")";
  return index.size() > 1 ? "^{" + index + "}" : "^" + index;
}

std::string Style::members(const std::string& family, const std::string& first,
                           const std::string& last) const {
  return family + "[" + first + (first == last ? "" : ".." + last) + "]";
}

std::string Style::braced(const std::string& list) const {
  return "{" + list + "}";
}

const Style& asciiStyle() {
  static const Style style;
  return style;
}

std::string UnicodeStyle::sign(const Logic& logic, const ValueSet& values) const {
  return values.within(logic.matrix.designated) ? "+" : "−";
}

std::string UnicodeStyle::exponent(int value, bool tower) const {
  return tower ? "⁽" + superscript(value) + "⁾" : superscript(value);
}

const Style& plainStyle() {
  static const PlainStyle style;
  return style;
}

const Style& unicodeStyle() {
  static const UnicodeStyle style;
  return style;
}

}  // namespace paratab
