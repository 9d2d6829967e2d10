#include "output/latex/tikz_diagram.hpp"

#include <cstdlib>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

// docs/latex.md lists the styles for authors. A prefix leaves the last word to an author's style of
// the same name. The arrow tips are named, since babel makes > active in some languages, and loops
// lose the tip that TikZ gives them.
constexpr std::string_view kTikzStart =
    "\\begin{tikzpicture}[pt model/.prefix style={x=1em, y=1em, every loop/.style={}},\n"
    "  pt world/.prefix style={circle, draw, inner sep=0pt, minimum size=2.2em},\n"
    "  pt holds/.prefix style={rectangle, inner sep=.25em, align=center},\n"
    "  pt sees/.prefix style={-stealth},\n"
    "  pt both/.prefix style={pt sees, stealth-stealth}, pt model]\n";

std::string tikzSide(int side) {
  constexpr std::array kSides{"right", "above right", "above", "above left",
                              "left",  "below left",  "below", "below right"};
  return kSides[static_cast<std::size_t>(side) * kSides.size() / 360];
}

std::string tikzName(std::size_t world) {
  return "(w" + std::to_string(world) + ")";
}

std::string tikzNode(const KripkeDiagram::Node& node, std::size_t world) {
  const std::string label = node.caption.empty()
                                ? ""
                                : ", label={[pt holds]" + tikzSide(node.captionSide) + ":{$" +
                                      joined(node.caption, "$\\\\$") + "$}}";
  return "\\node[pt world" + label + "] " + tikzName(world) + " at (" +
         plane::coordinateText(node.centre.x) + "," + plane::coordinateText(node.centre.y) + ") {" +
         worldAsLatex(world) + "};\n";
}

/// The options that shape an arrow.
std::string tikzShape(const KripkeDiagram::Arrow& arrow) {
  const int angle = arrow.angle;
  if (arrow.from != arrow.to) {
    if (angle == 0) return "";
    return (angle > 0 ? "bend left=" : "bend right=") + std::to_string(std::abs(angle)) + ", ";
  }
  // TikZ has names for the four upright loops only.
  if (angle % 90 == 0) return "loop " + tikzSide(angle) + ", ";
  return "out=" + std::to_string(angle + KripkeDiagram::kLoopSpread) +
         ", in=" + std::to_string(angle - KripkeDiagram::kLoopSpread) + ", loop, ";
}

}  // namespace

std::string worldAsLatex(std::size_t world) {
  return "$w_{" + std::to_string(world) + "}$";
}

std::string diagramAsTikz(const KripkeDiagram& diagram) {
  std::string latex(kTikzStart);
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) latex += tikzNode(diagram.nodes[i], i);
  for (const KripkeDiagram::Arrow& arrow : diagram.arrows) {
    latex += "\\path " + tikzName(arrow.from) + " edge[" + tikzShape(arrow) +
             (arrow.isMutual ? "pt both] " : "pt sees] ") + tikzName(arrow.to) + ";\n";
  }
  return latex + "\\end{tikzpicture}";
}

bool usesTikz(std::string_view latex) {
  return latex.find(kTikzStart) != std::string_view::npos;
}

}  // namespace paratab
