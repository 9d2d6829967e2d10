#include "prover/solver/query.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"

namespace paratab {

bool extendValuation(const Network& network, Valuation& values) {
  const Logic& logic = network.logic();
  const Formulas& formulas = network.formulas();
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    const ValueSet allowed =
        allowedValues(logic, formulas, id, restrictionsOn(logic, formulas, id), values);
    if (allowed.empty()) return false;
    if (!network.includes(id)) values[id] = logic.plainestOf(allowed);
    if (!allowed.contains(values[id])) return false;
  }
  return true;
}

Query::Query(const Logic& logic, const Formulas& formulas, Claims demands,
             Solver::Strategy strategy)
    : demands_(std::move(demands)), strategy_(std::move(strategy)) {
  if (!logic.hasFurtherConditions()) {
    start(logic, formulas, Network::Detail::abstraction);
    return;
  }
  network_ = std::make_unique<Network>(logic, formulas, demands_, Network::Detail::everyFormula);
  solver_ = std::make_unique<Solver>(*network_, Claims(), Solver::Strategy());
  rows_ = std::make_unique<RowSearch>(*network_, *solver_);
}

void Query::start(const Logic& logic, const Formulas& formulas, Network::Detail detail) {
  detail_ = detail;
  solver_.reset();
  network_ = std::make_unique<Network>(logic, formulas, demands_, detail);
  solver_ = std::make_unique<Solver>(*network_, demands_, strategy_);
}

void Query::assume(const Claims& assumptions) {
  strategy_.assumptions = assumptions;
  solver_->assume(assumptions);
}

Solver::Outcome Query::run(Budget budget) {
  if (rows_) {
    if (solver_->isRefuted()) return Solver::Outcome::refuted;
    const Solver::Outcome outcome = rows_->run(demands_, strategy_.assumptions, budget);
    if (outcome == Solver::Outcome::satisfied) model_ = rows_->row();
    return outcome;
  }
  for (;; start(network_->logic(), network_->formulas(), Network::Detail::everyFormula)) {
    const Solver::Outcome outcome = solver_->solve(budget);
    if (outcome != Solver::Outcome::satisfied) return outcome;
    model_.resize(network_->formulas().size());
    for (FormulaId id = 0; id < model_.size(); ++id) {
      model_[id] = solver_->trail().domain(id).first();
    }
    if (extendValuation(*network_, model_)) return outcome;
    if (detail_ != Network::Detail::abstraction) throw InternalError("a solution breaks a table");
  }
}

std::optional<Valuation> Query::settle(Budget budget, SatSolver sat, SatRefutation* refutation) {
  // The encoding has no clauses for further conditions.
  if (rows_) sat = nullptr;
  const Solver::Outcome outcome = run(sat != nullptr ? budget : Budget());
  if (outcome == Solver::Outcome::satisfied) return model_;
  if (outcome == Solver::Outcome::refuted || sat == nullptr) return std::nullopt;
  return sat(network_->logic(), network_->formulas(), demands_, refutation);
}

std::optional<Valuation> findValuation(const Logic& logic, const Formulas& formulas,
                                       Claims demands) {
  return Query(logic, formulas, std::move(demands)).settle({}, nullptr);
}

Result refutation(const Logic& logic, const Problem& problem, bool patient) {
  constexpr Budget kBrief{SIZE_MAX, 200'000};
  Query query(logic, problem.formulas, problem.demands(logic), {true, {}, false});
  const Solver::Outcome outcome = query.run(patient ? Budget() : kBrief);
  Result result;
  if (outcome == Solver::Outcome::refuted) result.verdict = Verdict::valid;
  if (outcome == Solver::Outcome::satisfied) {
    result.verdict = Verdict::invalid;
    result.models = {query.model()};
  }
  return result;
}

bool lacksValuations(const Logic& logic) {
  if (logic.totalParts && logic.totalParts->empty()) return true;
  if (logic.restrictions.empty() && logic.clauses.empty()) return false;
  Formulas formulas;
  Binding binding;
  const FormulaId any = formulas.atom("A");
  binding.formulas.fill(any);
  for (const RestrictionSchema& restriction : logic.restrictionSchemas) {
    restriction.target.build(formulas, binding);
  }
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (!logic.signature.isPrimitive(op)) continue;
    Schema::overLetters(op, logic.signature[op].arity).build(formulas, binding);
  }
  // A value is struck out if the formulas built on one that has it cannot all take values that are
  // left. No valuation uses such a value, so if none is left there is no valuation.
  ValueSet left = logic.matrix.all;
  for (ValueSet before; std::exchange(before, left) != left;) {
    for (const Value value : before.members()) {
      Claims demands{{ValueSet::of(value), any}};
      for (FormulaId id = 0; id < formulas.size(); ++id) demands.push_back({left, id});
      if (!findValuation(logic, formulas, demands)) left = left - ValueSet::of(value);
    }
  }
  return left.empty();
}

Valuation withFewInconsistentAtoms(const Logic& logic, const Formulas& formulas,
                                   const Claims& demands, Valuation model) {
  std::vector<FormulaId> atoms;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom) atoms.push_back(id);
  }
  const auto count = [&](const Valuation& values) {
    return std::count_if(atoms.begin(), atoms.end(),
                         [&](FormulaId atom) { return logic.inconsistent.contains(values[atom]); });
  };
  // Assuming each atom consistent in turn leaves a set of inconsistent ones with none to spare.
  // Another order may leave a smaller set, so a few are tried where the problem is small.
  constexpr std::size_t kClashes = 200;
  constexpr std::size_t kSmallProblem = 2000;
  constexpr std::size_t kMostOrders = 8;
  const std::size_t orders =
      formulas.size() > kSmallProblem ? 1 : std::min(kMostOrders, atoms.size());
  for (std::size_t order = 0; order < orders && count(model) > (order == 0 ? 0 : 1); ++order) {
    Solver::Strategy strategy;
    for (const FormulaId atom : atoms) {
      strategy.assumptions.push_back({logic.matrix.all - logic.inconsistent, atom});
    }
    try {
      Query query(logic, formulas, demands, std::move(strategy));
      const Budget budget{kClashes, 10 * (kSmallProblem + formulas.size())};
      if (query.run(budget) != Solver::Outcome::satisfied) break;
      if (count(query.model()) < count(model)) model = query.model();
    } catch (const LimitReached&) {
      break;
    }
    std::rotate(atoms.begin(), atoms.begin() + 1, atoms.end());
  }
  return model;
}

}  // namespace paratab
