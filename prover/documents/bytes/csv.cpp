#include "prover/documents/bytes/csv.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

char separatorOf(std::string_view text) {
  text.remove_prefix(text.substr(0, text.find_first_not_of(" \t\r\n,;")).find_last_of("\r\n") + 1);
  std::string outside;
  for (bool quoted = false; !text.empty() && (quoted || (text[0] != '\n' && text[0] != '\r'));
       text.remove_prefix(1)) {
    quoted = quoted != (text[0] == '"');
    if (!quoted) outside += text[0];
  }
  return *std::max_element(kCsvSeparators.begin(), kCsvSeparators.end(), [&](char a, char b) {
    return std::count(outside.begin(), outside.end(), a) <
           std::count(outside.begin(), outside.end(), b);
  });
}

std::optional<char> takeSeparatorLine(std::string_view& text) {
  const std::size_t end = text.find_first_of("\r\n");
  if (end == std::string_view::npos) return std::nullopt;
  std::string line = lowerCase(text.substr(0, end));
  std::erase(line, '"');
  constexpr std::string_view kStart = "sep=";
  // A spreadsheet that saves the line again pads it with empty cells.
  if (!line.starts_with(kStart) || line.size() == kStart.size() ||
      line.find_first_not_of(" ,;\t", kStart.size() + 1) != std::string::npos) {
    return std::nullopt;
  }
  text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  return line[kStart.size()];
}

std::vector<CsvRow> splitCsv(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  for (std::size_t at = 0; at < text.size();) {
    CsvRow& row = rows.emplace_back();
    for (bool more = true; more; at += more ? 1 : 0) {
      const std::size_t start = at;
      // A quote counts only at the start of a cell; a doubled one closes and opens again.
      for (std::size_t quote = text.find_first_not_of(' ', at);
           quote < text.size() && text[quote] == '"'; quote = at) {
        const std::size_t closing = text.find('"', quote + 1);
        if (closing == std::string_view::npos) {
          InputError error(message("csv.open-quote"), quote);
          error.locate(text);
          throw InputError(error);
        }
        at = closing + 1;
      }
      at = std::min(text.find_first_of(std::string{separator, '\r', '\n'}, at), text.size());
      row.cells.emplace_back(text.substr(start, at - start));
      more = at < text.size() && text[at] == separator;
    }
    row.end = text.substr(at, text.substr(at).starts_with("\r\n") ? 2 : 1);
    at += row.end.size();
  }
  return rows;
}

std::vector<std::string> splitAt(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::string unquotedCell(std::string_view raw) {
  raw = trimmed(raw);
  const bool quoted = raw.size() >= 2 && raw.starts_with('"') && raw.ends_with('"');
  if (quoted) raw = raw.substr(1, raw.size() - 2);
  std::string text;
  for (std::size_t i = 0; i < raw.size(); i += quoted && raw[i] == '"' ? 2U : 1U) {
    text += raw[i] == '\0' ? ' ' : raw[i];
  }
  return withLineFeeds(text);
}

}  // namespace paratab
