#pragma once

#include "output/layout/model_summary.hpp"
#include "output/text/text.hpp"

namespace paratab {

/// The worlds of one of a result's models, as a table and a diagram; empty if it has none.
std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options);

}  // namespace paratab
