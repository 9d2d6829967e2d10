#pragma once

#include <string>
#include <utility>
#include <vector>

#include "prover/course/platforms/spreadsheet.hpp"
#include "prover/course/students/student.hpp"

namespace paratab {

/// The students that a sheet lists, with their rows. It knows the headings of Moodle and Canvas,
/// and takes a lone column for names. `idColumn` may name the column of ids.
std::vector<std::pair<std::size_t, Student>> studentsIn(const Spreadsheet& sheet,
                                                        const std::string& idColumn = "");

/// Whether this is Canvas's row `Points Possible`.
bool isPointsRow(const Spreadsheet& sheet, std::size_t row);

/// The students of a sheet. Throws InputError if there is none, or one is listed twice.
std::vector<Student> readRoster(const Spreadsheet& sheet);
/// The headings of the columns that a roster takes nothing from.
std::vector<std::string> ignoredHeadings(const Spreadsheet& sheet);

}  // namespace paratab
