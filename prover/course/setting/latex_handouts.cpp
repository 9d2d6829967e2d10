#include <algorithm>
#include <set>

#include "calculus/rules/books/start.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/legend.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "prover/course/setting/handouts.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// A text block that fits both A4 and letter paper.
LatexOptions handoutOptions() {
  constexpr double kWidth = 450;
  constexpr double kHeight = 640;
  constexpr int kFontSize = 11;
  LatexOptions options;
  options.width = kWidth;
  options.height = kHeight;
  options.fontSize = kFontSize;
  options.command = "paratab exercises";
  return options;
}

/// Plain text, where an empty line parts paragraphs.
std::string proseAsLatex(const std::string& text) {
  return joined(splitLines(text), "\n", [](std::string_view line) {
    return line.empty() ? "\\par\\smallskip" : latexText(line);
  });
}

std::string exerciseAsLatex(const Exercise& exercise, bool showsStart) {
  const Room room = roomsFor(handoutOptions())[0];
  Galley galley(room);
  std::string lead = "\\textbf{" + latexText(exercise.id) + ".} (" +
                     say("count.points", pointsText(exercise.points)) + ") " +
                     proseAsLatex(exercise.instructions);
  if (!exercise.problem) {
    galley.paragraph(lead);
    return "{" + galley.latex() + "}\n";
  }
  const Logic& logic = *exercise.logic;
  Problem problem = *exercise.problem;
  showsStart = showsStart && exercise.kind == Exercise::Kind::tableau;
  if (showsStart) prepareStart(problem, logic, exercise.rules);
  Notation notation =
      Notation(logic, problem.formulas, latexStyle()).forLines(lineFormOf(logic, exercise.rules));
  notation.nameLongFormulas(formulasShown(logic, problem, {}),
                            inHundredths(room.width * kWholeShare));
  const bool hasOwnTask = exercise.kind == Exercise::Kind::manual && !exercise.instructions.empty();
  galley.lead(hasOwnTask
                  ? lead
                  : lead + " " + say("task.in-logic", latexLogicName(logic), taskOf(exercise)));
  galley.legend(notation);
  std::string stated = "\\leftskip2em " + problemAsLatex(problem, notation);
  const auto remark = [&](const std::string& text) {
    if (!text.empty()) stated += "\\par\\nopagebreak\\smallskip{\\small " + text + "}";
  };
  if (exercise.kind == Exercise::Kind::tableau) {
    remark(lineAdvice(logic, exercise.rules, latexStyle(), "$"));
  }
  if (showsStart) remark(startOf(exercise, problem, notation, "$") + ".");
  const std::string theorems = joined(exercise.citable(), "; ", [&](const Theorem& theorem) {
    const Problem& cited = theorem.derivation->problem();
    return (theorem.name.empty() ? "" : latexText(theorem.name) + ": ") +
           problemAsLatex(cited, Notation(logic, cited.formulas, latexStyle()));
  });
  if (!theorems.empty()) remark(say("task.theorems", theorems));
  galley.paragraph(stated);
  return "{" + galley.latex() + "}\n";
}

/// Room for the answer, which a page break does not swallow.
std::string roomFor(const Exercise& exercise) {
  // The rows of room for each kind, in the order of Exercise::Kind. With 0, the room depends on the
  // length of the solution.
  constexpr std::array kRows{0, 4, 2, 12, 12, 0};
  constexpr std::size_t kLeastRows = 8;
  constexpr std::size_t kMostRows = 30;
  auto rows = static_cast<std::size_t>(kRows[static_cast<std::size_t>(exercise.kind)]);
  // The room grows in steps of several rows, so that it does not give away the length of the
  // solution.
  if (rows == 0) {
    const std::size_t lines = exercise.derivation ? (*exercise.derivation)->size()
                                                  : exercise.solution->result().tableau.size();
    rows = std::min(kMostRows, ((lines / kLeastRows) + 2) * kLeastRows);
  }
  return "\\nopagebreak\\noindent\\rule{0pt}{" + std::to_string(rows) + "\\baselineskip}\\par\n";
}

std::string rulesOf(const std::vector<Exercise>& exercises) {
  std::string out;
  std::set<std::pair<const Logic*, RuleSet>> shown;
  std::set<const Logic*> axiomsShown;
  for (const Exercise& exercise : exercises) {
    if (exercise.derivation && axiomsShown.insert(exercise.logic).second) {
      out += "\\subsection*{" + latexLogicName(*exercise.logic) + "}\n" +
             rulesAsLatex({exercise.logic, exercise.rules, CalculusOf::axioms}, handoutOptions())
                 .content;
    }
    if (!exercise.problem || exercise.derivation ||
        !shown.emplace(exercise.logic, exercise.rules).second) {
      continue;
    }
    // A course that works with worlds needs the matrix only for its truth tables.
    const auto isTable = [&](const Exercise& each) {
      return each.logic == exercise.logic && each.kind == Exercise::Kind::table;
    };
    const bool showsTables = lineFormOf(*exercise.logic, exercise.rules) != LineForm::worlds ||
                             std::any_of(exercises.begin(), exercises.end(), isTable);
    CalculusOf calculus{exercise.logic, exercise.rules, CalculusOf::rules};
    if (showsTables) calculus.parts |= CalculusOf::tables;
    out += "\\subsection*{" +
           say(showsTables ? "task.rules-of" : "task.rules-alone", latexLogicName(*exercise.logic),
               sayRules(exercise.rules)) +
           "}\n" + rulesAsLatex(calculus, handoutOptions()).content;
  }
  return "\\clearpage\n" + out;
}

std::string sheetFor(const Assignment& assignment, const std::vector<Exercise>& exercises,
                     const std::string& student) {
  const SheetOptions& sheet = assignment.sheet;
  std::string out =
      "\\section*{\\raggedright " + latexText(assignment.title) + "}\n\\noindent " +
      say("task.name") + " " + (student.empty() ? "\\hrulefill" : latexText(student) + "\\hfill") +
      "\\quad " + say("task.date") + " " +
      (sheet.date.empty() ? "\\rule{7em}{.4pt}" : latexText(sheet.date)) + "\\quad " + "\\mbox{" +
      say("task.total", say("count.points", pointsText(assignment.maxScore()))) +
      "}\\par\\bigskip\n";
  if (!sheet.instructions.empty()) {
    out += "{\\raggedright " + proseAsLatex(sheet.instructions) + "\\par}\\medskip\n";
  }
  for (const Exercise& exercise : exercises) {
    // An exercise stays on one page with its room.
    out += sheet.leavesRoom ? "\\filbreak\n" + exerciseAsLatex(exercise, true) + roomFor(exercise)
                            : exerciseAsLatex(exercise, true);
  }
  return out + (sheet.showsRules ? rulesOf(exercises) : "");
}

/// A course that uses the textbook rules gets their proof, unless that is too long to find.
Finding proofForKey(const Exercise& exercise, const Finding& found) {
  if (exercise.rules != RuleSet::textbook || found.rules() == RuleSet::textbook) return found;
  Finding own = prove(*exercise.logic, *exercise.problem,
                      {.rules = RuleSet::textbook, .maxLines = kMostLinesUnread});
  if (own.limit() == Limit::time) throw LimitReached(Limit::time);
  return own.hasEvidence() ? own : found;
}

std::string solutionAsLatex(const Exercise& exercise) {
  if (exercise.kind == Exercise::Kind::manual) return "";
  const LatexOptions options = handoutOptions();
  if (exercise.derivation) {
    return "\\nopagebreak\n" +
           derivationAsLatex(HilbertFinding::of(*exercise.derivation), options).content;
  }
  const std::optional<Finding> found = checkedSolutionOf(exercise);
  if (!found) return "\\noindent " + say("task.unproved") + "\\par\n";
  const std::string verdict = "\\nopagebreak\\noindent\\textbf{" +
                              say("task.answer", sayVerdict(*exercise.problem, found->verdict())) +
                              "}\\par\\nopagebreak\n";
  const bool isTable = exercise.kind == Exercise::Kind::table;
  const std::string table =
      isTable
          ? tableAsLatex(ShownTable(truthTable(*exercise.logic, exercise.problem, kDefaultMaxRows)),
                         options)
                .content
          : "";
  if (found->verdict() == Verdict::valid && isTable) return verdict + table;
  const bool hasTree =
      found->verdict() == Verdict::valid || exercise.kind == Exercise::Kind::tableau;
  if (hasTree) return verdict + resultAsLatex(proofForKey(exercise, *found), options).content;
  Result model{Verdict::invalid, {}, found->result().models};
  model.worlds = found->result().worlds;
  return "\\nopagebreak\n" +
         resultAsLatex(findingOf(*exercise.logic, found->sharedProblem(), model), options).content +
         table;
}

std::string keyFor(const Assignment& assignment, const std::vector<Exercise>& exercises,
                   const std::string& student) {
  std::string out =
      "\\section*{\\raggedright " + say("task.key", latexText(assignment.title)) + "}\n";
  if (!student.empty()) {
    out += "\\noindent " + say("task.student", latexText(student)) + "\\par\\medskip\n";
  }
  for (const Exercise& exercise : exercises) {
    out += exerciseAsLatex(exercise, false) + solutionAsLatex(exercise);
  }
  return out;
}

using PartWriter = std::string (*)(const Assignment&, const std::vector<Exercise>&,
                                   const std::string&);

std::string documentOf(const Assignment& assignment, PartWriter write, std::string_view package) {
  std::string out = documentStart(handoutOptions(), package) + "\\pagestyle{empty}\\raggedbottom\n";
  if (assignment.roster.empty()) {
    out += write(assignment, assignment.exercises, assignment.owner.labelWithId());
  }
  for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
    out += write(assignment, assignment.variants[i], assignment.roster[i].labelWithId()) +
           "\\clearpage\n";
  }
  return out + documentEnd();
}

}  // namespace

std::string sheetAsLatex(const Assignment& assignment) {
  return documentOf(assignment, sheetFor, "");
}

std::string specimenSheetAsLatex(const Assignment& assignment) {
  Assignment specimen = assignment;
  specimen.roster.clear();
  specimen.title = say("task.specimen", assignment.title);
  return sheetAsLatex(specimen);
}

std::string keyAsLatex(const Assignment& assignment) {
  return documentOf(assignment, keyFor, "forest");
}

}  // namespace paratab
