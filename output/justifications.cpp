#include "output/justifications.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/syntax/problem_grammar.hpp"
#include "calculus/words.hpp"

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
      if (end != digits) {
        length = static_cast<std::size_t>(end - rest.data()) + (piece.tower ? 1 : 0);
      }
    }
    for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
      const std::string& symbol = logic.signature[op].ascii;
      if (!logic.signature.isPrimitive(op) || symbol.size() <= length ||
          !rest.starts_with(symbol)) {
        continue;
      }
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

RuleName splitRuleName(const Logic& logic, std::string_view name) {
  RuleName split;
  for (std::size_t length = 0; length < name.size(); ++length) {
    if (!readPieces(logic, name.substr(length), split.pieces)) continue;
    if (length == 0) return split;
    if (const auto label = parseLabel(logic, name.substr(0, length))) {
      return {*label, std::move(split.pieces)};
    }
  }
  return {};
}

std::string citedNumbers(const Tableau& tableau, const Justification& from,
                         std::string_view separator) {
  return joined(from.lines, separator,
                [&](LineId cited) { return std::to_string(tableau[cited].number); });
}

std::string justificationText(const Logic& logic, const Tableau& tableau, const Justification& from,
                              const Style& style) {
  std::string text = from.rule == kClash ? "" : from.rule;
  if (const RuleName name = splitRuleName(logic, text); !name.pieces.empty()) {
    text = name.label.empty() ? "" : logic.labels.text(name.label);
    for (const RuleName::Piece& piece : name.pieces) {
      text += piece.op == kAtom ? exponentText(piece.exponent, piece.tower)
                                : style.symbol(logic.signature[piece.op]);
    }
  }
  return text + (text.empty() || from.lines.empty() ? "" : " ") + citedNumbers(tableau, from, ", ");
}

}  // namespace paratab
