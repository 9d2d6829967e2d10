#include "output/latex/latex.hpp"

#include <algorithm>

#include "output/latex/latex_style.hpp"
#include "output/latex/tree_boxes.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"

namespace paratab {
namespace {

/// A tree set in one size of type, with one legend.
struct Layout {
  Room room;
  Notation notation;
  SharedTableau tableau;
  std::vector<Block> parts;
};

class TreeFitter {
 public:
  TreeFitter(const Logic& logic, const Problem& problem, const Tableau& tableau,
             const LatexOptions& options)
      : logic_(&logic),
        tableau_(&tableau),
        options_(&options),
        plain_(logic, problem.formulas, latexStyle()),
        shown_(formulasShown(logic, problem, tableau)),
        rooms_(roomsFor(options)) {}

  /// The plainest layout that fits: smaller type comes before names, and names before parts.
  Layout fit() {
    const SharedTableau whole = withoutSharing(*tableau_);
    const SharedTableau shared = options_->shareSubtrees ? shareSubtrees(*tableau_) : whole;
    constexpr std::size_t kMostLinesOnAPage = 600;
    constexpr std::size_t kFewNames = 3;
    for (const double share : {1.0, 0.45, 0.3}) {
      for (const SharedTableau* tableau : {&whole, &shared}) {
        for (const Room& room : rooms_) {
          if (tableau->lines.size() > kMostLinesOnAPage) break;
          Layout layout = lay(room, *tableau, share, false);
          if (!layout.parts.empty() &&
              (share == 1.0 || layout.notation.legend().size() <= kFewNames))
            return layout;
        }
      }
    }
    // Branches stand side by side, so a formula may take less than half the width.
    const bool splits = std::any_of(tableau_->begin() + 1, tableau_->end(), [](const Line& line) {
      return line.parent + 2 != line.number;
    });
    return lay(rooms_.back(), shared, splits ? 0.36 : 1.0, true);
  }

 private:
  /// No formula takes more than `share` of the width. There are no parts if the tree does not fit.
  Layout lay(const Room& room, const SharedTableau& tableau, double share, bool maySplit) {
    Layout layout{room, plain_, tableau, {}};
    const TreeBoxes boxes(*logic_, tableau, layout.notation, *options_);
    const bool isForest = options_->tree == LatexOptions::Tree::forest;
    // A pointer to later branches may have to stand beside any box.
    constexpr double kPointer = 9;
    const double beside = boxes.widestMargin() + 1 + (maySplit && share < 1 ? kPointer : 0);
    layout.notation.nameLongFormulas(
        shown_, inHundredths(std::min(share * room.width, room.width - beside)));
    const bool namesSpareSmallType =
        !layout.notation.legend().empty() && room.size != rooms_.back().size;
    if (namesSpareSmallType) return layout;

    // A whole tree leaves room for a heading. Parts are shorter still, so that pages fill evenly.
    constexpr double kWholeShare = 0.8;
    constexpr double kPartShare = 0.45;
    constexpr double kLeastHeight = 14;
    const double height =
        maySplit ? std::max(kLeastHeight, room.height * kPartShare) : room.height * kWholeShare;
    const auto mostLines = maySplit ? static_cast<std::size_t>(height / kBaseline) - 9 : SIZE_MAX;
    const std::unique_ptr<TreeSetter> setter =
        isForest ? forestSetter(boxes) : bussproofsSetter(boxes);
    TreeParts tree = boxesOf(tableau.lines, *setter, !isForest, mostLines);
    if (maySplit) {
      splitToFit(tree, *setter, room.width, height);
    } else if (tree.extents[0].width() > room.width || tree.extents[0].height > height) {
      return layout;
    }
    for (const NodeId top : tree.parts)
      layout.parts.push_back({setter->set(tree, top), tree.extents[top].width()});
    return layout;
  }

  const Logic* logic_;
  const Tableau* tableau_;
  const LatexOptions* options_;
  Notation plain_;
  std::vector<FormulaId> shown_;
  std::vector<Room> rooms_;
};

std::string conventions(const Logic& logic, const SharedTableau& tableau) {
  std::string out;
  for (const Labels::NamedSet* set : setsUsed(logic, tableau.lines)) {
    out += (out.empty() ? "The labels are sets of values: $" : ", $") + latexLabel(set->name) +
           " = " + latexMembers(logic.labels, set->values) + "$";
  }
  if (!out.empty()) out += ".\n";
  if (std::any_of(tableau.sameAs.begin(), tableau.sameAs.end(),
                  [](LineId line) { return line != kNoLine; })) {
    out +=
        "A branch marked \\ptNote{as below $n$} closes by the steps below line~$n$, on its own "
        "copies of the lines that they cite.";
  }
  return out.empty() ? out : paragraph(out);
}

/// Short tables that stand side by side, with a line below the values that matter.
std::vector<Block> modelTables(const Logic& logic, const Notation& notation, const Valuation& model,
                               const ModelSummary& summary) {
  constexpr std::size_t kMostRows = 8;
  std::vector<FormulaId> rows = summary.decisive;
  rows.insert(rows.end(), summary.others.begin(), summary.others.end());
  const std::size_t tables = (rows.size() + kMostRows - 1) / kMostRows;
  std::vector<Block> blocks;
  for (std::size_t table = 0, row = 0; table < tables; ++table) {
    Block block{
        "\\begin{tabular}{@{\\hskip.3em}l@{\\hskip1em}c@{\\hskip.3em}}\\hline\nformula&"
        "value\\\\\\hline\n",
        0};
    double formulas = textWidth("formula");
    double values = textWidth("value");
    for (const std::size_t first = row; row < rows.size() * (table + 1) / tables; ++row) {
      if (row == summary.decisive.size() && row > first) block.latex += "\\hline\n";
      const std::string value = latexLabel(logic.labels.name(model[rows[row]]));
      block.latex += "\\rule{0pt}{1em}$" + notation.text(rows[row]) + "$&$" + value + "$\\\\\n";
      formulas = std::max(formulas, static_cast<double>(notation.width(rows[row])) / 100);
      values = std::max(values, mathWidth(value));
    }
    blocks.push_back({block.latex + "\\hline\\end{tabular}", formulas + values + 2});
  }
  return blocks;
}

}  // namespace

std::size_t inHundredths(double em) {
  constexpr double kLeast = 4;
  return static_cast<std::size_t>(std::max(em, kLeast) * 100);
}

std::string_view packageOf(LatexOptions::Tree tree) {
  return tree == LatexOptions::Tree::forest ? "forest" : "bussproofs";
}

std::string commandFor(const Logic& logic, const Result& result, LatexOptions::Tree tree) {
  const std::string which = " --logic " + (logic.isBuiltIn ? logic.name : "FILE");
  if (!result.rules) return "paratab decide --format latex" + which;
  return "paratab prove --format " + std::string(packageOf(tree)) + which + " --rules " +
         std::string(nameOf(*result.rules));
}

std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation) {
  std::string sentence = problemAsLatex(problem, notation) + " is " +
                         std::string(verdictWord(problem, verdict)) + " in " +
                         latexLogicName(logic) + ".";
  if (limit != Limit::none)
    sentence += " The limit on " + std::string(nameOf(limit)) + " was reached.";
  return paragraph(sentence) + "\\nopagebreak\n";
}

std::string resultBody(const Logic& logic, const Problem& problem, const Result& result,
                       const LatexOptions& options) {
  Layout layout =
      result.tableau.empty()
          ? Layout{roomsFor(options)[0], Notation(logic, problem.formulas, latexStyle()), {}, {}}
          : TreeFitter(logic, problem, result.tableau, options).fit();
  std::vector<FormulaId> shown = formulasShown(logic, problem, {});
  std::vector<ModelSummary> summaries;
  for (const Valuation& model : result.models) {
    const ModelSummary& summary = summaries.emplace_back(summarise(logic, problem, model));
    shown.insert(shown.end(), summary.decisive.begin(), summary.decisive.end());
    shown.insert(shown.end(), summary.others.begin(), summary.others.end());
  }
  // The statement is in the document's own size, and a table has its values beside the formulas.
  constexpr double kBesideFormula = 8;
  const std::size_t widest = inHundredths(roomsFor(options)[0].width - kBesideFormula);
  layout.notation.nameLongFormulas(shown, widest);
  // The statement does without the tree's names if it can.
  const Notation plain(logic, problem.formulas, latexStyle());
  const std::vector<FormulaId> stated = formulasShown(logic, problem, {});
  const bool isShort = std::all_of(stated.begin(), stated.end(),
                                   [&](FormulaId id) { return plain.width(id) <= widest; });

  std::string out;
  if (options.inDocument || result.tableau.empty())
    out +=
        statement(logic, problem, result.verdict, result.limit, isShort ? plain : layout.notation);
  out += std::string(layout.room.size) + "\\renewcommand{\\arraystretch}{1}%\n";
  if (!layout.notation.legend().empty()) out += legendAsLatex(layout.notation) + "\\nopagebreak\n";
  if (!layout.parts.empty())
    out += inRows(layout.parts, layout.room.width) + conventions(logic, layout.tableau);
  for (std::size_t i = 0; i < result.models.size(); ++i) {
    out += paragraph(std::string(problem.asksValidity() ? "Countermodel" : "Model") +
                     (result.models.size() > 1 ? " " + std::to_string(i + 1) : "") + ":") +
           "\\nopagebreak\n";
    out += inRows(modelTables(logic, layout.notation, result.models[i], summaries[i]),
                  layout.room.width);
    if (summaries[i].leavesSomeOut)
      out += paragraph("The values of the other subformulas are left out.");
  }
  if (!result.models.empty() && !logic.valuationsExtend)
    out += paragraph(latexText(kSubformulasOnly));
  return out;
}

std::string resultAsLatex(const Logic& logic, const Problem& problem, const Result& result,
                          const LatexOptions& options) {
  const std::string body =
      (options.inDocument ? sectionFor(problem) : "") + resultBody(logic, problem, result, options);
  return fragment(body, std::string(result.tableau.empty() ? "" : packageOf(options.tree)), logic,
                  &problem, options);
}

}  // namespace paratab
