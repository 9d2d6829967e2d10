#pragma once

// The files that `exercises`, `grade` and `autograder` share.

#include <string>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/course/setting/assignment.hpp"
#include "prover/service/logic_shelf.hpp"
#include "prover/system/files.hpp"

namespace paratab {

constexpr std::size_t kMostFileBytes = std::size_t{16} << 20U;

/// Reads a file with `read`, and adds the file's name to its complaint.
template <typename Read>
auto fromFile(const std::string& path, const Read& read, std::size_t mostBytes = kMostFileBytes) {
  const std::string bytes = readFile(path, mostBytes);
  try {
    return read(bytes);
  } catch (InputError& error) {
    if (error.place.file.empty()) error.place.file = printable(path);
    throw;
  }
}

void printNotes(const std::vector<std::string>& notes);

Assignment loadAssignment(const std::string& path, LogicShelf& shelf);

/// Throws InputError, with the mend, if a problem's text may mean another problem. Such an
/// assignment is still graded as it was read, but nothing new is handed out from it.
void requireClearProblems(const Assignment& assignment);

}  // namespace paratab
