#pragma once

#include "calculus/check/branch.hpp"
#include "calculus/rule_book.hpp"

namespace paratab {

/// Says in a student's words why a step is none of `rules`, those of the line that it cites. The
/// step is already rejected, so nothing here can make the checker accept.
Fault explainStep(const Branch& branch, const Step& step, const std::vector<RuleInstance>& rules,
                  Steps steps);

/// Such as `splits into t(p) and F(p)`.
std::string describeRule(const Branch& branch, const RuleInstance& rule);

}  // namespace paratab
