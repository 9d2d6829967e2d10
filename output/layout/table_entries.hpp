#pragma once

#include "calculus/findings/shown_table.hpp"
#include "calculus/notation/notation.hpp"

namespace paratab {

/// The text of each of the table's entries.
inline std::vector<std::string> entryTexts(const ShownTable& table, const Style& style) {
  std::vector<std::string> texts;
  for (const ValueSet& values : table.entries()) {
    const ValueSet& designated = table.logic().matrix.designated;
    if (!table.form().inDigits) {
      texts.push_back(style.label(table.logic().labels, values));
    } else if (values.single()) {
      texts.emplace_back(values.within(designated) ? "1" : "0");
    } else {
      texts.push_back(style.braced("0,1"));
    }
  }
  return texts;
}

}  // namespace paratab
