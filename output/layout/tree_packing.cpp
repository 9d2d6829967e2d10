#include "output/layout/tree_packing.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Outline = std::vector<BoxOutline>;

/// How far right `next` must move to clear what is placed.
double clearance(const Outline& placed, const Outline& next, double gap) {
  // Heights are only estimated, so boxes that nearly meet are taken to.
  constexpr double kDoubt = 0.6;
  tick(placed.size() * next.size());
  double shift = 0;
  for (const BoxOutline& left : placed) {
    for (const BoxOutline& right : next) {
      if (left.top > right.bottom + kDoubt || right.top > left.bottom + kDoubt) continue;
      shift = std::max(shift, left.right + gap + right.left);
    }
  }
  return shift;
}

void moveRight(Outline& outline, double distance) {
  for (BoxOutline& box : outline) {
    box.left -= distance;
    box.right += distance;
  }
}

}  // namespace

Extent packedExtent(const TreeParts& tree, const std::vector<BoxOutline>& boxes, double gap) {
  std::vector<Outline> outlines(tree.nodes.size());
  for (std::size_t id = tree.nodes.size(); id-- > 0;) {
    Outline& whole = outlines[id];
    double last = 0;
    for (const NodeId child : tree.nodes[id].children) {
      Outline next = std::exchange(outlines[child], {});
      // The edge that leads down to the child.
      next.push_back({0, 0, boxes[id].bottom, boxes[child].top});
      last = clearance(whole, next, gap);
      moveRight(next, last);
      append(whole, next);
    }
    moveRight(whole, -last / 2);
    whole.push_back(boxes[id]);
  }
  Extent extent;
  for (const BoxOutline& box : outlines[0]) {
    extent = {std::max(extent.left, box.left), std::max(extent.right, box.right),
              std::max(extent.height, box.bottom)};
  }
  return extent;
}

}  // namespace paratab
