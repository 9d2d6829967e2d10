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

bool hasOnlyLetters(const Formulas& formulas) {
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom && !isLetter(formulas.name(id))) return false;
  }
  return true;
}

bool sharesAtom(const Formulas& first, const Formulas& second) {
  for (FormulaId id = 0; id < first.size(); ++id) {
    if (first.op(id) == kAtom && second.findAtom(first.name(id)) != kNoFormula) return true;
  }
  return false;
}

}  // namespace

bool hasLatexCommand(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != kNowhere; at = text.find('\\', at + 1)) {
    if (at + 1 < text.size() && isAsciiLetter(text[at + 1])) return true;
  }
  return false;
}

std::optional<Doubt> doubtAboutLatex(const Signature& signature, std::string_view text) {
  if (const std::size_t tie = firstTie(signature, text); tie != kNowhere) {
    return Doubt{text.substr(tie), message("doubt.tie")};
  }
  if (const std::size_t mark = firstFormulaMark(text);
      mark != kNowhere && hasLatexSymbol(signature, text, [](Op) { return true; })) {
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
  if (!negatesByDash || problem.premises.size() != 1 || problem.conclusions.size() != 1)
    return std::nullopt;
  return Doubt{turnstile, message("doubt.bar-dash")};
}

bool mayBeFormulas(const Signature& signature, std::string_view text) {
  text.remove_prefix(fillerLength(text));
  const std::optional<Name> word = readName(text);
  if (!word) return startsOperand(signature, text) && !isDigit(text[0]);
  const std::string_view after = trimmed(text.substr(word->length));
  return after.empty() || after[0] == '(' || !readValueName(after) ||
         anySpellingAt(signature, after) || anySpellingAt(signature, text);
}

std::optional<Message> doubtAboutName(const Logic& logic, const Problem& name,
                                      const Problem& problem) {
  // After premises of its own, a problem has no use for a colon but to end a name.
  if (!problem.premises.empty() || !problem.signedFormulas.empty()) return std::nullopt;
  const Formulas& formulas = name.formulas;
  const bool isWord = formulas.size() == 1 && formulas.op(0) == kAtom;
  const bool shares = sharesAtom(formulas, problem.formulas);
  // Modal axioms have names such as T and D.
  if (isWord && !shares && parseLabel(logic, problem.name) && !isDigit(problem.name.back()) &&
      !logic.signature.named("box")) {
    return message("doubt.label", problem.name);
  }
  const bool hasSymbol = problem.name.find_first_of("&|>~\\") != kNowhere;
  const bool isUnlikeName =
      isWord ? hasOnlyLetters(formulas) && problem.formulas.size() == 1
             : hasOnlyLetters(formulas) || (hasSymbol && !isCapital(problem.name[0]));
  if (!shares && !isUnlikeName) return std::nullopt;
  return message("doubt.name", problem.name);
}

std::optional<Message> doubtAboutComment(const Problem& comment, const Problem& problem) {
  const std::string_view said = firstAtom(comment.formulas);
  const std::string_view asked = firstAtom(problem.formulas);
  // After a problem in small letters, `# T` or `# A1` is a title.
  const bool isTitle = comment.formulas.size() == 1 && !said.empty() && !asked.empty() &&
                       isCapital(said[0]) && !isCapital(asked[0]);
  const bool isFormula = sharesAtom(comment.formulas, problem.formulas) ||
                         (hasOnlyLetters(comment.formulas) && !isTitle);
  return isFormula ? std::optional(message("doubt.comment")) : std::nullopt;
}

}  // namespace paratab
