#include "prover/course/mistake.hpp"

namespace paratab {

std::string Mistake::text() const {
  if (line == 0) {
    return row == 0 ? message : "line " + std::to_string(row) + " of the file: " + message;
  }
  return "line " + std::to_string(line) + ": " + message +
         (row == 0 || row == line ? "" : " (line " + std::to_string(row) + " of the file)");
}

Mistake unreadable(const InputError& error) {
  const std::string column =
      error.place.column == 0 ? "" : "at column " + std::to_string(error.place.column) + ", ";
  return {kUnreadable, 0, error.place.line, column + error.what()};
}

Mistake otherVerdict(std::string_view shown, std::size_t row) {
  return {"verdict", 0, row,
          "the work shows that the problem is " + std::string(shown) +
              ", which is not the verdict given"};
}

}  // namespace paratab
