#include "prover/course/setting/assignment.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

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
