#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paratab {

/// A cell that a spreadsheet shows as text: one that could start a formula gets a leading quote.
std::string inertCell(std::string_view text);
/// A formula that a spreadsheet shows as text, and that still reads back: it may gain brackets.
std::string inertFormula(const std::string& formula);
/// A cell in double quotes if it needs them.
std::string quotedCell(std::string_view text, char separator = ',');
/// A row of inert cells, with its line end.
std::string csvRow(const std::vector<std::string>& cells);

}  // namespace paratab
