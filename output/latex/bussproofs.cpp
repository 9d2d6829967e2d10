#include <algorithm>
#include <cmath>

#include "output/latex/tree_boxes.hpp"

namespace paratab {
namespace {

// These lengths are in em. The definitions in `set` give bussproofs the same ones.
constexpr double kOverhang = 0.2;
constexpr double kBetweenPremises = 0.8;
constexpr double kBeforeLabel = 0.3;
constexpr double kInferenceLine = 0.7;
// bussproofs has no command for an inference with more premises.
constexpr std::size_t kMostPremises = 5;

std::string inference(std::size_t premises, const std::string& conclusion) {
  constexpr std::array<std::string_view, kMostPremises + 1> kCommands{
      "\\AxiomC",      "\\UnaryInfC",      "\\BinaryInfC",
      "\\TrinaryInfC", "\\QuaternaryInfC", "\\QuinaryInfC"};
  return std::string(kCommands[premises]) + "{" + conclusion + "}\n";
}

/// The subtrees side by side, measured from the middle of the stretch that their top boxes cover.
Extent premisesOf(std::span<const Extent> children) {
  Extent row = sideBySide(children, kBetweenPremises);
  const double shift = (children.back().topWidth - children.front().topWidth) / 4;
  row.left += shift;
  row.right -= shift;
  row.topWidth += (children.front().topWidth + children.back().topWidth) / 2;
  return row;
}

/// The sizes of the groups that more than five branches are dealt into.
std::vector<std::size_t> groupsOf(std::size_t count) {
  const std::size_t groups = std::min(kMostPremises, (count + kMostPremises - 1) / kMostPremises);
  std::vector<std::size_t> sizes(groups, count / groups);
  for (std::size_t i = 0; i < count % groups; ++i) ++sizes[i];
  return sizes;
}

class BussproofsSetter : public TreeSetter {
 public:
  explicit BussproofsSetter(const TreeBoxes& boxes) : boxes_(&boxes) {}

  [[nodiscard]] Extent measure(const TreeNode& node,
                               std::span<const Extent> children) const override {
    const TreeBoxes::Box box = boxes_->box(node);
    const double half = (box.width / 2) + kOverhang;
    if (children.empty()) return {half, half, box.height, 2 * half};
    // Two levels of groups hold 25 branches; a longer row must be dealt into parts.
    constexpr double kTooWide = 1e6;
    if (children.size() > kMostPremises * kMostPremises) {
      return {kTooWide, kTooWide, box.height, 2 * half};
    }
    const Extent below = premisesOf(children);
    const double line = std::max(half, below.topWidth / 2);
    const double label = boxes_->ruleBelow(node).width;
    const double grouping = children.size() > kMostPremises ? kInferenceLine : 0;
    return {std::max(line, below.left),
            std::max(line + (label > 0 ? kBeforeLabel + label : 0), below.right),
            box.height + kInferenceLine + grouping + below.height, 2 * half};
  }

  [[nodiscard]] std::string set(const TreeParts& tree, NodeId top) const override {
    std::string out =
        "\\def\\defaultHypSeparation{\\hskip.8em}\\def\\ScoreOverhang{.2em}\\def\\labelSpacing{."
        "3em}%\n"
        "\\def\\extraVskip{.25em}\\rootAtTop\n";
    // bussproofs wants the branches before what they come from.
    struct Task {
      NodeId node;
      std::string latex;
    };
    for (std::vector<Task> stack{{top, {}}}; !stack.empty();) {
      const Task task = std::move(stack.back());
      stack.pop_back();
      out += task.latex;
      if (task.node == kNoNode) continue;
      const TreeNode& node = tree.nodes[task.node];
      const bool grouped = node.children.size() > kMostPremises;
      const std::vector<std::size_t> groups =
          grouped ? groupsOf(node.children.size()) : std::vector{node.children.size()};
      const std::string rule = boxes_->ruleBelow(node).latex;
      stack.push_back({kNoNode, (rule.empty() ? "" : "\\RightLabel{\\smash{" + rule + "}}") +
                                    inference(grouped ? groups.size() : groups[0],
                                              boxes_->box(node, &tree).latex)});
      std::span<const NodeId> rest = node.children;
      for (auto size = groups.rbegin(); size != groups.rend(); ++size) {
        const std::span<const NodeId> group = rest.last(*size);
        rest = rest.first(rest.size() - *size);
        if (grouped) stack.push_back({kNoNode, unseenInference(tree, group)});
        for (auto child = group.rbegin(); child != group.rend(); ++child) {
          stack.push_back({*child, {}});
        }
      }
    }
    return out + "\\DisplayProof\\unskip";
  }

 private:
  /// Joins a group without a line, under a blank as wide as the group, so that the one line that
  /// is drawn above all groups covers every branch.
  static std::string unseenInference(const TreeParts& tree, std::span<const NodeId> group) {
    const long blank = std::lround(std::floor(premisesOf(tree.extentsOf(group)).topWidth * 0.93));
    return "\\noLine" + inference(group.size(), "\\hbox to" + std::to_string(blank) + "em{\\hfil}");
  }

  const TreeBoxes* boxes_;
};

}  // namespace

std::unique_ptr<TreeSetter> bussproofsSetter(const TreeBoxes& boxes) {
  return std::make_unique<BussproofsSetter>(boxes);
}

}  // namespace paratab
