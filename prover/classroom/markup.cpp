// Word, OpenDocument and XHTML differ mostly in what they call their elements.

#include "prover/classroom/markup.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/text/text_layout.hpp"
#include "prover/classroom/archive.hpp"
#include "prover/course/marking/grading.hpp"

namespace paratab {
namespace {

constexpr std::string_view kParagraphs =
    "w:p text:p text:h p div li pre blockquote h1 h2 h3 h4 h5 h6";
constexpr std::string_view kBreaks = "w:br w:cr text:line-break br";
constexpr std::string_view kTables = "w:tbl table:table table";
constexpr std::string_view kTableRows = "w:tr table:table-row tr";
constexpr std::string_view kTableCells = "w:tc table:table-cell td th";
constexpr std::string_view kPictures = "w:drawing w:pict w:object draw:frame img svg math";
constexpr std::string_view kHidden =
    "w:del w:tabs w:instrText mc:Fallback text:tracked-changes office:annotation text:note head "
    "script style s del strike";
/// No indentation or cell is wider, however the file says so.
constexpr std::size_t kWidest = 200;

using Attributes = const MarkupAttributes&;

std::string_view attribute(Attributes attributes, std::string_view name) {
  for (const auto& [key, value] : attributes) {
    if (key == name) return value;
  }
  return {};
}

std::size_t numberIn(std::string_view text, int base = 10) {
  std::size_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number, base);
  return number;
}

/// Rows of cells, each of which may have several lines, side by side.
std::string textOfTable(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (const std::string_view line : splitLines(row[i])) {
        widths[i] = std::min(kWidest, std::max(widths[i], displayWidth(line)));
      }
    }
  }
  std::string out;
  for (const auto& row : rows) {
    std::vector<std::vector<std::string_view>> cells;
    std::size_t height = 0;
    for (const std::string& cell : row) {
      height = std::max(height, cells
                                    .emplace_back(splitLines(std::string_view(cell).substr(
                                        0, cell.find_last_not_of('\n') + 1)))
                                    .size());
    }
    for (std::size_t line = 0; line < height && out.size() <= kMaxAnswerBytes;
         ++line, out += '\n') {
      for (std::size_t i = 0; i < cells.size(); ++i) {
        out += (i > 0 ? "\t" : "") +
               padded(std::string(line < cells[i].size() ? cells[i][line] : ""), widths[i]);
      }
    }
  }
  return out;
}

class TextCollector {
 public:
  void start(std::string_view name, Attributes attributes) {
    if (depth_++ == 0) isHtml_ = name == "html";
    if (hiddenFrom_ > 0) return;
    if (isOneOf(name, kPictures) && !isOneOf(attribute(attributes, "class"), "icon emoticon")) {
      out() += kPicture;
    }
    if (isOneOf(name, kPictures) || isOneOf(name, kHidden)) hiddenFrom_ = depth_;
    if (isOneOf(name, kParagraphs) && !isAtListMarker()) endLine();
    if (isOneOf(name, kBreaks)) out() += '\n';
    if (isOneOf(name, "w:t m:t text:p text:h pre")) ++literalDepth_;
    if (isOneOf(name, kTables)) tables_.emplace_back();
    if (isOneOf(name, kTableRows) && !tables_.empty()) tables_.back().emplace_back();
    if (isOneOf(name, kTableCells) && !tables_.empty() && !tables_.back().empty()) {
      tables_.back().back().emplace_back();
    }
    startList(name, attributes);
    startFormat(name, attributes);
  }

  void end(std::string_view name) {
    if (hiddenFrom_ > 0) {
      if (depth_-- == hiddenFrom_) hiddenFrom_ = 0;
      return;
    }
    --depth_;
    if (isOneOf(name, "w:t m:t text:p text:h pre")) --literalDepth_;
    if (isOneOf(name, kParagraphs)) endLine();
    if (isOneOf(name, "ol ul text:list")) lists_.pop_back();
    if (name == "m:d") out() += ')';
    if (name == "w:r") isStruckOut_ = false;
    if (!isOneOf(name, kTables)) return;
    const std::string table = textOfTable(tables_.back());
    tables_.pop_back();
    endLine();
    out() += table;
  }

  void text(std::string_view piece) {
    if (hiddenFrom_ > 0 || isStruckOut_ || (!isHtml_ && literalDepth_ == 0)) return;
    std::string& text = out();
    for (const char c : piece) {
      // HTML shows any run of white space as one space.
      const bool collapses = isHtml_ && literalDepth_ == 0 && (c == ' ' || c == '\n' || c == '\t');
      if (!collapses || (!text.empty() && text.back() != ' ' && text.back() != '\n')) {
        text += collapses ? ' ' : c;
      }
    }
  }

  [[nodiscard]] bool isTooLong() { return out().size() > 2 * kMaxAnswerBytes || depth_ > kWidest; }
  std::string take() { return std::move(text_); }

 private:
  std::string& out() {
    const bool isInCell =
        !tables_.empty() && !tables_.back().empty() && !tables_.back().back().empty();
    return isInCell ? tables_.back().back().back() : text_;
  }
  void endLine() {
    if (!out().empty() && out().back() != '\n') out() += '\n';
  }
  [[nodiscard]] bool isAtListMarker() { return !lists_.empty() && out().size() == markerEnd_; }
  void indent(std::size_t spaces) { out().append(std::min(spaces, kWidest), ' '); }

  void startList(std::string_view name, Attributes attributes) {
    if (isOneOf(name, "ol ul text:list")) {
      lists_.push_back(
          name == "ol" ? std::max<std::size_t>(numberIn(attribute(attributes, "start")), 1) : 0);
    }
    if (!isOneOf(name, "li text:list-item") || lists_.empty()) return;
    endLine();
    indent(2 * (lists_.size() - 1));
    if (name == "li") out() += lists_.back() == 0 ? "- " : std::to_string(lists_.back()++) + ". ";
    markerEnd_ = out().size();
  }

  void startFormat(std::string_view name, Attributes attributes) {
    constexpr std::size_t kTwipsPerSpace = 180;
    constexpr int kHexadecimal = 16;
    const std::string_view value = attribute(attributes, "w:val");
    if (isOneOf(name, "w:tab text:tab")) out() += '\t';
    if (name == "text:s") {
      indent(std::max<std::size_t>(numberIn(attribute(attributes, "text:c")), 1));
    }
    if (name == "w:ind") indent(numberIn(attribute(attributes, "w:left")) / kTwipsPerSpace);
    if (name == "w:ilvl") indent(2 * std::min(numberIn(value), kWidest));
    if (isOneOf(name, "sup m:sup") ||
        (name == "w:vertAlign" && value == "superscript" && isInRun_)) {
      out() += '^';
    }
    if (name == "m:d") out() += '(';
    if (name == "w:noBreakHyphen") out() += '-';
    if (isOneOf(name, "w:r w:p")) isInRun_ = name == "w:r";
    if (isOneOf(name, "w:strike w:dstrike") && isInRun_) {
      isStruckOut_ = !isOneOf(value, "0 false off");
    }
    // A symbol's code is one of the private ones that the formula grammar knows.
    constexpr std::size_t kFirstPrivate = 0xF000;
    constexpr std::size_t kLowByte = 0xFF;
    if (name == "w:sym") {
      appendCharacter(out(),
                      static_cast<char32_t>(
                          kFirstPrivate |
                          (numberIn(attribute(attributes, "w:char"), kHexadecimal) & kLowByte)));
    }
  }

  std::string text_;
  std::vector<std::vector<std::vector<std::string>>> tables_;  ///< Those that are open.
  std::vector<std::size_t> lists_;  ///< For each open one its next number, or 0 if it has bullets.
  std::size_t markerEnd_ = SIZE_MAX;
  std::size_t depth_ = 0;
  std::size_t hiddenFrom_ = 0;  ///< The depth of an element whose content is left out, or 0.
  std::size_t literalDepth_ = 0;
  bool isHtml_ = false;
  bool isInRun_ = false;
  bool isStruckOut_ = false;
};

}  // namespace

std::string textOfMarkup(const Markup& markup, const MarkupParser& parse) {
  TextCollector collector;
  const auto requireRoom = [&] {
    if (collector.isTooLong()) throw InputError(message("file.too-complex"));
  };
  parse(markup, {[&](std::string_view name, Attributes attributes) {
                   collector.start(name, attributes);
                   requireRoom();
                 },
                 [&](std::string_view name) {
                   collector.end(name);
                   requireRoom();
                 },
                 [&](std::string_view piece) {
                   collector.text(piece);
                   requireRoom();
                 }});
  return collector.take();
}

}  // namespace paratab
