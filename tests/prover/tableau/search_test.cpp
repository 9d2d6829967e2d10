#include <cmath>

#include "calculus/findings/finding.hpp"
#include "calculus/loading/logic_file.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/query.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"
#include "support/sat_proofs.hpp"

namespace paratab::test {
namespace {

/// The first method that does not give the oracle's verdict. All of them also run the kernel.
std::string disagreement(const Logic& logic, const Semantics& semantics, const Sample& sample,
                         bool complete) {
  const SharedProblem problem = problemIn(logic, sample.text());
  const bool hasRow = !isValid(semantics, sample);
  Verdict expected = hasRow ? Verdict::invalid : Verdict::valid;
  // The oracle sees only the subformulas. Where its rows may not extend, the methods must agree
  // with each other, and test_extension.py cross-examines the outcome.
  if (hasRow && !logic.extension.isTotal) expected = decide(logic, problem, {}).verdict();
  for (const RuleSet rules : kRuleSets) {
    const Finding found =
        proveText(logic, sample.text(), {rules, false, complete, 500, {}, !logic.extension.isTotal})
            .finding;
    const Result& result = found.result();
    if (result.verdict != expected || (rules == RuleSet::compact && found.limit() != Limit::none)) {
      return std::string(nameOf(rules));
    }
    const Children children(result.tableau);
    for (LineId id = 0; complete && id < result.tableau.size(); ++id) {
      if (children[id].empty() != (result.tableau[id].open || result.tableau[id].closed)) {
        return "--complete";
      }
    }
  }
  if (decide(logic, problem, {satSolver()}).verdict() != expected) return "decide";
  const Finding checked = decide(logic, problem, {satSolver(), true});
  if (checked.verdict() != expected || checked.isCertified() == (expected == Verdict::unknown)) {
    return "--certify";
  }
  if (provedBySat(logic, problem) == hasRow) return "CaDiCaL";
  // The kernel's own table values no further formulas.
  if (hasRow && expected == Verdict::valid) expected = Verdict::unknown;
  const Checked<TruthTable> table = truthTable(logic, problem, 500);
  const bool agrees =
      table->limit != Limit::none ||
      (table->verdict == expected && table->rows.size() == countValuations(semantics, sample));
  return agrees ? "" : "table";
}

void expectAgreement(const Logic& logic, const Semantics& semantics, const Sample& sample,
                     bool complete) {
  ASSERT_TRUE(holdsOn(sample, [&](const Sample& tried) {
    return disagreement(logic, semantics, tried, complete);
  })) << logic.name;
}

TEST(Shrinking, LeavesOnlyWhatTheFailureNeeds) {
  Dice dice(21);
  int failures = 0;
  const auto hasDisjunction = [](const Sample& sample) {
    return sample.text().find(" | ") != std::string::npos;
  };
  for (int round = 0; round < 50; ++round) {
    const Sample sample = randomSample(dice, "C1", 14);
    if (!hasDisjunction(sample)) continue;
    ++failures;
    const Sample small = shrunk(sample, hasDisjunction);
    EXPECT_TRUE(hasDisjunction(small));
    EXPECT_LE(small.nodes.size(), 4) << small.text();
  }
  EXPECT_GT(failures, 10);
}

class EveryLogic : public ::testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(BuiltIn, EveryLogic,
                         ::testing::Values("C1", "C2", "C3", "C4", "Cila", "mbCcl", "mbCci", "mbC",
                                           "CPL", "LP", "LFI1", "mbCciw", "bC", "Ci", "Cil", "Cia",
                                           "P1", "Ciore", "FDE", "K3", "L3", "RM3", "K3W", "PWK"));

TEST_P(EveryLogic, TableauSatAndTruthTableAgreeWithTheOracle) {
  Dice dice(6);
  const std::size_t size = GetParam() == "C3" || GetParam() == "C4" ? 11 : 14;
  for (int round = 0; round < 400 && !HasFatalFailure(); ++round) {
    const Sample sample = randomSample(dice, GetParam(), size);
    expectAgreement(logicNamed(GetParam()), semanticsOf(GetParam()),
                    round % 3 == 0 ? withConstantsAndConclusions(dice, sample) : sample,
                    round % 8 == 0);
  }
}

TEST(UsersLogics, RandomMatricesAgreeWithBruteForce) {
  Dice dice(7);
  for (std::size_t round = 0; round < 300 && !HasFatalFailure(); ++round) {
    const RandomLogic random = randomLogic(dice, round == 0 ? 16 : 2 + dice.below(3), round % 2);
    SCOPED_TRACE(round);
    const Logic logic = loadLogic(random.file);
    EXPECT_TRUE(logic.extension.isTotal || !logic.restrictions.empty());
    for (int i = 0; i < 5; ++i) {
      expectAgreement(logic, random.semantics, randomSampleForMatrix(dice, round == 0 ? 4 : 7),
                      i == 0);
    }
  }
}

class RestrictedLogics : public ::testing::TestWithParam<unsigned> {};
INSTANTIATE_TEST_SUITE_P(FiveHundredEach, RestrictedLogics, ::testing::Range(0U, 4U));

TEST_P(RestrictedLogics, AgreeWithBruteForceEvenWhereTheyLeaveNoValuation) {
  Dice dice(100 + GetParam());
  int empty = 0;
  for (int round = 0; round < 500 && !HasFatalFailure(); ++round) {
    const std::size_t values = 2 + dice.below(2);
    const RandomLogic random = randomLogic(dice, values, 2);
    SCOPED_TRACE(random.file);
    const Logic logic = loadLogic(random.file);
    const Sample sample = randomSampleForMatrix(dice, 9);
    expectAgreement(logic, random.semantics, sample, round % 8 == 0);
    expectAgreement(logic, random.semantics,
                    withRandomSigns(dice, randomSampleForMatrix(dice, 9), values), false);
    empty += countValuations(random.semantics, sample) == 0 ? 1 : 0;
  }
  EXPECT_GT(empty, 10);
}

TEST(Verdicts, StrongNegationIsClassicalAndTheBulletIsInconsistency) {
  for (const std::string name : {"C1", "C3", "Cila", "mbC", "mbCciw", "mbCci", "mbCcl", "bC", "Ci",
                                 "Cil", "Cia", "P1", "Ciore", "LFI1", "CPL"}) {
    for (const std::string law :
         {"p | \\sim p", "p, \\sim p |- q", "p, ~p |- •p", "@p, p, ~p |- $false"}) {
      EXPECT_EQ(proveText(logicNamed(name), law, RuleSet::compact).result.verdict, Verdict::valid)
          << name << ": " << law;
    }
  }
}

TEST(Verdicts, AgreeWithTheTable) {
  auto cases = casesIn("verdicts.tsv");
  for (const auto& row : casesIn("axiom_verdicts.tsv")) cases.push_back(row);
  ASSERT_EQ(cases.size(), 836);
  for (const auto& row : cases) {
    SCOPED_TRACE(row[0] + ": " + row[1]);
    const Logic& logic = logicNamed(row[0]);
    for (const RuleSet rules : kRuleSets) {
      const Proved proved = proveText(logic, row[1], {rules, false, false, 200, {}});
      ASSERT_EQ(verdictName(proved.problem, proved.result.verdict), row[2]);
      if (rules == RuleSet::compact) ASSERT_FALSE(proved.result.tableau.empty());
    }
    const Problem problem = parseProblem(logic, row[1]);
    ASSERT_EQ(
        verdictName(problem, decide(logic, problemIn(logic, row[1]), {satSolver()}).verdict()),
        row[2]);
    ASSERT_EQ(solveBySat(satSolver(), logic, problem.formulas, problem.demands(logic)).has_value(),
              row[2] == "invalid");
  }
}

TEST(Shortest, HasExactlyTheKnownSizesAndTheDefaultIsNear) {
  double logRatios = 0;
  int count = 0;
  for (const auto& row : casesIn("smallest.tsv")) {
    for (const RuleSet rules : {RuleSet::basic, RuleSet::derived}) {
      const std::string& known = row[rules == RuleSet::basic ? 2 : 3];
      if (known.empty()) continue;
      const Finding shortest =
          proveText(logicNamed(row[0]), row[1], {rules, true, false, kDefaultMaxLines, {}}).finding;
      EXPECT_EQ(shortest.result().tableau.size(), std::stoul(known)) << row[1];
      EXPECT_EQ(shortest.minimality(), Minimality::proved);
      const double ratio =
          static_cast<double>(proveText(logicNamed(row[0]), row[1], rules).result.tableau.size()) /
          std::stod(known);
      EXPECT_LE(ratio, 2) << row[1];
      logRatios += std::log(ratio);
      ++count;
    }
  }
  EXPECT_GT(count, 180);
  EXPECT_LE(std::exp(logRatios / count), 1.15);
}

TEST(Shortest, TheDefaultUsesAnIdlePremiseWhereThatSavesLines) {
  const std::string problem =
      "((p | p) & q)^2, (q | (p & q))^2, ~(r | p) -> (q | r) & (q & q) |- ((r & p) | (q | q)) | "
      "(p^(2) | (q | p))";
  EXPECT_LE(proveText(logicNamed("C2"), problem, RuleSet::basic).result.tableau.size(), 2 * 1156);
}

TEST(Compact, ProofsDoNotGrowWithN) {
  for (const std::string name : {"C1", "C7", "C1000"}) {
    const Logic& logic = logicNamed(name);
    EXPECT_EQ(proveText(logic, "p -> q, q -> r |- p -> r", RuleSet::compact).result.tableau.size(),
              7);
    EXPECT_EQ(
        proveText(logic, "p^(n) & q^(n) |- (p | q)^(n)", RuleSet::compact).result.tableau.size(),
        8);
    EXPECT_EQ(proveText(logic, "p^{(n-1)} | p, p, ~p |- q", RuleSet::compact).result.verdict,
              Verdict::invalid);
  }
}

TEST(Compact, HardProblemsNeedCutsAndStillCheck) {
  Dice dice(8);
  int valid = 0;
  for (int round = 0; round < 30; ++round) {
    std::string text;
    for (int atom = 0; atom < 30; ++atom) text += "@x" + std::to_string(atom) + ", ";
    for (int literal = 0; literal < 3 * 135; ++literal) {
      text += (dice.oneIn(2) ? "~x" : "x") + std::to_string(dice.below(30)) +
              (literal % 3 == 2 ? ", " : " | ");
    }
    const Proved proved = proveText(logicNamed("C2"), text + "y |- z", RuleSet::compact);
    ASSERT_FALSE(proved.result.tableau.empty());
    ASSERT_EQ(solveBySat(satSolver(), logicNamed("C2"), proved.problem.formulas,
                         proved.problem.demands(logicNamed("C2")))
                  .has_value(),
              proved.result.verdict == Verdict::invalid);
    valid += proved.result.verdict == Verdict::valid ? 1 : 0;
  }
  EXPECT_GT(valid, 5);
  EXPECT_LT(valid, 25);
}

TEST(Limits, LeaveTheVerdictAndNoTableau) {
  const Finding valid = proveText(logicNamed("C1000"), "p & q & r |- p").finding;
  EXPECT_EQ(valid.limit(), Limit::lines);
  EXPECT_EQ(valid.verdict(), Verdict::valid);
  const Finding invalid = proveText(logicNamed("C1000"), "p & q |- r").finding;
  EXPECT_EQ(invalid.limit(), Limit::lines);
  EXPECT_EQ(invalid.result().models.size(), 1);
  EXPECT_EQ(proveText(logicNamed("C1"), "~~p -> p", {RuleSet::derived, false, false, 11, {}})
                .finding.limit(),
            Limit::none);
  EXPECT_TRUE(proveText(logicNamed("C1"), "~~p -> p", {RuleSet::derived, false, false, 10, {}})
                  .result.tableau.empty());
}

}  // namespace
}  // namespace paratab::test
