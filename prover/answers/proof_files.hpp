#pragma once

#include <functional>

#include "prover/answers/derivation/theorem.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

/// What a front end insists on when it has proofs checked.
struct CheckRequest {
  /// Gives the logic for the name that a proof states, which may be empty.
  LogicLookup logicOf;
  std::optional<RuleSet> rules;  ///< Without them, each proof's own.
  /// A proof must be about one of these, if there are any.
  std::function<std::vector<Problem>(const Logic&)> asked;
  bool isPure = false;              ///< It must be a pure derivation.
  std::vector<Theorem> theorems{};  ///< The derivations that have been accepted so far.
};

/// One proof of a file.
struct PendingProof {
  std::size_t line;
  /// Throws InputError or LimitReached, which leaves the other proofs unharmed.
  std::function<Review(const CheckRequest&)> review;
};

/// The proofs in a text or in JSON. `text` must outlive them.
std::vector<PendingProof> proofsIn(std::string_view text);

/// An accepted review's work as a result to typeset, with its author's numbers and every rule
/// named.
Finding findingToShow(const Review& review);

}  // namespace paratab
