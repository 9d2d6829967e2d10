#include "calculus/support/deadline.hpp"

#include <gtest/gtest.h>

namespace paratab::test {
namespace {

std::size_t stepsTakenWithin(std::size_t steps) {
  std::size_t taken = 0;
  const bool isFinished = withinSteps(steps, [&] {
    for (;; ++taken) tick();
  });
  EXPECT_FALSE(isFinished);
  return taken;
}

TEST(WithinSteps, GivesUpAtTheSameStepWhateverRanBefore) {
  const std::size_t taken = stepsTakenWithin(10'000);
  EXPECT_GE(taken, 10'000);
  EXPECT_LT(taken, 20'000);
  tick(777);
  EXPECT_EQ(stepsTakenWithin(10'000), taken);
  EXPECT_TRUE(withinSteps(10'000, [] { tick(5000); }));
}

TEST(WithinSteps, ChargesAnInnerAttemptToTheOuterOne) {
  int attempts = 0;
  EXPECT_FALSE(withinSteps(100'000, [&] {
    for (; attempts < 100; ++attempts) stepsTakenWithin(10'000);
  }));
  EXPECT_LT(attempts, 20);
}

TEST(WithinSteps, LetsOtherLimitsPass) {
  EXPECT_THROW(withinSteps(1, [] { throw LimitReached(Limit::lines); }), LimitReached);
}

}  // namespace
}  // namespace paratab::test
