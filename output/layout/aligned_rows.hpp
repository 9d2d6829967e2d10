// A tableau in rows that run across all its branches, each with one number and one justification.
#pragma once

#include <string>

#include "output/layout/tree_parts.hpp"

namespace paratab {

class AlignedRows {
 public:
  /// Rows that one justification covers.
  struct Band {
    std::size_t first;
    std::size_t height;
    bool forks;
    RuleName rule;  ///< Without a label, if its steps differ in that.
    std::vector<std::size_t> cited;
  };

  explicit AlignedRows(const Tableau& tableau) : tableau_(&tableau), rows_(tableau.size()) {}

  /// Gives rows to the lines of one part, after those of the parts before it. Steps by one rule
  /// from the same rows stand side by side, and steps that do not fork are reordered to let them.
  std::vector<Band> place(const TreeParts& tree, NodeId top);

  /// The line's row, counted from 1, or 0 if it has none yet.
  [[nodiscard]] std::size_t rowOf(LineId line) const { return rows_[line]; }
  [[nodiscard]] std::vector<std::size_t> rowsOf(const std::vector<LineId>& lines) const;
  [[nodiscard]] std::size_t rowCount() const { return count_; }

 private:
  const Tableau* tableau_;
  std::vector<std::size_t> rows_;
  std::size_t count_ = 0;
};

/// Such as `3,5`.
std::string rowList(const std::vector<std::size_t>& rows);

}  // namespace paratab
