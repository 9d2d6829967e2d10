// The text of an RTF file, by Microsoft's specification 1.9. Neither Debian nor conda-forge has a
// library that reads it.

#include <algorithm>
#include <charconv>

#include <utility>
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/classroom/documents.hpp"
#include "prover/course/marking/grading.hpp"

namespace paratab {
namespace {

class RtfReader {
 public:
  explicit RtfReader(std::string_view rtf) : rest_(rtf) {}

  std::string read() {
    while (!rest_.empty()) {
      const char c = take(1)[0];
      if (c == '{') {
        groups_.push_back(groups_.back());
      } else if (c == '}') {
        if (groups_.size() > 1) groups_.pop_back();
      } else if (c == '\\') {
        readControl();
      } else if (c != '\n' && c != '\r') {
        putByte(c);
      }
    }
    return std::move(text_);
  }

 private:
  /// What a group's braces save and restore.
  struct Group {
    bool isHidden = false;
    bool isStruckOut = false;
    int standIns = 1;  ///< The characters after a `\u`, for readers that lack it.
    int indent = 0;
  };

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void put(std::string_view text) {
    const Group& group = groups_.back();
    if (group.isHidden || (group.isStruckOut && text != "\n") ||
        text_.size() > 2 * kMaxAnswerBytes) {
      return;
    }
    if (text_.empty() || text_.back() == '\n') {
      text_.append(static_cast<std::size_t>(group.indent), ' ');
    }
    text_ += text;
  }

  void putByte(char byte) {
    if (skipped_ > 0) {
      --skipped_;
    } else if (byte == '\t' || static_cast<unsigned char>(byte) >= ' ') {
      // Nearly all RTF is in the code page 1252, which is how a lone byte is decoded.
      put(isAscii({&byte, 1}) ? std::string(1, byte)
                              : decodeText(std::string("  ") + byte).substr(2));
    }
  }

  void readControl() {
    const auto letters = static_cast<std::size_t>(
        std::find_if_not(rest_.begin(), rest_.end(), isAsciiLetter) - rest_.begin());
    const std::string_view word = take(std::max<std::size_t>(letters, 1));
    if (letters == 0) {
      readSymbol(word);
      return;
    }
    int number = 1;
    take(static_cast<std::size_t>(
        std::from_chars(rest_.data(), rest_.data() + rest_.size(), number).ptr - rest_.data()));
    if (rest_.starts_with(' ')) take(1);
    readWord(word, number);
  }

  void readSymbol(std::string_view symbol) {
    constexpr int kHexadecimal = 16;
    if (symbol == "'") {
      const std::string_view digits = take(2);
      unsigned char byte = '?';
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, kHexadecimal);
      putByte(static_cast<char>(byte));
    }
    if (symbol == "*") groups_.back().isHidden = true;
    if (symbol == "\n" || symbol == "\r") put("\n");
    if (symbol == "~") put(" ");
    if (symbol == "_") put("-");
    if (isOneOf(symbol, "\\ { }")) putByte(symbol[0]);
  }

  void readWord(std::string_view word, int number) {
    constexpr int kTwipsPerSpace = 180;
    constexpr int kWidestIndent = 200;
    constexpr unsigned kUnitMask = 0xFFFF;
    Group& group = groups_.back();
    if (isOneOf(word, "pict object")) put(kPicture);
    if (isOneOf(word,
                "pict object fonttbl colortbl stylesheet info header footer footnote fldinst")) {
      group.isHidden = true;
    }
    if (isOneOf(word, "strike striked deleted")) group.isStruckOut = number != 0;
    if (word == "plain") group.isStruckOut = false;
    if (word == "uc") group.standIns = number;
    if (isOneOf(word, "li pard")) {
      group.indent = word == "li" ? std::clamp(number / kTwipsPerSpace, 0, kWidestIndent) : 0;
    }
    if (word == "bin") take(static_cast<std::size_t>(std::max(number, 0)));
    if (isOneOf(word, "par line row")) put("\n");
    if (isOneOf(word, "tab cell")) put("\t");
    if (isOneOf(word, "endash emdash")) put("-");
    if (word == "bullet") put("•");
    if (word == "super") put("^");
    if (word != "u") return;
    // Characters outside the first plane come as two units.
    const unsigned unit = static_cast<unsigned>(number) & kUnitMask;
    units_ += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
    const bool isFirstHalf = unit >= 0xD800 && unit < 0xDC00;
    if (!isFirstHalf) put(fromEncoding(std::exchange(units_, {}), TextEncoding::utf16Big));
    skipped_ = group.standIns;
  }

  std::string_view rest_;
  std::vector<Group> groups_ = std::vector<Group>(1);
  std::string text_;
  std::string units_;
  int skipped_ = 0;
};

}  // namespace

std::string textOfRtf(std::string_view rtf) {
  return RtfReader(rtf).read();
}

}  // namespace paratab
