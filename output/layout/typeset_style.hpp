#pragma once

#include "calculus/notation/styles.hpp"

namespace paratab {

/// Unicode for pictures and screens: a value's index is lowered, and a rule that is about more than
/// one connective is named by its premise, as in `t₀(A¹)`. Its rule names are not read back.
class TypesetStyle : public UnicodeStyle {
 public:
  [[nodiscard]] std::string label(const Labels& labels, const ValueSet& values) const override;
  [[nodiscard]] std::string ruleName(const Logic& logic, const RuleName& name) const override;
};

const Style& typesetStyle();
/// A set with all its members, such as `{T, t₀, t₁}`.
std::string typesetMembers(const Labels& labels, const ValueSet& values);

}  // namespace paratab
