#include "output/styles.hpp"

#include <algorithm>
#include <charconv>
#include <set>

#include "calculus/syntax/problem_grammar.hpp"
#include "calculus/syntax/unicode.hpp"

namespace paratab {
namespace {

bool readPieces(const Logic& logic, std::string_view rest, std::vector<RuleName::Piece>& pieces) {
  pieces.clear();
  while (!rest.empty()) {
    RuleName::Piece piece;
    std::size_t length = 0;
    if (rest[0] == '^') {
      piece.tower = rest.starts_with("^(");
      const char* const digits = rest.data() + (piece.tower ? 2 : 1);
      const char* const end =
          std::from_chars(digits, rest.data() + rest.size(), piece.exponent).ptr;
      if (end != digits)
        length = static_cast<std::size_t>(end - rest.data()) + (piece.tower ? 1 : 0);
    }
    for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
      const std::string& symbol = logic.signature[op].ascii;
      if (!logic.signature.isPrimitive(op) || symbol.size() <= length || !rest.starts_with(symbol))
        continue;
      piece.op = op;
      length = symbol.size();
    }
    if (length == 0) return false;
    pieces.push_back(piece);
    rest.remove_prefix(std::min(length, rest.size()));
  }
  return true;
}

}  // namespace

std::string UnicodeStyle::exponent(int value, bool tower) const {
  std::string raised;
  for (const char digit : std::to_string(value)) {
    appendCharacter(raised,
                    std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹")[static_cast<std::size_t>(digit - '0')]);
  }
  return tower ? "⁽" + raised + "⁾" : raised;
}

const Style& plainStyle() {
  static const PlainStyle style;
  return style;
}

const Style& unicodeStyle() {
  static const UnicodeStyle style;
  return style;
}

RuleName splitRuleName(const Logic& logic, std::string_view name) {
  RuleName split;
  for (std::size_t length = 0; length < name.size(); ++length) {
    if (!readPieces(logic, name.substr(length), split.pieces)) continue;
    const std::string_view label = name.substr(0, length);
    if (length == 0 ||
        readLabel({label, &logic.signature}, label, logic.labels, split.label) == length) {
      return split;
    }
  }
  return {};
}

std::string citedNumbers(const Tableau& tableau, const Justification& from,
                         std::string_view separator) {
  std::string numbers;
  for (const LineId cited : from.lines) {
    if (!numbers.empty()) numbers += separator;
    numbers += std::to_string(tableau[cited].number);
  }
  return numbers;
}

std::string justificationText(const Logic& logic, const Tableau& tableau, const Justification& from,
                              const Style& style) {
  std::string text = from.rule == kClash ? "" : from.rule;
  if (const RuleName name = splitRuleName(logic, text); !name.pieces.empty()) {
    text = name.label.empty() ? "" : logic.labels.text(name.label);
    for (const RuleName::Piece& piece : name.pieces) {
      text += piece.op == kAtom ? asciiStyle().exponent(piece.exponent, piece.tower)
                                : style.symbol(logic.signature[piece.op]);
    }
  }
  return text + (text.empty() || from.lines.empty() ? "" : " ") + citedNumbers(tableau, from, ", ");
}

std::vector<const Labels::NamedSet*> setsUsed(const Logic& logic, const Tableau& tableau) {
  std::set<ValueSet> labels;
  for (const Line& line : tableau) {
    if (!line.claim.labels.single()) labels.insert(line.claim.labels);
  }
  std::set<std::string> words;
  for (const ValueSet& label : labels) {
    for (std::string& word : logic.labels.shortList(label)) words.insert(std::move(word));
  }
  std::vector<const Labels::NamedSet*> used;
  for (const Labels::NamedSet& set : logic.labels.sets) {
    if (words.contains(set.name)) used.push_back(&set);
  }
  return used;
}

std::vector<FormulaId> formulasShown(const Logic& logic, const Problem& problem,
                                     const Tableau& tableau) {
  std::vector<FormulaId> shown;
  for (const SignedFormula& demand : problem.demands(logic)) shown.push_back(demand.formula);
  for (const Line& line : tableau) shown.push_back(line.claim.formula);
  return shown;
}

std::string_view nameOf(Limit limit) {
  constexpr std::array<std::string_view, 4> kNames{"none", "lines", "rows", "time"};
  return kNames[static_cast<std::size_t>(limit)];
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  std::string out;
  for (std::size_t i = 0; i < words.size(); ++i) (out += i == 0 ? "" : separator) += words[i];
  return out;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace paratab
