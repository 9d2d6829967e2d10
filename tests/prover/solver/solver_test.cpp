#include <set>

#include "prover/solver/decide.hpp"
#include "prover/solver/solver.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

/// Random clauses on atoms that may be inconsistent, which take the solver several conflicts.
Sample randomClauses(Dice& dice) {
  Sample sample;
  const auto literal = [&] {
    const std::size_t atom = sample.make(std::string(1, static_cast<char>('p' + dice.below(5))));
    return dice.oneIn(2) ? atom : sample.make("~", {atom});
  };
  for (int clause = 0; clause < 20; ++clause) {
    sample.premises.push_back(
        sample.make("|", {sample.make("|", {literal(), literal()}), literal()}));
  }
  sample.conclusion = sample.make("z");
  return sample;
}

/// What the solver gets wrong, by the oracle's list of valuations. It counts the lemmas it checks.
std::string faultOfSolver(const std::string& name, const Sample& sample, bool reuseLemmas,
                          std::size_t& lemmas) {
  const Logic& logic = logicNamed(name);
  const Solved solved(logic, semanticsOf(name), sample);
  const Claims demands = solved.problem.demands(logic);
  const std::vector<Valuation> models = solved.meeting(demands);
  const Network network(logic, solved.problem.formulas, demands, Network::Detail::everyPattern);
  Solver solver(network, demands, {reuseLemmas, {}});
  // It must be able to go on after each conflict as if it had not stopped.
  Solver::Outcome outcome = Solver::Outcome::outOfBudget;
  for (std::size_t conflicts = 0; outcome == Solver::Outcome::outOfBudget; ++conflicts) {
    outcome = solver.solve({conflicts});
  }
  if ((outcome == Solver::Outcome::refuted) != models.empty()) return "a wrong outcome";
  for (const LearnedLemma& lemma : solver.lemmas()) {
    if (lemma.claims.empty()) continue;
    ++lemmas;
    // A lemma holds of all valuations, whatever was demanded.
    Claims all = lemma.claims;
    all.insert(all.end(), lemma.facts.begin(), lemma.facts.end());
    for (const LearnedLemma::Inference& inference : lemma.inferences) {
      if (inference.reason.kind == Reason::Kind::lemma) {
        all.insert(all.end(), demands.begin(), demands.end());
      }
    }
    if (!solved.meeting(all).empty()) return "a false lemma";
  }
  const auto isTheSolution = [&](const Valuation& model) {
    for (FormulaId id = 0; id < model.size(); ++id) {
      if (network.includes(id) && solver.trail().domain(id) != ValueSet::of(model[id])) {
        return false;
      }
    }
    return true;
  };
  return models.empty() || std::any_of(models.begin(), models.end(), isTheSolution)
             ? ""
             : "a solution that is no valuation";
}

TEST(Solver, OutcomesSolutionsAndLemmasAgreeWithTheOracle) {
  Dice dice(22);
  std::size_t lemmas = 0;
  for (int round = 0; round < 600; ++round) {
    const std::string name = std::array{"CPL", "C1", "C2", "mbCcl"}[round % 4];
    const Sample sample = name == "CPL" ? randomClauses(dice) : randomSample(dice, name, 10);
    ASSERT_TRUE(holdsOn(sample, [&](const Sample& tried) {
      return faultOfSolver(name, tried, round % 8 < 4, lemmas);
    })) << name;
  }
  EXPECT_GT(lemmas, 100);
}

TEST(Solver, PropagationKeepsEveryValueThatAModelHas) {
  Dice dice(23);
  const Logic& logic = logicNamed("C2");
  for (int round = 0; round < 300; ++round) {
    const Solved solved(logic, semanticsOf("C2"), randomSample(dice, "C2", 9));
    const Claims demands = solved.problem.demands(logic);
    const Network network(logic, solved.problem.formulas, demands, Network::Detail::abstraction);
    Solver solver(network, demands, {});
    solver.propagate();
    for (const Valuation& model : solved.meeting(demands)) {
      for (FormulaId id = 0; id < model.size(); ++id) {
        ASSERT_TRUE(solver.trail().domain(id).contains(model[id]));
      }
    }
  }
}

TEST(Solver, AnAssumptionIsKeptIfItCanBeAndPassedOverIfNot) {
  const Logic& logic = logicNamed("C1");
  const SharedProblem problem = problemIn(logic, "p | q |- r");
  const Claims demands = problem->demands(logic);
  const Network network(logic, problem->formulas, demands, Network::Detail::everyFormula);
  Solver solver(network, demands, {true, {{logic.undesignated(), 0}, {logic.undesignated(), 1}}});
  ASSERT_EQ(solver.solve(), Solver::Outcome::satisfied);
  EXPECT_TRUE(solver.trail().domain(0).within(logic.undesignated()));
  EXPECT_TRUE(solver.trail().domain(1).within(logic.matrix.designated));
}

TEST(Decide, ListsEveryCountermodelOnceWithFewInconsistentAtomsFirst) {
  const Logic& logic = logicNamed("C1");
  Dice dice(9);
  for (int round = 0; round < 150; ++round) {
    const SharedProblem problem = problemIn(logic, randomSample(dice, "C1", 8).text());
    const TruthTable table = *truthTable(logic, problem, kDefaultMaxRows);
    const auto inconsistentAtoms = [&](const Valuation& values) {
      std::size_t count = 0;
      for (FormulaId id = 0; id < values.size(); ++id) {
        count += problem->formulas.op(id) == kAtom && values[id] == 1 ? 1U : 0U;
      }
      return count;
    };
    std::vector<Valuation> refuting;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      if (table.refutes[row]) refuting.push_back(table.rows[row]);
    }
    const std::vector<Valuation> models = decide(logic, problem, {}, 10'000).result().models;
    ASSERT_EQ(std::multiset(models.begin(), models.end()),
              std::multiset(refuting.begin(), refuting.end()));
    for (const Valuation& other : models) {
      ASSERT_LE(inconsistentAtoms(models[0]), inconsistentAtoms(other));
    }
  }
}

}  // namespace
}  // namespace paratab::test
