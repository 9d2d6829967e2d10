#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "calculus/notation.hpp"
#include "calculus/tableau.hpp"

namespace paratab {

/// A rule's name taken apart, so that each format can set it in its own symbols.
struct RuleName {
  struct Piece {
    Op op = kAtom;  ///< kAtom for an exponent.
    int exponent = 0;
    bool tower = false;
  };
  ValueSet label;             ///< Empty if there is none.
  std::vector<Piece> pieces;  ///< None if the name is a word, such as `cut`.
};

RuleName splitRuleName(const Logic& logic, std::string_view name);

/// Such as `F→ 1`; a plain clash has only its line numbers.
std::string justificationText(const Logic& logic, const Tableau& tableau, const Justification& from,
                              const Style& style);

std::string citedNumbers(const Tableau& tableau, const Justification& from,
                         std::string_view separator);

}  // namespace paratab
