#include "prover/course/setting/assignment.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/notation/notation.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

constexpr std::array<std::string_view, 6> kKindNames{"tableau", "countermodel", "verdict",
                                                     "table",   "manual",       "derivation"};

std::shared_ptr<const Checked<Derivation>> derivationFor(const Exercise& exercise) {
  // A longer derivation is more than a student can be asked to write.
  constexpr std::size_t kMostLines = 1000;
  HilbertFinding found = derive(*exercise.logic, *exercise.problem, {exercise.isPure, kMostLines});
  const Limit limit = found.finding.limit();
  if (limit == Limit::time) throw LimitReached(limit);
  if (found.derivation) {
    return std::make_shared<const Checked<Derivation>>(std::move(*found.derivation));
  }
  if (limit == Limit::lines) {
    throw InputError(message("unfit.long-derivation"));
  }
  if (limit == Limit::axioms) {
    throw InputError(message("unfit.no-derivation"));
  }
  throw InputError(message("unfit.invalid", exercise.logic->name));
}

}  // namespace

std::string_view nameOf(Reveal reveal) {
  constexpr std::array<std::string_view, 3> kNames{"nothing", "correctness", "everything"};
  return kNames[static_cast<std::size_t>(reveal)];
}

std::optional<Reveal> revealNamed(std::string_view name) {
  for (const Reveal reveal : {Reveal::nothing, Reveal::correctness, Reveal::everything}) {
    if (nameOf(reveal) == name) return reveal;
  }
  return std::nullopt;
}

std::string_view nameOf(Exercise::Kind kind) {
  return kKindNames[static_cast<std::size_t>(kind)];
}

std::optional<Exercise::Kind> exerciseKindNamed(std::string_view name) {
  const auto* const found = std::find(kKindNames.begin(), kKindNames.end(), name);
  if (found == kKindNames.end()) return std::nullopt;
  return static_cast<Exercise::Kind>(found - kKindNames.begin());
}

std::vector<Theorem> Exercise::citable(const std::vector<Theorem>& proved) const {
  std::vector<Theorem> all = theorems;
  append(all, proved);
  std::erase_if(all, [&](const Theorem& theorem) {
    return !derivation || &theorem.derivation->logic() != logic ||
           theorem.saysTheSameAs({"", derivation});
  });
  return all;
}

double Assignment::maxScore() const {
  double total = 0;
  for (const Exercise& exercise : exercises) total += exercise.points;
  return total;
}

Assignment Assignment::variantOf(std::size_t student) const {
  return {title, prices,          language, sheet,        variants[student], {},
          {},    roster[student], reveal,   statesReveal, theorems};
}

void prepareExercise(Exercise& exercise) {
  // A problem that takes paratab this long is far beyond any student.
  constexpr double kSeconds = 20;
  const Logic& logic = *exercise.logic;
  const auto problem =
      std::make_shared<const Problem>(parseProblem(logic, exercise.text, Origin::stored()));
  exercise.problem = problem;
  if (exercise.kind == Exercise::Kind::manual) return;
  try {
    const Deadline deadline(kSeconds);
    if (exercise.kind == Exercise::Kind::derivation) exercise.derivation = derivationFor(exercise);
    const bool isTableau = exercise.kind == Exercise::Kind::tableau;
    ProveOptions options{isTableau ? exercise.rules : RuleSet::compact};
    options.maxLines = kMostLinesUnread;
    options.anyProof = !isTableau;
    exercise.solution = std::make_shared<const Finding>(prove(logic, *problem, options));
    // Two signs cannot state every problem, and the task must then name the rules that can.
    if (isTableau && exercise.rules == RuleSet::textbook) {
      exercise.rules = exercise.solution->rules().value_or(exercise.rules);
    }
    if (exercise.kind == Exercise::Kind::countermodel && exercise.verdict() == Verdict::valid) {
      const Message verdict =
          message(problem->asksValidity() ? "word.valid" : "word.unsatisfiable");
      throw InputError(message("unfit.valid", verdict, logic.name));
    }
    Limit limit = exercise.solution->limit();
    if (!isTableau && limit == Limit::lines) limit = Limit::none;
    if (exercise.kind == Exercise::Kind::table && limit == Limit::none) {
      limit = truthTable(logic, problem, kMostRowsInExercise)->limit;
    }
    if (limit != Limit::none) throw LimitReached(limit);
  } catch (const LimitReached& reached) {
    // If the whole run is out of time, that is no fault of this exercise.
    requireTime();
    if (reached.limit == Limit::time) {
      throw InputError(message("unfit.too-hard"));
    }
    throw InputError(
        message(reached.limit == Limit::rows ? "unfit.long-table" : "unfit.long-tableau"));
  }
}

std::vector<Theorem> theoremsIn(const std::string& line, const Exercise& exercise) {
  std::vector<Theorem> theorems;
  for (Problem& problem : parseProblemLine(*exercise.logic, line)) {
    HilbertFinding found = derive(*exercise.logic, std::move(problem), {exercise.isPure});
    requireTime();
    if (!found.derivation) {
      const bool isInvalid = found.finding.verdict() == Verdict::invalid;
      throw InputError(message(isInvalid ? "unfit.invalid-theorem" : "unfit.underived-theorem",
                               exercise.logic->name));
    }
    theorems.push_back({nameOnLine(line),
                        std::make_shared<const Checked<Derivation>>(std::move(*found.derivation))});
  }
  return theorems;
}

std::vector<Exercise> preparedParts(Exercise exercise) {
  const Logic& logic = *exercise.logic;
  if (exercise.kind == Exercise::Kind::manual && exercise.text.empty()) return {exercise};
  const std::vector<Problem> problems = parseProblems(logic, exercise.text, Origin::stored());
  std::vector<Exercise> parts;
  for (const Problem& problem : problems) {
    Exercise part = exercise;
    if (problems.size() > 1) part.text = Notation(logic, problem.formulas).text(problem);
    if (problems.size() > 1 && exercise.kind != Exercise::Kind::countermodel) {
      const bool isFirst = parts.empty();
      part.id += isDigit(part.id.back()) ? (isFirst ? "a" : "b") : (isFirst ? ".1" : ".2");
      part.points /= 2;
    }
    parts.push_back(std::move(part));
  }
  if (parts.size() > 1 && exercise.kind == Exercise::Kind::countermodel) {
    exercise = parts[0];
    exercise.kind = Exercise::Kind::verdict;
    prepareExercise(exercise);
    parts.erase(parts.begin() + (exercise.verdict() == Verdict::valid ? 0 : 1));
  }
  for (Exercise& part : parts) prepareExercise(part);
  // The text of each direction has quotes that settle its reading. A doubt
  // about the text that the instructor typed must be carried over to it.
  for (std::size_t i = 0; problems.size() > 1 && problems[0].isInDoubt && i < parts.size(); ++i) {
    Problem doubtful = *parts[i].problem;
    doubtful.isInDoubt = true;
    doubtful.notes = problems[0].notes;
    parts[i].problem = std::make_shared<const Problem>(std::move(doubtful));
  }
  return parts;
}

std::string pointsText(double points) {
  // Four decimals keep a halved hundredth exact, and hide the noise of floating point.
  constexpr long long kScale = 10'000;
  const long long scaled = std::llround(points * kScale);
  std::string decimals = std::to_string(kScale + (scaled % kScale)).substr(1);
  decimals.erase(decimals.find_last_not_of('0') + 1);
  return std::to_string(scaled / kScale) + (decimals.empty() ? "" : "." + decimals);
}

}  // namespace paratab
