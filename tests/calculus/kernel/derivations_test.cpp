// The checker alone against forged derivations: no reader or review comes first.

#include "calculus/kernel/kernel.hpp"

#include "support/helpers.hpp"

namespace paratab::test {
namespace {

class CheckerOfDerivations : public ::testing::Test {
 protected:
  using Rule = DerivedLine::Rule;
  struct Written {
    std::string formula;
    Rule rule;
    std::vector<LineId> from{};
    std::string axiom{};
  };
  using Lines = std::vector<Written>;

  /// "accepted", or where the fault is. Lines count from 0.
  static std::string outcome(const std::vector<std::string>& premises,
                             const std::string& conclusion, const Lines& lines, bool isPure = false,
                             const std::string& logicName = "C1") {
    const Logic& logic = logicNamed(logicName);
    // The lines are read as further premises, which puts all formulas into one arena.
    std::string text;
    for (const std::string& premise : premises) text += premise + ", ";
    for (const Written& line : lines) text += line.formula + ", ";
    Problem problem = *problemIn(logic, text + "p |- " + conclusion);
    Derivation derivation;
    for (const Written& line : lines) {
      const auto axiom = std::ranges::find(logic.axioms, line.axiom, &Axiom::name);
      derivation.push_back({problem.premises.at(premises.size() + derivation.size()), line.rule,
                            static_cast<std::size_t>(axiom - logic.axioms.begin()), line.from});
    }
    problem.premises.resize(premises.size());
    const auto checked =
        Kernel::verify(logic, std::make_shared<Problem>(std::move(problem)), derivation, isPure);
    const Fault* fault = std::get_if<Fault>(&checked);
    if (fault == nullptr) return "accepted";
    return fault->line == kNoLine ? "the end" : "line " + std::to_string(fault->line);
  }

  /// Derives q | p from p | q.
  static Lines commuting() {
    return {{"p | q", Rule::premise},           {"p", Rule::hypothesis},
            {"q | p", Rule::axiom, {1}, "Ax7"}, {"q", Rule::hypothesis},
            {"q | p", Rule::axiom, {3}, "Ax6"}, {"q | p", Rule::cases, {0, 1, 2, 3, 4}}};
  }
};

TEST_F(CheckerOfDerivations, TakesOnlyTheProblemsPremisesAndConclusion) {
  EXPECT_EQ(outcome({"p"}, "p", {{"p", Rule::premise}}), "accepted");
  EXPECT_EQ(outcome({"q"}, "p", {{"p", Rule::premise}}), "line 0");
  EXPECT_EQ(outcome({"q"}, "p", {{"q", Rule::premise}}), "the end");
  EXPECT_EQ(outcome({"p"}, "p", {}), "the end");
}

TEST_F(CheckerOfDerivations, GivesEachLetterOfAnAxiomOneFormula) {
  const auto instance = [](const std::string& formula, const std::string& axiom) {
    return outcome({}, formula, {{formula, Rule::axiom, {}, axiom}});
  };
  EXPECT_EQ(instance("~p -> (q & r -> ~p)", "Ax1"), "accepted");
  EXPECT_EQ(instance("~p -> (q & r -> ~q)", "Ax1"), "line 0");
  EXPECT_EQ(instance("~p -> (q & r -> ~p)", "Ax2"), "line 0");
  EXPECT_EQ(instance("~p -> (q & r -> ~p)", "one that C1 lacks"), "line 0");
}

TEST_F(CheckerOfDerivations, AsksForTheLogicsOwnDegreeOfConsistency) {
  const std::string explosion = "~(p & ~p) -> (p -> (~p -> q))";
  const Lines lines{{explosion, Rule::axiom, {}, "bc"}};
  EXPECT_EQ(outcome({}, explosion, lines, true, "C1"), "accepted");
  EXPECT_EQ(outcome({}, explosion, lines, true, "C2"), "line 0");
}

TEST_F(CheckerOfDerivations, AppliesModusPonensForwardsToEarlierLines) {
  const auto inferring = [](const std::string& minor, const std::string& result,
                            const std::vector<LineId>& from) {
    return outcome(
        {minor, "p -> q"}, result,
        {{minor, Rule::premise}, {"p -> q", Rule::premise}, {result, Rule::modusPonens, from}});
  };
  EXPECT_EQ(inferring("p", "q", {0, 1}), "accepted");
  EXPECT_EQ(inferring("q", "p", {0, 1}), "line 2");
  EXPECT_EQ(inferring("p", "q", {1}), "line 2");
  EXPECT_EQ(outcome({"p -> p"}, "p", {{"p -> p", Rule::premise}, {"p", Rule::modusPonens, {1, 0}}}),
            "line 1");
}

TEST_F(CheckerOfDerivations, DischargesOnlyTheAntecedent) {
  const auto deducing = [](const std::string& result, const std::vector<LineId>& from) {
    return outcome(
        {}, result,
        {{"p", Rule::hypothesis}, {"q", Rule::hypothesis}, {result, Rule::deduction, from}});
  };
  EXPECT_EQ(deducing("p -> p", {0, 0}), "accepted");
  EXPECT_EQ(deducing("p -> q", {0, 0}), "line 2");
  EXPECT_EQ(deducing("p -> q", {0, 1}), "the end");
  EXPECT_EQ(outcome({}, "p", {{"p", Rule::hypothesis}}), "the end");
}

TEST_F(CheckerOfDerivations, KeepsEachCaseToItsOwnHypothesis) {
  const auto citing = [](const std::vector<LineId>& from) {
    Lines lines = commuting();
    lines.back().from = from;
    return outcome({"p | q"}, "q | p", lines);
  };
  EXPECT_EQ(citing({0, 1, 2, 3, 4}), "accepted");
  EXPECT_EQ(citing({0, 1, 2, 3, 2}), "the end");
  EXPECT_EQ(citing({0, 1, 4, 3, 4}), "the end");
  EXPECT_EQ(citing({0, 1, 2, 1, 2}), "line 5");
  EXPECT_EQ(citing({0, 1, 1, 3, 4}), "line 5");
  EXPECT_EQ(citing({0, 1, 2, 3, 3}), "line 5");

  Lines assumed = commuting();
  assumed.front().rule = Rule::hypothesis;
  EXPECT_EQ(outcome({}, "q | p", assumed), "the end");
}

TEST_F(CheckerOfDerivations, AllowsNoShortCutInAPureDerivation) {
  EXPECT_EQ(outcome({"p | q"}, "q | p", commuting(), true), "line 1");
  const Lines applied{{"p & q", Rule::premise}, {"p", Rule::axiom, {0}, "Ax4"}};
  EXPECT_EQ(outcome({"p & q"}, "p", applied), "accepted");
  EXPECT_EQ(outcome({"p & q"}, "p", applied, true), "line 1");
}

TEST_F(CheckerOfDerivations, AssumesNoDeductionTheoremWithoutItsAxioms) {
  const Lines lines{{"p", Rule::hypothesis}, {"p -> p", Rule::deduction, {0, 0}}};
  EXPECT_EQ(outcome({}, "p -> p", lines, false, "LP"), "line 1");
}

}  // namespace
}  // namespace paratab::test
