#pragma once

#include <vector>

#include "calculus/proof/tableau.hpp"

namespace paratab {

/// A tableau in which a closed subtree that repeats an earlier one is left out.
struct SharedTableau {
  Tableau lines;
  /// For each line, the earlier one whose subtree also stands below it, or kNoLine.
  std::vector<LineId> sameAs;
};
/// Two subtrees are the same if they have the same lines, by the same rules, from the same signed
/// formulas. Each is then a correct continuation of the other's branch.
SharedTableau shareSubtrees(const Tableau& tableau);
SharedTableau withoutSharing(const Tableau& tableau);

using NodeId = std::uint32_t;
constexpr NodeId kNoNode = std::numeric_limits<NodeId>::max();

/// A box of a drawn tree.
struct TreeNode {
  enum class Kind : std::uint8_t {
    lines,    ///< Lines that follow each other without a split.
    head,     ///< The top of a later part: it says which line it continues.
    pointer,  ///< Stands for the later branches of a rule that has too many for one row.
  };
  Kind kind = Kind::lines;
  /// The lines run from `first` to `last`. A head or pointer has its parent line in both.
  LineId first = 0;
  LineId last = 0;
  std::vector<NodeId> children;
  NodeId continuedIn = kNoNode;  ///< The head of the part that goes on from here.
  // On a head or pointer that covers only some branches of a rule, counted from 1:
  std::size_t firstBranch = 0;
  std::size_t lastBranch = 0;
  std::size_t part = 0;  ///< The number of a head's part.
};

/// The room that a subtree takes, measured from the middle of its top box.
struct Extent {
  double left = 0;
  double right = 0;
  double height = 0;
  double topWidth = 0;

  [[nodiscard]] double width() const { return left + right; }
};

/// How a package sets a box above its subtrees.
class Geometry {
 public:
  Geometry() = default;
  Geometry(const Geometry&) = delete;
  Geometry(Geometry&&) = delete;
  Geometry& operator=(const Geometry&) = delete;
  Geometry& operator=(Geometry&&) = delete;
  virtual ~Geometry() = default;
  [[nodiscard]] virtual Extent measure(const TreeNode& node,
                                       std::span<const Extent> children) const = 0;
};

/// Sets subtrees side by side, `gap` apart. The result is measured from the middle between the
/// first and the last top box; `centres`, if given, receives where each top box is.
Extent sideBySide(std::span<const Extent> children, double gap,
                  std::vector<double>* centres = nullptr);

/// A tableau as boxes, in one or more numbered parts that refer to each other.
struct TreeParts {
  std::vector<TreeNode> nodes;
  std::vector<Extent> extents;  ///< For each node.
  std::vector<NodeId> parts;    ///< The top of each, in reading order.

  [[nodiscard]] std::vector<Extent> extentsOf(std::span<const NodeId> ids) const;
};

/// One part, with at most `mostLines` in a box, and a box for each step if `boxPerStep`.
TreeParts boxesOf(const Tableau& tableau, const Geometry& geometry, bool boxPerStep,
                  std::size_t mostLines = SIZE_MAX);
/// Splits a tree of one part until each part fits.
void splitToFit(TreeParts& tree, const Geometry& geometry, double width, double height);

}  // namespace paratab
