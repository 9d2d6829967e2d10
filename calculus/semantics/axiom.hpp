#pragma once

#include <string>
#include <vector>

#include "calculus/formula/schema.hpp"

namespace paratab {

/// An axiom schema of a Hilbert calculus, whose one rule is modus ponens.
struct Axiom {
  std::string name;
  std::vector<std::string> otherNames;  ///< These are only read, and axioms may share one.
  Schema schema;

  /// The schema without its first `count` antecedents; null if it has fewer.
  [[nodiscard]] const Schema* after(std::size_t count) const;
  /// Whether it has a constant that these formulas lack, and so no bearing on them.
  [[nodiscard]] bool needsConstantBeyond(const FormulaGraph& formulas) const;
};

}  // namespace paratab
