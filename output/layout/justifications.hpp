#pragma once

#include <string>
#include <string_view>

#include "calculus/notation/notation.hpp"
#include "calculus/proof/tableau.hpp"

namespace paratab {

/// Such as `F→ 1`; a plain clash has only its line numbers.
std::string justificationText(const Logic& logic, const Tableau& tableau, const Justification& from,
                              const Style& style);

std::string citedNumbers(const Tableau& tableau, const Justification& from,
                         std::string_view separator);

}  // namespace paratab
