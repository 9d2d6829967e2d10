#pragma once

#include "calculus/findings/shown_table.hpp"
#include "calculus/notation/notation.hpp"
#include "output/layout/model_summary.hpp"

namespace paratab {

/// The text of each of the table's entries.
inline std::vector<std::string> entryTexts(const ShownTable& table, const Style& style) {
  std::vector<std::string> texts;
  for (const ValueSet& values : table.entries()) {
    texts.push_back(valuesText(table.logic(), values, table.form().values, style));
  }
  return texts;
}

}  // namespace paratab
