#include "support/marks.hpp"
#include "support/student.hpp"

namespace paratab::test {
namespace {

void forRandomAnswers(const std::vector<Flaw>& flaws,
                      const std::function<void(const TypedAnswer&, const Mark&)>& expect) {
  Dice dice(12 + static_cast<unsigned>(flaws.at(0)));
  for (int count = 0; count < 1000 && !::testing::Test::HasFatalFailure();) {
    const std::string logic = std::array{"C1", "C1", "C2", "Cila", "mbCcl"}[dice.below(5)];
    const RuleSet rules = kRuleSets[dice.below(2)];
    const std::string problem = randomSample(dice, logic, 8).text();
    const std::optional<TypedAnswer> answer =
        randomAnswer(dice, logicNamed(logic), problem, rules, flaws[dice.below(flaws.size())]);
    if (!answer) continue;
    ++count;
    SCOPED_TRACE(logic + "\n" + answer->text);
    expect(*answer, markOf(exerciseOf(ExerciseKind::tableau, problem, logic, rules), answer->text));
  }
}

bool namesCulprit(const TypedAnswer& answer, const Mark& mark) {
  return std::any_of(mark.mistakes.begin(), mark.mistakes.end(), [&](const Mistake& mistake) {
    return std::count(answer.culprits.begin(), answer.culprits.end(), mistake.line) > 0;
  });
}

TEST(TableauMarks, AThousandCorrectTableauxGetFullMarks) {
  forRandomAnswers({Flaw::none}, [](const TypedAnswer&, const Mark& mark) {
    ASSERT_EQ(mark.score, 4) << feedbackOf(mark);
  });
}

TEST(TableauMarks, AThousandWithOneMistypedAtomKeepFourFifths) {
  forRandomAnswers({Flaw::mistypedAtom}, [](const TypedAnswer&, const Mark& mark) {
    EXPECT_GE(mark.score, 0.8 * 4) << feedbackOf(mark);
  });
}

TEST(TableauMarks, AThousandWithAWrongCitationLoseOneSlipAndTheLineIsNamed) {
  forRandomAnswers({Flaw::wrongCitation}, [](const TypedAnswer& answer, const Mark& mark) {
    EXPECT_DOUBLE_EQ(mark.score, 0.9 * 4) << feedbackOf(mark);
    EXPECT_TRUE(namesCulprit(answer, mark)) << feedbackOf(mark);
  });
}

TEST(TableauMarks, AThousandWithOneMistakeLoseMarksAndTheLineIsNamed) {
  forRandomAnswers({Flaw::wrongLabel, Flaw::missingBranch, Flaw::earlyClosure},
                   [](const TypedAnswer& answer, const Mark& mark) {
                     EXPECT_LT(mark.score, 4);
                     // A closure that comes one line too soon is a slip.
                     const bool isSlip = std::all_of(mark.mistakes.begin(), mark.mistakes.end(),
                                                     std::mem_fn(&Mistake::isSlip));
                     EXPECT_TRUE(isSlip || (mark.score <= 2 &&
                                            (namesCulprit(answer, mark) || mark.isUnderReview())))
                         << feedbackOf(mark);
                   });
}

TEST(TableauMarks, NoneOfAThousandBluffsPassesAFifth) {
  forRandomAnswers({Flaw::bluff}, [](const TypedAnswer&, const Mark& mark) {
    EXPECT_LE(mark.score, 0.2 * 4) << feedbackOf(mark);
  });
}

TEST(TableauMarks, PartialCreditFollowsTheWorkSavedAndPaddingEarnsNothing) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "(p | ~p) | (q | r)");
  const std::string start = "F((p | ~p) | (q | r))\n";
  const std::string useful = start + "F(p | ~p)\nF(q | r)\n";
  EXPECT_EQ(markOf(exercise, start).score, 0);
  // Two of the five lines that were needed, at half credit, of four points.
  EXPECT_DOUBLE_EQ(markOf(exercise, useful).score, 0.8);
  EXPECT_DOUBLE_EQ(markOf(exercise, useful + "F(q)\nF(r)\nF(q)\nF(r)\n").score, 0.8);
  // Only the x is missing, which is a slip.
  EXPECT_DOUBLE_EQ(markOf(exercise, useful + "F(p)\nF(~p)\nT(p)\n").score, 3.6);
  EXPECT_DOUBLE_EQ(markOf(exercise, useful + "F(p)\nF(~p)\nT(p)\n", 0).score, 0);
  EXPECT_DOUBLE_EQ(markOf(exercise, useful + "F(q)\nF(r)\nF(p)\nF(~p)\nT(p)\nx\nvalid").score, 4);
  EXPECT_EQ(markOf(exercise, "T((p | ~p) | (q | r))\nT(p | ~p)\nT(p)\nopen").score, 0);
  EXPECT_EQ(markOf(exercise, "valid").score, 0);
}

TEST(TableauMarks, TheBranchesThatAreThereCountWhenOneIsMissing) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "~~p -> p");
  // Ten lines are needed at first. The classical rules leave out t(~~p) and t(~p), with four lines
  // and two.
  const std::string classical = "F(~~p -> p)\nT(~~p)\nF(p)\nF(~p)\nT(p)\nx\n";
  EXPECT_DOUBLE_EQ(markOf(exercise, classical).score, 4 * 0.5 * (10 - 4 - 2) / 10);
  EXPECT_LE(markOf(exercise, "F(~~p -> p)\nT(p)\nF(p)\nx").score, 0.2);
}

TEST(TableauMarks, ARightOpenBranchIsFullProgress) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p -> q, q |- p", "CPL");
  EXPECT_EQ(markOf(exercise, "T p->q\nT q\nF p\n- F p\n  open\n- T q\n  x").score, 2);
}

TEST(TableauMarks, TreesAreReadInEveryLayout) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p | q |- q | p", "FDE");
  const std::string start = "p v q, +\nq v p, -\nq, -\np, -\n";
  for (const std::string branches :
       {"  /    \\\np, +    q, +\n x       x", "Left:\np, +\ncloses\nRight:\nq, +\ncloses",
        "  o (5) p, + x\n  o (6) q, + x", "a) p, + cerrada\nb) q, + cerrada",
        "\\begin{itemize}\n\\item $p, +$ $\\times$\n\\item $q, +$ $\\times$\n\\end{itemize}",
        "- p, +\n- q, +\nBoth branches close.",
        "This splits into p, + and q, +.\n- p, +  x\n- q, +  x"}) {
    EXPECT_TRUE(earns(exercise, start + branches, 4));
  }
  EXPECT_TRUE(earns(exercise, "+ p v q\n- q v p\n- q\n- p\n+ p    + q\n x      x", 4));
  EXPECT_TRUE(earns(exercise,
                    "\\Tree [.{$p \\vee q, +$ \\\\ $q \\vee p, -$ \\\\ $q, -$ \\\\ $p, -$}\n "
                    "[.{$p, +$} {$\\times$} ] [.{$q, +$} {$\\times$} ] ]",
                    4));
}

TEST(TableauMarks, WhatIsNotUnderstoodIsADoubt) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p & q |- p", "CPL");
  const std::string start = "T(p & q)\nF(p)\n";
  EXPECT_TRUE(isDoubted(exercise, start + "T(p)  vielleicht\nx", "vielleicht"));
  EXPECT_TRUE(isDoubted(exercise, start + "q & p\nT(p)\nx", "could not all be read"));
  EXPECT_TRUE(isDoubted(exercise, start + "T(p)  (from F(q))\nx", "its branch does not have"));
  EXPECT_TRUE(isDoubted(exercise, start + "The rest is on paper.", "not written out"));
  EXPECT_TRUE(isDoubted(exercise, start + "T(p) \uFFFC\nx", "picture"));
  EXPECT_TRUE(isDoubted(exercise, start + "Note: F(q & q & q)\nT(p)\nx", "misread"));
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::tableau, "p | q, ~p |- q", "CPL"),
                        "p v q\n~p\n~q\np\nq\nx", "two as one"));
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::tableau, "[](p -> p)", "KT", RuleSet::compact),
                        "{f,F}([](p -> p))\n{t,f,F}(p -> p)\nx", "worlds"));
}

TEST(TableauMarks, AWrongLineEarnsNoLessThanLeavingItOut) {
  const Exercise exercise =
      exerciseOf(ExerciseKind::tableau, "p | q, p -> r, q -> s |- r | s", "CPL");
  const std::string start =
      "T(p | q)\nT(p -> r)\nT(q -> s)\nF(r | s)\nF(r)\nF(s)\n- T(p)\n  - F(p) x\n  - T(r) x\n";
  EXPECT_GT(markOf(exercise, start).score, 0);
  EXPECT_GE(markOf(exercise, start + "- F(r & s & q)\n").score, markOf(exercise, start).score);
}

TEST(TableauMarks, FeedbackStartsAtTheFirstWrongLineAndHasNoLineZero) {
  forRandomAnswers({Flaw::earlyClosure, Flaw::missingBranch, Flaw::bluff},
                   [](const TypedAnswer&, const Mark& mark) {
                     EXPECT_FALSE(mentions(feedbackOf(mark), "line 0"));
                     for (const Mistake& mistake : mark.mistakes) {
                       EXPECT_TRUE(mistake.row == 0 || mistake.row >= mark.mistakes[0].row);
                     }
                   });
}

TEST(TableauMarks, AnUnknownWordInAnExplanationSpoilsNoRightAnswer) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p |- p | q", "CPL");
  const std::string start = "1. T(p)\n2. F(p v q)\n3. F(p)  [Fv 2]  ";
  EXPECT_TRUE(earns(exercise, start + "this is the usual humdrum step\nx", 4));
  EXPECT_TRUE(isDoubted(exercise, start + "humdrum step\nx", "humdrum"));
  EXPECT_TRUE(isDoubted(exercise, start + "this is the usual step for humdrum p\nx", "humdrum"));
}

TEST(TableauMarks, AStepRestsOnlyOnWhatItCites) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p <-> q, p |- q", "CPL");
  const std::string start = "1. T(p <-> q)\n2. T(p)\n3. F(q)\n";
  EXPECT_TRUE(earns(exercise, start + "4. T(q)  from 1, 2\nx", 4));
  EXPECT_TRUE(isDoubted(exercise, start + "4. T(q)  from 1\nx", "left out a branch"));
  EXPECT_TRUE(earns(exercise,
                    start + "- 4. T(p)  from 1\n  5. T(q)  from 1\n  x\n"
                            "- 6. F(p)  from 1\n  7. F(q)  from 1\n  x",
                    4));
}

TEST(TableauMarks, AMinorPremiseThatIsLeftOutIsASlip) {
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::tableau, "q -> p, q & r |- p", "C1", RuleSet::compact),
                    "D(q -> p)\nD(q & r)\nF(p)\nD(p)\nx", 3.6));
}

TEST(TableauMarks, WhatIsSaidOfNoBranchIsSaidOfAll) {
  const Exercise open = exerciseOf(ExerciseKind::tableau, "p -> q, q |- p", "CPL");
  for (const std::string end : {"No branch closes.", "Nenhum ramo fechou, logo é inválido.",
                                "None of the branches is closed"}) {
    EXPECT_TRUE(earns(open, "T(p -> q)\nT(q)\nF(p)\n- F(p)\n- T(q)\n" + end, 4));
  }
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::tableau, "p -> q, p |- q", "CPL"),
                    "T(p -> q)\nT(p)\nF(q)\n- F(p)\n- T(q)\nNinguna rama queda abierta.", 4));
}

TEST(TableauMarks, BulletsOnEveryLineStartNoBranches) {
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::tableau, "p -> q, p |- q", "CPL"),
                    "- T(p -> q)\n- T(p)\n- F(q)\n  - F(p) x\n  - T(q) x", 4));
}

TEST(TableauMarks, AConclusionThatIsNotNegatedIsNoSlip) {
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::tableau, "p -> q, ~q |- ~p", "CPL"),
                        "p -> q\n~q\n~p\n- ~p x\n- q x", "another start"));
}

TEST(TableauMarks, ALineThatIsMissingAboveAForkIsOneSlip) {
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::tableau, "p | q, q | r |- s | r", "LP"),
                    "p | q, +\nq | r, +\ns | r, -\ns, -\n- r, + x\n- q, + open", 3.6));
}

}  // namespace
}  // namespace paratab::test
