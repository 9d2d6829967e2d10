#pragma once

#include <string>

#include "calculus/findings/finding.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/rules/books/snapshots.hpp"

namespace paratab {

struct SvgOptions {
  bool numbers = true;
  bool justifications = true;
  ValueForm values = ValueForm::labels;
};

/// A self-contained picture of the result. Each line is a group with `data-line` and `data-cites`,
/// and each run of lines a group of the class `box`, so that a page can make them respond.
std::string resultAsSvg(const Finding& finding, const SvgOptions& options);

/// One tableau of a proof, as Result::tableauAt counts them.
std::string tableauAsSvg(const Finding& finding, std::size_t position);

/// The Kripke diagram alone, or the relation in words if there are too many worlds to draw.
std::string worldsAsSvg(const Finding& finding);

/// A picture of someone's work, right or wrong, that gives no verdict.
std::string draftAsSvg(const Logic& logic, const Problem& problem, RuleSet rules, Tableau draft);

/// Text that stays text in XML and HTML.
std::string xmlText(std::string_view text);

}  // namespace paratab
