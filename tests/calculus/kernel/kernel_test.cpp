#include <numeric>
#include <ranges>

#include "calculus/kernel/entailment.hpp"
#include "calculus/kernel/kernel.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/rules/steps/conformance.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/json/json.hpp"
#include "output/latex/latex.hpp"
#include "prover/tableau/compact/compact_proof.hpp"
#include "prover/tableau/tables/table_proof.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

// What has not passed the kernel cannot be made to look as if it had, and no writer takes it.
static_assert(!std::is_constructible_v<Checked<Result>, const Logic&, SharedProblem, Result>);
static_assert(
    !std::is_constructible_v<Checked<TruthTable>, const Logic&, SharedProblem, TruthTable>);
static_assert(!std::is_constructible_v<Finding, Result>);
static_assert(!std::is_constructible_v<Finding, const Logic&, SharedProblem, Result>);
static_assert(std::is_same_v<decltype(*std::declval<Checked<Result>&>()), const Result&>);
static_assert(std::is_invocable_v<decltype(resultAsJson), Finding, ValueForm>);
static_assert(!std::is_invocable_v<decltype(resultAsJson), Result, ValueForm>);
static_assert(!std::is_invocable_v<decltype(resultAsLatex), Result, LatexOptions>);
static_assert(!std::is_invocable_v<decltype(tableAsJson), TruthTable>);

Tables allOf(const Formulas& formulas) {
  Tables all(formulas.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

/// Why the kernel alone rejects a result, or nothing. It is allowed every table for every step.
std::string objectionTo(const Logic& logic, const Problem& problem, Result result) {
  for (Line& line : result.tableau) {
    line.from.tables = allOf(problem.formulas);
    if (line.closed) line.closed->tables = line.from.tables;
  }
  const auto outcome =
      Kernel::verify(logic, std::make_shared<const Problem>(problem), std::move(result));
  const Fault* fault = std::get_if<Fault>(&outcome);
  return fault == nullptr ? "" : std::string(fault->why.key);
}

SignedFormula randomClaim(Dice& dice, const Logic& logic, const Formulas& formulas) {
  const auto value = [&] {
    return ValueSet::of(static_cast<Value>(dice.below(logic.labels.values.size())));
  };
  return {value() | value(), static_cast<FormulaId>(dice.below(formulas.size()))};
}

bool follows(const Solved& solved, const Claims& premises, const std::vector<Claims>& branches) {
  const auto meets = [](const Valuation& values, const Claims& claims) {
    return std::all_of(claims.begin(), claims.end(), [&](const SignedFormula& claim) {
      return claim.labels.contains(values[claim.formula]);
    });
  };
  const std::vector<Valuation> rows = solved.meeting(premises);
  return std::all_of(rows.begin(), rows.end(), [&](const Valuation& values) {
    return std::any_of(branches.begin(), branches.end(),
                       [&](const Claims& claims) { return meets(values, claims); });
  });
}

TEST(Entailment, IsExactWithEveryTableAndSoundWithAnyOthers) {
  Dice dice(18);
  int sound = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string name = std::array{"C1", "C2", "C3", "Cila", "mbCcl", "LP"}[round % 6];
    const Logic& logic = logicNamed(name);
    const Sample sample = randomSample(dice, name, 8);
    const Solved solved(logic, semanticsOf(name), sample);
    const Formulas& formulas = solved.problem.formulas;
    Entailment entailment(logic, formulas);
    for (int step = 0; step < 20; ++step) {
      const auto claim = [&] { return randomClaim(dice, logic, formulas); };
      const Claims premises{claim(), claim()};
      std::vector<Claims> branches(dice.below(4));
      for (Claims& branch : branches) {
        std::generate_n(std::back_inserter(branch), 1 + dice.below(2), claim);
      }
      const bool expected = follows(solved, premises, branches);
      sound += expected ? 1 : 0;
      Tables tables = allOf(formulas);
      ASSERT_EQ(entailment.holds(tables, premises, branches), expected) << sample.text();
      dice.shuffle(tables);
      tables.resize(dice.below(tables.size() + 1));
      tables.push_back(claim().formula);
      ASSERT_TRUE(expected || !entailment.holds(tables, premises, branches)) << sample.text();
    }
  }
  EXPECT_GT(sound, 1000);
  EXPECT_LT(sound, 5000);
}

/// Whether the tableau proves the problem by the oracle's valuations, step by step.
bool isProof(const Solved& solved, const Logic& logic, const Tableau& tableau) {
  const Children children(tableau);
  const auto stepFrom = [&](LineId id) {
    Claims claims{tableau[id].claim};
    while (children[id].size() == 1 && tableau[id + 1].step == tableau[id].step) {
      claims.push_back(tableau[++id].claim);
    }
    return claims;
  };
  for (LineId id = 0; id < tableau.size(); ++id) {
    const std::vector<LineId> branch = branchTo(tableau, id);
    const auto justifies = [&](const Justification& from, const std::vector<Claims>& branches) {
      Claims premises;
      for (const LineId cited : from.lines) {
        if (std::find(branch.begin(), branch.end(), cited) == branch.end()) return false;
        premises.push_back(tableau[cited].claim);
      }
      return follows(solved, premises, branches);
    };
    const std::optional<Justification>& closure = tableau[id].closed;
    if (closure ? !justifies(*closure, {}) : children[id].empty()) return false;
    if (children[id].empty() || stepFrom(id).size() > 1) continue;
    std::vector<Claims> branches;
    for (const LineId child : children[id]) branches.push_back(stepFrom(child));
    if (!justifies(tableau[id + 1].from, branches)) return false;
  }
  return follows(solved, solved.problem.demands(logic), {stepFrom(0)});
}

/// Changes one thing below the start: a claim, a citation, a closure, or the branches of a step.
void mutate(Dice& dice, const Logic& logic, const Formulas& formulas, Tableau& tableau) {
  const auto id = static_cast<LineId>(1 + dice.below(tableau.size() - 1));
  Line& line = tableau[id];
  const SignedFormula other = randomClaim(dice, logic, formulas);
  const auto earlier = static_cast<LineId>(dice.below(id));
  const std::size_t kind = dice.below(6);
  if (kind == 0) line.claim.labels = other.labels;
  if (kind == 1) line.claim.formula = other.formula;
  if (kind == 2) line.from.lines = {earlier};
  if (kind == 3) line.closed = {{}, {earlier, id}};
  if (kind == 4) line.closed.reset();
  if (kind != 5) return;
  std::vector<bool> keep(tableau.size(), true);
  for (LineId below = id; below < tableau.size(); ++below) {
    keep[below] = below != id && keep[tableau[below].parent];
  }
  tableau = arranged(tableau, keep);
}

class MutatedProofs : public ::testing::TestWithParam<RuleSet> {};
INSTANTIATE_TEST_SUITE_P(EveryCalculus, MutatedProofs, ::testing::ValuesIn(kRuleSets));

TEST_P(MutatedProofs, AreAcceptedExactlyWhenTheyAreStillProofs) {
  Dice dice(19);
  std::map<bool, int> accepted;
  while (accepted[false] < 600) {
    const std::string name = std::array{"C1", "C2", "Cila", "mbCcl"}[dice.below(4)];
    const Logic& logic = logicNamed(name);
    Sample sample = randomSample(dice, name, 8);
    if (!isValid(semanticsOf(name), sample)) continue;
    Solved solved(logic, semanticsOf(name), sample);
    // As signed formulas the problem is its own start, with no formula that the oracle lacks.
    const Finding proof = proveBelow(logic, solved.problem.formulas, solved.problem.demands(logic),
                                     {GetParam(), false, false, 60});
    const Tableau& tableau = proof.result().tableau;
    if (tableau.size() < 4) continue;
    ASSERT_EQ(objectionTo(logic, solved.problem, proof.result()), "");
    for (int round = 0; round < 10; ++round) {
      Result mutant = proof.result();
      mutate(dice, logic, solved.problem.formulas, mutant.tableau);
      const bool isAccepted = objectionTo(logic, solved.problem, mutant).empty();
      ++accepted[isAccepted];
      // The kernel takes a start only if it plainly follows, so there it may be stricter.
      const bool keepsStart = std::ranges::equal(
          std::views::take(tableau, std::ssize(proof.problem().signedFormulas)),
          std::views::take(mutant.tableau, std::ssize(proof.problem().signedFormulas)), {},
          &Line::claim, &Line::claim);
      if (isAccepted || keepsStart) {
        ASSERT_EQ(isAccepted, isProof(solved, logic, mutant.tableau))
            << name << ": " << sample.text();
      }
    }
  }
  EXPECT_GT(accepted[true], 50);
}

/// A false "valid" must fail with the kernel alone, and as a search hands it in. There the check of
/// the rules, which believes the same corrupt data, has no objection unless `breaksARule`.
void expectRejected(const Logic& corrupt, const Problem& problem, RuleSet rules,
                    const Tableau& tableau, bool breaksARule = false) {
  Result result{Verdict::valid, tableau, {}};
  ASSERT_FALSE(tableau.empty());
  EXPECT_TRUE(mentions(objectionTo(corrupt, problem, result), "kernel."));
  EXPECT_EQ(!checkRules(corrupt, problem, rules, result.tableau, Steps::whole).empty(),
            breaksARule);
  EXPECT_THROW(findingOf(corrupt, std::make_shared<const Problem>(problem), result, {rules}),
               InternalError);
}

TEST(CorruptSearch, AWrongValueOfAPatternProvesNothing) {
  Logic corrupt = logicNamed("C2");
  const Problem problem = parseProblem(corrupt, "p^1, p, ~p |- q");
  ASSERT_EQ(proveText(corrupt, "p^1, p, ~p |- q").result.verdict, Verdict::invalid);
  // As in C1, A^1 now fails whenever A is inconsistent.
  ValueRelation consistency;
  for (const Value value : corrupt.matrix.all.members()) {
    consistency.add(corrupt.inconsistent.contains(value) ? corrupt.undesignated()
                                                         : ValueSet::of(0));
  }
  if (corrupt.patterns) corrupt.patterns->consistency = consistency;
  Query query(corrupt, problem.formulas, problem.demands(corrupt));
  ASSERT_EQ(query.run(), Solver::Outcome::refuted);
  expectRejected(corrupt, problem, RuleSet::compact,
                 compactProof(query, Effort::first, 100).tableau);
}

TEST(CorruptSearch, ARuleThatLacksABranchProvesNothing) {
  for (const RuleSet rules : {RuleSet::basic, RuleSet::derived}) {
    Logic corrupt = logicNamed("C1");
    // T(~A) now gives only F(A), as it does classically.
    corrupt.rules[0].alternatives.erase(corrupt.rules[0].alternatives.begin());
    Problem problem = parseProblem(corrupt, "T(~p), t(p)");
    ASSERT_EQ(proveText(logicNamed("C1"), "T(~p), t(p)").result.verdict, Verdict::invalid);
    prepareStart(problem, corrupt, rules);
    const Claims start = startingLines(problem, corrupt, rules);
    expectRejected(
        corrupt, problem, rules,
        tableProof(corrupt, problem.formulas, rules, start, nullptr, Effort::first, 100).tableau);
  }
}

TEST(CorruptSearch, ALearnedClauseThatLostAClaimProvesNothing) {
  const Logic& logic = logicNamed("CPL");
  const Problem valid = parseProblem(logic, "p | q, p | ~q, ~p | q, ~p | ~q |- r");
  Query query(logic, valid.formulas, valid.demands(logic));
  ASSERT_EQ(query.run(), Solver::Outcome::refuted);
  // Without a premise that a learned clause rests on, the problem has a countermodel.
  int corrupted = 0;
  for (std::size_t lost = 0; lost < valid.premises.size(); ++lost) {
    std::vector<LearnedLemma> lemmas = query.lemmas();
    const auto isLost = [&](const SignedFormula& fact) {
      return fact.formula == valid.premises[lost];
    };
    if (std::erase_if(lemmas[0].facts, isLost) == 0) continue;
    ++corrupted;
    lemmas[0].inferences.clear();
    Problem invalid = valid;
    invalid.premises.erase(invalid.premises.begin() + static_cast<std::ptrdiff_t>(lost));
    ASSERT_EQ(prove(logic, invalid, {RuleSet::compact}).verdict(), Verdict::invalid);
    expectRejected(logic, invalid, RuleSet::compact,
                   unfoldLemmas(query.network(), invalid.demands(logic), lemmas, 100), true);
  }
  EXPECT_GT(corrupted, 0);
}

TEST(Kernel, NeedsEvidenceForEitherVerdict) {
  const Logic& logic = logicNamed("C1");
  const Problem problem = parseProblem(logic, "p | ~p");
  EXPECT_EQ(objectionTo(logic, problem, {Verdict::valid, {}, {}, {}}), "verdict.no-evidence");
  EXPECT_EQ(objectionTo(logic, problem, {Verdict::invalid, {}, {}, {}}), "verdict.needs-model");
  const Proved proved = proveText(logic, "p | ~p");
  Problem other = proved.problem;
  other.conclusions = {0};
  EXPECT_EQ(objectionTo(logic, other, proved.result), "start.wrong");
}

TEST(Kernel, AcceptsAsCountermodelsExactlyTheOracles) {
  Dice dice(20);
  for (int round = 0; round < 200; ++round) {
    const std::string name = std::array{"C1", "C3", "Cila", "mbCcl"}[round % 4];
    const Logic& logic = logicNamed(name);
    const Solved solved(logic, semanticsOf(name), randomSample(dice, name, 7));
    const std::vector<Valuation> models = solved.meeting(solved.problem.demands(logic));
    for (int attempt = 0; attempt < 20; ++attempt) {
      Valuation values = solved.valuations[dice.below(solved.valuations.size())];
      const SignedFormula change = randomClaim(dice, logic, solved.problem.formulas);
      if (attempt % 2 == 0) values[change.formula] = change.labels.first();
      ASSERT_EQ(objectionTo(logic, solved.problem, {Verdict::invalid, {}, {values}}).empty(),
                std::find(models.begin(), models.end(), values) != models.end());
    }
  }
}

TEST(Kernel, SaysWhatIsWrongWithACountermodel) {
  const Logic& logic = logicNamed("C1");
  const SharedProblem problem = problemIn(logic, "p & ~p |- q");
  for (const auto& [values, cause] : std::vector<std::pair<Valuation, std::string>>{
           {{0, 0, 0, 2}, "gives ~p the value T"},
           {{1, 0, 1, 2}, "gives p & ~p the value t, but its parts allow only T"},
           {{1, 0, 0, 0}, "gives q the value T"},
           {{1, 0, 0}, "every subformula"}}) {
    const auto outcome = Kernel::verify(logic, problem, {Verdict::invalid, {}, {values}});
    EXPECT_TRUE(
        mentions(Speller(logic, problem->formulas, {}).word(std::get<Fault>(outcome).why), cause));
  }
}

}  // namespace
}  // namespace paratab::test
