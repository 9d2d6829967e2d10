#include "calculus/rules/steps/conformance.hpp"

#include "calculus/proof/tree_walks.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "calculus/syntax/proofs/rule_names.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

using FaultKind = Fault::Kind;
constexpr Value kT = 0;
constexpr Value kt = 1;
constexpr Value kF = 2;

void expectFault(const std::string& logic, const Proved& proved, FaultKind kind, LineId line,
                 std::optional<RuleSet> rules = {}) {
  Result result = proved.result;
  std::vector<Fault> faults;
  ASSERT_FALSE(certify(logicNamed(logic), std::make_shared<const Problem>(proved.problem),
                       rules.value_or(*proved.finding.rules()), result, Steps::whole, faults));
  EXPECT_EQ(nameOf(faults.at(0).kind), nameOf(kind)) << faults[0].why.key;
  EXPECT_EQ(faults[0].line, line) << faults[0].why.key;
}

/// Line 1 splits into 2 and 8; line 3 splits into 4 and 6; lines 5, 7 and 11 are closed.
Proved doubleNegation() {
  return proveText(logicNamed("C1"), "~~p -> p");
}

TEST(Conformance, RejectsAMissingBranchOrLine) {
  Proved proved = doubleNegation();
  proved.result.tableau.resize(7);
  expectFault("C1", proved, FaultKind::missingBranch, 1);

  proved = proveText(logicNamed("C1"), "(p | ~p) | q");
  std::vector<bool> keep(proved.result.tableau.size(), true);
  keep[2] = false;
  proved.result.tableau = arranged(proved.result.tableau, keep);
  expectFault("C1", proved, FaultKind::missingLine, 1);
}

TEST(Conformance, RejectsAWrongLabelOrRuleName) {
  Proved proved = doubleNegation();
  proved.result.tableau[4].claim.labels = ValueSet::of(kT);
  expectFault("C1", proved, FaultKind::wrongLine, 4);
  proved = doubleNegation();
  proved.result.tableau[4].from.rule = readRuleName(logicNamed("C1"), "F~");
  expectFault("C1", proved, FaultKind::ruleName, 4);
}

TEST(Conformance, RejectsWrongAndOffBranchCitations) {
  Proved proved = doubleNegation();
  proved.result.tableau[10].from.lines = {3};
  expectFault("C1", proved, FaultKind::citation, 10);
  proved.result.tableau[10].from.lines = {7};
  expectFault("C1", proved, FaultKind::wrongLine, 10);
  proved = doubleNegation();
  proved.result.tableau[10].closed = {RuleName{RuleKind::clash}, {2, 10}};
  expectFault("C1", proved, FaultKind::citation, 10);
}

TEST(Conformance, RejectsFalseAndMissingClosures) {
  Proved proved = doubleNegation();
  proved.result.tableau[4].closed = {RuleName{RuleKind::clash}, {3, 4}};
  expectFault("C1", proved, FaultKind::closure, 4);
  proved.result.tableau[4].closed.reset();
  expectFault("C1", proved, FaultKind::unfinished, 4);
}

TEST(Conformance, RejectsAWrongStartAndADerivedRuleUnderBasic) {
  Proved proved = doubleNegation();
  proved.problem.conclusions = {0};
  expectFault("C1", proved, FaultKind::start, 0);
  proved = proveText(logicNamed("C1"), "p^2");
  expectFault("C1", proved, FaultKind::wrongLine, 1, RuleSet::basic);
}

TEST(Conformance, RejectsAVerdictThatTheTableauDoesNotBear) {
  Proved proved = proveText(logicNamed("C1"), "p | q |- p");
  proved.result.models[0] = {kF, kt, kT, kF};
  expectFault("C1", proved, FaultKind::countermodel, proved.result.openLeaf);
  proved.result.verdict = Verdict::valid;
  proved.result.models.clear();
  expectFault("C1", proved, FaultKind::verdict, kNoLine);
}

/// Whether the rule check takes one compact step from the problem's lines to these branches.
bool compactStepHolds(const Logic& logic, const Problem& problem, const Claims& branches) {
  Tableau tableau;
  Justification from;
  for (const SignedFormula& claim : problem.signedFormulas) {
    from.lines.push_back(static_cast<LineId>(tableau.size()));
    tableau.push_back({claim, from.lines.back() - 1, 0, 0, {}, std::nullopt, false});
  }
  for (const SignedFormula& claim : branches) {
    tableau.push_back({claim, from.lines.back(), 0, 1, from, std::nullopt, false});
  }
  const std::vector<Fault> faults =
      checkRules(logic, problem, RuleSet::compact, tableau, Steps::whole);
  return std::all_of(faults.begin(), faults.end(),
                     [](const Fault& fault) { return fault.kind == FaultKind::unfinished; });
}

TEST(CompactRules, TwoSetsOnOneFormulaMustBeMetByOneValue) {
  const Logic& logic = logicNamed("C1");
  // Each set alone allows p = t, where p | q may be T or t, and neither value is on both branches.
  const Problem problem = parseProblem(logic, "t(p), D(p | q)");
  EXPECT_FALSE(compactStepHolds(logic, problem, {{ValueSet::of(kT), 2}}));
  EXPECT_TRUE(compactStepHolds(logic, problem, {{ValueSet::of(kT), 2}, {ValueSet::of(kt), 2}}));
  EXPECT_TRUE(compactStepHolds(logic, parseProblem(logic, "F(p & p)"), {{ValueSet::of(kF), 0}}));
  // This follows, but by two tables.
  EXPECT_FALSE(
      compactStepHolds(logic, parseProblem(logic, "F(p | q | r)"), {{ValueSet::of(kF), 0}}));
}

/// The values of the sample's last formula when its atom has `base`.
ValueSet valuesOfLast(const Semantics& semantics, const Sample& sample, Values values) {
  if (values.size() == sample.nodes.size()) return ValueSet::of(static_cast<Value>(values.back()));
  ValueSet all;
  const Values allowed = semantics.allowed(sample, values.size(), values);
  values.push_back(0);
  for (const std::size_t value : allowed) {
    values.back() = value;
    all |= valuesOfLast(semantics, sample, values);
  }
  return all;
}

TEST(CompactRules, PatternStepsAreExactlyThoseThatTheTablesAllow) {
  Dice dice(5);
  for (int round = 0; round < 400; ++round) {
    const std::string name = std::array{"C1", "C2", "C3", "mbCcl", "mbC"}[dice.below(5)];
    const Logic& logic = logicNamed(name);
    Sample sample;
    const std::size_t exponent = 1 + dice.below(3);
    const std::size_t power = sample.power(sample.make("p"), exponent);
    const std::size_t shape = dice.below(4);
    if (shape == 1) sample.make("~", {power});
    if (shape == 2) sample.contradiction(power);
    for (std::size_t k = 2, tower = sample.power(0, 1); shape == 3 && k <= exponent; ++k) {
      tower = sample.make("&", {tower, sample.power(0, k)});
    }
    const auto values = static_cast<std::size_t>(logic.matrix.all.size());
    const ValueSet label = ValueSet::of(static_cast<Value>(dice.below(values))) |
                           ValueSet::of(static_cast<Value>(dice.below(values)));
    ValueSet bases;
    for (std::size_t base = 0; base < values; ++base) {
      if (valuesOfLast(semanticsOf(name), sample, {base}).meets(label)) {
        bases |= ValueSet::of(static_cast<Value>(base));
      }
    }
    if (bases.empty()) continue;
    const Problem problem =
        parseProblem(logic, logic.labels.text(label) + "(" + sample.nodes.back().text + ")");
    EXPECT_TRUE(compactStepHolds(logic, problem, {{bases, 0}}));
    if (!bases.single()) {
      EXPECT_FALSE(compactStepHolds(logic, problem, {{bases - ValueSet::of(bases.first()), 0}}));
    }
  }
}

}  // namespace
}  // namespace paratab::test
