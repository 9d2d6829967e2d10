#pragma once

#include "calculus/proof/tableau.hpp"

namespace paratab {

/// The lines from `top` down in reading order, whatever order the tableau has them in.
std::vector<LineId> readingOrder(const Tableau& tableau, LineId top = 0);
/// The lines from the root down to `line`, and their claims.
std::vector<LineId> branchTo(const Tableau& tableau, LineId line);
Claims claimsDownTo(const Tableau& tableau, LineId line);
bool hasFork(const Tableau& tableau);
std::size_t countOpenBranches(const Tableau& tableau);

/// Hangs a proof below `leaf`. The proof starts with the lines of that branch, and its steps are
/// numbered on from `steps`, which becomes the last of them.
void graft(Tableau& tableau, LineId leaf, const Tableau& proof, std::size_t& steps);

/// Numbers the worlds that each branch opens in their order, after those of the starting lines.
void numberWorlds(Tableau& tableau);

/// Keeps the lines that `keep` marks, hangs each from its nearest kept ancestor, puts them in
/// reading order, and numbers lines and steps from 1. Parents must come before their children.
Tableau arranged(Tableau tableau, const std::vector<bool>& keep);
Tableau arranged(Tableau tableau);

}  // namespace paratab
