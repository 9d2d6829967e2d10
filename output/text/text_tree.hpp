#pragma once

#include "output/text/text.hpp"

namespace paratab {

/// Draws a tableau with a branch to each indentation, within the terminal's width.
class TextTree {
 public:
  TextTree(const Logic& logic, const Tableau& tableau, const Notation& notation,
           const TextOptions& options);

  /// The widest that a formula may be. Wider ones must be named before `draw`.
  [[nodiscard]] std::size_t formulaRoom() const { return formulaRoom_; }
  [[nodiscard]] std::string draw(const Notation& notation) const;

 private:
  struct PrintedLine {
    std::string left;
    std::string justification;
    enum class Tone : std::uint8_t { plain, closed, open } tone = Tone::plain;
    std::size_t markStart = 0;
  };

  [[nodiscard]] std::string justify(const Justification& from) const;
  [[nodiscard]] PrintedLine endOf(const Line& leaf, const std::string& indent) const;
  void drawPart(const Notation& notation, LineId top, std::vector<LineId>& parts,
                std::vector<PrintedLine>& rows) const;

  const Logic* logic_;
  const Tableau* tableau_;
  TextOptions options_;
  Children children_;
  std::size_t deepest_ = 0;  ///< Splits below this go to a part of their own.
  std::size_t formulaRoom_ = 0;
};

}  // namespace paratab
