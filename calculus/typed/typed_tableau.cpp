#include "calculus/typed/typed_tableau.hpp"

#include <algorithm>
#include <cstdlib>

#include <unordered_map>

#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"

namespace paratab {
namespace {

/// What stands before a row's content.
struct Indentation {
  int column = 0;             ///< Of the content.
  std::optional<int> marker;  ///< The column of the `-` that starts a branch.
  std::size_t length = 0;
};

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

class TreeBuilder {
 public:
  void add(const Indentation& indentation, const TypedRow& row, std::size_t rowNumber) {
    if (indentation.marker) {
      if (!row.claim) throw InputError("a branch starts with a signed formula", indentation.length);
      if (!typed_.lines.empty()) startBranch(*indentation.marker, indentation.column);
    } else if (open_.back().hasEnded) {
      throw InputError("the branch above has ended: start the next one with '-'",
                       indentation.length);
    } else if (row.claim && indentation.column <= open_.back().marker) {
      throw InputError("indent this line under its branch's '-', or start a new branch with '-'",
                       indentation.length);
    }
    OpenBranch& branch = open_.back();
    if (row.claim) {
      Line& line = typed_.lines.emplace_back();
      line.claim = *row.claim;
      line.parent = branch.last;
      line.number = lastNumber_ = row.number.value_or(lastNumber_ + 1);
      branch.last = static_cast<LineId>(typed_.lines.size() - 1);
      typed_.notes.push_back({rowNumber, rowNumber, row.number.has_value(), row.from, {}});
    }
    if (row.end == TypedRow::End::none) return;
    if (branch.last == kNoLine)
      throw InputError("a tableau starts with a signed formula", indentation.length);
    branch.hasEnded = true;
    if (!row.part.empty()) parts_[row.part] = branch.last;
    typed_.notes[branch.last].endRow = rowNumber;
    typed_.notes[branch.last].closure = row.closure;
    typed_.lines[branch.last].open = row.end == TypedRow::End::open;
    if (row.end == TypedRow::End::closed) typed_.lines[branch.last].closed.emplace();
  }

  /// Goes on where `see part 2` stood, given the `2, below line 17` of a part's heading.
  void resume(std::string_view title) {
    const auto line =
        parts_.find(std::string(title.substr(0, title.find_first_not_of("0123456789"))));
    if (line == parts_.end())
      throw InputError("no branch above ends in 'see part' with this number", 0);
    open_.assign(1, {-1, 0, kNoLine, line->second, false});
    parts_.erase(line);
  }

  /// Puts the lines of later parts in reading order.
  TypedTableau finish() {
    if (typed_.lines.empty()) return std::move(typed_);
    const Children children(typed_.lines);
    TypedTableau ordered;
    std::vector<LineId> moved(typed_.lines.size());
    for (std::vector<LineId> stack{0}; !stack.empty();) {
      const LineId id = stack.back();
      stack.pop_back();
      stack.insert(stack.end(), children[id].rbegin(), children[id].rend());
      moved[id] = static_cast<LineId>(ordered.lines.size());
      Line& line = ordered.lines.emplace_back(std::move(typed_.lines[id]));
      if (line.parent != kNoLine) line.parent = moved[line.parent];
      ordered.notes.push_back(std::move(typed_.notes[id]));
    }
    return ordered;
  }

 private:
  struct OpenBranch {
    int marker;
    int content;
    LineId fork;
    LineId last;
    bool hasEnded;
  };

  /// A `-` at or past the content above splits that branch. Any other is a sibling of the branch
  /// whose `-` is nearest, so that a stray space does no harm.
  void startBranch(int marker, int content) {
    const OpenBranch above = open_.back();
    if (open_.size() == 1 || (!above.hasEnded && marker >= above.content)) {
      open_.push_back({marker, content, above.last, above.last, false});
      return;
    }
    while (open_.size() > 2 && std::abs(open_[open_.size() - 2].marker - marker) <=
                                   std::abs(open_.back().marker - marker)) {
      open_.pop_back();
    }
    OpenBranch& sibling = open_.back();
    sibling = {std::min(marker, sibling.marker), std::min(content, sibling.content), sibling.fork,
               sibling.fork, false};
  }

  TypedTableau typed_;
  std::vector<OpenBranch> open_{{-1, 0, kNoLine, kNoLine, false}};
  std::unordered_map<std::string, LineId> parts_;
  std::size_t lastNumber_ = 0;
};

std::optional<std::string_view> heading(std::string_view row, std::string_view key) {
  row = trimmed(row);
  if (!row.starts_with(key)) return std::nullopt;
  return trimmed(row.substr(key.size()));
}

bool isModelHeading(std::string_view row) {
  const std::string word = lowerCase(trimmed(row));
  const std::string_view stem =
      std::string_view(word).substr(0, word.find_last_not_of("0123456789 :") + 1);
  return stem == "countermodel" || stem == "model";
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

std::vector<TextRow> rowsOf(std::string_view text, std::size_t firstNumber) {
  std::vector<TextRow> rows;
  for (const std::string_view line : splitLines(text)) {
    const TextRow row{line.substr(0, line.find('#')), firstNumber++};
    const Indentation indentation = indentationOf(row.text);
    const bool isFence = trimmed(row.text).starts_with("```");
    if (!isFence && (indentation.marker || !trimmed(row.text.substr(indentation.length)).empty()))
      rows.push_back(row);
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
  for (const TextRow& row : rows) {
    const auto name = heading(row.text, "Name:");
    const auto problem = heading(row.text, "Problem:");
    if ((name || problem) && (records.back().problem || !records.back().body.empty()))
      records.emplace_back();
    TextRecord& record = records.back();
    if (name) {
      record.name = printable(*name);
    } else if (problem) {
      record.problem = {*problem, row.number};
    } else if (const auto logic = heading(row.text, "Logic:")) {
      readLogicHeading(*logic, record);
    } else if (const auto verdict = heading(row.text, "Verdict:")) {
      record.verdict = lowerCase(verdict->substr(0, verdict->find(' ')));
    } else if (isModelHeading(row.text)) {
      record.models.emplace_back();
    } else if (!heading(row.text, "Size:") && !heading(row.text, "Labels:") &&
               !heading(row.text, "Note:") && !heading(row.text, "Other subformulas")) {
      (record.models.empty() ? record.body : record.models.back()).push_back(row);
    }
  }
  return records;
}

TypedTableau readTypedTableau(RowReader& reader, const std::vector<TextRow>& rows) {
  constexpr std::size_t kMostErrors = 20;
  TreeBuilder builder;
  std::vector<InputError> errors;
  for (const TextRow& row : rows) {
    const Indentation indentation = indentationOf(row.text);
    std::size_t start = 0;
    try {
      if (reader.definition(row.text)) continue;
      if (const auto title = heading(row.text, "Part ")) {
        builder.resume(*title);
        continue;
      }
      start = indentation.length;
      const TypedRow read = reader.tableauRow(row.text.substr(start));
      start = 0;
      if (errors.empty()) builder.add(indentation, read, row.number);
    } catch (InputError& error) {
      error.offset += start;
      error.locate(row.text, row.number);
      errors.push_back(error);
      if (errors.size() == kMostErrors) break;
    }
  }
  TypedTableau typed = builder.finish();
  typed.errors = std::move(errors);
  return typed;
}

void takeProblemFromStart(const Logic& logic, RuleSet rules, const TypedTableau& typed,
                          Problem& problem) {
  const Tableau& lines = typed.lines;
  const Children children(lines);
  const bool hasPremiseLines = rules == RuleSet::compact || !logic.hasDeductionTheorem;
  for (LineId id = 0; typed.notes[id].from.empty(); ++id) {
    if (lines[id].claim.labels == logic.undesignated()) {
      problem.conclusion = lines[id].claim.formula;
      return;
    }
    if (!hasPremiseLines || lines[id].claim.labels != logic.matrix.designated ||
        children[id].size() != 1)
      break;
    problem.premises.push_back(lines[id].claim.formula);
  }
  // Only the first line is taken on trust. Taking more would turn a wrong step into an assumption.
  problem.premises.clear();
  problem.signedFormulas = {lines[0].claim};
}

}  // namespace paratab
