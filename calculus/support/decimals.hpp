#pragma once

#include <optional>
#include <string_view>

namespace paratab {

/// Takes a number such as `-1.5` off the start of `rest`. Unlike `strtod`, it ignores the locale,
/// which a program that uses the library may have set.
std::optional<double> takeDecimal(std::string_view& rest);
/// The number that a text starts with, after any spaces, or else 0.
double leadingDecimal(std::string_view text);
/// Nothing unless the whole text is a finite number.
std::optional<double> decimalIn(std::string_view text);

}  // namespace paratab
