// What the grammar makes of a piece of a problem, whatever the logic has tables for.
#pragma once

#include <cstdint>
#include <string_view>

#include "calculus/formula/signature.hpp"

namespace paratab {

/// Whether the text is one connective, constant or turnstile, with any script.
bool isOneSymbol(const Signature& signature, std::string_view text);
/// Whether the text is a formula with an infix outside all brackets.
bool isOpenFormula(const Signature& signature, std::string_view text);

/// From the least to the most that can be made of a text.
enum class Legibility : std::uint8_t { none, atom, symbols };
/// How the text reads alone, before an atom, or between two.
Legibility legibilityOf(const Signature& signature, std::string_view text);

}  // namespace paratab
