#pragma once

#include "calculus/kernel/supports.hpp"
#include "prover/solver/solver.hpp"

namespace paratab {

/// Finds valuations in a logic with further conditions, of which the network knows nothing.
///
/// The solver proposes a row. If that breaks a condition, the solver gets the condition as a lemma,
/// and tries again. If it needs supporting rows, those are looked for in turn, among the rows found
/// so far and then by the solver. Where a support cannot exist, necessitation turns its refutation
/// into a lemma against the row that needed it. Each such lemma rules out a row for good, so the
/// search ends.
class RowSearch {
 public:
  /// The network must have every formula, and the solver no demands.
  RowSearch(const Network& network, Solver& solver);

  /// As Solver::solve. After `refuted`, the solver's last lemma refutes the demands.
  Solver::Outcome run(const Claims& demands, const Claims& assumptions, Budget budget);

  // After `satisfied`.
  [[nodiscard]] const Valuation& row() const { return rows_[root_].values; }
  /// The worlds of the countermodel: `row()` first, and then as few supporting rows as a short
  /// search finds.
  [[nodiscard]] Worlds worlds() const;

 private:
  using RowId = std::size_t;
  static constexpr RowId kNoRow = SIZE_MAX;
  struct Row {
    Valuation values;
    std::vector<Carried> needs;
    Claims kept;
    std::vector<RowId> supports;  ///< The row that meets each need.
    bool isAlive = true;
  };

  /// Asks the solver for a row that breaks no condition, and appends it to `rows_`.
  Solver::Outcome propose(const Claims& demands, Claims assumptions);
  /// Supports the root and all that it rests on. `refuted` says that some row has been struck out.
  Solver::Outcome supportAll();
  Solver::Outcome support(RowId id, std::size_t need);
  void strikeOut(const Row& row, const Carried& need);
  [[nodiscard]] bool serves(RowId id, const Row& row, std::size_t need) const;
  /// A model from rows that support each other, with only the arrows that its needs and the frame
  /// conditions call for.
  [[nodiscard]] Worlds linked(const std::vector<RowId>& rows) const;

  const Logic* logic_;
  const Formulas* formulas_;
  Solver* solver_;
  Claims needless_;  ///< For each formula, the values under which it needs nothing.
  Budget budget_;
  std::vector<Row> rows_;
  RowId root_ = kNoRow;
};

}  // namespace paratab
