#pragma once

#include <optional>
#include <string_view>

#include "calculus/semantics/logic.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {

/// A value or a named set, and how many bytes it took.
struct LabelWord {
  ValueSet values;
  std::size_t length;
};
/// The longest value or named set at the start of `text`. In C2 it may be written as the paper
/// does: `T_2`, `t^2_0`.
std::optional<LabelWord> labelWordAt(const Logic& logic, std::string_view text);

/// Reads a label such as `t1`, `D` or `{T,t2..t7}`. Gives the bytes taken, or 0 if there is none.
std::size_t readLabel(const Source& source, std::string_view rest, const Logic& logic,
                      ValueSet& values);
/// The label that is the whole of `text`, if it is one.
std::optional<ValueSet> parseLabel(const Logic& logic, std::string_view text);

}  // namespace paratab
