#pragma once

#include <string>

#include "calculus/tableau.hpp"

namespace paratab {

struct SvgOptions {
  bool numbers = true;
  bool justifications = true;
};

/// A self-contained picture of the result. Each line is a group with `data-line` and `data-cites`,
/// and each run of lines a group of the class `box`, so that a page can make them respond.
std::string resultAsSvg(const Logic& logic, const Problem& problem, const Result& result,
                        const SvgOptions& options);

/// Text that stays text in XML and HTML.
std::string xmlText(std::string_view text);

}  // namespace paratab
