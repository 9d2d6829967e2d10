#include "prover/documents/text/visible_text.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/archive.hpp"
#include "prover/documents/text/symbols.hpp"

namespace paratab {
namespace {

bool areAlike(int colour, int other) {
  // Colours are hard to tell apart if red, green and blue each differ by less than this, of 255.
  constexpr int kLeastContrast = 40;
  const auto differs = [&](int shift) {
    return std::abs(((colour >> shift) & 0xFF) - ((other >> shift) & 0xFF)) >= kLeastContrast;
  };
  return colour >= 0 && other >= 0 && !differs(0) && !differs(8) && !differs(16);
}

}  // namespace

bool Look::isFaint() const {
  return ink == kTransparent || areAlike(ink, kWhite);
}

bool Look::mayBlendIn() const {
  return ink == kUnknownColour || paper == kUnknownColour || areAlike(ink, paper);
}

Look Look::with(char mark) const {
  Look marked = *this;
  marked.marks += mark;
  return marked;
}

void Look::setMark(char mark, bool isOn) {
  std::erase(marks, mark);
  if (isOn) marks.insert(mark == kOverlined ? 0 : marks.size(), 1, mark);
}

void Look::setIndent(int spaces) {
  indent = std::clamp(spaces, 0, kWidestGap);
}

void VisibleText::changeMarks(std::string_view marks) {
  for (; !marks.starts_with(marks_); marks_.pop_back(), markStarts_.pop_back()) {
    const std::string_view inside = trimmed(std::string_view(line_).substr(markStarts_.back()));
    if (inside.empty()) continue;
    const auto start = static_cast<std::size_t>(inside.data() - line_.data());
    const bool isBar = marks_.back() == kOverlined;
    const bool isSingle = countCharacters(inside) == 1;
    const std::string opening = isBar ? "¬" : std::string(1, marks_.back());
    const std::string written =
        isSingle ? opening + std::string(inside)
                 : opening + (isBar ? "(" : "{") + std::string(inside) + (isBar ? ")" : "}");
    line_.replace(start, inside.size(), written);
    barStart_ = start;
    barEnd_ = isBar ? start + written.size() : 0;
  }
  for (const char mark : marks.substr(marks_.size())) {
    // A power after an overline applies to the whole negation. It binds tighter than `¬`, so the
    // negation needs brackets.
    if (mark == kRaised && barEnd_ > 0 && barEnd_ == line_.size()) {
      line_.insert(barStart_, "(") += ')';
    }
    marks_ += mark;
    markStarts_.push_back(line_.size());
  }
}

void VisibleText::put(std::string_view text, const Look& look) {
  if (look.isHidden) return;
  const bool isDoubtful = look.isDoubtful || look.isFaint();
  for (std::size_t position = 0; position < text.size();) {
    char32_t c = shownIn(look.font, nextCharacter(text, position));
    const bool collapses = look.collapsesSpaces && c <= ' ';
    const bool breaks = !collapses && (c == '\n' || c == U'\u2028' || c == U'\u2029');
    // The lines around struck-out text stay apart.
    if (breaks) breakLine();
    if (breaks || look.isStruckOut) continue;
    if (collapses && (isAfterSpace_ || line_.empty())) continue;
    isAfterSpace_ = collapses;
    if (collapses || c == U'\u00A0') c = ' ';
    changeMarks(look.marks);
    if (line_.empty() && label_.empty()) indent_ = look.indent;
    if (look.isInCapitals && c >= 'a' && c <= 'z') c -= 'a' - 'A';
    // Inside a word, the case of a letter means nothing.
    const bool isSmallInitial =
        c >= 'a' && c <= 'z' && (line_.empty() || !isAlphanumeric(line_.back()));
    if (!isDoubtful && c > ' ' && (look.mayBlendIn() || (look.mayShowCapitals && isSmallInitial))) {
      doubtLine();
    }
    if (isDoubtful && c > ' ' && !line_.ends_with(kUnreadObject)) line_ += kUnreadObject;
    if (!isDoubtful || c <= ' ') appendCharacter(line_, c);
  }
  if (line_.size() > 2 * kMaxAnswerBytes) throw InputError(message("file.too-complex"));
}

void VisibleText::label(std::string_view text, const Look& look) {
  if (look.isHidden || look.isStruckOut || trimmed(text).empty()) return;
  if (label_.empty()) indent_ = look.indent;
  (label_ += trimmed(text)) += ' ';
}

void VisibleText::breakLine() {
  changeMarks("");
  if (std::exchange(isLineInDoubt_, false)) (line_ += ' ') += kUnreadObject;
  text_.append(static_cast<std::size_t>(std::exchange(indent_, 0)), ' ');
  text_ += std::exchange(label_, {}) + std::exchange(line_, {}) + '\n';
  barEnd_ = 0;
  if (text_.size() > 2 * kMaxAnswerBytes) throw InputError(message("file.too-complex"));
}

void VisibleText::endLine() {
  if (!line_.empty()) breakLine();
}

void VisibleText::table(const CellTexts& rows, const Look& look) {
  std::vector<std::size_t> widths;
  for (const TableRow& each : rows) {
    const std::vector<std::string>& row = each.cells;
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (const std::string_view line : splitLines(row[i])) {
        widths[i] = std::min<std::size_t>(kWidestGap, std::max(widths[i], displayWidth(line)));
      }
    }
  }
  endLine();
  for (const auto& row : rows) {
    std::vector<std::vector<std::string_view>> cells;
    std::size_t height = 0;
    const std::size_t count = row.cells.size();
    bool isDoubtful = row.isDoubtful || (count > 1 && (row.hasWideCell || count < widths.size()));
    for (const std::string_view cell : row.cells) {
      // Columns inside a cell, as of a nested table, reach under the cells to its right.
      isDoubtful = isDoubtful || (cells.size() + 1 < count && cell.find('\t') != cell.npos);
      cells.push_back(splitLines(cell.substr(0, cell.find_last_not_of('\n') + 1)));
      height = std::max(height, cells.back().size());
    }
    for (std::size_t line = 0; line < height; ++line, breakLine()) {
      if (isDoubtful) doubtLine();
      for (std::size_t i = 0; i < cells.size(); ++i) {
        std::string piece(line < cells[i].size() ? cells[i][line] : "");
        if (i + 1 < cells.size()) {
          piece.append(widths[i] - std::min(widths[i], displayWidth(piece)), ' ') += '\t';
        }
        put(piece, {.indent = look.indent});
      }
    }
  }
}

std::string VisibleText::take() {
  if (!line_.empty() || hasLabel()) breakLine();
  return std::exchange(text_, {});
}

}  // namespace paratab
