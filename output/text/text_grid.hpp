#pragma once

#include "calculus/findings/surveys.hpp"
#include "output/text/text.hpp"

namespace paratab {

std::string gridAsText(const Grid& grid, const TextOptions& options);
/// The cells give the verdicts in words.
std::string gridAsCsv(const Grid& grid);

}  // namespace paratab
