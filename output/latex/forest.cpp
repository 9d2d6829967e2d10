// A tree as textbooks have it: each line with its number and its justification, and edges from
// formula to formula.

#include <algorithm>
#include <cmath>
#include <set>

#include "output/latex/tree_boxes.hpp"
#include "output/layout/tree_packing.hpp"

namespace paratab {
namespace {

// These lengths are in em. The options in `set` give forest the same ones.
constexpr double kPadding = 0.15;
constexpr double kBetweenSiblings = 1.1;
constexpr double kBetweenLevels = 1.1;

/// The name of the anchors that lie this many fifths of an em left of a box's middle.
std::string anchorName(long fifths) {
  return (fifths < 0 ? "r" : "l") + std::to_string(std::abs(fifths));
}

std::string anchorsFor(const std::set<long>& shifts) {
  std::string out =
      "\\def\\ptAnchor#1#2#3{\\pgfdeclaregenericanchor{#1 #2}{\\pgfpointadd\n"
      "  {\\csname pgf@anchor@##1@#1\\endcsname}{\\pgfpoint{-#3em/5}{0pt}}}}%\n"
      "\\forestset{shift/.style={anchor=north #1, child anchor=north #1, parent anchor=south "
      "#1}}%\n";
  for (const long fifths : shifts) {
    const std::string arguments = "{" + anchorName(fifths) + "}{" + std::to_string(fifths) + "}";
    out += "\\ptAnchor{north}" + arguments + "\\ptAnchor{south}" + arguments + "%\n";
  }
  return out;
}

class ForestSetter : public TreeSetter {
 public:
  explicit ForestSetter(const TreeBoxes& boxes) : boxes_(&boxes) {}

  [[nodiscard]] Extent measure(const TreeNode& node,
                               std::span<const Extent> children) const override {
    const BoxOutline box = outlineOf(node, 0);
    const Extent below = sideBySide(children, kBetweenSiblings);
    return {std::max(box.left, below.left), std::max(box.right, below.right),
            box.bottom + (children.empty() ? 0 : kBetweenLevels + below.height),
            box.left + box.right};
  }

  [[nodiscard]] Extent measureWhole(const TreeParts& tree) const override {
    std::vector<BoxOutline> outlines(tree.nodes.size(), {0, 0, 0, 0});
    for (std::size_t id = 0; id < tree.nodes.size(); ++id) {
      outlines[id] = outlineOf(tree.nodes[id], outlines[id].top);
      for (const NodeId child : tree.nodes[id].children) {
        outlines[child].top = outlines[id].bottom + kBetweenLevels;
      }
    }
    return packedExtent(tree, outlines, kBetweenSiblings);
  }

  [[nodiscard]] std::string set(const TreeParts& tree, NodeId top) const override {
    std::string nodes;
    std::set<long> shifts;
    for (std::vector<NodeId> stack{top}; !stack.empty();) {
      const NodeId id = stack.back();
      stack.pop_back();
      if (id == kNoNode) {
        nodes += "]";
        continue;
      }
      const TreeNode& node = tree.nodes[id];
      const TreeBoxes::Box box = boxes_->box(node, &tree);
      const long fifths = *shifts.insert(std::lround(5 * box.shift)).first;
      nodes += "\n[{" + box.latex + "}, shift=" + anchorName(fifths);
      stack.push_back(kNoNode);
      stack.insert(stack.end(), node.children.rbegin(), node.children.rend());
    }
    // With `fit=rectangle` no subtree reaches under its neighbour, as `measure` assumes.
    return anchorsFor(shifts) + "\\begin{forest}\nfor tree={" +
           (tree.parts.size() > 1 ? "fit=rectangle, " : "") +
           "inner sep=.15em, s sep=1.1em, l sep=1.1em, l=0pt}" + nodes + "\n\\end{forest}";
  }

 private:
  [[nodiscard]] BoxOutline outlineOf(const TreeNode& node, double top) const {
    const TreeBoxes::Box box = boxes_->box(node);
    const double half = (box.width / 2) + kPadding;
    return {half - box.shift, half + box.shift, top, top + box.height + (2 * kPadding)};
  }

  const TreeBoxes* boxes_;
};

}  // namespace

std::unique_ptr<TreeSetter> forestSetter(const TreeBoxes& boxes) {
  return std::make_unique<ForestSetter>(boxes);
}

}  // namespace paratab
