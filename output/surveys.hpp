#pragma once

#include "calculus/surveys.hpp"
#include "output/latex/fragment.hpp"
#include "output/text.hpp"

namespace paratab {

std::string levelsAsText(const Levels& levels, const TextOptions& options);
std::string levelsAsJson(const Levels& levels);

// At least one row of a comparison must have read the problem.
std::string comparisonAsText(const std::vector<Comparison>& rows, const TextOptions& options);
std::string comparisonAsJson(const std::vector<Comparison>& rows);
Fragment comparisonAsLatex(const std::vector<Comparison>& rows, const LatexOptions& options);

}  // namespace paratab
