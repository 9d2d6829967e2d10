#include "output/latex/galley.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"

namespace paratab {

void Galley::start(Piece piece) {
  // What belongs together is set closer, and no page breaks inside it.
  const bool belongs = last_ == Piece::lead || piece == Piece::remark;
  latex_ += belongs          ? "\\nopagebreak\\addvspace{.5em}%\n"
            : latex_.empty() ? "\\addvspace{.8em plus.4em}%\n"
                             : "\\addvspace{1.2em plus.6em}%\n";
  height_ += belongs ? 0.5 : 1.2;
  last_ = piece;
}

void Galley::addText(Piece piece, std::string_view before, const std::string& text,
                     std::string_view after) {
  start(piece);
  ((latex_ += before) += text) += after;
  height_ += kBaseline * std::ceil(mathWidth(text) / room_.width);
}

void Galley::lead(const std::string& latex) {
  addText(Piece::lead, "{\\raggedright\\noindent ", latex, "\\par}%\n");
}

void Galley::paragraph(const std::string& latex) {
  addText(Piece::rows, "{\\raggedright\\noindent ", latex, "\\par}%\n");
}

void Galley::legend(const Notation& notation) {
  if (notation.legend().empty()) return;
  const std::string names = joined(notation.legend(), ",\\quad\n", [&](const auto& entry) {
    return "$" + entry.second + " = " + notation.definition(entry.first) + "$";
  });
  addText(Piece::lead, "{\\centering\\ptLegend{", names, "}\\par}%\n");
}

void Galley::remark(const std::string& latex) {
  addText(Piece::remark, "\\ptRemark{", latex, "}%\n");
}

void Galley::rows(const std::vector<Block>& blocks) {
  constexpr double kGap = 2;
  // TeX holds a whole paragraph in memory, so a long run of blocks ends one after some rows.
  constexpr std::size_t kBytesInParagraph = 8000;
  for (auto next = blocks.begin(); next != blocks.end();) {
    start(Piece::rows);
    latex_ +=
        "\\nointerlineskip{\\centering\\lineskip1.2em\\clubpenalty0\\widowpenalty0\\noindent\n";
    for (const std::size_t first = latex_.size();
         next != blocks.end() && latex_.size() - first < kBytesInParagraph;) {
      double tallest = 0;
      height_ += latex_.size() > first ? 1.2 : 0;
      for (double used = -kGap;
           next != blocks.end() && (used < 0 || used + kGap + next->width <= room_.width); ++next) {
        if (latex_.size() > first) latex_ += "\\hskip2em plus1fil\n";
        latex_ += "\\setbox0\\hbox{%\n" + next->latex + "}\\ptPlace\n";
        used += kGap + next->width;
        tallest = std::max(tallest, next->height);
        widest_ = std::max(widest_, next->width);
      }
      height_ += tallest;
    }
    latex_ += "\\par}%\n";
  }
}

void Galley::lines(const std::vector<Block>& blocks, double measure) {
  start(Piece::rows);
  const std::string width = decimalText(measure) + "em";
  latex_ +=
      "{\\def\\ptMeasure{\\ifdim\\linewidth>" + width + " " + width + "\\else\\linewidth\\fi}%\n";
  for (const Block& block : blocks) {
    latex_ += block.latex + "%\n";
    height_ += block.height;
    widest_ = std::max(widest_, block.width);
  }
  latex_ += "}%\n";
}

bool Galley::fitsAPage() const {
  constexpr double kCaption = 3;
  return height_ + kCaption <= room_.height;
}

std::string problemAsLatex(const Problem& problem, const Notation& notation) {
  return statementAsLatex(notation.statement(problem));
}

std::string statementAsLatex(const Notation::Statement& stated) {
  const auto inMath = [](const std::string& formula) { return "$" + formula + "$"; };
  std::string out = joined(stated.left, ",\n", inMath);
  if (stated.hasTurnstile) {
    out += (out.empty() ? "" : "\n") + inMath(stated.isDenied ? "\\nvdash" : "\\vdash");
  }
  return out + (out.empty() || stated.right.empty() ? "" : " ") +
         joined(stated.right, ",\n", inMath);
}

}  // namespace paratab
