#pragma once

#include "prover/course/marking/grading.hpp"
#include "support/helpers.hpp"

namespace paratab::test {

using ExerciseKind = Exercise::Kind;

/// An exercise of 4 points.
Exercise exerciseOf(ExerciseKind kind, const std::string& problem, const std::string& logic = "C1",
                    RuleSet rules = RuleSet::derived);
Mark markOf(const Exercise& exercise, const std::string& answer,
            double partialCredit = Prices().partialCredit);
std::string feedbackOf(const Mark& mark);
/// Whether the answer gets this score, and no review.
::testing::AssertionResult earns(const Exercise& exercise, const std::string& answer, double score);
/// Whether the answer goes to review for a reason that has these words.
::testing::AssertionResult isDoubted(const Exercise& exercise, const std::string& answer,
                                     const std::string& why);

}  // namespace paratab::test
