// Files of other tools. Some of their lines look like problems, but mean something else there.
#pragma once

#include <string_view>

namespace paratab {

struct OtherFormat {
  std::string_view name;   ///< Empty if the file is in none.
  bool needsMore = false;  ///< The start is too short to tell.
};

/// The format of the file that begins with `start`, which is all of it if `isWhole`. No file is
/// taken for another tool's if all its lines are problems, unless its name says so too.
OtherFormat otherFormatOf(std::string_view fileName, std::string_view start, bool isWhole);

}  // namespace paratab
