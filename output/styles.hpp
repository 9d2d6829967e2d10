#pragma once

#include <functional>
#include <string>

#include "calculus/notation.hpp"
#include "calculus/tableau.hpp"

namespace paratab {

/// ASCII connectives, with atoms as they are named.
class PlainStyle : public Style {
 public:
  [[nodiscard]] std::string atom(const std::string& name) const override { return name; }
};

class UnicodeStyle : public PlainStyle {
 public:
  [[nodiscard]] std::string symbol(const Connective& connective) const override {
    return connective.unicode;
  }
  [[nodiscard]] std::string exponent(int value, bool tower) const override;
  [[nodiscard]] std::string turnstile() const override { return "⊢"; }
};

const Style& plainStyle();
const Style& unicodeStyle();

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

/// The named sets that the tableau's labels use.
std::vector<const Labels::NamedSet*> setsUsed(const Logic& logic, const Tableau& tableau);

/// The formulas of a problem and of its tableau's lines.
std::vector<FormulaId> formulasShown(const Logic& logic, const Problem& problem,
                                     const Tableau& tableau);

std::string_view nameOf(Limit limit);
std::string joined(const std::vector<std::string>& words, std::string_view separator);
/// Such as `1 line` and `2 lines`.
std::string counted(std::size_t count, std::string_view noun);

}  // namespace paratab
