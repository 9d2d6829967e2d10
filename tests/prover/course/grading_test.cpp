#include "prover/course/marking/grading.hpp"

#include "calculus/findings/finding.hpp"
#include "calculus/loading/logic_file.hpp"
#include "output/text/text_table.hpp"
#include "prover/course/setting/handouts.hpp"
#include "support/helpers.hpp"
#include "support/student.hpp"

namespace paratab::test {
namespace {

using ExerciseKind = Exercise::Kind;

Exercise exerciseOf(ExerciseKind kind, const std::string& problem, const std::string& logic = "C1",
                    RuleSet rules = RuleSet::derived) {
  Exercise exercise{"1", kind, 4, logic, &logicNamed(logic), rules, problem, nullptr, nullptr};
  prepareExercise(exercise);
  return exercise;
}

Mark markOf(const Exercise& exercise, const std::string& answer,
            double partialCredit = Prices().partialCredit) {
  return Grader({partialCredit}).mark(exercise, rowsOf(answer));
}

Assignment assignmentOf(const std::vector<Exercise>& exercises) {
  return {"Sample", {}, "en", {}, exercises};
}

std::string feedbackOf(const Mark& mark) {
  std::string text;
  for (const Mistake& mistake : mark.mistakes) text += mistake.text() + "\n";
  return text;
}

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

TEST(Grading, AThousandCorrectTableauxGetFullMarks) {
  forRandomAnswers({Flaw::none}, [](const TypedAnswer&, const Mark& mark) {
    ASSERT_EQ(mark.score, 4) << feedbackOf(mark);
  });
}

bool namesCulprit(const TypedAnswer& answer, const Mark& mark) {
  return std::any_of(mark.mistakes.begin(), mark.mistakes.end(), [&](const Mistake& mistake) {
    return std::count(answer.culprits.begin(), answer.culprits.end(), mistake.line) > 0;
  });
}

TEST(Grading, AThousandWithOneMistypedAtomKeepFourFifths) {
  forRandomAnswers({Flaw::mistypedAtom}, [](const TypedAnswer&, const Mark& mark) {
    EXPECT_GE(mark.score, 0.8 * 4) << feedbackOf(mark);
  });
}

TEST(Grading, AThousandWithAWrongCitationLoseOneSlipAndTheLineIsNamed) {
  forRandomAnswers({Flaw::wrongCitation}, [](const TypedAnswer& answer, const Mark& mark) {
    EXPECT_DOUBLE_EQ(mark.score, 0.9 * 4) << feedbackOf(mark);
    EXPECT_TRUE(namesCulprit(answer, mark)) << feedbackOf(mark);
  });
}

TEST(Grading, AThousandWithOneMistakeLoseMarksAndTheLineIsNamed) {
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

TEST(Grading, NoneOfAThousandBluffsPassesAFifth) {
  forRandomAnswers({Flaw::bluff}, [](const TypedAnswer&, const Mark& mark) {
    EXPECT_LE(mark.score, 0.2 * 4) << feedbackOf(mark);
  });
}

TEST(Grading, PartialCreditFollowsTheWorkSavedAndPaddingEarnsNothing) {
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

TEST(Grading, TheBranchesThatAreThereCountWhenOneIsMissing) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "~~p -> p");
  // Ten lines are needed at first. The classical rules leave out t(~~p) and t(~p), with four lines
  // and two.
  const std::string classical = "F(~~p -> p)\nT(~~p)\nF(p)\nF(~p)\nT(p)\nx\n";
  EXPECT_DOUBLE_EQ(markOf(exercise, classical).score, 4 * 0.5 * (10 - 4 - 2) / 10);
  EXPECT_LE(markOf(exercise, "F(~~p -> p)\nT(p)\nF(p)\nx").score, 0.2);
}

TEST(Grading, ACountermodelMustForceTheRefutation) {
  const Exercise exercise = exerciseOf(ExerciseKind::countermodel, "p |- ~~p");
  for (const std::string answer :
       {"p = t\n~p = T", "- p = t\n- ~p = T", "t(p), T(~p)", "{p = t and ~p = T}",
        "1. p = t\n2. ~p = T", " v(p) = t; v(¬p) = T.", "invalid\np = t, ~~p = F",
        "p\u00A0=\u200B t\n–p = T"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 4) << answer;
  }
  EXPECT_EQ(markOf(exercise, "p = t").score, 1);
  EXPECT_TRUE(mentions(feedbackOf(markOf(exercise, "p = t")), "still allow ~~p ="));
  EXPECT_TRUE(
      mentions(feedbackOf(markOf(exercise, "p = T\n~p = T")), "no valuation has ~p = T together"));
  for (const std::string answer : {"invalid", "p = T\n~p = T", "p = t\np = F", "p = F", "- p = F",
                                   "q = t"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 0) << answer;
  }
  // The first only restates the problem. In the second, the dash may be a bullet or a negation.
  EXPECT_LE(markOf(exercise, "p = D, ~~p = F").score, 1);
  EXPECT_NE(markOf(exercise, "p = t\n- p = T").doubt, "");
}

TEST(Grading, AVerdictIsOneWord) {
  const Exercise exercise = exerciseOf(ExerciseKind::verdict, "p |- ~~p");
  for (const std::string answer :
       {"invalid", " Invalid.", "not valid", "invalid, since p = t", "Verdict: **invalid**",
        "The argument is not valid in C1.", "In C1, it’s invalid", "It isn't valid",
        "No, this is not a valid argument", "No it is not valid", "No - invalid",
        "Invalid in C₁: p = t", "Invalid, because ~~p does not follow", "Classically, it is valid. In C1 it fails.",
        "Classical: valid\nC1: invalid", "Tampoco es válido", "invlaid", "I think it is invalid",
        "Invalid: p can hold while ~~p fails (it would be valid in CPL)."}) {
    EXPECT_EQ(markOf(exercise, answer).score, 4) << answer;
  }
  for (const std::string answer : {"valid", "valid\ninvalid", "maybe", "invalid, or valid",
                                   "invalid in CPL", "It is not invalid"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 0) << answer;
  }
}

TEST(Grading, AVerdictThatMayMeanItsOppositeIsFlagged) {
  for (const std::string problem : {"p", "p -> p"}) {
    for (const std::string answer :
         {"Valid (classically), but not in C1", "Valid: no", "Valid? No.",
          "I doubt that it is valid", "valid\nOn second thoughts it is invalid",
          "It is not therefore valid", "It is not, I think, valid", "(not) valid", "in valid",
          "False - invalid", "No, valid",  "valid\nno wait", "valid\ninvalid"}) {
      EXPECT_NE(markOf(exerciseOf(ExerciseKind::verdict, problem), answer).doubt, "") << answer;
    }
  }
}

TEST(Grading, AVerdictAmongUnknownWordsIsNeverFinal) {
  for (const std::string problem : {"p", "p -> p"}) {
    for (const std::string answer :
         {"It is false that it is valid", "It fails to be valid", "ñ é válido", "valid = false",
           "Válido: falso", "¬valid", "!valid", "far from valid",
          "Não sei se é válido", "No sé si es válido", "invalid, not sure",
          "not refutable and valid", "A negação é inválida"}) {
      EXPECT_NE(markOf(exerciseOf(ExerciseKind::verdict, problem), answer).doubt, "") << answer;
    }
  }
  const Exercise tableau = exerciseOf(ExerciseKind::tableau, "p & q |- p", "CPL");
  const std::string proof = "T(p & q)\nF(p)\nT(p)\nx\n";
  for (const std::string sentence :
       {"Não é refutável e é válido", "So the argument doesn't hold"}) {
    const Mark mark = markOf(tableau, proof + sentence);
    EXPECT_TRUE(mark.score == 4 && mark.isUnderReview()) << sentence;
  }
  EXPECT_EQ(markOf(tableau, proof + "So the conclusion follows.").doubt, "");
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

TEST(Grading, ARightOpenBranchIsFullProgress) {
  const Exercise exercise = exerciseOf(ExerciseKind::tableau, "p -> q, q |- p", "CPL");
  EXPECT_EQ(markOf(exercise, "T p->q\nT q\nF p\n- F p\n  open\n- T q\n  x").score, 2);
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
  for (const std::string answer :
       {"q = t", "p = t, ~p = T\nso p is T", "p = t zugleich, ~p = T"}) {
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

TEST(Grading, AnEmptyCellKeepsItsColumn) {
  const Exercise classical = exerciseOf(ExerciseKind::table, "p & q", "CPL");
  EXPECT_EQ(feedbackOf(markOf(classical, "T\tT\tT\n\tF\tF\nF\tT\tF\n\tF\t")), "");
  EXPECT_EQ(feedbackOf(markOf(classical, "T|T|T\n |F|F *\nF|T| *\n |F| *")), "");
  const Exercise exercise = exerciseOf(ExerciseKind::table, "p | ~p");
  std::string rows = "T;F;T\nt;T;\nt;;t\n;t;T\n;;t\nF;T;T\nvalid";
  EXPECT_EQ(feedbackOf(markOf(exercise, rows)), "");
  std::replace(rows.begin(), rows.end(), ';', '\t');
  EXPECT_EQ(feedbackOf(markOf(exercise, rows)), "");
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

TEST(Grading, TablesAreReadInEveryUsualForm) {
  const Exercise exercise = exerciseOf(ExerciseKind::table, "p | ~p");
  const ShownTable table(truthTable(*exercise.logic, exercise.problem, 100));
  const std::string rows = "T F T\nt T T\nt T t\nt t T\nt t t\n";
  for (const std::string& answer :
       {tableAsText(table, {}), tableAsText(table, {120, true}), tableAsCsv(table),
        "p  ~p  p v ~p\nF T T\n" + rows, rows + "F\tT\tT"}) {
    EXPECT_EQ(feedbackOf(markOf(exercise, answer)), "") << answer;
  }
  // One row that is left out is a slip.
  EXPECT_DOUBLE_EQ(markOf(exercise, rows + rows).score, 3.6);
  EXPECT_DOUBLE_EQ(markOf(exercise, rows + "F T T\nF F F").score, 1.66);
  EXPECT_TRUE(mentions(feedbackOf(markOf(exercise, rows + "F F F")), "~p cannot be F in this row"));
  EXPECT_TRUE(mentions(feedbackOf(markOf(exercise, "p; p | ~p\nT; T")), "no column for ~p"));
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

TEST(Assignment, MistakesShowBeforeAnyoneIsGraded) {
  const std::string good = projectFile("tests/fixtures/format-1/assignment.toml");
  for (const auto& [from, to, cause] : std::vector<std::array<std::string, 3>>{
           {"p |- ~~p", "~~p |- p", "asks for a countermodel, but the problem is valid"},
           {"id = \"2\"", "id = 1", "repeated"},
           {"points = 4", "pionts = 4", "unknown key 'pionts'"},
           {"points = 4", "points = -1", "points is a number"},
           {"~~p -> p", "~~p ->", "expected a formula"},
           {"\"verdict\"", "\"essay\"", "kind is"},
           {"~~p -> p", "\\tau -> \\tau", "single quotes"},
           {"\"verdict\"", "“verdict”", "curly quotes"},
           {"partial_credit = 0.5", "partial_credit = 1", "below, 1"}}) {
    const std::string text = replaced(good, from, to);
    const InputError error = errorOf([&] { readAssignment(text, logicNamed); });
    EXPECT_TRUE(mentions(wordsOf(error), cause));
    const std::string before = good.substr(0, good.find(from));
    EXPECT_EQ(error.place.line, 1 + std::count(before.begin(), before.end(), '\n'));
  }
}

}  // namespace
}  // namespace paratab::test
