// What a recovery shows, in any format.
#pragma once

#include "calculus/findings/surveys.hpp"
#include "calculus/notation/notation.hpp"

namespace paratab {

struct RecoverySummary {
  /// The verdict, with what it depends on. If there are `sets`, it leads up to them.
  std::string verdict;
  std::vector<std::vector<std::string>> sets;
  std::vector<std::string> remarks;
  bool showsModel = false;
};

/// `notation` is over the problem's formulas, in that `style`.
RecoverySummary summarise(const Recovery& recovery, const std::string& logicName,
                          const Notation& notation, const Style& style);

}  // namespace paratab
