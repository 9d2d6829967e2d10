#pragma once

#include "output/layout/tree_parts.hpp"

namespace paratab {

/// Where a box stands: from the point that its edges meet, and from the top of the tree.
struct BoxOutline {
  double left;
  double right;
  double top;
  double bottom;
};

/// The size of a tree in one part whose subtrees stand as close as `gap` allows, so that one may
/// reach under its neighbour. That is how forest packs. The time is quadratic in the boxes.
Extent packedExtent(const TreeParts& tree, const std::vector<BoxOutline>& boxes, double gap);

}  // namespace paratab
