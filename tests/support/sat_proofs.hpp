#pragma once

#include "support/helpers.hpp"

namespace paratab::test {

/// Whether CaDiCaL alone finds the problem valid. If so, its trace goes to the kernel in both ways,
/// as a running proof and as tableaux, and this throws InternalError if either is rejected.
bool provedBySat(const Logic& logic, const SharedProblem& problem);

/// Pelletier's problem 71, with this many atoms.
std::string parityProblem(std::size_t atoms);

/// Clauses as premises, with every atom consistent and a fresh conclusion.
std::string clauseProblem(const std::vector<std::vector<int>>& clauses, int atoms);

}  // namespace paratab::test
