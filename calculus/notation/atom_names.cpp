#include "calculus/notation/atom_names.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// Words that have the shape of a formula without its spaces, as `work` has that of `w or k`.
constexpr std::string_view kOrdinaryWords =
    "ava ave avg avo avó avô cvs dvd eva eve evo iva ivo ivy jvm ova ovo pvc svg tvs uva "
    "bore born cora cord core cork corm corn coro corp dora dork dorm fora fore ford fork form "
    "foro fort gore gory hora horn lord lore lorn loro mora more morn moro mort nora norm pore "
    "pork porn poro port sore soro sort tora tore torn toro tort tory word wore work worm worn "
    "wort yore york banda bando bands bandy candy dandy handy hands lands manda mande mando "
    "panda randy sands sandy wands diffs jiffy riffs tiffs nota note noto nega nego boxe boxy "
    "diag dial diam dias app apr ass err mr ms";

bool isCapital(char c) {
  return c >= 'A' && c <= 'Z';
}

bool consistsOf(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == kNowhere;
}

/// Takes one of the words off the front, if a letter is then left.
std::string_view takeOneOf(std::string_view& rest, std::string_view words) {
  while (!words.empty()) {
    const std::string_view word = takeWord(words);
    if (!rest.starts_with(word) || rest.size() == word.size() || isDigit(rest[word.size()]) ||
        rest[word.size()] == '_') {
      continue;
    }
    rest.remove_prefix(word.size());
    return word;
  }
  return {};
}

constexpr std::string_view kPrefixWords = "not NOT Not neg Ø box Box dia Dia";
constexpr std::string_view kInfixWords =
    "v V Λ Ù Ú É Þ Û or OR Or and AND And implies iff xor nand nor";

std::string prefixFor(std::string_view word) {
  if (word == "o") return "@";
  if (isOneOf(word, "box Box L")) return "[]";
  return isOneOf(word, "dia Dia M") ? "<>" : "~";
}

std::string infixFor(std::string_view word) {
  if (isOneOf(word, "v V Ú or OR Or A")) return " | ";
  if (isOneOf(word, "Λ Ù and AND And K")) return " & ";
  if (isOneOf(word, "É Þ implies C")) return " -> ";
  if (isOneOf(word, "Û iff E")) return " <-> ";
  if (isOneOf(word, "D J")) return word == "D" ? " nand " : " xor ";
  return " " + std::string(word) + " ";
}

/// Each of these gives the formula that a name may stand for, or nothing.
class Guesser {
 public:
  Guesser(const std::string& name, const Formulas& formulas) : name_(name), formulas_(&formulas) {}

  /// Letters and connectives without their spaces: `pvq`, `AandB`, `notp`, or `oA` for `∘A`.
  [[nodiscard]] std::string gluedLetters() const {
    std::string formula;
    std::vector<std::string_view> letters;
    for (std::string_view rest = name_;;) {
      for (std::string_view word; !(word = takeOneOf(rest, kPrefixWords)).empty();) {
        formula += prefixFor(word);
      }
      if (rest.starts_with('o') && has(rest.substr(1))) formula += prefixFor(takeOneOf(rest, "o"));
      formula += letters.emplace_back(takeLetter(rest));
      if (rest.empty()) break;
      const std::string_view infix = takeOneOf(rest, kInfixWords);
      if (infix.empty()) return "";
      formula += infixFor(infix);
    }
    const bool isName = isCapitalised() && !isAmongUsualLetters(letters.back());
    return formula != name_ && (hasAll(letters) || !(isName || isOrdinary())) ? formula : "";
  }

  /// The same with words that are atoms of the problem, as in `rainorsnow`.
  [[nodiscard]] std::string gluedAtoms() const {
    std::string_view rest = name_;
    if (const std::string_view word = takeOneOf(rest, kPrefixWords); !word.empty() && has(rest)) {
      return isOrdinary() ? "" : prefixFor(word) + std::string(rest);
    }
    for (std::size_t at = 1; at < name_.size(); ++at) {
      if (!has(name_.substr(0, at))) continue;
      rest = name_.substr(at);
      const std::string_view word = takeOneOf(rest, kInfixWords);
      if (!word.empty() && has(rest) && !isOrdinary()) {
        return std::string(name_.substr(0, at)) + infixFor(word) + std::string(rest);
      }
    }
    return "";
  }

  /// `pq` for `p & q`, as in Boolean algebra.
  [[nodiscard]] std::string product() const {
    std::vector<std::string_view> letters;
    for (std::string_view rest = name_; !rest.empty();) letters.push_back(takeLetter(rest));
    const bool hasOne =
        std::any_of(letters.begin(), letters.end(), [&](auto letter) { return has(letter); });
    const bool isRun = std::is_sorted(name_.begin(), name_.end()) &&
                       (consistsOf(name_, "abcxyz") || consistsOf(name_, "ABCPQRXYZ"));
    const bool isUsual = consistsOf(name_, "pqrs") && (hasOne || name_.find('q') != kNowhere);
    if (letters.size() < 2 || !(hasAll(letters) || isUsual || (isRun && hasOne))) return "";
    return joined(letters, " & ", [](std::string_view letter) { return letter; });
  }

  /// `p'` for the complement of `p`.
  [[nodiscard]] std::string complement() const {
    const std::string_view base = name_.substr(0, name_.size() - 1);
    return name_.back() == '\'' && has(base) ? "~" + std::string(base) : "";
  }

  /// Łukasiewicz's notation, as in `CpCqp` or `Lp`.
  [[nodiscard]] std::string polish(bool isModal) const {
    if (!isCapital(name_[0])) return "";
    std::vector<std::string_view> symbols;
    for (std::string_view rest = name_; !rest.empty();) symbols.push_back(takeLetter(rest));
    std::vector<std::string> operands;
    std::vector<std::string_view> letters;
    for (auto symbol = symbols.rbegin(); symbol != symbols.rend(); ++symbol) {
      if (!isCapital(symbol->front())) {
        operands.emplace_back(letters.emplace_back(*symbol));
      } else if (isOneOf(*symbol, "N L M") && !operands.empty()) {
        operands.back().insert(0, prefixFor(*symbol));
      } else if (isOneOf(*symbol, "C K A E D J") && operands.size() > 1) {
        const std::string left = std::move(operands.back());
        operands.pop_back();
        operands.back() = "(" + left + infixFor(*symbol) + operands.back() + ")";
      } else {
        return "";
      }
    }
    if (operands.size() != 1) return "";
    // With one connective it has the shape of a name such as `Ann` or `Kim`, which has a vowel.
    const std::string_view rest = name_.substr(1);
    const bool isUnspeakable = lowerCase(name_).find_first_of("aeiouy") == kNowhere &&
                               isAscii(name_) && (isModal || !isOneOf(symbols[0], "L M"));
    const bool isUsual = consistsOf(rest, "pqrs0123456789") || (rest == "ab" && name_ != "Cab");
    const bool isLikely = symbols.size() > letters.size() + 1 || hasAll(letters) ||
                          ((isUsual || isUnspeakable) && !isOrdinary());
    return isLikely ? operands[0] : "";
  }

  /// `Kp` beside `p`, where the capital may be an operator or a predicate.
  [[nodiscard]] bool appliesCapital() const {
    const std::string_view rest = name_.substr(1);
    return isCapital(name_[0]) && isLetter(rest) && !isCapital(rest[0]) && has(rest);
  }

  /// `p` for `P`, or the Latin letter that a Greek or Cyrillic one looks like.
  [[nodiscard]] std::string twin() const {
    constexpr std::u32string_view kForeign = U"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсух";
    constexpr std::string_view kLatin = "ABEZHIKMNOPTYXoABEKMHOPCTXaeopcyx";
    std::string latin;
    for (std::size_t at = 0; at < name_.size();) {
      const char32_t c = nextCharacter(name_, at);
      const std::size_t index = kForeign.find(c);
      appendCharacter(latin, index == kNowhere ? c : static_cast<char32_t>(kLatin[index]));
    }
    for (const std::string& other : {latin, lowerCase(name_)}) {
      if (other != name_ && has(other)) return other;
    }
    return "";
  }

 private:
  [[nodiscard]] bool has(std::string_view name) const {
    return formulas_->findAtom(name) != kNoFormula;
  }
  [[nodiscard]] bool hasAll(const std::vector<std::string_view>& names) const {
    return std::all_of(names.begin(), names.end(), [&](auto name) { return has(name); });
  }
  [[nodiscard]] bool isOrdinary() const { return isOneOf(lowerCase(name_), kOrdinaryWords); }
  [[nodiscard]] bool isCapitalised() const {
    return isCapital(name_[0]) && std::none_of(name_.begin() + 1, name_.end(), isCapital);
  }
  static bool isAmongUsualLetters(std::string_view letter) {
    return consistsOf(letter.substr(0, 1), "pqr");
  }

  std::string_view name_;
  const Formulas* formulas_;
};

bool hasAtomThat(const Formulas& formulas, bool (*test)(const std::string&)) {
  for (FormulaId id = 0; id < formulas.size(); ++id, tick()) {
    if (formulas.op(id) == kAtom && test(formulas.name(id))) return true;
  }
  return false;
}

/// A capital that no one takes for a truth value.
bool isPlainCapital(const std::string& name) {
  return isCapital(name[0]) && isLetter(name) && !isOneOf(name, "T F V");
}

bool isPlainWord(const std::string& name) {
  return !isLetter(name) && !constantNamed(name);
}

std::optional<OtherMeaning> asConstant(const std::string& name, const Formulas& formulas) {
  const auto mendFor = [&](Op op) {
    return message("doubt.constant", name, op == kTop ? "$true" : "$false");
  };
  if (const std::optional<Op> op = constantNamed(name)) {
    // Beside words such as `left` and `right`, these three may be words like them.
    const bool mayBeWord =
        isOneOf(lowerCase(name), "top bot bottom") && hasAtomThat(formulas, isPlainWord);
    return OtherMeaning{mendFor(*op), mayBeWord ? std::nullopt : op};
  }
  const bool mayBeValue = isOneOf(name, "tt ff TT FF") ||
                          (isOneOf(name, "T F V") && !hasAtomThat(formulas, isPlainCapital));
  if (!mayBeValue) return std::nullopt;
  return OtherMeaning{mendFor(name[0] == 'F' || name[0] == 'f' ? kBot : kTop)};
}

}  // namespace

std::optional<Op> constantNamed(const std::string& word) {
  if (word.size() < 3) return std::nullopt;
  const std::string lower = lowerCase(word);
  if (isOneOf(lower, "true top verum verdadeiro verdadero vrai wahr")) return kTop;
  if (isOneOf(lower, "false bot bottom falsum falso faux falsch")) return kBot;
  return std::nullopt;
}

std::optional<OtherMeaning> otherMeaningOf(const std::string& name, const Formulas& formulas,
                                           const Signature& signature) {
  constexpr std::size_t kLongestGuessed = 2000;
  // A small letter with any number, as most atoms are, is what it seems.
  const bool isPlain = name[0] >= 'a' && name[0] <= 'z' &&
                       consistsOf(std::string_view(name).substr(1), "0123456789_");
  if (isPlain || name.size() > kLongestGuessed) return std::nullopt;
  tick(name.size());
  if (std::optional<OtherMeaning> constant = asConstant(name, formulas)) return constant;
  const Guesser guess(name, formulas);
  std::string formula = guess.complement();
  if (formula.empty() && !isLetter(name)) {
    if (isOneOf(lowerCase(name), "not and or implies iff xor nand nor")) {
      return OtherMeaning{message("doubt.word", name)};
    }
    formula = guess.gluedLetters();
    if (formula.empty()) formula = guess.gluedAtoms();
    if (formula.empty()) formula = guess.polish(signature.named("box").has_value());
    if (formula.empty()) formula = guess.product();
    if (formula.empty() && guess.appliesCapital()) {
      return OtherMeaning{message("doubt.operator", name, name.substr(0, 1))};
    }
  }
  if (!formula.empty()) return OtherMeaning{message("doubt.glued", name, formula)};
  const std::string twin = guess.twin();
  if (twin.empty()) return std::nullopt;
  return OtherMeaning{message("doubt.twins", name, twin)};
}

}  // namespace paratab
