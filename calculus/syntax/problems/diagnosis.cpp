// How the grammars explain what they cannot read.

#include <algorithm>
#include <array>

#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/doubts.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {
namespace {

struct Slip {
  std::string_view starts;  ///< With spaces between them.
  std::string_view cause;   ///< The key of a message.
};

constexpr std::string_view kQuantifier = "slip.quantifier";
constexpr std::string_view kMacro = "slip.macro";
constexpr auto kSlips = std::to_array<Slip>({
    {R"(∀ ∃ \forall \exists)", kQuantifier},
    {R"(□ ◻ ☐ ◇ ◊ ⋄ \Box \Diamond \square \lozenge \strictif \fishhookright ⥽)", "slip.modal"},
    {R"(\not ≢ ≠ ⇏ ⇎ \nRightarrow)", "slip.denial"},
    {R"(<- <= ← ⇐ ⟵ ⊂ \leftarrow \Leftarrow \gets \subset)", "slip.arrow"},
    {R"(-| ⊣ \dashv)", "slip.backward-turnstile"},
    {R"(+ ⊔ \sqcup)", "slip.plus"},
    {R"(* × ⊓ ⊗ \sqcap \otimes \ast)", "slip.times"},
    {R"(... … ⋯ \ldots \cdots \dots)", "slip.dots"},
    {R"(\mid \| \vert)", "slip.stroke"},
    {R"(' ¯ \prime)", "slip.postfix"},
    {"—", "slip.dash"},
    {"%", "slip.comment"},
    {":", "slip.colon"},
    {"_", "slip.subscript"},
    {"` \" “ ”", "slip.quotes"},
    {"then Then THEN e y ou então entonces", "slip.words"},
});

bool startsWithOneOf(std::string_view text, std::string_view words) {
  while (!words.empty()) {
    if (startsWithWord(text, takeWord(words))) return true;
  }
  return false;
}

/// The key of the likely cause why reading stopped at `rest`, which follows `before`.
std::string_view causeOf(const Signature& signature, std::string_view before,
                         std::string_view rest) {
  const std::string_view previous = trimmed(before);
  const std::string_view lastWord = previous.substr(previous.find_last_of(" (,~") + 1);
  const bool isSpelling = spellingAt(signature, rest).has_value();
  if (startsWithOneOf(rest, "^* ^{*}")) return "slip.star";
  if (rest.starts_with('~') && hasLatexCommand({before.data(), before.size() + rest.size()})) {
    return "slip.tie";
  }
  if ((lastWord == "o" && startsOperand(signature, rest)) || startsWithWord(rest, "o")) {
    return "slip.letter-o";
  }
  if (isOneOf(lowerCase(lastWord), "if se si não no") && startsOperand(signature, rest)) {
    return "slip.words";
  }
  if (isOneOf(lowerCase(lastWord), "box dia diamond") && startsOperand(signature, rest)) {
    return "slip.modal";
  }
  const auto* const slip = std::find_if(kSlips.begin(), kSlips.end(), [rest](const Slip& known) {
    return startsWithOneOf(rest, known.starts);
  });
  if (slip != kSlips.end() && (!isSpelling || rest.starts_with("-|"))) return slip->cause;
  if (rest.starts_with('(') && !before.empty() && isAlphanumeric(before.back())) {
    return "slip.arguments";
  }
  const bool isUnknown = !rest.empty() && !anySpellingAt(signature, rest) && !readName(rest);
  if (isUnknown && hasLatexCommand(rest.substr(0, 2))) return kMacro;
  return isUnknown && !isAscii(rest.substr(0, 1)) ? "slip.symbol" : "";
}

Message tokenAt(const Signature& signature, std::string_view rest) {
  if (rest.empty()) return message("found.end");
  // A longer word would push the rest of the message off its line.
  constexpr std::size_t kLongestQuote = 40;
  std::size_t length = 0;
  const char32_t character = nextCharacter(rest, length);
  if (printable(character) != character) {
    return message("found.character", codePointName(character));
  }
  if (const auto match = anySpellingAt(signature, rest)) {
    length = match->length;
  } else if (const auto name = readValueName(rest); name && name->length < kLongestQuote) {
    length = name->length;
  } else if (character == '\\') {
    while (length < std::min(rest.size(), kLongestQuote) && isAsciiLetter(rest[length])) ++length;
  } else if (character > 0x7F) {
    return message("found.symbol", rest.substr(0, length), codePointName(character));
  }
  return Message::of("'" + std::string(rest.substr(0, length)) + "'");
}

}  // namespace

InputError Source::unexpected(std::string_view rest, const Message& expected) const {
  const Message found = message("syntax.expected", expected, tokenAt(*signature, rest));
  const std::size_t offset = offsetOf(rest);
  const std::string_view cause = causeOf(*signature, text.substr(0, offset), rest);
  if (cause.empty()) return error(rest, found);
  Message why{cause, {}, {}};
  if (cause == kMacro && isProblem) why = message("macro.unknown", why);
  const Message explained = message("syntax.because", found, why);
  return cause == kQuantifier ? outOfScope(rest, explained) : error(rest, explained);
}

}  // namespace paratab
