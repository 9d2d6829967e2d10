#pragma once

#include "output/layout/model_summary.hpp"
#include "output/text/text.hpp"

namespace paratab {

/// One of a result's models, which must have worlds: first as a Kripke model, and then as a table,
/// with a note on its values if the logic's file says what they mean.
std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options);

}  // namespace paratab
