#pragma once

#include "calculus/findings/shown_table.hpp"
#include "output/text/text.hpp"

namespace paratab {

std::string tableAsText(const ShownTable& table, const TextOptions& options);
std::string tableAsCsv(const ShownTable& table);

}  // namespace paratab
