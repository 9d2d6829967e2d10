#pragma once

#include "calculus/truth_table.hpp"
#include "output/text.hpp"

namespace paratab {

std::string tableAsText(const Logic& logic, const Problem& problem, const TruthTable& table,
                        const TextOptions& options);
std::string tableAsCsv(const Logic& logic, const Problem& problem, const TruthTable& table);

}  // namespace paratab
