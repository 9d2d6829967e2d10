#pragma once

#include "calculus/findings/finding.hpp"
#include "output/latex/galley.hpp"
#include "output/layout/model_summary.hpp"

namespace paratab {

struct WorldsInLatex {
  std::vector<Block> blocks;
  std::string remark;  ///< It explains the diagram or, if that does not fit, gives the relation.
};

/// A countermodel's worlds as a diagram, and then as tables.
WorldsInLatex worldsAsLatex(const Finding& finding, const Worlds& worlds, const Notation& notation,
                            const ModelSummary& summary, const Room& room, ValueForm form);

}  // namespace paratab
