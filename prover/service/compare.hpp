#pragma once

#include "prover/service/levels.hpp"

namespace paratab {

/// Decides a problem in each logic that can read it. If none can, it throws the error of the one
/// that read furthest.
Comparison compare(std::span<const Logic* const> logics, const ProblemReader& read, Deciding how);

/// The logics that are compared when none is named.
std::vector<std::string> logicsToCompare();

/// The comparison as a row of a grid.
Grid::Law lawOf(Comparison comparison, LogicShelf& shelf, const ProblemReader& read);

}  // namespace paratab
