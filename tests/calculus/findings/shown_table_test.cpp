#include "calculus/findings/shown_table.hpp"

#include <numeric>
#include <set>

#include "calculus/findings/merged_rows.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/service/tables.hpp"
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

TEST(ShownTable, ThePapersTableOneHasARowForEachValue) {
  for (const int n : {2, 3, 9}) {
    const Logic& logic = logicNamed("C" + std::to_string(n));
    TableOptions options;
    for (int k = 0; k < n; ++k) {
      const std::string power = "p^" + std::to_string(k);
      options.columns += power + ", " + power + " & ~" + power + ", ";
    }
    options.columns += "p^n, p^(n)";
    const ShownTable table = tableFor(logic, parseProblem(logic, "p"), options, nullptr);
    ASSERT_EQ(table.rowCount(), n + 2);
    std::string row;
    for (std::size_t column = 0; column < 5; ++column) {
      row += logic.labels.text(table.entries()[table.cell(2, column)]) + " ";
    }
    EXPECT_EQ(row, "t1 I t0 T F ");
  }
}

}  // namespace
}  // namespace paratab::test
