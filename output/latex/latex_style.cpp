#include "output/latex/latex_style.hpp"

#include <cmath>

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/schema_notation.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/typeset_style.hpp"

namespace paratab {
namespace {

/// Letters and digits for math mode; `font` is for runs of ASCII letters.
std::string mathWord(std::string_view word, std::string_view font) {
  constexpr std::size_t kLongestUnbroken = 12;
  std::string out;
  for (std::size_t position = 0, count = 0; position < word.size(); ++count) {
    if (count > 0 && word.size() > kLongestUnbroken) out += "\\allowbreak ";
    std::size_t end = position;
    while (end < word.size() && end - position < kLongestUnbroken && (isAlphanumeric(word[end]))) {
      ++end;
    }
    if (end > position) {
      const std::string run(word.substr(position, end - position));
      out += font.empty() ? run : std::string(font) + "{" + run + "}";
      position = end;
      continue;
    }
    const char32_t c = nextCharacter(word, position);
    if (c == '+' || c == '-') {
      out += {'{', static_cast<char>(c), '}'};
      continue;
    }
    out += greekCommand(c).empty()
               ? "\\mbox{" + textCharacter(c) + "}"
               : std::string(greekCommand(c)) + (position < word.size() ? " " : "");
  }
  return out;
}

/// Splits `p12` into `p` and `12`, and `p_a` into `p` and `a`.
std::pair<std::string_view, std::string_view> splitIndex(std::string_view name) {
  constexpr std::size_t kLongestIndex = 8;
  const std::size_t digits = finalDigitsAt(name);
  const std::size_t underscore = name.find('_');
  if (underscore == 1 && name.size() <= kLongestIndex && name.rfind('_') == 1) {
    return {name.substr(0, 1), name.substr(2)};
  }
  if (digits == 0 || name.size() - digits > kLongestIndex || name[digits - 1] == '_') {
    return {name, {}};
  }
  return {name.substr(0, digits), name.substr(digits)};
}

/// Without the space around a connective, for which a rule's name has no room.
class TightStyle : public LatexStyle {
 public:
  [[nodiscard]] std::string symbol(const Connective& connective) const override {
    return "{" + LatexStyle::symbol(connective) + "}";
  }
};

}  // namespace

std::string LatexStyle::atom(const std::string& name) const {
  const std::size_t primes = name.size() - (name.find_last_not_of('\'') + 1);
  const auto [stem, index] = splitIndex(std::string_view(name).substr(0, name.size() - primes));
  std::string out = mathWord(stem, countCharacters(stem) > 1 ? "\\mathit" : "");
  if (!index.empty()) out += "_{" + mathWord(index, "") + "}";
  // Braces keep a prime apart from an exponent that follows.
  return primes == 0 ? out : "{" + out + std::string(primes, '\'') + "}";
}

std::string LatexStyle::symbol(const Connective& connective) const {
  const bool infix = connective.form == Connective::Form::infix;
  if (connective.latex.empty()) {
    return std::string(infix ? "\\mathbin" : "\\mathop") + "{\\mbox{\\sffamily " +
           latexText(connective.ascii) + "}}";
  }
  const bool isWord = connective.latex.ends_with('}') && !connective.latex.starts_with('{');
  if (isWord) return std::string(infix ? "\\mathbin" : "\\mathop") + "{" + connective.latex + "}";
  const bool isOrdinary = infix || connective.latex.starts_with('{') || connective.latex == "\\neg";
  return isOrdinary ? connective.latex : "{" + connective.latex + "}";
}

std::string LatexStyle::exponent(int value, bool tower) const {
  return tower ? "^{(" + std::to_string(value) + ")}"
               : "^{\\ptPower{" + std::to_string(value) + "}}";
}

std::string LatexStyle::label(const Labels& labels, const ValueSet& values) const {
  const std::string words = joined(labels.shortList(values), ",", latexLabel);
  return labels.text(values).starts_with('{') ? "\\{" + words + "\\}" : words;
}

std::string LatexStyle::sign(const Logic& logic, const ValueSet& values) const {
  return "{" + Style::sign(logic, values) + "}";
}

std::size_t LatexStyle::width(const std::string& piece) const {
  constexpr double kHundredths = 100;
  return static_cast<std::size_t>(mathWidth(piece) * kHundredths) + 1;
}

std::string LatexStyle::letter(std::size_t variable) const {
  constexpr std::array<const char*, kMaxSchemaVariables> kGreek{"\\varphi", "\\psi", "\\chi",
                                                                "\\theta"};
  return kGreek[variable];
}

std::string LatexStyle::raised(const std::string& index, bool tower) const {
  return tower ? "^{(" + index + ")}" : "^{" + index + "}";
}

std::string LatexStyle::members(const std::string& family, const std::string& first,
                                const std::string& last) const {
  const std::string name = latexLabel(family);
  return name + "_{" + first + "}" + (first == last ? "" : ",\\ldots," + name + "_{" + last + "}");
}

std::string LatexStyle::braced(const std::string& list) const {
  return "\\{" + list + "\\}";
}

const LatexStyle& latexStyle() {
  static const LatexStyle style;
  return style;
}

std::string latexLabel(std::string_view word) {
  if (const std::size_t dots = word.find(".."); dots != std::string_view::npos) {
    return latexLabel(word.substr(0, dots)) + ",\\ldots," + latexLabel(word.substr(dots + 2));
  }
  if (const std::size_t bar = word.find('/'); bar != std::string_view::npos &&
                                              isNumber(word.substr(0, bar)) &&
                                              isNumber(word.substr(bar + 1))) {
    return "{}^{" + std::string(word.substr(0, bar)) + "}\\!/\\!_{" +
           std::string(word.substr(bar + 1)) + "}";
  }
  const auto [stem, index] =
      isDigit(word[0]) ? std::pair(word, std::string_view()) : splitIndex(word);
  return "\\ptLabel{" + mathWord(stem, "") + "}" +
         (index.empty() ? "" : "_{" + mathWord(index, "") + "}");
}

std::string latexMembers(const Labels& labels, const ValueSet& values) {
  return "\\{" + joined(labels.list(values), ",", latexLabel) + "\\}";
}

std::string LatexStyle::value(const std::string& word) const {
  return latexLabel(word);
}

std::string LatexStyle::ruleName(const Logic& logic, const RuleName& name) const {
  if (name.kind == RuleKind::textbook) return spell(logic, name, TightStyle());
  const std::optional<Schema> shape = shapeOf(logic, name);
  if (!shape) {
    const bool isWord = name.kind != RuleKind::shape && name.is(name.kind);
    return "\\mbox{" +
           latexText(isWord ? typesetStyle().ruleName(logic, name) : spell(logic, name)) + "}";
  }
  const std::string sign = name.label.empty() ? "" : label(logic.labels, name.label);
  if (shape->isOneConnective()) return sign + "{" + symbol(logic.signature[shape->op]) + "}";
  const std::string formula = SchemaNotation(logic, TightStyle()).text(*shape);
  return sign.empty() ? formula : sign + "(" + formula + ")";
}

std::string decimalText(double length) {
  const auto tenths = static_cast<long long>(std::ceil(std::max(length, 0.0) * 10));
  return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10);
}

std::string latexLogicName(const Logic& logic) {
  const std::string number = logic.parameter ? std::to_string(*logic.parameter) : "";
  if (number.empty() || !logic.name.ends_with(number)) return latexText(logic.name);
  return "\\textit{" + latexText(logic.name.substr(0, logic.name.size() - number.size())) + "}$_{" +
         number + "}$";
}

}  // namespace paratab
