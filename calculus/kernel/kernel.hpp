// The kernel: the one part of paratab that must be right for a verdict to be right.
//
// It judges evidence against the tables and restrictions of a logic, and against nothing else. It
// knows no rule of any calculus, no consistency pattern and no syntax, so no fault in those, or in
// a search, can make it accept a false verdict. Only which rows extend to all formulas does it take
// from elsewhere: calculus/extension proves that when the logic loads.
//
//   kernel.cpp       which evidence each verdict needs
//   soundness.cpp    whether a tableau starts from its problem and has only sound steps
//   running_proof.cpp  the same for a proof that is checked line by line, and not kept
//   entailment.cpp   whether one step is sound
//   valuations.cpp   whether values are a valuation, and the list of all valuations
//   conditions.cpp   general restrictions, static semantics and partial matrices
//   supports.cpp     rows that need other rows, and the rule of necessitation
#pragma once

#include <memory>
#include <variant>

#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"
#include "calculus/proof/truth_table.hpp"

namespace paratab {

struct Logic;
class RunningProof;

/// Evidence that the kernel has accepted, with the logic and the problem that it is about. Only
/// the kernel, or the checker of derivations, can make one, and none can be changed.
template <typename Evidence>
class Checked {
 public:
  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const SharedProblem& sharedProblem() const { return problem_; }
  [[nodiscard]] Basis basis() const { return basis_; }
  const Evidence& operator*() const { return evidence_; }
  const Evidence* operator->() const { return &evidence_; }

 private:
  friend class Kernel;
  friend class DerivationChecker;
  Checked(const Logic& logic, SharedProblem problem, Evidence evidence, Basis basis = Basis::kernel)
      : logic_(&logic),
        problem_(std::move(problem)),
        evidence_(std::move(evidence)),
        basis_(basis) {}

  const Logic* logic_;
  SharedProblem problem_;
  Evidence evidence_;
  Basis basis_;
};

class Kernel {
 public:
  /// Accepts "valid" with a closed tableau, and "invalid" with a countermodel. Any other tableau or
  /// model in the result must be right as well. `result` is moved from only if it is accepted.
  /// Rows that refute the problem, but are not known to extend, get the verdict `unknown`.
  static std::variant<Checked<Result>, Fault> verify(const Logic& logic, SharedProblem problem,
                                                     Result&& result);

  /// Accepts "valid", with no tableau to show, if the proof's main branch has closed.
  static std::optional<Checked<Result>> verify(const RunningProof& proof);

  /// Lists every valuation of the problem's formulas, and gives the verdict that follows. `columns`
  /// must have each formula once, after its parts. At a limit there are no rows and no verdict.
  static Checked<TruthTable> tabulate(const Logic& logic, SharedProblem problem,
                                      std::vector<FormulaId> columns, std::size_t maxRows);

  /// The same without its tableaux.
  static Checked<Result> verdictOf(const Checked<Result>& proof);

  /// What is left of a table when there is no time to write its rows.
  static Checked<TruthTable> withoutRows(const Checked<TruthTable>& table);
};

}  // namespace paratab
