#pragma once

#include <string>

#include "calculus/findings/hilbert_finding.hpp"
#include "calculus/findings/shown_table.hpp"
#include "calculus/findings/surveys.hpp"
#include "calculus/support/errors.hpp"
#include "output/json/json_writer.hpp"
#include "output/layout/rule_sheet.hpp"

namespace paratab {

// Each of these gives one JSON object on one line. docs/result.schema.json describes them.
std::string resultAsJson(const Finding& finding, ValueForm form = ValueForm::labels);
std::string derivationAsJson(const HilbertFinding& found);
std::string tableAsJson(const ShownTable& shown);
std::string recoveryAsJson(const Recovery& recovery);
std::string levelsAsJson(const Levels& levels);
std::string comparisonAsJson(const Comparison& comparison);
std::string rulesAsJson(const CalculusOf& calculus);
std::string logicsAsJson(const std::vector<const Logic*>& logics);
std::string errorAsJson(const Diagnostic& error);

// The fields that several kinds of result share.
void writeHeading(JsonWriter& json, const Logic& logic, const Problem& problem);
void writeNotes(JsonWriter& json, const Problem& problem);
void writeProblem(JsonWriter& json, const Logic& logic, const Problem& problem);
/// The verdict and, if the problem was typed with `⊬`, whether that claim holds.
void writeVerdict(JsonWriter& json, const Problem& problem, Verdict verdict);
void writeLimit(JsonWriter& json, Limit limit);
void writeModel(JsonWriter& json, const Finding& finding, std::size_t index, ValueForm form);
void writeValues(JsonWriter& json, const Logic& logic, const Valuation& values);

}  // namespace paratab
