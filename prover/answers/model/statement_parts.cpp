#include "prover/answers/model/statement_parts.hpp"

#include <utility>

#include "calculus/support/words.hpp"

namespace paratab {

std::optional<FormulaId> takeSubject(Lexicon& lexicon, Tokens& rest) {
  constexpr std::size_t kLongestValuation = 3;
  const bool isApplied =
      rest.size() > 1 && rest[0].kind == Token::Kind::word && rest[0].beforeOperand == kAtom &&
      rest[0].text.size() <= kLongestValuation && isOneOf(rest[1].text, "( [") && rest[1].touches();
  const Tokens start = isApplied ? rest.subspan(1, bracketLength(rest.subspan(1))) : rest;
  // Only before `=` is any letter surely meant as an atom, and "and" as a connective.
  std::optional<TypedFormula> formula = lexicon.formulaAt(start, Atoms::letters);
  if (!formula || !startsWith(rest.subspan(formula->length + (isApplied ? 1 : 0)), "=") ||
      lexicon.atomsOf(formula->id == kNoFormula ? 0 : formula->id) == Atoms::words ||
      (formula->length > 1 && !isApplied && !lexicon.isOfProblem(formula->id))) {
    formula = lexicon.formulaAt(start, Atoms::known, true);
  }
  if (!formula || formula->id == kNoFormula) return std::nullopt;
  rest = rest.subspan(formula->length + (isApplied ? 1 : 0));
  return formula->id;
}

ValueLink takeLink(const Lexicon& lexicon, Tokens& rest) {
  constexpr Senses kLinks{Sense::is, Sense::are, Sense::related, Sense::negation};
  ValueLink link;
  for (; !rest.empty() && (rest[0].senses.meets(kLinks) || rest[0].text == "|") &&
         rest[0].kind != Token::Kind::atom;
       rest = rest.subspan(1)) {
    const bool leadsToValue =
        rest.size() > 1 &&
        (lexicon.labelAt(rest.subspan(1)) || rest[1].senses.meets({Sense::holds, Sense::fails}));
    if (lexicon.logic().labels.find(rest[0].text) ||
        (rest[0].means(Sense::both) && !leadsToValue)) {
      break;
    }
    link.isThere = true;
    link.isEquation = link.isEquation || rest[0].text == "=";
    link.senses |= rest[0].means(Sense::both) ? Senses{Sense::are} : rest[0].senses;
  }
  return link;
}

ValueSet fromClassical(const Lexicon& lexicon, bool isTrue, bool isFalse) {
  if (isTrue != isFalse) return lexicon.usualValue({isTrue ? Sense::truth : Sense::falsity});
  return lexicon.usualValue({isTrue ? Sense::both : Sense::neither});
}

std::optional<StatedValue> takeOneValue(Lexicon& lexicon, Tokens& rest) {
  const bool isSet = startsWith(rest, "{") || startsWith(rest, "\\{");
  const Senses members = isSet ? sensesIn(rest.first(bracketLength(rest))) : Senses();
  const std::optional<TypedLabel> label = lexicon.labelAt(rest);
  const ValueSet dunns =
      fromClassical(lexicon, members.has(Sense::truth), members.has(Sense::falsity));
  if (isSet && !lexicon.logic().hasOwnRules && !dunns.empty() &&
      bracketLength(rest) <= sizeof "{1,0" &&
      (bracketLength(rest) == 2 || (label && !members.meets({Sense::both, Sense::neither})))) {
    rest = rest.subspan(bracketLength(rest));
    return StatedValue{dunns};
  }
  if (startsWith(rest, Token::Kind::word) && rest[0].senses.meets({Sense::holds, Sense::fails}) &&
      !label) {
    return StatedValue{takeFirst(rest, 1)[0].means(Sense::holds) ? lexicon.logic().matrix.designated
                                                                 : lexicon.logic().undesignated()};
  }
  if (!label) return std::nullopt;
  const Tokens after = rest.subspan(label->length);
  // `T(q)` and `n = F` start the next statement, and the 0 of `0,25` is no value.
  const bool goesOn =
      after.size() > 1 && after[0].touches() &&
      (after[0].text == "("
           ? after[1].kind != Token::Kind::word || after[1].isConnective()
           : isOneOf(after[0].text, ", .") && after[1].touches() &&
                 after[1].kind == Token::Kind::number && rest[0].kind == Token::Kind::number);
  if (goesOn || startsWith(after, "=")) return std::nullopt;
  const Token& name = std::exchange(rest, after)[0];
  if (label->isOwn) return StatedValue{label->values};
  if (name.text.size() == 1) lexicon.dialect.labelWords.emplace(label->values, name.text);
  return StatedValue{label->values,
                     name.text.size() > 2 ? StatedValue::Name::word : StatedValue::Name::symbol};
}

std::optional<StatedValue> takeValue(Lexicon& lexicon, Tokens& rest) {
  const ValueSet classical =
      fromClassical(lexicon, true, false) | fromClassical(lexicon, false, true);
  std::optional<StatedValue> value = takeOneValue(lexicon, rest);
  while (value && !rest.empty() &&
         (rest[0].senses.meets({Sense::alsoAnd, Sense::alsoOr}) || rest[0].text == ",")) {
    Tokens after = rest.subspan(1);
    if (startsWith(after, Sense::alsoOr)) after = after.subspan(1);
    const bool isAtom = startsWith(after, Token::Kind::atom);
    const std::optional<StatedValue> other = takeOneValue(lexicon, after);
    const bool isOfAnother =
        !after.empty() && (after[0].kind == Token::Kind::atom || after[0].beforeOperand != kAtom ||
                           (after[0].kind == Token::Kind::word && !rest[0].means(Sense::alsoOr) &&
                            other && (value->values | other->values) != classical));
    if (!other || isAtom || isOfAnother) break;
    const bool isBoth = rest[0].means(Sense::alsoAnd) &&
                        (value->values | other->values) == classical &&
                        !fromClassical(lexicon, true, true).empty();
    if (!isBoth && rest[0].means(Sense::alsoAnd)) break;
    value =
        StatedValue{isBoth ? fromClassical(lexicon, true, true) : value->values | other->values};
    value->isChoice = !isBoth;
    rest = after;
  }
  return value;
}

void skipCalculation(Tokens& rest) {
  int depth = 0;
  for (std::size_t at = 0; at < rest.size(); ++at) {
    const Token& token = rest[at];
    depth += depthChange(token);
    const bool isSentence = token.kind == Token::Kind::word && token.text.size() > 3 &&
                            !token.senses.meets({Sense::truth, Sense::falsity});
    if (depth < 0 || token.kind == Token::Kind::atom || isSentence ||
        (depth == 0 && isOneOf(token.text, ", ; ."))) {
      return;
    }
    if (depth > 0 || token.text != "=") continue;
    rest = rest.subspan(at + 1);
    at = SIZE_MAX;
  }
}

}  // namespace paratab
