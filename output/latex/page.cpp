#include "output/latex/page.hpp"

#include <algorithm>

#include "calculus/syntax/names.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"

namespace paratab {
namespace {

constexpr std::string_view kMacros = R"(\providecommand{\ptLabel}[1]{\mathsf{#1}}%
\providecommand{\ptNumber}[1]{{\scriptsize #1.}}%
\providecommand{\ptRule}[2]{{\scriptsize $#1$ #2}}%
\providecommand{\ptClosed}[1]{$\times$ {\scriptsize #1}}%
\providecommand{\ptOpen}{\textit{open}}%
\providecommand{\ptUnfinished}{$\cdots$}%
\providecommand{\ptNote}[1]{\textit{#1}}%
\providecommand{\ptPart}[1]{\textbf{Part #1}}%
)";

/// The `article` class: its text block, and the three sizes of type, in points.
struct ClassSize {
  int option;
  double width;
  double height;
  std::array<double, 3> type;
};
constexpr auto kClassSizes = std::to_array<ClassSize>({
    {10, 345, 550, {10, 9, 8}},
    {11, 360, 541, {10.95, 10, 9}},
    {12, 390, 548, {12, 10.95, 10}},
});

std::string asciiOnly(std::string_view text) {
  std::string safe;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    safe += c >= ' ' && c < 0x7F ? static_cast<char>(c) : '?';
  }
  return safe;
}

std::string points(double length) {
  return std::to_string(static_cast<int>(length) + 1) + "pt";
}

}  // namespace

std::string shellWord(std::string_view text) {
  const auto isPlain = [](char c) { return isAlphanumeric(c) || c == '.' || c == '/' || c == '_'; };
  if (!text.empty() && std::all_of(text.begin(), text.end(), isPlain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

std::vector<Room> roomsFor(const LatexOptions& options) {
  constexpr double kEndless = 1e9;
  std::vector<Room> rooms{{"\\normalsize", kEndless, kEndless},
                          {"\\small", kEndless, kEndless},
                          {"\\footnotesize", kEndless, kEndless}};
  const int only =
      options.fontSize == 0 && options.inDocument ? kClassSizes[0].option : options.fontSize;
  for (const ClassSize& size : kClassSizes) {
    if (only != 0 && only != size.option) continue;
    for (std::size_t i = 0; i < rooms.size(); ++i) {
      // Below 10 pt the letters are drawn wider: by 3% at 9 pt and by 6% at 8 pt.
      const double widening = 1.01 + (0.032 * std::max(0.0, 10 - size.type[i]));
      const double width = options.width > 0 ? options.width : size.width;
      const double height = options.height > 0 ? options.height : size.height;
      rooms[i].width = std::min(rooms[i].width, width / (size.type[i] * widening));
      rooms[i].height = std::min(rooms[i].height, height / size.type[i]);
    }
  }
  return rooms;
}

std::size_t inHundredths(double em) {
  constexpr double kLeast = 4;
  return static_cast<std::size_t>(std::max(em, kLeast) * 100);
}

std::string inRows(const std::vector<Block>& blocks, double width) {
  constexpr double kGap = 2;
  std::string out;
  for (std::size_t next = 0; next < blocks.size();) {
    out += "\\par\\addvspace{1.2em}\\noindent\\hbox to\\linewidth{\\hfil\n";
    for (double used = -kGap;
         next < blocks.size() && (used < 0 || used + kGap + blocks[next].width <= width); ++next) {
      if (used >= 0) out += "\\hskip2em\\hfil\n";
      out += "\\vtop{\\vskip0pt\\hbox{%\n" + blocks[next].latex + "}}%\n";
      used += kGap + blocks[next].width;
    }
    out += "\\hfil}\\par\n";
  }
  return out + "\\addvspace{1.2em}%\n";
}

std::string paragraph(const std::string& latex) {
  return "{\\par\\raggedright\\noindent " + latex + "\\par}%\n";
}

std::string legendAsLatex(const Notation& notation) {
  std::string out;
  for (const auto& [id, name] : notation.legend()) {
    out +=
        (out.empty() ? "Let " : ",\\quad\n") + ("$" + name + " = " + notation.definition(id) + "$");
  }
  return out.empty() ? out : paragraph(out + ".");
}

std::string problemAsLatex(const Problem& problem, const Notation& notation) {
  std::string out;
  for (const SignedFormula& claim : problem.signedFormulas)
    out += (out.empty() ? "$" : ",\n$") + notation.text(claim) + "$";
  for (const FormulaId premise : problem.premises)
    out += (out.empty() ? "$" : ",\n$") + notation.text(premise) + "$";
  if (!problem.premises.empty()) out += "\n$\\vdash$";
  if (problem.asksValidity())
    out += (out.empty() ? "$" : " $") + notation.text(problem.conclusion) + "$";
  return out;
}

std::string sectionFor(const Problem& problem) {
  constexpr std::size_t kLongestTitle = 200;
  std::size_t end = 0;
  while (end < std::min(kLongestTitle, problem.name.size())) nextCharacter(problem.name, end);
  return "\\section{\\protect\\raggedright " +
         (end == 0 ? "Problem" : latexText(problem.name.substr(0, end))) + "}\n";
}

std::string fragment(const std::string& body, std::string packages, const Logic& logic,
                     const Problem* problem, const LatexOptions& options) {
  constexpr std::size_t kLongestQuoted = 2000;
  for (Op op = kStrongNot + 1; op < logic.signature.size(); ++op) {
    if (logic.signature[op].latex.empty()) continue;
    packages += packages.empty() ? "amssymb" : ",amssymb";
    break;
  }
  std::string command = options.command;
  if (problem != nullptr) {
    const Notation notation(logic, problem->formulas);
    command += notation.width(*problem) <= kLongestQuoted ? " " + shellWord(notation.text(*problem))
                                                          : " --file PROBLEM";
  }
  std::string out =
      packages.empty() ? "% Needs no package.\n" : "% Needs \\usepackage{" + packages + "}\n";
  out += "% Made by: " + asciiOnly(command) + "\n";
  if (options.inDocument) return out + "\\begingroup\n" + body + "\\endgroup\n";
  return out + "\\par\\begingroup\n" + std::string(kMacros) + body + "\\endgroup\n";
}

std::string documentStart(const LatexOptions& options, const std::vector<std::string>& packages) {
  std::string out =
      "\\documentclass[" +
      std::to_string(options.fontSize == 0 ? kClassSizes[0].option : options.fontSize) +
      "pt]{article}\n";
  out += "\\usepackage{amssymb}\n";
  for (const std::string& package : packages) out += "\\usepackage{" + package + "}\n";
  if (options.width > 0 || options.height > 0) {
    constexpr double kPaperMargins = 144;
    const double width = options.width > 0 ? options.width : kClassSizes[2].width;
    const double height = options.height > 0 ? options.height : kClassSizes[0].height;
    out += "\\usepackage[paperwidth=" + points(width + kPaperMargins) +
           ",paperheight=" + points(height + kPaperMargins) + ",margin=72pt]{geometry}\n";
  }
  return out + std::string(kMacros) + "\\begin{document}\n";
}

std::string documentEnd() {
  return "\\end{document}\n";
}

}  // namespace paratab
