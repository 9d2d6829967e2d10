// What the page shows around a tree: rules, tables, the reason for each step, and a key.
#pragma once

#include "output/layout/step_explanation.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

/// Typeset text in which an index with letters stands between U+0001 (lowered) or U+0002 (raised)
/// and U+0003.
const Style& pageStyle();
/// The same, with letters for formulas that are no labels of the logic.
const Style& schemaStyle(const Logic& logic);
std::string valueName(const Logic& logic, Value value);

Json describeRule(const RuleSheet::Rule& rule);
Json describeTable(const RuleSheet::Table& table);
Json describeStep(const Logic& logic, const StepExplanation& step);
/// What each label says.
Json describeKey(const Logic& logic);

/// A picture of a tableau with all of that. Its steps are explained only if it `isRight`.
Json describeLesson(const CalculusOf& calculus, const Problem& problem, const Tableau& tableau,
                    std::string svg, bool isRight);
/// Each as its name and its schema.
Json describeAxioms(const Logic& logic);

}  // namespace paratab::service
