// Joins substituted tokens into a text for the grammar.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "calculus/formula/signature.hpp"
#include "calculus/syntax/macros/substitution.hpp"

namespace paratab {

struct ExpandedText {
  struct TypedPlace {
    std::uint32_t offset;
    bool isMacro;  ///< A macro stands there, and the byte comes from its body.
  };

  std::string text;
  std::vector<TypedPlace> places;  ///< One for each byte.
};

/// Leaves out what the bodies have only for the look of a symbol. A body or an argument that is a
/// formula such as `p \lor q` gets braces, so that the grammar notices if its grouping is in doubt.
ExpandedText joinedTokens(const Signature& signature, std::span<const TexToken> tokens,
                          ExpansionBudget& budget);

}  // namespace paratab
