#pragma once

#include "calculus/rules/books/snapshots.hpp"
#include "output/layout/world_captions.hpp"
#include "output/svg/svg_drawing.hpp"

namespace paratab {

/// The diagram or, if there are too many worlds for one, the relation in words.
Drawing diagramAsSvg(const Worlds& worlds, const WorldCaptions& captions);

/// The diagram of a finding's first model, and then the values of these formulas at its worlds.
Drawing worldsDrawing(const Finding& finding, const Notation& notation,
                      const std::vector<FormulaId>& formulas, ValueForm form);

}  // namespace paratab
