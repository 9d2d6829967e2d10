#include "output/latex/latex_style.hpp"

#include <algorithm>

#include "calculus/syntax/names.hpp"
#include "calculus/syntax/unicode.hpp"
#include "output/styles.hpp"

namespace paratab {
namespace {

/// Latin letters with accents that pdflatex sets without a package.
std::string accented(char32_t letter) {
  struct Accent {
    std::string_view command;
    std::u32string_view letters;
    std::string_view bases;
  };
  constexpr auto kAccents = std::to_array<Accent>({
      {"\\'", U"áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"},
      {"\\`", U"àèìòùÀÈÌÒÙ", "aeiouAEIOU"},
      {"\\^", U"âêîôûÂÊÎÔÛ", "aeiouAEIOU"},
      {"\\\"", U"äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"},
      {"\\~", U"ãñõÃÑÕ", "anoANO"},
      {"\\c", U"çşÇŞ", "csCS"},
      {"\\v", U"čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"},
      {"\\r", U"åůÅ", "auA"},
  });
  for (const Accent& accent : kAccents) {
    const std::size_t index = accent.letters.find(letter);
    if (index == std::u32string_view::npos) continue;
    const char base = accent.bases[index];
    return std::string(accent.command) + "{" + (base == 'i' ? "\\i" : std::string(1, base)) + "}";
  }
  constexpr std::u32string_view kSpecial = U"ßøØłŁæÆœ";
  constexpr std::array<std::string_view, 8> kCommands{"ss", "o", "O", "l", "L", "ae", "AE", "oe"};
  const std::size_t index = kSpecial.find(letter);
  return index == std::u32string_view::npos ? "" : "{\\" + std::string(kCommands[index]) + "}";
}

std::string textCharacter(char32_t c) {
  constexpr std::u32string_view kEscaped = U"#$%&_";
  constexpr std::u32string_view kNamed = U"\\{}^~<>|\"¬∧∨→↔⊢∘–—’‘“”";
  constexpr std::array<std::string_view, 22> kNames{"$\\backslash$",
                                                    "$\\{$",
                                                    "$\\}$",
                                                    "\\^{}",
                                                    "\\~{}",
                                                    "$<$",
                                                    "$>$",
                                                    "$|$",
                                                    "''",
                                                    "$\\neg$",
                                                    "$\\land$",
                                                    "$\\lor$",
                                                    "$\\to$",
                                                    "$\\leftrightarrow$",
                                                    "$\\vdash$",
                                                    "$\\circ$",
                                                    "--",
                                                    "---",
                                                    "'",
                                                    "`",
                                                    "``",
                                                    "''"};
  if (kEscaped.find(c) != std::u32string_view::npos) return {'\\', static_cast<char>(c)};
  if (const std::size_t index = kNamed.find(c); index != std::u32string_view::npos)
    return std::string(kNames[index]);
  if (c == '[' || c == ']' || c == '`' || c == '*') return {'{', static_cast<char>(c), '}'};
  if (c >= ' ' && c < 0x7F) return {static_cast<char>(c)};
  if (!greekCommand(c).empty()) return "$" + std::string(greekCommand(c)) + "$";
  std::string latin = accented(c);
  // The standard fonts lack the character, so its code point stands for it.
  return latin.empty() ? "$\\langle$" + codePointName(c).substr(2) + "$\\rangle$" : latin;
}

/// Letters and digits for math mode; `font` is for runs of ASCII letters.
std::string mathWord(std::string_view word, std::string_view font) {
  constexpr std::size_t kLongestUnbroken = 12;
  std::string out;
  for (std::size_t position = 0, count = 0; position < word.size(); ++count) {
    if (count > 0 && word.size() > kLongestUnbroken) out += "\\allowbreak ";
    std::size_t end = position;
    while (end < word.size() && end - position < kLongestUnbroken &&
           (isAsciiLetter(word[end]) || isDigit(word[end])))
      ++end;
    if (end > position) {
      const std::string run(word.substr(position, end - position));
      out += font.empty() ? run : std::string(font) + "{" + run + "}";
      position = end;
      continue;
    }
    const char32_t c = nextCharacter(word, position);
    out += greekCommand(c).empty()
               ? "\\mbox{" + textCharacter(c) + "}"
               : std::string(greekCommand(c)) + (position < word.size() ? " " : "");
  }
  return out;
}

/// Splits `p12` into `p` and `12`, and `p_a` into `p` and `a`.
std::pair<std::string_view, std::string_view> splitIndex(std::string_view name) {
  constexpr std::size_t kLongestIndex = 8;
  const std::size_t digits = name.find_last_not_of("0123456789") + 1;
  const std::size_t underscore = name.find('_');
  if (underscore == 1 && name.size() <= kLongestIndex && name.rfind('_') == 1)
    return {name.substr(0, 1), name.substr(2)};
  if (digits == 0 || name.size() - digits > kLongestIndex || name[digits - 1] == '_')
    return {name, {}};
  return {name.substr(0, digits), name.substr(digits)};
}

std::string joinedLabels(const std::vector<std::string>& words) {
  std::string out;
  for (const std::string& word : words) out += (out.empty() ? "" : ",") + latexLabel(word);
  return out;
}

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
  return tower ? "^{(" + std::to_string(value) + ")}" : "^{" + std::to_string(value) + "}";
}

std::string LatexStyle::label(const Labels& labels, const ValueSet& values) const {
  const std::vector<std::string> words = labels.shortList(values);
  return labels.text(values).starts_with('{') ? "\\{" + joinedLabels(words) + "\\}"
                                              : joinedLabels(words);
}

std::size_t LatexStyle::width(const std::string& piece) const {
  constexpr double kHundredths = 100;
  return static_cast<std::size_t>(mathWidth(piece) * kHundredths) + 1;
}

const LatexStyle& latexStyle() {
  static const LatexStyle style;
  return style;
}

std::string latexLabel(std::string_view word) {
  if (const std::size_t dots = word.find(".."); dots != std::string_view::npos) {
    return latexLabel(word.substr(0, dots)) + ",\\ldots," + latexLabel(word.substr(dots + 2));
  }
  const auto [stem, index] =
      isDigit(word[0]) ? std::pair(word, std::string_view()) : splitIndex(word);
  return "\\ptLabel{" + mathWord(stem, "") + "}" +
         (index.empty() ? "" : "_{" + mathWord(index, "") + "}");
}

std::string latexMembers(const Labels& labels, const ValueSet& values) {
  return "\\{" + joinedLabels(labels.list(values)) + "\\}";
}

std::string latexRuleName(const Logic& logic, std::string_view rule) {
  const RuleName name = splitRuleName(logic, rule);
  if (name.pieces.empty())
    return "\\mbox{" + latexText(rule == kRestriction ? "restr." : rule) + "}";
  std::string out = name.label.empty() ? "" : latexStyle().label(logic.labels, name.label);
  for (const RuleName::Piece& piece : name.pieces) {
    out += piece.op == kAtom ? "{\\cdot}" + latexStyle().exponent(piece.exponent, piece.tower)
                             : "{" + latexStyle().symbol(logic.signature[piece.op]) + "}";
  }
  return out;
}

std::string latexLogicName(const Logic& logic) {
  if (!logic.parameter) return latexText(logic.name);
  const std::string number = std::to_string(*logic.parameter);
  return "\\textit{" + latexText(logic.name.substr(0, logic.name.size() - number.size())) + "}$_{" +
         number + "}$";
}

std::string latexText(std::string_view text) {
  constexpr std::size_t kLongestUnbroken = 14;
  std::string out;
  for (std::size_t position = 0, unbroken = 0; position < text.size();) {
    const std::size_t before = out.size();
    const char32_t c = nextCharacter(text, position);
    out += textCharacter(c == '\n' || c == '\t' ? U' ' : c);
    unbroken = c == ' ' ? 0 : unbroken + (out.size() - before > kLongestUnbroken ? 4 : 1);
    if (unbroken < kLongestUnbroken || position == text.size()) continue;
    out += "\\allowbreak{}";
    unbroken = 0;
  }
  return out;
}

}  // namespace paratab
