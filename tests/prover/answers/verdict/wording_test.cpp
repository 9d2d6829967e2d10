#include "support/marks.hpp"

namespace paratab::test {
namespace {

TEST(VerdictMarks, AVerdictIsOneWord) {
  const Exercise exercise = exerciseOf(ExerciseKind::verdict, "p |- ~~p");
  for (const std::string answer :
       {"invalid", " Invalid.", "not valid", "invalid, since p = t", "Verdict: **invalid**",
        "The argument is not valid in C1.", "In C1, it’s invalid", "It isn't valid",
        "No, this is not a valid argument", "No it is not valid", "No - invalid",
        "Invalid in C₁: p = t", "Invalid, because ~~p does not follow",
        "Classically, it is valid. In C1 it fails.", "Classical: valid\nC1: invalid",
        "Tampoco es válido", "invlaid", "I think it is invalid",
        "Invalid: p can hold while ~~p fails (it would be valid in CPL)."}) {
    EXPECT_EQ(markOf(exercise, answer).score, 4) << answer;
  }
  for (const std::string answer : {"valid", "valid\ninvalid", "maybe", "invalid, or valid",
                                   "invalid in CPL", "It is not invalid"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 0) << answer;
  }
}

TEST(VerdictMarks, AVerdictThatMayMeanItsOppositeIsFlagged) {
  for (const std::string problem : {"p", "p -> p"}) {
    for (const std::string answer :
         {"Valid (classically), but not in C1", "Valid: no", "Valid? No.",
          "I doubt that it is valid", "valid\nOn second thoughts it is invalid",
          "It is not therefore valid", "It is not, I think, valid", "(not) valid", "in valid",
          "False - invalid", "No, valid", "valid\nno wait", "valid\ninvalid"}) {
      EXPECT_NE(markOf(exerciseOf(ExerciseKind::verdict, problem), answer).doubt, "") << answer;
    }
  }
}

TEST(VerdictMarks, AVerdictAmongUnknownWordsIsNeverFinal) {
  for (const std::string problem : {"p", "p -> p"}) {
    for (const std::string answer :
         {"It is false that it is valid", "It fails to be valid", "ñ é válido", "valid = false",
          "Válido: falso", "¬valid", "!valid", "far from valid", "Não sei se é válido",
          "No sé si es válido", "invalid, not sure", "not refutable and valid",
          "A negação é inválida"}) {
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

TEST(VerdictMarks, NoDenialIsLost) {
  const Exercise valid = exerciseOf(ExerciseKind::verdict, "p -> p");
  EXPECT_TRUE(earns(valid, "El argumento NO es válido", 0));
  EXPECT_TRUE(earns(valid, "No C1 é válido", 4));
  for (const std::string answer : {"no siempre es válido", "no lo creo válido"}) {
    EXPECT_TRUE(markOf(valid, answer).isUnderReview()) << answer;
  }
}

TEST(VerdictMarks, ASplitWordIsNoVerdict) {
  for (const std::string answer : {"in-valid", "IN VALID", "In válido", "Valid: 0"}) {
    EXPECT_TRUE(markOf(exerciseOf(ExerciseKind::verdict, "p -> p"), answer).isUnderReview())
        << answer;
  }
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::verdict, "p -> p"),
                    "At first I thought it was invalid.\nFinal answer: valid", 4));
}

}  // namespace
}  // namespace paratab::test
