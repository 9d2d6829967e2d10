#include "prover/service/page/exercises.hpp"

#include <algorithm>
#include <numeric>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"
#include "prover/course/setting/handouts.hpp"
#include "prover/service/page/lesson.hpp"

namespace paratab::service {
namespace {

Json choiceOf(const std::string& shown, std::string_view written) {
  return {{"shown", shown}, {"written", written}};
}

/// The formulas and values of a table or a countermodel. Null if they are too many to click.
Json describeGrid(const Exercise& exercise) {
  constexpr std::size_t kMostFormulas = 60;
  constexpr std::size_t kMostValues = 12;
  constexpr std::size_t kWidest = 200;
  const Logic& logic = *exercise.logic;
  const Formulas& formulas = exercise.problem->formulas;
  if (formulas.size() > kMostFormulas || logic.labels.values.size() > kMostValues) return nullptr;
  std::vector<FormulaId> ids(formulas.size());
  std::iota(ids.begin(), ids.end(), 0);
  std::stable_partition(ids.begin(), ids.end(),
                        [&](FormulaId id) { return formulas.op(id) == kAtom; });
  if (exercise.kind == Exercise::Kind::table) {
    ids = truthTable(logic, exercise.problem, kMostRowsInExercise)->columns;
  }
  const Notation shown(logic, formulas, pageStyle());
  const Notation written(logic, formulas);
  Json grid{{"formulas", Json::array()}, {"values", Json::array()}, {"key", describeKey(logic)}};
  for (const FormulaId id : ids) {
    if (shown.width(id) > kWidest) return nullptr;
    grid["formulas"].push_back(choiceOf(shown.text(id), written.text(id)));
  }
  for (const Value value : logic.matrix.all.members()) {
    grid["values"].push_back(choiceOf(valueName(logic, value), logic.labels.name(value)));
  }
  return grid;
}

}  // namespace

Json describeExercise(const Exercise& exercise) {
  const std::string& own = exercise.instructions;
  Json described{
      {"id", exercise.id},
      {"kind", nameOf(exercise.kind)},
      {"points", exercise.points},
      {"task", trimmed(own + " " + taskOf(exercise) + " " + theoremsOf(exercise, pageStyle()))},
      {"instructions", own},
      {"logic", exercise.logic->isBuiltIn ? exercise.logic->name : exercise.logicName},
      {"logicName", exercise.logic->name},
      {"rules", nameOf(exercise.rules)},
      {"problem", exercise.text},
      {"isStored", true},
      {"doubts", Json::array()},
      {"reading", ""},
      {"verdicts", Json::array()}};
  if (!exercise.problem) return described;
  const Problem& problem = *exercise.problem;
  described["reading"] = problemAsText(*exercise.logic, problem, pageStyle());
  if (problem.isInDoubt) {
    for (const Message& note : problem.notes) described["doubts"].push_back(wordsOf(note));
  }
  for (const Verdict verdict : {Verdict::valid, Verdict::invalid}) {
    described["verdicts"].push_back(
        choiceOf(sayVerdict(problem, verdict), verdictName(problem, verdict)));
  }
  if (asksForWorlds(exercise)) {
    described["advice"] = say("page.worlds-advice");
  } else if (exercise.kind == Exercise::Kind::table ||
             exercise.kind == Exercise::Kind::countermodel) {
    described["grid"] = describeGrid(exercise);
  }
  if (exercise.derivation) described["axioms"] = describeAxioms(*exercise.logic);
  return described;
}

}  // namespace paratab::service
