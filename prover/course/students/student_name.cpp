#include "prover/course/students/student_name.hpp"

#include <utility>

#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

std::string foldedName(std::string_view name) {
  if (isAscii(name)) return lowerCase(name);
  // Unicode does not take these apart, but people type their plain letters for them.
  constexpr std::u32string_view kStroked = U"øłđħŧı";
  constexpr std::string_view kPlain = "oldhti";
  constexpr std::string_view kStroke = "\u0338";
  const std::string folded = caseFolded(PlainText(printable(name)).view());
  std::string text;
  for (std::size_t position = 0; position < folded.size();) {
    const char32_t c = nextCharacter(folded, position);
    if (const std::size_t stroked = kStroked.find(c); stroked != std::u32string_view::npos) {
      (text += kPlain[stroked]) += kStroke;
    } else {
      appendCharacter(text, c == U'‘' || c == U'ʼ' ? U'\'' : c);
    }
  }
  return text;
}

std::string withoutAccents(std::string_view folded) {
  std::string text;
  for (std::size_t position = 0; position < folded.size();) {
    const char32_t c = nextCharacter(folded, position);
    // Only this block: the marks of other scripts are vowels, or make another consonant.
    if (c < 0x300 || c > 0x36F) appendCharacter(text, c);
  }
  return text;
}

std::vector<std::string> wordsOfName(std::string_view name) {
  std::vector<std::string> words;
  std::string word;
  for (const char c : foldedName(name) + " ") {
    if (isAlphanumeric(c) || static_cast<unsigned char>(c) >= 0x80) {
      word += c;
    } else if (!word.empty()) {
      words.push_back(std::exchange(word, {}));
    }
  }
  return words;
}

bool isDroppedByMoodle(char c) {
  return std::string_view("&<>\"`|':\\/").find(c) != std::string_view::npos;
}

}  // namespace paratab
