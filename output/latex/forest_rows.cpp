// A narrower tree for forest: rows across all branches, with their numbers in a column on the left
// and their justifications in one on the right. All three stand on one grid of \baselineskip.

#include <algorithm>

#include "output/latex/latex_style.hpp"
#include "output/latex/tree_boxes.hpp"
#include "output/layout/aligned_rows.hpp"
#include "output/layout/tree_packing.hpp"

namespace paratab {
namespace {

// These lengths are in em, and `set` gives TeX the same ones.
constexpr double kBetweenRowBranches = 1;
constexpr double kBesideMargin = 0.8;

/// The cells of a column, by their places on the grid.
std::string columnOf(const std::map<std::size_t, std::string>& cells, char alignment) {
  std::string out = std::string("\\begin{tabular}{@{}") + alignment + "@{}}";
  std::size_t place = cells.empty() ? 0 : cells.begin()->first;
  for (const auto& [wanted, cell] : cells) {
    for (; place < wanted; ++place) out += "\\\\\n";
    out += cell;
  }
  return out + "\\end{tabular}";
}

class ForestRowsSetter : public TreeSetter {
 public:
  explicit ForestRowsSetter(const TreeBoxes& boxes) : boxes_(&boxes), rows_(boxes.tableau()) {}

  /// Such a tree is never cut into parts.
  [[nodiscard]] Extent measure(const TreeNode& /*node*/,
                               std::span<const Extent> /*children*/) const override {
    return {};
  }

  [[nodiscard]] Extent measureWhole(const TreeParts& tree) const override {
    double reasonWidth = 0;
    for (const AlignedRows::Band& band : rows_.place(tree, 0)) {
      const TreeBoxes::Box reason = band.first == 1
                                        ? TreeBoxes::Box{}
                                        : boxes_->justification(band.rule, rowList(band.cited));
      reasonWidth = std::max(reasonWidth, reason.width);
      for (std::size_t i = 0; i < band.height; ++i) {
        // The edges of a fork take a row of the grid.
        places_.push_back(band.first + i == 1 ? 0
                                              : places_.back() + (i == 0 && band.forks ? 2 : 1));
        numbers_[places_.back()] = "\\ptNumber{" + std::to_string(band.first + i) + "}";
        reasons_[places_.back()] = reason.latex;
      }
    }
    std::vector<BoxOutline> outlines;
    for (const TreeNode& node : tree.nodes) {
      double half = 0;
      for (LineId id = node.first; id <= node.last; ++id) {
        half = std::max(half, boxes_->claimWidth(id) / 2);
      }
      half = std::max(half, endOf(node).width / 2);
      const std::size_t last = cellsOf(node).rbegin()->first;
      outlines.push_back({half, half, kBaseline * static_cast<double>(placeOf(node.first)),
                          kBaseline * static_cast<double>(last + 1)});
    }
    Extent extent = packedExtent(tree, outlines, kBetweenRowBranches);
    extent.left += textWidth(std::to_string(rows_.rowCount()) + ".") + kBesideMargin;
    extent.right += reasonWidth + kBesideMargin;
    return extent;
  }

  /// This must be called after `measureWhole`.
  [[nodiscard]] std::string set(const TreeParts& tree, NodeId top) const override {
    std::string nodes;
    for (std::vector<std::pair<NodeId, std::size_t>> stack{{top, 0}}; !stack.empty();) {
      const auto [id, above] = stack.back();
      stack.pop_back();
      if (id == kNoNode) {
        nodes += "]";
        continue;
      }
      const TreeNode& node = tree.nodes[id];
      const std::size_t place = placeOf(node.first);
      nodes += "\n[{" + columnOf(cellsOf(node), 'c') + "}, l=" + std::to_string(place - above) +
               "\\baselineskip";
      stack.emplace_back(kNoNode, 0);
      for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
        stack.emplace_back(*child, place);
      }
    }
    const auto hanging = [](const std::string& latex) {
      return "\\vtop{\\vskip0pt\\hbox{" + latex + "}}";
    };
    return hanging(columnOf(numbers_, 'r')) + "\\hskip.8em\n" +
           hanging(
               "\\begin{forest}\nfor tree={anchor=north, parent anchor=south, child anchor=north,\n"
               "  inner sep=0pt, outer sep=0pt, s sep=1em, l sep=0pt,\n"
               "  edge={shorten <=1.5pt, shorten >=1.5pt}}" +
               nodes + "\n\\end{forest}") +
           "\\hskip.8em\n" + hanging(columnOf(reasons_, 'l'));
  }

 private:
  [[nodiscard]] std::size_t placeOf(LineId line) const { return places_[rows_.rowOf(line) - 1]; }

  /// The mark that ends a branch, with what it cites below it.
  [[nodiscard]] TreeBoxes::Box endOf(const TreeNode& node) const {
    const std::optional<Justification>& closure = boxes_->tableau()[node.last].closed;
    if (!closure) {
      return node.children.empty() ? boxes_->notesUnder(node, nullptr)[0] : TreeBoxes::Box{};
    }
    const TreeBoxes::Box why =
        boxes_->justification(closure->rule, rowList(rows_.rowsOf(closure->lines)));
    return {"\\scriptsize " + why.latex, why.width};
  }

  [[nodiscard]] std::map<std::size_t, std::string> cellsOf(const TreeNode& node) const {
    std::map<std::size_t, std::string> cells;
    for (LineId id = node.first; id <= node.last; ++id) {
      cells[placeOf(id)] = "$" + boxes_->claimText(id) + "$";
    }
    const auto add = [&](const std::string& cell) {
      cells.emplace(cells.rbegin()->first + 1, cell);
    };
    if (boxes_->tableau()[node.last].closed) add("\\ptClosed{}");
    if (node.children.empty()) add(endOf(node).latex);
    return cells;
  }

  const TreeBoxes* boxes_;
  mutable AlignedRows rows_;
  mutable std::vector<std::size_t> places_;  ///< Each row's place on the grid.
  mutable std::map<std::size_t, std::string> numbers_;
  mutable std::map<std::size_t, std::string> reasons_;
};

}  // namespace

std::unique_ptr<TreeSetter> forestRowsSetter(const TreeBoxes& boxes) {
  return std::make_unique<ForestRowsSetter>(boxes);
}

}  // namespace paratab
