#include "calculus/loading/logic_file.hpp"

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/rules/books/rule_book.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

std::string builtInText(const std::string& name) {
  return projectFile("calculus/logics/" + name + ".logic");
}

TEST(LogicFile, EveryBuiltInRuleIsSoundAndComplete) {
  for (int n = 1; n <= 6; ++n) {
    EXPECT_EQ(loadLogic(builtInText("Cn"), {n}).name, "C" + std::to_string(n));
  }
  for (const EmbeddedLogic& file : embeddedLogics()) {
    const Logic logic = loadLogic(file.text);
    EXPECT_EQ(logic.rules.empty(), !logic.needs.empty()) << file.name;
  }
}

TEST(LogicFile, NamesIgnoreCaseAndUnderscores) {
  EXPECT_EQ(logicNamed("c_2").name, "C2");
  EXPECT_EQ(logicNamed("MBCCL").name, "mbCcl");
  EXPECT_EQ(logicNamed("C1000").labels.values.size(), 1002);
  EXPECT_EQ(logicNamed("Classical").name, "CPL");
  EXPECT_EQ(logicNamed("Ł₃").name, "L3");
  EXPECT_FALSE(builtInLogic("Cn"));
  EXPECT_TRUE(mentions(complaintOf([] { builtInLogic("C1001"); }), "from 1 to 1000"));
  EXPECT_TRUE(mentions(complaintOf([] { builtInLogic("C0"); }), "from 1 to 1000"));
}

TEST(LogicFile, FaultsGiveTheLineAndTheMend) {
  // Cila in one file.
  const std::string rules = builtInText("Cila");
  const std::string cila =
      "logic Cila\nvalues T t F\ndesignated T t\nset D = T t\n"
      "abbreviation A <-> B = (A -> B) & (B -> A)\ntable ~A\n  T | F\n  t | D\n  F | T\n"
      "table @A\n  {T, F} | T\n  t | F\n" +
      builtInText("Cia").substr(builtInText("Cia").find("table")) +
      rules.substr(rules.find("restrictions"));
  const std::vector<std::array<std::string, 4>> cases{
      // From, to, what the message says, and text on the line that it names.
      {"=>  t(A)  |  t(B)\n  F(A | B)", "=>  t(A)\n  F(A | B)",
       "unsound: the valuation A = T, B = t, A | B = t", "t(A | B)"},
      {"F(A^1 & B^1)  =>  t(A)  |  t(B)", "F(A^1 & B^1)  =>  t(A)  |  t(A)", "unsound",
       "F(A^1 & B^1)"},
      {"F(A | B)   =>  F(A), F(B)", "F(A | B)   =>  F(A)",
       "says too little: the valuation A = F, B = T", "F(A | B)"},
      {"closure\n  t(A & ~A)", "closure\n  t(~A & A)", "closes a branch that the valuation",
       "t(~A & A)"},
      {"F(~A)      =>  T(A)", "F(~A)      =>  T(B)", "gets no value", "F(~A)"},
      {"  t | D\n", "", "no entry for ~(t): add", "table ~A"},
      {"  t | D\n", "  t | {}\n", "has only the compact rules", "rules"},
      {"  t | D\n", "  t | D\n  D | T\n", "given twice", "D | T"},
      {"  t | D\n", "  t | N\n", "unknown value N: use one of T t F", "t | N"},
      {"  t | D  D  D\n", "  t | D  D\n", "this row has 2 entries: write 3", "t | D  D"},
      {"(A -> B) & (B -> A)", "B <-> A", "circular", "abbreviation"},
      {"set D", "connective wedge infix left 40\n  ascii &\nset D", "already spells 'and'",
       "ascii &"},
      {"set D", "connective box prefix\n  latex \\input{x}\nset D", "one symbol of LaTeX", "latex"},
      {"set D", "connective box prefix\nset D", "box has no meaning", "connective box"},
      {"designated T t", "designated T t F", "leave at least one out", "designated"},
      {"values T t F", "value T t F", "expected one of", "value T"},
  };
  for (const auto& [from, to, cause, line] : cases) {
    const std::string text = replaced(cila, from, to);
    const InputError error = errorOf([&] { loadLogic(text); });
    EXPECT_TRUE(mentions(wordsOf(error), cause));
    EXPECT_TRUE(mentions(error.place.excerpt, line));
  }
}

TEST(LogicFile, TooFewClosureConditionsAreAnErrorAndNoVerdict) {
  const Logic logic =
      loadLogic(replaced(builtInText("mbCcl"), "closure\n  t(A & ~A)", "closure\n  t(A), F(~A)"));
  EXPECT_TRUE(mentions(complaintOf([&] { proveText(logic, "t(p & ~p)"); }), "closure conditions"));
}

/// The basic rule's branches for each value and connective.
std::vector<std::uint64_t> branchCounts(const Logic& logic) {
  const Problem problem = parseProblem(logic, "~p, p & q, p | q |- p -> q");
  const RuleBook book(logic, problem.formulas, RuleSet::basic);
  std::vector<std::uint64_t> counts;
  for (const SignedFormula& demand : problem.demands(logic)) {
    for (const Value value : logic.matrix.all.members()) {
      counts.push_back(book.rulesFor({ValueSet::of(value), demand.formula}).at(0).branchCount());
    }
  }
  return counts;
}

TEST(GeneratedRules, MatchThePapersInBranchesAndVerdicts) {
  Dice dice(4);
  for (const std::string name : {"C1", "C2", "mbCcl"}) {
    const std::string text = builtInText(name[0] == 'C' ? "Cn" : name);
    const Logic bare =
        loadLogic(text.substr(0, text.find("\nrules")), {logicNamed(name).parameter});
    EXPECT_EQ(branchCounts(bare), branchCounts(logicNamed(name)));
    for (int round = 0; round < 100; ++round) {
      const std::string problem = randomSample(dice, name, 7).text();
      const Result result = proveText(bare, problem, RuleSet::basic).result;
      ASSERT_FALSE(result.tableau.empty()) << problem;
      ASSERT_EQ(result.verdict, proveText(logicNamed(name), problem, RuleSet::basic).result.verdict)
          << problem;
    }
  }
}

TEST(LogicFile, OwnConnectivesHaveTheirPrecedence) {
  const std::string classical = builtInText("CPL");
  const Logic logic =
      loadLogic(R"(logic Own
values T F
designated T
abbreviation A <-> B = (A -> B) & (B -> A)
)" +
                classical.substr(classical.find("table"),
                                 classical.find("table $") - classical.find("table")) +
                R"(
connective xor infix left 35
  ascii +
  unicode ⊕
  latex \oplus
abbreviation A + B = ~(A <-> B)
connective bot constant
  also ⊥
table bot
  F
)");
  EXPECT_EQ(proveText(logic, "(p | q ⊕ r & s) <-> (p | (q \\oplus (r & s)))").result.verdict,
            Verdict::valid);
  EXPECT_EQ(proveText(logic, "(p | q + r) <-> ((p | q) + r)").result.verdict, Verdict::invalid);
  EXPECT_EQ(proveText(logic, "p + p -> bot & ⊥").result.verdict, Verdict::valid);
}

TEST(LogicFile, RulesAreVerifiedPastTheirOwnNumbers) {
  const std::string classical = projectFile("calculus/logics/CPL.logic");
  for (const auto& [more, cause] : std::vector<std::pair<std::string, std::string>>{
           {"closure\nT(A^k) where k >= 9", "closes a branch that the valuation"},
           {"closure\nT(A^{k-9})", "closes a branch that the valuation"},
           {"closure\nT(A^j | B^k) where j >= k+k+k+k, k >= 4", "each once"},
           {"closure\nT(A^k) where k >= 900", "past 120"}}) {
    EXPECT_TRUE(
        mentions(complaintOf([&, text = more] { loadLogic(classical + "\n" + text); }), cause));
  }
  const std::string hierarchy =
      projectFile("calculus/logics/Cn.logic") + "\nderived rules\nt[k](~A) => I(A^k)";
  EXPECT_TRUE(
      mentions(complaintOf([&] { loadLogic(hierarchy, {2}); }), "must be in one of the premise"));
}

TEST(LogicFile, IsReadAsNewcomersWriteIt) {
  const std::string file =
      "logic: L\nvalues: {1, 0}\ndesignated: 1\ntable A & B\n| 1 0\n1 | 1 0\n0 | 0 0";
  EXPECT_EQ(proveText(loadLogic(file), "p & q |- q").result.verdict, Verdict::valid);
  for (const std::string value : {"1*", "0.5", "½"}) {
    EXPECT_TRUE(mentions(complaintOf([&] { loadLogic(replaced(file, "1, 0", "1, 0, " + value)); }),
                         "such as 1/2"));
  }
}

TEST(LogicFile, ValuesMayEndInSignsAndConnectivesBeLettersOrBoxes) {
  const Logic logic = loadLogic(R"(logic Modal
values T+ C+ C- F- C
designated T+ C+
connective box prefix
  ascii []
connective possibly prefix
  ascii M
table []A
  T+ | T+
  {C+, C-, F-, C} | F-
table MA
  {T+, C+, C-, C} | T+
  F- | F-
table A -> B
  {T+, C+} {C-, F-, C} | {C-, C}
  {T+, C+} {T+, C+} | C+
  {C-, F-, C} {T+, C+, C-, F-, C} | C+
)");
  EXPECT_TRUE(readAlike(logic, "[]Mp -> MMq1 -> Mary", "([](M p)) -> ((M (M q1)) -> Mary)"));
  EXPECT_EQ(proveText(logic, "C-(p), C(p)").result.verdict, Verdict::valid);
  for (const RuleSet rules : kRuleSets) {
    const Proved proved = proveText(logic, "[]p, p -> q |- Mq", rules);
    EXPECT_EQ(proved.result.verdict, Verdict::valid);
    for (const std::string& text : readableForms(proved.finding)) {
      EXPECT_TRUE(reviewOfProof(logic, rules, proved.problem, text).accepted()) << text;
    }
  }
}

}  // namespace
}  // namespace paratab::test
