#include "output/text/text_tree.hpp"

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/unicode.hpp"
#include "output/layout/justifications.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

TextTree::TextTree(const Logic& logic, const Tableau& tableau, const Notation& notation,
                   const TextOptions& options)
    : logic_(&logic), tableau_(&tableau), options_(options), children_(tableau) {
  std::vector<std::size_t> depths(tableau.size());
  std::size_t labels = 0;
  std::size_t justifications = 0;
  for (LineId id = 0; id < tableau.size(); ++id) {
    const Line& line = tableau[id];
    if (id > 0) depths[id] = depths[line.parent] + (children_[line.parent].size() > 1 ? 1 : 0);
    deepest_ = std::max(deepest_, depths[id]);
    labels = std::max(labels, displayWidth(notation.besideFormula(line.claim)));
    if (line.step == 0 || !options.justifications) continue;
    // A name's ASCII form is never narrower than its Unicode form.
    // A lemma may cite hundreds of lines, which must not take the room of every formula.
    constexpr std::size_t kLongestCitation = 24;
    const std::size_t cited =
        std::min(citedNumbers(tableau, line.from, ", ").size(), kLongestCitation);
    justifications = std::max(justifications, spell(logic, line.from.rule).size() + cited + 5);
  }
  const std::size_t indent = options.ascii ? 2 : 3;
  const std::size_t fixed = std::to_string(tableau.size()).size() + 2 + labels + justifications;
  constexpr std::size_t kLeastRoom = 12;
  const std::size_t room = std::max(options.width, fixed + kLeastRoom + indent) - fixed;
  deepest_ =
      std::min(deepest_, std::max<std::size_t>(1, std::min(room / 2, room - kLeastRoom) / indent));
  formulaRoom_ = room - (indent * deepest_);
}

std::string TextTree::justify(const Justification& from) const {
  if (!options_.justifications) return "";
  const Justification shown{from.rule, options_.numbers ? from.lines : std::vector<LineId>()};
  const std::string text = justificationText(*logic_, *tableau_, shown, options_.style());
  return text.empty() ? text : "[" + text + "]";
}

TextTree::PrintedLine TextTree::endOf(const Line& leaf, const std::string& indent) const {
  if (leaf.open) return {indent + "open", "", PrintedLine::Tone::open, indent.size()};
  if (!leaf.closed) return {indent + (options_.ascii ? "..." : "…"), ""};
  const std::string why = justify(*leaf.closed);
  return {indent + (options_.ascii ? "x" : "×") + (why.empty() ? "" : " " + why), "",
          PrintedLine::Tone::closed, indent.size()};
}

void TextTree::drawPart(const Notation& notation, LineId top, std::vector<LineId>& parts,
                        std::vector<PrintedLine>& rows) const {
  struct Visit {
    LineId line;
    std::string lead;    ///< Before this line.
    std::string indent;  ///< Before the rest of its branch.
    std::size_t depth;
  };
  std::vector<Visit> stack;
  const auto split = [&](LineId parent, const std::string& indent, std::size_t depth) {
    const auto sides = children_[parent];
    for (auto side = sides.rbegin(); side != sides.rend(); ++side) {
      const bool isLast = side == sides.rbegin();
      const std::string_view fork = isLast ? "└─ " : "├─ ";
      const std::string_view stem = isLast ? "   " : "│  ";
      stack.push_back({*side, indent + std::string(options_.ascii ? "- " : fork),
                       indent + std::string(options_.ascii ? "  " : stem), depth + 1});
    }
  };
  if (top == kNoLine) {
    stack.push_back({0, "", "", 0});
  } else {
    split(top, "", 0);
  }
  while (!stack.empty()) {
    const Visit visit = std::move(stack.back());
    stack.pop_back();
    const Line& line = (*tableau_)[visit.line];
    const std::string number = options_.numbers ? std::to_string(line.number) + ". " : "";
    rows.push_back({visit.lead + number + notation.text(line.claim),
                    line.step == 0 ? "" : justify(line.from)});
    const auto below = children_[visit.line];
    if (below.empty()) {
      rows.push_back(endOf(line, visit.indent));
    } else if (below.size() == 1) {
      stack.push_back({below[0], visit.indent, visit.indent, visit.depth});
    } else if (visit.depth < deepest_) {
      split(visit.line, visit.indent, visit.depth);
    } else {
      parts.push_back(visit.line);
      rows.push_back({visit.indent + "see part " + std::to_string(parts.size()), ""});
    }
  }
}

std::string TextTree::draw(const Notation& notation) const {
  std::string out;
  std::vector<LineId> parts{kNoLine};
  for (std::size_t part = 0; part < parts.size(); ++part) {
    if (part > 0) {
      out += "\nPart " + std::to_string(part + 1);
      out += options_.numbers
                 ? ", below line " + std::to_string((*tableau_)[parts[part]].number) + "\n"
                 : "\n";
    }
    std::vector<PrintedLine> rows;
    drawPart(notation, parts[part], parts, rows);
    std::size_t column = 0;
    for (const PrintedLine& row : rows) {
      if (!row.justification.empty()) column = std::max(column, displayWidth(row.left) + 2);
    }
    for (PrintedLine& row : rows) {
      if (options_.colour && row.tone != PrintedLine::Tone::plain) {
        row.left.insert(row.markStart,
                        row.tone == PrintedLine::Tone::open ? "\x1b[1;33m" : "\x1b[32m") +=
            "\x1b[0m";
      }
      if (row.justification.empty()) {
        out += row.left;
      } else {
        out += padded(row.left, column) +
               (options_.colour ? "\x1b[2m" + row.justification + "\x1b[0m" : row.justification);
      }
      out += '\n';
    }
  }
  return out;
}

}  // namespace paratab
