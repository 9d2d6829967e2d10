// The comments by which an answer file says whose it is, and what it answers.
#pragma once

#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// Any part may be empty.
struct Cover {
  std::string title;
  Student author;
  std::string assignment;  ///< Its TOML, so that the file can be opened alone.
};

/// The first lines of an answer file, in the current language.
std::string coverOf(const Assignment& assignment);
/// The last lines of an answer file, which hold the assignment so that the file can be opened
/// alone.
std::string enclosureOf(const Assignment& assignment);
/// Reads the cover and the enclosure, in any language.
Cover readCover(std::string_view answers);

}  // namespace paratab
