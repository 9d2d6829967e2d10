#pragma once

#include "calculus/findings/hilbert_finding.hpp"
#include "calculus/findings/shown_table.hpp"
#include "calculus/findings/surveys.hpp"
#include "output/latex/fragment.hpp"
#include "output/layout/rule_sheet.hpp"

namespace paratab {

/// The tree, fitted to the page, and the countermodels; without a tree, the verdict in its place.
Fragment resultAsLatex(const Finding& finding, const LatexOptions& options);
/// Numbered lines, between which a page may break; or else as `resultAsLatex`.
Fragment derivationAsLatex(const HilbertFinding& found, const LatexOptions& options);
/// A long or wide table is cut into several, each with its headings.
Fragment tableAsLatex(const ShownTable& table, const LatexOptions& options);

Fragment comparisonAsLatex(const Comparison& comparison, const LatexOptions& options);
Fragment gridAsLatex(const Grid& grid, const LatexOptions& options);
Fragment levelsAsLatex(const Levels& levels, const LatexOptions& options);
Fragment recoveryAsLatex(const Recovery& recovery, const LatexOptions& options);
Fragment rulesAsLatex(const CalculusOf& calculus, const LatexOptions& options);

/// A sentence on the named sets that these lines use; empty if they use none.
std::string setsAsLatex(const Logic& logic, const Tableau& lines);
/// A sentence with the problem and its verdict, in a notation whose legend follows.
std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation);

}  // namespace paratab
