// What the readers of all formats write to: lines of text, as a person sees them on the page.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

/// No indentation, gap or table cell is wider, whatever the file says.
constexpr int kWidestGap = 200;
/// A twip is 1/1440 of an inch, and a space stands for an eighth of an inch.
constexpr int kTwipsPerSpace = 180;

// The marks that change what a formula says.
constexpr char kRaised = '^';
constexpr char kLowered = '_';
constexpr char kOverlined = '~';

// A colour is 0xRRGGBB, kUnknownColour or kTransparent.
constexpr int kBlack = 0;
constexpr int kWhite = 0xFFFFFF;
constexpr int kUnknownColour = -1;
constexpr int kTransparent = -2;

/// Most fonts have letters. The others show a symbol at each letter's code.
enum class Font : std::uint8_t { letters, symbol, wingdings, otherSymbols };

/// What formatting does to the meaning of a piece of text.
struct Look {
  /// Any of kRaised, kLowered and kOverlined, with the outermost first.
  std::string marks{};
  Font font = Font::letters;
  int indent = 0;
  bool isHidden = false;  ///< It takes no room.
  bool isStruckOut = false;
  bool isInCapitals = false;
  bool isDoubtful = false;       ///< It may or may not be seen.
  bool collapsesSpaces = false;  ///< Any run of white space shows as one space.
  bool mayShowCapitals = false;  ///< A small letter may look like a capital.
  int ink = kBlack;
  int paper = kWhite;

  /// Whether the ink is nearly white. Such text may be unseen even if the file gives it a dark
  /// background.
  [[nodiscard]] bool isFaint() const;
  /// Whether the ink may be that of its paper. An editor may then draw the text in another colour.
  [[nodiscard]] bool mayBlendIn() const;
  [[nodiscard]] Look with(char mark) const;
  void setMark(char mark, bool isOn);
  void setIndent(int spaces);
};

struct TableRow {
  std::vector<std::string> cells{};  ///< Each may have several lines.
  bool hasWideCell = false;          ///< One of them takes several columns.
  bool isDoubtful = false;
};
using CellTexts = std::vector<TableRow>;

/// Each method throws InputError once the text is longer than an answer can be.
class VisibleText {
 public:
  /// A script is written with `^` or `_`, and an overline as the negation that it stands for.
  void put(std::string_view text, const Look& look);
  /// Puts a list's number or bullet before the current line.
  void label(std::string_view text, const Look& look);
  /// Ends the current line with kUnreadObject. It keeps its words, which may be a heading.
  void doubtLine() { isLineInDoubt_ = true; }
  void breakLine();
  /// Breaks the line unless it is empty. A label then waits for the next one.
  void endLine();
  /// Sets the cells side by side, with tabs between them. A row whose columns may not be those of
  /// the other rows is a doubt, since a branch of a tableau belongs to what stands above it.
  void table(const CellTexts& rows, const Look& look);
  std::string take();

  [[nodiscard]] bool hasLabel() const { return !label_.empty(); }
  [[nodiscard]] bool isEmpty() const { return text_.empty() && line_.empty(); }

 private:
  void changeMarks(std::string_view marks);

  std::string text_;
  std::string line_;
  std::string label_;
  int indent_ = 0;
  /// The line ends in a space that absorbs any white space after it.
  bool isAfterSpace_ = false;
  bool isLineInDoubt_ = false;
  std::string marks_;
  std::vector<std::size_t> markStarts_;
  std::size_t barStart_ = 0;  ///< Where the line's last overline starts and ends.
  std::size_t barEnd_ = 0;
};

}  // namespace paratab
