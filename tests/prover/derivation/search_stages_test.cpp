// Each stage of the search for a derivation, by itself. The kernel judges what comes out.
#include "calculus/kernel/kernel.hpp"
#include "calculus/support/lists.hpp"
#include "prover/derivation/arranging.hpp"
#include "prover/derivation/case_search.hpp"
#include "prover/derivation/purifying.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

/// A problem with all that the stages need.
struct Stages {
  static constexpr std::size_t kLines = 50'000;

  Stages(const std::string& logic, const std::string& text,
         AxiomReach reach = AxiomReach::subformulas)
      : problem(*problemIn(logicNamed(logic), text)),
        setting(logicNamed(logic), problem.formulas),
        inferences(inferencesFor(setting, problem, reach).value()),
        terms(setting, termsFor(kLines)) {}

  TermId search(bool looksAhead = true, std::size_t mostSteps = SIZE_MAX) {
    return CaseSearch(terms, inferences, {inferences.splitsByTowers, looksAhead, false, mostSteps})
        .derive(problem);
  }
  Derivation lines(AxiomUse use = AxiomUse::inOneLine) {
    const TermId term = search();
    return linesOf(terms, term, use, kLines);
  }
  [[nodiscard]] bool accepts(const Derivation& derivation, bool isPure = false) const {
    auto wider = std::make_shared<Problem>(problem);
    wider->formulas = setting.formulas;
    return Kernel::verify(*setting.logic, wider, derivation, isPure).index() == 0;
  }

  Problem problem;
  HilbertSetting setting;
  Inferences inferences;
  ProofTerms terms;
};

/// Calls `check` on seeded random problems, with the oracle's verdict on each.
void forRandomProblems(const std::function<void(Stages&, bool)>& check) {
  Dice dice(11);
  for (const std::string name : {"C1", "C2", "mbC"}) {
    int valid = 0;
    for (int round = 0; round < 80; ++round) {
      const Sample sample = randomSample(dice, name, 8);
      SCOPED_TRACE(name + ": " + sample.text());
      Stages stages(name, sample.text());
      if (stages.problem.conclusions.size() != 1) continue;
      const bool holds = isValid(semanticsOf(name), sample);
      valid += holds ? 1 : 0;
      check(stages, holds);
    }
    EXPECT_GT(valid, 4) << name;
  }
}

TEST(Inferences, EachIsAnAxiomOrModusPonensAndIsFoundFromItsPremises) {
  forRandomProblems([](const Stages& stages, bool) {
    const Formulas& formulas = stages.setting.formulas;
    for (std::size_t i = 0; i < stages.inferences.all.size(); ++i) {
      const auto& [from, to, ground, source] = stages.inferences.all[i];
      for (const FormulaId id : from) EXPECT_TRUE(isAmong(i, stages.inferences.citing.at(id)));
      if (ground == DirectInference::Ground::axiom) {
        // What gives every formula must give the goal.
        const FormulaId result = to == kNoFormula ? stages.problem.conclusions[0] : to;
        EXPECT_TRUE(stages.setting.axioms.gives(source, formulas, from, result));
      } else if (ground == DirectInference::Ground::modusPonens) {
        EXPECT_EQ(formulas.find(kImp, std::array{from.at(0), to}), from.at(1));
      }
    }
  });
}

TEST(Inferences, ThePositiveReachLacksTheCasesOnANegation) {
  const std::string text = "p -> q, ~p -> q |- q";
  EXPECT_EQ(Stages("C1", text, AxiomReach::positive).search(), kNoTerm);
  EXPECT_NE(Stages("C1", text, AxiomReach::subformulas).search(), kNoTerm);
  EXPECT_NE(Stages("C1", "p & q |- q | p", AxiomReach::positive).search(), kNoTerm);
}

TEST(Inferences, TheCasesOfATowerRestOnNothing) {
  for (const std::string n : {"2", "5"}) {
    Stages stages("C" + n, "|- (p & ~p) | p^(" + n + ")");
    const TermId term = towerCases(stages.terms, stages.problem.conclusions[0]);
    EXPECT_TRUE(stages.accepts(linesOf(stages.terms, term, AxiomUse::inOneLine, Stages::kLines)));
  }
}

TEST(CaseSearch, IsStuckJustWhereBruteForceFindsACountermodel) {
  forRandomProblems([](Stages& stages, bool holds) {
    for (const bool looksAhead : {false, true}) {
      const TermId term = stages.search(looksAhead);
      ASSERT_EQ(term != kNoTerm, holds);
      if (!holds) continue;
      EXPECT_EQ(stages.terms.formulaOf(term), stages.problem.conclusions[0]);
      EXPECT_TRUE(stages.terms.open(term).empty());
    }
  });
}

TEST(CaseSearch, GivesUpWhenItsStepsAreSpent) {
  const std::string peirce = "((p -> q) -> p) -> p";
  EXPECT_EQ(Stages("C1", peirce).search(true, 1), kNoTerm);
  EXPECT_NE(Stages("C1", peirce).search(), kNoTerm);
}

TEST(Arranging, BothUsesOfAxiomsAreRightAndTidyingLeavesNoIdleLine) {
  forRandomProblems([](Stages& stages, bool holds) {
    if (!holds) return;
    EXPECT_TRUE(stages.accepts(stages.lines(AxiomUse::spelledOut)));
    const Derivation lines = stages.lines();
    EXPECT_TRUE(stages.accepts(lines));
    const Derivation tidy = tidied(stages.setting, lines, Stages::kLines);
    EXPECT_TRUE(stages.accepts(tidy));
    EXPECT_LE(tidy.size(), lines.size());
    std::vector<LineId> cited;
    for (const DerivedLine& line : tidy) append(cited, line.from);
    sortUnique(cited);
    EXPECT_EQ(cited.size(), tidy.size() - 1);
  });
}

TEST(Arranging, ALineStandsOutsideABoxThatItDoesNotNeed) {
  Stages stages("C1", "p & q |- r -> r & q");
  const FormulaId q = stages.problem.formulas.findAtom("q");
  const FormulaId r = stages.problem.formulas.findAtom("r");
  std::map<FormulaId, std::size_t> depths;
  for (const DerivedLine& line : stages.lines()) depths[line.formula] = line.depth;
  EXPECT_EQ(depths.at(q), 0);
  EXPECT_EQ(depths.at(r), 1);
}

TEST(Purifying, LeavesOnlyPremisesAxiomsAndModusPonens) {
  forRandomProblems([](Stages& stages, bool holds) {
    if (!holds) return;
    EXPECT_TRUE(stages.accepts(purified(stages.setting, stages.lines(), Stages::kLines), true));
  });
}

TEST(Purifying, TakesFiveLinesForIdentityAndKeepsToItsLimit) {
  Stages stages("C1", "p -> p");
  const Derivation boxed = stages.lines();
  EXPECT_FALSE(stages.accepts(boxed, true));
  EXPECT_EQ(purified(stages.setting, boxed, Stages::kLines).size(), 5);
  EXPECT_THROW(purified(stages.setting, boxed, 4), LimitReached);
}

}  // namespace
}  // namespace paratab::test
