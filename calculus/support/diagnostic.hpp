#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "calculus/support/message.hpp"

namespace paratab {

/// Where a fault is. Lines and columns count from 1, columns in characters; 0 means unknown.
struct Place {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  std::string excerpt{};  ///< The faulty line, cut to a readable length.
  std::size_t caret = 0;  ///< Terminal cells in `excerpt` before the fault.
};

/// Anything that paratab tells its user beside a result. It is put into words only at the edge.
struct Diagnostic {
  enum class Kind : std::uint8_t {
    report,  ///< What a command has done, such as the files that it wrote.
    note,
    warning,
    rejection,  ///< A proof is wrong, or a verdict is not the expected one.
    badInput,
    outOfScope,  ///< The input may be right, but paratab does not deal in it, as with a quantifier.
    tooLarge,    ///< The input passes a stated limit.
    tooSlow,
    outOfMemory,
    internal,
  };

  Message why;
  Kind kind = Kind::note;
  Place place{};
};

}  // namespace paratab
