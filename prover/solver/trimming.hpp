#pragma once

#include <string>

#include "prover/solver/clause_store.hpp"

namespace paratab {

/// The part of a SAT solver's proof that its end rests on. Step i has the clause `clauses[i]`, and
/// the last step has the empty one.
struct TrimmedProof {
  static constexpr ClauseId kDerived = UINT32_MAX;

  ClauseStore clauses;
  /// For a step that repeats a given clause, the position of that; otherwise kDerived.
  std::vector<ClauseId> origins;
  /// The earlier steps from which each one follows. Take the literals of all earlier clauses of one
  /// literal as true, and those of this clause as false: then each reason in turn has one literal
  /// left, which becomes true, and the last reason has none.
  ClauseStore reasons;
};

enum class Trimming : std::uint8_t {
  quick,
  /// It goes back to the given clauses wherever it can, which takes longer and leaves fewer steps.
  thorough,
};

/// `given` has literals in DIMACS, with a 0 after each clause, and `trace` is a refutation of them
/// in binary DRAT. Throws InternalError if a step does not follow by unit propagation.
TrimmedProof trimmed(std::span<const int> given, int variables, std::string trace,
                     Trimming trimming);

}  // namespace paratab
