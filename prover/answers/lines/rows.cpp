#include "prover/answers/lines/rows.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// What follows `key`, if the row starts with it.
std::optional<std::string_view> after(std::string_view key, std::string_view row) {
  row = trimmed(row);
  return row.starts_with(key) ? std::optional(trimmed(row.substr(key.size()))) : std::nullopt;
}

/// A row such as `Lemma 2:` as its words and its number. No title is long.
std::pair<std::string, LemmaNumber> titleOf(std::string_view row) {
  constexpr std::size_t kLongest = 30;
  row = trimmed(row.substr(0, row.find_last_not_of(" \t\r.:") + 1));
  if (row.size() > kLongest) return {};
  const std::size_t digits = finalDigitsAt(row);
  LemmaNumber number = 0;
  std::from_chars(row.data() + digits, row.data() + row.size(), number);
  return {lowerCase(trimmed(row.substr(0, digits))), number};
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

/// Takes in a row that `prove` prints above or below its work. In a text that does not start as
/// `prove`'s does, a note is a row like any other, so that it can hide no line.
bool takesHeading(const TextRow& row, TextRecord& record) {
  const bool isAbove = record.rows.empty();
  if (const auto name = after("Name:", row.text)) {
    record.name = printable(*name);
  } else if (const auto problem = after("Problem:", row.text)) {
    record.problem = {*problem, row.number};
  } else if (const auto logic = after("Logic:", row.text); logic && isAbove) {
    readLogicHeading(*logic, record);
  } else if (const auto verdict = after("Verdict:", row.text); verdict && isAbove) {
    record.verdict = {*verdict, row.number};
  } else {
    constexpr std::array kNotes{"Claim:", "Size:", "Labels:", "Note:"};
    const bool isAmongWorlds = !record.worlds.empty() && !record.worlds.back().empty();
    return (isAmongWorlds ||
            (record.problem && record.verdict && (isAbove || !record.models.empty()))) &&
           std::any_of(kNotes.begin(), kNotes.end(),
                       [&](const char* key) { return after(key, row.text).has_value(); });
  }
  return true;
}

}  // namespace

TextRows rowsOf(std::string_view text, std::size_t firstNumber) {
  TextRows rows;
  for (const std::string_view line : splitLines(text)) {
    tick();
    const TextRow row{line.substr(0, line.find('#')), firstNumber++};
    const std::string_view content = trimmed(row.text);
    const bool isBlank = content.empty() || (!isAscii(content.substr(0, 1)) && isUtf8(content) &&
                                             trimmed(PlainText(content).view()).empty());
    if (!isBlank && !content.starts_with("```")) rows.push_back(row);
  }
  return rows;
}

std::string TextRecord::verdictWord() const {
  return verdict ? lowerCase(verdict->text.substr(0, verdict->text.find(' '))) : "";
}

bool headsTableOfWorlds(std::string_view row) {
  return titleOf(row).first == "worlds";
}

bool headsDiagramOfWorlds(std::string_view row) {
  return trimmed(row).ends_with("at each world, and the worlds that it sees");
}

std::vector<TextRecord> splitRecords(const TextRows& rows) {
  std::vector<TextRecord> records(1);
  TextRows* section = nullptr;
  const auto isCaption = [](const TextRow& row) {
    return after("Name:", row.text) || after("Logic:", row.text);
  };
  for (const TextRow& row : rows) {
    const TextRecord& last = records.back();
    // `Name:` and `Logic:` belong to the problem below them if there is one, and else to that
    // above.
    const auto* const next = std::find_if_not(
        &row, &row + std::min<std::ptrdiff_t>(2, rows.data() + rows.size() - &row), isCaption);
    const bool leadsToProblem = next < rows.data() + rows.size() && after("Problem:", next->text);
    if ((leadsToProblem && (last.problem || !last.rows.empty())) ||
        (after("Name:", row.text) && !last.rows.empty())) {
      records.emplace_back();
      section = nullptr;
    }
    TextRecord& record = records.back();
    if (record.firstRow == 0) record.firstRow = row.number;
    if (takesHeading(row, record)) continue;
    record.rows.push_back(row);
    const auto [title, number] = titleOf(row.text);
    if (isOneOf(title, "lemma lema") && number > 0) {
      section = &record.lemmas.emplace_back(TextLemma{number, row.number}).rows;
    } else if (title == "main tableau" || title == "tableau principal") {
      record.hasMainHeading = true;
      section = nullptr;
    } else if (isOneOf(title, "countermodel model") || title == "candidate row") {
      section = &record.models.emplace_back();
      record.worlds.emplace_back();
    } else if ((title == "worlds" || headsDiagramOfWorlds(row.text)) && !record.models.empty()) {
      record.hasDiagramOfWorlds = record.hasDiagramOfWorlds || title != "worlds";
      section = &record.worlds.back();
      section->push_back(row);
    } else {
      (section != nullptr ? *section : record.body).push_back(row);
    }
  }
  return records;
}

}  // namespace paratab
