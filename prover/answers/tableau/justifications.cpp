#include "prover/answers/tableau/justifications.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"
#include "calculus/syntax/proofs/rule_names.hpp"

namespace paratab {
namespace {

/// `Lemma 2: 1, 3` and `nec., Lemma 2`. The first number after the word is the lemma's.
bool readLemma(Tokens tokens, TypedJustification& from) {
  const auto lemma = std::find_if(tokens.begin(), tokens.end(), [](const Token& token) {
    return isOneOf(lowerCase(token.text), "lemma lema");
  });
  const Numbering plain;
  const std::optional<std::size_t> number =
      tokens.end() - lemma > 1 ? plain.citedBy(lemma[1]) : std::nullopt;
  if (!number || number == 0U) return false;
  const bool necessitates = std::any_of(tokens.begin(), tokens.end(), [](const Token& token) {
    return lowerCase(token.text).starts_with("nec");
  });
  from = {RuleName::byLemma(static_cast<LemmaNumber>(*number),
                            necessitates ? RuleKind::necessitation : RuleKind::lemma),
          {}};
  for (const Token& token : tokens) {
    if (const auto cited = &token == &lemma[1] ? std::nullopt : plain.citedBy(token)) {
      from.numbers.push_back(*cited);
    }
  }
  return true;
}

/// The connectives and exponents at the start, in ASCII, as in the name of a rule. Nothing if one
/// is an abbreviation, which has no rule of its own.
std::optional<std::string> takeShape(Lexicon& lexicon, Tokens& rest) {
  const Signature& signature = lexicon.logic().signature;
  std::string shape;
  for (; !rest.empty() && (shape.empty() || rest[0].touches()); rest = rest.subspan(1)) {
    const Token& token = rest[0];
    const Op op = token.afterOperand != kAtom ? token.afterOperand : token.beforeOperand;
    if (token.kind == Token::Kind::exponent) {
      shape += lexicon.exponentInAscii(token);
    } else if (!token.isConnective() || token.text == "-" || token.means(Sense::alsoOr) ||
               (token.means(Sense::alsoAnd) && token.kind == Token::Kind::word)) {
      break;
    } else if (token.isTurnstile() || !signature.isPrimitive(op)) {
      rest = rest.subspan(1);
      return std::nullopt;
    } else {
      shape += signature[op].ascii;
    }
  }
  return shape;
}

/// The label in a rule's name, or one of no length. A number is one only where the logic has such a
/// value and it touches its connective, and `v` is a connective.
TypedLabel ruleLabelAt(const Lexicon& lexicon, Tokens rest) {
  const TypedLabel label = lexicon.labelAt(rest).value_or(TypedLabel{{}, 0});
  const bool touchesShape =
      label.isOwn && rest.size() > label.length && rest[label.length].touches();
  const bool isOther =
      startsWith(rest, Token::Kind::number) ? !touchesShape : startsWith(rest, "v") && !label.isOwn;
  return isOther ? TypedLabel{{}, 0} : label;
}

}  // namespace

TypedJustification justificationIn(Lexicon& lexicon, const Aside& remark) {
  const Logic& logic = lexicon.logic();
  TypedJustification from{{}, remark.cited};
  if (readLemma(remark.remainder, from)) return from;
  from.hasConnective = std::any_of(remark.remainder.begin(), remark.remainder.end(),
                                   std::mem_fn(&Token::isConnective));
  const bool isOwnForm = startsWith(remark.remainder, "[");
  std::vector<RuleName> names;
  for (Tokens rest = remark.remainder; !rest.empty();) {
    const Tokens start = rest;
    TypedLabel label = ruleLabelAt(lexicon, rest);
    rest = rest.subspan(label.length);
    const std::optional<std::string> shape = takeShape(lexicon, rest);
    if (!shape) return from;
    if (shape->empty()) {
      const RuleName word = isOwnForm ? readRuleName(logic, lowerCase(start[0].text)) : RuleName();
      if (word.kind != RuleKind::shape) names.push_back(word);
      rest = start.subspan(1);
      continue;
    }
    if (label.length > 0 && start[0].kind == Token::Kind::number) {
      from.numbers.erase(from.numbers.begin(),
                         from.numbers.begin() + static_cast<std::ptrdiff_t>(std::min(
                                                    (label.length + 1) / 2, from.numbers.size())));
    }
    if (label.length == 0 && startsWith(rest, Token::Kind::word)) {
      label = ruleLabelAt(lexicon, rest);
    }
    RuleName name = readRuleName(logic, *shape);
    name.label = label.values;
    // Elsewhere a lone arrow may only point, and a book's `T~~` is no name of ours.
    if (isOwnForm || (label.length > 0 && name.pieces.size() == 1)) {
      names.push_back(std::move(name));
    }
  }
  if (names.size() == 1 && lexicon.dialect.signs == Signs::before) from.rule = names[0];
  return from;
}

Ending endingIn(const Aside& remark) {
  bool isDenied = false;
  Ending ending = Ending::none;
  for (const Token& token : remark.remainder) {
    // A star or a circle among other signs is no mark, and "not x" says too little.
    const bool isWord = token.kind == Token::Kind::word && token.text.size() > 3;
    const bool isMark = isWord || (!isDenied && !token.isConnective() && token.text != "*");
    if (isMark && token.means(Sense::open) && !isDenied) return Ending::open;
    if (isMark && token.senses.meets({Sense::open, Sense::closed}) && ending == Ending::none) {
      ending = isDenied == token.means(Sense::closed) ? Ending::open : Ending::closed;
    }
    isDenied = token.senses.meets({Sense::negation, Sense::noBranch}) ||
               (isDenied && token.kind == Token::Kind::word);
  }
  return ending;
}

}  // namespace paratab
