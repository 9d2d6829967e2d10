#include "output/latex/fragment.hpp"

#include <algorithm>
#include <array>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_text.hpp"
#include "output/latex/tikz_diagram.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"

namespace paratab {
namespace {

struct Macro {
  std::string_view name;
  /// With `%` in place of the words that have this key, if it has any.
  std::string_view definition;
  const char* words = nullptr;
};

// docs/latex.md lists them for authors.
constexpr auto kMacros = std::to_array<Macro>({
    {R"(\ptLabel)", R"([1]{\mathsf{#1}})"},
    {R"(\ptPower)", R"([1]{#1})"},
    {R"(\ptNumber)", R"([1]{{\scriptsize #1.}})"},
    {R"(\ptRule)", R"([2]{{\scriptsize $#1$ #2}})"},
    {R"(\ptFrom)", R"([1]{{\scriptsize (#1)}})"},
    {R"(\ptClosed)", R"([1]{$\times$\rlap{\scriptsize\ #1}})"},
    {R"(\ptOpen)", R"({\textit{%}})", "tree.open"},
    {R"(\ptUnfinished)", R"({$\cdots$})"},
    {R"(\ptPart)", R"([1]{\textbf{%}})", "tree.part"},
    {R"(\ptSeePart)", R"([1]{\textit{%}})", "tree.see-part"},
    {R"(\ptBelow)", R"([1]{\textit{%}})", "tree.below"},
    {R"(\ptAsBelow)", R"([1]{\textit{%}})", "tree.as-below"},
    {R"(\ptBranch)", R"([1]{\textit{%}})", "tree.branch"},
    {R"(\ptBranches)", R"([1]{\textit{%}})", "tree.branches"},
    {R"(\ptLemma)", R"([1]{\textbf{%.}})", "tree.lemma"},
    {R"(\ptMain)", R"({\textbf{%.}})", "tree.main"},
    {R"(\ptByLemma)", R"([2]{{\scriptsize %#2}})", "tree.by-lemma"},
    {R"(\ptByNecessitation)", R"([2]{{\scriptsize %#2}})", "tree.by-necessitation"},
    {R"(\ptCountermodel)", "{%}", "word.countermodel"},
    {R"(\ptModel)", "{%}", "word.model"},
    {R"(\ptOthers)", "{%}", "latex.others"},
    {R"(\ptValuation)", R"({\nu})"},
    {R"(\ptHolds)", R"({$\checkmark$})"},
    {R"(\ptFails)", R"({$\times$})"},
    {R"(\ptDiscarded)", R"([1]{\ooalign{\hfil$#1$\hfil\cr\hfil$/$\hfil}})"},
    {R"(\ptReason)", R"([1]{{\footnotesize #1}})"},
    {R"(\ptBar)", R"({\vrule width.4pt\kern\dimexpr.8em-.4pt\relax})"},
    {R"(\ptOpens)", R"({\vrule width.4pt height.7em\vrule width.3em height.7em )"
                    R"(depth\dimexpr.4pt-.7em\relax\kern\dimexpr.5em-.4pt\relax})"},
    // The bars have no height of their own, so they grow with a formula that wraps.
    {R"(\ptStep)",
     R"([3]{{\setbox0\hbox{#1}\setbox2\hbox{\quad#3}\lineskip0pt\centering\noindent)"
     R"(\hbox to\ptMeasure{#1\vtop{\hsize\dimexpr\ptMeasure-\wd0-\wd2\relax\parshape0 )"
     R"(\everypar{}\leftskip0pt\rightskip0pt plus1fil\hangindent1em\noindent\strut$#2$\strut\par})"
     R"(\hss\box2}\par}})"},
    {R"(\ptLegend)", "[1]{%}", "latex.legend"},
    {R"(\ptRemark)", R"([1]{{\centering\footnotesize #1\par}})"},
    // A box that is still too wide, as in an unusual font, shrinks if graphicx is loaded.
    {R"(\ptPlace)", R"({\vtop{\vskip0pt\hbox{\ifdim\wd0>\linewidth\ifdefined\resizebox)"
                    R"(\resizebox{\linewidth}{!}{\copy0}\else\copy0 \fi\else\copy0 \fi}}})"},
    {R"(\ptSize)", R"({\dimexpr\csname f@size\endcsname pt\relax})"},
});

std::string provide(const Macro& macro) {
  std::string definition(macro.definition);
  if (macro.words != nullptr) definition.replace(definition.find('%'), 1, say(macro.words, "#1"));
  return "\\providecommand{" + std::string(macro.name) + "}" + definition + "%\n";
}

std::string asciiOnly(std::string_view text) {
  std::string safe;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = withoutAccent(nextCharacter(text, position));
    safe += c >= ' ' && c < 0x7F ? static_cast<char>(c) : '?';
  }
  return safe;
}

/// A list of packages that loads TikZ too, as forest and prooftrees do of themselves.
std::string withTikz(const std::string& package) {
  if (package == "forest" || package == "prooftrees") return package;
  return package.empty() ? "tikz" : package + ",tikz";
}

std::string commentOn(const Preface& preface, const LatexOptions& options, bool needsTikz) {
  constexpr std::size_t kLongestQuoted = 2000;
  const Signature& signature = preface.logic->signature;
  std::string packages = needsTikz ? withTikz(preface.package) : preface.package;
  for (Op op = kFirstOwn; op < signature.size(); ++op) {
    if (signature[op].latex.empty() || packages == "amssymb") continue;
    packages += packages.empty() ? "amssymb" : ",amssymb";
    break;
  }
  std::string command = options.command + (options.operand.empty() ? "" : " " + options.operand);
  std::string outcome = preface.outcome;
  if (const Problem* problem = preface.problem) {
    const Notation notation(*preface.logic, problem->formulas);
    if (options.operand.empty()) {
      command += notation.width(*problem) <= kLongestQuoted
                     ? " " + shellWord(notation.claim(*problem).text(asciiStyle()))
                     : " --file PROBLEM";
    }
    if (!problem->name.empty() && !outcome.empty()) {
      outcome = say("outcome.is", problem->name.substr(0, kLongestQuoted), outcome);
    }
  }
  return (packages.empty() ? "% Needs no package.\n" : "% Needs \\usepackage{" + packages + "}\n") +
         "% Made by: " + asciiOnly(command) + "\n" +
         (outcome.empty() ? "" : "% Result: " + asciiOnly(outcome) + "\n");
}

std::string titleOf(const Problem& problem) {
  constexpr std::size_t kLongestTitle = 200;
  std::size_t end = 0;
  while (end < std::min(kLongestTitle, problem.name.size())) nextCharacter(problem.name, end);
  return latexText(problem.name.substr(0, end));
}

std::string wrap(const std::string& body, const Preface& preface, const LatexOptions& options) {
  std::string out = commentOn(preface, options, usesTikz(body));
  const std::string title = preface.problem == nullptr ? "" : titleOf(*preface.problem);
  if (options.inDocument && preface.problem != nullptr) {
    out += "\\section{\\protect\\raggedright " + (title.empty() ? say("latex.untitled") : title) +
           "}\n";
  } else if (options.isOneOfSeveral && !title.empty()) {
    out +=
        "\\par\\addvspace{2em}{\\raggedright\\noindent\\textbf{" + title + "}\\par}\\nopagebreak\n";
  }
  out += "\\begingroup\n";
  for (const Macro& macro : kMacros) {
    if (!options.inDocument && body.find(macro.name) != std::string::npos) out += provide(macro);
  }
  return out + body + "\\endgroup\n";
}

/// TeX's test that the line has room for this many em, in the current size of type.
std::string hasRoomFor(double em) {
  // At 8 pt the letters of formulas are wider than the size alone would make them.
  constexpr double kWidening = 1.075;
  return "\\ifdim\\linewidth>" + decimalText(em * kWidening) + "\\ptSize";
}

/// The galley in its own size of type, or in a smaller one if the line is too narrow for that.
std::string inSizeThatFits(const Galley& galley, const std::vector<Room>& rooms) {
  std::string sizes;
  std::string ends;
  for (const Room& room : rooms) {
    if (sizes.empty() && room.size != galley.room().size) continue;
    if (!sizes.empty()) {
      sizes += hasRoomFor(galley.widestBlock()) + "\\else";
      ends += "\\fi";
    }
    sizes += room.size;
  }
  return sizes + ends + "%\n" + galley.latex();
}

/// A layout for each width at which the one before no longer fits, from the widest down.
std::string layoutsFor(const GalleySetter& set, const Galley& usual,
                       const std::vector<Room>& rooms) {
  // In em of the smallest type: a wide page, a column of IEEEtran, and a list in a narrow column.
  constexpr double kWide = 58;
  constexpr double kColumn = 29;
  constexpr double kNarrow = 23;
  constexpr std::size_t kLong = 60'000;
  const bool isLong = usual.latex().size() > kLong;
  std::vector<Galley> layouts{isLong ? usual : set(roomsOfWidth(rooms, kWide))};
  if (layouts[0].widestBlock() > rooms.back().width) layouts.push_back(usual);
  for (const double width : {kColumn, kNarrow}) {
    if (layouts.back().widestBlock() <= width || (isLong && width == kColumn)) continue;
    Galley narrower = set(roomsOfWidth(rooms, width));
    if (narrower.widestBlock() < layouts.back().widestBlock()) {
      layouts.push_back(std::move(narrower));
    }
  }
  std::string latex;
  std::string ends;
  for (const Galley& layout : std::span(layouts).first(layouts.size() - 1)) {
    latex += std::string(rooms.back().size) + hasRoomFor(layout.widestBlock()) + "\n" +
             inSizeThatFits(layout, rooms) + "\\else % For a narrower line:\n";
    ends += "\\fi";
  }
  return latex + inSizeThatFits(layouts.back(), rooms) + (ends.empty() ? "" : ends + "\n");
}

}  // namespace

std::string shellWord(std::string_view text) {
  const auto isPlain = [](char c) {
    return isAlphanumeric(c) || c == '.' || c == '/' || c == '_' || c == ',';
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), isPlain)) return std::string(text);
  const auto isPrinted = [](char c) { return c >= ' ' && c <= '~'; };
  if (std::all_of(text.begin(), text.end(), isPrinted)) {
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + "'";
  }
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string word = "$'";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    word += isPrinted(c) && c != '\'' && c != '\\'
                ? std::string(1, c)
                : std::string{'\\', 'x', kDigits[byte / kDigits.size()],
                              kDigits[byte % kDigits.size()]};
  }
  return word + "'";
}

Fragment fragmentOf(const GalleySetter& set, const Preface& preface, const LatexOptions& options) {
  // A label such as "Proof." waits for the next paragraph, and must not share a line with a tree.
  constexpr std::string_view kStart =
      "\\csname if@inlabel\\endcsname\\leavevmode\\fi\\csname "
      "if@noskipsec\\endcsname\\leavevmode\\fi\n"
      "\\ifhmode\\par\\nopagebreak\\fi\\parskip0pt\\renewcommand{\\arraystretch}{1}%\n";
  const std::vector<Room> rooms = roomsFor(options);
  const Galley usual = set(rooms);
  const std::string body = options.width > 0 || options.inDocument
                               ? std::string(usual.room().size) + "%\n" + usual.latex()
                               : layoutsFor(set, usual, rooms);
  return {wrap(std::string(kStart) + body + "\\addvspace{.8em plus.4em}%\n", preface, options),
          usual.fitsAPage(), usual.fitsTheWidth()};
}

Fragment fragmentOf(const Block& box, const Preface& preface, const LatexOptions& options) {
  if (box.width > kLargestBox || box.height > kLargestBox) {
    throw InputError(message("limit.box"));
  }
  return {
      wrap("\\renewcommand{\\arraystretch}{1}\\mbox{%\n" + box.latex + "}%\n", preface, options)};
}

Block limitBox(Limit limit) {
  return {"[" + sayLimit(limit) + "]", 0, 0};
}

std::string documentStart(const LatexOptions& options, std::string_view package, bool needsTikz) {
  const std::string packages = needsTikz ? withTikz(std::string(package)) : std::string(package);
  return documentClass(options) + "\\usepackage{amssymb" + (packages.empty() ? "" : ",") +
         packages + "}\n" + joined(kMacros, "", provide) + "\\begin{document}\n";
}

std::string documentEnd() {
  return "\\end{document}\n";
}

}  // namespace paratab
