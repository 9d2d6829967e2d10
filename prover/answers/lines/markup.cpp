#include "prover/answers/lines/markup.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// The argument of one of these commands is shown as it is.
constexpr std::string_view kFonts =
    "text textbf textit textrm textsf texttt textsc emph mbox underline mathrm mathbf mathit "
    "mathsf "
    "mathtt boxed fbox tag section subsection subsubsection paragraph caption";
/// These commands show nothing, and neither do their arguments.
constexpr std::string_view kUnseen =
    "noindent hline cline toprule midrule bottomrule centering newline par medskip bigskip "
    "smallskip label vspace nonumber notag displaystyle small documentclass usepackage begin end";
constexpr std::string_view kGaps = "quad qquad hfill dotfill hspace";
constexpr std::string_view kGrids = "tabular array align aligned alignat eqnarray longtable";
constexpr std::string_view kTrees = "forest prooftree tableau";

/// Takes an argument in braces or square brackets off the front, and gives what is in it.
std::optional<std::string_view> takeArgument(std::string_view& rest, char opening) {
  const std::size_t end = rest.starts_with(opening) ? closingBracket(rest) : std::string_view::npos;
  if (end == std::string_view::npos) return std::nullopt;
  return std::exchange(rest, rest.substr(end + 1)).substr(1, end - 1);
}

class Typesetter {
 public:
  std::string typeset(std::string_view row) {
    out_.clear();
    hiddenBraces_.clear();
    isInMath_ = false;
    touchedTree = isInTree;
    const bool hasMath = std::count(row.begin(), row.end(), '$') > 1;
    const bool hasCells = isInGrid_ || (hasMath && trimmed(row).ends_with("\\\\"));
    const bool hasInlineMath = row.find("\\(") != std::string_view::npos;
    const auto startsMarkup = [](char c) {
      return c == '\\' || c == '&' || c == '$' || c == '*' || c == '`';
    };
    if (std::none_of(row.begin(), row.end(), startsMarkup)) return std::string(row);
    for (rest_ = row; !rest_.empty();) {
      if (rest_.starts_with('\\')) {
        readBackslash(hasInlineMath);
      } else if (skips("&nbsp;") || skips("&emsp;")) {
        out_ += ' ';
      } else if (hasCells && !isInMath_ && skips("&")) {
        out_ += '\t';
      } else if (!rest_.starts_with("$true") && !rest_.starts_with("$false") && skips("$")) {
        isInMath_ = !isInMath_;
      } else if (!skips("**") && !skips("`")) {
        readCharacter();
      }
    }
    return out_;
  }

  bool isInTree = false;     ///< A tree in brackets has begun, and not ended.
  bool touchedTree = false;  ///< Part of the last row was in a tree.

 private:
  bool skips(std::string_view markup) {
    const bool isThere = rest_.starts_with(markup);
    rest_.remove_prefix(isThere ? markup.size() : 0);
    return isThere;
  }

  void readCharacter() {
    const char c = std::exchange(rest_, rest_.substr(1))[0];
    if (c == '{') hiddenBraces_.push_back(false);
    if (c != '}' || hiddenBraces_.empty() || !hiddenBraces_.back()) out_ += c;
    if (c == '}' && !hiddenBraces_.empty()) hiddenBraces_.pop_back();
  }

  void readBackslash(bool hasInlineMath) {
    const std::string_view::const_iterator end =
        std::find_if_not(rest_.begin() + 1, rest_.end(), isAsciiLetter);
    const std::string_view command =
        rest_.substr(1, static_cast<std::size_t>(end - rest_.begin()) - 1);
    if (!command.empty()) {
      rest_.remove_prefix(command.size() + 1);
      readCommand(command);
    } else if (hasInlineMath && (skips("\\(") || skips("\\)"))) {
      isInMath_ = !isInMath_;
    } else if (skips("\\\\")) {
      out_ += isInTree ? "\n" : " ";
    } else if (rest_.size() > 1 && isOneOf(rest_.substr(1, 1), "~ > < [ ] _ * - + . | ) = & #")) {
      out_ += std::exchange(rest_, rest_.substr(2))[1];
    } else {
      const std::size_t length = rest_.starts_with("\\{") || rest_.starts_with("\\}") ? 2 : 1;
      out_ += std::exchange(rest_, rest_.substr(length)).substr(0, length);
    }
  }

  void readCommand(std::string_view command) {
    if (command == "Tree") isInTree = touchedTree = true;
    if (isOneOf(command, kFonts) && (skips("{") || skips("*{"))) {
      hiddenBraces_.push_back(true);
    } else if (isOneOf(command, kUnseen) || isOneOf(command, kGaps) || command == "Tree") {
      const std::string_view name = takeArgument(rest_, '{').value_or("");
      if (isOneOf(command, "begin end")) readEnvironment(name, command == "begin");
      out_ += isOneOf(command, kGaps) ? "  " : "";
    } else if (command == "item") {
      const std::optional<std::string_view> own = takeArgument(rest_, '[');
      const bool isCounted = lists_.size() == 1 && lists_[0] > 0;
      out_ = std::string(2 * lists_.size(), ' ');
      out_ += own ? std::string(*own) : (isCounted ? std::to_string(lists_[0]++) + "." : "-");
    } else {
      (out_ += '\\') += command;
    }
  }

  void readEnvironment(std::string_view name, bool begins) {
    name = name.substr(0, name.find('*'));
    if (isOneOf(name, kGrids)) isInGrid_ = begins;
    if (isOneOf(name, kTrees)) isInTree = begins;
    touchedTree = touchedTree || isInTree;
    if (isOneOf(name, "itemize enumerate") && begins) lists_.push_back(name == "itemize" ? 0 : 1);
    if (isOneOf(name, "itemize enumerate") && !begins && !lists_.empty()) lists_.pop_back();
    while (begins && (takeArgument(rest_, '{') || (!isInTree && takeArgument(rest_, '[')))) {
    }
  }

  std::string_view rest_;
  std::string out_;
  std::vector<bool> hiddenBraces_;  ///< For each open brace, whether it is a font's.
  std::vector<std::size_t> lists_;  ///< The next number of each open list, or 0 for bullets.
  bool isInMath_ = false;
  bool isInGrid_ = false;
};

/// A tree as LaTeX's forest, prooftrees and qtree take it: each node and its children in brackets.
class BracketTree {
 public:
  /// Gives false once the tree is whole.
  bool read(std::string_view text, std::size_t row) {
    for (const char c : text.substr(0, text.find('%'))) {
      // In qtree, a leaf needs no brackets.
      const bool startsLeaf = c == '{' && braces_ == 0 && !trimmed(nodes_[current_].text).empty() &&
                              nodes_[current_].text.starts_with('.') &&
                              nodes_[current_].text != ".";
      if ((c == '[' && braces_ == 0) || startsLeaf) {
        ++nodes_[current_].children;
        nodes_.push_back({"", row, current_});
        current_ = nodes_.size() - 1;
        isInLeaf_ = startsLeaf;
      }
      braces_ += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
      if (braces_ > 0 || (c != '[' && c != ']')) nodes_[current_].text += c;
      if (braces_ == 0 && (c == ']' || std::exchange(isInLeaf_, false))) {
        current_ = nodes_[current_].parent;
      }
    }
    return current_ != 0 || nodes_.size() == 1;
  }

  void write(std::vector<TextRow>& rows, std::deque<std::string>& storage) {
    // No tableau by hand is deeper, and the rows would grow with the square of the depth.
    constexpr std::size_t kDeepest = 400;
    for (Node& node : std::span(nodes_).subspan(1)) {
      const bool isBranch = nodes_[node.parent].children > 1;
      node.indent = std::min(nodes_[node.parent].indent + (isBranch ? 2 : 0), kDeepest);
      std::string lead =
          std::string(node.indent - (isBranch ? 2 : 0), ' ') + (isBranch ? "- " : "");
      const std::string lines = linesOf(node.text);
      for (const std::string_view line : splitLines(lines)) {
        rows.push_back({storage.emplace_back(lead + std::string(trimmed(line))), node.row});
        lead.assign(node.indent, ' ');
      }
    }
    *this = {};
  }

 private:
  struct Node {
    std::string text;
    std::size_t row;
    std::size_t parent;
    std::size_t children = 0;
    std::size_t indent = 0;
  };

  /// A node's content, and a cross below it if its options close it. Its other options only say how
  /// it is drawn, or give a justification whose numbers LaTeX would assign.
  static std::string linesOf(std::string_view node) {
    node = trimmed(node.substr(node.starts_with('.') ? 1 : 0));
    std::optional<std::string_view> content = takeArgument(node, '{');
    if (!content) {
      std::size_t end = node.find(',');
      // A comma before a sign or a value is part of the line.
      const auto isOption = [](std::string_view rest) {
        return rest.size() > 3 && isAsciiLetter(rest[1]);
      };
      while (end < node.size() && !isOption(trimmed(node.substr(end + 1)))) {
        end = node.find(',', end + 1);
      }
      content = std::exchange(node, node.substr(std::min(end, node.size()))).substr(0, end);
    }
    return std::string(*content) + (node.find("close") == std::string_view::npos ? "" : "\nx");
  }

  std::vector<Node> nodes_{{"", 0, 0}};
  std::size_t current_ = 0;
  int braces_ = 0;
  bool isInLeaf_ = false;
};

}  // namespace

std::vector<TextRow> typesetRows(const std::vector<TextRow>& rows,
                                 std::deque<std::string>& storage) {
  std::vector<TextRow> seen;
  seen.reserve(rows.size());
  Typesetter typesetter;
  BracketTree tree;
  for (const TextRow& row : rows) {
    tick(1 + (row.text.size() / 8));
    const PlainText plain(row.text);
    const std::string text = typesetter.typeset(plain.view());
    if (!typesetter.touchedTree) {
      seen.push_back({text == row.text ? row.text : storage.emplace_back(text), row.number});
    } else if (!tree.read(text, row.number) || !typesetter.isInTree) {
      tree.write(seen, storage);
      typesetter.isInTree = false;
    }
  }
  tree.write(seen, storage);
  return seen;
}

}  // namespace paratab
