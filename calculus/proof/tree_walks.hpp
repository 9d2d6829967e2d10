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

/// Keeps the lines that `keep` marks, hangs each from its nearest kept ancestor, puts them in
/// reading order, and numbers lines and steps from 1. Parents must come before their children.
Tableau arranged(Tableau tableau, const std::vector<bool>& keep);
Tableau arranged(Tableau tableau);

}  // namespace paratab
