// The text of an RTF file, by Microsoft's specification 1.9. Neither Debian nor conda-forge has a
// library that reads it. Its writers spell out what styles do, and store each list's labels.

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/documents/text/formats.hpp"
#include "prover/documents/text/symbols.hpp"

namespace paratab {
namespace {

// A group that starts with one of these words, or with `\*` and any word, is not running text.
constexpr std::string_view kUnreadGroups =
    "pict shppict object shp shpgrp do mmath footnote annotation";
constexpr std::string_view kUnseenGroups =
    "info header headerl headerr headerf footer footerl footerr footerf nonshppict "
    "nesttableprops bkmkstart bkmkend mvfmf mvfml mvtof mvtol pn pnseclvl datafield formfield "
    "themedata colorschememapping latentstyles datastore atrfstart atrfend oldcprops oldpprops "
    "oldtprops xmlopen xmlclose";

std::string codePageNamed(int number) {
  static const std::map<int, const char*> kNames{
      {437, "cp437"}, {850, "cp850"},       {932, "shift_jis"}, {936, "gbk"},
      {950, "big5"},  {10000, "macintosh"}, {65001, kUtf8}};
  return kNames.contains(number) ? kNames.at(number) : "windows-" + std::to_string(number);
}

/// The code page that a font's `\fcharset` stands for, or 0 for the document's.
int codePageOf(int characterSet) {
  static const std::map<int, int> kPages{
      {0, 1252},   {2, 1252},   {77, 10000}, {128, 932},  {129, 949},  {134, 936},
      {136, 950},  {161, 1253}, {162, 1254}, {163, 1258}, {177, 1255}, {178, 1256},
      {186, 1257}, {204, 1251}, {222, 874},  {238, 1250}, {254, 437}};
  return kPages.contains(characterSet) ? kPages.at(characterSet) : 0;
}

class RtfReader {
 public:
  explicit RtfReader(std::string_view rtf) : rest_(rtf) {}

  std::string read() {
    while (!rest_.empty()) {
      const char c = take(1)[0];
      if (c == '{' || c == '}') {
        flush();
        c == '{' ? openGroup() : closeGroup();
      } else if (c == '\\') {
        readControl();
      } else if (c != '\n' && c != '\r') {
        addByte(c);
      }
    }
    if (groups_.size() > 1) throw InputError(message("file.unread-document"));
    // A table that lacks its last marks still shows its text.
    rows_.back().cells.push_back(cell_.take());
    text_.table(rows_, {});
    return text_.take();
  }

 private:
  /// Where a group's text goes.
  enum class Target : std::uint8_t { page, nowhere, fonts, colours, styles, instruction, label };
  /// What a group's braces save and restore.
  struct Group {
    Look look{};
    Target target = Target::page;
    int font = -1;
    int standIns = 1;  ///< The characters after a `\u`, for readers that lack it.
    bool isDeleted = false;
    bool isInTable = false;
  };
  struct Typeface {
    std::string name{};
    int codePage = 0;
  };

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void openGroup() {
    if (groups_.size() > kDeepestMarkup) throw InputError(message("file.too-complex"));
    groups_.push_back(groups_.back());
  }

  void closeGroup() {
    skipped_ = 0;
    if (groups_.size() == 1) return;
    const Group inner = groups_.back();
    groups_.pop_back();
    if (inner.target == groups_.back().target || inner.target == Target::nowhere) return;
    const std::string text = std::exchange(aside_, {});
    if (inner.target == Target::label) {
      const bool isBullet =
          !trimmed(text).empty() && std::none_of(text.begin(), text.end(), isAlphanumeric);
      label_ = {isBullet || trimmed(text) == "o" ? "-" : text, inner.look};
    }
    if (inner.target != Target::instruction) return;
    if (const std::optional<std::string> shown = fieldText(text)) {
      put(*shown, Font::letters);
      groups_.back().target = Target::nowhere;
    }
  }

  /// The table's cell or the page. The first paragraph after a table ends it.
  VisibleText& out() {
    if (groups_.back().isInTable) return cell_;
    if (rows_.size() > 1 || !rows_[0].cells.empty()) {
      text_.table(std::exchange(rows_, CellTexts(1)), {});
    }
    return text_;
  }

  void put(std::string_view text, Font font) {
    const Group& group = groups_.back();
    if (group.target == Target::fonts) typefaces_[group.font].name += text;
    if (group.target == Target::instruction) aside_ += text;
    if (group.target == Target::label && font == Font::letters) aside_ += text;
    if (group.target == Target::label && font != Font::letters) aside_ += "•";
    if (group.target == Target::colours) {
      colour_ += static_cast<int>(std::count(text.begin(), text.end(), ';'));
    }
    if (group.target != Target::page || group.isDeleted) return;
    Look look = group.look;
    look.font = font;
    label_.second.indent = look.indent;
    out().label(std::exchange(label_.first, {}), label_.second);
    out().put(text, look);
  }

  Typeface& typeface() {
    return typefaces_[groups_.back().font < 0 ? usualFont_ : groups_.back().font];
  }

  /// Bytes wait until their run ends, since a character may have two.
  void flush() {
    if (bytes_.empty()) return;
    const Font font = fontNamed(std::string_view(typeface().name).substr(0, kWidestGap));
    const int page = font != Font::letters     ? 1252
                     : typeface().codePage > 0 ? typeface().codePage
                                               : codePage_;
    const std::string encoding =
        std::exchange(isUnicode_, false) ? "utf-16be" : codePageNamed(page);
    put(converted(std::exchange(bytes_, {}), encoding.c_str(), kUtf8)
            .value_or(std::string(kUnreadObject)),
        font);
  }

  void addByte(char byte) {
    if (skipped_ > 0) {
      --skipped_;
    } else if (byte == '\t' || static_cast<unsigned char>(byte) >= ' ') {
      if (isUnicode_) flush();
      bytes_ += byte;
    }
  }

  void readControl() {
    const bool isStarred = rest_.starts_with("*\\") || rest_.starts_with("* \\");
    if (isStarred) take(rest_.find('\\') + 1);
    const auto letters = static_cast<std::size_t>(
        std::find_if_not(rest_.begin(), rest_.end(), isAsciiLetter) - rest_.begin());
    const std::string_view word = take(std::max<std::size_t>(letters, 1));
    if (word == "'") return addByte(static_cast<char>(leadingNumber(take(2), '?', 16)));
    if (isOneOf(word, "\\ { }")) return addByte(word[0]);
    int number = 1;
    if (letters > 0) {
      take(static_cast<std::size_t>(
          std::from_chars(rest_.data(), rest_.data() + rest_.size(), number).ptr - rest_.data()));
      if (rest_.starts_with(' ')) take(1);
    }
    // The two halves of a character past U+FFFF must stay together.
    if (!isOneOf(word, "u uc") || !isUnicode_) flush();
    if (word == "u") {
      bytes_ += {static_cast<char>(number >> 8), static_cast<char>(number)};
      isUnicode_ = true;
      skipped_ = groups_.back().standIns;
    }
    if (word == "bin") take(static_cast<std::size_t>(std::max(number, 0)));
    if (groups_.back().target == Target::nowhere) return;
    if (groups_.back().target == Target::styles) return readStyle(word, number);
    readTarget(word, isStarred);
    readSetting(word, number);
    readFormat(word, number);
    readColour(word, number);
    readCharacter(word);
  }

  /// Editors differ on a style whose effects are not spelt out where it is used.
  void readStyle(std::string_view word, int number) {
    if (isOneOf(word, "s cs ts")) style_ = number;
    if ((isOneOf(word, "strike striked v") && number != 0) ||
        (word == "sbasedon" && hidingStyles_.contains(number))) {
      hidingStyles_.insert(style_);
    }
  }

  void readColour(std::string_view word, int number) {
    if (isOneOf(word, "red green blue")) {
      colours_[colour_] |= (number & 0xFF) << (word == "red" ? 16 : word == "green" ? 8 : 0);
    }
    Look& look = groups_.back().look;
    if (word == "cf") look.ink = colours_.contains(number) ? colours_[number] : kBlack;
    if (!colours_.contains(number)) return;
    if (isOneOf(word, "highlight cb chcbpat cbpat")) look.paper = colours_[number];
    if (word == "clcbpat" && Look{.paper = colours_[number]}.mayBlendIn()) {
      rows_.back().isDoubtful = true;
    }
  }

  void readTarget(std::string_view word, bool isStarred) {
    Target& target = groups_.back().target;
    if (word == "fonttbl") {
      target = Target::fonts;
    } else if (word == "colortbl") {
      target = Target::colours;
    } else if (word == "stylesheet") {
      target = Target::styles;
    } else if (word == "fldinst" && target == Target::page) {
      target = Target::instruction;
    } else if (isOneOf(word, "listtext pntext")) {
      target = Target::label;
    } else if (isOneOf(word, kUnseenGroups)) {
      target = Target::nowhere;
    } else if (isOneOf(word, kUnreadGroups) || (isStarred && !isOneOf(word, "cs ts"))) {
      // Before the text, each editor has groups of its own for its settings.
      if (isOneOf(word, kUnreadGroups) || !text_.isEmpty()) put(kUnreadObject, Font::letters);
      target = Target::nowhere;
    }
  }

  void readSetting(std::string_view word, int number) {
    if (word == "ansicpg" && number > 0) codePage_ = number;
    if (isOneOf(word, "mac pc pca")) codePage_ = word == "mac" ? 10000 : word == "pc" ? 437 : 850;
    if (word == "deff") usualFont_ = number;
    if (word == "fcharset") typeface().codePage = codePageOf(number);
    if (word == "cpg") typeface().codePage = number;
    // These merge cells sideways, or draw a diagonal through one.
    if (isOneOf(word, "clmrg cldglu cldgll")) rows_.back().isDoubtful = true;
  }

  void readFormat(std::string_view word, int number) {
    Group& group = groups_.back();
    Look& look = group.look;
    if (word == "plain") {
      group = {{.indent = look.indent}, group.target, -1, group.standIns, false, group.isInTable};
    }
    if (word == "f") group.font = number;
    if (word == "uc") group.standIns = number;
    if (isOneOf(word, "deleted mvf")) group.isDeleted = number != 0;
    if (isOneOf(word, "intbl pard")) group.isInTable = word == "intbl";
    if (isOneOf(word, "li pard")) look.setIndent(word == "li" ? number / kTwipsPerSpace : 0);
    if (isOneOf(word, "strike striked")) look.isStruckOut = number != 0;
    if (word == "v") look.isHidden = number != 0;
    if (word == "caps") look.isInCapitals = number != 0;
    if (word == "scaps") look.mayShowCapitals = number != 0;
    if (isOneOf(word, "s cs") && hidingStyles_.contains(number)) look.isDoubtful = true;
    if (isOneOf(word, "ol oldb olth olnone")) {
      look.setMark(kOverlined, word != "olnone" && number != 0);
    }
    if (isOneOf(word, "super sub up dn nosupersub")) {
      look.setMark(kRaised, isOneOf(word, "super up") && number != 0);
      look.setMark(kLowered, isOneOf(word, "sub dn") && number != 0);
    }
  }

  void readCharacter(std::string_view word) {
    static const std::map<std::string_view, std::string_view> kCharacters{
        {"par", "\n"},   {"line", "\n"},   {"sect", "\n"},     {"page", "\n"},
        {"\n", "\n"},    {"\r", "\n"},     {"tab", "\t"},      {"nestcell", "\t"},
        {"~", " "},      {"emspace", " "}, {"enspace", " "},   {"qmspace", " "},
        {"_", "-"},      {"endash", "–"},  {"emdash", "—"},    {"bullet", "•"},
        {"lquote", "‘"}, {"rquote", "’"},  {"ldblquote", "“"}, {"rdblquote", "”"}};
    if (kCharacters.contains(word)) put(kCharacters.at(word), Font::letters);
    if (groups_.back().target != Target::page) return;
    if (word == "cell") rows_.back().cells.push_back(cell_.take());
    if (word == "row") rows_.emplace_back();
  }

  std::string_view rest_;
  std::vector<Group> groups_ = std::vector<Group>(1);
  VisibleText text_;
  VisibleText cell_;
  CellTexts rows_ = CellTexts(1);  ///< The last one is still being filled.
  std::string bytes_;
  bool isUnicode_ = false;  ///< Whether `bytes_` are UTF-16.
  int skipped_ = 0;
  std::string aside_;  ///< The text of a field's instruction or of a list's label.
  std::pair<std::string, Look> label_;
  int codePage_ = 1252;
  int usualFont_ = 0;
  std::map<int, Typeface> typefaces_;
  int colour_ = 0;
  std::map<int, int> colours_;
  int style_ = 0;  ///< The one that is being defined.
  std::set<int> hidingStyles_;
};

}  // namespace

std::string textOfRtf(std::string_view rtf) {
  return RtfReader(rtf).read();
}

}  // namespace paratab
