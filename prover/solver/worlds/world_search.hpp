#pragma once

#include "prover/solver/worlds/row_finder.hpp"
#include "prover/solver/worlds/row_store.hpp"

namespace paratab {

/// Decides whether some row meets the demands, in a logic whose rows need support.
///
/// It finds a row for the demands, and then, depth first, a support for each need of each row:
/// among the rows that it has, or else a new one. Where a support cannot exist, necessitation turns
/// its refutation into a clause against the row that needed it, and that row is found anew. Each
/// such clause rules out a row for good, so the search ends.
class WorldSearch {
 public:
  /// The network must have every formula.
  WorldSearch(const Network& network, Rows rows, bool keepsProof);

  /// As Solver::solve, with the assumptions of its strategy. What it learns serves later calls.
  Solver::Outcome run(const Claims& demands, const Claims& assumptions, Budget budget,
                      SatSolver sat);

  /// After `satisfied`: a model whose first world meets the demands. Nothing if the rows are
  /// partial, and cannot be completed.
  [[nodiscard]] std::optional<Worlds> model() const;
  /// After `refuted`, if the proof is kept.
  [[nodiscard]] LoggedRefutation refutation() const {
    return {&log_, &definitions_.literals(), finder_.core().step};
  }

 private:
  static constexpr RowId kNoRow = UINT32_MAX;
  static constexpr std::uint32_t kSettled = UINT32_MAX;

  /// A literal that the supports of a row must have, and the literal of the row that keeps it.
  struct Kept {
    Literal target;
    Literal source;
  };
  /// A request whose row is being supported.
  struct Visit {
    RowFinder::Request request;
    std::vector<Definitions::Debt> debts;  ///< What its supports have asked of the row.
    RowId row = kNoRow;
    std::vector<std::uint32_t> needs;  ///< Those that are still to be met, from the last.
    /// The last few are only to be assumed: they keep a support from debts that the row cannot pay.
    std::vector<Kept> kept;
    std::size_t keptCount = 0;
    std::size_t failures = 0;
    std::size_t offeredNeeds = 0;
    std::uint32_t earliest = 0;  ///< The first place in `pending_` on which the row rests.
  };
  struct Support {
    std::vector<RowId> seen;
    std::vector<Definitions::Debt> debts;
    std::uint32_t place = kSettled;  ///< In `pending_`.
    std::uint32_t depth = 0;         ///< On the path, from 1; 0 if it is not there.
  };

  Visit& top() { return visits_[depth_ - 1]; }
  void push();
  /// Whether the row before the last lacks what one of these debts asks. It must then be found
  /// anew, with a decision on that.
  bool chargesParent(const std::vector<Definitions::Debt>& debts);
  void takeRow();
  void dropRow(Visit& visit);
  void supportNextNeed();
  void removeNeedsMetBy(RowId row, Visit& visit);
  void link(Visit& visit, RowId support);
  void finishRow();
  void necessitate();
  void restartIfDue();

  ProofLog log_;
  ClauseSolver solver_;
  Definitions definitions_;
  RowFinder finder_;
  RowStore rows_;
  std::vector<Support> supports_;  ///< For each row.
  /// If rows are whole: for each formula, the values under which it needs nothing.
  std::vector<Literal> needless_;

  /// The path from the first row. Those past `depth_` only keep their memory.
  std::vector<Visit> visits_;
  std::size_t depth_ = 0;
  /// The rows that are on the path, or rest on one that is. As in Tarjan's search for strongly
  /// connected components, they are settled together once the earliest has all its supports.
  std::vector<RowId> pending_;
  RowId root_ = kNoRow;

  std::vector<std::size_t> lastFailures_;  ///< For each need, when it last had no support.
  std::size_t failures_ = 0;
  std::size_t settledSinceFailure_ = 0;
  std::size_t patience_ = 200;    ///< So many rows are settled in about a millisecond.
  std::uint32_t shuffle_ = 1;     ///< An odd factor, by which the other needs are put in order.
  std::vector<Literal> sources_;  ///< Room for a note on each literal, which is 0 between uses.
};

}  // namespace paratab
