#include "support/marks.hpp"

namespace paratab::test {
namespace {

TEST(ModelMarks, ACountermodelMustForceTheRefutation) {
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
  for (const std::string answer :
       {"invalid", "p = T\n~p = T", "p = t\np = F", "p = F", "- p = F", "q = t"}) {
    EXPECT_EQ(markOf(exercise, answer).score, 0) << answer;
  }
  // The first only restates the problem. In the second, the dash may be a bullet or a negation.
  EXPECT_LE(markOf(exercise, "p = D, ~~p = F").score, 1);
  EXPECT_NE(markOf(exercise, "p = t\n- p = T").doubt, "");
}

TEST(ModelMarks, EveryUsualFormIsRead) {
  const Exercise fde = exerciseOf(ExerciseKind::countermodel, "p & ~p |- q | ~q", "FDE");
  for (const std::string answer :
       {"v(p) = {1, 0}, v(q) = ∅", "p = {t,f}; q = {}", "pρ1, pρ0",
        "p is related to 1 and 0, and q is related to neither", "p | q\nb | n",
        "v(p) = v(~p) = 1, v(q) = v(~q) = 0", "p is both true and false and q is neither",
        "p = b, q = n\nv(p & ~p) = min(b, b) = b"}) {
    EXPECT_TRUE(earns(fde, answer, 4));
  }
  const Exercise c1 = exerciseOf(ExerciseKind::countermodel, "p -> q, ~q |- ~p");
  EXPECT_TRUE(earns(c1, "v(p) = 1, v(~p) = 0, v(q) = v(~q) = 1", 4));
  EXPECT_TRUE(earns(c1, "p | q | p->q | ~q | ~p\nT | t | T | T | F", 4));
  EXPECT_TRUE(isDoubted(c1, "p = T, ~p = F, q = T, ~q = T", "means only that a formula holds"));
  EXPECT_TRUE(isDoubted(c1, "p = T, q = t\n~q = maybe", "could not all be read"));
}

TEST(ModelMarks, WorldsAreMarkedAndRestatedRowsGoToReview) {
  const Exercise s4 =
      exerciseOf(ExerciseKind::countermodel, "<>p -> []<>p", "S4", RuleSet::compact);
  EXPECT_TRUE(earns(s4, "w0 sees w1. p is true at w0 and false at w1.", 4));
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::countermodel, "~~p -> p", "IPL", RuleSet::compact),
                        "p = F\n~~p -> p = F", "restates"));
}

TEST(ModelMarks, AnExplanationDoesNotTakeAValueBack) {
  const Exercise exercise = exerciseOf(ExerciseKind::countermodel, "p, ~p |- q", "FDE");
  EXPECT_TRUE(earns(exercise, "p = B, q = F\nSo p is true, and p is false. So not-p holds.", 4));
  EXPECT_TRUE(isDoubted(exercise, "p is true, p is false, q is false", "two values"));
}

TEST(ModelMarks, TwoDenialsGiveTheValueThatIsNeither) {
  for (const std::string answer : {"p não é verdadeiro nem falso", "p no es ni verdadera ni falsa",
                                   "p is not true and not false"}) {
    EXPECT_TRUE(earns(exerciseOf(ExerciseKind::countermodel, "p | ~p", "K3"), answer, 4));
  }
}

TEST(ModelMarks, ALiteralGivesItsAtomAValue) {
  const Exercise exercise = exerciseOf(ExerciseKind::countermodel, "p -> q |- q -> p", "CPL");
  EXPECT_TRUE(earns(exercise, "v(¬p) = 1, v(q) = 1", 4));
  EXPECT_TRUE(isDoubted(exercise, "-p = F\n-q = T", "misread"));
  EXPECT_TRUE(isDoubted(exercise, "only q is true", "misread"));
  EXPECT_TRUE(earns(exerciseOf(ExerciseKind::countermodel, "L1 |- o"), "L1 = T\no = F", 4));
}

}  // namespace
}  // namespace paratab::test
