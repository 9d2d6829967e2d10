#include "prover/course/records/gradebook_merge.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/course/records/edition.hpp"

#include "output/messages/catalogue.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/records/result_cell.hpp"

namespace paratab {
namespace {

/// Names for a sheet's rows or columns, which still hold after someone has sorted or moved them.
class PlaceNames {
 public:
  void add(const std::string& name, std::size_t place) {
    const std::string key = name + " #" + std::to_string(++counts_[name]);
    places_[key] = place;
    inOrder.emplace_back(key, place);
  }
  [[nodiscard]] std::optional<std::size_t> find(const std::string& key) const {
    const auto found = places_.find(key);
    return found == places_.end() ? std::nullopt : std::optional(found->second);
  }
  /// Its place, which `make` gives if it has none yet.
  template <typename Make>
  std::size_t findOrMake(const std::string& key, const Make& make) {
    const auto [found, isNew] = places_.try_emplace(key);
    if (isNew) found->second = make();
    return found->second;
  }

  std::vector<std::pair<std::string, std::size_t>> inOrder;

 private:
  std::map<std::string, std::size_t> places_;
  std::map<std::string, int> counts_;
};

struct SheetNames {
  SheetNames(const Spreadsheet& sheet, const std::string& idColumn) {
    for (auto& [row, student] : studentsIn(sheet, idColumn)) students[row] = std::move(student);
    std::size_t width = 0;
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
      width = std::max(width, sheet.columnCount(row));
      std::string name = students.contains(row) ? asCell(students[row].key()) : "";
      for (std::size_t i = 0; name.empty() && i < sheet.columnCount(row); ++i) {
        name = sheet.cell(row, i);
      }
      if (!name.empty() && row != sheet.headerRow()) rows.add(name, row);
    }
    for (std::size_t i = 0; i < width; ++i) {
      columns.add(headingKey(sheet.heading(i)), i);
    }
  }

  PlaceNames rows;
  PlaceNames columns;
  std::map<std::size_t, Student> students;
};

class GradebookMerger {
 public:
  GradebookMerger(GradebookVersions& versions, const std::string& idColumn, WrittenRecord& record,
                  const std::string& name, const GradingRun& run)
      : versions_(&versions),
        run_(&run),
        names_(versions.exported, idColumn),
        record_(&record),
        start_(name + "/") {
    if (versions.earlier) earlierNames_.emplace(*versions.earlier, idColumn);
    // A second download has another name, so the other copies in the folder count too.
    for (const auto& [key, written] : record.entries()) {
      if (written.held.empty() ||
          relationOfSignatures(written.signature, run.signature) != EditionRelation::same) {
        continue;
      }
      inAnyCopy_[key.substr(key.find('/') + 1)].push_back(written);
    }
    earlierRecord_ = record.extract(start_);
    if (!versions.earlier) earlierRecord_ = WrittenRecord();
  }

  /// Settles each student's score and comment, and records the export's other cells.
  void mergeExport(const std::vector<Grade>& grades, const GradebookColumns& columns) {
    const std::size_t gradeColumn = gradeColumnOf(versions_->exported, columns.grade, run_->title);
    const auto feedbackColumn = feedbackColumnOf(versions_->exported, columns);
    std::vector<Student> students;
    for (const auto& entry : names_.students) students.push_back(entry.second);
    const std::vector<const Grade*> found = gradeForEach(students, grades);
    std::map<std::size_t, const Grade*> gradeIn;
    for (const auto& entry : names_.students) gradeIn.emplace(entry.first, found[gradeIn.size()]);
    for (const auto& [rowKey, row] : names_.rows.inOrder) {
      for (const auto& [columnKey, column] : names_.columns.inOrder) {
        const Place place{rowKey, columnKey, row, column};
        if (gradeIn.contains(row) && (column == gradeColumn || column == feedbackColumn)) {
          mergeResult(place, gradeIn[row], column == gradeColumn);
        } else if (const std::string given = valueIn(versions_->exported, row, column);
                   !given.empty()) {
          record_->put(start_ + place.key(), writtenFrom(given, "", {Provenance::nothing}));
        }
      }
    }
  }

  /// Brings over the earlier copy's other cells, if they are typed or hold a result.
  void takeOtherCells() {
    if (!versions_->earlier || !earlierNames_) return;
    const Spreadsheet& earlier = *versions_->earlier;
    const SheetNames& earlierNames = *earlierNames_;
    Spreadsheet& filled = versions_->filled;
    for (const auto& [rowKey, row] : earlierNames.rows.inOrder) {
      std::vector<std::pair<std::string, std::size_t>> kept;
      for (const auto& [columnKey, column] : earlierNames.columns.inOrder) {
        if (stays(earlier, {rowKey, columnKey, row, column})) kept.emplace_back(columnKey, column);
      }
      if (kept.empty()) continue;
      // A row that the export lacks comes whole, so that it still says whose it is.
      if (!names_.rows.find(rowKey)) kept = earlierNames.columns.inOrder;
      const std::size_t target = names_.rows.findOrMake(rowKey, [&] { return filled.addRow(); });
      for (const auto& [columnKey, column] : kept) {
        if (earlier.cell(row, column).empty()) continue;
        const std::string heading = earlier.heading(column);
        filled.copy(target,
                    names_.columns.findOrMake(columnKey, [&] { return filled.addColumn(heading); }),
                    earlier, row, column);
      }
    }
  }

  GradebookMerge finish() {
    std::vector<Message>& notes = merge_.notes;
    for (const auto& [lack, results] : lacking_) notes.push_back(noteOnLack(lack, results));
    if (!changed_.empty()) {
      notes.push_back(message("gradebook.changed", listOf(changed_)));
    }
    if (!stale_.empty()) {
      notes.push_back(message("gradebook.stale", listOf(stale_)));
    }
    return std::move(merge_);
  }

 private:
  struct Place {
    std::string rowKey;
    std::string columnKey;
    std::size_t row;
    std::size_t column;

    [[nodiscard]] std::string key() const { return rowKey + "/" + columnKey; }
  };

  void mergeResult(const Place& place, const Grade* grade, bool isScore) {
    const auto row = earlierNames_ ? earlierNames_->rows.find(place.rowKey) : std::nullopt;
    const auto column = earlierNames_ ? earlierNames_->columns.find(place.columnKey) : std::nullopt;
    ResultCell cell;
    cell.exported = valueIn(versions_->exported, place.row, place.column);
    cell.filled = valueIn(versions_->filled, place.row, place.column);
    cell.isFilled =
        cell.filled != cell.exported || (grade != nullptr && grade->isGraded &&
                                         (run_->takesProvisional || !grade->isUnderReview()));
    if (versions_->earlier) cell.copied = valueIn(*versions_->earlier, row, column);
    cell.written = earlierRecord_.find(start_ + place.key());
    cell.inAnyCopy = inAnyCopy_[place.key()];
    cell.grounds = run_->groundsOf(grade);
    Settlement settled = settle(cell);
    Spreadsheet& filled = versions_->filled;
    if (settled.value.empty() && !cell.filled.empty()) {
      filled.set(place.row, place.column, "");
    } else if (settled.value == cell.copied && versions_->earlier && row && column &&
               (settled.value != cell.filled || settled.isTyped)) {
      filled.copy(place.row, place.column, *versions_->earlier, *row, *column);
    } else if (settled.value != cell.filled) {
      filled.copy(place.row, place.column, versions_->exported, place.row, place.column);
    }
    report(place, cell, settled, isScore);
    settled.written.signature = run_->signature;
    record_->put(start_ + place.key(), std::move(settled.written));
    results_.insert(place.key());
  }

  void report(const Place& place, const ResultCell& cell, const Settlement& settled, bool isScore) {
    const Student& student = names_.students.at(place.row);
    const std::string heading = versions_->exported.heading(place.column);
    const std::string fresh = cell.isFilled ? cell.filled : "";
    const Message where = isScore ? message("gradebook.score-cell", student.label(), heading,
                                            scoreOrNone(settled.value), scoreOrNone(fresh))
                                  : message("gradebook.cell", student.label(), heading);
    const bool isInRun = cell.grounds.basis != Provenance::nothing;
    if (settled.isTyped && settled.value == cell.copied) {
      merge_.typedCells.push_back(where);
      merge_.hasTypedResult = true;
    }
    if (settled.isTyped && isInRun && settled.value != fresh) {
      merge_.notes.push_back(message("gradebook.typed", where));
    }
    if (!isScore) return;
    if (settled.lack == Lack::submission && !settled.value.empty() &&
        settled.written.grounds.scheme != cell.grounds.scheme) {
      stale_.push_back(Message::of(student.label() + ", " + settled.value));
    } else if (settled.lack > Lack::submission && settled.value != fresh) {
      lacking_[settled.lack].push_back(where);
    } else if (isInRun && !cell.isFilled && !settled.isTyped && !settled.value.empty() &&
               !isExcused(settled.value)) {
      merge_.notes.push_back(message("gradebook.export-stays", where));
    }
    const bool waitedWithOtherWork = cell.written != nullptr &&
                                     !cell.written->grounds.work.empty() &&
                                     !cell.grounds.hasWorkOf(cell.written->grounds);
    if (settled.value != cell.copied && (!cell.copied.empty() || waitedWithOtherWork)) {
      changed_.push_back(changeOf(student, cell.copied, settled.value));
    }
  }

  bool stays(const Spreadsheet& earlier, const Place& place) {
    const std::string value = valueIn(earlier, place.row, place.column);
    if (value.empty() || results_.contains(place.key())) return false;
    const Written* const written = earlierRecord_.find(start_ + place.key());
    if (written != nullptr && written->is(value)) {
      if (written->grounds.basis == Provenance::nothing) return false;
      record_->put(start_ + place.key(), *written);
      return true;
    }
    const std::string given = valueIn(versions_->exported, names_.rows.find(place.rowKey),
                                      names_.columns.find(place.columnKey));
    if (value == given) return false;
    merge_.typedCells.push_back(
        message("gradebook.other-cell", place.row + 1, earlier.heading(place.column)));
    return true;
  }

  GradebookVersions* versions_;
  const GradingRun* run_;
  SheetNames names_;
  std::optional<SheetNames> earlierNames_;
  WrittenRecord* record_;
  std::string start_;
  WrittenRecord earlierRecord_;
  std::map<std::string, std::vector<Written>> inAnyCopy_;
  std::set<std::string> results_;  ///< The keys of the cells that are settled.
  GradebookMerge merge_;
  std::map<Lack, std::vector<Message>> lacking_;
  std::vector<Message> changed_;
  std::vector<Message> stale_;
};

}  // namespace

bool isCopyOfGradebook(const Spreadsheet& sheet, const Spreadsheet& exported,
                       const Assignment& assignment, const GradebookColumns& columns) {
  try {
    const auto headingIn = [&](const Spreadsheet& each) {
      const std::size_t column = gradeColumnOf(each, columns.grade, assignment.title);
      return headingKey(each.heading(column));
    };
    std::set<std::string> students;
    for (const auto& entry : studentsIn(exported, columns.id)) students.insert(entry.second.key());
    const auto listed = studentsIn(sheet, columns.id);
    return headingIn(sheet) == headingIn(exported) &&
           std::any_of(listed.begin(), listed.end(),
                       [&](const auto& entry) { return students.contains(entry.second.key()); });
  } catch (const InputError&) {
    return false;
  }
}

bool wasSavedInOneColumn(const Spreadsheet& copy, const Spreadsheet& exported) {
  const std::size_t last = exported.columnCount(exported.headerRow()) - 1;
  const auto goesOn = [&](std::size_t column) {
    const std::string heading = exported.heading(column);
    const std::string found = copy.heading(column);
    return found.starts_with(heading + ",") || found.starts_with(heading + ";");
  };
  return goesOn(0) || goesOn(last);
}

GradebookMerge mergeGradebook(GradebookVersions& versions, const std::vector<Grade>& grades,
                              const GradebookColumns& columns, WrittenRecord& record,
                              const std::string& name, const GradingRun& run) {
  GradebookMerger merger(versions, columns.id, record, name, run);
  merger.mergeExport(grades, columns);
  merger.takeOtherCells();
  return merger.finish();
}

}  // namespace paratab
