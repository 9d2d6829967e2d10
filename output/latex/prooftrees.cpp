// A tree for the package prooftrees: rows across all branches, with their numbers in the left
// margin and their justifications in the right.

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/tree_boxes.hpp"
#include "output/layout/aligned_rows.hpp"
#include "output/layout/tree_packing.hpp"

namespace paratab {
namespace {

// In em, as the package sets them.
constexpr double kAroundFormula = 0.35;
constexpr double kBetweenBranches = 0.7;
constexpr double kAboveFork = 1.7;
constexpr double kEnding = 2.6;
constexpr double kNumberMargin = 2.2;
constexpr double kDigit = 0.55;
constexpr double kBeforeJustification = 1.3;

class ProoftreesSetter : public TreeSetter {
 public:
  explicit ProoftreesSetter(const TreeBoxes& boxes) : boxes_(&boxes), rows_(boxes.tableau()) {
    for (const Line& line : boxes.tableau()) {
      if (line.step != 0) {
        margins_ = std::max(margins_, kBeforeJustification + widestWordsFor(line.from));
      }
    }
    margins_ += boxes.options().numbers ? kNumberMargin + (kDigit * moreDigits()) : 0;
  }

  /// At worst no two branches share a row.
  [[nodiscard]] Extent measure(const TreeNode& node,
                               std::span<const Extent> children) const override {
    const double half = halfWidthOf(node);
    const Extent below = sideBySide(children, kBetweenBranches);
    double height = kBaseline * (node.last - node.first + 1) +
                    (children.empty() ? kEnding : kAboveFork + kEnding);
    for (const Extent& child : children) height += child.height - kEnding;
    return {std::max(half, below.left), std::max(half, below.right), height, 2 * half};
  }

  [[nodiscard]] double margins() const override { return margins_; }

  [[nodiscard]] Extent measureWhole(const TreeParts& tree) const override {
    AlignedRows rows(boxes_->tableau());
    std::vector<double> tops{0};
    for (const AlignedRows::Band& band : rows.place(tree, 0)) {
      for (std::size_t i = 0; i < band.height; ++i) {
        tops.push_back(tops.back() + kBaseline + (i == 0 && band.forks ? kAboveFork : 0));
      }
    }
    std::vector<BoxOutline> outlines;
    for (const TreeNode& node : tree.nodes) {
      const double half = halfWidthOf(node);
      const double bottom = tops[rows.rowOf(inRowOrder(node, rows).back())];
      outlines.push_back({half, half, tops[rows.rowOf(node.first)] - kBaseline,
                          bottom + (node.children.empty() ? kEnding : 0)});
    }
    return packedExtent(tree, outlines, kBetweenBranches);
  }

  [[nodiscard]] std::string set(const TreeParts& tree, NodeId top) const override {
    const std::size_t before = rows_.rowCount();
    std::map<std::size_t, std::string> reasons;
    for (const AlignedRows::Band& band : rows_.place(tree, top)) {
      const bool isStart = band.first == 1;
      for (std::size_t i = 0; i < band.height && !isStart; ++i) {
        reasons[band.first + i] = words(band.rule, band.cited);
      }
    }
    struct Visit {
      NodeId node;
      std::size_t rowAbove;
      std::size_t closings;  ///< Brackets to write, if there is no node.
    };
    std::string nodes;
    for (std::vector<Visit> stack{{top, before, 0}}; !stack.empty();) {
      auto [id, row, closings] = stack.back();
      stack.pop_back();
      nodes.append(closings, ']');
      if (id == kNoNode) continue;
      const std::size_t opened = open(tree, tree.nodes[id], row, reasons, nodes);
      stack.push_back({kNoNode, 0, opened});
      const std::vector<NodeId>& children = tree.nodes[id].children;
      for (auto child = children.rbegin(); child != children.rend(); ++child) {
        stack.push_back({*child, row, 0});
      }
    }
    // The package calls its environment `tableau` if bussproofs has taken `prooftree`.
    return "\\ifdefined\\tableau\\def\\ptRows#1{\\begin{tableau}#1\\end{tableau}}%\n"
           "\\else\\def\\ptRows#1{\\begin{prooftree}#1\\end{prooftree}}\\fi\n"
           "\\ptRows{{auto move=false, line no sep=.4em, just sep=.8em, close "
           "with={\\ptClosed{}},\n"
           "  line no shift=" +
           std::to_string(std::max<std::size_t>(before, 1) - 1) + numbering() + "}" + nodes + "}";
  }

 private:
  /// The package leaves room for two.
  [[nodiscard]] int moreDigits() const {
    return std::max(0, static_cast<int>(std::to_string(boxes_->tableau().size()).size()) - 2);
  }

  [[nodiscard]] std::string numbering() const {
    if (!boxes_->options().numbers) return ", line numbering=false";
    if (moreDigits() == 0) return "";
    return ", line no width=" + decimalText(kDigit * (moreDigits() + 3)) + "em";
  }

  [[nodiscard]] std::string words(const RuleName& rule,
                                  const std::vector<std::size_t>& cited) const {
    return boxes_->justification(rule, boxes_->options().numbers ? rowList(cited) : "").latex;
  }

  /// No row has a longer number than the last line.
  [[nodiscard]] double widestWordsFor(const Justification& from) const {
    return boxes_
        ->justification(from.rule,
                        rowList(std::vector(from.lines.size(), boxes_->tableau().size())))
        .width;
  }

  [[nodiscard]] double halfWidthOf(const TreeNode& node) const {
    double width = 0;
    for (LineId id = node.first; id <= node.last; ++id) {
      width = std::max(width, boxes_->claimWidth(id));
    }
    for (const TreeBoxes::Box& note : boxes_->notesUnder(node, nullptr)) {
      width = std::max(width, note.width - (note.shift > 0 ? 1 : 0));
    }
    return (width / 2) + kAroundFormula;
  }

  static std::vector<LineId> inRowOrder(const TreeNode& node, const AlignedRows& rows) {
    std::vector<LineId> lines(node.last - node.first + 1);
    std::iota(lines.begin(), lines.end(), node.first);
    std::sort(lines.begin(), lines.end(),
              [&](LineId a, LineId b) { return rows.rowOf(a) < rows.rowOf(b); });
    return lines;
  }

  /// Writes a box's lines as nested nodes, and says how many. `row` becomes that of the last.
  std::size_t open(const TreeParts& tree, const TreeNode& node, std::size_t& row,
                   std::map<std::size_t, std::string>& reasons, std::string& out) const {
    const std::vector<TreeBoxes::Box> notes = boxes_->notesUnder(node, &tree);
    if (node.kind == TreeNode::Kind::head) {
      // A later part starts by repeating the line that it goes on from.
      out += "\n[{" + boxes_->claimText(node.last) + "}, just={\\ptPart{" +
             std::to_string(node.part) + "}}";
      if (boxes_->options().numbers) {
        out += ", line no override=" + std::to_string(rows_.rowOf(node.last));
      }
      return 1;
    }
    const std::string said = joined(notes, ", ", &TreeBoxes::Box::latex);
    if (node.kind == TreeNode::Kind::pointer) {
      out += "\n[{\\mbox{" + notes.back().latex + "}}";
      return 1;
    }
    for (const LineId line : inRowOrder(node, rows_)) {
      const std::size_t skipped = rows_.rowOf(line) - row - 1;
      row = rows_.rowOf(line);
      out += "\n[{" + boxes_->claimText(line) + "}";
      if (skipped > 0) out += ", move by=" + std::to_string(skipped);
      // The package wants a row's justification once, and splits it at a colon outside braces.
      if (const std::string why = std::exchange(reasons[row], ""); !why.empty()) {
        out += ", just={{" + why + "}}";
      }
    }
    const Line& last = boxes_->tableau()[node.last];
    if (last.closed) {
      out += ", close={{" + words(last.closed->rule, rows_.rowsOf(last.closed->lines)) + "}}";
    } else if (!said.empty()) {
      out +=
          "\n[{\\mbox{" + said + "}}, not proof tree rhifo, proof tree phantom, grouped, no edge]";
    }
    return node.last - node.first + 1;
  }

  const TreeBoxes* boxes_;
  mutable AlignedRows rows_;
  double margins_ = 0;
};

}  // namespace

std::unique_ptr<TreeSetter> prooftreesSetter(const TreeBoxes& boxes) {
  return std::make_unique<ProoftreesSetter>(boxes);
}

}  // namespace paratab
