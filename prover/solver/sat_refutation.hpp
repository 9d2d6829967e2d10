#pragma once

#include <memory>

#include "prover/solver/encoding.hpp"
#include "prover/solver/sat_solver.hpp"
#include "prover/solver/solver.hpp"
#include "prover/solver/trimming.hpp"

namespace paratab {

/// How a SAT solver found that no valuation meets some demands.
struct SatRefutation {
  std::unique_ptr<Network> network;
  /// These lead from the demands to the encoding's domains, or to a conflict if there is no
  /// encoding.
  std::vector<LearnedLemma::Inference> start{};
  std::optional<Encoding> encoding{};
  std::string trace{};  ///< In binary DRAT.
};

/// A valuation that meets the demands, or nothing if there is none; it then fills in the
/// refutation, unless that is null. The logic may have no further conditions.
std::optional<Valuation> solveBySat(SatSolver sat, const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, SatRefutation* refutation = nullptr);

/// A trimmed proof, with claims about formulas in the place of literals.
class ClausalProof {
 public:
  /// Takes the refutation's trace. The refutation must outlive it.
  ClausalProof(SatRefutation& refutation, Trimming trimming);

  [[nodiscard]] ClauseId size() const { return proof_.clauses.size(); }
  [[nodiscard]] std::span<const ClauseId> reasonsFor(ClauseId step) const {
    return proof_.reasons[step];
  }
  /// Whether the step's clause has one literal, so that later steps take it as given.
  [[nodiscard]] bool isFact(ClauseId step) const { return proof_.clauses[step].size() == 1; }
  /// The constraint behind a step that repeats a clause of the encoding; otherwise kNoConstraint.
  [[nodiscard]] ConstraintId constraintOf(ClauseId step) const;
  /// The claims that the step says cannot all hold, no two about one formula.
  [[nodiscard]] Claims deniedBy(ClauseId step) const;

  /// The proof as our own solver would have given it.
  [[nodiscard]] std::vector<LearnedLemma> asLemmas() const;

 private:
  void addInference(ClauseId step, Literal implied, LearnedLemma& lemma) const;

  const SatRefutation* refutation_;
  const Encoding* encoding_ = nullptr;
  TrimmedProof proof_;
  std::vector<SignedFormula> claims_;  ///< For each literal of the proof, and its negation.
};

}  // namespace paratab
