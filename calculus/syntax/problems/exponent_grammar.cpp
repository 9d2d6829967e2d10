#include <algorithm>

#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;

/// Numbers stop growing here, far above any limit, so that they cannot overflow.
constexpr int kHuge = 1'000'000;

struct SumReader {
  FormulaSink* sink;
  IndexSum sum;
  /// The index letters, each after its sign. The sink sees them only if the parse succeeds.
  std::string letters;
  char sign = '+';
  bool tower = false;

  void add(int number) {
    sum.constant = std::clamp(sum.constant + (sign == '+' ? number : -number), -kHuge, kHuge);
  }

  std::size_t number(std::string_view rest) {
    int value = 0;
    std::size_t length = 0;
    for (; length < rest.size() && isDigit(rest[length]); ++length) {
      value = std::min((value * 10) + (rest[length] - '0'), kHuge);
    }
    add(value);
    return length;
  }

  std::size_t letter(std::string_view rest) {
    // No real sum has more, and the bound keeps the sum of their factors small.
    constexpr std::size_t kMostLetters = 16;
    const std::optional<Name> name = readName(rest);
    if (!name || name->length != 1 || !sink->isIndex(rest[0])) return 0;
    if (letters.size() >= 2 * kMostLetters) return 0;
    letters += {sign, rest[0]};
    return 1;
  }

  std::size_t superscript(std::string_view rest) {
    if (rest.starts_with("ⁿ") && sink->isIndex('n')) {
      letters += "+n";
      return std::string_view("ⁿ").size();
    }
    constexpr std::u32string_view kDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    std::string digits;
    std::size_t length = 0;
    for (std::size_t next = 0; next < rest.size(); length = next) {
      const std::size_t digit = kDigits.find(nextCharacter(rest, next));
      if (digit == std::u32string_view::npos) break;
      digits += static_cast<char>('0' + digit);
    }
    number(digits);
    return length;
  }

  std::size_t ring(std::string_view rest) {
    for (const std::string_view ring : {"\\circ", "∘", "○", "°"}) {
      if (startsWithWord(rest, ring)) {
        add(1);
        return ring.size();
      }
    }
    return 0;
  }

  std::size_t plusOrMinus(std::string_view rest) {
    if (!rest.starts_with('+') && !rest.starts_with('-')) return 0;
    sign = rest[0];
    return 1;
  }

  void markTower() { tower = true; }

  /// A small o, which many type for the ring of da Costa's `A°`.
  std::size_t letterO(std::string_view rest) {
    if (!rest.starts_with('o')) return 0;
    add(1);
    return 1;
  }

  IndexSum result() {
    for (std::size_t i = 0; i < letters.size(); i += 2) {
      const IndexSum term = sink->index(letters[i + 1]);
      sign = letters[i];
      add(term.constant);
      for (std::size_t j = 0; j < term.factors.size(); ++j) {
        sum.factors[j] += sign == '+' ? term.factors[j] : -term.factors[j];
      }
    }
    return sum;
  }
};

constexpr Terminal<&SumReader::number> kNumber;
constexpr Terminal<&SumReader::letter> kLetter;
constexpr Terminal<&SumReader::superscript> kRaised;
constexpr Terminal<&SumReader::ring> kRing;
constexpr Terminal<&SumReader::letterO> kLetterO;
constexpr Terminal<&SumReader::plusOrMinus> kSign;
constexpr Action<&SumReader::markTower> kTower;

constexpr auto kSum = (kNumber | kLetter) % kSign;
constexpr auto kBracketed = '(' >> kSum >> ')' >> kTower;
constexpr auto kCaretForm = '^' >> (('{' >> (kBracketed | +kRing | kSum | +kLetterO) >> '}') |
                                    kNumber | kBracketed | kRing | kLetter);
constexpr auto kExponent = kCaretForm | (&x3::lit("°") >> kRing) | kRaised |
                           (x3::lit("⁽") >> kRaised >> x3::lit("⁾") >> kTower);

}  // namespace

std::size_t readIndexSum(std::string_view rest, FormulaSink& sink, IndexSum& sum) {
  SumReader reader{&sink, {}, {}};
  const std::size_t length = parsePrefix(rest, kSum, reader);
  if (length > 0) sum = reader.result();
  return length;
}

std::size_t readExponent(std::string_view rest, FormulaSink& sink, Exponent& exponent) {
  if (!mayStartExponent(rest)) return 0;
  SumReader reader{&sink, {}, {}};
  const std::size_t length = parsePrefix(rest, kExponent, reader);
  if (length == 0 && rest.starts_with('^') && startsWithWord(rest.substr(1), "o")) {
    throw InputError(message("syntax.ambiguous-o"));
  }
  if (length == 0) return 0;
  if (rest.starts_with("^ ") && !reader.letters.empty() && rest[length - 1] != '}') {
    throw InputError(message("syntax.ambiguous-n"));
  }
  exponent = {reader.result(), reader.tower};
  return length;
}

}  // namespace paratab
