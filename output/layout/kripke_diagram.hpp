// The worlds of a countermodel as a picture, for any format.
#pragma once

#include <optional>

#include "output/layout/plane.hpp"
#include "output/layout/world_captions.hpp"

namespace paratab {

/// No arrow meets a third world, a loop or a caption. Lengths are in em. A side of a world is an
/// angle, which is a multiple of 45.
struct KripkeDiagram {
  static constexpr double kRadius = 1.1;
  static constexpr double kLineHeight = 1.25;
  /// The blank border of a caption, which keeps it off its world.
  static constexpr double kCaptionBorder = 0.25;
  /// A loop's ends lie this angle to each side of its middle, as with TikZ's `loop above`.
  static constexpr int kLoopSpread = 15;

  struct Node {
    plane::Point centre;
    std::vector<std::string> caption{};  ///< Its lines.
    int captionSide = 0;
    plane::Patch captionPatch{};
  };
  struct Arrow {
    std::size_t from;
    std::size_t to;
    bool isMutual = false;
    int angle = 0;         ///< The side of a loop, or how far another arrow bends to its left.
    plane::Curve curve{};  ///< The one that TikZ draws for that angle.
  };

  std::vector<Node> nodes;
  std::vector<Arrow> arrows;
  plane::Patch bounds;
};

/// What a format has to say about the layout.
struct DiagramRoom {
  double width;
  double height;  ///< A taller diagram is a last resort.
  double (*widthOf)(std::string_view caption);
};

/// Nothing if there are too many worlds or arrows to draw, or no drawing is narrow enough.
std::optional<KripkeDiagram> diagramOf(const Worlds& worlds, const WorldCaptions& captions,
                                       const DiagramRoom& room);

}  // namespace paratab
