#pragma once

#include "output/layout/model_summary.hpp"
#include "output/text/text.hpp"

namespace paratab {

/// One of a result's models, which must have worlds: first as a Kripke model, and then as a table.
std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options);

/// A note on the values in that table, if the logic's file says what they mean.
std::string meaningsAsText(const Logic& logic, const Worlds& worlds, const ModelSummary& summary,
                           const TextOptions& options);

}  // namespace paratab
