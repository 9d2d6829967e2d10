
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/service/check.hpp"
#include "prover/service/commands.hpp"
#include "prover/solver/decide.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

Levels levelsOf(const std::string& text) {
  static LogicShelf shelf;
  return findLevels(shelf, [&](const Logic& logic) { return parseProblem(logic, text); }, 4, {});
}

TEST(Levels, AgreeWithEachLogicInTurn) {
  EXPECT_EQ(levelsOf("p^(3), p, ~p |- q").validUpTo, 3);
  EXPECT_FALSE(levelsOf("@p, p, ~p |- q").validInAll);
  EXPECT_EQ(levelsOf("@p, p, ~p |- q").verdicts, std::vector(4, Verdict::valid));
  Dice dice(10);
  for (int round = 0; round < 600; ++round) {
    const Sample sample = randomSample(dice, "C2", 18);
    const Levels levels = levelsOf(sample.text());
    ASSERT_EQ(levels.classical, isValid(semanticsOf("CPL"), sample));
    for (int n = 1; n <= 10; ++n) {
      const Logic& logic = logicNamed("C" + std::to_string(n));
      ASSERT_EQ(decide(logic, problemIn(logic, sample.text()), {}).verdict() == Verdict::valid,
                levels.validInAll || n <= levels.validUpTo)
          << n << ": " << sample.text();
    }
  }
}

TEST(Commands, EachAnswersInEveryFormatThatItOffers) {
  LogicShelf shelf;
  const std::array logics{&shelf.get("C1")};
  Settings settings;
  const Layout layout;
  const auto read = [](const Logic& logic) { return parseProblem(logic, "rain |- ~~rain"); };
  for (const Command& command : commands()) {
    EXPECT_TRUE(command.offers(formats()[0])) << command.name;
    for (const Format& format : formats()) {
      if (!command.offers(format)) continue;
      settings.asGrid = command.takes(Command::severalLogics) && format.comparison == nullptr;
      Reply reply = command.answer({read, logics, &shelf, &settings, &format, &layout});
      if (reply.law) reply.output = format.grid({{*reply.law}}, layout);
      if (reply.theorem) reply.output = format.theorems({*reply.theorem}, layout);
      EXPECT_TRUE(mentions(reply.output.content, "rain")) << command.name << " " << format.name;
      EXPECT_EQ(reply.verdict.value_or(Verdict::invalid), Verdict::invalid);
    }
  }
}

TEST(Check, ReadsTextAndJsonAlikeAndKeepsTheKernelsEvidence) {
  const Logic& logic = logicNamed("C1");
  for (const std::string problem : {"~~p -> p", "p |- ~~p"}) {
    const Proved proved = proveText(logic, problem);
    for (const char* format : {"text", "json"}) {
      const std::string text = written(proved.finding, formatNamed(format));
      const PendingProof proof = proofsIn(text).at(0);
      const Review review = proof.review(requestFor(logic, RuleSet::derived, proved.problem));
      ASSERT_TRUE(review.accepted());
      EXPECT_EQ(review.evidence->verdict(), proved.result.verdict);
      EXPECT_FALSE(
          proof.review(requestFor(logic, RuleSet::derived, parseProblem(logic, "q"))).accepted());
    }
  }
}

}  // namespace
}  // namespace paratab::test
