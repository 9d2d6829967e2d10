// Each arrangement of the worlds is spread out until all can be drawn without touching: first the
// straight arrows, then the loops and captions on the free sides of each world, and last the arrows
// that must bend round something. The plainest of these drawings is taken.

#include "output/layout/kripke_diagram.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/support/lists.hpp"
#include "output/layout/world_places.hpp"

namespace paratab {
namespace {

/// Things that are closer than this seem to touch.
constexpr double kLeastClearance = 0.36;
/// The points that stand for a curve are close enough that nothing slips between them.
constexpr double kTraceStep = 0.25;

/// Costs are compared in hundredths, so that rounding does not break ties differently by machine.
long roundedCost(double cost) {
  return std::lround(100 * cost);
}

/// The curve of TikZ's `to[out=…, in=…, looseness=…]` between two worlds.
plane::Curve curveBetween(plane::Point from, double out, plane::Point to, double in,
                          double looseness) {
  // TikZ puts the control points at this share of the distance between the ends.
  constexpr double kToControl = 0.3915;
  const plane::Point start = plane::moved(from, out, KripkeDiagram::kRadius);
  const plane::Point end = plane::moved(to, in, KripkeDiagram::kRadius);
  const double reach = kToControl * looseness * plane::distance(start, end);
  return {start, plane::moved(start, out, reach), plane::moved(end, in, reach), end};
}

plane::Curve arrowCurve(plane::Point from, plane::Point to, int bend) {
  return curveBetween(from, plane::angleOf(from, to) + bend, to, plane::angleOf(to, from) - bend,
                      1);
}

plane::Curve loopCurve(plane::Point world, int side) {
  constexpr double kLoosenessOfTikzLoop = 8;
  return curveBetween(world, side + KripkeDiagram::kLoopSpread, world,
                      side - KripkeDiagram::kLoopSpread, kLoosenessOfTikzLoop);
}

/// As a label in TikZ, the caption touches its world with a corner or the middle of an edge.
plane::Patch captionPatchOn(const KripkeDiagram::Node& node, int side) {
  const plane::Point touch = plane::moved(node.centre, side, KripkeDiagram::kRadius);
  const plane::Point away = plane::moved({}, side, 1);
  plane::Patch patch = node.captionPatch;
  patch.centre = {touch.x + (std::round(away.x) * patch.width / 2),
                  touch.y + (std::round(away.y) * patch.height / 2)};
  return patch;
}

/// A world that has no place yet, with its caption broken into lines and measured.
KripkeDiagram::Node captionedNode(const std::vector<std::string>& items, const DiagramRoom& room) {
  // A line of this width holds two short equations, and fits between neighbouring worlds.
  constexpr double kUsualLine = 7;
  // A long caption becomes a block that is about this much wider than it is tall.
  constexpr double kWidthOverHeight = 3;
  double total = 0;
  for (const std::string& item : items) total += room.widthOf(item);
  const double widest = std::max(kUsualLine, std::sqrt(kWidthOverHeight * total));
  KripkeDiagram::Node node;
  for (const std::string& item : items) {
    if (node.caption.empty() || room.widthOf(node.caption.back() + ", " + item) > widest) {
      node.caption.push_back(item);
    } else {
      node.caption.back() += ", " + item;
    }
  }
  constexpr double kBorders = 2 * KripkeDiagram::kCaptionBorder;
  for (const std::string& line : node.caption) {
    node.captionPatch.width = std::max(node.captionPatch.width, room.widthOf(line) + kBorders);
    node.captionPatch.height += KripkeDiagram::kLineHeight;
  }
  // The border takes the place of the space between lines.
  if (!items.empty()) node.captionPatch.height += KripkeDiagram::kCaptionBorder;
  return node;
}

/// The arrows between different worlds, with one for two that see each other.
std::vector<KripkeDiagram::Arrow> arrowsAmong(const Worlds& worlds) {
  std::vector<KripkeDiagram::Arrow> arrows;
  for (std::size_t from = 0; from < worlds.size(); ++from) {
    for (const std::size_t to : worlds[from].sees) {
      const bool isMutual = isAmong(from, worlds[to].sees);
      if (!isMutual || from < to) arrows.push_back({from, to, isMutual});
    }
  }
  return arrows;
}

/// One attempt to draw the model with its worlds in given places.
class DiagramSketch {
 public:
  DiagramSketch(const Worlds& worlds, std::vector<KripkeDiagram::Node> nodes)
      : worlds_(&worlds), diagram_{std::move(nodes), {}, {}} {}

  /// False if something has no room.
  bool draw(bool allowsBends) {
    std::vector<KripkeDiagram::Arrow> blocked;
    for (KripkeDiagram::Arrow arrow : arrowsAmong(*worlds_)) {
      arrow.curve = arrowCurve(centreOf(arrow.from), centreOf(arrow.to), 0);
      const std::vector<plane::Patch> trace = plane::traceOf(arrow.curve, kTraceStep);
      if (gapToWorlds(trace, arrow.from, arrow.to) < kLeastClearance) {
        blocked.push_back(arrow);
        continue;
      }
      cost_ += crossingsOf(arrow.curve);
      diagram_.arrows.push_back(arrow);
      append(lines_, trace);
    }
    if (!blocked.empty() && !allowsBends) return false;
    for (std::size_t world = 0; world < worlds_->size(); ++world) {
      if (!addLoopAndCaption(world)) return false;
    }
    // The shorter arrows take the inner ways.
    std::stable_sort(blocked.begin(), blocked.end(), [](const auto& a, const auto& b) {
      return roundedCost(plane::distance(a.curve[0], a.curve[3])) <
             roundedCost(plane::distance(b.curve[0], b.curve[3]));
    });
    return std::all_of(blocked.begin(), blocked.end(),
                       [&](const KripkeDiagram::Arrow& arrow) { return addBent(arrow); });
  }

  /// The number of bent arrows and of crossings.
  [[nodiscard]] double cost() const { return cost_; }

  [[nodiscard]] KripkeDiagram diagram() const {
    constexpr double kDiameter = 2 * KripkeDiagram::kRadius;
    KripkeDiagram diagram = diagram_;
    std::vector<plane::Patch> all = fittings_;
    for (const auto& node : diagram.nodes) all.push_back({node.centre, kDiameter, kDiameter});
    // TikZ counts the control points of a curve as part of the picture.
    for (const KripkeDiagram::Arrow& arrow : diagram.arrows) {
      for (const plane::Point point : arrow.curve) all.push_back({point});
    }
    diagram.bounds = plane::boundsOf(all);
    std::sort(diagram.arrows.begin(), diagram.arrows.end(), [](const auto& a, const auto& b) {
      return std::pair(a.from, a.to) < std::pair(b.from, b.to);
    });
    return diagram;
  }

 private:
  /// A side of a world for its loop or its caption, and what that would cover there.
  struct Spot {
    int side = 0;
    std::vector<plane::Patch> patches;
    double cost = 0;
  };

  [[nodiscard]] plane::Point centreOf(std::size_t world) const {
    return diagram_.nodes[world].centre;
  }

  /// The distance to the nearest world other than these two.
  [[nodiscard]] double gapToWorlds(std::span<const plane::Patch> patches, std::size_t from,
                                   std::size_t to) const {
    std::vector<plane::Patch> centres;
    for (std::size_t world = 0; world < worlds_->size(); ++world) {
      if (world != from && world != to) centres.push_back({centreOf(world)});
    }
    return plane::gapBetween(patches, centres) - KripkeDiagram::kRadius;
  }

  [[nodiscard]] double crossingsOf(const plane::Curve& curve) const {
    return static_cast<double>(
        std::count_if(diagram_.arrows.begin(), diagram_.arrows.end(),
                      [&](const auto& other) { return plane::cross(curve, other.curve); }));
  }

  /// Those of the sides that are free. The earlier ones and the roomier ones cost less.
  template <typename Cover>
  [[nodiscard]] std::vector<Spot> freeSpots(std::size_t world, std::span<const int> sides,
                                            const Cover& cover) const {
    // More room than this is no better.
    constexpr double kAmple = 0.8;
    // A tight fit is about as bad as the last of the sides.
    constexpr double kCostOfCrowding = 16;
    std::vector<Spot> spots;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      std::vector<plane::Patch> patches = cover(sides[i]);
      // A caption must be plainly nearer to its own world than to any other.
      const double gap =
          std::min({plane::gapBetween(patches, lines_), plane::gapBetween(patches, fittings_),
                    gapToWorlds(patches, world, world) / 2, kAmple});
      if (gap < kLeastClearance) continue;
      spots.push_back({sides[i], std::move(patches),
                       static_cast<double>(i) + (kCostOfCrowding * (kAmple - gap))});
    }
    return spots;
  }

  bool addLoopAndCaption(std::size_t world) {
    // Loops usually stand above their worlds, and captions below.
    constexpr std::array kLoopSides{90, 180, 0, 270, 135, 45, 225, 315};
    constexpr std::array kCaptionSides{270, 0, 180, 90, 315, 225, 45, 135};
    KripkeDiagram::Node& node = diagram_.nodes[world];
    const bool hasLoop = isAmong(world, (*worlds_)[world].sees);
    std::vector<Spot> loops(1);
    std::vector<Spot> captions(1);
    if (hasLoop) {
      loops = freeSpots(world, kLoopSides, [&](int side) {
        return plane::traceOf(loopCurve(node.centre, side), kTraceStep);
      });
    }
    if (!node.caption.empty()) {
      captions = freeSpots(world, kCaptionSides,
                           [&](int side) { return std::vector{captionPatchOn(node, side)}; });
    }
    const Spot* loop = nullptr;
    const Spot* caption = nullptr;
    for (const Spot& a : loops) {
      for (const Spot& b : captions) {
        const bool isBetter = loop == nullptr || roundedCost(a.cost + b.cost) <
                                                     roundedCost(loop->cost + caption->cost);
        if (isBetter && plane::gapBetween(a.patches, b.patches) >= kLeastClearance) {
          loop = &a;
          caption = &b;
        }
      }
    }
    if (loop == nullptr) return false;
    if (hasLoop) {
      diagram_.arrows.push_back(
          {world, world, false, loop->side, loopCurve(node.centre, loop->side)});
    }
    node.captionSide = caption->side;
    node.captionPatch = captionPatchOn(node, caption->side);
    append(fittings_, loop->patches);
    append(fittings_, caption->patches);
    return true;
  }

  /// Whether the curve starts or ends so near another arrow's end that their heads would merge.
  [[nodiscard]] bool crowdsAnEnd(const plane::Curve& curve) const {
    const std::array<plane::Patch, 2> ends{{{curve[0]}, {curve[3]}}};
    return std::any_of(diagram_.arrows.begin(), diagram_.arrows.end(), [&](const auto& other) {
      const std::array<plane::Patch, 2> others{{{other.curve[0]}, {other.curve[3]}}};
      return plane::gapBetween(ends, others) < kLeastClearance;
    });
  }

  /// Takes the gentlest of the bends that cross the fewest arrows.
  bool addBent(KripkeDiagram::Arrow arrow) {
    // A slighter bend looks like a mistake, and a stronger one starts out sideways.
    constexpr std::array kBends{20, -20, 30, -30, 40, -40, 50, -50, 60, -60, 70, -70};
    std::optional<double> fewest;
    for (const int bend : kBends) {
      const plane::Curve curve = arrowCurve(centreOf(arrow.from), centreOf(arrow.to), bend);
      const std::vector<plane::Patch> trace = plane::traceOf(curve, kTraceStep);
      const double gap = std::min(gapToWorlds(trace, arrow.from, arrow.to) / 2,
                                  plane::gapBetween(trace, fittings_));
      if (gap < kLeastClearance || crowdsAnEnd(curve)) continue;
      if (const double crossings = crossingsOf(curve); !fewest || crossings < *fewest) {
        fewest = crossings;
        arrow.angle = bend;
        arrow.curve = curve;
      }
    }
    if (!fewest) return false;
    cost_ += 1 + *fewest;
    diagram_.arrows.push_back(arrow);
    return true;
  }

  const Worlds* worlds_;
  KripkeDiagram diagram_;
  std::vector<plane::Patch> lines_;     ///< What the straight arrows cover.
  std::vector<plane::Patch> fittings_;  ///< What the loops and captions cover.
  double cost_ = 0;
};

}  // namespace

std::optional<KripkeDiagram> diagramOf(const Worlds& worlds, const WorldCaptions& captions,
                                       const DiagramRoom& room) {
  // A larger ring is wider than a page.
  constexpr std::size_t kMostWorlds = 12;
  // Ten worlds that all see each other have this many. With more, the heads run together.
  constexpr std::size_t kMostArrows = 45;
  // Each step is a small change to the eye, and the last makes room for captions of several lines.
  constexpr std::array kSpreads{1.0, 1.2, 1.4, 1.7, 2.0, 2.5, 3.0};
  // Any drawing that fits the page's height is better than one that does not.
  constexpr double kCostOfTooTall = 1000;
  if (worlds.size() > kMostWorlds || arrowsAmong(worlds).size() > kMostArrows) return std::nullopt;
  std::vector<KripkeDiagram::Node> nodes;
  for (const auto& items : captions.items) nodes.push_back(captionedNode(items, room));
  std::optional<KripkeDiagram> best;
  long least = 0;
  for (const WorldPlaces& places : placesFor(worlds)) {
    for (const double spread : kSpreads) {
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        // An author gets coordinates in tenths.
        nodes[i].centre = {std::round(10 * spread * places.centres[i].x) / 10,
                           std::round(10 * spread * places.centres[i].y) / 10};
      }
      DiagramSketch sketch(worlds, nodes);
      if (!sketch.draw(places.allowsBends)) continue;
      KripkeDiagram diagram = sketch.diagram();
      const long cost = roundedCost(places.oddness + sketch.cost() + (2 * spread) +
                                    (diagram.bounds.height > room.height ? kCostOfTooTall : 0));
      if (diagram.bounds.width <= room.width && (!best || cost < least)) {
        best = std::move(diagram);
        least = cost;
      }
      break;
    }
  }
  return best;
}

}  // namespace paratab
