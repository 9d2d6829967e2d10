// The kernel alone against countermodels that lack support, and false uses of necessitation.

#include "support/helpers.hpp"

namespace paratab::test {
namespace {

bool kernelAccepts(const Proved& proved, Result result) {
  return Kernel::verify(proved.finding.logic(), proved.finding.sharedProblem(), std::move(result))
             .index() == 0;
}

Worlds withoutWorld(Worlds worlds, std::size_t gone) {
  worlds.erase(worlds.begin() + static_cast<std::ptrdiff_t>(gone));
  for (World& world : worlds) {
    std::erase(world.sees, gone);
    for (std::size_t& other : world.sees) other -= other > gone ? 1 : 0;
  }
  return worlds;
}

TEST(KernelOnSupports, RejectsACountermodelWithAnySupportMissing) {
  for (const auto& [logic, text] : {std::pair{"KT", "[][]p -> [][][]p"},
                                    {"S4", "<>[]p -> []<>p"},
                                    {"S5", "<>p, <>q |- <>(p & q)"},
                                    {"IPL", "~p | ~~p"},
                                    {"Cw", "p | (p -> q)"}}) {
    SCOPED_TRACE(text);
    const Proved proved = proveText(logicNamed(logic), text, RuleSet::compact);
    ASSERT_TRUE(kernelAccepts(proved, proved.result));
    const Worlds& worlds = proved.result.worlds.at(0);
    ASSERT_GT(worlds.size(), 1);
    Result damaged = proved.result;
    for (std::size_t gone = 1; gone < worlds.size(); ++gone) {
      damaged.worlds[0] = withoutWorld(worlds, gone);
      EXPECT_FALSE(kernelAccepts(proved, damaged));
    }
    damaged.worlds.clear();
    EXPECT_FALSE(kernelAccepts(proved, damaged));
  }
}

TEST(KernelOnSupports, RejectsAWorldThatSeesOneWithoutWhatItKeeps) {
  const Proved proved = proveText(logicNamed("IPL"), "p | ~p", RuleSet::compact);
  Result damaged = proved.result;
  damaged.worlds.at(0).at(1).sees = {0, 1};
  EXPECT_FALSE(kernelAccepts(proved, damaged));
}

/// The kernel's fault, if any, with this proof: some row is needed in which the premise fails, and
/// by a lemma it cannot both fail there and hold, as it does here.
std::optional<Fault::Kind> faultInCarrying(const std::string& logicName, const std::string& text) {
  const Logic& logic = logicNamed(logicName);
  const SharedProblem problem = problemIn(logic, text);
  const auto closedOn = [](const Claims& start, const RuleName& rule) {
    Tableau tableau(start.size());
    Justification closure{rule, {}};
    for (LineId id = 0; id < start.size(); ++id) {
      tableau[id].claim = start[id];
      tableau[id].parent = id == 0 ? kNoLine : id - 1;
      tableau[id].number = id + 1;
      closure.lines.push_back(id);
    }
    tableau.back().closed = closure;
    return tableau;
  };
  const FormulaId premise = problem->premises.at(0);
  const Claims demands = problem->demands(logic);
  Result result;
  result.verdict = Verdict::valid;
  result.lemmas.push_back(
      {1, closedOn({{logic.matrix.designated, premise}, {logic.undesignated(), premise}},
                   {RuleKind::clash})});
  result.tableau = closedOn(demands, RuleName::byLemma(1, RuleKind::necessitation));
  if (problem->formulas.arguments(demands[1].formula).size() == 1) {
    // From p and not []p it follows soundly that p is t, which is the value that needs a row.
    const ValueSet contingent = logic.matrix.designated - ValueSet::of(0);
    Line step{{contingent, premise}, 1, 3, 1, {{}, {0, 1}, {demands[1].formula}}, {}};
    step.closed = std::exchange(result.tableau.back().closed, std::nullopt);
    step.closed->lines.push_back(2);
    result.tableau.push_back(step);
  }
  const auto outcome = Kernel::verify(logic, problem, std::move(result));
  const Fault* fault = std::get_if<Fault>(&outcome);
  return fault == nullptr ? std::nullopt : std::optional(fault->kind);
}

TEST(KernelOnSupports, RejectsNecessitationOnAPremise) {
  for (const char* logic : {"KT", "S4", "S5"}) {
    EXPECT_EQ(faultInCarrying(logic, "p |- []p"), Fault::Kind::closure);
  }
  // Here the step is right, since what is true is kept.
  EXPECT_EQ(faultInCarrying("IPL", "p |- q -> p"), std::nullopt);
}

}  // namespace
}  // namespace paratab::test
