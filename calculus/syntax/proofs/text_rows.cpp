#include "calculus/syntax/proofs/text_rows.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

bool isModelHeading(std::string_view row) {
  const std::string word = lowerCase(trimmed(row));
  const std::string_view stem =
      std::string_view(word).substr(0, word.find_last_not_of("0123456789 :") + 1);
  return stem == "countermodel" || stem == "model" || stem == "candidate row";
}

/// What is left of a title without its punctuation.
std::string_view bareTitle(std::string_view row) {
  return trimmed(row.substr(0, row.find_last_not_of(" \t\r.:") + 1));
}

bool isMainHeading(std::string_view row) {
  const std::string title = lowerCase(bareTitle(row).substr(0, sizeof "tableau principal"));
  return title == "main tableau" || title == "tableau principal";
}

std::size_t countDefinitions(const std::vector<TextRow>& rows) {
  return static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), [](const TextRow& row) {
    return heading(row.text, "let ").has_value();
  }));
}

void readLogicHeading(std::string_view text, TextRecord& record) {
  const std::size_t comma = text.rfind(", ");
  if (comma != std::string_view::npos && text.ends_with(" rules")) {
    const std::string_view words = text.substr(comma + 2);
    record.rules = ruleSetNamed(words.substr(0, words.find(' ')));
  }
  text = text.substr(0, record.rules ? comma : text.size());
  record.isUsersLogic = text.ends_with(kFromFile);
  record.logic = text.substr(0, text.size() - (record.isUsersLogic ? kFromFile.size() : 0));
}

}  // namespace

Indentation indentationOf(std::string_view row) {
  constexpr int kTabStop = 4;
  constexpr std::u32string_view kBlanks = U" │\u00A0\u2002\u2003\u2007\u2009\u202F\u3000";
  constexpr std::u32string_view kMarkers = U"-‐‑‒–—−－*•├└";
  Indentation indentation;
  for (std::size_t next = 0; next < row.size(); indentation.length = next) {
    const char32_t c = nextCharacter(row, next);
    if (c == '\t') {
      indentation.column += kTabStop - (indentation.column % kTabStop);
    } else if (kBlanks.find(c) != std::u32string_view::npos || (c == U'─' && indentation.marker)) {
      ++indentation.column;
    } else if (!indentation.marker && kMarkers.find(c) != std::u32string_view::npos) {
      indentation.marker = indentation.column++;
    } else if (!isInvisible(c)) {
      break;
    }
  }
  return indentation;
}

std::optional<std::string_view> heading(std::string_view row, std::string_view key) {
  row = trimmed(row);
  if (!row.starts_with(key)) return std::nullopt;
  return trimmed(row.substr(key.size()));
}

LemmaMention lemmaAt(std::string_view text) {
  if (!text.starts_with('L') && !text.starts_with('l')) return {};
  for (const std::string_view word : {"lemma", "lema"}) {
    if (lowerCase(text.substr(0, word.size())) != word) continue;
    const std::size_t digits = std::min(text.find_first_not_of(' ', word.size()), text.size());
    LemmaNumber number = 0;
    const char* end = std::from_chars(text.data() + digits, text.data() + text.size(), number).ptr;
    if (number > 0) return {number, static_cast<std::size_t>(end - text.data())};
  }
  return {};
}

bool isHeading(std::string_view row) {
  constexpr auto kKeys =
      std::to_array<std::string_view>({"Name:", "Problem:", "Logic:", "Verdict:", "Claim:", "Size:",
                                       "Labels:", "Note:", "Other subformulas"});
  return std::any_of(kKeys.begin(), kKeys.end(),
                     [row](std::string_view key) { return heading(row, key).has_value(); });
}

std::vector<TextRow> rowsOf(std::string_view text, std::size_t firstNumber) {
  std::vector<TextRow> rows;
  for (const std::string_view line : splitLines(text)) {
    tick();
    const TextRow row{line.substr(0, line.find('#')), firstNumber++};
    const Indentation indentation = indentationOf(row.text);
    const bool isFence = trimmed(row.text).starts_with("```");
    if (!isFence && (indentation.marker || !trimmed(row.text.substr(indentation.length)).empty())) {
      rows.push_back(row);
    }
  }
  return rows;
}

std::vector<TextRow> withoutBullets(std::vector<TextRow> rows) {
  const bool isList = std::all_of(rows.begin(), rows.end(), [](const TextRow& row) {
    const Indentation indentation = indentationOf(row.text);
    return indentation.marker && indentation.column > *indentation.marker + 1;
  });
  for (TextRow& row : rows) row.text.remove_prefix(isList ? indentationOf(row.text).length : 0);
  return rows;
}

std::vector<TextRecord> splitRecords(const std::vector<TextRow>& rows) {
  std::vector<TextRecord> records(1);
  bool isInLemma = false;
  bool isInWorlds = false;
  for (const TextRow& row : rows) {
    const auto name = heading(row.text, "Name:");
    const auto problem = heading(row.text, "Problem:");
    if ((name || problem) && (records.back().problem || !records.back().body.empty())) {
      records.emplace_back();
      isInLemma = isInWorlds = false;
    }
    TextRecord& record = records.back();
    if (record.firstRow == 0) record.firstRow = row.number;
    if (name) {
      record.name = printable(*name);
    } else if (problem) {
      record.problem = {*problem, row.number};
    } else if (const auto logic = heading(row.text, "Logic:")) {
      readLogicHeading(*logic, record);
    } else if (const auto verdict = heading(row.text, "Verdict:")) {
      record.verdict = lowerCase(verdict->substr(0, verdict->find(' ')));
      record.isDerivation = verdict->find("(derivation") != std::string_view::npos;
    } else if (const LemmaMention lemma = lemmaAt(bareTitle(row.text));
               lemma.length > 0 && lemma.length == bareTitle(row.text).size()) {
      record.lemmas.push_back({lemma.number, row.number});
      isInLemma = true;
    } else if (isMainHeading(row.text) && record.body.size() == countDefinitions(record.body)) {
      record.hasMainHeading = true;
      isInLemma = false;
    } else if (isInLemma) {
      record.lemmas.back().rows.push_back(row);
    } else if (isModelHeading(row.text)) {
      record.models.emplace_back();
      record.worlds.emplace_back();
      isInWorlds = false;
    } else if (!record.models.empty() && trimmed(row.text) == kWorldsHeading) {
      isInWorlds = true;
    } else if (isInWorlds && !isHeading(row.text)) {
      record.worlds.back().push_back(row);
    } else if (!isHeading(row.text)) {
      (record.models.empty() ? record.body : record.models.back()).push_back(row);
    }
  }
  return records;
}

}  // namespace paratab
