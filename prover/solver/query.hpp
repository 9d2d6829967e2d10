#pragma once

#include <memory>
#include <optional>

#include "prover/solver/sat_solver.hpp"
#include "prover/solver/solver.hpp"
#include "prover/solver/worlds/proof_log.hpp"

namespace paratab {

/// Given `values` for the formulas of a network, gives each other formula the plainest value that
/// the logic allows it. False if the result is no row of the logic.
bool extendValuation(const Network& network, Valuation& values);

struct SatRefutation;
class WorldSearch;

/// Settles whether some valuation meets the demands. It looks at the abstraction first, and at
/// every formula only if the abstraction's solution does not extend. In a logic with worlds it
/// likewise tries partial rows before whole ones.
class Query {
 public:
  Query(const Logic& logic, const Formulas& formulas, Claims demands,
        Solver::Strategy strategy = {});
  Query(const Query&) = delete;
  Query(Query&&) = delete;
  Query& operator=(const Query&) = delete;
  Query& operator=(Query&&) = delete;
  ~Query();

  /// As Solver::assume. Each assumption must be about the formula of some demand.
  void assume(const Claims& assumptions);
  /// As Solver::solve.
  Solver::Outcome run(Budget budget = {});

  /// A valuation, or nothing if there is none. Our solver goes first, since it settles most
  /// problems before a SAT solver would have started. Once the budget is spent, `sat` takes over.
  std::optional<Valuation> settle(Budget budget, SatSolver sat,
                                  SatRefutation* refutation = nullptr);

  /// For a logic whose rows need support: the given row, and after it the rows that support it.
  Worlds worldsOf(const Valuation& row);

  [[nodiscard]] const Valuation& model() const { return model_; }
  /// The model and the rows that support it, if the logic's rows need support. It can be taken
  /// once.
  [[nodiscard]] Worlds takeWorlds() { return std::move(worlds_); }
  [[nodiscard]] const Claims& demands() const { return demands_; }
  [[nodiscard]] const Network& network() const { return *network_; }

  /// Whether our own search has refuted the demands.
  [[nodiscard]] bool isRefuted() const { return isRefuted_; }
  /// Its proof. The last lemma refutes the demands.
  [[nodiscard]] const std::vector<LearnedLemma>& lemmas() const;
  /// The same proof in a logic whose rows need support, in a form that is quicker to check.
  [[nodiscard]] LoggedRefutation refutation() const;

 private:
  void start(const Logic& logic, const Formulas& formulas, Network::Detail detail);
  Solver::Outcome findRow(Budget budget);
  /// Takes the solver's row. False if it breaks a further condition, which the solver then gets.
  bool obeysConditions();
  Solver::Outcome findWorlds(const Claims& demands, const Claims& assumptions, Budget budget,
                             SatSolver sat);

  Claims demands_;
  Solver::Strategy strategy_;
  Network::Detail detail_ = Network::Detail::abstraction;
  std::unique_ptr<Network> network_;
  std::unique_ptr<Solver> solver_;
  std::unique_ptr<WorldSearch> search_;  ///< It takes the solver's place if rows need support.
  bool isRefuted_ = false;
  Valuation model_;
  Worlds worlds_;
  mutable std::vector<LearnedLemma> lemmas_;  ///< Those of `search_`, once they are asked for.
};

/// A row that meets the demands, or nothing if there is none. It gives one that is known to extend
/// to all formulas if there is such.
std::optional<Valuation> findValuation(const Logic& logic, const Formulas& formulas,
                                       const Claims& demands);
/// A row that meets the demands and is known to extend, or nothing.
std::optional<Valuation> findExtendingRow(const Logic& logic, const Formulas& formulas,
                                          const Claims& demands);
/// The logic with a safeguard under which the row extends, or else the logic itself.
const Logic* guardedFor(const Logic& logic, const Formulas& formulas, const Valuation& row);

/// Gives each of the result's models its worlds, if the logic's rows need support.
void addWorlds(const Logic& logic, const Formulas& formulas, Result& result);

/// A valuation that meets the demands as `model` does, with fewer inconsistent atoms if a short
/// search finds one.
Valuation withFewInconsistentAtoms(const Logic& logic, const Formulas& formulas,
                                   const Claims& demands, Valuation model);

}  // namespace paratab
