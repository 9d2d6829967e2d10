#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>
#include "calculus/rules/books/snapshots.hpp"

namespace paratab {

struct LatexOptions {
  enum class Tree : std::uint8_t { forest, bussproofs, prooftrees };
  Tree tree = Tree::forest;
  /// The text block in points. Without a width, TeX chooses among layouts for several. Without a
  /// height, it is that of `article`.
  double width = 0;
  double height = 0;
  int fontSize = 0;  ///< 10, 11 or 12; without it, the output fits at all three.
  bool numbers = true;
  bool justifications = true;
  bool shareSubtrees = true;
  bool asBox = false;           ///< Only the tree or table, whole, in the size of type around it.
  bool isOneOfSeveral = false;  ///< The problem is stated above its result.
  bool inDocument = false;      ///< It also gets a section.
  std::string command;          ///< What made the output, without the problem.
  std::string operand{};        ///< What follows that, if it is not the problem as it was read.
  bool namesRules = true;       ///< If not, a justification is only the lines that it cites.
  ValueForm values = ValueForm::labels;

  [[nodiscard]] bool statesProblem() const { return isOneOfSeveral || inDocument; }
};

/// The room on the page at one size of type, in em of that type at its 10 pt design.
struct Room {
  std::string_view size;  ///< The LaTeX command.
  double width;
  double height;
};
/// The room at each size of type, from `\normalsize` down to `\footnotesize`.
std::vector<Room> roomsFor(const LatexOptions& options);
/// The same sizes where `\footnotesize` has this many em to a line.
std::vector<Room> roomsOfWidth(std::vector<Room> rooms, double em);
/// A width in em, in the units of the LaTeX style.
std::size_t inHundredths(double em);
constexpr double inEm(std::size_t hundredths) {
  return static_cast<double>(hundredths) / 100;
}
/// The distance between baselines, in em, at every size.
constexpr double kBaseline = 1.24;
/// A row of a table, with its strut and its rule.
constexpr double kTableRow = 1.45;
/// TeX measures up to 16,383 pt.
constexpr double kLargestBox = 1200;
/// What is set whole leaves room for a heading or caption. The pieces of a longer thing are shorter
/// still, so that pages fill evenly.
constexpr double kWholeShare = 0.8;
constexpr double kPieceShare = 0.45;

/// The class and the page of a whole document.
std::string documentClass(const LatexOptions& options);

}  // namespace paratab
