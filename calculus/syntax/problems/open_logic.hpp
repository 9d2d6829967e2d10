// The habits of the Open Logic Project's LaTeX that a table of spellings cannot hold.
#pragma once

#include <string_view>

#include "calculus/formula/signature.hpp"

namespace paratab {

/// Whether each `!` of the text only marks a formula, as in `!A \lif !B`, and is no negation.
bool marksFormulas(std::string_view text);

/// The length of the logic in brackets at the start of `rest`, as in `\Proves[\Log{K}]`, or 0.
/// `turnstile` is the text from the turnstile on, and `rest` follows that symbol.
std::size_t logicArgumentLength(const Signature& signature, std::string_view turnstile,
                                std::string_view rest);
/// Such an argument without the `\Log` that starts it, which leaves `LP` of `\LogLP`.
std::string_view logicInArgument(std::string_view argument);

}  // namespace paratab
