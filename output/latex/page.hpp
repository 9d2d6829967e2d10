#pragma once

#include <string>
#include <vector>

#include "calculus/notation.hpp"

namespace paratab {

struct LatexOptions {
  enum class Tree : std::uint8_t { forest, bussproofs };
  Tree tree = Tree::forest;
  /// The text block in points. Without them, that of `article` at whichever size is used.
  double width = 0;
  double height = 0;
  int fontSize = 0;  ///< 10, 11 or 12; without it, the output fits at all three.
  bool numbers = true;
  bool justifications = true;
  bool shareSubtrees = true;
  bool inDocument = false;  ///< Each problem gets a section that states it.
  std::string command;      ///< What made the output, without the problem.
};

/// The text as one word of a shell command.
std::string shellWord(std::string_view text);

/// The room on the page at one size of type, in em of that type at its 10 pt design.
struct Room {
  std::string_view size;  ///< The LaTeX command.
  double width;
  double height;
};
/// From `\normalsize` down to `\footnotesize`.
std::vector<Room> roomsFor(const LatexOptions& options);
/// A width in em, in the units of the LaTeX style.
std::size_t inHundredths(double em);
/// The distance between baselines, in em, at every size.
constexpr double kBaseline = 1.24;

/// Something that is set as a whole, and its width in em.
struct Block {
  std::string latex;
  double width;
};
/// Blocks in centred rows, as many to a row as fit. Pages may break between rows.
std::string inRows(const std::vector<Block>& blocks, double width);

/// A paragraph in ragged text, which can break anywhere that a formula can.
std::string paragraph(const std::string& latex);
std::string legendAsLatex(const Notation& notation);
/// The problem as inline math that can break between its formulas.
std::string problemAsLatex(const Problem& problem, const Notation& notation);
std::string sectionFor(const Problem& problem);

/// Wraps `body` with the opening comment and the macros, as a file to `\input`.
std::string fragment(const std::string& body, std::string packages, const Logic& logic,
                     const Problem* problem, const LatexOptions& options);
/// What goes before and after fragments to make a document of them.
std::string documentStart(const LatexOptions& options, const std::vector<std::string>& packages);
std::string documentEnd();

}  // namespace paratab
