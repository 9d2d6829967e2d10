#include "output/layout/tree_parts.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"

namespace paratab {

Extent sideBySide(std::span<const Extent> children, double gap, std::vector<double>* centres) {
  tick(children.size() + 1);
  if (children.empty()) return {};
  double end = -gap;
  double height = 0;
  double lastCentre = 0;
  for (const Extent& child : children) {
    lastCentre = end + gap + child.left;
    if (centres != nullptr) centres->push_back(lastCentre);
    end = lastCentre + child.right;
    height = std::max(height, child.height);
  }
  const double middle = (children.front().left + lastCentre) / 2;
  for (std::size_t i = 0; centres != nullptr && i < centres->size(); ++i) (*centres)[i] -= middle;
  return {middle, end - middle, height, lastCentre - children.front().left};
}

std::vector<Extent> TreeParts::extentsOf(std::span<const NodeId> ids) const {
  std::vector<Extent> found;
  for (const NodeId id : ids) found.push_back(extents[id]);
  return found;
}

TreeParts boxesOf(const Tableau& tableau, const Geometry& geometry, bool boxPerStep,
                  std::size_t mostLines) {
  const Children children(tableau);
  TreeParts tree;
  std::vector<NodeId> nodeOf(tableau.size());
  for (LineId id = 0; id < tableau.size(); ++id) {
    const LineId parent = tableau[id].parent;
    if (parent != kNoLine && children[parent].size() == 1) {
      const bool sameStep = tableau[parent].step == tableau[id].step;
      const std::size_t length = id - tree.nodes.back().first;
      // A full box still takes the rest of a rule's lines, though not of a long start.
      if (sameStep ? length < mostLines || tableau[id].step != 0
                   : !boxPerStep && length < mostLines) {
        nodeOf[id] = nodeOf[parent];
        tree.nodes.back().last = id;
        continue;
      }
    }
    nodeOf[id] = static_cast<NodeId>(tree.nodes.size());
    if (parent != kNoLine) tree.nodes[nodeOf[parent]].children.push_back(nodeOf[id]);
    TreeNode& node = tree.nodes.emplace_back();
    node.first = node.last = id;
  }
  tree.extents.resize(tree.nodes.size());
  for (std::size_t id = tree.nodes.size(); id-- > 0;) {
    tree.extents[id] = geometry.measure(tree.nodes[id], tree.extentsOf(tree.nodes[id].children));
  }
  tree.parts = {0};
  return tree;
}

}  // namespace paratab
