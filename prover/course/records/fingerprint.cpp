#include "prover/course/records/fingerprint.hpp"

#include <array>
#include <charconv>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

std::string fingerprintOf(std::string_view bytes) {
  constexpr int kHexadecimal = 16;
  std::array<char, 8> digits{};
  char* const end =
      std::to_chars(digits.data(), digits.data() + digits.size(), checksumOf(bytes), kHexadecimal)
          .ptr;
  const std::string number(digits.data(), end);
  return std::string(digits.size() - number.size(), '0') + number;
}

std::string fingerprintOf(const Assignment& assignment, const Exercise& exercise) {
  const bool isManual = exercise.kind == Exercise::Kind::manual;
  std::string problem = exercise.text;
  std::erase(problem, ' ');
  std::vector<std::string> parts{std::string(nameOf(exercise.kind)), problem};
  if (exercise.problem) parts.push_back(exercise.logic->name);
  // A logic's file may change under the same name.
  if (exercise.solution) parts.emplace_back(exercise.verdict() == Verdict::valid ? "valid" : "not");
  if (exercise.kind == Exercise::Kind::tableau) parts.emplace_back(nameOf(exercise.rules));
  if (exercise.isPure) parts.emplace_back("pure");
  if (isManual) parts.push_back(exercise.instructions);
  // The question is then on a sheet of the instructor's own, which only the title identifies.
  if (isManual && problem.empty() && exercise.instructions.empty()) {
    parts.push_back(assignment.title);
  }
  return fingerprintOf(joined(parts, "\n"));
}

}  // namespace paratab
