#include "prover/answers/lines/aside.hpp"

#include "prover/answers/lines/world_names.hpp"

#include <algorithm>

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// Priest's `+` or `-`.
std::optional<TypedLabel> priestSignAt(const Logic& logic, Tokens tokens) {
  if (startsWith(tokens, "+")) return TypedLabel{logic.matrix.designated, 1, false};
  if (startsWith(tokens, "-") || startsWith(tokens, "—")) {
    return TypedLabel{logic.undesignated(), 1, false};
  }
  return std::nullopt;
}

std::optional<TypedClaim> withLabelBefore(Lexicon& lexicon, Tokens tokens, Signs signs,
                                          Atoms allowed) {
  const std::optional<TypedLabel> label = signs == Signs::priestBefore
                                              ? priestSignAt(lexicon.logic(), tokens)
                                              : lexicon.labelAt(tokens);
  // An atom that is spelled like a usual name of a value stays an atom.
  if (!label || (!label->isOwn && tokens[0].kind == Token::Kind::atom)) return std::nullopt;
  Tokens rest = tokens.subspan(label->length);
  const bool isEnclosed = startsWith(rest, "(") && rest[0].touches();
  take(rest, ":");
  if (isEnclosed && allowed == Atoms::letters) allowed = Atoms::words;
  // A bar after the brackets of `T(p)` starts the next branch, and `v(p) = T` gives a value.
  const std::optional<TypedFormula> formula = lexicon.formulaAt(rest, allowed);
  if (!formula || startsWith(rest.subspan(formula->length), "=")) return std::nullopt;
  return TypedClaim{{label->values, formula->id},
                    tokens.size() - rest.size() + formula->length,
                    rest.first(formula->length),
                    tokens.first(label->length)};
}

std::optional<TypedClaim> withLabelAfter(Lexicon& lexicon, Tokens tokens, Atoms allowed) {
  Tokens rest = tokens;
  if (rest.size() > 1 && rest[1].text == "(") take(rest, "v");
  const std::optional<TypedFormula> formula = lexicon.formulaAt(rest, allowed);
  if (!formula) return std::nullopt;
  const Tokens typed = takeFirst(rest, formula->length);
  const bool isSetOff = take(rest, ",") || take(rest, ":") || take(rest, "=");
  const bool isBracketed = take(rest, "(");
  std::optional<TypedLabel> label = priestSignAt(lexicon.logic(), rest);
  if (!label && (isSetOff || (startsWith(rest, Token::Kind::word) && !rest[0].means(Sense::is)))) {
    label = lexicon.labelAt(rest);
  }
  if (!label) return std::nullopt;
  const Tokens sign = takeFirst(rest, label->length);
  // The sign of `p, -q` negates, and that of `p, +0` has a world.
  const bool goesOn = lexicon.dialect.worldPlace != WorldPlace::after && !rest.empty() &&
                      rest[0].touches() && !isOneOf(rest[0].text, ", ; . : ) ] ✓");
  if (goesOn || (isBracketed && !take(rest, ")"))) return std::nullopt;
  return TypedClaim{{label->values, formula->id}, tokens.size() - rest.size(), typed, sign};
}

std::optional<TypedClaim> withoutWorld(Lexicon& lexicon, Tokens tokens, Signs signs,
                                       Atoms allowed) {
  if (signs == Signs::after) return withLabelAfter(lexicon, tokens, allowed);
  if (signs != Signs::none) return withLabelBefore(lexicon, tokens, signs, allowed);
  const std::optional<TypedFormula> formula = lexicon.formulaAt(tokens, allowed);
  if (!formula) return std::nullopt;
  return TypedClaim{{lexicon.logic().matrix.designated, formula->id},
                    formula->length,
                    tokens.first(formula->length)};
}

std::optional<std::string> takeWorldBefore(const Lexicon& lexicon, Tokens& rest) {
  const bool isBracketed = take(rest, Token::Kind::opening);
  const std::optional<TypedWorld> world = worldAt(lexicon, rest);
  if (!world) return std::nullopt;
  rest = rest.subspan(world->length);
  if (isBracketed && !take(rest, Token::Kind::closing)) return std::nullopt;
  if (!take(rest, ":") && !take(rest, "|")) take(rest, ",");
  return world->name;
}

/// A sign sets its world off, and otherwise something else must.
std::optional<std::string> takeWorldAfter(const Lexicon& lexicon, Tokens& rest, Signs signs) {
  const bool isSetOff = take(rest, ",") || take(rest, "@") || take(rest, ":") || take(rest, "at");
  const bool isBracketed = take(rest, Token::Kind::opening);
  const std::optional<TypedWorld> world = worldAt(lexicon, rest);
  if (!world || !(isSetOff || signs == Signs::after || world->name[0] == 'w')) return std::nullopt;
  rest = rest.subspan(world->length);
  return isBracketed && !take(rest, Token::Kind::closing) ? std::nullopt
                                                          : std::optional(world->name);
}

/// The 3 of `rule 3`, `case 3` and `Axiom 3` is no line, and neither is that of `3x` or `3º`.
bool isCount(Tokens tokens, std::size_t at, bool hasWorlds) {
  std::size_t before = at;
  while (before > 0 && isOneOf(tokens[before - 1].text, ". (")) --before;
  const bool followsName = before > 0 &&
                           (tokens[before - 1].means(Sense::counted) ||
                            (hasWorlds && tokens[before - 1].means(Sense::world))) &&
                           !isDigit(tokens[before - 1].text.back());
  return followsName || (at + 1 < tokens.size() && tokens[at + 1].touches() &&
                         isOneOf(tokens[at + 1].text, "x ° ª st nd rd"));
}

/// Whether a small letter beside `&` or `->` may belong to the formula that was read without it.
bool mayBeOperand(const Lexicon& lexicon, Tokens tokens, std::size_t at) {
  const auto joins = [](const Token& token) {
    return token.kind == Token::Kind::sign && token.isConnective() && token.afterOperand != kAtom &&
           token.text != "|";
  };
  const Token& token = tokens[at];
  const bool isSmallLetter = token.text.size() == 1 && token.text[0] >= 'a' &&
                             token.text[0] <= 'z' && !token.isConnective();
  return isSmallLetter && !lexicon.labelAt(tokens.subspan(at)) &&
         ((at == 1 && joins(tokens[0])) || (at + 2 == tokens.size() && joins(tokens.back())) ||
          (at == 0 && tokens.size() > 1 && joins(tokens[1])));
}

/// Whether a lone symbol is the `⊥` that closes a branch, or the label in the name of a rule.
bool isNoFormula(const Lexicon& lexicon, Tokens tokens) {
  if (tokens[0].kind == Token::Kind::sign) return tokens[0].means(Sense::closed);
  return tokens.size() > 1 && tokens[1].touches() && lexicon.logic().labels.find(tokens[0].text);
}

}  // namespace

std::optional<TypedClaim> claimAt(Lexicon& lexicon, Tokens tokens, Signs signs, Atoms allowed) {
  Dialect& dialect = lexicon.dialect;
  if (dialect.worldPlace == WorldPlace::none) return withoutWorld(lexicon, tokens, signs, allowed);
  if (const std::optional<TypedArrow> arrow = arrowAt(lexicon, tokens)) {
    const WorldId from = dialect.worldNamed(arrow->from);
    return TypedClaim{SignedFormula::arrow(lexicon.logic(), from, dialect.worldNamed(arrow->to)),
                      arrow->length,
                      {}};
  }
  Tokens rest = tokens;
  std::optional<std::string> world;
  if (dialect.worldPlace == WorldPlace::before) {
    world = takeWorldBefore(lexicon, rest);
    if (!world) return std::nullopt;
  }
  std::optional<TypedClaim> typed = withoutWorld(lexicon, rest, signs, allowed);
  if (!typed) return std::nullopt;
  rest = rest.subspan(typed->length);
  if (!world) world = takeWorldAfter(lexicon, rest, signs);
  if (!world) return std::nullopt;
  typed->claim = asSign(lexicon, typed->claim).at(dialect.worldNamed(*world));
  typed->length = tokens.size() - rest.size();
  return typed;
}

SignedFormula asSign(const Lexicon& lexicon, SignedFormula claim) {
  const Logic& logic = lexicon.logic();
  if (claim.labels == lexicon.usualValue({Sense::truth})) claim.labels = logic.matrix.designated;
  if (claim.labels == lexicon.usualValue({Sense::falsity})) claim.labels = logic.undesignated();
  return claim;
}

std::size_t substitutionLength(Lexicon& lexicon, Tokens tokens) {
  Tokens rest = tokens;
  if (!take(rest, Token::Kind::word) || !isLetter(tokens[0].text) ||
      !(take(rest, ":=") || take(rest, "="))) {
    return 0;
  }
  if (startsWith(rest, "{") || startsWith(rest, "\\{")) return 2 + bracketLength(rest);
  const std::optional<TypedFormula> formula = lexicon.formulaAt(rest, Atoms::known, true);
  return formula ? 2 + formula->length : 0;
}

namespace {

/// A formula among words, with its label if it has one. One with other letters counts too, unless
/// it is a lone letter or has capitals, as a schema does.
std::optional<TypedClaim> mentionAt(Lexicon& lexicon, Tokens tokens, std::optional<Signs> signs) {
  const bool hasWorlds = lexicon.dialect.worldPlace != WorldPlace::none;
  const auto isOwn = [](const TypedClaim& found) {
    const auto isSchemas = [](const Token& token) {
      return token.kind == Token::Kind::word && !token.isConnective() &&
             token.text != lowerCase(token.text);
    };
    return std::none_of(found.formula.begin(), found.formula.end(), isSchemas);
  };
  for (const Atoms allowed : {Atoms::known, Atoms::letters}) {
    const auto claim = signs && (hasWorlds ? allowed == Atoms::known : signs != Signs::none)
                           ? claimAt(lexicon, tokens, *signs, allowed)
                           : std::nullopt;
    if (!claim || !isOwn(*claim)) continue;
    const bool isEnclosed = startsWith(claim->formula, "(") && claim->formula[0].touches();
    const bool isWhole =
        claim->claim.formula != kNoFormula && lexicon.atomsOf(claim->claim.formula) != Atoms::words;
    if (isWhole ? allowed == Atoms::known || isEnclosed || tokens[0].text.size() == 1
                : isEnclosed && allowed == Atoms::letters) {
      return claim;
    }
  }
  for (const Atoms allowed : {Atoms::known, Atoms::letters}) {
    const std::optional<TypedFormula> bare = lexicon.formulaAt(tokens, allowed, true);
    if (!bare || bare->id == kNoFormula || (bare->length == 1 && isNoFormula(lexicon, tokens))) {
      continue;
    }
    TypedClaim found{
        {signs == Signs::none && !hasWorlds ? lexicon.logic().matrix.designated : ValueSet(),
         bare->id},
        bare->length,
        tokens.first(bare->length)};
    if (allowed == Atoms::known ||
        (isOwn(found) && lexicon.formulas().op(bare->id) != kAtom && !startsWith(tokens, "-") &&
         !tokens[0].means(Sense::negation))) {
      return found;
    }
  }
  return std::nullopt;
}

}  // namespace

Aside readAside(Lexicon& lexicon, Tokens tokens, const Numbering& numbering,
                std::optional<Signs> signs) {
  constexpr std::size_t kKnownForEachUnknown = 3;
  Aside aside;
  std::size_t knownWords = 0;
  std::size_t unknownWords = 0;
  // The work that an aside belongs to stands at one of its ends.
  std::size_t afterFormula = 0;
  std::size_t afterUnknown = SIZE_MAX;
  bool touchesFormula = false;
  const bool hasWorlds = lexicon.dialect.worldPlace != WorldPlace::none;
  for (std::size_t at = 0; at < tokens.size();) {
    const Tokens rest = tokens.subspan(at);
    const Token& token = rest[0];
    std::size_t length = substitutionLength(lexicon, rest);
    // An arrow among words only says which one a step uses.
    if (const auto arrow = hasWorlds ? arrowAt(lexicon, rest) : std::nullopt) {
      length = arrow->length;
    }
    // With no problem to go by, any name could be an atom, so none is taken for one here.
    if (const auto mention =
            length == 0 && lexicon.hasAtoms() ? mentionAt(lexicon, rest, signs) : std::nullopt) {
      const bool isBroken = mention->claim.formula == kNoFormula;
      if (isBroken && aside.unknown.empty()) aside.unknown = textOf(rest.first(mention->length));
      aside.mentions.push_back(mention->claim);
      if (isBroken) aside.mentions.back().formula = lexicon.formulas().atom("?");
      length = mention->length;
      touchesFormula = touchesFormula || isBroken || at == afterUnknown;
      afterFormula = at + length;
    }
    at += std::max<std::size_t>(length, 1);
    if (length > 0) continue;
    aside.remainder.push_back(token);
    std::optional<std::size_t> cited = numbering.citedBy(token);
    // In `b e d`, the word is Portuguese for "and".
    if (token.means(Sense::alsoAnd) && !aside.cited.empty() && rest.size() > 1 &&
        numbering.citedBy(rest[1])) {
      cited.reset();
    }
    if (cited && !isCount(tokens, at - 1, hasWorlds)) aside.cited.push_back(*cited);
    if (cited && token.kind == Token::Kind::word) continue;
    // A small letter that means nothing else is a mistyped atom.
    if (!hasWorlds && token.text.size() == 1 &&
        (sensesOf(token.text).empty() || token.means(Sense::exercise)) &&
        token.kind == Token::Kind::word && token.text == lowerCase(token.text) &&
        !token.isConnective() && !lexicon.labelAt(rest) && lexicon.hasAtoms() &&
        (at < 2 || !token.touches() || depthChange(tokens[at - 2]) > 0)) {
      aside.mentions.push_back(
          {signs == Signs::none ? lexicon.logic().matrix.designated : ValueSet(),
           lexicon.formulas().atom(token.text)});
    }
    // With worlds, "by symmetry" names a rule, and does not stand for work that is left out.
    aside.senses |= hasWorlds && token.means(Sense::world) ? Senses{Sense::world} : token.senses;
    const bool isKnown = !token.senses.empty() || token.kind == Token::Kind::number ||
                         token.isConnective() || token.isTurnstile() ||
                         (token.kind == Token::Kind::word && isLetter(token.text)) ||
                         lexicon.labelAt(rest);
    const bool isWord = token.kind == Token::Kind::word && token.text.size() > 1;
    if (isKnown && !mayBeOperand(lexicon, tokens, at - 1)) {
      knownWords += isWord ? 1 : 0;
      continue;
    }
    if (aside.unknown.empty()) aside.unknown = token.text;
    ++unknownWords;
    touchesFormula = touchesFormula || !isWord || at - 1 == afterFormula;
    afterUnknown = at;
  }
  aside.isExplanation = !touchesFormula && knownWords >= kKnownForEachUnknown * unknownWords;
  return aside;
}

}  // namespace paratab
