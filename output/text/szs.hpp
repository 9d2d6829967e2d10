#pragma once

#include <string>

#include "calculus/findings/finding.hpp"
#include "calculus/support/diagnostic.hpp"

namespace paratab {

// Status lines of the SZS ontology, which tools for TPTP read.
std::string resultAsSzs(const Finding& finding);
std::string failureAsSzs(const std::string& name, Diagnostic::Kind cause);

}  // namespace paratab
