#include "prover/course/records/review_file.hpp"

#include <algorithm>
#include <map>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/text/csv.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

struct Field {
  enum Name : std::uint8_t {
    student,
    exercise,
    answer,
    reason,
    provisional,
    score,
    comment,
    id,
    fingerprint,
  };
};
constexpr std::array kFields{"student", "exercise", "answer", "reason",     "provisional",
                             "score",   "comment",  "id",     "fingerprint"};
using ReviewRow = std::array<std::string, kFields.size()>;

/// In a row that paratab added, the column `fingerprint` has the mark's fingerprint, this
/// character, and a fingerprint of the row's other cells. While those cells still fit it, nobody
/// has typed in the row, and it may be replaced.
constexpr char kSeal = '/';

std::string cellFor(const std::string& text) {
  // Excel's cells hold at most 32,767 characters.
  constexpr std::size_t kLongestCell = 20'000;
  std::size_t end = 0;
  while (end < std::min(text.size(), kLongestCell)) nextCharacter(text, end);
  return joined(splitLines(std::string_view(text).substr(0, end)), "\n",
                [](std::string_view line) { return printable(line); });
}

ReviewRow rowOf(const HandMark& mark) {
  return {mark.student,          mark.exercise, cellFor(mark.answer), "", "", mark.score,
          cellFor(mark.comment), mark.id,       mark.fingerprint};
}

class MarksTable {
 public:
  explicit MarksTable(Spreadsheet given) : sheet(std::move(given)) {
    for (std::size_t field = 0; field < kFields.size(); ++field) {
      columns_[field] = sheet.column({kFields[field]});
    }
    if (wasOpenedInOneColumn()) throw InputError(message("marks.one-column"));
    if (!columns_[Field::student] || !columns_[Field::exercise] || !columns_[Field::score]) {
      throw InputError(message("marks.other-file"));
    }
    for (std::size_t row = sheet.headerRow() + 1; row < sheet.rowCount(); ++row) {
      if (!hasSplitScore(row)) continue;
      throw InputError(message("marks.in-row", row + 1, message("marks.split-score")));
    }
  }

  /// What all the rows below the headings say, filled in or not.
  [[nodiscard]] std::vector<HandMark> marks(const Assignment& assignment) const {
    std::vector<HandMark> marks;
    for (std::size_t row = sheet.headerRow() + 1; row < sheet.rowCount(); ++row) {
      HandMark mark = markAt(row);
      const bool isSum =
          mark.exercise.empty() && (mark.student.empty() || isTotalWord(mark.student));
      if (!isSum) marks.push_back(std::move(mark));
    }
    if (!areForOtherAssignment(marks, assignment)) return marks;
    for (HandMark& mark : marks) {
      if (mark.fingerprint.empty()) mark.fingerprint = kForOtherAssignment;
    }
    return marks;
  }

  [[nodiscard]] bool isUntouched(std::size_t row) const {
    return at(row, Field::fingerprint).ends_with(sealOf(row));
  }

  void bind(std::size_t row, const HandMark& mark) {
    if (markAt(row).fingerprint == mark.fingerprint) return;
    if (at(row, Field::answer).empty()) set(row, Field::answer, cellFor(mark.answer));
    set(row, Field::fingerprint, mark.fingerprint);
  }

  void write(std::size_t row, const ReviewRow& cells) {
    for (std::size_t field = 0; field < kFields.size(); ++field) set(row, field, cells[field]);
    if (!(cells[Field::score] + cells[Field::comment]).empty()) return;
    set(row, Field::fingerprint, cells[Field::fingerprint] + sealOf(row));
  }

  Spreadsheet sheet;

 private:
  /// A cell's text, without the quote that keeps a spreadsheet from taking it for a formula.
  [[nodiscard]] std::string at(std::size_t row, Field::Name field) const {
    const std::string text = columns_[field] ? sheet.cell(row, columns_[field].value_or(0)) : "";
    return text.starts_with('\'') && inertCell(text.substr(1)) == text ? text.substr(1) : text;
  }

  void set(std::size_t row, std::size_t field, const std::string& text) {
    if (!columns_[field] && !text.empty()) columns_[field] = sheet.addColumn(kFields[field]);
    if (const auto column = columns_[field]) sheet.set(row, *column, text);
  }

  [[nodiscard]] HandMark markAt(std::size_t row) const {
    std::string fingerprint = at(row, Field::fingerprint);
    fingerprint = fingerprint.substr(0, fingerprint.find(kSeal));
    // Only paratab gives a reason, and it gives no provisional score for what it could not read.
    if ((fingerprint + at(row, Field::answer)).empty() && !at(row, Field::reason).empty()) {
      fingerprint = at(row, Field::provisional).empty() ? kForUnreadFile : kForBlankAnswer;
    }
    return {at(row, Field::student),
            at(row, Field::id),
            at(row, Field::exercise),
            at(row, Field::answer),
            at(row, Field::score),
            at(row, Field::comment),
            fingerprint,
            row + 1};
  }

  [[nodiscard]] std::string sealOf(std::size_t row) const {
    std::string cells;
    for (std::size_t column = 0; column < sheet.columnCount(row); ++column) {
      const std::string text = sheet.cell(row, column);
      if (column == columns_[Field::fingerprint] || text.empty()) continue;
      cells += std::to_string(column) + " " + text + "\n";
    }
    return kSeal + fingerprintOf(cells);
  }

  /// A spreadsheet that expects `;` puts each line of the file into one cell, and cuts it at any
  /// `;` in an answer. What is typed beside that cannot be told from the pieces.
  [[nodiscard]] bool wasOpenedInOneColumn() const {
    const std::size_t header = sheet.headerRow();
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
      const std::string first = sheet.cell(row, 0);
      const bool holdsALine = std::count(first.begin(), first.end(), ',') > 2 &&
                              sheet.columnCount(row) < sheet.columnCount(header);
      if (first.starts_with("student,exercise,")) return true;
      if (row < header || !columns_[Field::student]) continue;
      const bool endsInPieces =
          row == header
              ? sheet.cell(row, sheet.columnCount(row) - 1).find(';') != std::string::npos
              : (at(row, Field::id) + at(row, Field::fingerprint)).find(';') != std::string::npos;
      if (holdsALine || endsInPieces) return true;
    }
    return false;
  }

  /// Whether `0,3` was typed without quotes where commas part the cells.
  [[nodiscard]] bool hasSplitScore(std::size_t row) const {
    return sheet.separator() == ',' &&
           sheet.columnCount(row) > sheet.columnCount(sheet.headerRow()) &&
           isNumber(at(row, Field::score)) &&
           isNumber(sheet.cell(row, columns_[Field::score].value_or(0) + 1));
  }

  std::array<std::optional<std::size_t>, kFields.size()> columns_;
};

std::string lettersAndDigitsOf(std::string_view text) {
  std::string kept;
  std::copy_if(text.begin(), text.end(), std::back_inserter(kept), isAlphanumeric);
  return kept;
}

/// The places of an answer's exercise and of its grade.
using AnswerPlace = std::pair<std::size_t, std::size_t>;

ReviewRow rowFor(const Assignment& assignment, const Grade& unmarked, const Grade& marked,
                 std::size_t exercise) {
  ReviewRow row = rowOf(markFor(assignment, unmarked, exercise));
  std::vector<std::string> why{joined(unmarked.flags, "; ")};
  if (unmarked.isGraded) {
    why = unmarked.marks[exercise].feedback();
    why.insert(why.begin(), marked.marks[exercise].doubt);
    row[Field::provisional] = pointsText(unmarked.marks[exercise].score);
  }
  row[Field::reason] = cellFor(joined(why, "\n"));
  return row;
}

/// A row for each answer that is under review once the marks are applied.
std::map<AnswerPlace, ReviewRow> rowsToReview(const Assignment& assignment,
                                              const std::vector<Grade>& grades,
                                              const std::vector<HandMark>& marks) {
  std::vector<Grade> marked = grades;
  applyMarks(marks, assignment, marked);
  std::map<AnswerPlace, ReviewRow> rows;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    for (std::size_t exercise = 0; exercise < assignment.exercises.size(); ++exercise) {
      if (marked[i].isGraded ? marked[i].marks[exercise].isUnderReview() : marked[i].hasHandedIn) {
        rows[{exercise, i}] = rowFor(assignment, grades[i], marked[i], exercise);
      }
    }
  }
  return rows;
}

/// By exercise, with answers that are alike next to each other.
std::vector<ReviewRow> inOrderOfMarking(const std::map<AnswerPlace, ReviewRow>& rows) {
  std::multimap<std::tuple<std::size_t, std::string, std::string>, ReviewRow> sorted;
  for (const auto& [place, row] : rows) {
    sorted.emplace(
        std::tuple(place.first, lettersAndDigitsOf(row[Field::answer]), row[Field::answer]), row);
  }
  std::vector<ReviewRow> ordered;
  for (const auto& entry : sorted) ordered.push_back(entry.second);
  return ordered;
}

MarksTable emptyTable() {
  return MarksTable(Spreadsheet(csvRow({kFields.begin(), kFields.end()})));
}

bool isFilledIn(const HandMark& mark) {
  return !(mark.score + mark.comment).empty();
}

/// Finds the answer that a row is about. If a typed row's student is not in the run, the row is
/// marked so, and then counts for no answer that comes later. A faulty row is left as it is, since
/// `applyMarks` reports the fault.
std::optional<MarkedAnswer> placeRow(const MarkedAnswers& answers, HandMark mark,
                                     MarksTable& table) {
  try {
    const std::optional<MarkedAnswer> found = answers.find(mark);
    if (!found && isFilledIn(mark) && (mark.fingerprint + mark.answer).empty()) {
      mark.fingerprint = kForAbsentStudent;
      table.bind(mark.row - 1, mark);
    }
    return found;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::string reviewFile(const Assignment& assignment, const std::vector<Grade>& grades,
                       std::string_view earlier, const std::vector<HandMark>& marks) {
  MarksTable table = trimmed(earlier).empty() ? emptyTable() : MarksTable(Spreadsheet(earlier));
  std::map<AnswerPlace, ReviewRow> wanted = rowsToReview(assignment, grades, marks);
  const MarkedAnswers answers(assignment, grades);
  std::vector<std::pair<std::size_t, AnswerPlace>> untouched;
  for (const HandMark& mark : table.marks(assignment)) {
    const std::size_t row = mark.row - 1;
    if (mark.fingerprint == kForOtherAssignment && isFilledIn(mark)) table.bind(row, mark);
    const std::optional<MarkedAnswer> found = placeRow(answers, mark, table);
    if (!found) continue;
    const AnswerPlace place{found->exercise, found->grade};
    if (table.isUntouched(row)) {
      untouched.emplace_back(row, place);
    } else if (!found->hasChanged) {
      table.bind(row, answers.bound(mark));
      wanted.erase(place);
    }
  }
  // From the bottom, so that removing a row moves none of those still to come.
  for (auto each = untouched.rbegin(); each != untouched.rend(); ++each) {
    if (const auto row = wanted.extract(each->second)) {
      table.write(each->first, row.mapped());
    } else {
      table.sheet.removeRow(each->first);
    }
  }
  for (const ReviewRow& row : inOrderOfMarking(wanted)) table.write(table.sheet.addRow(), row);
  return table.sheet.bytes();
}

std::vector<Message> notesOnReplacedAnswers(const Spreadsheet& sheet, const Assignment& assignment,
                                            const std::vector<Grade>& grades) {
  const MarksTable table(sheet);
  const MarkedAnswers answers(assignment, grades);
  std::vector<Message> notes;
  for (const HandMark& mark : table.marks(assignment)) {
    if (!table.isUntouched(mark.row - 1) || areForOtherAssignment({mark}, assignment)) continue;
    const std::optional<MarkedAnswer> found = answers.find(mark);
    if (!found || !found->hasChanged) continue;
    const Grade& grade = grades[found->grade];
    if (!grade.isGraded || grade.marks[found->exercise].isUnderReview()) continue;
    notes.push_back(message("marks.replaced", mark.student, mark.exercise));
  }
  return notes;
}

std::string reviewFileWith(const Assignment& assignment, const std::vector<Grade>& grades,
                           const std::vector<HandMark>& marks) {
  const MarkedAnswers answers(assignment, grades);
  std::map<AnswerPlace, ReviewRow> rows = rowsToReview(assignment, grades, {});
  rows.merge(rowsToReview(assignment, grades, marks));
  std::vector<ReviewRow> others;
  for (const HandMark& mark : marks) {
    const std::optional<MarkedAnswer> found = answers.find(mark);
    const auto row =
        found && !found->hasChanged ? rows.find({found->exercise, found->grade}) : rows.end();
    if (row == rows.end()) {
      others.push_back(rowOf(answers.bound(mark)));
      continue;
    }
    if (!mark.score.empty()) row->second[Field::score] = mark.score;
    std::string& comment = row->second[Field::comment];
    comment += (comment.empty() || mark.comment.empty() ? "" : "\n") + cellFor(mark.comment);
  }
  MarksTable table = emptyTable();
  for (const ReviewRow& row : inOrderOfMarking(rows)) table.write(table.sheet.addRow(), row);
  for (const ReviewRow& row : others) table.write(table.sheet.addRow(), row);
  return table.sheet.bytes();
}

std::vector<HandMark> marksInFile(const Spreadsheet& sheet, const Assignment& assignment) {
  std::vector<HandMark> marks = MarksTable(sheet).marks(assignment);
  std::erase_if(marks, std::not_fn(isFilledIn));
  return marks;
}

}  // namespace paratab
