#include <algorithm>
#include <unordered_map>
#include <utility>

#include "output/layout/tree_parts.hpp"

namespace paratab {
namespace {

/// Works from the leaves up, and cuts off as few and as large subtrees as it can.
class Splitter {
 public:
  Splitter(TreeParts& tree, const Geometry& geometry, double width, double height)
      : tree_(&tree), geometry_(&geometry), width_(width), height_(height) {}

  void split() {
    // Boxes are made in reading order, so each comes before those below it.
    for (auto id = static_cast<NodeId>(tree_->nodes.size()); id-- > 0;) fit(id);
    tree_->parts.clear();
    for (std::vector<NodeId> stack{0}; !stack.empty();) {
      const NodeId id = stack.back();
      stack.pop_back();
      TreeNode& node = tree_->nodes[id];
      if (id == 0 || node.kind == TreeNode::Kind::head) {
        tree_->parts.push_back(id);
        node.part = tree_->parts.size();
      }
      if (node.continuedIn != kNoNode) stack.push_back(node.continuedIn);
      stack.insert(stack.end(), node.children.rbegin(), node.children.rend());
    }
  }

 private:
  [[nodiscard]] TreeNode headBelow(const TreeNode& node) const {
    TreeNode head;
    head.kind = TreeNode::Kind::head;
    head.first = head.last = node.last;
    return head;
  }

  /// The children must fit below the box itself, and below a head if they are cut off later.
  [[nodiscard]] bool fits(const TreeNode& node, std::span<const Extent> children) const {
    const auto within = [&](const Extent& extent) {
      return extent.width() <= width_ && extent.height <= height_;
    };
    if (!within(geometry_->measure(node, children))) return false;
    return node.kind == TreeNode::Kind::head ||
           within(geometry_->measure(headBelow(node), children));
  }

  /// The box without what is below it, if that is smaller.
  [[nodiscard]] Extent stump(NodeId id) const {
    if (tree_->nodes[id].children.empty()) return tree_->extents[id];
    const auto [known, isNew] = stumps_.try_emplace(id);
    if (isNew) {
      TreeNode node = tree_->nodes[id];
      node.children.clear();
      node.continuedIn = 0;
      known->second = geometry_->measure(node, {});
    }
    return known->second;
  }

  NodeId add(TreeNode node) {
    tree_->extents.push_back(geometry_->measure(node, tree_->extentsOf(node.children)));
    tree_->nodes.push_back(std::move(node));
    return static_cast<NodeId>(tree_->nodes.size() - 1);
  }

  void cutBelow(NodeId id) {
    TreeNode head = headBelow(tree_->nodes[id]);
    head.children = std::exchange(tree_->nodes[id].children, {});
    const NodeId part = add(std::move(head));
    tree_->nodes[id].continuedIn = part;
    tree_->extents[id] = geometry_->measure(tree_->nodes[id], {});
  }

  /// The children to cut below so that the row fits, the largest first, if any do.
  [[nodiscard]] std::optional<std::vector<NodeId>> cutsToFit(const TreeNode& node,
                                                             std::span<const NodeId> row,
                                                             std::optional<Extent> pointer) const {
    std::vector<Extent> extents = tree_->extentsOf(row);
    std::vector<Extent> stumps;
    for (const NodeId id : row) stumps.push_back(stump(id));
    if (pointer) extents.push_back(*pointer);
    std::vector<NodeId> cuts;
    while (!fits(node, extents)) {
      const bool tooTall = std::max(geometry_->measure(node, extents).height,
                                    geometry_->measure(headBelow(node), extents).height) > height_;
      const auto gain = [&](std::size_t i) {
        const Extent& cut = stumps[i];
        if (!tooTall) return extents[i].width() - cut.width();
        return cut.height < extents[i].height ? extents[i].height : 0;
      };
      std::size_t best = 0;
      for (std::size_t i = 1; i < row.size(); ++i) best = gain(i) > gain(best) ? i : best;
      if (gain(best) <= 0) return std::nullopt;
      extents[best] = stumps[best];
      cuts.push_back(row[best]);
    }
    return cuts;
  }

  struct SiblingRun {
    std::size_t first;
    std::size_t end;
    std::vector<NodeId> cuts;
  };

  [[nodiscard]] TreeNode pointerTo(const TreeNode& node, std::size_t firstChild) const {
    TreeNode pointer = headBelow(node);
    pointer.kind = TreeNode::Kind::pointer;
    pointer.firstBranch = firstChild + 1;
    pointer.lastBranch = node.children.size();
    pointer.continuedIn = 0;
    return pointer;
  }

  /// Deals the children into rows, each of which but the last ends in a pointer to the next.
  [[nodiscard]] std::vector<SiblingRun> dealIntoRows(const TreeNode& node) const {
    const std::span<const NodeId> children = node.children;
    TreeNode head = headBelow(node);
    head.firstBranch = head.lastBranch = children.size();
    constexpr std::size_t kLongestRow = 24;
    std::vector<SiblingRun> rows;
    for (std::size_t first = 0; first < children.size(); first = rows.back().end) {
      // A row may cut below one child for each two that it holds. A lone child goes in regardless.
      SiblingRun row{first, first + 1, {}};
      bool isHopeless = false;
      for (std::size_t end = first + 1; end <= std::min(children.size(), first + kLongestRow);
           ++end) {
        // A row that cannot fit only grows, until the pointer shrinks or goes at the very end.
        if (isHopeless && end + 1 < children.size()) continue;
        std::optional<Extent> pointer;
        if (end < children.size()) pointer = geometry_->measure(pointerTo(node, end), {});
        const auto cuts =
            cutsToFit(first == 0 ? node : head, children.subspan(first, end - first), pointer);
        isHopeless = !cuts;
        if (cuts && (end == first + 1 || 2 * cuts->size() <= end - first)) {
          row = {first, end, *cuts};
        }
      }
      rows.push_back(std::move(row));
    }
    return rows;
  }

  void applyRows(NodeId id, const std::vector<SiblingRun>& rows) {
    const TreeNode original = tree_->nodes[id];
    NodeId next = kNoNode;
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
      for (const NodeId cut : row->cuts) cutBelow(cut);
      TreeNode head = headBelow(original);
      head.children.assign(original.children.begin() + static_cast<std::ptrdiff_t>(row->first),
                           original.children.begin() + static_cast<std::ptrdiff_t>(row->end));
      if (next != kNoNode) {
        TreeNode pointer = pointerTo(original, row->end);
        pointer.continuedIn = next;
        head.children.push_back(add(std::move(pointer)));
      }
      if (row->first == 0) {
        tree_->nodes[id].children = head.children;
      } else {
        head.firstBranch = row->first + 1;
        head.lastBranch = original.children.size();
        next = add(std::move(head));
      }
    }
  }

  void fit(NodeId id) {
    const TreeNode node = tree_->nodes[id];
    if (node.children.empty()) return;
    constexpr std::size_t kMostSideBySide = 200;
    std::optional<std::vector<NodeId>> cuts;
    if (node.children.size() <= kMostSideBySide) {
      cuts = cutsToFit(node, node.children, std::nullopt);
    }
    std::vector<SiblingRun> rows{{0, node.children.size(), cuts.value_or(std::vector<NodeId>())}};
    if (!cuts || cuts->size() > 2) {
      // The box may be what does not fit above its children; they then start a part of their own.
      const bool boxFits = cutsToFit(node, std::span(node.children).first(1),
                                     geometry_->measure(pointerTo(node, 1), {}))
                               .has_value();
      TreeNode top = boxFits ? node : headBelow(node);
      top.children = node.children;
      std::vector<SiblingRun> dealt = dealIntoRows(top);
      std::size_t newParts = dealt.size() - 1;
      for (const SiblingRun& row : dealt) newParts += row.cuts.size();
      if (!cuts || newParts + 1 < cuts->size()) {
        applyRows(id, dealt);
        if (!boxFits) cutBelow(id);
        rows.clear();
      }
    }
    if (!rows.empty()) applyRows(id, rows);
    tree_->extents[id] =
        geometry_->measure(tree_->nodes[id], tree_->extentsOf(tree_->nodes[id].children));
  }

  TreeParts* tree_;
  const Geometry* geometry_;
  double width_;
  double height_;
  mutable std::unordered_map<NodeId, Extent> stumps_;
};

}  // namespace

void splitToFit(TreeParts& tree, const Geometry& geometry, double width, double height) {
  Splitter(tree, geometry, width, height).split();
}

}  // namespace paratab
