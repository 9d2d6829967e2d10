#include "prover/course/assignment.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/errors.hpp"
#include "calculus/syntax/problem_grammar.hpp"
#include "prover/search/decision.hpp"
#include "prover/search/prove.hpp"
#include "prover/search/truth_table.hpp"

namespace paratab {
namespace {

constexpr std::array<std::string_view, 4> kKindNames{"tableau", "countermodel", "verdict", "table"};

}  // namespace

std::string_view nameOf(Exercise::Kind kind) {
  return kKindNames[static_cast<std::size_t>(kind)];
}

std::optional<Exercise::Kind> exerciseKindNamed(std::string_view name) {
  const auto* const found = std::find(kKindNames.begin(), kKindNames.end(), name);
  if (found == kKindNames.end()) return std::nullopt;
  return static_cast<Exercise::Kind>(found - kKindNames.begin());
}

double Assignment::maxScore() const {
  double total = 0;
  for (const Exercise& exercise : exercises) total += exercise.points;
  return total;
}

void prepareExercise(Exercise& exercise) {
  constexpr double kSeconds = 20;
  constexpr std::size_t kMostRows = 1000;
  constexpr std::size_t kMostLines = 10'000;
  const Logic& logic = *exercise.logic;
  auto problem = std::make_shared<Problem>(parseProblem(logic, exercise.text));
  Deadline deadline(kSeconds);
  try {
    exercise.verdict = findValuation(logic, problem->formulas, problem->demands(logic), deadline)
                           ? Verdict::invalid
                           : Verdict::valid;
  } catch (const LimitReached&) {
    throw InputError("the problem is too hard to settle in 20 seconds: set a smaller one");
  }
  if (exercise.kind == Exercise::Kind::countermodel && exercise.verdict == Verdict::valid) {
    throw InputError("it asks for a countermodel, but the problem is " +
                     std::string(verdictWord(*problem, Verdict::valid)) + " in " + logic.name +
                     ": change the problem or the kind");
  }
  if (exercise.kind == Exercise::Kind::table &&
      truthTable(logic, *problem, kMostRows, deadline).limit != Limit::none) {
    throw InputError("its truth table has more than 1,000 rows: set a smaller problem");
  }
  if (exercise.kind == Exercise::Kind::tableau) {
    Problem copy = *problem;
    ProveOptions options;
    options.rules = exercise.rules;
    options.maxLines = kMostLines;
    if (prove(logic, copy, options, deadline).limit != Limit::none) {
      throw InputError(
          "its tableau has more than 10,000 lines: set a smaller problem, or rules = \"compact\"");
    }
  }
  exercise.problem = std::move(problem);
}

std::string pointsText(double points) {
  constexpr long long kScale = 10'000;
  const long long scaled = std::llround(points * kScale);
  std::string decimals = std::to_string(kScale + (scaled % kScale)).substr(1);
  decimals.erase(decimals.find_last_not_of('0') + 1);
  return std::to_string(scaled / kScale) + (decimals.empty() ? "" : "." + decimals);
}

}  // namespace paratab
