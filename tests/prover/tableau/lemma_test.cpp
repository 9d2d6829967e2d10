#include <map>

#include "prover/sat/cadical.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/trimming.hpp"
#include "support/sat_proofs.hpp"

namespace paratab::test {
namespace {

Proved withLemmas(const Logic& logic, const std::string& text) {
  ProveOptions options{RuleSet::compact};
  options.sat = satSolver();
  options.lemmas = true;
  return proveText(logic, text, options);
}

std::vector<std::vector<int>> randomClauses(Dice& dice, int atoms, int count) {
  std::vector<std::vector<int>> clauses(static_cast<std::size_t>(count));
  for (std::vector<int>& clause : clauses) {
    for (int i = 0; i < 3; ++i) {
      clause.push_back((static_cast<int>(dice.below(static_cast<std::size_t>(atoms))) + 1) *
                       (dice.oneIn(2) ? 1 : -1));
    }
  }
  return clauses;
}

bool hasSolution(const std::vector<std::vector<int>>& clauses, int atoms) {
  for (unsigned bits = 0; bits < 1U << atoms; ++bits) {
    const auto isTrue = [&](int literal) {
      return (((bits >> (std::abs(literal) - 1)) & 1U) != 0) == (literal > 0);
    };
    if (std::all_of(clauses.begin(), clauses.end(), [&](const auto& clause) {
          return std::any_of(clause.begin(), clause.end(), isTrue);
        })) {
      return true;
    }
  }
  return false;
}

TEST(Lemmas, EachIsUsedTwiceAndIsNoShorterThanItsStatement) {
  for (const std::size_t atoms : {8U, 40U}) {
    const Result result = withLemmas(logicNamed("C1"), parityProblem(atoms)).result;
    ASSERT_GT(result.lemmas.size(), 5);
    std::map<LemmaNumber, int> uses;
    for (std::size_t i = 0; i <= result.lemmas.size(); ++i) {
      for (const Line& line : result.tableauAt(i)) {
        ++uses[line.from.rule.lemma];
        if (line.closed) ++uses[line.closed->rule.lemma];
      }
    }
    for (const Lemma& lemma : result.lemmas) {
      EXPECT_GE(uses[lemma.number], 2);
      EXPECT_GE(lemma.tableau.size(), 2 * startOf(lemma.tableau).size());
    }
  }
}

TEST(Lemmas, ParityGrowsNoFasterThanTheAtomsTimesThree) {
  const std::size_t few = withLemmas(logicNamed("C1"), parityProblem(10)).result.lineCount();
  const std::size_t many = withLemmas(logicNamed("C1"), parityProblem(100)).result.lineCount();
  EXPECT_GT(many, few);
  EXPECT_LE(many, 30 * few);
}

TEST(Lemmas, ASmallProofStaysThePlainTree) {
  Dice dice(4);
  const Logic& logic = logicNamed("C2");
  for (int round = 0; round < 200; ++round) {
    const std::string text = randomSample(dice, "C2", 14).text();
    const Result plain = proveText(logic, text, RuleSet::compact).result;
    const Result result = withLemmas(logic, text).result;
    EXPECT_EQ(result.verdict, plain.verdict) << text;
    EXPECT_TRUE(result.lemmas.empty()) << text;
    EXPECT_LE(result.lineCount(), plain.lineCount()) << text;
  }
}

TEST(Lemmas, ClauseSetsAreProvedExactlyIfNoAssignmentSatisfiesThem) {
  Dice dice(9);
  int proved = 0;
  for (int round = 0; round < 60; ++round) {
    const auto clauses = randomClauses(dice, 10, 55);
    const Logic& logic = logicNamed(std::array{"C1", "C3", "mbC", "LFI1"}[dice.below(4)]);
    const SharedProblem problem = problemIn(logic, clauseProblem(clauses, 10));
    const bool isValid = !hasSolution(clauses, 10);
    proved += isValid ? 1 : 0;
    EXPECT_EQ(provedBySat(logic, problem), isValid);
    EXPECT_EQ(decide(logic, problem, {nullptr, true}).verdict() == Verdict::valid, isValid);
    EXPECT_EQ(withLemmas(logic, clauseProblem(clauses, 10)).result.verdict == Verdict::valid,
              isValid);
  }
  EXPECT_GT(proved, 20);
  EXPECT_LT(proved, 58);
}

TEST(Lemmas, CheckReadsThemAsTextAndAsJson) {
  const Logic& logic = logicNamed("C1");
  const Proved proved = withLemmas(logic, parityProblem(8));
  for (const std::string& text : readableForms(proved.finding)) {
    const Review review = reviewOfProof(logic, RuleSet::compact, proved.problem, text);
    ASSERT_TRUE(review.accepted()) << review.mistakes.at(0).text();
    EXPECT_EQ(review.evidence->result().lineCount(), proved.result.lineCount());
    EXPECT_FALSE(reviewOfProof(logic, RuleSet::basic, proved.problem, text).accepted());
  }
}

TEST(Trimming, KeepsOnlyWhatTheEndRestsOnAndRefusesAGap) {
  const std::vector<int> given{1, 2, 0, 1, -2, 0, -1, 2, 0, -1, -2, 0, 3, 4, 0, 3, -4, 0};
  using namespace std::string_literals;
  // It adds the clauses 3 and 1, deletes "1 2", and ends.
  const TrimmedProof proof = trimmed(given, 4, "a\6\0a\2\0d\2\4\0a\0"s, Trimming::quick);
  EXPECT_EQ(proof.origins,
            (std::vector<ClauseId>{0, 1, 2, 3, TrimmedProof::kDerived, TrimmedProof::kDerived}));
  EXPECT_TRUE(proof.clauses[5].empty());
  EXPECT_THROW(trimmed(given, 4, "a\6\0a\0"s, Trimming::quick), InternalError);
  EXPECT_THROW(trimmed(given, 4, "d\2\4\0a\2\0a\0"s, Trimming::quick), InternalError);
  EXPECT_THROW(trimmed(given, 4, "a\40\0a\0"s, Trimming::quick), InternalError);
}

}  // namespace
}  // namespace paratab::test
