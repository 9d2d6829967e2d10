#pragma once

#include <set>
#include <string>

#include "prover/course/students/student.hpp"

namespace paratab {

/// File names that differ even where names are alike, or differ only in case.
class FileNames {
 public:
  std::string next(const Student& student);
  /// `stem`, with a number after it if it was given out before.
  std::string unique(const std::string& stem);

 private:
  std::set<std::string> taken_;
};

}  // namespace paratab
