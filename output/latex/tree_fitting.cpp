#include "output/latex/tree_fitting.hpp"

#include <algorithm>

#include "calculus/proof/tree_walks.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/tree_boxes.hpp"
#include "output/layout/legend.hpp"

namespace paratab {
namespace {

bool hasBoxPerStep(const LatexOptions& options) {
  return options.tree == LatexOptions::Tree::bussproofs;
}

std::unique_ptr<TreeSetter> setterFor(const TreeBoxes& boxes, const LatexOptions& options) {
  constexpr std::array kSetters{forestSetter, bussproofsSetter, prooftreesSetter};
  return kSetters[static_cast<std::size_t>(options.tree)](boxes);
}

class TreeFitter {
 public:
  TreeFitter(const Logic& logic, const Problem& problem, const Tableau& tableau,
             std::vector<Room> rooms, const LatexOptions& options, Notation notation)
      : logic_(&logic),
        tableau_(&tableau),
        options_(&options),
        plain_(std::move(notation)),
        shown_(formulasShown(logic, problem, tableau)),
        rooms_(std::move(rooms)) {}

  /// Tries each form and size of type, from the most legible down, until the tree fits one page in
  /// one piece. If none does, it gives long formulas names and tries again, and at last splits the
  /// tree.
  TreeLayout fit() {
    const SharedTableau whole = withoutSharing(*tableau_);
    // A row's number does not say which of its lines a branch is like.
    const bool shares = options_->shareSubtrees && options_->tree != LatexOptions::Tree::prooftrees;
    const SharedTableau shared = shares ? shareSubtrees(*tableau_) : whole;
    // No page holds a larger tree, so it is not measured in one piece.
    constexpr std::size_t kMostLinesOnAPage = 600;
    // With more new names than this, a split tree is easier to read than a whole one.
    constexpr std::size_t kFewNames = 3;
    // The share of the width that a formula may take before it gets a name: all of it, or so little
    // that two or three branches can stand side by side.
    constexpr std::array kShares{1.0, 0.45, 0.3};
    using Form = TreeLayout::Form;
    const bool hasForms = options_->tree == LatexOptions::Tree::forest && options_->numbers &&
                          options_->justifications;
    std::vector<std::pair<const SharedTableau*, Form>> forms{{&whole, Form::usual}};
    if (hasForms) forms.emplace_back(&whole, Form::inRows);
    if (shared.lines.size() < whole.lines.size()) forms.emplace_back(&shared, Form::usual);
    for (const double share : kShares) {
      for (const auto& [tableau, form] : forms) {
        for (const Room& room : rooms_) {
          if (tableau->lines.size() > kMostLinesOnAPage) break;
          TreeLayout layout = lay({room, plain_, *tableau, {}, form}, share, false);
          if (!layout.parts.empty() && (share == 1.0 || layout.notation.legend().size() <=
                                                            plain_.legend().size() + kFewNames)) {
            return layout;
          }
        }
      }
    }
    // Branches stand side by side, so a formula may take less than half the width.
    constexpr double kShareInAFork = 0.36;
    return lay({rooms_.back(),
                plain_,
                shared,
                {},
                hasForms && hasFork(*tableau_) ? Form::brief : Form::usual},
               hasFork(*tableau_) ? kShareInAFork : 1.0, true);
  }

 private:
  /// No formula takes more than `share` of the width. There are no parts if the tree does not fit.
  TreeLayout lay(TreeLayout layout, double share, bool maySplit) {
    const Room& room = layout.room;
    LatexOptions options = *options_;
    options.namesRules = layout.form != TreeLayout::Form::brief;
    const TreeBoxes boxes(*logic_, layout.tableau, layout.notation, options);
    const std::unique_ptr<TreeSetter> setter = layout.form == TreeLayout::Form::inRows
                                                   ? forestRowsSetter(boxes)
                                                   : setterFor(boxes, options);

    // A pointer to later branches may have to stand beside any box.
    constexpr double kPointer = 9;
    constexpr double kMarginsBeyondBoxes = 4;
    const double beside = boxes.widestMargin() + 1 + (maySplit && share < 1 ? kPointer : 0) +
                          (setter->margins() > 0 ? kMarginsBeyondBoxes : 0);
    layout.notation.nameLongFormulas(
        shown_, inHundredths(std::min(share * room.width, room.width - beside)));
    const bool namesSpareSmallType =
        !layout.notation.legend().empty() && room.size != rooms_.back().size;
    if (namesSpareSmallType) return layout;

    // However short the page, a part is this many em high, so that it has room for some lines.
    constexpr double kLeastHeight = 14;
    // A box of a split tree leaves this many lines free for the part's head and what stands below
    // it.
    constexpr std::size_t kLinesAroundABox = 9;
    const double width = room.width - setter->margins();
    const double height =
        maySplit ? std::max(kLeastHeight, room.height * kPieceShare) : room.height * kWholeShare;
    const auto mostLines =
        maySplit ? static_cast<std::size_t>(height / kBaseline) - kLinesAroundABox : SIZE_MAX;
    TreeParts tree = boxesOf(layout.tableau.lines, *setter, hasBoxPerStep(options), mostLines);
    if (maySplit) {
      splitToFit(tree, *setter, width, height);
    } else {
      tree.extents[0] = setter->measureWhole(tree);
      if (tree.extents[0].width() > width || tree.extents[0].height > height) return layout;
    }
    for (const NodeId top : tree.parts) {
      layout.parts.push_back({setter->set(tree, top), tree.extents[top].width() + setter->margins(),
                              tree.extents[top].height});
    }
    return layout;
  }

  const Logic* logic_;
  const Tableau* tableau_;
  const LatexOptions* options_;
  Notation plain_;
  std::vector<FormulaId> shown_;
  std::vector<Room> rooms_;
};

}  // namespace

TreeLayout fitTree(const Logic& logic, const Problem& problem, const Tableau& tableau,
                   std::vector<Room> rooms, const LatexOptions& options, Notation notation) {
  return TreeFitter(logic, problem, tableau, std::move(rooms), options, std::move(notation)).fit();
}

Block wholeTree(const Logic& logic, const Problem& problem, const Tableau& tableau, LineForm form,
                const LatexOptions& options) {
  const Notation notation = Notation(logic, problem.formulas, latexStyle()).forLines(form);
  // The text of a formula can be exponentially long, so it is measured before it is written.
  for (const Line& line : tableau) {
    const double width = inEm(notation.width(line.claim.formula));
    if (width > kLargestBox) return {"", width, 0};
  }
  const SharedTableau whole = withoutSharing(tableau);
  const TreeBoxes boxes(logic, whole, notation, options);
  const std::unique_ptr<TreeSetter> setter = setterFor(boxes, options);
  const TreeParts tree = boxesOf(whole.lines, *setter, hasBoxPerStep(options));
  const Extent& extent = tree.extents[0];
  return {extent.width() > kLargestBox ? "" : setter->set(tree, 0), extent.width(), extent.height};
}

}  // namespace paratab
