#include "prover/review/reading/dialect.hpp"

#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"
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

Dialect::Dialect(const Logic& logic, const std::vector<TextRow>& rows) {
  constexpr std::size_t kMostRows = 50;
  constexpr std::size_t kMostBytes = 400;
  for (std::size_t i = 0; i < std::min(rows.size(), kMostRows); ++i) {
    const std::string_view text =
        rows[i].text.substr(indentationOf(rows[i].text).length, kMostBytes);
    for (std::size_t at = 0; at < text.size();) {
      const std::optional<Spelling> found = spellingAt(logic.signature, text.substr(at));
      const std::string_view typed = text.substr(at, found ? found->length : 1);
      // A dash or a word may be anything, but a lone `v` between spaces is "or".
      const bool isWord = isAsciiLetter(typed[0]) && (at == 0 || text.substr(at - 1, 3) != " v ");
      at += typed.size();
      const std::string_view next =
          text.substr(std::min(text.find_first_not_of("({", at), text.size()), 1);
      const bool isExponent = typed == "^" && (isNumber(next) || next == "n");
      if (!found || found->op == Signature::kTurnstile || isWord || isExponent || typed == "-" ||
          typed == "!") {
        continue;
      }
      symbols_.emplace(logic.signature[found->op].name, typed);
      isUnicode_ = isUnicode_ || !isAscii(typed);
    }
  }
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
  if (signs == Signs::after) return formula + ", " + label(logic.labels, values);
  if (values == logic.matrix.designated) return formula;
  const std::string negation = symbol(logic.signature[kNot]);
  return negation + (isInfix ? "(" + formula + ")" : (negation[0] == '\\' ? " " : "") + formula);
}

}  // namespace paratab
