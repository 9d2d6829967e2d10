// How connectives and turnstiles are recognised in a text.
#pragma once

#include <optional>
#include <string_view>

#include "calculus/formula/signature.hpp"
#include "calculus/support/names.hpp"

namespace paratab {

/// A connective or the turnstile, as it stands in a text.
struct Spelling {
  Op op = kAtom;
  std::size_t length = 0;
  const char* note = nullptr;  ///< The key of a message, if this reading may surprise.
  bool isDenied = false;       ///< A turnstile with a stroke through it.
  /// A prefix that goes over the whole formula: a strict implication is `->` under necessity.
  std::optional<Op> under{};
};

/// The longest of the logic's reserved spellings at the start of `text`. A word must end there.
std::optional<Spelling> spellingAt(const Signature& signature, std::string_view text);

// These two also know the unreserved spellings, which count only in their place.
/// A prefix, a constant or a function, where an operand is due.
std::optional<Spelling> spellingBeforeOperand(const Signature& signature, std::string_view text);
/// An infix or the turnstile, where an operand has ended. With `mayGuess`, which is for problems,
/// it also takes an infix such as `+` or `=`, which draws a note.
std::optional<Spelling> spellingAfterOperand(const Signature& signature, std::string_view text,
                                             bool mayGuess = false);
/// The longest spelling that draws no note, wherever it may stand.
std::optional<Spelling> anySpellingAt(const Signature& signature, std::string_view text);

/// The length of `-||-` in any spelling at the start of `text`, or 0.
std::size_t bothWaysLength(std::string_view text);
/// The length of the `&` by which LaTeX aligns a symbol, as in `p &\equiv q`, or 0.
std::size_t alignmentLength(const Signature& signature, std::string_view text);
/// The length of a script by which a paper names a symbol's logic, as in `\vdash_{C_1}`, or 0.
std::size_t scriptLength(std::string_view text);
/// Whether an arrow is one that authors also use between statements, such as `⟹` or `≡`.
bool isStatementArrow(std::string_view spelling);
/// The name in double quotes at the start of `text`, whose length counts the quotes.
std::optional<Name> quotedName(std::string_view text);
/// Whether an operand can start here.
bool startsOperand(const Signature& signature, std::string_view text);
/// The length of the command of LaTeX, such as `\to` or `\,`, whose backslash starts `text`.
std::size_t commandLength(std::string_view text);
/// The length of the white space and LaTeX spacing at the start of `text`.
std::size_t anyFillerLength(std::string_view text);
/// The same, but quick where there is one space or nothing, as there is before most tokens. Any
/// other filler starts with a backslash, or with a byte no higher than `$`.
inline std::size_t fillerLength(std::string_view text) {
  const std::size_t space = text.starts_with(' ') ? 1 : 0;
  const bool isAll = space < text.size() && text[space] > '$' && text[space] != '\\';
  return isAll ? space : anyFillerLength(text);
}

inline std::string_view withoutFiller(std::string_view text) {
  return text.substr(fillerLength(text));
}

}  // namespace paratab
