#pragma once

#include <map>
#include <memory>
#include <tuple>

#include "calculus/notation/notation.hpp"
#include "output/latex/page.hpp"
#include "output/layout/tree_parts.hpp"

namespace paratab {

/// What stands in the boxes of a tree, and how large that is. All packages set the same boxes.
class TreeBoxes {
 public:
  TreeBoxes(const Logic& logic, const SharedTableau& tableau, const Notation& notation,
            const LatexOptions& options);

  struct Box {
    std::string latex;
    double width = 0;
    double height = 0;
    double shift = 0;  ///< How far left of its middle the middle of its formulas is.
  };
  /// Without `tree` the part numbers are not known yet: the size is right, but not the text.
  [[nodiscard]] Box box(const TreeNode& node, const TreeParts* tree = nullptr) const;
  /// The rule by which a box's children follow; empty if there is none or it is not wanted.
  [[nodiscard]] Box ruleBelow(const TreeNode& node) const;
  /// The rule and the cited lines, given as text.
  [[nodiscard]] Box justification(const RuleName& rule, const std::string& cited) const;
  /// What stands in place of lines, or of what would follow them.
  [[nodiscard]] std::vector<Box> notesUnder(const TreeNode& node, const TreeParts* tree) const;
  [[nodiscard]] double claimWidth(LineId line) const;
  [[nodiscard]] std::string claimText(LineId line) const;
  [[nodiscard]] const Tableau& tableau() const { return shared_->lines; }
  [[nodiscard]] const LatexOptions& options() const { return *options_; }
  /// What a line takes beside its formula, at most.
  [[nodiscard]] double widestMargin() const;

 private:
  /// All that the size of a box depends on.
  using Shape = std::tuple<TreeNode::Kind, LineId, bool, bool, std::size_t, std::size_t>;

  [[nodiscard]] Box justification(const Justification& from) const;
  [[nodiscard]] Box number(LineId line) const;
  [[nodiscard]] Box ruleBeside(LineId line) const;
  [[nodiscard]] Box stacked(const TreeNode& node, const TreeParts* tree) const;

  const Logic* logic_;
  const SharedTableau* shared_;
  const Notation* notation_;
  const LatexOptions* options_;
  Children children_;
  std::vector<bool> isReferredTo_;
  bool isList_;  ///< With no edge to meet them, the formulas stand flush left.
  mutable std::map<RuleName, Box> ruleNames_;
  mutable std::map<Shape, Box> sizes_;
};

/// Sets boxes as a tree of one package.
class TreeSetter : public Geometry {
 public:
  /// The parts must be set in their order.
  [[nodiscard]] virtual std::string set(const TreeParts& tree, NodeId top) const = 0;
  /// What stands beside each part, beyond its extent.
  [[nodiscard]] virtual double margins() const { return 0; }
  /// The size of a tree in one part, which may be less than `measure` allows for.
  [[nodiscard]] virtual Extent measureWhole(const TreeParts& tree) const { return tree.extents[0]; }
};
std::unique_ptr<TreeSetter> forestSetter(const TreeBoxes& boxes);
std::unique_ptr<TreeSetter> forestRowsSetter(const TreeBoxes& boxes);
std::unique_ptr<TreeSetter> bussproofsSetter(const TreeBoxes& boxes);
std::unique_ptr<TreeSetter> prooftreesSetter(const TreeBoxes& boxes);

}  // namespace paratab
