#pragma once

#include "calculus/truth_table.hpp"
#include "output/latex/page.hpp"

namespace paratab {

// Fragments to `\input`. With `inDocument`, they go between documentStart and documentEnd.

/// The tree, fitted to the page, and the countermodels; without a tree, the verdict in its place.
std::string resultAsLatex(const Logic& logic, const Problem& problem, const Result& result,
                          const LatexOptions& options);
/// A table that breaks across pages. It needs the package longtable.
std::string tableAsLatex(const Logic& logic, const Problem& problem, const TruthTable& table,
                         const LatexOptions& options);

std::string_view packageOf(LatexOptions::Tree tree);
/// The command that gives the same fragment, for callers other than the command line.
std::string commandFor(const Logic& logic, const Result& result, LatexOptions::Tree tree);

/// A sentence with the problem and its verdict, in a notation whose legend follows.
std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation);

}  // namespace paratab
