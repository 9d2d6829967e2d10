#include "calculus/syntax/problems/open_logic.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

constexpr std::string_view kTurnstiles = R"(\Proves \Entails)";
/// An author who writes one of these has `\lnot` for negation.
constexpr std::string_view kOwnCommands =
    R"(\lnot \lif \liff \lnand \lnor \lfalse \ltrue \Obj \Proves \Entails \Sequent \fCenter)";
constexpr std::string_view kLogicArgument = "[\\Log";

bool startsCapitalLetter(std::string_view text) {
  if (text.empty() || text[0] < 'A' || text[0] > 'Z') return false;
  return isLetter(readName(text).value_or(Name{"", 0}).text);
}

}  // namespace

bool marksFormulas(std::string_view text) {
  if (text.find('!') == std::string_view::npos) return false;
  bool hasMark = false;
  bool hasOwnCommand = false;
  bool isInArgument = false;
  while (!text.empty()) {
    std::size_t length = 1;
    if (text[0] == '\\') {
      length = commandLength(text);
      const std::string_view command = text.substr(0, length);
      hasOwnCommand = hasOwnCommand || isOneOf(command, kOwnCommands);
      const std::string_view after = text.substr(length);
      isInArgument = isInArgument || (isOneOf(command, kTurnstiles) &&
                                      (after.starts_with('[') || after.starts_with("/[")));
    } else if (text[0] == ']') {
      isInArgument = false;
    } else if (text[0] == '!') {
      if (!startsCapitalLetter(text.substr(1))) return false;
      hasMark = true;
      length += readName(text.substr(1)).value_or(Name{"", 0}).length;
    } else if (const std::optional<Name> name = readName(text)) {
      // Where some capitals lack the mark, the others may be negated.
      if (!isInArgument && startsCapitalLetter(text)) return false;
      length = name->length;
    }
    text.remove_prefix(length);
  }
  return hasMark && hasOwnCommand;
}

std::size_t logicArgumentLength(const Signature& signature, std::string_view turnstile,
                                std::string_view rest) {
  if (!rest.starts_with('[') || rest.starts_with("[]") || !turnstile.starts_with('\\') ||
      !isOneOf(turnstile.substr(0, commandLength(turnstile)), kTurnstiles)) {
    return 0;
  }
  const std::size_t end = closingBracket(rest);
  if (end == std::string_view::npos) return 0;
  if (rest.starts_with(kLogicArgument)) return end + 1;
  // In `\Proves [p \lor q] \land r`, the brackets belong to the conclusion.
  const std::string_view after = withoutFiller(rest.substr(end + 1));
  const bool isOperand = startsOperand(signature, after) && !spellingAfterOperand(signature, after);
  return isOperand ? end + 1 : 0;
}

std::string_view logicInArgument(std::string_view argument) {
  return argument.substr(argument.starts_with(kLogicArgument) ? kLogicArgument.size() : 0);
}

}  // namespace paratab
