#include "prover/documents/text/symbols.hpp"

#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {
namespace {

std::string numeralOf(long long number, std::string_view format) {
  constexpr long long kLetters = 26;
  constexpr std::array kUnits{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  if (format.empty()) return "";
  if (format == "1") return std::to_string(number);
  // Past these numbers, editors differ on the letters, and no answer has use for the numerals.
  const bool isRoman = isOneOf(format, "i I") && number < 40;
  if (number < 1 || !(isRoman || (isOneOf(format, "a A") && number <= kLetters))) {
    return std::string(kUnreadObject);
  }
  const auto count = static_cast<std::size_t>(number);
  std::string numeral = isRoman ? std::string(count / 10, 'x') + kUnits.at(count % 10)
                                : std::string(1, static_cast<char>('a' + count - 1));
  for (char& c : numeral) c = static_cast<char>(format[0] < 'a' ? c - 'a' + 'A' : c);
  return numeral;
}

}  // namespace

Font fontNamed(std::string_view name) {
  std::string family = lowerCase(name.substr(0, name.find_first_of(",;")));
  std::erase_if(family, [](char c) { return !isAlphanumeric(c); });
  if (isOneOf(family, "symbol symbolmt")) return Font::symbol;
  if (family == "wingdings") return Font::wingdings;
  return isOneOf(family, "wingdings2 wingdings3 webdings mtextra marlett zapfdingbats cmsy10")
             ? Font::otherSymbols
             : Font::letters;
}

char32_t shownIn(Font font, char32_t code) {
  // Neither ICU nor the browser knows these fonts. Symbol's glyphs are from 0x20 and from 0xA0.
  constexpr std::u32string_view kLow =
      U" !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_\uFFFCαβχδεφγηιϕκλμνοπθρστυ"
      U"ϖωξψζ{|}∼";
  constexpr std::u32string_view kHigh =
      U" ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨";
  // Word's AutoCorrect makes its arrows from Wingdings.
  constexpr std::u32string_view kDingbatCodes = U"\xDF\xE0\xE7\xE8\xF0\xF3\xFB\xFC\x9F\xA7\x6C\x6F";
  constexpr std::u32string_view kDingbats = U"←→⇐⇒⇒⇔✗✓•••□";
  // Word stores such a font's codes as the private characters from U+F000 on.
  const char32_t low = code >> 8U == 0xF0 ? code & 0xFFU : code;
  if (font == Font::letters || low > 0xFF) return code;
  if (low <= ' ' || low == 0xA0) return low;
  if (font == Font::symbol && low - ' ' < kLow.size()) return kLow[low - ' '];
  if (font == Font::symbol && low - 0xA0 < kHigh.size()) return kHigh[low - 0xA0];
  const std::size_t index = kDingbatCodes.find(low);
  return font == Font::wingdings && index < kDingbats.size() ? kDingbats[index] : U'\uFFFC';
}

std::string symbolText(std::string_view font, int code) {
  const Font kind = fontNamed(font);
  const bool isKnown =
      code >= ' ' && (code < 0xD800 || (code >> 8 == 0xF0 && kind != Font::letters));
  std::string text;
  appendCharacter(text, isKnown ? shownIn(kind, static_cast<char32_t>(code)) : U'\uFFFC');
  return text;
}

std::optional<std::string> fieldText(std::string_view instruction) {
  const std::string lower = lowerCase(instruction);
  std::string_view rest = trimmed(lower);
  const std::string_view kind = takeWord(rest);
  if (isOneOf(kind,
              "hyperlink ref pageref noteref styleref seq page numpages date time createdate "
              "savedate author title filename docproperty toc xe tc formtext citation")) {
    return std::nullopt;
  }
  if (kind != "symbol") return std::string(kUnreadObject);
  const std::string_view code = takeWord(rest);
  const std::size_t fontAt = rest.find("\\f");
  // Without a font of its own, it has that of the text around it.
  if (fontAt == std::string_view::npos) return std::string(kUnreadObject);
  rest.remove_prefix(fontAt + 2);
  return symbolText(rest.substr(0, rest.find('\\')), code.starts_with("0x")
                                                         ? leadingNumber(code.substr(2), 0, 16)
                                                         : leadingNumber(code));
}

std::string ListCounter::next(const ListLevels& levels, std::size_t level) {
  for (std::size_t i = 0; i < numbers_.size(); ++i) {
    if (i > level) {
      numbers_[i].reset();
    } else {
      numbers_[i] = numbers_[i] ? *numbers_[i] + (i == level ? 1 : 0) : levels[i].start;
    }
  }
  if (levels.at(level).format == "-") return "-";
  std::string label;
  for (const char c : levels[level].pattern) {
    if (c < '1' || c > '9' || !label.ends_with('%')) {
      label += c;
      continue;
    }
    const auto shown = static_cast<std::size_t>(c - '1');
    label.pop_back();
    label += numeralOf(numbers_[shown].value_or(levels[shown].start), levels[shown].format);
  }
  return printable(label);
}

}  // namespace paratab
