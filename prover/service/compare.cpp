#include "prover/service/compare.hpp"

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/notation/general_style.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/layout/comparison.hpp"
#include "output/text/text.hpp"
#include "prover/solver/decide.hpp"

namespace paratab {

Comparison compare(std::span<const Logic* const> logics, const ProblemReader& read, Deciding how) {
  Comparison comparison;
  std::vector<SharedProblem> problems;
  std::optional<InputError> furthest;
  for (const Logic* logic : logics) {
    Comparison::Row& row = comparison.rows.emplace_back();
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
  for (Comparison::Row& row : comparison.rows) {
    if (!row.refusal) row.finding = decide(*row.logic, *problem++, how);
  }
  return comparison;
}

Grid::Law lawOf(Comparison comparison, LogicShelf& shelf, const ProblemReader& read) {
  constexpr std::size_t kLongest = 100'000;
  Grid::Law law{std::move(comparison)};
  const std::vector<ProblemReading> readings = readingsOf(law.comparison, asciiStyle());
  if (readings.size() == 1 || !readings[0].first->problem().usesParameter) return law;
  const Logic& general = shelf.builtIn("C" + std::to_string(kGeneralN));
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

std::vector<std::string> logicsToCompare() {
  std::vector<std::string> names = mainLogicNames();
  names.insert(names.begin() + 1, {"C2", "C3"});
  return names;
}

}  // namespace paratab
