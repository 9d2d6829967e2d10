// A filled gradebook that is written again keeps what a person typed into it, and the grades of
// students whom the run knows less about.
#pragma once

#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/records/written_record.hpp"

namespace paratab {

/// Whether the sheet has a student and the column of scores that the `exported` one has.
bool isCopyOfGradebook(const Spreadsheet& sheet, const Spreadsheet& exported,
                       const Assignment& assignment, const GradebookColumns& columns);

/// Whether a spreadsheet that expects another separator has saved this copy of the export.
bool wasSavedInOneColumn(const Spreadsheet& copy, const Spreadsheet& exported);

struct GradebookVersions {
  Spreadsheet exported;                ///< As the platform gave it.
  Spreadsheet filled;                  ///< The same, after `fillRows`.
  std::optional<Spreadsheet> earlier;  ///< The copy that an earlier run left.
};

struct GradebookMerge {
  std::vector<Message> notes;
  /// The cells of the earlier copy that stay since paratab does not know them as its own.
  std::vector<Message> typedCells;
  bool hasTypedResult = false;  ///< One of them is a score, or a comment for a student.
};

/// Brings into `filled` the cells of the earlier copy and of the export that must stay, with their
/// rows and columns if it lacks them. Renews the record's cells, whose keys start with `name`.
GradebookMerge mergeGradebook(GradebookVersions& versions, const std::vector<Grade>& grades,
                              const GradebookColumns& columns, WrittenRecord& record,
                              const std::string& name, const GradingRun& run = {});

}  // namespace paratab
