#include "prover/course/setting/generation.hpp"

#include <regex>
#include <set>

#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/course/marking/grading.hpp"
#include "prover/course/setting/handouts.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::vector<Student> sampleRoster(int count) {
  std::vector<Student> roster;
  roster.reserve(static_cast<std::size_t>(count));
  for (int i = 1; i <= count; ++i) {
    roster.push_back({"Sample " + std::to_string(i), std::to_string(i), ""});
  }
  return roster;
}

Verdict verdictByTable(const std::string& logic, const std::string& problem) {
  const auto parsed = std::make_shared<const Problem>(parseProblem(logicNamed(logic), problem));
  return truthTable(logicNamed(logic), parsed, kDefaultMaxRows)->verdict;
}

void expectKeyGetsFullMarks(const Assignment& assignment) {
  const Grade grade = Grader({0}).grade(assignment.exercises, answerKey(assignment));
  EXPECT_EQ(grade.score(), assignment.maxScore()) << answerKey(assignment);
  EXPECT_EQ(grade.allFlags(), std::vector<std::string>()) << answerKey(assignment);
}

void expectEachPremiseNeeded(const Exercise& exercise) {
  for (std::size_t dropped = 0; dropped < exercise.problem->premises.size(); ++dropped) {
    Problem fewer = *exercise.problem;
    fewer.premises.erase(fewer.premises.begin() + static_cast<std::ptrdiff_t>(dropped));
    EXPECT_EQ(truthTable(*exercise.logic, std::make_shared<const Problem>(fewer), kDefaultMaxRows)
                  ->verdict,
              Verdict::invalid);
  }
}

void expectSoundAssignment(const GenerationOptions& options) {
  const Logic& logic = logicNamed(options.logicName);
  const std::string toml = assignmentAsToml(generateAssignment(logic, options));
  SCOPED_TRACE(toml);
  EXPECT_EQ(toml, assignmentAsToml(generateAssignment(logic, options)));
  const Assignment assignment = readAssignment(toml, logicNamed);
  expectKeyGetsFullMarks(assignment);
  const Speaking speaking(*Catalogue::named("pt"));
  expectKeyGetsFullMarks(assignment);
  int valid = 0;
  for (const Exercise& exercise : assignment.exercises) {
    valid += exercise.verdict() == Verdict::valid ? 1 : 0;
    if (options.classicallyValid) {
      EXPECT_EQ(verdictByTable("CPL", exercise.text), Verdict::valid);
    }
    expectEachPremiseNeeded(exercise);
  }
  EXPECT_EQ(valid, 4);
}

TEST(Exercises, AreSeededWorthDoingAndTheirKeysGetFullMarks) {
  GenerationOptions options;
  options.count = 8;
  options.kinds = {Exercise::Kind::tableau, Exercise::Kind::countermodel, Exercise::Kind::verdict,
                   Exercise::Kind::table};
  for (const std::string logic : {"C1", "C2", "Cila", "mbCcl", "LP"}) {
    for (const RuleSet rules : kRuleSets) {
      options.logicName = logic;
      options.rules = rules;
      options.classicallyValid = logic == "C1";
      ++options.seed;
      expectSoundAssignment(options);
    }
  }
}

TEST(Exercises, StayOnTheTopicOfTheirLogic) {
  GenerationOptions options;
  for (options.seed = 1; options.seed <= 5; ++options.seed) {
    for (const Exercise& exercise : generateAssignment(logicNamed("CPL"), options).exercises) {
      EXPECT_EQ(exercise.text.find_first_of("@^"), std::string::npos) << exercise.text;
    }
    for (const Exercise& exercise : generateAssignment(logicNamed("LP"), options).exercises) {
      EXPECT_EQ(verdictByTable("CPL", exercise.text), Verdict::valid) << exercise.text;
    }
  }
}

TEST(Exercises, UseOnlyTheConnectivesAskedFor) {
  GenerationOptions options;
  options.connectives = {"¬", "->"};
  for (const Exercise& exercise : generateAssignment(logicNamed("C1"), options).exercises) {
    EXPECT_FALSE(std::regex_search(exercise.text, std::regex(R"([&@^<]|\| )"))) << exercise.text;
  }
  options.connectives = {"[]"};
  EXPECT_TRUE(mentions(complaintOf([&] { generateAssignment(logicNamed("C1"), options); }), "[]"));
}

/// Expects sixty different problems of about one size in each exercise, with both verdicts where
/// the verdict is all that is asked.
void expectFairVariants(const Assignment& assignment) {
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    std::set<std::string> texts;
    std::set<Verdict> verdicts;
    std::set<std::size_t> sizes;
    for (const std::vector<Exercise>& variant : assignment.variants) {
      const std::string& text = variant.at(i).text;
      texts.insert(text);
      verdicts.insert(variant[i].verdict());
      sizes.insert(text.size() -
                   static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char c) {
                     return std::string_view(" ()-").find(c) != std::string::npos;
                   })));
    }
    EXPECT_EQ(texts.size(), 60) << i;
    EXPECT_EQ(verdicts.size(), assignment.exercises[i].kind == Exercise::Kind::verdict ? 2 : 1);
    EXPECT_LE(*sizes.rbegin(), 2 * *sizes.begin()) << i;
  }
}

TEST(Variants, OfSixtyStudentsDifferAndAreAlikeInSize) {
  const GenerationOptions options;
  Assignment assignment = generateAssignment(logicNamed("C1"), options);
  EXPECT_EQ(addVariants(assignment, sampleRoster(60), options), std::vector<Message>());
  const Assignment stored = readAssignment(assignmentAsToml(assignment), logicNamed);
  expectFairVariants(stored);
  for (std::size_t student = 0; student < 60; student += 10) {
    expectKeyGetsFullMarks(stored.variantOf(student));
  }
}

TEST(Variants, AreMadeForAnAssignmentThatWasWrittenOut) {
  Assignment assignment = readAssignment(
      "logic = 'LP'\nexercise = [{id = 1, kind = 'tableau', problem = '~(p & q) |- ~q | ~p'},"
      "{id = 2, kind = 'countermodel', problem = 'p | q, ~p |- q'},"
      "{id = 3, kind = 'verdict', problem = '~p -> q, ~q |- p'}]",
      logicNamed);
  addVariants(assignment, sampleRoster(60), {});
  expectFairVariants(assignment);
  for (const std::vector<Exercise>& variant : assignment.variants) {
    EXPECT_EQ(verdictByTable("CPL", variant[1].text), Verdict::valid) << variant[1].text;
  }
}

}  // namespace
}  // namespace paratab::test
