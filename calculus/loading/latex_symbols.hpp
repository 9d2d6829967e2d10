#pragma once

#include <string_view>

namespace paratab {

/// Whether a logic file may give this as a connective's LaTeX: a symbol of LaTeX or amssymb, or a
/// word in a mathematical font. Anything else could fail to compile, or run as code.
bool isLatexSymbol(std::string_view latex);

}  // namespace paratab
