#pragma once

#include <string>
#include <vector>

#include "calculus/notation/notation.hpp"
#include "output/latex/page.hpp"

namespace paratab {

/// Something that is set as a whole, and its size in em.
struct Block {
  std::string latex;
  double width;
  double height;
};

/// LaTeX that runs down a column in one size of type, with an estimate of its height. Pages may
/// break between its rows. It has no environment that minds floats, slides or two columns.
class Galley {
 public:
  explicit Galley(const Room& room) : room_(room) {}

  /// Ragged text, which can break anywhere that a formula can.
  void paragraph(const std::string& latex);
  /// A paragraph that stays with what follows.
  void lead(const std::string& latex);
  /// The names of long formulas, if there are any.
  void legend(const Notation& notation);
  /// Centred rows, in which TeX puts as many blocks as fit.
  void rows(const std::vector<Block>& blocks);
  /// One block under the other, centred on a measure of this many em if the line has room.
  void lines(const std::vector<Block>& blocks, double measure);
  /// An explanation below the rows, which the author can turn off.
  void remark(const std::string& latex);

  /// The code so far, without the command that sets the size of type.
  [[nodiscard]] const std::string& latex() const { return latex_; }
  [[nodiscard]] const Room& room() const { return room_; }
  [[nodiscard]] double widestBlock() const { return widest_; }
  [[nodiscard]] bool fitsAPage() const;
  [[nodiscard]] bool fitsTheWidth() const { return widest_ <= room_.width; }

 private:
  enum class Piece : std::uint8_t { lead, rows, remark };
  void start(Piece piece);
  void addText(Piece piece, std::string_view before, const std::string& text,
               std::string_view after);

  Room room_;
  std::string latex_;
  double height_ = 0;
  double widest_ = 0;
  Piece last_ = Piece::rows;
};

/// The problem as inline math that can break between its formulas.
std::string statementAsLatex(const Notation::Statement& stated);
std::string problemAsLatex(const Problem& problem, const Notation& notation);

}  // namespace paratab
