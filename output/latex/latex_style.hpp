#pragma once

#include <string>
#include <string_view>

#include "calculus/notation/notation.hpp"
#include "calculus/proof/tableau.hpp"

namespace paratab {

/// The paper's notation, for math mode. Widths are in hundredths of an em of Computer Modern.
class LatexStyle : public Style {
 public:
  [[nodiscard]] std::string atom(const std::string& name) const override;
  [[nodiscard]] std::string quoted(const std::string& atom) const override { return atom; }
  [[nodiscard]] std::string symbol(const Connective& connective) const override;
  [[nodiscard]] std::string exponent(int value, bool tower) const override;
  [[nodiscard]] std::string turnstile() const override { return "\\vdash"; }
  [[nodiscard]] std::string label(const Labels& labels, const ValueSet& values) const override;
  [[nodiscard]] std::string sign(const Logic& logic, const ValueSet& values) const override;
  [[nodiscard]] std::size_t width(const std::string& piece) const override;
  [[nodiscard]] std::string ruleName(const Logic& logic, const RuleName& name) const override;
  [[nodiscard]] std::string value(const std::string& word) const override;
  [[nodiscard]] std::string letter(std::size_t variable) const override;
  [[nodiscard]] std::string raised(const std::string& index, bool tower) const override;
  [[nodiscard]] std::string members(const std::string& family, const std::string& first,
                                    const std::string& last) const override;
  [[nodiscard]] std::string braced(const std::string& list) const override;
};
const LatexStyle& latexStyle();

/// A value's or a set's name, or a run such as `t2..t7`, for math mode.
std::string latexLabel(std::string_view word);
/// A set with all its members written out, for math mode.
std::string latexMembers(const Labels& labels, const ValueSet& values);
/// The logic's name, for text mode.
std::string latexLogicName(const Logic& logic);

/// A length for TeX, rounded up to tenths.
std::string decimalText(double length);

/// The width of a piece of math, and of plain words, in em.
double mathWidth(std::string_view latex);
double textWidth(std::string_view words);

}  // namespace paratab
