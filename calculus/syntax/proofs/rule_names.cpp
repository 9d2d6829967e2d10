#include "calculus/syntax/proofs/rule_names.hpp"

#include <charconv>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"

namespace paratab {
namespace {

/// Takes the longest connective or exponent off the front of `rest`.
std::optional<NamePiece> takePiece(const Signature& signature, std::string_view& rest,
                                   bool mayAbbreviate) {
  using enum NamePiece::Kind;
  std::optional<NamePiece> piece;
  std::size_t length = 0;
  if (rest.starts_with('^')) {
    const bool isTower = rest.starts_with("^(");
    int exponent = 0;
    std::from_chars(rest.data() + (isTower ? 2 : 1), rest.data() + rest.size(), exponent);
    if (const std::string text = exponentText(exponent, isTower); rest.starts_with(text)) {
      piece = {isTower ? tower : power, exponent};
      length = text.size();
    }
  }
  for (Op op = kAtom + 1; op < signature.size(); ++op) {
    const std::string& symbol = signature[op].ascii;
    if (!(mayAbbreviate ? signature.has(op) : signature.isPrimitive(op)) ||
        symbol.size() <= length || !rest.starts_with(symbol)) {
      continue;
    }
    piece = {connective, op};
    length = symbol.size();
  }
  rest.remove_prefix(length);
  return piece;
}

std::optional<RuleName> readUnlabelled(const Signature& signature, std::string_view rest,
                                       bool mayAbbreviate = false) {
  using enum RuleName::Kind;
  for (const RuleKind word : {clash, restriction, split, cut, lemma, necessitation, heredity,
                              reflexive, serial, symmetric, transitive, euclidean}) {
    if (rest == nameOf(word)) return RuleName{word};
  }
  RuleName name;
  while (!rest.empty()) {
    tick();
    const std::optional<NamePiece> piece = takePiece(signature, rest, mayAbbreviate);
    if (!piece) return std::nullopt;
    name.pieces.push_back(*piece);
  }
  return name;
}

}  // namespace

// Nothing stands between a label and what follows it, as in `Tand`, so each split is tried.
RuleName readRuleName(const Logic& logic, std::string_view text) {
  for (std::size_t length = 0; length <= text.size(); ++length) {
    std::optional<RuleName> name = readUnlabelled(logic.signature, text.substr(length));
    if (!name) continue;
    if (length == 0) return *name;
    if (const std::optional<ValueSet> label = parseLabel(logic, text.substr(0, length))) {
      name->label = *label;
      return *name;
    }
  }
  if (text.starts_with('+') || text.starts_with('-')) {
    if (std::optional<RuleName> name = readUnlabelled(logic.signature, text.substr(1), true)) {
      return {RuleKind::textbook, text[0] == '+' ? logic.matrix.designated : logic.undesignated(),
              std::move(name->pieces)};
    }
  }
  RuleName strays;
  for (const char byte : text) {
    strays.pieces.push_back({NamePiece::Kind::stray, static_cast<unsigned char>(byte)});
  }
  return strays;
}

}  // namespace paratab
