#include "prover/course/setting/handouts.hpp"

#include "calculus/rules/books/start.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text.hpp"
#include "output/text/text_derivation.hpp"
#include "output/text/text_layout.hpp"
#include "output/text/text_worlds.hpp"
#include "prover/course/setting/cover.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// The instructor's words as comments. Without the `>`, a line such as `1` would be a heading.
std::string asComments(const std::string& text) {
  return text.empty() ? "" : joined(splitLines(text), "", [](std::string_view line) {
    return "# > " + std::string(line) + "\n";
  });
}

std::string headingOf(const Exercise& exercise) {
  std::string out = "\n## " + exercise.id + "\n" + asComments(exercise.instructions);
  const std::string points = say("count.points", pointsText(exercise.points));
  if (!exercise.problem) return out + "# " + points + "\n";
  return out + "# " + problemAsText(*exercise.logic, *exercise.problem, asciiStyle()) + "\n# " +
         say("task.heading", exercise.logic->name, points, taskOf(exercise)) + "\n" +
         asComments(theoremsOf(exercise, asciiStyle()));
}

/// A tableau's start is a convention of the rule set, and no part of the task.
std::string startOf(const Exercise& exercise) {
  if (exercise.kind != Exercise::Kind::tableau) return "";
  Problem problem = *exercise.problem;
  prepareStart(problem, *exercise.logic, exercise.rules);
  const Notation notation(*exercise.logic, problem.formulas);
  return "# " +
         say("task.start", joined(startingLines(problem, *exercise.logic, exercise.rules), ", ",
                                  [&](const SignedFormula& claim) {
                                    return notation.text(claim, kMaxProblemBytes);
                                  })) +
         "\n";
}

std::string tableAnswer(const Exercise& exercise) {
  const Checked<TruthTable> checked =
      truthTable(*exercise.logic, exercise.problem, kDefaultMaxRows);
  const TruthTable& table = *checked;
  if (table.limit != Limit::none) throw LimitReached(table.limit);
  const Notation notation(*exercise.logic, exercise.problem->formulas);
  std::vector<std::vector<std::string>> rows(table.rows.size() + 1);
  for (const FormulaId column : table.columns) {
    const std::string end = column == table.columns.back() ? "" : ";";
    rows[0].push_back(notation.text(column) + end);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      rows[row + 1].push_back(exercise.logic->labels.name(table.rows[row][column]) + end);
    }
  }
  return inColumns(rows);
}

/// The values that make the countermodel one, with one formula to a line and no heading.
std::string valuesAnswer(const Finding& found) {
  const Valuation& values = found.result().models[0];
  const Notation notation(found.logic(), found.problem().formulas);
  const ModelSummary summary = summarise(found.logic(), found.problem(), values);
  return joined(summary.decisive, "", [&](FormulaId id) {
    return notation.text(id, kMaxProblemBytes) + " = " + found.logic().labels.name(values[id]) +
           "\n";
  });
}

std::string answerTo(const Exercise& exercise) {
  if (exercise.kind == Exercise::Kind::manual) return "";
  if (exercise.kind == Exercise::Kind::table) return tableAnswer(exercise);
  if (exercise.derivation) return linesAsText(*exercise.derivation, {.ascii = true});
  const std::optional<Finding> found = checkedSolutionOf(exercise);
  if (!found) return "# " + say("task.unproved") + "\n";
  if (exercise.kind == Exercise::Kind::verdict) {
    const std::string verdict = sayVerdict(*exercise.problem, found->verdict()) + "\n";
    return found->verdict() == Verdict::valid
               ? verdict
               : verdict + asComments(std::string(trimmed(valuesAnswer(*found))));
  }
  TextOptions text;
  text.ascii = true;
  if (exercise.kind == Exercise::Kind::countermodel) {
    if (found->result().worlds.empty()) return valuesAnswer(*found);
    // In a logic with worlds, the values may only repeat the premises and the conclusion. The
    // worlds then show why those values are possible.
    const Notation notation(found->logic(), found->problem().formulas);
    const ModelSummary summary =
        summarise(found->logic(), found->problem(), found->result().models[0]);
    // This heading is a keyword of the format that the grader reads, so it is never translated.
    return "Countermodel\n" + valuesAnswer(*found) +
           worldsAsText(*found, 0, notation, summary, text);
  }
  return proofAsText(*found, text) + (found->verdict() == Verdict::valid
                                          ? ""
                                          : asComments(std::string(trimmed(valuesAnswer(*found)))));
}

}  // namespace

std::string taskOf(const Exercise& exercise) {
  if (exercise.kind == Exercise::Kind::manual) return say("task.manual");
  const Problem& problem = *exercise.problem;
  const std::string valid = sayVerdict(problem, Verdict::valid);
  const std::string invalid = sayVerdict(problem, Verdict::invalid);
  switch (exercise.kind) {
    case Exercise::Kind::tableau:
      return say("task.tableau", sayRules(exercise.rules), valid, invalid);
    case Exercise::Kind::countermodel:
      return problem.asksValidity() ? say("task.refute") : say("task.satisfy");
    case Exercise::Kind::verdict:
      return say("task.verdict", valid, invalid);
    case Exercise::Kind::derivation:
      return say(exercise.isPure ? "task.pure-derivation" : "task.derivation");
    case Exercise::Kind::table:
    case Exercise::Kind::manual:
      break;
  }
  return say("task.table");
}

std::string theoremsOf(const Exercise& exercise, const Style& style) {
  const std::string listed = joined(exercise.citable(), "; ", [&](const Theorem& theorem) {
    return (theorem.name.empty() ? "" : theorem.name + ": ") +
           problemAsText(*exercise.logic, theorem.derivation->problem(), style);
  });
  return listed.empty() ? "" : say("task.theorems", listed);
}

std::optional<Finding> checkedSolutionOf(const Exercise& exercise) {
  if (!exercise.solution) return std::nullopt;
  const bool isTableau = exercise.kind == Exercise::Kind::tableau;
  Finding found = isTableau ? *exercise.solution
                            : prove(*exercise.logic, *exercise.problem, {RuleSet::compact});
  if (found.limit() == Limit::time) throw LimitReached(Limit::time);
  return found.hasEvidence() ? std::optional(std::move(found)) : std::nullopt;
}

std::string blankAnswers(const Assignment& assignment) {
  constexpr std::array kForms{"blank.tableau", "blank.countermodel", "blank.verdict",
                              "blank.table",   "blank.manual",       "blank.derivation"};
  std::string out = coverOf(assignment) + asComments(assignment.sheet.instructions) + "# " +
                    say("blank.about") + "\n";
  for (const Exercise& exercise : assignment.exercises) {
    out += headingOf(exercise) + "# " + say(kForms[static_cast<std::size_t>(exercise.kind)]) +
           "\n" + startOf(exercise) + "\n";
  }
  return out;
}

std::string answerKey(const Assignment& assignment) {
  std::string out = "# " + say("task.key", assignment.title) + "\n";
  for (const Exercise& exercise : assignment.exercises) {
    out += headingOf(exercise) + answerTo(exercise);
  }
  return out;
}

}  // namespace paratab
