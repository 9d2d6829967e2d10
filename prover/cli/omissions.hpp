#pragma once

#include <string>

#include "prover/service/formats.hpp"

namespace paratab {

/// What stands in a document, a sheet or a file of theorems for a problem that has no result, so
/// that the file cannot pass for a whole one. It is empty in any other format.
std::string omissionIn(const Format& format, const std::string& sentence);

}  // namespace paratab
