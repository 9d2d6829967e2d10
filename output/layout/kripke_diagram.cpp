#include "output/layout/kripke_diagram.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/findings/frame_values.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

using Point = KripkeDiagram::Point;

/// How far a loop reaches beyond its world's circle.
constexpr double kLoopReach = 1.15;

/// Whether the arrows leave the formula only the values that it has. For an atom, it is also known
/// where it holds.
bool isSettledByArrows(const Finding& finding, const Worlds& worlds, FormulaId formula) {
  const Logic& logic = finding.logic();
  const Formulas& formulas = finding.problem().formulas;
  std::vector<ValueSet> domains = allowedAtWorlds(logic, formulas, worlds, formula);
  for (std::size_t i = 0; formulas.op(formula) == kAtom && i < worlds.size(); ++i) {
    const bool holds = logic.matrix.designated.contains(worlds[i].values[formula]);
    domains[i] = holds ? logic.matrix.designated : logic.undesignated();
  }
  const auto areSingle = [&] {
    return std::all_of(domains.begin(), domains.end(), std::mem_fn(&ValueSet::single));
  };
  if (!areSingle()) narrowByFrame(logic, formulas, worlds, formula, domains);
  return areSingle();
}

/// The point that lies `along` in a direction from another, and `aside` to one side of that.
Point moved(Point from, Point direction, double along, double aside = 0) {
  return {from.x + (along * direction.x) + (aside * direction.y),
          from.y + (along * direction.y) - (aside * direction.x)};
}

Point directionOf(Point from, Point to) {
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  return {(to.x - from.x) / length, (to.y - from.y) / length};
}

void addLine(KripkeDiagram& diagram, Point from, Point to) {
  diagram.strokes.push_back({from, {(from.x + to.x) / 2, (from.y + to.y) / 2}, to});
}

void addHead(KripkeDiagram& diagram, Point tip, Point direction, double length) {
  constexpr double kWidthOverLength = 0.4;
  for (const double side : {-kWidthOverLength, kWidthOverLength}) {
    addLine(diagram, moved(tip, direction, -length, side * length), tip);
  }
}

void addArrow(KripkeDiagram& diagram, Point from, Point to) {
  constexpr double kClearance = KripkeDiagram::kRadius + 0.15;
  constexpr double kHeadLength = 0.55;
  const Point direction = directionOf(from, to);
  const Point tip = moved(to, direction, -kClearance);
  addLine(diagram, moved(from, direction, kClearance), tip);
  addHead(diagram, tip, direction, kHeadLength);
}

/// A drop of two curves, which leaves the circle on one side of `outward` and returns on the other.
void addLoop(KripkeDiagram& diagram, Point world, Point outward) {
  constexpr double kFeetApart = 0.3;
  constexpr double kBulge = 0.85;
  constexpr double kHeadLength = 0.42;
  const Point apex = moved(world, outward, KripkeDiagram::kRadius + kLoopReach);
  const Point tip = moved(world, outward, KripkeDiagram::kRadius + 0.05, kFeetApart);
  const Point control = moved(apex, outward, 0, kBulge);
  diagram.strokes.push_back(
      {moved(tip, outward, 0, -2 * kFeetApart), moved(apex, outward, 0, -kBulge), apex});
  diagram.strokes.push_back({apex, control, tip});
  addHead(diagram, tip, directionOf(moved(apex, outward, 0, (kBulge + kFeetApart) / 2), tip),
          kHeadLength);
}

}  // namespace

WorldCaptions captionsOf(const Finding& finding, const Worlds& worlds, const Notation& notation,
                         const Style& style) {
  const Logic& logic = finding.logic();
  const Formulas& formulas = finding.problem().formulas;
  WorldCaptions captions;
  std::vector<FormulaId> shown;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    const bool isSettled = isSettledByArrows(finding, worlds, id);
    captions.givesValues = captions.givesValues || !isSettled;
    if (!isSettled || formulas.op(id) == kAtom) shown.push_back(id);
  }
  std::stable_partition(shown.begin(), shown.end(),
                        [&](FormulaId id) { return formulas.op(id) == kAtom; });
  for (const World& world : worlds) {
    std::vector<std::string> items;
    for (const FormulaId id : shown) {
      const Value value = world.values[id];
      if (captions.givesValues) {
        items.push_back(notation.text(id) + " = " + style.label(logic.labels, ValueSet::of(value)));
      } else if (logic.matrix.designated.contains(value)) {
        items.push_back(notation.text(id));
      }
    }
    captions.texts.push_back(joined(items, ", "));
  }
  return captions;
}

KripkeDiagram diagramOf(const Worlds& worlds, const std::vector<double>& captionWidths) {
  constexpr std::size_t kMostWorlds = 10;
  constexpr double kToCaption = KripkeDiagram::kRadius + 0.8;
  constexpr double kHalfALine = 0.8;
  constexpr double kReach = KripkeDiagram::kRadius + kLoopReach;
  KripkeDiagram diagram;
  if (worlds.size() > kMostWorlds) return diagram;
  const auto count = static_cast<double>(worlds.size());
  const double widest = *std::max_element(captionWidths.begin(), captionWidths.end());
  // Around a ring the captions move outwards by half their width, out of the way of the arrows.
  const double shift = worlds.size() <= 2 ? 0 : 0.5;
  // Neighbours stand far enough apart for their captions.
  const double apart = ((widest + 1) * std::max(0.5, count / 6)) - (shift * widest);
  const double across = worlds.size() == 1 ? 0 : std::max(2.2 + (0.6 * count), apart);
  const double down = worlds.size() <= 2 ? 0 : 1.2 + (0.6 * count);
  const double side = std::max(kReach, (0.5 + shift) * widest) + 0.2;
  const double top = down > 0 ? kToCaption + kLoopReach + kHalfALine : KripkeDiagram::kRadius + 0.2;
  std::vector<Point> outward;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    const double angle = 2 * std::acos(-1.0) * static_cast<double>(i) / count;
    const Point away = outward.emplace_back(Point{-std::cos(angle), -std::sin(angle)});
    const Point place{side + (across * (1 + away.x)), top + (down * (1 + away.y))};
    const bool seesItself = std::count(worlds[i].sees.begin(), worlds[i].sees.end(), i) > 0;
    const double distance = kToCaption + (seesItself ? kLoopReach * std::abs(away.y) : 0);
    diagram.worlds.push_back(place);
    diagram.captions.push_back({place.x + (away.x * shift * std::max(0.0, captionWidths[i] - 1)),
                                place.y + (away.y < -0.1 ? -distance : distance)});
    diagram.width = std::max(diagram.width, place.x + side);
    diagram.height = std::max(diagram.height, place.y + distance + kHalfALine);
  }
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    for (const std::size_t seen : worlds[i].sees) {
      if (seen == i) {
        addLoop(diagram, diagram.worlds[i], outward[i]);
      } else {
        addArrow(diagram, diagram.worlds[i], diagram.worlds[seen]);
      }
    }
  }
  return diagram;
}

std::string diagramNote(const WorldCaptions& captions) {
  return say("worlds.about") + " " + say(captions.givesValues ? "worlds.values" : "worlds.atoms");
}

std::vector<std::string> relationInWords(const Worlds& worlds,
                                         std::string (*nameOf)(std::size_t world)) {
  // The relation between more worlds is too long to read, so the reader is sent to the JSON.
  constexpr std::size_t kMostWorlds = 30;
  if (worlds.size() > kMostWorlds) return {say("worlds.in-json")};
  std::vector<std::string> sentences;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    sentences.push_back(worlds[i].sees.empty()
                            ? say("worlds.sees-none", nameOf(i))
                            : say("worlds.sees", nameOf(i), joined(worlds[i].sees, ", ", nameOf)));
  }
  return sentences;
}

}  // namespace paratab
