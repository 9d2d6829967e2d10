#pragma once

#include <string>
#include <utility>
#include <vector>

#include "prover/classroom/spreadsheet.hpp"
#include "prover/course/student.hpp"

namespace paratab {

/// The students that a sheet lists, with their rows. It knows the headings of Moodle and Canvas,
/// and takes a lone column for names. `idColumn` may name the column of ids.
std::vector<std::pair<std::size_t, Student>> studentsIn(const Spreadsheet& sheet,
                                                        const std::string& idColumn = "");

/// The students of a CSV file. Throws InputError if there is none, or one is listed twice.
std::vector<Student> readRoster(std::string_view bytes);

}  // namespace paratab
