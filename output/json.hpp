#pragma once

#include <string>
#include <string_view>

#include "calculus/errors.hpp"
#include "calculus/truth_table.hpp"
#include "output/json_writer.hpp"

namespace paratab {

// Each of these gives one JSON object on one line. docs/result.schema.json describes them.
std::string resultAsJson(const Logic& logic, const Problem& problem, const Result& result);
std::string tableAsJson(const Logic& logic, const Problem& problem, const TruthTable& table);
std::string errorAsJson(const InputError& error);

// The fields that several kinds of result share.
void writeHeading(JsonWriter& json, const Logic& logic, const Problem& problem);
void writeProblem(JsonWriter& json, const Logic& logic, const Problem& problem);
void writeValues(JsonWriter& json, const Logic& logic, const Valuation& values);

}  // namespace paratab
