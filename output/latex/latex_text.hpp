#pragma once

#include <string>
#include <string_view>

namespace paratab {

/// One character, for text mode.
std::string textCharacter(char32_t c);
/// Any text as ASCII LaTeX that prints it and runs nothing, with places to break long words.
std::string latexText(std::string_view text);

}  // namespace paratab
