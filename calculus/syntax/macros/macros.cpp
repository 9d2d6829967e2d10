#include "calculus/syntax/macros/macros.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

class DefinitionReader {
 public:
  DefinitionReader(std::string_view text, Macros& macros)
      : text_(text), rest_(text), macros_(&macros) {}

  void readAll() {
    while (!rest_.empty()) {
      const std::string_view token = take();
      if (token == "{") ++depth_;
      if (token == "}" && depth_ > 0) --depth_;
      if (isControlWord(token)) obey(token);
    }
  }

 private:
  /// Both branches of a conditional are read if only TeX could decide it.
  enum class Branch : std::uint8_t { chosen, undecided };

  void obey(std::string_view command) {
    if (isOneOf(command, R"(\newcommand \renewcommand \providecommand \DeclareRobustCommand )"
                         R"(\DeclareMathOperator)")) {
      readCommand(command == "\\providecommand");
    } else if (isOneOf(command, R"(\def \gdef)")) {
      readDef();
    } else if (command == "\\let") {
      readLet();
    } else if (command == "\\begin" || command == "\\end") {
      passEnvironment(command == "\\begin");
    } else if (command == "\\verb") {
      takeIf('*');
      if (!rest_.empty()) skipPast(takeTexToken(rest_));
    } else {
      obeyConditional(command);
    }
  }

  void skipPast(std::string_view end) {
    const std::size_t at = rest_.find(end);
    rest_.remove_prefix(at == std::string_view::npos ? rest_.size() : at + end.size());
  }

  /// The next token, which is empty for a comment and at the end.
  std::string_view take() {
    tick();
    if (rest_.empty()) return {};
    if (rest_[0] == '%') {
      skipPast("\n");
      rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
      return {};
    }
    const std::string_view start = rest_;
    // In a package, `@` is a letter of a command's name.
    if (isControlWord(takeTexToken(rest_))) {
      while (!rest_.empty() && (rest_[0] == '@' || isAsciiLetter(rest_[0]))) rest_.remove_prefix(1);
    }
    return start.substr(0, start.size() - rest_.size());
  }

  void skipSpace() {
    while (rest_.substr(0, 1).find_first_of(" \t\r\n%") == 0) take();
  }

  bool takeIf(char c) {
    skipSpace();
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// The text up to the `closer` that is outside all braces. Its opening bracket has been taken.
  std::string takeUpTo(std::string_view closer) {
    const std::size_t opening = text_.size() - rest_.size() - 1;
    std::string text;
    bool endsInWord = false;
    for (std::size_t depth = 0; !rest_.empty();) {
      const std::string_view token = take();
      if (token.empty()) continue;
      if (depth == 0 && token == closer) return text;
      if (token == "{") ++depth;
      if (token == "}" && depth-- == 0) break;
      // A comment may have been all that ended a command.
      if (endsInWord && isAsciiLetter(token[0])) text += ' ';
      endsInWord = isControlWord(token);
      text += token == "\n" ? " " : token;
    }
    throw InputError(message("macro.unclosed", text_.substr(opening, 1)), opening);
  }

  std::string takeArgument() { return takeIf('{') ? takeUpTo("}") : std::string(take()); }

  void define(std::string_view name, std::shared_ptr<const Macro> macro, bool isWeak) {
    if (!name.starts_with('\\') || (isWeak && macros_->contains(name))) return;
    macros_->erase(std::string(name));
    if (macro) macros_->emplace(name, std::move(macro));
  }

  void define(std::string_view name, Macro macro) {
    const bool isWeak = macro.isWeak = macro.isWeak || isLocal();
    define(name, std::make_shared<const Macro>(std::move(macro)), isWeak);
  }

  [[nodiscard]] bool isLocal() const { return depth_ > 0 || environments_ > 0; }

  void readCommand(bool isProvided) {
    takeIf('*');
    const std::string name = takeArgument();
    Macro macro{.body = "", .isWeak = isProvided};
    if (takeIf('[')) {
      const std::string count(trimmed(takeUpTo("]")));
      if (count.size() != 1 || !isNumber(count)) return;
      macro.arity = static_cast<std::size_t>(count[0] - '0');
      if (macro.arity > 0 && takeIf('[')) macro.usualFirst = takeUpTo("]");
    }
    macro.body = takeArgument();
    define(trimmed(name), std::move(macro));
  }

  void readDef() {
    skipSpace();
    const std::string_view name = take();
    skipSpace();
    Macro macro;
    while (rest_.starts_with("#" + std::to_string(macro.arity + 1)) && macro.arity < 9) {
      rest_.remove_prefix(2);
      ++macro.arity;
    }
    // Other text here delimits the arguments. Such a macro is not read, but it ends an earlier one.
    if (!takeIf('{')) return define(name, nullptr, isLocal());
    macro.body = takeUpTo("}");
    define(name, std::move(macro));
  }

  void readLet() {
    skipSpace();
    const std::string_view name = take();
    takeIf('=');
    skipSpace();
    const std::string_view meaning = take();
    if (name.starts_with("\\if")) setSwitch(name, valueOf(meaning));
    if (const auto known = macros_->find(meaning); known != macros_->end()) {
      if (!isLocal()) define(name, known->second, false);
    } else if (isOneOf(meaning, R"(\relax \undefined { })")) {
      define(name, nullptr, isLocal());
    } else {
      define(name, {.body = std::string(meaning), .isAlias = true});
    }
  }

  void passEnvironment(bool begins) {
    if (!takeIf('{')) return;
    ++depth_;
    // No environment has a longer name.
    constexpr std::size_t kLongestName = 40;
    const std::string name(
        rest_.substr(0, std::min(rest_.substr(0, kLongestName).find('}'), kLongestName)));
    if (begins && isOneOf(name, "verbatim verbatim* Verbatim comment lstlisting minted")) {
      skipPast("\\end{" + name);
    } else if (depth_ == 1 && name != "document") {
      // Within braces, as in `\newenvironment`, the two ends need not match.
      environments_ = std::max(environments_ + (begins ? 1 : -1), 0);
    }
  }

  void obeyConditional(std::string_view command) {
    if (command == "\\newif") {
      skipSpace();
      switches_[std::string(take())] = false;
    } else if (command == "\\unless") {
      skipSpace();
      const std::optional<bool> value = valueOf(take());
      beginConditional(value ? std::optional(!*value) : std::nullopt);
    } else if (isConditional(command)) {
      beginConditional(valueOf(command));
    } else if (command == "\\fi" && !branches_.empty()) {
      branches_.pop_back();
    } else if (command == "\\else" && !branches_.empty() && branches_.back() == Branch::chosen) {
      skipBranch();
    }
    // After `\newif\ifdraft`, the commands `\drafttrue` and `\draftfalse` set the switch.
    for (const std::string_view ending : {"true", "false"}) {
      if (!command.ends_with(ending)) continue;
      const std::string name =
          "\\if" + std::string(command.substr(1, command.size() - 1 - ending.size()));
      if (switches_.contains(name)) setSwitch(name, ending == "true");
    }
  }

  /// Whether the command that has just been taken ends at a `\fi`. One that takes its branches as
  /// arguments, as `\ifthenelse` does, has none.
  bool isConditional(std::string_view command) {
    if (!command.starts_with("\\if") || command == "\\iff") return false;
    skipSpace();
    return switches_.contains(command) || !rest_.starts_with('{');
  }

  [[nodiscard]] std::optional<bool> valueOf(std::string_view name) const {
    const auto found = switches_.find(name);
    return found == switches_.end() ? std::nullopt : found->second;
  }

  /// A setting that may not last, or may never be obeyed, leaves the switch undecided.
  void setSwitch(std::string_view name, std::optional<bool> value) {
    tick(branches_.size());
    const bool isSure = !isLocal() && std::find(branches_.begin(), branches_.end(),
                                                Branch::undecided) == branches_.end();
    switches_[std::string(name)] = isSure ? value : std::nullopt;
  }

  void beginConditional(std::optional<bool> value) {
    branches_.push_back(value ? Branch::chosen : Branch::undecided);
    if (value && !*value) skipBranch();
  }

  /// Goes past the `\else` or the `\fi` of the innermost conditional.
  void skipBranch() {
    for (std::size_t inner = 0; !rest_.empty();) {
      const std::string_view token = take();
      if (token == "\\else" && inner == 0) return;
      if (token == "\\fi" && inner-- == 0) break;
      if (token == "\\newif") {
        skipSpace();
        take();
      } else if (isConditional(token)) {
        ++inner;
      }
    }
    branches_.pop_back();
  }

  std::string_view text_;
  std::string_view rest_;
  Macros* macros_;
  std::size_t depth_ = 0;
  int environments_ = 0;
  std::map<std::string, std::optional<bool>, std::less<>> switches_{{"\\iftrue", true},
                                                                    {"\\iffalse", false}};
  std::vector<Branch> branches_;  ///< The conditionals that have begun and not ended.
};

}  // namespace

void addMacros(std::string_view latex, Macros& macros) {
  DefinitionReader(latex, macros).readAll();
}

std::string_view takeTexToken(std::string_view& rest) {
  std::size_t length = 0;
  if (rest[0] == '\\') {
    length = commandLength(rest);
  } else {
    nextCharacter(rest, length);
  }
  const std::string_view token = rest.substr(0, length);
  rest.remove_prefix(length);
  return token;
}

bool isControlWord(std::string_view token) {
  return token.size() > 1 && token[0] == '\\' && isAsciiLetter(token[1]);
}

}  // namespace paratab
