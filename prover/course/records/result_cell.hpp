// Decides what a cell for a score or a comment holds when a gradebook is filled again. The cell may
// have three values: one in the platform's export, one from this run, and one in the filled copy
// that an earlier run left.
#pragma once

#include "prover/course/records/written_record.hpp"

namespace paratab {

struct ResultCell {
  std::string exported;
  std::string filled;     ///< The export's value again, unless the cell `isFilled`.
  bool isFilled = false;  ///< This run has a result for it.
  /// What this run's result rests on.
  Grounds grounds;
  std::string copied;                ///< What the earlier copy has.
  const Written* written = nullptr;  ///< What paratab put into that copy, if that is known.
  /// What paratab put into this cell in each of its copies for this assignment.
  std::vector<Written> inAnyCopy;
};

struct Settlement {
  std::string value;
  /// What the record should now say of this cell.
  Written written;
  bool isTyped = false;    ///< A person may have typed it, in the copy or on the platform.
  Lack lack = Lack::none;  ///< Why an earlier run's value stays.
};

/// A value that a person typed is kept above all. Next comes the value of an earlier run that knew
/// more than this one, and last this run's value.
Settlement settle(const ResultCell& cell);

}  // namespace paratab
