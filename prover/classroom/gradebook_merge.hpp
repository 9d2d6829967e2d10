// A filled gradebook that is written again keeps what a person typed into it, and the grades of
// students whom the run knows less about.
#pragma once

#include "prover/classroom/gradebook.hpp"
#include "prover/classroom/written_record.hpp"

namespace paratab {

/// Whether the sheet has a student and the column of scores that the `exported` one has.
bool isCopyOfGradebook(const Spreadsheet& sheet, const Spreadsheet& exported,
                       const Assignment& assignment, const GradebookColumns& columns);

struct GradebookVersions {
  Spreadsheet exported;                ///< As the platform gave it.
  Spreadsheet filled;                  ///< The same, after `fillGradebook`.
  std::optional<Spreadsheet> earlier;  ///< The copy that an earlier run left.
};

/// Brings into `filled` the cells of the earlier copy that must stay, with their rows and columns
/// if it lacks them. Renews the record's cells, whose keys start with `name`. Gives a note on each
/// student with a typed cell that stands in place of paratab's.
std::vector<std::string> mergeGradebook(GradebookVersions& versions,
                                        const std::vector<Grade>& grades,
                                        const GradebookColumns& columns, WrittenRecord& record,
                                        const std::string& name);

}  // namespace paratab
