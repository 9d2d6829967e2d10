// Which of several values a student's score or comment has in a filled gradebook.
#pragma once

#include "prover/course/records/written_record.hpp"

namespace paratab {

struct ResultCell {
  std::string exported;
  std::string filled;                ///< The export's value again, unless the cell `isFilled`.
  bool isFilled = false;             ///< This run has a result for it.
  Grounds grounds;                   ///< This run's.
  std::string copied;                ///< What the earlier copy has.
  const Written* written = nullptr;  ///< What paratab put into that copy, if that is known.
  std::vector<Written> inAnyCopy;    ///< The same for all its copies for this assignment.
};

struct Settlement {
  std::string value;
  Written written;         ///< For the record.
  bool isTyped = false;    ///< A person may have typed it, in the copy or on the platform.
  Lack lack = Lack::none;  ///< Why an earlier run's value stays.
};

/// A typed value comes first, then that of a run which knew more, and then this run's.
Settlement settle(const ResultCell& cell);

}  // namespace paratab
