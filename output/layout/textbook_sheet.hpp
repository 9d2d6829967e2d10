// The textbook rules of a logic, as parts of its rule sheet.
#pragma once

#include "output/layout/rule_sheet.hpp"

namespace paratab {

/// A rule as a book prints it, with `i` and `j` for its worlds.
RuleSheet::Rule textbookRuleInStyle(const Logic& logic, const TextbookRule& row,
                                    const Style& style);
RuleSheet::Rule frameRule(FrameCondition condition);

/// The rules for connectives, those for arrows, and the lines that close a branch.
std::vector<RuleSheet::Section> textbookSections(const Logic& logic, const Style& style);

}  // namespace paratab
