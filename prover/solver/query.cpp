#include "prover/solver/query.hpp"

#include <algorithm>

#include "calculus/kernel/conditions.hpp"
#include "calculus/support/errors.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "prover/solver/worlds/completion.hpp"
#include "prover/solver/worlds/world_search.hpp"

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
  if (logic.needs.empty()) {
    solver_ = std::make_unique<Solver>(*network_, Claims(),
                                       Solver::Strategy{true, strategy_.assumptions});
    solver_->demand(demands_);
  } else {
    search_ = std::make_unique<WorldSearch>(
        *network_, canComplete(logic) ? Rows::partial : Rows::whole, strategy_.keepsProof);
  }
}

Query::~Query() = default;

void Query::start(const Logic& logic, const Formulas& formulas, Network::Detail detail) {
  detail_ = detail;
  solver_.reset();
  network_ = std::make_unique<Network>(logic, formulas, demands_, detail);
  solver_ = std::make_unique<Solver>(*network_, demands_, strategy_);
}

void Query::assume(const Claims& assumptions) {
  strategy_.assumptions = assumptions;
  if (solver_) solver_->assume(assumptions);
}

Solver::Outcome Query::run(Budget budget) {
  if (isRefuted_) return Solver::Outcome::refuted;
  const Solver::Outcome outcome =
      search_ ? findWorlds(demands_, strategy_.assumptions, budget, nullptr) : findRow(budget);
  isRefuted_ = outcome == Solver::Outcome::refuted;
  return outcome;
}

Solver::Outcome Query::findRow(Budget budget) {
  for (;;) {
    const Solver::Outcome outcome = solver_->solve(budget);
    if (outcome != Solver::Outcome::satisfied) return outcome;
    model_.resize(network_->formulas().size());
    for (FormulaId id = 0; id < model_.size(); ++id) {
      model_[id] = solver_->trail().domain(id).first();
    }
    if (network_->logic().hasFurtherConditions()) {
      if (obeysConditions()) return outcome;
      continue;
    }
    if (extendValuation(*network_, model_)) return outcome;
    if (detail_ != Network::Detail::abstraction) throw InternalError("a solution breaks a table");
    start(network_->logic(), network_->formulas(), Network::Detail::everyFormula);
  }
}

bool Query::obeysConditions() {
  constexpr std::size_t kMostAtATime = 1000;
  std::vector<Claims> broken =
      brokenConditions(network_->logic(), network_->formulas(), asClaims(model_), kMostAtATime);
  for (Claims& denied : broken) {
    solver_->add({std::move(denied), {}, {}, LearnedLemma::Ground::condition});
  }
  if (!broken.empty()) solver_->assume(strategy_.assumptions);
  return broken.empty();
}

Solver::Outcome Query::findWorlds(const Claims& demands, const Claims& assumptions, Budget budget,
                                  SatSolver sat) {
  for (;; search_ = std::make_unique<WorldSearch>(*network_, Rows::whole, strategy_.keepsProof)) {
    const Solver::Outcome outcome = search_->run(demands, assumptions, budget, sat);
    if (outcome != Solver::Outcome::satisfied) return outcome;
    if (std::optional<Worlds> worlds = search_->model()) {
      worlds_ = std::move(*worlds);
      model_ = worlds_[0].values;
      return outcome;
    }
  }
}

Worlds Query::worldsOf(const Valuation& row) {
  if (findWorlds(asClaims(row), {}, {}, nullptr) != Solver::Outcome::satisfied) {
    throw InternalError("a countermodel has lost its supports");
  }
  return takeWorlds();
}

std::optional<Valuation> Query::settle(Budget budget, SatSolver sat, SatRefutation* refutation) {
  if (search_) {
    isRefuted_ = findWorlds(demands_, strategy_.assumptions, {}, sat) == Solver::Outcome::refuted;
    return isRefuted_ ? std::nullopt : std::optional(model_);
  }
  // The encoding has no clauses for further conditions.
  if (network_->logic().hasFurtherConditions()) sat = nullptr;
  const Solver::Outcome outcome = run(sat != nullptr ? budget : Budget());
  if (outcome == Solver::Outcome::satisfied) return model_;
  if (outcome == Solver::Outcome::refuted || sat == nullptr) return std::nullopt;
  return solveBySat(sat, network_->logic(), network_->formulas(), demands_, refutation);
}

const std::vector<LearnedLemma>& Query::lemmas() const {
  if (solver_) return solver_->lemmas();
  if (lemmas_.empty()) lemmas_ = refutation().asLemmas();
  return lemmas_;
}

LoggedRefutation Query::refutation() const {
  return search_->refutation();
}

std::optional<Valuation> findValuation(const Logic& logic, const Formulas& formulas,
                                       const Claims& demands) {
  std::optional<Valuation> row = findExtendingRow(logic, formulas, demands);
  if (row || logic.extension.isTotal) return row;
  return Query(logic, formulas, demands).settle({}, nullptr);
}

std::optional<Valuation> findExtendingRow(const Logic& logic, const Formulas& formulas,
                                          const Claims& demands) {
  if (logic.extension.isTotal) return Query(logic, formulas, demands).settle({}, nullptr);
  for (const Logic& guarded : logic.guardedLogics) {
    if (auto row = findExtendingRow(guarded, formulas, demands)) return row;
  }
  return std::nullopt;
}

const Logic* guardedFor(const Logic& logic, const Formulas& formulas, const Valuation& row) {
  for (const Logic& guarded : logic.guardedLogics) {
    if (findExtendingRow(guarded, formulas, asClaims(row))) return &guarded;
  }
  return &logic;
}

void addWorlds(const Logic& logic, const Formulas& formulas, Result& result) {
  if (logic.needs.empty()) return;
  // One search serves all the models of a logic, and keeps what it learns.
  std::optional<Query> query;
  for (const Valuation& model : std::span(result.models).subspan(result.worlds.size())) {
    const Logic& guarded = *guardedFor(logic, formulas, model);
    if (!query || &query->network().logic() != &guarded) query.emplace(guarded, formulas, Claims());
    result.worlds.push_back(query->worldsOf(model));
  }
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
