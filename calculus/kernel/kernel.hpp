// The kernel: the one part of paratab that must be right for a verdict to be right.
//
// It judges tableaux and countermodels against the tables and restrictions of a logic, and
// derivations against its axioms. It knows no tableau rule and no syntax, so no fault in those, or
// in a search, can make it accept a false verdict. It takes two facts from the loading of the
// logic: which rows extend to all formulas (see calculus/extension), and that the axioms hold in
// the tables.
//
//   kernel.cpp       which evidence each verdict needs
//   soundness.cpp    whether a tableau starts from its problem and has only sound steps
//   running_proof.cpp  the same check, for a proof that is checked line by line and not kept
//   entailment.cpp   whether one step is sound
//   valuations.cpp   whether values are a valuation, and the list of all valuations
//   conditions.cpp   general restrictions, static semantics and partial matrices
//   supports.cpp     rows that need other rows, and the rule of necessitation
//   models.cpp       whether the worlds of a countermodel support each other
//   crossings.cpp    whether a step from one world to another is sound
//   relation.cpp     the frame conditions
//   derivations.cpp  whether each line of a derivation follows from the axioms
#pragma once

#include <memory>
#include <variant>

#include "calculus/kernel/semantics_of.hpp"
#include "calculus/proof/derivation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"
#include "calculus/proof/truth_table.hpp"

namespace paratab {

class RunningProof;

/// Evidence that the kernel has accepted, with the logic and the problem that it is about. Only
/// the kernel can make one, and none can be changed.
///
/// What a search says about its own work, such as that a proof is the smallest, is not in here but
/// in a `Finding`. The labels that serve the reader (line numbers, rule names and indentation) stay
/// on their lines, and no verdict rests on them.
template <typename Evidence>
class Checked {
 public:
  [[nodiscard]] const Logic& logic() const { return semantics_.logic(); }
  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const SharedProblem& sharedProblem() const { return problem_; }
  [[nodiscard]] Basis basis() const { return basis_; }
  const Evidence& operator*() const { return evidence_; }
  const Evidence* operator->() const { return &evidence_; }

 private:
  friend class Kernel;
  Checked(SemanticsOf semantics, SharedProblem problem, Evidence evidence,
          Basis basis = Basis::kernel)
      : semantics_(semantics),
        problem_(std::move(problem)),
        evidence_(std::move(evidence)),
        basis_(basis) {}

  SemanticsOf semantics_;
  SharedProblem problem_;
  Evidence evidence_;
  Basis basis_;
};

class Kernel {
 public:
  /// Accepts "valid" with a closed tableau, and "invalid" with a countermodel. Any other tableau or
  /// model in the result must be right as well. `result` is moved from only if it is accepted.
  /// Rows that refute the problem, but are not known to extend, get the verdict `unknown`.
  static std::variant<Checked<Result>, Fault> verify(SemanticsOf logic, SharedProblem problem,
                                                     Result&& result);

  /// Accepts "valid", with no tableau to show, if the proof's main branch has closed.
  static std::optional<Checked<Result>> verify(const RunningProof& proof);

  /// Accepts a derivation of the problem's one conclusion from its premises. With `isPure`, it must
  /// also be pure.
  static std::variant<Checked<Derivation>, Fault> verify(SemanticsOf logic, SharedProblem problem,
                                                         Derivation derivation, bool isPure);

  /// Lists every valuation of the problem's formulas, and gives the verdict that follows. `columns`
  /// must have each formula once, after its parts. At a limit there are no rows and no verdict.
  static Checked<TruthTable> tabulate(SemanticsOf logic, SharedProblem problem,
                                      std::vector<FormulaId> columns, std::size_t maxRows);

  /// The same verdict and models, without the tableaux.
  static Checked<Result> verdictOf(const Checked<Result>& proof);
};

}  // namespace paratab
