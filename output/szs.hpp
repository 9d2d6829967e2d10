#pragma once

#include <string>

#include "calculus/tableau.hpp"

namespace paratab {

// Status lines of the SZS ontology, which tools for TPTP read.
std::string resultAsSzs(const Logic& logic, const Problem& problem, const Result& result);
std::string failureAsSzs(std::size_t line, bool isBadInput);

}  // namespace paratab
