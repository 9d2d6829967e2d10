#pragma once

#include "calculus/truth_table.hpp"
#include "output/latex/fragment.hpp"

namespace paratab {

/// The tree, fitted to the page, and the countermodels; without a tree, the verdict in its place.
Fragment resultAsLatex(const Logic& logic, const Problem& problem, const Result& result,
                       const LatexOptions& options);
/// A long or wide table is cut into several, each with its headings.
Fragment tableAsLatex(const Logic& logic, const Problem& problem, const TruthTable& table,
                      const LatexOptions& options);

/// The command that gives the same fragment, for callers other than the command line.
std::string commandFor(const Logic& logic, const Result& result, LatexOptions::Tree tree);

/// A sentence with the problem and its verdict, in a notation whose legend follows.
std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation);

}  // namespace paratab
