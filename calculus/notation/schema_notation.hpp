// Schemas, which are formulas with letters in them, as text.
#pragma once

#include <optional>
#include <string>

#include "calculus/notation/notation.hpp"

namespace paratab {

/// Writes the schemas of one rule. `indexLetters` is what its file calls each index.
class SchemaNotation {
 public:
  SchemaNotation(const Logic& logic, const Style& style, std::string indexLetters = "")
      : logic_(&logic), style_(&style), indexLetters_(std::move(indexLetters)) {}

  [[nodiscard]] std::string text(const Schema& schema) const;
  [[nodiscard]] std::string text(const LabelSchema& label) const;
  [[nodiscard]] std::string text(const SignedSchema& line) const;
  [[nodiscard]] std::string text(const IndexSum& sum) const;
  /// That the sum is zero or more, in ASCII, such as `r >= 2`.
  [[nodiscard]] std::string condition(const IndexSum& sum) const;

 private:
  const Logic* logic_;
  const Style* style_;
  std::string indexLetters_;
};

/// The formula that a rule is named after, with numbers for exponents: `A^2 & ~A^2`. Nothing for
/// a name that is a word, or that no rule of the logic has.
std::optional<Schema> shapeOf(const Logic& logic, const RuleName& name);

}  // namespace paratab
