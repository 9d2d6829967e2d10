#include "prover/classroom/review_file.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>

#include <utility>
#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/csv.hpp"
#include "prover/classroom/matching.hpp"

namespace paratab {
namespace {

struct Field {
  enum Name : std::uint8_t { student, exercise, answer, reason, provisional, score, comment, id };
};
constexpr std::array kFields{"student",     "exercise", "answer",  "reason",
                             "provisional", "score",    "comment", "id"};
using ReviewRow = std::array<std::string, kFields.size()>;

/// A spreadsheet's cell holds little more.
constexpr std::size_t kLongestCell = 20'000;

class MarksTable {
 public:
  explicit MarksTable(const Spreadsheet& sheet) : sheet_(&sheet) {
    for (std::size_t field = 0; field < kFields.size(); ++field) {
      columns_[field] = sheet.column({kFields[field]});
    }
    if (!columns_[Field::student] || !columns_[Field::exercise] || !columns_[Field::score]) {
      throw InputError(
          "this is no file of marks: it needs the columns student, exercise and score");
    }
  }

  [[nodiscard]] std::optional<std::size_t> columnOf(std::size_t field) const {
    return columns_[field];
  }
  /// Without the quote that keeps a spreadsheet from taking it for a formula.
  [[nodiscard]] std::string at(std::size_t row, Field::Name field) const {
    const std::string text = columns_[field] ? sheet_->cell(row, columns_[field].value_or(0)) : "";
    return text.starts_with('\'') && inertCell(text.substr(1)) == text ? text.substr(1) : text;
  }

 private:
  const Spreadsheet* sheet_;
  std::array<std::optional<std::size_t>, kFields.size()> columns_;
};

/// What is left of a text however a spreadsheet saves it.
std::string skeletonOf(std::string_view text) {
  std::string kept;
  std::copy_if(text.begin(), text.end(), std::back_inserter(kept), isAlphanumeric);
  return kept;
}

std::string cellFor(const std::string& text) {
  std::size_t end = 0;
  while (end < std::min(text.size(), kLongestCell)) nextCharacter(text, end);
  return joined(splitLines(std::string_view(text).substr(0, end)), "\n",
                [](std::string_view line) { return printable(line); });
}

std::vector<ReviewRow> rowsToReview(const Assignment& assignment,
                                    const std::vector<Grade>& grades) {
  std::vector<ReviewRow> rows;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const std::size_t first = rows.size();
    for (const Grade& grade : grades) {
      if (grade.isGraded ? !grade.marks[i].isUnderReview() : !grade.hasHandedIn) continue;
      const Mark mark =
          grade.isGraded ? grade.marks[i] : Mark{"", 0, 0, {}, joined(grade.flags, "; ")};
      std::vector<std::string> why = mark.feedback();
      why.insert(why.begin(), mark.doubt);
      rows.push_back({grade.student.label(), assignment.exercises[i].id, cellFor(mark.answer),
                      cellFor(joined(why, "\n")), grade.isGraded ? pointsText(mark.score) : "", "",
                      "", grade.student.id});
    }
    std::stable_sort(rows.begin() + static_cast<std::ptrdiff_t>(first), rows.end(),
                     [](const ReviewRow& a, const ReviewRow& b) {
                       return std::pair(skeletonOf(a[Field::answer]), a[Field::answer]) <
                              std::pair(skeletonOf(b[Field::answer]), b[Field::answer]);
                     });
  }
  return rows;
}

std::string csvOf(const std::vector<ReviewRow>& rows) {
  std::string csv = csvRow({kFields.begin(), kFields.end()});
  for (const ReviewRow& row : rows) csv += csvRow({row.begin(), row.end()});
  return csv;
}

/// The one grade of the student that a row names.
Grade& gradeFor(const MarksTable& table, std::size_t row, std::vector<Grade>& grades,
                const StudentIndex& index) {
  const Student named{table.at(row, Field::student), table.at(row, Field::id), ""};
  std::vector<Grade*> found;
  for (Grade& grade : grades) {
    if (grade.student.label() == named.name && (named.id.empty() || grade.student.id == named.id)) {
      found.push_back(&grade);
    }
  }
  // A spreadsheet that is not Unicode has `?` for the letters that it lacks.
  const bool isGarbled = named.name.find('?') != std::string::npos;
  const auto hasId = [&](const Grade& grade) {
    return !named.id.empty() && grade.student.id == named.id;
  };
  const auto owner = std::find_if(grades.begin(), grades.end(), hasId);
  if (found.empty() && isGarbled && std::count_if(grades.begin(), grades.end(), hasId) == 1) {
    return *owner;
  }
  if (const auto place = found.empty() ? index.find(named) : std::nullopt) {
    found.push_back(&grades[*place]);
  }
  if (found.size() == 1 && owner != grades.end() && !hasId(*found[0])) {
    throw InputError("the id " + named.id + " is that of " + owner->student.label() + ", not of " +
                     named.name);
  }
  if (found.size() == 1) return *found[0];
  throw InputError(found.empty()
                       ? "no submission is that of '" + named.labelWithId() + "'"
                       : "several submissions are those of '" + named.name + "': give the id too");
}

double scoreIn(std::string text, double points) {
  std::replace(text.begin(), text.end(), ',', '.');
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  if (*end != '\0' || !(number >= 0 && number <= points)) {
    throw InputError("the score '" + text + "' is no number from 0 to " + pointsText(points));
  }
  return number;
}

/// Gives a submission that could not be read a mark for each exercise, all under review.
void openForMarks(const Assignment& assignment, Grade& grade) {
  if (std::exchange(grade.isGraded, true)) return;
  for (const Exercise& each : assignment.exercises) {
    grade.marks.push_back({each.id,
                           0,
                           each.points,
                           {},
                           grade.hasHandedIn && each.points > 0 ? say("doubt.manual") : ""});
  }
}

}  // namespace

std::string reviewFile(const Assignment& assignment, const std::vector<Grade>& grades,
                       std::string_view earlier) {
  const std::vector<ReviewRow> rows = rowsToReview(assignment, grades);
  std::string fresh = csvOf(rows);
  if (trimmed(earlier).empty()) return fresh;
  Spreadsheet sheet(earlier);
  const MarksTable table(sheet);
  using Key = std::tuple<std::string, std::string, std::string>;
  std::map<Key, std::string> provisional;
  for (const ReviewRow& row : rows) {
    provisional[{row[Field::student], row[Field::id], row[Field::exercise]}] =
        row[Field::provisional];
  }
  std::set<Key> present;
  bool isTypedIn = hasTypedMarks(sheet);
  for (std::size_t row = sheet.headerRow(); row < sheet.rowCount(); ++row) {
    isTypedIn = isTypedIn || sheet.columnCount(row) > kFields.size() || sheet.headerRow() > 0;
    if (row == sheet.headerRow()) continue;
    present.emplace(table.at(row, Field::student), table.at(row, Field::id),
                    table.at(row, Field::exercise));
    // A score may have been typed over the provisional one.
    const auto now = provisional.find(
        {table.at(row, Field::student), table.at(row, Field::id), table.at(row, Field::exercise)});
    isTypedIn =
        isTypedIn || (now != provisional.end() && now->second != table.at(row, Field::provisional));
  }
  if (!isTypedIn) return fresh;
  for (const ReviewRow& row : rows) {
    if (present.contains({row[Field::student], table.columnOf(Field::id) ? row[Field::id] : "",
                          row[Field::exercise]})) {
      continue;
    }
    const std::size_t added = sheet.addRow();
    for (std::size_t field = 0; field < kFields.size(); ++field) {
      if (const auto column = table.columnOf(field)) sheet.set(added, *column, row[field]);
    }
  }
  return sheet.bytes();
}

std::string answerAsMarked(const Grade& grade, std::size_t exercise) {
  std::string answer = grade.isGraded ? grade.marks[exercise].answer : "";
  if (!answer.empty() && answer.find(kPicture) == std::string::npos) return answer;
  return answer + "\n" + grade.student.labelWithId() + " " + std::to_string(grade.filesChecksum);
}

std::string reviewFileWith(const Assignment& assignment, const std::vector<Grade>& grades,
                           const std::vector<HandMark>& marks) {
  std::vector<ReviewRow> rows = rowsToReview(assignment, grades);
  const auto answerFor = [&](const HandMark& mark) -> std::optional<std::string> {
    for (const Grade& grade : grades) {
      if (grade.student.label() != mark.student || grade.student.id != mark.id) continue;
      for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
        if (assignment.exercises[i].id != mark.exercise ||
            answerAsMarked(grade, i) != mark.answer) {
          continue;
        }
        return grade.isGraded ? grade.marks[i].answer : "";
      }
    }
    return std::nullopt;
  };
  for (const HandMark& mark : marks) {
    const std::optional<std::string> answer = answerFor(mark);
    if (!answer) continue;
    auto row = std::find_if(rows.begin(), rows.end(), [&](const ReviewRow& each) {
      return each[Field::student] == mark.student && each[Field::id] == mark.id &&
             each[Field::exercise] == mark.exercise;
    });
    if (row == rows.end()) {
      row = rows.insert(row,
                        {mark.student, mark.exercise, cellFor(*answer), "", "", "", "", mark.id});
    }
    (*row)[Field::score] = mark.score;
    (*row)[Field::comment] = cellFor(mark.comment);
  }
  return csvOf(rows);
}

std::vector<HandMark> handMarksIn(const std::vector<Grade>& grades) {
  std::vector<HandMark> marks;
  for (const Grade& grade : grades) {
    for (std::size_t i = 0; i < grade.marks.size(); ++i) {
      const Mark& mark = grade.marks[i];
      if (!mark.isByHand && mark.comment.empty()) continue;
      marks.push_back({grade.student.label(), grade.student.id, mark.id, answerAsMarked(grade, i),
                       mark.isByHand ? pointsText(mark.score) : "", mark.comment});
    }
  }
  return marks;
}

bool hasTypedMarks(const Spreadsheet& sheet) {
  const MarksTable table(sheet);
  for (std::size_t row = sheet.headerRow() + 1; row < sheet.rowCount(); ++row) {
    if (!(table.at(row, Field::score) + table.at(row, Field::comment)).empty()) return true;
  }
  return false;
}

std::vector<std::string> applyMarks(const Spreadsheet& marks, const Assignment& assignment,
                                    std::vector<Grade>& grades) {
  const MarksTable table(marks);
  const StudentIndex index(authorsOf(grades));
  std::vector<std::string> notes;
  for (std::size_t row = marks.headerRow() + 1; row < marks.rowCount(); ++row) {
    if ((table.at(row, Field::score) + table.at(row, Field::comment)).empty()) continue;
    try {
      const auto isNamed = [name = lowerCase(table.at(row, Field::exercise))](
                               const Exercise& each) { return lowerCase(each.id) == name; };
      const auto found =
          std::find_if(assignment.exercises.begin(), assignment.exercises.end(), isNamed);
      if (found == assignment.exercises.end()) {
        throw InputError("there is no exercise '" + table.at(row, Field::exercise) + "'");
      }
      Grade& grade = gradeFor(table, row, grades, index);
      openForMarks(assignment, grade);
      Mark& mark = grade.marks[static_cast<std::size_t>(found - assignment.exercises.begin())];
      if (!table.at(row, Field::comment).empty()) mark.comment = table.at(row, Field::comment);
      if (table.at(row, Field::score).empty()) continue;
      const double given = scoreIn(table.at(row, Field::score), mark.maxScore);
      if (std::exchange(mark.isByHand, true) && given != mark.score) {
        throw InputError("this answer already has another score above");
      }
      mark.score = given;
      if (const std::string shown = table.at(row, Field::answer);
          !shown.empty() && skeletonOf(shown) != skeletonOf(cellFor(mark.answer))) {
        notes.push_back("the answer of " + grade.student.label() + " to exercise " + mark.id +
                        " has changed since you marked it; your score stands");
      }
    } catch (const InputError& error) {
      throw InputError("row " + std::to_string(row + 1) + ": " + wordsOf(error));
    }
  }
  return notes;
}

}  // namespace paratab
