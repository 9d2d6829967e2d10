#include "output/svg/svg_worlds.hpp"

#include <algorithm>

#include "calculus/support/unicode.hpp"
#include "output/layout/kripke_diagram.hpp"
#include "output/layout/model_summary.hpp"
#include "output/layout/typeset_style.hpp"

namespace paratab {
namespace {

/// A picture of this many pixels each way is still legible on a slide.
constexpr double kLargestDiagram = 880;

std::string worldAsSvg(std::size_t world) {
  return withSubscripts("w" + std::to_string(world));
}

/// Draws in the coordinates of a diagram. All lines are paths, which the styles of the picture and
/// of the web page colour.
class DiagramPen {
 public:
  explicit DiagramPen(const plane::Patch& bounds)
      : corner_{bounds.centre.x - (bounds.width / 2) - kBorder,
                bounds.centre.y + (bounds.height / 2) + kBorder},
        drawing_{"", kType * (bounds.width + (2 * kBorder)),
                 kType * (bounds.height + (2 * kBorder))} {}

  void addWorld(const KripkeDiagram::Node& node, std::size_t world) {
    const std::string radius = plane::coordinateText(kType * KripkeDiagram::kRadius);
    const std::string half = "A" + radius + " " + radius + " 0 1 0 ";
    const std::string left = place({node.centre.x - KripkeDiagram::kRadius, node.centre.y});
    const std::string right = place({node.centre.x + KripkeDiagram::kRadius, node.centre.y});
    addPath(R"(class="world")", "M" + left + half + right + half + left);
    addText(node.centre, worldAsSvg(world));
    plane::Point line = node.captionPatch.centre;
    line.y += KripkeDiagram::kLineHeight * static_cast<double>(node.caption.size() + 1) / 2;
    for (const std::string& text : node.caption) {
      line.y -= KripkeDiagram::kLineHeight;
      addText(line, text);
    }
  }

  void addArrow(const KripkeDiagram::Arrow& arrow) {
    const auto& [start, first, second, end] = arrow.curve;
    const std::string line =
        "M" + place(start) + "C" + place(first) + " " + place(second) + " " + place(end);
    addPath(R"(class="sees")", line + headAt(arrow.curve) +
                                   (arrow.isMutual ? headAt({end, second, first, start}) : ""));
  }

  [[nodiscard]] const Drawing& drawing() const { return drawing_; }

 private:
  /// In em. It keeps the outermost lines from being cut off.
  static constexpr double kBorder = 0.2;

  [[nodiscard]] plane::Point inPixels(plane::Point point) const {
    return {kType * (point.x - corner_.x), kType * (corner_.y - point.y)};
  }

  [[nodiscard]] std::string place(plane::Point point) const {
    const auto [x, y] = inPixels(point);
    return plane::coordinateText(x) + " " + plane::coordinateText(y);
  }

  [[nodiscard]] std::string headAt(const plane::Curve& curve) const {
    // The head is as large as a small letter, and narrow enough to stand beside another.
    constexpr double kLength = 0.45;
    constexpr double kOpening = 22;
    // It follows the last stretch of the curve, since a loop turns within the length of a head.
    constexpr double kLastStretch = 0.92;
    const double back = plane::angleOf(curve[3], plane::pointOn(curve, kLastStretch));
    return "M" + place(plane::moved(curve[3], back - kOpening, kLength)) + "L" + place(curve[3]) +
           "L" + place(plane::moved(curve[3], back + kOpening, kLength));
  }

  void addPath(const std::string& attributes, const std::string& path) {
    drawing_.body +=
        "<path " + attributes + R"( fill="none" stroke="#5f6368" d=")" + path + "\"/>\n";
  }

  void addText(plane::Point middle, const std::string& text) {
    // The middle of a small letter is this many em above its baseline.
    constexpr double kAboveBaseline = 0.3;
    const auto [x, y] = inPixels({middle.x, middle.y - kAboveBaseline});
    drawing_.body += textAt(x, y, R"( text-anchor="middle")", text) + "\n";
  }

  plane::Point corner_;  ///< The top left one.
  Drawing drawing_;
};

Drawing valuesAtWorlds(const Logic& logic, const Worlds& worlds, const Notation& notation,
                       const std::vector<FormulaId>& formulas, ValueForm form) {
  Drawing table{"", 0, kRow * static_cast<double>(formulas.size() + 1)};
  const auto addColumn = [&](const std::string& heading, const auto& textOf) {
    const double left = table.width == 0 ? 0 : table.width + kRow;
    for (std::size_t row = heading.empty() ? 1 : 0; row <= formulas.size(); ++row) {
      const std::string text = row == 0 ? heading : textOf(formulas[row - 1]);
      table.body += textAt(left, kType + (kRow * static_cast<double>(row)), "", text) + "\n";
      table.width = std::max(table.width, left + widthOf(text, kType));
    }
  };
  addColumn("", [&](FormulaId id) { return notation.text(id); });
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    addColumn(worldAsSvg(i), [&](FormulaId id) {
      return valuesText(logic, ValueSet::of(worlds[i].values[id]), form, typesetStyle());
    });
  }
  return table;
}

}  // namespace

Drawing diagramAsSvg(const Worlds& worlds, const WorldCaptions& captions) {
  const std::optional<KripkeDiagram> diagram =
      diagramOf(worlds, captions,
                {kLargestDiagram / kType, kLargestDiagram / kType,
                 [](std::string_view caption) { return widthOf(caption, 1); }});
  if (!diagram) {
    Drawing words;
    for (const std::string& sentence : relationInWords(worlds, worldAsSvg)) {
      words.body += textAt(0, words.height + kType, "", sentence) + "\n";
      words.width = std::max(words.width, widthOf(sentence, kType));
      words.height += kRow;
    }
    return words;
  }
  DiagramPen pen(diagram->bounds);
  for (std::size_t i = 0; i < worlds.size(); ++i) pen.addWorld(diagram->nodes[i], i);
  for (const KripkeDiagram::Arrow& arrow : diagram->arrows) pen.addArrow(arrow);
  return pen.drawing();
}

Drawing worldsDrawing(const Finding& finding, const Notation& notation,
                      const std::vector<FormulaId>& formulas, ValueForm form) {
  const Worlds& worlds = finding.result().worlds[0];
  Drawing diagram = diagramAsSvg(worlds, captionsOf(finding, worlds, notation, typesetStyle()));
  if (isTooLargeToRead(worlds)) return diagram;
  const Drawing table = valuesAtWorlds(finding.logic(), worlds, notation, formulas, form);
  const double beside = diagram.width + (2 * kRow);
  if (beside + table.width <= kLargestDiagram) {
    return {diagram.body + table.at(beside, 0), beside + table.width,
            std::max(diagram.height, table.height)};
  }
  const double below = diagram.height + kRow;
  return {diagram.body + table.at(0, below), std::max(diagram.width, table.width),
          below + table.height};
}

}  // namespace paratab
