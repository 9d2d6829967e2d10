#include "calculus/syntax/problems/doubts.hpp"

#include <algorithm>

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// Whether a connective that passes the test has a command that paratab would not write in ASCII.
/// Such a command shows that the text comes from LaTeX.
bool hasLatexSymbol(const Signature& signature, std::string_view text, bool (*test)(Op)) {
  for (std::size_t at = text.find('\\'); at != kNowhere; at = text.find('\\', at + 1)) {
    const auto match = anySpellingAt(signature, text.substr(at));
    if (!match || !isAsciiLetter(text[at + match->length - 1]) || !test(match->op)) continue;
    const bool isAscii = match->op == kStrongNot || text.substr(at).starts_with("\\bullet") ||
                         (match->op != Signature::kTurnstile &&
                          signature[match->op].ascii == text.substr(at, match->length));
    if (!isAscii) return true;
  }
  return false;
}

/// The first `~` that may be LaTeX's tie. A tie stands in place of a space, but
/// an author who writes `\neg` has no other use for `~` at all.
std::size_t firstTie(const Signature& signature, std::string_view text) {
  std::size_t at = text.find('~');
  if (at == kNowhere || !hasLatexSymbol(signature, text, [](Op) { return true; })) return kNowhere;
  if (hasLatexSymbol(signature, text, [](Op op) { return op == kNot; })) return at;
  for (; at != kNowhere; at = text.find('~', at + 1)) {
    const bool isAfterGap = at == 0 || std::string_view(" ($~").find(text[at - 1]) != kNowhere;
    if (!isAfterGap || text.substr(at).starts_with("~ ")) break;
  }
  return at;
}

bool isCapital(char c) {
  return c >= 'A' && c <= 'Z';
}

/// The Open Logic Project writes `!A` for any formula.
std::size_t firstFormulaMark(std::string_view text) {
  std::size_t at = text.find('!');
  while (at != kNowhere &&
         (at + 1 == text.size() || !isCapital(text[at + 1]) || (at > 0 && text[at - 1] == '\\'))) {
    at = text.find('!', at + 1);
  }
  return at;
}

/// The name of the first atom, or nothing.
std::string_view firstAtom(const Formulas& formulas) {
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom) return formulas.name(id);
  }
  return {};
}

/// What a name or a comment is made of, whether or not it can be read as formulas.
struct Aside {
  std::size_t names = 0;
  std::size_t connectives = 0;
  bool hasSymbol = false;  ///< A connective that is no word.
  bool hasInfixSymbol = false;
  bool hasOnlyLetters = true;
  bool sharesAtom = false;
  /// Its first name looks unlike the problem's atoms, as `T` does beside `p`, or `C1` beside `A`.
  bool isTitle = false;
};

Aside survey(const Signature& signature, std::string_view text, const Problem& problem) {
  // The start of a long comment is enough to tell prose from formulas.
  constexpr std::size_t kLongestSurveyed = 2000;
  const std::string_view asked = firstAtom(problem.formulas);
  Aside aside;
  for (text = text.substr(0, kLongestSurveyed); !text.empty();) {
    const std::optional<Name> name = readName(text);
    const std::optional<Spelling> spelling =
        name && isLetter(name->text) ? std::nullopt : anySpellingAt(signature, text);
    if (spelling) {
      ++aside.connectives;
      aside.hasSymbol |= !name;
      // The arrow `--->` starts as a negation does, but is longer than one.
      const Spelling prefix = spellingBeforeOperand(signature, text).value_or(Spelling());
      aside.hasInfixSymbol |=
          !name && (!startsOperand(signature, text) || prefix.length < spelling->length);
    } else if (name) {
      if (aside.names++ == 0 && !asked.empty() && isCapital(name->text[0])) {
        aside.isTitle =
            !isCapital(asked[0]) || (isDigit(name->text.back()) && !isDigit(asked.back()));
      }
      aside.hasOnlyLetters &= isLetter(name->text);
      aside.sharesAtom |= problem.formulas.findAtom(name->text) != kNoFormula;
    }
    text.remove_prefix(spelling ? spelling->length : name.value_or(Name{"", 1}).length);
  }
  return aside;
}

/// A quick test that spares most names and comments a closer look.
bool startsAsFormulas(const Signature& signature, std::string_view text) {
  text.remove_prefix(fillerLength(text));
  const std::optional<Name> word = readName(text);
  if (!word) return startsOperand(signature, text) && !isDigit(text[0]);
  const std::string_view after = trimmed(text.substr(word->length));
  return after.empty() || after[0] == '(' || !readValueName(after) ||
         anySpellingAt(signature, after) || anySpellingAt(signature, text);
}

/// Whether there is an `=` that is no part of an arrow, as in the valuation `p = t`.
bool hasEquation(std::string_view text) {
  const std::size_t at = text.find('=');
  return at != kNowhere && at > 0 && text.substr(at - 1, 3).find_first_of("<>|") == kNowhere;
}

}  // namespace

bool hasLatexCommand(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != kNowhere; at = text.find('\\', at + 1)) {
    if (at + 1 < text.size() && isAsciiLetter(text[at + 1])) return true;
  }
  return false;
}

std::optional<Doubt> doubtAboutLatex(const Signature& signature, std::string_view text,
                                     bool marksFormulas) {
  if (const std::size_t tie = firstTie(signature, text); tie != kNowhere) {
    return Doubt{text.substr(tie), message("doubt.tie")};
  }
  if (const std::size_t mark = firstFormulaMark(text);
      mark != kNowhere && !marksFormulas &&
      hasLatexSymbol(signature, text, [](Op) { return true; })) {
    return Doubt{text.substr(mark), message("doubt.formula-mark")};
  }
  for (const std::string letter : {"phi", "epsilon", "theta"}) {
    const std::size_t variant = text.find("\\var" + letter);
    if (variant != kNowhere && text.find("\\" + letter) != kNowhere) {
      return Doubt{text.substr(variant), message("doubt.one-letter", letter)};
    }
  }
  return std::nullopt;
}

std::optional<Doubt> doubtAboutDashes(std::string_view text, std::string_view turnstile,
                                      const Problem& problem) {
  if (!turnstile.starts_with("|-") || turnstile.size() == 2 || turnstile[2] == ' ' ||
      problem.isDenied) {
    return std::nullopt;
  }
  if (turnstile[2] == '-') return Doubt{turnstile, message("doubt.long-turnstile")};
  bool negatesByDash = false;
  for (std::size_t at = text.find('-'); at != kNowhere && !negatesByDash;
       at = text.find('-', at + 1)) {
    const std::size_t end = text.find_first_not_of('-', at);
    negatesByDash = &text[at] != &turnstile[1] && end != kNowhere && text[end] != '>';
    at = std::min(end, text.size()) - 1;
  }
  // With a comma, the text is no single formula.
  if (!negatesByDash || problem.premises.size() != 1 || problem.conclusions.size() != 1) {
    return std::nullopt;
  }
  return Doubt{turnstile, message("doubt.bar-dash")};
}

std::optional<Message> doubtAboutLineStart(std::string_view line, bool isNamed) {
  const std::string_view first = line.substr(0, line.find_first_of(" \t"));
  if (line.starts_with("//") || isOneOf(first, "-- ---")) {
    return message("doubt.other-comment", line.substr(0, 2));
  }
  if (isNamed || !isOneOf(first, "- • ∙ ● ○ ◦")) return std::nullopt;
  return message("doubt.bullet", first);
}

std::optional<Message> doubtAboutName(const Logic& logic, const std::string& name,
                                      const Problem& problem, ReadingTest canBeRead) {
  if (trimmed(name).empty()) return std::nullopt;
  if (!startsAsFormulas(logic.signature, name)) return std::nullopt;
  const Aside aside = survey(logic.signature, name, problem);
  // It need not be a whole formula, since Principia Mathematica has colons for brackets.
  if (aside.hasInfixSymbol && aside.names > 0 &&
      (aside.hasOnlyLetters ? !aside.isTitle : aside.sharesAtom && !isCapital(name[0]))) {
    return message("doubt.name", name);
  }
  // The colon may stand for a turnstile only if the problem has no premises after it.
  if (!problem.premises.empty() || !problem.signedFormulas.empty()) return std::nullopt;
  const bool isWord = aside.names <= 1 && aside.connectives == 0;
  // Modal axioms have names such as T and D.
  if (isWord && aside.names == 1 && !aside.sharesAtom && !isDigit(name.back()) &&
      parseLabel(logic, name) && !logic.signature.named("box")) {
    return message("doubt.label", name);
  }
  const bool isUnlikeName =
      isWord
          ? aside.names == 1 && aside.hasOnlyLetters && problem.formulas.size() == 1
          : aside.hasOnlyLetters || (aside.hasInfixSymbol && !isCapital(name[0])) || name[0] == '~';
  if (!(aside.sharesAtom || isUnlikeName) || !canBeRead(logic, name)) return std::nullopt;
  return message("doubt.name", name);
}

std::optional<Message> doubtAboutComment(const Logic& logic, std::string_view comment,
                                         const Problem& problem, ReadingTest canBeRead) {
  comment = trimmed(comment);
  // Where a conclusion could stand, some write `#` for falsity.
  if (problem.conclusions.empty() && problem.signedFormulas.empty() &&
      (comment.empty() || comment[0] == ',' || comment == "." ||
       (!readName(comment) && spellingAfterOperand(logic.signature, comment)))) {
    return message("doubt.comment");
  }
  if (!startsAsFormulas(logic.signature, comment) || hasEquation(comment)) return std::nullopt;
  const Aside aside = survey(logic.signature, comment, problem);
  const bool isItemLabel =
      (comment[0] == '(' || comment[0] == '[') && aside.names <= 1 && aside.connectives == 0;
  // A comment of whole words is taken for prose, unless the problem's atoms are words too, and
  // either the comment has a symbol or the problem has at most two formulas.
  const std::string_view asked = firstAtom(problem.formulas);
  const bool isLikeAtoms =
      aside.hasOnlyLetters ||
      (!asked.empty() && !isLetter(asked) && (aside.hasSymbol || problem.formulas.size() <= 2));
  const bool isFormula = aside.sharesAtom || (isLikeAtoms && !aside.isTitle && !isItemLabel);
  if (!isFormula || !canBeRead(logic, comment)) return std::nullopt;
  return message("doubt.comment");
}

}  // namespace paratab
