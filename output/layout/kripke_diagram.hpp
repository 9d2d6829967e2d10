// The worlds of a countermodel as a picture, for any format.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"

namespace paratab {

/// What stands beside each world. With the arrows, it settles every value at every world.
struct WorldCaptions {
  std::vector<std::string> texts;
  /// They are equations, such as `p = B, ¬q = T`. Otherwise they list the atoms that hold.
  bool givesValues = false;
};
WorldCaptions captionsOf(const Finding& finding, const Worlds& worlds, const Notation& notation,
                         const Style& style);

/// The worlds stand on an ellipse, so that no straight arrow passes through a third. Lengths are in
/// em, from the top left corner.
struct KripkeDiagram {
  struct Point {
    double x;
    double y;
  };
  /// A quadratic Bézier curve.
  struct Stroke {
    Point from;
    Point control;
    Point to;
  };
  static constexpr double kRadius = 1.1;

  std::vector<Point> worlds;    ///< None if there are too many to draw.
  std::vector<Point> captions;  ///< The middle of each world's caption.
  std::vector<Stroke> strokes;  ///< Of the arrows and their heads.
  double width = 0;
  double height = 0;
};

KripkeDiagram diagramOf(const Worlds& worlds, const std::vector<double>& captionWidths);

/// What a reader must know about the diagram.
std::string diagramNote(const WorldCaptions& captions);

/// In the place of a diagram, a sentence for each world on those that it sees. If there are too
/// many, one sentence says where to find that.
std::vector<std::string> relationInWords(const Worlds& worlds,
                                         std::string (*nameOf)(std::size_t world));

}  // namespace paratab
