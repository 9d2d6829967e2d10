#include "prover/solver/recover.hpp"

#include <numeric>
#include <set>

#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

using Subset = unsigned;

/// The subsets that no valuation meets in full, and that have no member to spare.
std::set<Subset> minimalUnmet(const std::set<Subset>& met, std::size_t count) {
  const auto isMet = [&](Subset wanted) {
    return std::any_of(met.begin(), met.end(), [&](Subset has) { return (wanted & ~has) == 0; });
  };
  std::set<Subset> minimal;
  for (Subset set = 0; set < (1U << count); ++set) {
    bool isMinimal = !isMet(set);
    for (std::size_t i = 0; isMinimal && i < count; ++i) {
      isMinimal = (set >> i & 1U) == 0 || isMet(set & ~(1U << i));
    }
    if (isMinimal) minimal.insert(set);
  }
  return minimal;
}

/// The node that says that another is consistent.
std::size_t consistencyOf(Sample& sample, std::size_t node, const std::string& logic) {
  if (logic == "C1") return sample.power(node, 1);
  if (logic == "C2") return sample.make("&", {sample.power(node, 1), sample.power(node, 2)});
  return sample.make("@", {node});
}

/// Which of the first nodes each countermodel has consistent. It asks about one node at a time: in
/// these logics, how one node's consistency is valued binds no other's.
std::set<Subset> consistentInCountermodels(const Sample& sample, const std::string& logic) {
  const Semantics semantics = semanticsOf(logic);
  const std::size_t count = sample.nodes.size();
  std::map<Values, Subset> consistent;
  for (std::size_t node = 0; node < count; ++node) {
    Sample larger = sample;
    const std::size_t claim = consistencyOf(larger, node, logic);
    for (const Values& values : valuationsOf(semantics, larger)) {
      const auto holds = [&](std::size_t each) { return semantics.isDesignated(values[each]); };
      if (holds(sample.conclusion) ||
          !std::all_of(sample.premises.begin(), sample.premises.end(), holds)) {
        continue;
      }
      consistent[{values.begin(), values.begin() + static_cast<std::ptrdiff_t>(count)}] |=
          holds(claim) ? 1U << node : 0;
    }
  }
  std::set<Subset> met;
  for (const auto& [values, subset] : consistent) met.insert(subset);
  return met;
}

Sample classicalLaw(Dice& dice) {
  Sample sample;
  const auto part = [&] {
    const std::size_t atom = sample.make(std::array{"p", "q"}[dice.below(2)]);
    return dice.oneIn(2)
               ? atom
               : sample.make(std::array{"&", "|", "->"}[dice.below(3)], {atom, sample.make("r")});
  };
  const std::size_t a = part();
  const std::size_t b = part();
  const std::size_t notB = sample.make("~", {b});
  const bool isTollens = dice.oneIn(2);
  sample.premises = {sample.make(isTollens ? "->" : "|", {a, b}), notB};
  sample.conclusion = isTollens ? sample.make("~", {a}) : a;
  return sample;
}

TEST(Recover, AgreesWithBruteForce) {
  Dice dice(51);
  for (const std::string name : {"C1", "C2", "mbC", "LFI1"}) {
    const Logic& logic = logicNamed(name);
    int recovered = 0;
    for (int round = 0; round < 60; ++round) {
      const Sample sample = round % 2 == 0 ? classicalLaw(dice) : randomSample(dice, name, 7);
      Problem problem = parseProblem(logic, sample.text());
      if (problem.formulas.size() != sample.nodes.size()) continue;
      std::map<FormulaId, Subset> bits;
      for (std::size_t node = 0; node < sample.nodes.size(); ++node) {
        const Problem part = parseProblem(logic, sample.nodes[node].text);
        bits[problem.formulas.adopt(part.formulas)[part.conclusions[0]]] = 1U << node;
      }
      const Recovery recovery = recover(logic, std::make_shared<const Problem>(problem), {}, 1000);
      std::set<Subset> found;
      for (const std::vector<FormulaId>& set : recovery.assumptions) {
        found.insert(std::accumulate(set.begin(), set.end(), 0U,
                                     [&](Subset sum, FormulaId id) { return sum | bits.at(id); }));
      }
      ASSERT_EQ(found, minimalUnmet(consistentInCountermodels(sample, name), sample.nodes.size()))
          << name << ": " << sample.text();
      ASSERT_EQ(found.size(), recovery.assumptions.size());
      ASSERT_TRUE(std::is_sorted(recovery.assumptions.begin(), recovery.assumptions.end(),
                                 [](const auto& a, const auto& b) { return a.size() < b.size(); }));
      recovered += !found.empty() && !found.contains(0) ? 1 : 0;
    }
    EXPECT_GE(recovered, 15) << name;
  }
}

TEST(Recover, SaysWhichPremisesAValidProblemNeeds) {
  const Logic& logic = logicNamed("C1");
  const SharedProblem problem = problemIn(logic, "r, p -> q, s, p, q & s |- q");
  const std::vector<FormulaId>& premises = problem->premises;
  const Recovery recovery = recover(logic, problem, {}, 10);
  EXPECT_EQ(recovery.assumptions, Recovery::Sets(1));
  EXPECT_EQ(recovery.premises, (Recovery::Sets{{premises[4]}, {premises[1], premises[3]}}));
  EXPECT_TRUE(recover(logic, problem, {}, 1).hasMore);
}

}  // namespace
}  // namespace paratab::test
