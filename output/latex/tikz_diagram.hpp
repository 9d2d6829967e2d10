#pragma once

#include "output/layout/kripke_diagram.hpp"

namespace paratab {

/// A world's name, for text mode.
std::string worldAsLatex(std::size_t world);

/// A picture that an author can adjust: a named node for each world, an edge for each arrow, and
/// styles for their looks. The captions are math.
std::string diagramAsTikz(const KripkeDiagram& diagram);

/// Whether the code has such a picture.
bool usesTikz(std::string_view latex);

}  // namespace paratab
