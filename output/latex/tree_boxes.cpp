#include "output/latex/tree_boxes.hpp"

#include <algorithm>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/layout/justifications.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// The width of `\scriptsize` beside `\footnotesize`, the smallest type that it stands in.
constexpr double kSmallPrint = 0.95;
constexpr double kAfterNumber = 0.3;
constexpr double kBeforeRule = 0.6;

/// A macro that by default sets its argument in the sentence with the key `words`.
TreeBoxes::Box note(const std::string& macro, const char* words, const std::string& argument) {
  return {macro + "{" + argument + "}", textWidth(say(words, argument)), kBaseline};
}

}  // namespace

TreeBoxes::TreeBoxes(const Logic& logic, const SharedTableau& tableau, const Notation& notation,
                     const LatexOptions& options)
    : logic_(&logic),
      shared_(&tableau),
      notation_(&notation),
      options_(&options),
      children_(tableau.lines),
      isReferredTo_(tableau.lines.size()),
      isList_(options.tree == LatexOptions::Tree::forest && !hasFork(tableau.lines)) {
  for (const LineId line : tableau.sameAs) {
    if (line != kNoLine) isReferredTo_[line] = true;
  }
}

TreeBoxes::Box TreeBoxes::justification(const RuleName& rule, const std::string& cited) const {
  if (!options_->justifications) return {};
  if (rule.is(RuleKind::clash)) return {cited, kSmallPrint * textWidth(cited), kBaseline};
  if (rule.citesLemma()) {
    // The lemma's statement says which lines it needs, so a long list of them can go.
    constexpr std::size_t kLongestList = 16;
    const std::string lines = cited.empty() || cited.size() > kLongestList ? "" : ": " + cited;
    const bool isPlain = rule.kind == RuleKind::lemma;
    return {
        (isPlain ? "\\ptByLemma{" : "\\ptByNecessitation{") + std::to_string(rule.lemma) + "}{" +
            lines + "}",
        kSmallPrint *
            textWidth(say(isPlain ? "tree.by-lemma" : "tree.by-necessitation", rule.lemma) + lines),
        kBaseline};
  }
  if ((!options_->namesRules || rule.empty()) && !cited.empty()) {
    return {"\\ptFrom{" + cited + "}", kSmallPrint * textWidth("(" + cited + ")"), kBaseline};
  }
  const auto [name, isNew] = ruleNames_.try_emplace(rule);
  if (isNew) {
    name->second.latex = latexStyle().ruleName(*logic_, rule);
    name->second.width = mathWidth(name->second.latex);
  }
  return {"\\ptRule{" + name->second.latex + "}{" + cited + "}",
          kSmallPrint * (name->second.width + textWidth(" " + cited)), kBaseline};
}

TreeBoxes::Box TreeBoxes::justification(const Justification& from) const {
  return justification(from.rule, options_->numbers ? citedNumbers(shared_->lines, from, ",") : "");
}

double TreeBoxes::claimWidth(LineId line) const {
  const SignedFormula& claim = shared_->lines[line].claim;
  return mathWidth(notation_->besideFormula(claim)) +
         (claim.isArrow() ? 0 : inEm(notation_->width(claim.formula)));
}

std::string TreeBoxes::claimText(LineId line) const {
  return notation_->text(shared_->lines[line].claim);
}

TreeBoxes::Box TreeBoxes::number(LineId line) const {
  if (!options_->numbers && !isReferredTo_[line]) return {};
  const std::string digits = std::to_string(shared_->lines[line].number);
  return {"\\ptNumber{" + digits + "}", (kSmallPrint * textWidth(digits + ".")) + kAfterNumber,
          kBaseline};
}

/// bussproofs has the rule beside its inference line.
TreeBoxes::Box TreeBoxes::ruleBeside(LineId line) const {
  const bool has = options_->tree == LatexOptions::Tree::forest && shared_->lines[line].step != 0;
  return has ? justification(shared_->lines[line].from) : Box{};
}

/// Three columns: numbers, formulas and rules. Notes and the mark of a closure stand under the
/// formulas, and what closes the branch hangs out to the right of its mark.
TreeBoxes::Box TreeBoxes::stacked(const TreeNode& node, const TreeParts* tree) const {
  double numbers = 0;
  double formulas = 0;
  double rules = 0;
  std::vector<std::string> rows;
  const auto addRow = [&](const Box& left, const Box& middle, const Box& right) {
    numbers = std::max(numbers, left.width);
    formulas = std::max(formulas, middle.width);
    rules = std::max(rules, right.latex.empty() ? 0 : right.width + kBeforeRule);
    rows.push_back(left.latex + "&" + middle.latex +
                   (right.latex.empty() ? "" : "&" + right.latex));
  };
  const bool hasLines = node.kind == TreeNode::Kind::lines;
  if (tree != nullptr && hasLines && node.part == 1 && tree->parts.size() > 1) {
    addRow({}, {"\\ptPart{1}"}, {});
  }
  for (LineId id = node.first; hasLines && id <= node.last; ++id) {
    addRow(number(id), {tree != nullptr ? "$" + claimText(id) + "$" : "", claimWidth(id)},
           ruleBeside(id));
  }
  double overhang = 0;
  for (const Box& note : notesUnder(node, tree)) {
    addRow({}, {note.latex, note.width - (2 * note.shift)}, {});
    overhang = std::max(overhang, (note.width / 2) + note.shift);
  }
  const double padding = std::max(0.0, overhang - (formulas / 2) - rules);
  const std::string columns = std::string("@{}r@{") + (numbers > 0 ? "\\hskip.3em" : "") +
                              (isList_ ? "}l@{" : "}c@{") + (rules > 0 ? "\\hskip.6em}l@{}" : "}");
  return {"\\begin{tabular}{" + columns + "}\n" + joined(rows, "\\\\\n") + "\\end{tabular}" +
              (padding > 0 ? "\\kern" + decimalText(padding) + "em" : ""),
          numbers + formulas + rules + padding, kBaseline * static_cast<double>(rows.size()),
          (rules + padding - numbers) / 2};
}

TreeBoxes::Box TreeBoxes::ruleBelow(const TreeNode& node) const {
  if (node.children.empty() && node.kind != TreeNode::Kind::head) return {};
  const Line& next = shared_->lines[children_[node.last][0]];
  return next.step == 0 ? Box{} : justification(next.from);
}

std::vector<TreeBoxes::Box> TreeBoxes::notesUnder(const TreeNode& node,
                                                  const TreeParts* tree) const {
  const Line& line = shared_->lines[node.last];
  const std::string first = std::to_string(node.firstBranch);
  const Box branches =
      node.firstBranch == node.lastBranch
          ? note("\\ptBranch", "tree.branch", first)
          : note("\\ptBranches", "tree.branches", first + "--" + std::to_string(node.lastBranch));
  // No part's number has more digits than the number of lines has.
  const auto partOf = [&](std::size_t known) {
    return std::to_string(tree != nullptr ? known : shared_->lines.size());
  };
  std::vector<Box> notes;
  if (node.kind == TreeNode::Kind::head) {
    const std::string title = partOf(node.part);
    const Box where =
        options_->numbers ? note("\\ptBelow", "tree.below", std::to_string(line.number)) : Box{};
    notes.push_back({"\\ptPart{" + title + "}" + (where.latex.empty() ? "" : ", " + where.latex),
                     (1.15 * textWidth(say("tree.part", title) + ", ")) + where.width, kBaseline});
    if (node.firstBranch > 0) notes.push_back(branches);
  } else if (node.continuedIn != kNoNode) {
    if (node.kind == TreeNode::Kind::pointer) notes.push_back(branches);
    notes.push_back(note("\\ptSeePart", "tree.see-part",
                         partOf(tree != nullptr ? tree->nodes[node.continuedIn].part : 0)));
  } else if (shared_->sameAs[node.last] != kNoLine) {
    notes.push_back(note("\\ptAsBelow", "tree.as-below",
                         std::to_string(shared_->lines[shared_->sameAs[node.last]].number)));
  } else if (line.closed) {
    const Box why = justification(*line.closed);
    const double beside = why.width + textWidth(" ");
    notes.push_back(
        {"\\ptClosed{" + why.latex + "}", mathWidth("\\times") + beside, kBaseline, beside / 2});
  } else if (node.children.empty()) {
    notes.push_back(
        {line.open ? "\\ptOpen" : "\\ptUnfinished", textWidth(say("tree.open")), kBaseline});
  }
  return notes;
}

TreeBoxes::Box TreeBoxes::box(const TreeNode& node, const TreeParts* tree) const {
  // Fitting asks for the size of the same box again and again.
  const Shape shape{
      node.kind,        node.last,      node.children.empty(), node.continuedIn == kNoNode,
      node.firstBranch, node.lastBranch};
  if (const auto known = sizes_.find(shape); tree == nullptr && known != sizes_.end()) {
    return known->second;
  }
  Box whole = stacked(node, tree);
  if (tree == nullptr) sizes_.emplace(shape, Box{"", whole.width, whole.height, whole.shift});
  return whole;
}

double TreeBoxes::widestMargin() const {
  double labels = 0;
  double rules = 0;
  for (const Line& line : shared_->lines) {
    labels = std::max(labels, mathWidth(notation_->besideFormula(line.claim)));
    if (line.step != 0) rules = std::max(rules, justification(line.from).width + kBeforeRule);
  }
  return labels + rules + textWidth(std::to_string(shared_->lines.size()) + ". ");
}

}  // namespace paratab
