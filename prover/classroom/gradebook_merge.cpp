#include "prover/classroom/gradebook_merge.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/words.hpp"
#include "prover/classroom/fingerprint.hpp"
#include "prover/classroom/headings.hpp"
#include "prover/classroom/matching.hpp"
#include "prover/classroom/roster.hpp"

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
      columns.add(headingKey(sheet.cell(sheet.headerRow(), i)), i);
    }
  }

  PlaceNames rows;
  PlaceNames columns;
  std::map<std::size_t, Student> students;
};

/// A cell's text, the same whether a spreadsheet saves a number as `7.5` or as `7,50`.
std::string valueIn(const Spreadsheet& sheet, std::optional<std::size_t> row,
                    std::optional<std::size_t> column) {
  std::string text = row && column && *row < sheet.rowCount() ? sheet.cell(*row, *column) : "";
  const std::size_t mark = text.find_first_of(".,");
  if (mark == std::string::npos || !isNumber(text.substr(0, mark)) ||
      !isNumber(text.substr(mark + 1))) {
    return text;
  }
  text[mark] = '.';
  text.erase(text.find_last_not_of('0') + 1);
  return text.ends_with('.') ? text.substr(0, mark) : text;
}

bool isScore(std::string value) {
  std::erase(value, '.');
  return isNumber(value);
}

std::string withFingerprint(const std::string& list, const std::string& fingerprint) {
  return list.find(fingerprint) == std::string::npos ? list + "," + fingerprint : list;
}

class GradebookMerger {
 public:
  GradebookMerger(GradebookVersions& versions, const std::vector<Grade>& grades,
                  const std::string& idColumn, WrittenRecord& record, const std::string& name)
      : versions_(&versions),
        names_(versions.exported, idColumn),
        record_(&record),
        start_(name + "/"),
        earlierRecord_(record.extract(start_)),
        hasRecord_(!earlierRecord_.keys().empty()) {
    std::vector<Student> students;
    std::vector<std::size_t> rows;
    for (const auto& [row, student] : names_.students) {
      students.push_back(student);
      rows.push_back(row);
    }
    const std::vector<Match> matches = matchAuthors(students, authorsOf(grades));
    for (std::size_t i = 0; i < grades.size(); ++i) {
      for (const std::size_t place : matches[i].places) {
        bases_[rows[place]] = std::max(bases_[rows[place]], basisOf(grades[i]));
      }
    }
    for (const auto& [rowKey, row] : names_.rows.inOrder) {
      for (const auto& [columnKey, column] : names_.columns.inOrder) {
        const std::string value = valueIn(versions.filled, row, column);
        const std::string given = valueIn(versions.exported, row, column);
        if (value.empty()) continue;
        // Once a grade is uploaded, the next export has it too, and it is still paratab's.
        const Written* const earlier = earlierRecord_.find(keyOf(rowKey, columnKey));
        const bool isFilledAgain = earlier != nullptr && earlier->basis != Provenance::nothing;
        cells_[keyOf(rowKey, columnKey)] =
            writtenFrom(value, value == given && !isFilledAgain ? Provenance::nothing : bases_[row],
                        fingerprintOf(given));
      }
    }
  }

  std::vector<std::string> takeFrom(const Spreadsheet& earlier, const std::string& idColumn) {
    const SheetNames earlierNames(earlier, idColumn);
    Spreadsheet& filled = versions_->filled;
    std::vector<std::string> notes;
    for (const auto& [rowKey, row] : earlierNames.rows.inOrder) {
      std::vector<std::pair<std::string, std::size_t>> kept;
      std::vector<std::string> overruled;
      for (const auto& [columnKey, column] : earlierNames.columns.inOrder) {
        const Fate fate = fateOf(valueIn(earlier, row, column), rowKey, columnKey);
        if (fate == Fate::typedOnPlatform) restoreExported(rowKey, columnKey);
        if (fate == Fate::stays || fate == Fate::overrules) kept.emplace_back(columnKey, column);
        if (fate == Fate::overrules || fate == Fate::typedOnPlatform)
          overruled.push_back(earlier.cell(earlier.headerRow(), column));
      }
      if (kept.empty()) continue;
      // A row that the export lacks comes whole, so that it still says whose it is.
      if (!names_.rows.find(rowKey)) kept = earlierNames.columns.inOrder;
      const std::size_t target = names_.rows.findOrMake(rowKey, [&] { return filled.addRow(); });
      for (const auto& [columnKey, column] : kept) {
        if (earlier.cell(row, column).empty()) continue;
        const std::string heading = earlier.cell(earlier.headerRow(), column);
        filled.copy(target,
                    names_.columns.findOrMake(columnKey, [&] { return filled.addColumn(heading); }),
                    earlier, row, column);
      }
      if (overruled.empty() || !earlierNames.students.contains(row)) continue;
      notes.push_back("the gradebook keeps what it had for " +
                      earlierNames.students.at(row).label() + " under " + joined(overruled, ", ") +
                      ", which may have been typed; empty a cell to get paratab's");
    }
    return notes;
  }

  void record() {
    for (auto& [key, written] : cells_) record_->put(key, std::move(written));
  }

 private:
  enum class Fate : std::uint8_t {
    renewed,
    stays,
    overrules,        ///< It stays, though this run would have written something else.
    typedOnPlatform,  ///< The export has a newer score, which stays in its place.
  };

  [[nodiscard]] std::string keyOf(const std::string& row, const std::string& column) const {
    return start_ + row + "/" + column;
  }

  void restoreExported(const std::string& rowKey, const std::string& columnKey) {
    const std::optional<std::size_t> row = names_.rows.find(rowKey);
    const std::optional<std::size_t> column = names_.columns.find(columnKey);
    if (row && column) versions_->filled.copy(*row, *column, versions_->exported, *row, *column);
  }

  Fate fateOf(const std::string& value, const std::string& rowKey, const std::string& columnKey) {
    if (value.empty()) return Fate::renewed;
    const std::optional<std::size_t> row = names_.rows.find(rowKey);
    const std::optional<std::size_t> column = names_.columns.find(columnKey);
    const std::string key = keyOf(rowKey, columnKey);
    const Provenance basis = row ? bases_[*row] : Provenance::nothing;
    const std::string given = valueIn(versions_->exported, row, column);
    const Written* const written = earlierRecord_.find(key);
    if (written != nullptr && written->is(value)) {
      if (written->basis == Provenance::nothing) return Fate::renewed;
      // The source lists all that the cell has held, so any other score was typed on the platform.
      const std::string known = withFingerprint(written->source, written->fingerprint);
      if (isScore(given) && known.find(fingerprintOf(given)) == std::string::npos) {
        cells_.erase(key);
        return Fate::typedOnPlatform;
      }
      if (basis < written->basis) cells_[key] = *written;
      if (cells_.contains(key)) cells_[key].source = known;
      return basis < written->basis ? Fate::stays : Fate::renewed;
    }
    const std::string fresh = valueIn(versions_->filled, row, column);
    // In a copy without a record, paratab's own cells are those that it would write again.
    if (!hasRecord_ && (value == fresh || value == given)) return Fate::renewed;
    cells_.erase(key);
    const bool wouldDiffer = value != fresh && (fresh != given || written != nullptr);
    return wouldDiffer ? Fate::overrules : Fate::stays;
  }

  GradebookVersions* versions_;
  SheetNames names_;
  WrittenRecord* record_;
  std::string start_;
  WrittenRecord earlierRecord_;
  bool hasRecord_;
  std::map<std::size_t, Provenance> bases_;
  std::map<std::string, Written> cells_;
};

}  // namespace

bool isCopyOfGradebook(const Spreadsheet& sheet, const Spreadsheet& exported,
                       const Assignment& assignment, const GradebookColumns& columns) {
  try {
    const auto headingIn = [&](const Spreadsheet& each) {
      const std::size_t column = gradeColumnOf(each, columns.grade, assignment.title);
      return headingKey(each.cell(each.headerRow(), column));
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

std::vector<std::string> mergeGradebook(GradebookVersions& versions,
                                        const std::vector<Grade>& grades,
                                        const GradebookColumns& columns, WrittenRecord& record,
                                        const std::string& name) {
  GradebookMerger merger(versions, grades, columns.id, record, name);
  std::vector<std::string> notes;
  if (versions.earlier) notes = merger.takeFrom(*versions.earlier, columns.id);
  merger.record();
  return notes;
}

}  // namespace paratab
