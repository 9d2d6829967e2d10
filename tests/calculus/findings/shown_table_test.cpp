#include "calculus/findings/shown_table.hpp"

#include <numeric>
#include <set>

#include "calculus/findings/merged_rows.hpp"
#include "calculus/findings/shown_table.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/solver/decide.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::vector<Valuation> choicesIn(const MergedRow& row) {
  std::vector<Valuation> choices(1);
  for (const ValueSet& cell : row.cells) {
    for (const Valuation& start : std::exchange(choices, {})) {
      for (const Value value : cell.members()) choices.emplace_back(start).push_back(value);
    }
  }
  return choices;
}

TEST(MergedRows, HoldEachChoiceOfTheOraclesValuationsOnce) {
  Dice dice(52);
  for (int round = 0; round < 300; ++round) {
    const std::string name = std::array{"C1", "C2", "C3", "mbC"}[dice.below(4)];
    const Sample sample = randomSample(dice, name, 8);
    const Solved solved(logicNamed(name), semanticsOf(name), sample);
    std::vector<FormulaId> columns(solved.problem.formulas.size());
    std::iota(columns.begin(), columns.end(), 0);
    dice.shuffle(columns);
    columns.resize(1 + dice.below(columns.size()));
    const auto shown = [&](const std::vector<Valuation>& valuations) {
      std::set<Valuation> rows;
      for (const Valuation& values : valuations) {
        Valuation row;
        for (const FormulaId column : columns) row.push_back(values[column]);
        rows.insert(row);
      }
      return rows;
    };
    const std::set<Valuation> refuting =
        shown(solved.meeting(solved.problem.demands(logicNamed(name))));
    std::set<Valuation> left = shown(solved.valuations);
    for (const MergedRow& row :
         mergedRows(logicNamed(name), solved.problem, columns, kDefaultMaxRows)) {
      for (const Valuation& choice : choicesIn(row)) {
        ASSERT_EQ(left.erase(choice), 1) << name << ": " << sample.text();
        const bool isWhole = columns.size() == solved.problem.formulas.size();
        ASSERT_TRUE(row.meetsDemands == refuting.contains(choice) ||
                    (!isWhole && !row.meetsDemands));
      }
    }
    ASSERT_TRUE(left.empty()) << name << ": " << sample.text();
  }
}

}  // namespace
}  // namespace paratab::test
