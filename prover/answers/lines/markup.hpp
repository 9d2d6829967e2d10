#pragma once

#include <deque>
#include <string>

#include "prover/answers/lines/rows.hpp"

namespace paratab {

/// The rows as a reader would see them once their Markdown or LaTeX is typeset: without escapes,
/// fonts and look-alike characters, with tabs between cells, and with a tree in brackets as
/// indented rows. Each keeps its number, and `storage` keeps the text of those that change.
std::vector<TextRow> typesetRows(const std::vector<TextRow>& rows,
                                 std::deque<std::string>& storage);

}  // namespace paratab
