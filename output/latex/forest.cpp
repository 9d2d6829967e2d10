#include <algorithm>

#include "output/latex/tree_boxes.hpp"

namespace paratab {
namespace {

// In em. The options in `set` say the same to forest.
constexpr double kPadding = 0.15;
constexpr double kBetweenSiblings = 0.8;
constexpr double kBetweenLevels = 1;

class ForestSetter : public TreeSetter {
 public:
  explicit ForestSetter(const TreeBoxes& boxes) : boxes_(&boxes) {}

  [[nodiscard]] Extent measure(const TreeNode& node,
                               std::span<const Extent> children) const override {
    const TreeBoxes::Box box = boxes_->box(node);
    const double half = (box.width / 2) + kPadding;
    const Extent below = sideBySide(children, kBetweenSiblings);
    return {std::max(half, below.left), std::max(half, below.right),
            box.height + (2 * kPadding) + (children.empty() ? 0 : kBetweenLevels + below.height),
            2 * half};
  }

  [[nodiscard]] std::string set(const TreeParts& tree, NodeId top) const override {
    // With `fit=rectangle` no subtree reaches under its neighbour, so sizes can be foreseen.
    std::string out =
        "\\begin{forest}\nfor tree={anchor=north, parent anchor=south, child anchor=north, "
        "fit=rectangle,\n"
        "  inner sep=.15em, s sep=.8em, l sep=1em, l=0pt}\n";
    for (std::vector<NodeId> stack{top}; !stack.empty();) {
      const NodeId id = stack.back();
      stack.pop_back();
      if (id == kNoNode) {
        out += "]";
        continue;
      }
      const TreeNode& node = tree.nodes[id];
      out += (id == top ? "[{" : "\n[{") + boxes_->box(node, &tree).latex + "}";
      stack.push_back(kNoNode);
      stack.insert(stack.end(), node.children.rbegin(), node.children.rend());
    }
    return out + "\n\\end{forest}";
  }

 private:
  const TreeBoxes* boxes_;
};

}  // namespace

std::unique_ptr<TreeSetter> forestSetter(const TreeBoxes& boxes) {
  return std::make_unique<ForestSetter>(boxes);
}

}  // namespace paratab
