#pragma once

#include <functional>

#include "calculus/findings/surveys.hpp"

namespace paratab {

/// Writes the logic whose index is a number, or `n`.
using LevelName = std::function<std::string(const std::string& index)>;
/// Such as `valid in C1 to C3, invalid from C4 on`.
std::string summaryOf(const Levels& levels, const LevelName& nameOf);

}  // namespace paratab
