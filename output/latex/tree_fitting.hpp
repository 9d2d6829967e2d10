#pragma once

#include <vector>

#include "output/latex/galley.hpp"
#include "output/layout/tree_parts.hpp"

namespace paratab {

/// A tree set in one size of type, with one legend.
struct TreeLayout {
  Room room;
  Notation notation;
  SharedTableau tableau;
  std::vector<Block> parts;
  enum class Form : std::uint8_t {
    usual,
    inRows,  ///< Numbers and justifications stand in the margins.
    brief,   ///< A justification is only the lines that it cites.
  } form = Form::usual;
};

/// The plainest layout that fits: smaller type comes first, then a narrower form, then
/// names for formulas, and last parts. The names that `notation` has stay.
TreeLayout fitTree(const Logic& logic, const Problem& problem, const Tableau& tableau,
                   std::vector<Room> rooms, const LatexOptions& options, Notation notation);
/// The tree in one piece and without names, however large that is.
Block wholeTree(const Logic& logic, const Problem& problem, const Tableau& tableau, LineForm form,
                const LatexOptions& options);

}  // namespace paratab
