#include "output/svg/svg.hpp"

#include <algorithm>

#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/justifications.hpp"
#include "output/layout/legend.hpp"
#include "output/layout/model_summary.hpp"
#include "output/layout/tree_parts.hpp"
#include "output/layout/typeset_style.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/svg/svg_worlds.hpp"
#include "output/text/text.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {
namespace {

// In pixels.
constexpr double kSmallType = 12;
constexpr double kGap = 22;
constexpr double kFork = 20;
constexpr double kMargin = 18;
constexpr std::size_t kWidestFormula = 70;

// The picture has its own ground, so it is legible on any page.
constexpr std::string_view kStyle =
    "<style>"
    "@media(prefers-color-scheme:dark){.paratab .ground{fill:#1d1f21}.paratab text{fill:#e8e6e3}"
    ".paratab .small{fill:#a8adb3}.paratab .closed{fill:#7bd39a}.paratab .open{fill:#ffb566}"
    ".paratab path{stroke:#a8adb3}}</style>\n";

constexpr std::string_view kSmall = R"( class="small" font-size="12" fill="#5f6368")";

class SvgTree : public Geometry {
 public:
  SvgTree(const Logic& logic, const Tableau& tableau, const Notation& notation,
          const SvgOptions& options)
      : logic_(&logic), tableau_(&tableau), notation_(&notation), options_(options) {}

  [[nodiscard]] Extent measure(const TreeNode& node,
                               std::span<const Extent> children) const override {
    const Columns columns = columnsOf(node);
    // Edges meet the middle of the formulas, whatever stands beside them.
    const double foot = (widthOf(footOf(node), kSmallType) + kSmallType) / 2;
    const double left = std::max(foot, columns.number + (columns.formula / 2));
    const double right = std::max(foot, (columns.formula / 2) + columns.rule);
    const Extent below = sideBySide(children, kGap);
    return {std::max(left, below.left), std::max(right, below.right),
            heightOf(node) + (children.empty() ? 0 : forkOf(below) + below.height),
            columns.formula};
  }

  [[nodiscard]] std::string draw(const TreeParts& tree, double x, double y) const {
    struct Placed {
      NodeId node;
      double x;
      double y;
    };
    std::string out;
    for (std::vector<Placed> stack{{0, x, y}}; !stack.empty();) {
      const Placed at = stack.back();
      stack.pop_back();
      const TreeNode& node = tree.nodes[at.node];
      // The groups do not nest, since XML readers limit depth. `data-above` gives the tree.
      const LineId parent = (*tableau_)[node.first].parent;
      out += "<g class=\"box\" data-last=\"" + idOf(node.last) + "\" data-above=\"" + idOf(parent) +
             "\">\n" + drawBox(node, at.x, at.y);
      std::vector<double> centres;
      const double fork = forkOf(sideBySide(tree.extentsOf(node.children), kGap, &centres));
      const double bottom = at.y + heightOf(node);
      std::string edges;
      for (std::size_t i = centres.size(); i-- > 0;) {
        edges += "M" + pixels(at.x) + " " + pixels(bottom) + "L" + pixels(at.x + centres[i]) + " " +
                 pixels(bottom + fork);
        stack.push_back({node.children[i], at.x + centres[i], bottom + fork});
      }
      if (!edges.empty()) out += R"(<path fill="none" stroke="#5f6368" d=")" + edges + "\"/>";
      out += "</g>\n";
    }
    return out;
  }

 private:
  struct Columns {
    double number = 0;
    double formula = 0;
    double rule = 0;
  };

  /// Wide forks are drawn deeper, so that their edges stay apart.
  static double forkOf(const Extent& below) {
    return kFork + std::min(3 * kFork, below.topWidth / 20);
  }

  [[nodiscard]] std::string justify(const Justification& from) const {
    if (!options_.justifications) return "";
    return justificationText(*logic_, *tableau_,
                             {from.rule, options_.numbers ? from.lines : std::vector<LineId>()},
                             typesetStyle());
  }
  [[nodiscard]] std::string idOf(LineId id) const {
    return std::to_string(id == kNoLine ? 0 : (*tableau_)[id].number);
  }
  [[nodiscard]] std::string numberOf(LineId id) const {
    return options_.numbers ? idOf(id) + "." : "";
  }
  [[nodiscard]] std::string ruleBeside(const TreeNode& node, LineId id) const {
    return (*tableau_)[id].step != (*tableau_)[node.first].step ? justify((*tableau_)[id].from)
                                                                : "";
  }
  [[nodiscard]] std::string footOf(const TreeNode& node) const {
    const Line& line = (*tableau_)[node.last];
    if (!node.children.empty()) return justify((*tableau_)[node.last + 1].from);
    if (line.closed) return std::string(trimmed("× " + justify(*line.closed)));
    return line.open ? say("tree.open") : "…";
  }
  [[nodiscard]] double heightOf(const TreeNode& node) const {
    return kRow * (node.last - node.first + (footOf(node).empty() ? 1 : 2));
  }

  [[nodiscard]] Columns columnsOf(const TreeNode& node) const {
    Columns columns;
    for (LineId id = node.first; id <= node.last; ++id) {
      if (options_.numbers) {
        columns.number = std::max(columns.number, widthOf(numberOf(id) + " ", kSmallType));
      }
      columns.formula =
          std::max(columns.formula, widthOf(notation_->text((*tableau_)[id].claim), kType));
      if (const std::string rule = ruleBeside(node, id); !rule.empty()) {
        columns.rule = std::max(columns.rule, widthOf(rule, kSmallType) + kSmallType);
      }
    }
    return columns;
  }

  [[nodiscard]] std::string drawBox(const TreeNode& node, double centre, double top) const {
    const Columns columns = columnsOf(node);
    const double left = centre - (columns.formula / 2);
    std::string out;
    double y = top + kType;
    for (LineId id = node.first; id <= node.last; ++id, y += kRow) {
      const Line& line = (*tableau_)[id];
      out += "<g data-line=\"" + idOf(id) + "\" data-cites=\"" +
             citedNumbers(*tableau_, line.from, " ") + "\">";
      if (options_.numbers) {
        out += textAt(left - 4, y, std::string(kSmall) + R"( text-anchor="end")", numberOf(id));
      }
      out += textAt(left, y, "", notation_->text(line.claim));
      if (const std::string rule = ruleBeside(node, id); !rule.empty()) {
        out += textAt(left + columns.formula + kSmallType, y, kSmall, rule);
      }
      out += "</g>\n";
    }
    const Line& last = (*tableau_)[node.last];
    std::string attributes(kSmall);
    if (last.closed) {
      attributes = R"( class="closed" font-size="13" fill="#1a6b37" data-cites=")" +
                   citedNumbers(*tableau_, *last.closed, " ") + "\"";
    }
    if (last.open) attributes = R"( class="open" font-size="13" fill="#a34a00" font-weight="bold")";
    const std::string foot = footOf(node);
    // The page folds a fork by its foot, so a fork has one even where it says nothing.
    return foot.empty() && node.children.empty()
               ? out
               : out + textAt(centre, y - 2, attributes + R"( text-anchor="middle")", foot) + "\n";
  }

  const Logic* logic_;
  const Tableau* tableau_;
  const Notation* notation_;
  SvgOptions options_;
};

std::vector<std::string> captionOf(const Logic& logic, const Problem& problem, const Result& result,
                                   const Notation& notation, const std::vector<FormulaId>& decisive,
                                   Basis basis, Limit limit, ValueForm form) {
  std::vector<std::string> rows;
  if (result.tableau.empty()) {
    rows.push_back(say("outcome.in", sayVerdict(problem, result.verdict), logic.name) + "; " +
                   sayLimit(limit));
  }
  if (problem.isDenied && (result.verdict != Verdict::unknown || !result.models.empty())) {
    rows.push_back(sayClaim(denialAsText(logic, problem, typesetStyle()), result.verdict));
  }
  for (const Labels::NamedSet* set : setsUsed(logic, result.tableau, result.lemmas)) {
    if (notation.lineForm() != LineForm::labels) break;
    rows.push_back(set->name + " = " + typesetMembers(logic.labels, set->values));
  }
  for (std::size_t i = 0; i < decisive.size(); ++i) {
    const std::string value =
        notation.text(decisive[i]) + " = " +
        valuesText(logic, ValueSet::of(result.models[0][decisive[i]]), form, typesetStyle());
    if (i == 0) {
      rows.push_back((basis == Basis::nothing ? say("model.candidate") : sayModel(problem)) + ": " +
                     value);
    } else if (displayWidth(rows.back() + value) < kWidestFormula) {
      rows.back() += ", " + value;
    } else {
      rows.push_back(value);
    }
  }
  const std::string caveat = wrapped(result.models.empty() ? "" : sayCaveat(basis), kWidestFormula);
  for (const std::string_view row : splitLines(trimmed(caveat))) {
    if (!row.empty()) rows.emplace_back(row);
  }
  for (const auto& [id, name] : notation.legend()) {
    rows.push_back(name + " = " + notation.definition(id));
  }
  return rows;
}

std::string documentOf(const Drawing& drawing, const std::string& title) {
  const std::string w = pixels(drawing.width);
  const std::string h = pixels(drawing.height);
  return R"(<svg xmlns="http://www.w3.org/2000/svg" class="paratab" role="img" width=")" + w +
         "\" height=\"" + h + "\" viewBox=\"0 0 " + w + " " + h +
         R"(" font-family="'DejaVu Sans',Verdana,sans-serif" font-size="16" fill="#1c1c1c">)" +
         "\n<title>" + xmlText(title) + "</title>\n" + std::string(kStyle) +
         R"(<rect class="ground" width=")" + w + "\" height=\"" + h + R"(" rx="8" fill="#fff"/>)" +
         "\n" + drawing.body + "</svg>\n";
}

/// The worlds are drawn too if they are those of a finding.
std::string pictureOf(const Logic& logic, const Problem& problem, const Result& result, Basis basis,
                      const SearchReport& report, const SvgOptions& options,
                      const Finding* withWorlds = nullptr) {
  const Limit limit = report.limit;
  Notation notation =
      Notation(logic, problem.formulas, typesetStyle()).forLines(lineFormOf(logic, report.rules));
  const ModelSummary summary = result.models.empty()
                                   ? ModelSummary()
                                   : summarise(logic, problem, result.models[0], options.values);
  const std::vector<FormulaId> decisive =
      withWorlds != nullptr ? summary.inOrder() : summary.decisive;
  std::vector<FormulaId> shown = formulasShown(logic, problem, result.tableau, result.lemmas);
  append(shown, decisive);
  notation.nameLongFormulas(shown, kWidestFormula);

  const std::vector<std::string> caption = captionOf(
      logic, problem, result, notation, withWorlds != nullptr ? std::vector<FormulaId>() : decisive,
      basis, limit, options.values);
  const Drawing worlds = withWorlds != nullptr
                             ? worldsDrawing(*withWorlds, notation, decisive, options.values)
                             : Drawing();
  std::vector<TreeParts> trees;
  double width = worlds.width;
  for (std::size_t i = 0; i <= result.lemmas.size() && !result.tableau.empty(); ++i) {
    const SvgTree drawing(logic, result.tableauAt(i), notation, options);
    trees.push_back(boxesOf(result.tableauAt(i), drawing, false));
    width = std::max(width, trees.back().extents[0].width());
  }
  for (const std::string& row : caption) width = std::max(width, widthOf(row, kSmallType));
  std::string body;
  double y = kMargin;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    const SvgTree drawing(logic, result.tableauAt(i), notation, options);
    const TreeParts& tree = trees[i];
    if (trees.size() > 1) {
      y += i == 0 ? 0 : kRow;
      body += textAt(kMargin + (width / 2), y + kType,
                     R"( font-weight="bold" text-anchor="middle")", titleOfTableau(result, i)) +
              "\n";
      y += kRow + kFork / 2;
    }
    const Extent& extent = tree.extents[0];
    body += drawing.draw(tree, kMargin + ((width - extent.width()) / 2) + extent.left, y);
    y += extent.height;
  }
  if (!worlds.body.empty()) {
    body += worlds.at(kMargin, y + kRow);
    y += kRow + worlds.height;
  }
  for (const std::string& row : caption) body += textAt(kMargin, y += kRow, kSmall, row) + "\n";
  return documentOf({body, width + (2 * kMargin), y + kMargin},
                    say("outcome.is", problemAsText(logic, problem, typesetStyle()),
                        say("outcome.in", sayVerdict(problem, result.verdict), logic.name)));
}

}  // namespace

std::string xmlText(std::string_view text) {
  std::string out;
  for (const char c : printable(text)) {
    constexpr std::string_view kSpecial = "&<>\"";
    constexpr std::array<std::string_view, 4> kEntities{"&amp;", "&lt;", "&gt;", "&quot;"};
    const std::size_t index = kSpecial.find(c);
    out += index == std::string_view::npos ? std::string_view(&c, 1) : kEntities[index];
  }
  return out;
}

std::string resultAsSvg(const Finding& finding, const SvgOptions& options) {
  return pictureOf(finding.logic(), finding.problem(), finding.result(), finding.basis(),
                   finding.report(), options, finding.result().worlds.empty() ? nullptr : &finding);
}

std::string worldsAsSvg(const Finding& finding) {
  const Worlds& worlds = finding.result().worlds[0];
  const Notation notation(finding.logic(), finding.problem().formulas, typesetStyle());
  const WorldCaptions captions = captionsOf(finding, worlds, notation, typesetStyle());
  return documentOf(diagramAsSvg(worlds, captions), diagramNote(captions));
}

std::string tableauAsSvg(const Finding& finding, std::size_t position) {
  Result part;
  part.verdict = finding.verdict();
  part.models = finding.result().models;
  part.tableau = finding.result().tableauAt(position);
  return pictureOf(finding.logic(), finding.problem(), part, finding.basis(), {finding.rules()},
                   {});
}

std::string draftAsSvg(const Logic& logic, const Problem& problem, RuleSet rules, Tableau draft) {
  Result unjudged;
  unjudged.tableau = std::move(draft);
  return pictureOf(logic, problem, unjudged, Basis::nothing, {rules}, {});
}

}  // namespace paratab
