#pragma once

#include "calculus/findings/surveys.hpp"
#include "output/text/text.hpp"

namespace paratab {

std::string levelsAsText(const Levels& levels, const TextOptions& options);
std::string recoveryAsText(const Recovery& recovery, const TextOptions& options);
std::string comparisonAsText(const Comparison& comparison, const TextOptions& options);

}  // namespace paratab
