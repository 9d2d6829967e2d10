// What a grid of laws by logics shows, in any format.
#pragma once

#include "calculus/findings/surveys.hpp"
#include "calculus/notation/notation.hpp"
#include "output/layout/comparison.hpp"

namespace paratab {

struct GridCells {
  enum class Sign : std::uint8_t { holds, fails, unknown, unstated };
  struct Cell {
    Sign sign;
    bool isPartial = false;  ///< The refuting row is not proved to extend to all formulas.
    std::size_t note = 0;    ///< From 1, or 0 for none.
    /// The verdict in words.
    std::string words{};
  };
  struct Entry {
    std::string name;
    Notation::Statement law;
    std::vector<Cell> cells;
  };

  std::vector<const Logic*> logics;
  std::vector<Entry> rows;
  std::vector<BriefModel> notes;  ///< Each countermodel once.
  bool hasNames = false;
  bool hasUnstated = false;
  bool hasSeveralReadings = false;  ///< A law has a row for each way in which logics read it.
  bool hasPartial = false;
  bool hasLists = false;  ///< A list of formulas holds if they cannot all be true.
};

/// A formula that is wider than `widest` is left out. `valuation` and `more` are as for
/// `briefModel`.
GridCells cellsOf(const Grid& grid, const Style& style, std::size_t widest, const std::string& more,
                  const std::string& valuation = "");

/// What a reader must be told about the signs, given the one for "holds".
std::vector<std::string> remarksOn(const GridCells& cells, const std::string& holds);

}  // namespace paratab
