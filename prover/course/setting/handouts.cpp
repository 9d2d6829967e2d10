#include "prover/course/setting/handouts.hpp"

#include "calculus/rules/books/start.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text.hpp"
#include "output/text/text_derivation.hpp"
#include "output/text/text_layout.hpp"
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

/// A tableau's start and the form of its lines are conventions of the rule set, and no part of the
/// task.
std::string conventionsOf(const Exercise& exercise, bool showsStart) {
  if (exercise.kind != Exercise::Kind::tableau) return "";
  const Logic& logic = *exercise.logic;
  const std::string advice = lineAdvice(logic, exercise.rules, asciiStyle(), "'");
  std::string out = advice.empty() ? "" : "# " + advice + "\n";
  if (!showsStart) return out;
  Problem problem = *exercise.problem;
  prepareStart(problem, logic, exercise.rules);
  const Notation notation =
      Notation(logic, problem.formulas).forLines(lineFormOf(logic, exercise.rules));
  return out + "# " + startOf(exercise, problem, notation, "") + "\n";
}

/// The comments that say what an answer looks like.
std::string formOf(const Exercise& exercise) {
  constexpr std::array kForms{"blank.tableau", "blank.countermodel", "blank.verdict",
                              "blank.table",   "blank.manual",       "blank.derivation"};
  if (asksForWorlds(exercise)) {
    return "# " + say("blank.worlds") + "\n" +
           asComments("W = {w0, w1}\nR = {(w0,w1)}\nV(p) = {w1}");
  }
  return "# " + say(kForms[static_cast<std::size_t>(exercise.kind)]) + "\n" +
         conventionsOf(exercise, true);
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
  const TextOptions text{.ascii = true};
  std::string model;
  if (found->verdict() != Verdict::valid) {
    model = found->result().worlds.empty() ? valuesAnswer(*found) : modelAsText(*found, text);
  }
  if (exercise.kind == Exercise::Kind::countermodel) return model;
  const std::string answer = exercise.kind == Exercise::Kind::verdict
                                 ? sayVerdict(*exercise.problem, found->verdict()) + "\n"
                                 : proofAsText(*found, text);
  return answer + asComments(model.substr(0, model.find_last_not_of('\n') + 1));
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
      if (asksForWorlds(exercise)) {
        return say(problem.asksValidity() ? "task.refute-by-worlds" : "task.satisfy-by-worlds");
      }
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

bool asksForWorlds(const Exercise& exercise) {
  return exercise.kind == Exercise::Kind::countermodel && !exercise.logic->needs.empty();
}

std::string lineAdvice(const Logic& logic, RuleSet rules, const Style& style,
                       const std::string& quote) {
  const LineForm form = lineFormOf(logic, rules);
  if (form == LineForm::labels) return "";
  const auto sample = [&](const SignedFormula& claim) {
    return quote + style.textbookLine(logic, claim, style.atom("p"), false, form) + quote;
  };
  const std::string holds = sample({logic.matrix.designated});
  const std::string fails = sample({logic.undesignated()});
  if (form == LineForm::signs) return say("task.signs", holds, fails);
  return say("task.signs-and-worlds", holds, fails, sample(SignedFormula::arrow(logic, 0, 1)));
}

std::string startOf(const Exercise& exercise, const Problem& problem, const Notation& notation,
                    const std::string& quote) {
  // A textbook's line has a comma of its own.
  const char* between = notation.lineForm() == LineForm::labels ? ", " : "; ";
  return say("task.start", joined(startingLines(problem, *exercise.logic, exercise.rules), between,
                                  [&](const SignedFormula& claim) {
                                    return quote + notation.text(claim, kMaxProblemBytes) + quote;
                                  }));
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
  std::string out = coverOf(assignment) + asComments(assignment.sheet.instructions) + "# " +
                    say("blank.about") + "\n";
  for (const Exercise& exercise : assignment.exercises) {
    out += headingOf(exercise) + formOf(exercise) + "\n";
  }
  return out;
}

std::string answerKey(const Assignment& assignment) {
  std::string out = "# " + say("task.key", assignment.title) + "\n";
  for (const Exercise& exercise : assignment.exercises) {
    out += headingOf(exercise) + conventionsOf(exercise, false) + answerTo(exercise);
  }
  return out;
}

}  // namespace paratab
