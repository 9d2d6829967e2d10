#include "prover/course/marking/grading.hpp"

#include "calculus/loading/logic_file.hpp"
#include "prover/course/setting/handouts.hpp"
#include "support/marks.hpp"

namespace paratab::test {
namespace {

Assignment assignmentOf(const std::vector<Exercise>& exercises) {
  return {"Sample", {}, "en", {}, exercises};
}

TEST(Grading, AChoiceOfValuesIsNotItsFirstOne) {
  const Exercise model = exerciseOf(ExerciseKind::countermodel, "p -> q, q |- p", "CPL");
  for (const std::string answer : {"p=F or T\nq=T or F", "p = F/T, q = T/F", "p = F ou V, q = V"}) {
    EXPECT_LE(markOf(model, answer).score, 2) << answer;
  }
  EXPECT_EQ(markOf(model, "p = F and q = T").score, 4);
  EXPECT_EQ(markOf(model, "F(p) and T(q)").score, 4);
  EXPECT_NE(markOf(model, "não p = V, q = V").doubt, "");
  const Exercise glut = exerciseOf(ExerciseKind::countermodel, "p, p -> q |- q", "LP");
  for (const std::string answer :
       {"p = T and F\nq = F", "p = V e F, q = F", "p is true and false, q is false"}) {
    EXPECT_EQ(markOf(glut, answer).score, 4) << answer;
  }
  const Exercise table = exerciseOf(ExerciseKind::table, "~p");
  for (const std::string cell : {"D", "T/t", "T ou t"}) {
    EXPECT_EQ(markOf(table, "p;~p\nT;F\nt;" + cell + "\nF;T").score, 4) << cell;
    EXPECT_NE(markOf(table, "p;~p\nT;" + cell + "\nt;T\nF;T").doubt, "") << cell;
  }
}

TEST(Grading, NoPartOfAValueOrARowIsPassedOver) {
  const Exercise glut = exerciseOf(ExerciseKind::countermodel, "p, ~p |- q", "LP");
  EXPECT_EQ(markOf(glut, "p = 0,5; q = 0").score, 4);
  EXPECT_NE(markOf(glut, "p = T,F; q = F").doubt, "");
  const Exercise model = exerciseOf(ExerciseKind::countermodel, "p -> q, q |- p", "CPL");
  for (const std::string answer :
       {"p = 0,5\nq = 1", "p=F, q=T is not a countermodel", "p=F, q=T não é contramodelo"}) {
    EXPECT_NE(markOf(model, answer).doubt, "") << answer;
  }
  EXPECT_EQ(markOf(model, "Not valid, countermodel: p=0,q=1").doubt, "");
  EXPECT_EQ(markOf(exerciseOf(ExerciseKind::countermodel, "p, ~p |- q"), "p = v, q = F").score, 4);

  EXPECT_NE(markOf(exerciseOf(ExerciseKind::table, "~p", "LP"), "p ~p\nT F\nP P\nF T").doubt, "");
  for (const std::string answer : {"(F) válido", "valid ✗", "[ ] valid", "Is it valid"}) {
    EXPECT_NE(markOf(exerciseOf(ExerciseKind::verdict, "p -> p"), answer).doubt, "") << answer;
  }
}

TEST(Grading, OtherHabitsCostLittleOrGoToReview) {
  EXPECT_EQ(markOf(exerciseOf(ExerciseKind::table, "~p", "LP"), "p;~p\nt;f\nb;b\nf;t").score, 4);
  EXPECT_DOUBLE_EQ(markOf(exerciseOf(ExerciseKind::table, "~p | ~q", "CPL"),
                          "p;q;~p|~q\nT;T;F\nT;F;T\nF;T;T\nF;F;T")
                       .score,
                   3.2);
  const Exercise ponens = exerciseOf(ExerciseKind::tableau, "p -> q, p |- q", "CPL");
  EXPECT_DOUBLE_EQ(markOf(ponens, "T p->q\nT p\nF q\n- F p\n- T q").score, 3.6);
  EXPECT_EQ(feedbackOf(markOf(ponens, "T p->q\nT p\nF q\nF p | T q\nx | x")), "");
  EXPECT_NE(
      markOf(exerciseOf(ExerciseKind::tableau, "p |- ~~p", "LP"), "T p\nF ~~p\nT ~p\nF p\nx").doubt,
      "");
}

TEST(Grading, SentencesAroundTheWorkCostNothingUnlessTheirVerdictIsWrong) {
  const Exercise tableau = exerciseOf(ExerciseKind::tableau, "p |- q", "C1", RuleSet::compact);
  for (const std::string answer :
       {"p ⊢ q\nD(p) premise\nF(q) [conclusion]\nopen\nSo it is not valid.",
        "1. D(p) (1)\nF(q)\nopen, so invalid",
        "D(p), F(q)\nopen\nThe branch stays open.\np = T\nq = F"}) {
    EXPECT_EQ(feedbackOf(markOf(tableau, answer)), "") << answer;
  }
  EXPECT_EQ(markOf(tableau, "D(p), F(q)\nopen\nTherefore it is valid.").score, 2);
  EXPECT_LT(markOf(tableau, "D(p), F(q)\nD(q), so invalid\nopen").score, 4);
  EXPECT_EQ(markOf(tableau, "F(p -> q)\nD(p), F(q)\nopen").score, 4);
  EXPECT_EQ(markOf(tableau, "F(~q -> ~(p & p))\nD(~q), F(~(p & p))\nopen").doubt,
            "has another start");
  const Exercise model = exerciseOf(ExerciseKind::countermodel, "p |- ~~p");
  for (const std::string answer :
       {"P = t\n~p = T\nSo the conclusion fails.", "Let p = t and ~p = T.", "let p = t\nlet ~p = T",
        "p=t ~p=T", "Invalid, since t(p), T(~p)", "p = t, ~p = T, so it is invalid",
        "p = t\n~p = T (invalid)", "Invalid in C1: p: t, ~p: T", "let P = t\nlet ~p = T",
        "p = t (inconsistent), ~p = T (true)"}) {
    EXPECT_EQ(feedbackOf(markOf(model, answer)), "") << answer;
  }
  for (const std::string answer : {"p = t\n- ~p = T", "p = t (~p = T)", "p = t - ~p = T"}) {
    EXPECT_EQ(markOf(model, answer).score, 4) << answer;
  }
  // A wrong value that was not asked for is a slip.
  EXPECT_EQ(markOf(model, "p = t\n~p = T\n~~p = T, so invalid").score, 3.6);
  EXPECT_EQ(markOf(model, "p is t").score, 1);
  for (const std::string answer : {"q = t", "p = t, ~p = T\nso p is T", "p = t zugleich, ~p = T"}) {
    EXPECT_NE(markOf(model, answer).doubt, "") << answer;
  }
}

TEST(Grading, NamesThatAreEnglishWordsStayNames) {
  const Logic logic =
      loadLogic("logic L\nvalues all so\ndesignated all\ntable ~A\nall | so\nso | all");
  for (const std::string problem : {"~valid |- invalid", "The |- ~is"}) {
    std::vector<Exercise> exercises;
    for (const auto kind : {ExerciseKind::tableau, ExerciseKind::countermodel,
                            ExerciseKind::verdict, ExerciseKind::table}) {
      prepareExercise(
          exercises.emplace_back(Exercise{std::to_string(exercises.size()), kind, 1, "L", &logic,
                                          RuleSet::derived, problem, nullptr, nullptr}));
    }
    const Grade grade = Grader({0}).grade(exercises, answerKey(assignmentOf(exercises)));
    EXPECT_EQ(grade.score(), 4) << problem;
    EXPECT_TRUE(grade.flags.empty()) << problem;
  }
}

TEST(Grading, AProofTooLongForTheKernelKeepsTheMarkAndFlagsIt) {
  std::string forwards = "p0";
  std::string backwards = "p19";
  for (int i = 1; i < 20; ++i) {
    forwards = "(" + forwards + " <-> p" + std::to_string(i) + ")";
    backwards = "(" + backwards + " <-> p" + std::to_string(19 - i) + ")";
  }
  const std::string parity = forwards + " <-> " + backwards;
  for (const auto& [kind, problem, answer] :
       {std::tuple(ExerciseKind::verdict, parity, "valid"),
        {ExerciseKind::countermodel, parity + " |- q", "q = F"}}) {
    Exercise exercise{"1",     kind,    1,      "CPL", &logicNamed("CPL"), RuleSet::compact,
                      problem, nullptr, nullptr};
    prepareExercise(exercise);
    const Mark mark = markOf(exercise, answer);
    EXPECT_EQ(mark.score, 1);
    EXPECT_TRUE(mentions(mark.doubt, "solver's word"));
  }
}

TEST(Grading, HeadingsAreFoundAndDoubtsAreFlagged) {
  std::vector<Exercise> exercises{exerciseOf(ExerciseKind::verdict, "p"),
                                  exerciseOf(ExerciseKind::verdict, "p -> p")};
  exercises[1].id = "2b";
  Grader grader({0});
  EXPECT_EQ(
      grader.grade(exercises, "My name\n ##1.\ninvalid\n### Exercise 2B: p -> p\n# a note\nvalid")
          .score(),
      8);
  EXPECT_EQ(grader.grade(exercises, "## 1\ninvalid").marks.at(1).mistakes.at(0).text(),
            "No answer found under \"## 2b\".");
  EXPECT_TRUE(mentions(grader.grade(exercises, "## 1\ninvalid\n## 3\nvalid").flags.at(0),
                       "names no exercise"));
  EXPECT_TRUE(mentions(grader.grade(exercises, "## 1\ninvalid\n## 1\nvalid").flags.at(0),
                       "answered twice"));
  EXPECT_EQ(grader.grade(exercises, "## 1\ninvalid\n## 2b valid").score(), 8);
  EXPECT_LT(markOf(exerciseOf(ExerciseKind::countermodel, "p -> q"), "p -> q = F").score, 2);
  EXPECT_TRUE(grader.grade(exercises, "## 1\nWho can say?").isUnderReview());
  for (const std::string heading :
       {"## Q2b", "## 2(b)", "## 2 b", "Exercise 2b", "Exercise 2b:", "＃＃ 2b"}) {
    EXPECT_EQ(grader.grade(exercises, "## 1\ninvalid\n" + heading + "\nvalid").score(), 8)
        << heading;
  }
  EXPECT_FALSE(grader.grade(exercises, "invalid\nvalid").isGraded);
  EXPECT_FALSE(grader.grade(exercises, blankAnswers(assignmentOf(exercises))).isGraded);
}

TEST(Grading, AnAnswerMayStandOnItsHeading) {
  std::vector<Exercise> exercises{exerciseOf(ExerciseKind::tableau, "p |- p", "CPL"),
                                  exerciseOf(ExerciseKind::countermodel, "p |- q"),
                                  exerciseOf(ExerciseKind::verdict, "p")};
  for (std::size_t i = 0; i < exercises.size(); ++i) exercises[i].id = std::to_string(i + 1);
  const Grader grader({0});
  for (const std::string text :
       {"1)\n1. T(p)\n2. F(p)\nx\n2. v(p) = T, v(q) = F\n3. Invalid.",
        "Exercício nº 1 (CPL)\nT p\nF p\nx\nQ2: p = T\nq = F\nAnswer to 3: invalid",
        "\\section*{1}\nT p\nF p\nx\n\\textbf{Exercise 2.} $p = T, q = F$\n## 3 - invalid"}) {
    const Grade grade = grader.grade(exercises, text);
    EXPECT_TRUE(grade.score() == 12 && !grade.isUnderReview()) << text;
  }
  // A number after a bullet is a line's, and one that may be either is a doubt.
  EXPECT_EQ(grader.grade(exercises, "1)\n1. T(p)\n- 2. F(p)\n  x").marks[0].score, 4);
  EXPECT_NE(grader.grade(exercises, "1)\n1. T(p)\n3. F(p)\nx").marks[0].doubt, "");
  EXPECT_EQ(grader.grade(exercises, "Q2 (C1)\np = T, q = F").marks[1].score, 4);
  EXPECT_EQ(grader.grade(exercises, "2 - p = T, q = F").marks[1].score, 4);
  // The last row may be a line of the tableau, or the missing answer.
  EXPECT_NE(grader.grade(exercises, "1)\n1. T(p)\n2. F(p) x\n3. invalid").marks[2].doubt, "");
  EXPECT_NE(grader.grade(exercises, "## 2\np = T\n## 2 (continued)\nq = F").marks[1].doubt, "");
}

TEST(Grading, AnAnswerWhoseHeadingWasMissedGetsNoFinalZero) {
  std::vector<Exercise> exercises{exerciseOf(ExerciseKind::countermodel, "p |- q"),
                                  exerciseOf(ExerciseKind::derivation, "p & q |- q"),
                                  exerciseOf(ExerciseKind::verdict, "p")};
  for (std::size_t i = 0; i < exercises.size(); ++i) exercises[i].id = std::to_string(i + 1);
  const Grader grader({0});
  const std::string first = "## 1\np = T, q = F\n";
  const std::string second = "1. p & q premise\n2. q Ax5, MP 1\n";
  for (const std::string heading :
       {"2)\n", "Execício 2\n", "Derivation (exercise 2)\n", "# 2 below\n"}) {
    EXPECT_TRUE(grader.grade(exercises, first + heading + second).marks[1].isUnderReview())
        << heading;
  }
  EXPECT_FALSE(grader.grade(exercises, first + "## 2\n" + second).isUnderReview());
  EXPECT_EQ(grader.grade(exercises, "1) p = T, q = F\n2) " + second + "3) invalid").marks[1].score,
            4);
  EXPECT_TRUE(
      grader.grade(exercises, first + "## 3\nExercise 1 shows that it is invalid").marks[2].score >
      0);
  for (const std::string picture : {"## 3\n# A verdict \uFFFC\n", "## 3\uFFFC\n"}) {
    EXPECT_TRUE(grader.grade(exercises, first + picture).marks[2].isUnderReview()) << picture;
  }
  EXPECT_TRUE(grader.grade(exercises, "\uFFFC\n" + first).marks[2].isUnderReview());
}

}  // namespace
}  // namespace paratab::test
