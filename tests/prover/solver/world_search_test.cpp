#include "prover/solver/worlds/world_search.hpp"

#include <gtest/gtest.h>

#include "prover/solver/certifying.hpp"
#include "prover/solver/decide.hpp"
#include "prover/tableau/compact/lemma_proof.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

/// A formula with about so many connectives, of which few are shared, so that chains are merged.
std::string randomFormula(Dice& dice, std::size_t size, bool isModal) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i <= size / 2; ++i) parts.emplace_back(1, "pqrs"[dice.below(4)]);
  while (parts.size() > 1) {
    std::string& part = parts[dice.below(parts.size() - 1)];
    if (dice.below(5) < 2) {
      part.insert(0, std::array{"~", "[]", "<>"}[dice.below(isModal ? 3 : 1)]);
      continue;
    }
    part.insert(0, "(").append(std::array{" & ", " | ", " -> "}[dice.below(3)]);
    part.append(parts.back()).append(")");
    parts.pop_back();
  }
  return parts[0];
}

/// The verdict that the kernel accepts from this kind of search, or `unknown` if it has none.
Verdict checkedVerdict(const Logic& logic, const SharedProblem& problem, Rows rows) {
  const Claims demands = problem->demands(logic);
  const Network network(logic, problem->formulas, demands, Network::Detail::everyFormula);
  WorldSearch search(network, rows, true);
  if (search.run(demands, {}, {}, nullptr) == Solver::Outcome::refuted) {
    EXPECT_EQ(certified(problem, network, search.refutation()).basis(), Basis::kernel);
    Proof proof = lemmaProof(network, demands, search.refutation().asLemmas(), 1'000'000);
    Result result{Verdict::valid, std::move(proof.tableau), {}, kNoLine, std::move(proof.lemmas)};
    const Finding finding = findingOf(logic, problem, std::move(result), {RuleSet::compact});
    return finding.basis() == Basis::kernel ? finding.verdict() : Verdict::unknown;
  }
  const std::optional<Worlds> worlds = search.model();
  if (!worlds) return Verdict::unknown;
  Result result{Verdict::invalid, {}, {worlds->front().values}, kNoLine, {}, {*worlds}};
  return findingOf(logic, problem, std::move(result), {}).verdict();
}

class WorldSearches : public testing::TestWithParam<std::string> {};

TEST_P(WorldSearches, PartialRowsAlwaysSufficeAndAgreeWithWholeOnes) {
  const Logic& logic = logicNamed(GetParam());
  const bool isModal = GetParam() != "IPL" && GetParam() != "N4";
  Dice dice(17);
  std::set<Verdict> verdicts;
  for (std::size_t round = 0; round < 120; ++round) {
    const bool isSmall = round % 3 == 0;
    std::string text = randomFormula(dice, 8, isModal);
    for (std::size_t i = isSmall ? 1 : 8; i > 0; --i) {
      text += ", " + randomFormula(dice, 14, isModal);
    }
    const SharedProblem problem = problemIn(logic, text + " |- " + randomFormula(dice, 8, isModal));
    const Verdict verdict = checkedVerdict(logic, problem, Rows::partial);
    verdicts.insert(verdict);
    if (isSmall) EXPECT_EQ(checkedVerdict(logic, problem, Rows::whole), verdict) << text;
  }
  EXPECT_EQ(verdicts, (std::set{Verdict::valid, Verdict::invalid}));
}

INSTANTIATE_TEST_SUITE_P(BuiltIn, WorldSearches,
                         testing::Values("K", "KD", "KT", "KB", "K4", "K5", "KDB", "KTB", "KD4",
                                         "KD5", "K45", "KD45", "KB5", "S4", "S5", "IPL", "N4"));

}  // namespace
}  // namespace paratab::test
