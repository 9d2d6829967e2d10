#pragma once

#include <string>
#include <vector>

#include "calculus/notation/notation.hpp"
#include "calculus/proof/result.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/rules/books/snapshots.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A countermodel's formulas in the order in which a reader wants them.
struct ModelSummary {
  /// The atoms, and the formulas where the tables leave a choice on which the refutation rests.
  std::vector<FormulaId> decisive;
  /// The problem's other subformulas. A large problem has too many to read, and lists none.
  std::vector<FormulaId> others;
  bool leavesSomeOut = false;

  /// Appends the decisive formulas, and then the others.
  void addTo(std::vector<FormulaId>& list) const;
  /// All the formulas of the summary, each after its parts.
  [[nodiscard]] std::vector<FormulaId> inOrder() const;
};
ModelSummary summarise(const Logic& logic, const Problem& problem, const Valuation& values,
                       ValueForm form = ValueForm::labels);

/// Such as `t`, `(1,1)` or `1`.
std::string valuesText(const Logic& logic, const ValueSet& values, ValueForm form,
                       const Style& style);

class ShownTable;
/// The same for each of a table's entries.
std::vector<std::string> entryTexts(const ShownTable& table, const Style& style);

/// Builds the formulas that a countermodel in 1 and 0 shows beside the subformulas.
void addSnapshotFormulas(const Logic& logic, Problem& problem);

/// What a value says about a formula, such as "it and its negation both hold".
std::string meaningOf(const Logic& logic, Value value);

}  // namespace paratab
