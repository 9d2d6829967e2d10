#include "support/marks.hpp"

namespace paratab::test {
namespace {

Theorem theoremOf(const std::string& line) {
  return theoremsIn(line, exerciseOf(ExerciseKind::derivation, "p |- p"))[0];
}

TEST(DerivationMarks, NothingThatIsSuppliedCountsAsTheStudents) {
  const Exercise exercise = exerciseOf(ExerciseKind::derivation, "p, p -> q |- q");
  for (const std::string answer : {"because\nq", "Since the premises hold, q.", "q"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 0) << answer;
  }
  EXPECT_TRUE(earns(exercise, "From p and p -> q we get q by modus ponens.", 4));
}

TEST(DerivationMarks, WordsHideNoLine) {
  const Exercise exercise = exerciseOf(ExerciseKind::derivation, "p, p -> q |- q");
  for (const std::string line : {"2. since q, r  Ax1", "since ~q", "we must show ~q",
                                 "we cannot get ~q", "p  (and also ~q)", "p & x"}) {
    const Mark mark = markOf(exercise, "1. p  premise\n" + line + "\n3. p -> q  premise\n4. q  MP");
    EXPECT_TRUE(mark.score < 4 || mark.isUnderReview()) << line;
  }
}

TEST(DerivationMarks, AListedTheoremIsAStep) {
  Exercise exercise = exerciseOf(ExerciseKind::derivation, "q & r -> s, s -> t |- q & r -> t");
  const std::string start = "1. q & r -> s  premise\n2. s -> t  premise\n3. q & r -> t  ";
  EXPECT_TRUE(isDoubted(exercise, start + "HS 1, 2", "theorem"));
  exercise.theorems = {theoremOf("Chain: a -> b, b -> c |- a -> c"),
                       theoremOf("(a -> b) -> ((b -> c) -> (a -> c))")};
  for (const std::string reason :
       {"Chain 1, 2", "HS 1, 2", "by the theorem from class", "theorem, MP 1, 2"}) {
    EXPECT_TRUE(earns(exercise, start + reason, 4));
  }
  EXPECT_LT(markOf(exercise, start + "MP 1, 2").score, 4);
  EXPECT_LT(markOf(exercise, "1. q & r -> s  premise\n2. q & r -> t  Chain 1").score, 4);
}

TEST(DerivationMarks, NoExerciseMayCiteItself) {
  Exercise exercise = exerciseOf(ExerciseKind::derivation, "q -> q");
  exercise.theorems = {theoremOf("Id: p -> p")};
  EXPECT_EQ(markOf(exercise, "1. q -> q  Id").score, 0);
}

TEST(DerivationMarks, AnEarlierExerciseCountsOnlyIfItWasProved) {
  std::vector<Exercise> exercises{exerciseOf(ExerciseKind::derivation, "p -> p"),
                                  exerciseOf(ExerciseKind::derivation, "(q -> q) -> r |- r")};
  exercises[1].id = "2";
  const std::string second =
      "\n## 2\n1. (q -> q) -> r  premise\n2. q -> q  by exercise 1\n3. r  MP 1, 2";
  const Grader grader{Prices()};
  EXPECT_EQ(grader.grade(exercises, "## 1\n1. p  hyp\n2. p -> p  DT 1" + second).score(), 8);
  EXPECT_TRUE(grader.grade(exercises, "## 1\n1. p -> p  Ax1" + second).marks[1].isUnderReview());
}

TEST(DerivationMarks, APlanAboveTheFirstLineIsNoStep) {
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::derivation, "p & q, q -> r |- r"),
                    "First we get q, and then r.\n1. p & q  premise\n2. q -> r  premise\n"
                    "3. q  Ax5, MP 1\n4. r  MP 2, 3",
                    4));
}

TEST(DerivationMarks, WhatAnotherBookAllowsIsReadOrDoubted) {
  const Exercise exercise = exerciseOf(ExerciseKind::derivation, "p -> q, q -> r |- p -> r");
  EXPECT_TRUE(earns(exercise,
                    "{1} 1. p -> q P\n{2} 2. q -> r P\n{3} 3. p P\n{1,3} 4. q MP 1,3\n"
                    "{1,2,3} 5. r MP 2,4\n{1,2} 6. p -> r CP 3,5",
                    4));
  EXPECT_TRUE(isDoubted(exercise,
                        "1. p hyp\n2. q MP 1, premise 1\n3. r MP 2, premise 2\n4. p -> r DT 1-3",
                        "does not write down"));
  Exercise chain = exerciseOf(ExerciseKind::derivation, "a -> b, b -> c, c -> d |- a -> d");
  const std::string start =
      "1. a -> b premise\n2. b -> c premise\n3. c -> d premise\n4. a -> c HS 1,2\n5. a -> d";
  EXPECT_TRUE(isDoubted(chain, start + " HS 3,4", "theorem"));
  chain.theorems = {theoremOf("HS: p -> q, q -> r |- p -> r")};
  EXPECT_TRUE(earns(chain, start, 4));
}

}  // namespace
}  // namespace paratab::test
