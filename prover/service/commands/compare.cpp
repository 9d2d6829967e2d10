#include "calculus/notation/general_style.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/json/json.hpp"
#include "output/layout/comparison.hpp"
#include "output/text/csv.hpp"
#include "output/text/text_grid.hpp"
#include "output/text/text_surveys.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"
#include "prover/service/writing/layout.hpp"

namespace paratab::service {
namespace {

constexpr Option kLogics{.name = "logic",
                         .type = Type::logic,
                         .help = "help.logics-compared",
                         .choices = "LOGICS",
                         .traits = list,
                         .alias = "logics"};
/// The page adds its current logic to the usual ones.
constexpr Option kAlsoLogic{"also-logic", Type::logic};
constexpr Option kCountermodels{.name = "countermodels",
                                .type = Type::flag,
                                .help = "help.countermodels",
                                .traits = layout,
                                .needs = "grid"};

/// Decides a problem in each logic that can read it. If none can, it throws the error of the one
/// that read furthest.
Comparison compare(std::span<const Logic* const> logics, const ProblemReader& read, Deciding how) {
  Comparison comparison;
  std::vector<SharedProblem> problems;
  std::optional<InputError> furthest;
  for (const Logic* logic : logics) {
    Comparison::Entry& row = comparison.rows.emplace_back();
    row.logic = logic;
    try {
      problems.push_back(std::make_shared<const Problem>(read(*logic)));
    } catch (const InputError& error) {
      row.refusal = error;
      if (!furthest || error.offset > furthest->offset) furthest = error;
    }
  }
  if (problems.empty() && furthest) throw InputError(*furthest);
  auto problem = problems.begin();
  for (Comparison::Entry& row : comparison.rows) {
    if (!row.refusal) row.finding = decide(*row.logic, *problem++, how);
  }
  return comparison;
}

/// The comparison as a row of a grid.
Grid::Law lawOf(Comparison comparison, const ProblemReader& read) {
  constexpr std::size_t kLongest = 100'000;
  Grid::Law law{std::move(comparison)};
  const std::vector<ProblemReading> readings = readingsOf(law.comparison, asciiStyle());
  if (readings.size() == 1 || !readings[0].first->problem().usesParameter) return law;
  const Logic& general = builtIn("C" + std::to_string(kGeneralN));
  try {
    const auto problem = std::make_shared<const Problem>(read(general));
    const GeneralStyle style(asciiStyle());
    const Notation notation(general, problem->formulas, style);
    if (notation.width(*problem) > kLongest) return law;
    const std::string text = notation.text(*problem);
    // The logics may differ in more than n, and then no one text is true to them all.
    for (const ProblemReading& reading : readings) {
      for (const Logic* logic : reading.logics) {
        if (!logic->parameter ||
            problemAsText(*logic, parseProblem(*logic, text), asciiStyle()) != reading.text) {
          return law;
        }
      }
    }
    law.general = Finding(general, problem, {});
  } catch (const InputError&) {
    return law;  // Each reading is shown by itself.
  }
  return law;
}

std::vector<const Logic*> logicsOf(Call& call) {
  std::vector<const Logic*> logics;
  for (std::string_view usual = "C1 C2 C3 Cila mbCcl mbCci mbC CPL LP LFI1";
       !call.has(kLogics) && !usual.empty();) {
    logics.push_back(&builtIn(std::string(takeWord(usual))));
  }
  for (const Setting& setting : call.given(kLogics)) logics.push_back(&call.logicOf(setting));
  for (const Setting& setting : call.given(kAlsoLogic)) {
    const Logic& own = call.logicOf(setting);
    const auto isOwn = [&](const Logic* logic) { return own.isBuiltIn && logic->name == own.name; };
    if (std::none_of(logics.begin(), logics.end(), isOwn)) logics.push_back(&own);
  }
  return logics;
}

void answerCompare(Call& call) {
  const std::vector<const Logic*> logics = logicsOf(call);
  answerEachText(call, [&](const ProblemReader& read) {
    Comparison comparison = compare(logics, read, call.deciding());
    const Deadline overtime = Deadline::overtime();
    Answer answer = answerWith(call.has(kGrid) ? lawOf(std::move(comparison), read)
                                               : Grid::Law{std::move(comparison)});
    for (const Comparison::Entry& row : answer.as<Grid::Law>().comparison.rows) {
      if (!row.finding) continue;
      if (!answer.problem) answer.problem = row.finding->sharedProblem();
      answer.limit = std::max(answer.limit, row.finding->shortfall());
    }
    return answer;
  });
}

template <auto Write>
Fragment alone(const Answer& answer, const Layout& layout) {
  return writeWith<Write>(answer.as<Grid::Law>().comparison, layout);
}

template <auto Write>
Fragment inGrid(std::span<const Answer> answers, const Layout& layout) {
  Grid grid{{}, layout.call->has(kCountermodels)};
  for (const Answer& answer : answers) grid.laws.push_back(answer.as<Grid::Law>());
  return writeWith<Write>(grid, layout);
}

std::string gridAsView(const Grid& grid) {
  return dumped(describeLaws(grid));
}

}  // namespace

Command compareCommand() {
  static const std::vector<Writer> writers{
      {kText, alone<comparisonAsText>, 0, inGrid<gridAsText>},
      {kJson, alone<comparisonAsJson>},
      {kLatex, alone<comparisonAsLatex>, 0, inGrid<gridAsLatex>},
      {kCsv, nullptr, 0, inGrid<gridAsCsv>},
      {kView, nullptr, Writer::unlisted, inGrid<gridAsView>}};
  return {"help.compare", "--logic mbC,LP 'p, p -> q |- q'",
          aboutProblems({&kLogics, &kAlsoLogic, &kCertify, &kGrid, &kCountermodels}), answerCompare,
          &writers};
}

}  // namespace paratab::service
