#pragma once

#include "prover/solver/sat_solver.hpp"
#include "prover/solver/worlds/definitions.hpp"

namespace paratab {

/// Finds one row at a time, with no regard for the rows that it needs.
///
/// It works down from the demands, as a tableau does, and *marks* one true literal of each duty of
/// each marked literal. The marked literals are the row. Whatever else the solver has assigned is
/// no part of it, and so needs no world.
class RowFinder {
 public:
  struct Request {
    /// The literals that must hold. Only the first `demandCount` are marked.
    std::vector<Literal> assumptions;
    std::size_t demandCount = 0;
    /// Each is marked unless the assumptions and the earlier ones refute it.
    std::vector<Literal> wishes{};
    /// An earlier answer to this request, to which the new one stays close.
    std::vector<Literal> former{};
    /// Needs of another row, which this one is to meet as well where that is easy.
    std::vector<std::uint32_t> furtherNeeds{};
    /// Whether the row will see itself, and so may meet its own needs.
    bool seesItself = false;
    /// Whether it may come to keep more in doing so, which can cost another need its support.
    bool mayKeepMore = true;
  };

  RowFinder(Definitions& definitions, ClauseSolver& solver, ProofLog& log)
      : definitions_(&definitions), solver_(&solver), log_(&log) {}

  /// The budget counts from the first call. If there is a SAT solver, it takes over a hard row.
  Solver::Outcome find(const Request& request, Budget budget, SatSolver sat);
  /// Adds a clause that the solver could not have learned.
  void teach(std::span<const Literal> clause, StepId step);

  /// After `satisfied`.
  [[nodiscard]] const std::vector<Literal>& row() const { return marked_; }
  /// After `refuted`.
  [[nodiscard]] const Core& core() const { return core_; }

 private:
  /// What is decided first. Each order is exponentially the better one on some problems.
  enum class Order : std::uint8_t {
    /// The next duty. Its clauses then speak of the duties that are left, and so serve for every
    /// way to meet the earlier ones, as in a problem about pigeons.
    duties,
    activity,  ///< The variable that has been in the most conflicts of late.
  };
  /// How far the marking has come.
  struct Progress {
    std::size_t markCount = 0;
    std::size_t wish = 0;
    std::size_t literal = 0;
    std::uint32_t duty = 0;  ///< Counted within the literal's duties.
  };

  void includeScopeOf(const Request& request);
  bool restart(const Request& request);
  void mark(Literal literal);
  void goBackTo(const Progress& progress);
  /// Marks all that needs no decision, and gives the next decision unless the row is complete.
  std::optional<Literal> advance(const Request& request, Order order);
  std::optional<Literal> meetDuties();
  std::optional<Literal> meet(std::span<const Literal> duty);
  /// Starts over, and gives nothing after so many conflicts.
  std::optional<Solver::Outcome> pursue(const Request& request, Order order, std::size_t conflicts);
  std::optional<Solver::Outcome> pursueWithRestarts(const Request& request, std::size_t conflicts);
  std::optional<Solver::Outcome> askSatSolver(const Request& request, SatSolver sat,
                                              bool isFirstTry);
  Solver::Outcome search(const Request& request, SatSolver sat);
  /// Adds the need's targets to the row, unless that meets a conflict or adds a keep that it may
  /// not.
  void tryToMeet(std::uint32_t need, bool mayKeepMore);
  void meetEasyNeeds(const Request& request);
  /// Makes the row all the true literals. False if it breaks a condition, which is then taught.
  bool takeWholeRow();

  Definitions* definitions_;
  ClauseSolver* solver_;
  ProofLog* log_;
  Budget budget_;
  std::size_t conflicts_ = 0;
  bool followsPhases_ = false;

  std::vector<Literal> reached_;
  std::vector<Literal> marked_;
  // For each literal.
  std::vector<std::uint8_t> isReached_;
  std::vector<std::uint8_t> isMarked_;
  Progress progress_;
  std::vector<Progress> levels_;  ///< The progress at each decision.
  Core core_;
};

}  // namespace paratab
