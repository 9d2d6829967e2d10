#include "output/layout/kripke_diagram.hpp"

#include <algorithm>
#include <cmath>

#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

void addArrow(KripkeDiagram& diagram, KripkeDiagram::Point from, KripkeDiagram::Point to) {
  constexpr double kClearance = KripkeDiagram::kRadius + 0.15;
  constexpr double kHeadLength = 0.55;
  constexpr double kHeadWidth = 0.22;
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  const double dx = (to.x - from.x) / length;
  const double dy = (to.y - from.y) / length;
  const KripkeDiagram::Point tip{to.x - (kClearance * dx), to.y - (kClearance * dy)};
  diagram.strokes.push_back({{from.x + (kClearance * dx), from.y + (kClearance * dy)}, tip});
  for (const double side : {-kHeadWidth, kHeadWidth}) {
    diagram.strokes.push_back(
        {{tip.x - (kHeadLength * dx) + (side * dy), tip.y - (kHeadLength * dy) - (side * dx)},
         tip});
  }
}

}  // namespace

KripkeDiagram diagramOf(const Worlds& worlds, double captionWidth) {
  constexpr std::size_t kMostWorlds = 10;
  constexpr double kToCaption = KripkeDiagram::kRadius + 0.8;
  constexpr double kMargin = kToCaption + 0.8;
  KripkeDiagram diagram;
  if (worlds.size() > kMostWorlds) return diagram;
  const auto count = static_cast<double>(worlds.size());
  const double across =
      worlds.size() == 1 ? 0 : std::max(2.2 + (0.6 * count), (captionWidth + 1) / 2);
  const double down = worlds.size() <= 2 ? 0 : 1.2 + (0.6 * count);
  const double side = std::max(KripkeDiagram::kRadius, captionWidth / 2) + 0.2;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    const double angle = 2 * std::acos(-1.0) * static_cast<double>(i) / count;
    const double lift = down * std::sin(angle);
    const KripkeDiagram::Point place{
        side + (across * (1 - std::cos(angle))),
        (down > 0 ? kMargin : KripkeDiagram::kRadius + 0.2) + down - lift};
    diagram.worlds.push_back(place);
    diagram.captions.push_back({place.x, place.y + (lift > 0.1 ? -kToCaption : kToCaption)});
    diagram.width = std::max(diagram.width, place.x + side);
    diagram.height = std::max(diagram.height, place.y + kMargin);
  }
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    for (const std::size_t seen : worlds[i].sees) {
      if (seen != i) addArrow(diagram, diagram.worlds[i], diagram.worlds[seen]);
    }
  }
  return diagram;
}

std::vector<FormulaId> atomsAt(const Finding& finding, const World& world) {
  std::vector<FormulaId> atoms;
  for (FormulaId id = 0; id < world.values.size(); ++id) {
    if (finding.problem().formulas.op(id) == kAtom &&
        finding.logic().matrix.designated.contains(world.values[id])) {
      atoms.push_back(id);
    }
  }
  return atoms;
}

std::string diagramNote(const Worlds& worlds) {
  bool isReflexive = true;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    isReflexive = isReflexive && std::count(worlds[i].sees.begin(), worlds[i].sees.end(), i) > 0;
  }
  return say("worlds.about") + " " + say(isReflexive ? "worlds.reflexive" : "worlds.no-loops");
}

}  // namespace paratab
