// The kernel alone against damaged proofs with lemmas: no check of the rules comes first.

#include <numeric>
#include "calculus/kernel/running_proof.hpp"
#include "calculus/kernel/supports.hpp"
#include "support/sat_proofs.hpp"

namespace paratab::test {
namespace {

class KernelOnLemmas : public ::testing::Test {
 protected:
  static const Proved& right() {
    static const Proved proved = [] {
      ProveOptions options{RuleSet::compact};
      options.lemmas = true;
      return proveText(logicNamed("C1"), parityProblem(7), options);
    }();
    return proved;
  }

  static bool accepts(Result result) {
    return Kernel::verify(logicNamed("C1"), right().finding.sharedProblem(), std::move(result))
               .index() == 0;
  }

  /// Damages each use of a lemma in turn, and expects each such proof to be rejected.
  static void expectRejectedAtEachUse(
      const std::function<bool(Result&, std::size_t, Line&, Justification&)>& damage) {
    int damaged = 0;
    const Result& whole = right().result;
    ASSERT_TRUE(accepts(whole));
    for (std::size_t position = 0; position <= whole.lemmas.size(); ++position) {
      for (std::size_t id = 0; id < 2 * whole.tableauAt(position).size(); ++id) {
        const Line& original = whole.tableauAt(position)[id / 2];
        if ((id % 2 == 0 ? original.from : original.closed.value_or(Justification())).rule.lemma ==
            0) {
          continue;
        }
        Result result = whole;
        Line& line = (position < result.lemmas.size() ? result.lemmas[position].tableau
                                                      : result.tableau)[id / 2];
        if (!damage(result, position, line,
                    id % 2 == 1 && line.closed ? *line.closed : line.from)) {
          continue;
        }
        ++damaged;
        EXPECT_FALSE(accepts(std::move(result))) << position << " " << id;
      }
    }
    EXPECT_GT(damaged, 3);
  }
};

TEST_F(KernelOnLemmas, RejectsOneUsedBeforeItIsProved) {
  expectRejectedAtEachUse([](Result& result, std::size_t position, Line&, Justification& use) {
    if (position == result.lemmas.size()) return false;
    const auto used = result.lemmas.begin() + use.rule.lemma - 1;
    std::rotate(used, used + 1, result.lemmas.end());
    return true;
  });
}

TEST_F(KernelOnLemmas, RejectsOneUsedInItsOwnProof) {
  for (std::size_t i = 0; i < right().result.lemmas.size(); ++i) {
    Result result = right().result;
    Tableau& tableau = result.lemmas[i].tableau;
    tableau.resize(startOf(tableau).size());
    Justification itself{RuleName::byLemma(result.lemmas[i].number), {}};
    for (LineId id = 0; id < tableau.size(); ++id) itself.lines.push_back(id);
    tableau.back().closed = itself;
    EXPECT_FALSE(accepts(std::move(result)));
  }
}

TEST_F(KernelOnLemmas, RejectsAnOpenOne) {
  ASSERT_FALSE(right().result.lemmas.empty());
  for (std::size_t i = 0; i < right().result.lemmas.size(); ++i) {
    Result result = right().result;
    result.lemmas[i].tableau.back().closed.reset();
    result.lemmas[i].tableau.back().open = i % 2 == 0;
    EXPECT_FALSE(accepts(std::move(result)));
  }
}

TEST_F(KernelOnLemmas, RejectsACitationThatGivesTooLargeASet) {
  expectRejectedAtEachUse([](Result&, std::size_t, Line&, Justification& use) {
    use.lines.pop_back();
    return true;
  });
  // D is then too large for the lemma's T, while the lemma itself stays right.
  expectRejectedAtEachUse([](Result& result, std::size_t position, Line&, Justification& use) {
    const ValueSet& designated = logicNamed("C1").matrix.designated;
    for (const LineId cited : use.lines) {
      const SignedFormula given = result.tableauAt(position)[cited].claim;
      for (Line& start : result.lemmas[use.rule.lemma - 1].tableau) {
        if (start.step != 0 || start.claim != given || given.labels != designated ||
            use.lines.size() >= startOf(result.lemmas[use.rule.lemma - 1].tableau).size() + 1) {
          continue;
        }
        start.claim.labels = ValueSet::of(designated.first());
        return true;
      }
    }
    return false;
  });
}

TEST_F(KernelOnLemmas, RejectsALineThatSaysMoreThanTheLemmaGives) {
  expectRejectedAtEachUse([](Result&, std::size_t, Line& line, Justification& use) {
    if (&use != &line.from || line.claim.labels.single()) return false;
    line.claim.labels = ValueSet::of(line.claim.labels.first());
    return true;
  });
}

void takeARandomStep(Dice& dice, const Problem& problem, const ValueSet& all, RunningProof& proof) {
  const auto formula = static_cast<FormulaId>(dice.below(problem.formulas.size()));
  SignedFormula claim{{}, formula};
  for (const Value value : all.members()) {
    if (dice.oneIn(2)) claim.labels |= ValueSet::of(value);
  }
  std::vector<FormulaId> everything(problem.formulas.size());
  std::iota(everything.begin(), everything.end(), 0);
  const auto lemma = static_cast<RunningProof::LemmaId>(dice.below(12));
  const std::array<std::function<void()>, 6> steps{
      [&] {
        proof.suppose({claim, {claim.labels, static_cast<FormulaId>(dice.below(formula + 2))}});
      },
      [&] { proof.infer(claim, everything, everything); },
      [&] { proof.infer({{}, formula}, everything, everything); },
      [&] { proof.use(lemma); },
      [&] { proof.use(proof.conclude()); },
      [&] { proof.forget(lemma * 3); }};
  steps[dice.below(steps.size())]();
}

TEST(RunningProofs, NoSequenceOfStepsProvesAnInvalidProblem) {
  Dice dice(31);
  const Logic& logic = logicNamed("C1");
  int proved = 0;
  for (int round = 0; round < 300; ++round) {
    const Sample sample = randomSample(dice, "C1", 7);
    const SharedProblem problem = problemIn(logic, sample.text());
    RunningProof proof(logic, problem);
    proof.assumeDemands();
    bool isAccepted = false;
    for (int step = 0; step < 80; ++step) {
      takeARandomStep(dice, *problem, logic.matrix.all, proof);
      isAccepted = isAccepted || Kernel::verify(proof);
    }
    proved += isAccepted ? 1 : 0;
    EXPECT_TRUE(!isAccepted || isValid(semanticsOf("C1"), sample)) << sample.text();
  }
  EXPECT_GT(proved, 20);
}

TEST(RunningProofs, NecessitationTakesNoLemmaThatRestsOnTheDemands) {
  const Logic& logic = logicNamed("K");
  const SharedProblem problem = problemIn(logic, "p |- []p");
  RunningProof proof(logic, problem);
  proof.assumeDemands();
  proof.suppose({{logic.undesignated(), problem->formulas.findAtom("p")}});
  const RunningProof::LemmaId local = proof.conclude();
  ASSERT_NE(local, RunningProof::kNoLemma);
  proof.suppose({});
  proof.necessitate(local);
  proof.use(proof.conclude());
  proof.suppose({problem->demands(logic).back()});
  proof.necessitate(local);
  proof.use(proof.conclude());
  EXPECT_FALSE(Kernel::verify(proof));
}

TEST(Necessitation, GoesByCasesOnlyWhereEachValueHasTheNeedOrTheKeep) {
  const auto needs = [](const char* name, const char* premises, const char* statement) {
    const Logic& logic = logicNamed(name);
    const SharedProblem problem = problemIn(logic, "p, q |-");
    // The letters are the values of p, and after a space those of q.
    const auto claimsIn = [&](std::string_view letters) {
      Claims claims{{{}, problem->formulas.findAtom("p")}};
      for (const char letter : letters) {
        if (letter == ' ') {
          claims.push_back({{}, problem->formulas.findAtom("q")});
        } else {
          claims.back().labels |=
              ValueSet::of(static_cast<Value>(std::string_view("TtfF").find(letter)));
        }
      }
      return claims;
    };
    return needsRowWith(logic, problem->formulas, claimsIn(premises), claimsIn(statement));
  };
  // What is not necessary fails at some world in sight, which may be the row's own.
  EXPECT_TRUE(needs("KT", "tfF T", "fF Tt"));
  EXPECT_FALSE(needs("KT", "TtfF T", "fF Tt"));
  EXPECT_FALSE(needs("KT", "tfF T", "fF T"));
  EXPECT_FALSE(needs("KT", "tfF Tt", "fF Tt"));
  // Only in S5 is it then not necessary at any of them.
  EXPECT_TRUE(needs("S5", "t tfF", "fF tfF"));
  EXPECT_FALSE(needs("S4", "t tfF", "fF tfF"));
  EXPECT_FALSE(needs("S5", "t tfF", "fF tf"));
}

}  // namespace
}  // namespace paratab::test
