#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

constexpr std::string_view kCsvSeparators = ",;\t";

/// A row as the file has it, with its quotes, so that it can be written back unchanged.
struct CsvRow {
  std::vector<std::string> cells;
  std::string end;
};

/// The separator that the first row with text has most of, outside quotes.
char separatorOf(std::string_view text);
/// Takes Excel's line `sep=;` off the text, quoted or not, and gives its separator.
std::optional<char> takeSeparatorLine(std::string_view& text);
/// Throws InputError for a quote that never closes.
std::vector<CsvRow> splitCsv(std::string_view text, char separator);

/// The parts between the separators, of which there is at least one. Quotes mean nothing here.
std::vector<std::string> splitAt(std::string_view text, char separator);

std::string unquotedCell(std::string_view raw);

}  // namespace paratab
