#include "prover/answers/derivation/reasons.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using ReasonRule = DerivedLine::Rule;

std::string nameOfWord(std::string_view text) {
  std::string name = plainWord(readName(text).value_or(Name{std::string(text), 0}).text);
  std::erase(name, '_');
  return name;
}

/// The axioms that a plain word could name. `ax3` and `a3` are one name, and `bcn` or `bc2` is
/// `bc`.
std::set<std::size_t> axiomsCalled(const Logic& logic, const std::string& word) {
  const std::size_t digits = finalDigitsAt(word);
  const std::string stem = word.substr(0, digits);
  const std::string number = word.substr(digits);
  const bool isNumbered = !number.empty() && (stem == "a" || sensesOf(stem).has(Sense::axiom));
  const std::string level = std::to_string(logic.parameter.value_or(1));
  std::set<std::size_t> exact;
  std::set<std::size_t> loose;
  for (std::size_t axiom = 0; axiom < logic.axioms.size(); ++axiom) {
    const Axiom& each = logic.axioms[axiom];
    for (std::size_t i = 0; i <= each.otherNames.size(); ++i) {
      std::string name = lowerCase(i == 0 ? each.name : each.otherNames[i - 1]);
      std::erase(name, '_');
      if (name == word) exact.insert(axiom);
      if ((isNumbered && (name == "ax" + number || name == "a" + number)) ||
          (logic.parameter && !isDigit(name.back()) && word.starts_with(name) &&
           (word == name + "n" || word == name + level))) {
        loose.insert(axiom);
      }
    }
  }
  return exact.empty() ? loose : exact;
}

/// Reads the name of an axiom at the start, such as `Ax. 3`, `schema (A2)` or `bc`.
void readAxiom(const Logic& logic, Tokens rest, TypedReason& reason) {
  const Token& word = rest[0];
  std::string name = nameOfWord(word.text);
  rest = rest.subspan(1);
  while (word.means(Sense::axiom) && (take(rest, ".") || take(rest, "("))) {
  }
  if (word.means(Sense::axiom) && !isDigit(name.back()) && startsWith(rest, Token::Kind::number)) {
    name += rest[0].text;
  }
  const std::set<std::size_t> axioms = axiomsCalled(logic, name);
  if (axioms.empty() && !(word.means(Sense::axiom) && isDigit(name.back()))) return;
  reason.rules.insert(ReasonRule::axiom);
  reason.axioms.insert(axioms.begin(), axioms.end());
}

}  // namespace

TypedReason reasonIn(const Logic& logic, const Aside& remark) {
  constexpr auto kRules =
      std::to_array<std::pair<Sense, ReasonRule>>({{Sense::premise, ReasonRule::premise},
                                                   {Sense::hypothesis, ReasonRule::hypothesis},
                                                   {Sense::ponens, ReasonRule::modusPonens},
                                                   {Sense::deduction, ReasonRule::deduction},
                                                   {Sense::cases, ReasonRule::cases}});
  TypedReason reason{{}, {}, remark.cited, {}};
  const Tokens tokens = remark.remainder;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind != Token::Kind::word) continue;
    const std::size_t named = reason.axioms.size();
    // Once an axiom is named, a lone letter is one of its schema's. `a` and `e` are mostly words.
    const bool isLoneLetter = token.text.size() == 1 && (reason.names(ReasonRule::axiom) ||
                                                         token.text == lowerCase(token.text));
    const bool mayBeName = token.means(Sense::axiom) || token.senses.empty() ||
                           isDigit(token.text.back()) || token.means(Sense::otherLogic);
    if (mayBeName && !isLoneLetter) readAxiom(logic, tokens.subspan(i), reason);
    if (token.text == "P") reason.senses |= {Sense::premise};
    if (reason.axioms.size() > named) continue;
    reason.senses |= token.senses;
    // Natural deduction names its rules as `->E` and `&I`.
    if (isOneOf(token.text, "E I") && i > 0 && tokens[i - 1].isConnective()) {
      reason.senses |= {Sense::otherRule};
    }
    // The number of `MP3` is a citation.
    if (token.senses.meets({Sense::ponens, Sense::deduction})) {
      const auto number = numberIn(token.text.substr(finalDigitsAt(token.text)));
      if (number) reason.numbers.insert(reason.numbers.begin(), *number);
    }
  }
  if (!remark.unknown.empty() && reason.axioms.empty()) reason.senses |= {Sense::otherRule};
  for (const auto& [sense, rule] : kRules) {
    if (reason.senses.has(sense)) reason.rules.insert(rule);
  }
  if (reason.senses.has(Sense::axiom) && reason.rules.insert(ReasonRule::axiom).second) {
    for (std::size_t axiom = 0; axiom < logic.axioms.size(); ++axiom) reason.axioms.insert(axiom);
  }
  // `Assumed for DT` makes a hypothesis, and so does `Case 2: q`. `MP 3, hyp` only cites one.
  if (reason.names(ReasonRule::hypothesis) && reason.numbers.empty()) {
    const bool concludes = reason.names(ReasonRule::deduction) && reason.senses.has(Sense::gives);
    reason.rules.erase(concludes ? ReasonRule::hypothesis : ReasonRule::deduction);
  }
  if (reason.senses.has(Sense::branch) && reason.rules.empty()) {
    reason.rules.insert(reason.numbers.size() > 1 ? ReasonRule::cases : ReasonRule::hypothesis);
  }
  const bool isOnlyP = tokens.size() <= 3 && reason.names(ReasonRule::premise);
  if ((reason.isHilbertian() && !isOnlyP) || reason.names(ReasonRule::cases)) {
    reason.rules.erase(ReasonRule::premise);
    reason.rules.erase(ReasonRule::hypothesis);
  }
  return reason;
}

}  // namespace paratab
