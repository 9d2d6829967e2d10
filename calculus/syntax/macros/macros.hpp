// The macros that an author's LaTeX defines.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace paratab {

struct Macro {
  std::string body;                         ///< Without its comments.
  std::size_t arity = 0;                    ///< It counts an optional argument.
  std::optional<std::string> usualFirst{};  ///< The default, if the first argument is optional.
  /// `\let` made it another name for a command that was no macro then, whatever that became later.
  bool isAlias = false;
  /// It replaces no command that exists, as it comes from `\providecommand` or from within a group.
  bool isWeak = false;
};

/// By their names, with the backslash. `\let` makes two names share a macro.
using Macros = std::map<std::string, std::shared_ptr<const Macro>, std::less<>>;

/// Adds the definitions in a LaTeX file, and passes over the rest of it. Throws InputError with an
/// offset into the text.
void addMacros(std::string_view latex, Macros& macros);

/// Takes a command or one character off the front of `rest`, which is not empty.
std::string_view takeTexToken(std::string_view& rest);
/// Whether a token is a command of letters, which a further letter would change.
bool isControlWord(std::string_view token);

}  // namespace paratab
