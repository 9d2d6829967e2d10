#include "prover/answers/review.hpp"

#include "calculus/loading/logic_file.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/json/json.hpp"
#include "output/text/text.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

Review reviewOf(const std::string& text, const Logic& logic = logicNamed("C1"),
                RuleSet rules = RuleSet::derived, const std::string& problem = "") {
  const Problem asked = problem.empty() ? Problem{} : parseProblem(logic, problem);
  return reviewText(logic, rules, problem.empty() ? nullptr : &asked,
                    splitRecords(rowsOf(text))[0]);
}

std::string mistakesIn(const Review& review) {
  std::string text;
  for (const Mistake& mistake : review.mistakes) {
    text += std::string(nameOf(mistake.kind)) + " @ " + mistake.text() + "\n";
  }
  return text;
}

TEST(Review, AnUnfinishedForkIsNotReadAsOneBranch) {
  for (const char* name : {"mbC", "LP"}) {
    const Review review = reviewOf(
        "1. T(p & q)\n- 2. T(p) [1]\n  3. T(q) [1]\n- 4. T(p) [1]\n  5. t(q) [1]\n"
        "- 6. t(p) [1]\n  7. T(q) [1]\n- 8. t(p) [1]\n  9. t(q) [1]\n",
        logicNamed(name), RuleSet::derived, "T(p & q)");
    ASSERT_EQ(review.mistakes.size(), 4) << mistakesIn(review);
    for (const Mistake& mistake : review.mistakes) {
      EXPECT_EQ(mistake.kind, Mistake::Kind::unfinished);
    }
  }
}

constexpr const char* kTyped = R"(1. F(~~p -> p)
- 2. T(~~p)      [F-> 1]
  3. F(p)        [F-> 1]
  - 4. F(~p)     [T~ 2]
    5. T(p)      [F~ 4]
    x [3, 5]
  - t(~p)
    t(p)
    x
- t(~~p)
  F(p)
  t(~p)
  t(p)
  x
)";

TEST(TypedTableau, IsReadAsPeopleTypeIt) {
  EXPECT_EQ(mistakesIn(reviewOf(kTyped)), "");
  for (const auto& [from, to] :
       std::vector<std::pair<std::string, std::string>>{{"1. F(~~p -> p)", " 1) F（¬¬p –> p）"},
                                                        {"- t(~~p)", " – t\u200B(not not p)"},
                                                        {"- t(~~p)", "—t: ~~p"},
                                                        {"- t(~~p)\n  F(p)", "- t(~~p), F(p)"},
                                                        {"[F~ 4]", "(4, F¬)"},
                                                        {"[F~ 4]", "[from line 4]"},
                                                        {"[F~ 4]", "[F~]"},
                                                        {"[F~ 4]", "✓ [by rule F~, line 4]"},
                                                        {"x [3, 5]", "x [3 and 5]"},
                                                        {"x [3, 5]", "x (contradiction 3-5)"},
                                                        {"x [3, 5]", "× 5,3"},
                                                        {"t(p)\n    x", "t(p) X  # done\n"}}) {
    EXPECT_EQ(mistakesIn(reviewOf(replaced(kTyped, from, to))), "") << to;
  }
}

TEST(TypedTableau, MistakesAreNamedInAStudentsWords) {
  const std::vector<std::array<std::string, 3>> cases{
      {"  - t(~p)\n    t(p)\n    x\n", "",
       "classical-rule @ line 4: T(~~p) splits into t(~p) and F(~p); the branch t(~p) is missing"},
      {"  - 4. F(~p)     [T~ 2]\n    5. T(p)      [F~ 4]\n    x [3, 5]\n", "",
       "missing-branch @ line 4"},
      {"x [3, 5]", "x [2, 5]",
       "closure @ line 5: the branch does not close on T(~~p) (line 2) and T(p) (line 5); cite "
       "F(p)"},
      {"[F~ 4]", "[F~ 6]", "citation @ line 5: line 6 is cited, but is not above"},
      {"[F~ 4]", "[F~ 60]", "citation @ line 5: it cites a line that does not exist"},
      {"1. F(~~p -> p)", "1. F(~~p -> p) [T& 7]",
       "citation @ line 1: a starting line follows from no"},
      {"[F~ 4]", "[T~ 4]", "rule-name @ line 5: this step is the rule F~, not T~"},
      {"  t(p)\n  x\n", "", "unfinished @ line 10"},
      {"  t(p)\n  x\n", "  open\n",
       "incomplete @ line 10: the branch is marked open too early: t(~p) (line 10)"},
      {"  t(p)\n  x\n", "  t(p)\n  open\n", "marked open, but closes on F(p) (line 9)"},
      {"5. T(p)", "5. T(p &)", "unreadable @ line 5 of the file: at column 13, expected a formula"},
  };
  for (const auto& [from, to, mistake] : cases) {
    EXPECT_TRUE(mentions(mistakesIn(reviewOf(replaced(kTyped, from, to))), mistake));
  }
  EXPECT_TRUE(
      mentions(mistakesIn(reviewOf("D(p)\nD(~p)\nF(q)\nx", logicNamed("C1"), RuleSet::compact)),
               "classical-closure @ line 3"));
  EXPECT_TRUE(mentions(
      mistakesIn(reviewOf("T(p)\nT(~p)\nx", logicNamed("C1"), RuleSet::basic, "T(p), T(~p)")),
      "classical-closure"));
  EXPECT_TRUE(mentions(mistakesIn(reviewOf(kTyped, logicNamed("C1"), RuleSet::derived, "p -> ~~p")),
                       "start @ line 1"));
}

TEST(TypedTableau, EveryIndependentMistakeIsReported) {
  const Review review =
      reviewOf(replaced(replaced(kTyped, "x [3, 5]", "x [2, 5]"), "  t(p)\n  x\n", ""));
  EXPECT_EQ(review.mistakes.size(), 2) << mistakesIn(review);
}

TEST(TypedTableau, OneSlipIsOneMistakeOnItsOwnLine) {
  EXPECT_EQ(mistakesIn(reviewOf("F(p | ~p)\nF(p) [F| 1]\nF(~p) [F| 2]\nT(p)\nx")),
            "wrong-line @ line 3: no rule applies to F(p) (line 2)\n");
  EXPECT_EQ(mistakesIn(reviewOf("F(p | ~p)\nF(~p)\nT(p)\nF(p)\nx")), "");
}

TEST(TypedTableau, ACompactBranchClosesOnOneFormula) {
  for (const std::string mark : {"x", "x [1, 2, 3]"}) {
    EXPECT_TRUE(mentions(
        mistakesIn(reviewOf("D(p)\nD(p -> q)\nF(q)\n" + mark, logicNamed("C1"), RuleSet::compact)),
        "closure @ line 3"));
  }
}

TEST(TypedTableau, TheLabelInACompactRulesNameIsChecked) {
  const auto mistakesWith = [](const std::string& rule) {
    return mistakesIn(reviewOf("D(p)\nD(p -> q)\nF(q)\nD(q) [" + rule + " 1, 2]\nx",
                               logicNamed("C1"), RuleSet::compact));
  };
  for (const std::string rule : {"", "->", "D->", "{T,t}→"}) {
    EXPECT_EQ(mistakesWith(rule), "") << rule;
  }
  for (const std::string rule : {"F->", "T->", "D&"}) {
    EXPECT_TRUE(mentions(mistakesWith(rule), "rule-name @ line 4: this step is the rule D->, not"));
  }
}

TEST(TypedTableau, AWrongLineIsNeverTakenForAnAssumption) {
  for (const RuleSet rules : kRuleSets) {
    EXPECT_FALSE(reviewOf("F(p)\nT(p)\nx", logicNamed("C1"), rules).accepted());
  }
}

TEST(TypedTableau, AMixOfRulesCannotHideAClosure) {
  // Each line has had one of its rules, yet t3(p) makes p^2 t1.
  const std::string text =
      "t0(p^2)\n- t0(p^1 & ~p^1)\n  - t2(p)\n  - t3(p)\n    open\n- t1(p^1 & ~p^1)\n- t2(p^1 & "
      "~p^1)\n- t3(p^1 & ~p^1)";
  EXPECT_TRUE(mentions(mistakesIn(reviewOf(text, logicNamed("C4"))), "no valuation satisfies it"));
  EXPECT_EQ(mistakesIn(
                reviewOf(replaced(text, "t2(p)\n  - t3(p)", "t3(p)\n  - t2(p)"), logicNamed("C4"))),
            "");
}

TEST(Check, AnExponentsLetterIsNeverNegative) {
  const Logic logic = loadLogic(projectFile("calculus/logics/Cila.logic") +
                                "\nderived rules\nt(A^{k+1}) => close\n");
  EXPECT_TRUE(reviewOf("t(p^1)\nx", logic).accepted());
  EXPECT_TRUE(mentions(mistakesIn(reviewOf("t(~p)\nx", logic)), "closure @ line 1"));
}

TEST(Check, AStoredAtomIsAName) {
  const std::string json = R"({"format":1,"logic":"C1","formulas":[{"op":"atom","name":"p | ~p"}],)"
                           R"("conclusion":0,"verdict":"invalid","countermodel":{"values":["F"]}})";
  const auto lookup = [](const std::string& name, bool) -> const Logic& {
    return logicNamed(name);
  };
  EXPECT_TRUE(
      mentions(complaintOf([&] { readJsonResult({json, 1}, lookup); }), "the name of an atom"));
}

TEST(Hints, PointToALineWithoutWritingTheStep) {
  EXPECT_TRUE(mentions(hintFor(reviewOf(replaced(kTyped, "  t(p)\n  x\n", ""))),
                       "use line 10, t(~p), next"));
  EXPECT_TRUE(mentions(hintFor(reviewOf(replaced(kTyped, "  t(p)\n  x\n", "  t(p)\n"))),
                       "no more rules are needed"));
  EXPECT_TRUE(mentions(hintFor(reviewOf("F(p | q)\nF(p)\nF(q)")), "every line has been used"));
  EXPECT_EQ(hintFor(reviewOf(replaced(kTyped, "[F~ 4]", "[F~ 6]"))), "Mend line 5 first.");
}

void expectAcceptedAsPrinted(Dice& dice, const Logic& logic, const std::string& problem) {
  const RuleSet rules = kRuleSets[dice.below(3)];
  const Proved proved = proveText(logic, problem, {rules, false, dice.oneIn(4), 600, {}});
  if (proved.result.tableau.empty()) return;
  TextOptions options{dice.oneIn(2) ? 48U : 100'000U, dice.oneIn(2)};
  options.numbers = dice.oneIn(2);
  options.justifications = dice.oneIn(2);
  const std::string text = resultAsText(proved.finding, options);
  const Review review = reviewOf(text, logic, rules);
  ASSERT_EQ(mistakesIn(review), "") << text;
  ASSERT_EQ(review.verdict, proved.result.verdict);
  const std::string json = resultAsJson(proved.finding);
  StoredResult stored =
      readJsonResult(splitJsonRecords(json).at(0),
                     [own = &logic](const std::string&, bool) -> const Logic& { return *own; });
  ASSERT_TRUE(reviewJson(std::move(stored), &proved.problem).accepted()) << text;
}

TEST(Check, AWordOfTheTypedFormMayNameAnAtom) {
  Dice dice(17);
  for (const std::string word : {"let", "Let", "take", "open", "x", "premise", "given", "closed",
                                 "Part", "see", "model", "v"}) {
    for (int round = 0; round < 6; ++round) {
      expectAcceptedAsPrinted(dice, logicNamed("C1"), word + " & q, " + word + "^1 |- ~" + word);
    }
  }
}

TEST(Check, AcceptsAllThatProvePrints) {
  Dice dice(11);
  for (int round = 0; round < 1500 && !HasFatalFailure(); ++round) {
    const std::string name =
        std::array{"C1", "C2", "C3", "Cila", "mbCcl", "mbC", "LP"}[dice.below(7)];
    expectAcceptedAsPrinted(dice, logicNamed(name), randomSample(dice, name, 16).text());
  }
  for (int round = 0; round < 100 && !HasFatalFailure(); ++round) {
    const Logic logic = loadLogic(randomLogic(dice, 3, round % 2 == 0 ? 2 : 0).file);
    for (int i = 0; i < 4; ++i) {
      expectAcceptedAsPrinted(dice, logic, randomSampleForMatrix(dice, 7).text());
    }
  }
}

}  // namespace
}  // namespace paratab::test
