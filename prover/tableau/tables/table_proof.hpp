#pragma once

#include "prover/tableau/compact/compact_proof.hpp"

namespace paratab {

/// With worlds, the work for each line grows with the branch, and a search can go on for long
/// without closing one. So a limit on lines stands for a limit on steps too.
std::size_t stepsWithWorlds(std::size_t maxLines);

/// A closed tableau by the logic's basic, derived or textbook rules, below starting lines that no
/// valuation satisfies. `refuted`, if there is one, shows which formulas matter. Throws
/// LimitReached.
Proof tableProof(const Logic& logic, const Formulas& formulas, RuleSet rules,
                 std::span<const SignedFormula> start, const Query* refuted, Effort effort,
                 std::size_t maxLines);

}  // namespace paratab
