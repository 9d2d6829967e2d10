// The worlds of a countermodel as a picture, for any format.
#pragma once

#include "calculus/findings/finding.hpp"

namespace paratab {

/// The worlds stand on an ellipse, so that no straight arrow passes through a third. Lengths are in
/// em, from the top left corner.
struct KripkeDiagram {
  struct Point {
    double x;
    double y;
  };
  struct Stroke {
    Point from;
    Point to;
  };
  static constexpr double kRadius = 1.1;

  std::vector<Point> worlds;    ///< None if there are too many to draw.
  std::vector<Point> captions;  ///< The middle of the list of a world's atoms.
  std::vector<Stroke>
      strokes;  ///< Of the arrows and their heads. A world's arrow to itself is left out.
  double width = 0;
  double height = 0;
};

/// `captionWidth` is that of the widest list of atoms.
KripkeDiagram diagramOf(const Worlds& worlds, double captionWidth);

/// The atoms that hold at a world.
std::vector<FormulaId> atomsAt(const Finding& finding, const World& world);

/// What a reader must know about the diagram.
std::string diagramNote(const Worlds& worlds);

}  // namespace paratab
