#include "output/text/csv.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

std::string inertCell(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  const bool runs = first != std::string_view::npos &&
                    std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
  return (runs ? "'" : "") + std::string(text);
}

std::string inertFormula(const std::string& formula) {
  // A spreadsheet also takes away a leading quote, which a logic may have as a connective.
  return inertCell(formula).starts_with('\'') ? "(" + formula + ")" : formula;
}

std::string quotedCell(std::string_view text, char separator) {
  if (text.find_first_of(std::string{separator, '"', '\n', '\r', ';'}) == std::string_view::npos) {
    return std::string(text);
  }
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + "\"";
}

std::string csvRow(const std::vector<std::string>& cells) {
  tick(cells.size());
  return joined(cells, ",", [](const std::string& cell) { return quotedCell(inertCell(cell)); }) +
         "\n";
}

}  // namespace paratab
