#include "calculus/notation/atom_names.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <span>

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
    "diag dial diam dias app apr ass err mr ms aviva avive avivo boro dando dory gora goro biffs "
    "miffs snore snort tors morava negava notava dvr ivf mvp svn tva lvi xvi none nona nono diaz "
    "gorp "
    "abe ace ada add bad cab cad dab dad dec dee ebb jab jed ah al am an as at be by de do ed em "
    "eu go he hi if in is it jo me my no of oh ok on os se so to um up us we";

/// The runs of the alphabet from which authors take their letters.
constexpr auto kLetterRuns =
    std::to_array<std::string_view>({"pqrs", "abcd", "wxyz", "PQRS", "ABCD", "WXYZ"});

bool isCapital(char c) {
  return c >= 'A' && c <= 'Z';
}

bool consistsOf(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == kNowhere;
}

/// Takes one of the words off the front, if a letter is then left.
std::string_view takeOneOf(std::string_view& rest, std::span<const std::string_view> words) {
  for (const std::string_view word : words) {
    if (rest.size() <= word.size() || rest[0] != word[0] || !rest.starts_with(word) ||
        isDigit(rest[word.size()]) || rest[word.size()] == '_') {
      continue;
    }
    rest.remove_prefix(word.size());
    return word;
  }
  return {};
}

constexpr auto kPrefixWords = std::to_array<std::string_view>(
    {"not", "NOT", "Not", "neg", "non", "não", "nao", "Ø", "box", "Box", "dia", "Dia"});
constexpr auto kInfixWords =
    std::to_array<std::string_view>({"v", "V", "Λ", "Ù", "Ú", "É", "Þ", "Û", "or", "OR", "Or",
                                     "and", "AND", "And", "implies", "iff", "xor", "nand", "nor"});

bool hasAtomThat(const Formulas& formulas, const auto& test) {
  for (FormulaId id = 0; id < formulas.size(); ++id, tick()) {
    if (formulas.op(id) == kAtom && test(formulas.name(id))) return true;
  }
  return false;
}

/// No one names an atom by a Latin letter with an accent, which is a part of a word.
bool isAccented(std::string_view letter) {
  std::size_t at = 0;
  const char32_t c = nextCharacter(letter, at);
  return c >= U'À' && c <= U'ɏ';
}

std::string prefixFor(std::string_view word) {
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

/// Guesses what else the name of an atom may mean. Each guess gives the text of a formula, or an
/// empty text if the name does not look like that.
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
      if (rest.starts_with('o') && has(rest.substr(1))) {
        formula += '@';
        rest.remove_prefix(1);
      }
      formula += letters.emplace_back(takeLetter(rest));
      if (rest.empty()) break;
      const std::string_view infix = takeOneOf(rest, kInfixWords);
      if (infix.empty()) return "";
      formula += infixFor(infix);
    }
    if (formula == name_ || std::any_of(letters.begin(), letters.end(), isAccented)) return "";
    // Letters of both cases are those of a word, as in `Dora` or `corA`.
    const bool isOfOneCase = std::all_of(letters.begin(), letters.end(), [&](auto letter) {
      return isCapital(letter[0]) == isCapital(letters[0][0]);
    });
    return isOfOneCase || hasAll(letters) || consistsOf(letters.back(), "pqr") ? formula : "";
  }

  /// Connectives and whole atoms of the problem without their spaces, as in `rainorsnow`.
  [[nodiscard]] std::string gluedAtoms() const {
    std::string_view rest = name_;
    if (const std::string_view word = takeOneOf(rest, kPrefixWords); !word.empty() && has(rest)) {
      // Before a word, `non` makes another word, such as `nonsmoker`.
      return word == "non" ? "" : prefixFor(word) + std::string(rest);
    }
    for (std::size_t at = 1; at < name_.size(); ++at) {
      rest = name_.substr(at);
      const std::string_view word = takeOneOf(rest, kInfixWords);
      if (!word.empty() && has(name_.substr(0, at)) && has(rest)) {
        return std::string(name_.substr(0, at)) + infixFor(word) + std::string(rest);
      }
    }
    return "";
  }

  /// `pq` for `p & q`, as in Boolean algebra.
  [[nodiscard]] std::string product() const {
    const std::vector<std::string_view> letters = symbols();
    const bool isProduct =
        ((letters.size() == 2 || !isSpeakable()) && hasAll(letters)) ||
        (consistsOf(name_, "pqrs") && name_.find('q') != kNowhere) ||
        std::any_of(kLetterRuns.begin(), kLetterRuns.end(), [&](auto run) { return isFrom(run); });
    return isProduct ? joined(letters, " & ", [](std::string_view letter) { return letter; }) : "";
  }

  /// `p'` for the complement of `p`, or `po` for `p°`.
  [[nodiscard]] std::string postfixed() const {
    const std::string_view base = name_.substr(0, name_.size() - 1);
    if (name_.back() == '\'' && has(base)) return "~" + std::string(base);
    const bool hasBall = name_.back() == 'o' && isLetter(base) && has(base) && !isOrdinary();
    return hasBall ? std::string(base) + "^1" : "";
  }

  /// Łukasiewicz's notation, as in `CpCqp`, `CPCQP` or `Lp`.
  [[nodiscard]] std::string polish(const Signature& signature) const {
    if (!isCapital(name_[0])) return "";
    const bool isModal = signature.named("box").has_value();
    const bool isInCapitals = consistsOf(name_, isModal ? "PQRNCKAEDJLM" : "PQRNCKAEDJ");
    const std::vector<std::string_view> all = symbols();
    std::vector<std::string> operands;
    std::vector<std::string_view> letters;
    for (auto symbol = all.rbegin(); symbol != all.rend(); ++symbol) {
      if (isInCapitals ? isOneOf(*symbol, "P Q R") : !isCapital(symbol->front())) {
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
    // With one connective it has the shape of a name such as `Kim`, or an acronym such as `CPR`.
    const std::string_view rest = name_.substr(1);
    const bool isUnspeakable = lowerCase(name_).find_first_of("aeiouy") == kNowhere &&
                               isAscii(name_) && !isInCapitals &&
                               (isModal || !isOneOf(all[0], "L M"));
    const bool isUsual =
        consistsOf(rest, "pqrs0123456789") ||
        (letters.size() == 2 && (consistsOf(rest, "abc") || consistsOf(rest, "xyz") ||
                                 consistsOf(rest, "PQ") || consistsOf(rest, "QR")));
    const bool isLikely =
        all.size() > letters.size() + 1 || hasAll(letters) || isUsual || isUnspeakable;
    return isLikely ? operands[0] : "";
  }

  /// Whether the name is one of `kOrdinaryWords`, perhaps with an index, and has capitals only
  /// where a word may. So `nota1` and `Nota` are words, and `notA` is none.
  [[nodiscard]] bool isOrdinary() const {
    const std::string_view word = name_.substr(0, name_.find_last_not_of("0123456789'") + 1);
    const bool isCasedAsWord = std::none_of(word.begin() + 1, word.end(), isCapital) ||
                               std::all_of(word.begin(), word.end(), isCapital);
    // In a problem that has the atoms `a` and `b`, `Cab` is Polish notation for `a -> b`.
    if (name_ == "Cab" && has("a") && has("b")) return false;
    return isCasedAsWord && isOneOf(lowerCase(word), kOrdinaryWords);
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
    std::string latin(isAscii(name_) ? name_ : "");
    for (std::size_t at = latin.size(); at < name_.size();) {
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
  [[nodiscard]] std::vector<std::string_view> symbols() const {
    std::vector<std::string_view> all;
    all.reserve(name_.size());
    for (std::string_view rest = name_; !rest.empty();) all.push_back(takeLetter(rest));
    return all;
  }
  [[nodiscard]] bool isSpeakable() const {
    return name_.find_first_of("aeiouy") != kNowhere &&
           std::none_of(name_.begin(), name_.end(), isDigit);
  }
  /// Whether the name consists of different letters of `run`, and some other atom has only letters
  /// of that run too.
  [[nodiscard]] bool isFrom(std::string_view run) const {
    return consistsOf(name_, run) && std::set(name_.begin(), name_.end()).size() == name_.size() &&
           hasAtomThat(*formulas_, [&](const std::string& other) {
             return other != name_ && consistsOf(other, run);
           });
  }

  std::string_view name_;
  const Formulas* formulas_;
};

/// Whether the atom is said to be equivalent to a compound formula.
bool isSideOfBiconditional(FormulaId atom, const Formulas& formulas) {
  for (FormulaId id = 0; id < formulas.size(); ++id, tick()) {
    const auto joins = [&](Op op, FormulaId left, FormulaId right) {
      return formulas.find(op, std::array{left, right}) != kNoFormula;
    };
    if (formulas.op(id) != kAtom && ((joins(kImp, id, atom) && joins(kImp, atom, id)) ||
                                     joins(kIff, id, atom) || joins(kIff, atom, id))) {
      return true;
    }
  }
  return false;
}

/// Whether `T`, `F` or `V` may be a truth value. It is an atom in a series such as `R`, `S`, `T`,
/// and among several capitals, unless it is one side of an equivalence.
bool mayBeTruthValue(const std::string& name, const Formulas& formulas, bool isSide) {
  std::set<char> capitals;
  for (FormulaId id = 0; id < formulas.size(); ++id, tick()) {
    if (formulas.op(id) != kAtom) continue;
    const std::string& other = formulas.name(id);
    if (isCapital(other[0]) && isLetter(other) && !isOneOf(other, "T F V")) {
      capitals.insert(other[0]);
    }
  }
  const auto hasCapitalWithin = [&](int distance) {
    return std::any_of(capitals.begin(), capitals.end(),
                       [&](char c) { return std::abs(c - name[0]) <= distance; });
  };
  if (hasCapitalWithin(1)) return false;
  return (capitals.size() < 2 && !hasCapitalWithin(2)) || isSide ||
         isSideOfBiconditional(formulas.findAtom(name), formulas);
}

/// A quick test that spares most words the guesses: small letters with a vowel, which are from no
/// run of letters and hide no connective.
bool hidesNoFormula(std::string_view name) {
  const auto startsIt = [name](auto word) { return name[0] == word[0] && name.starts_with(word); };
  const auto isInIt = [name](auto word) {
    return !isCapital(word[0]) && name.find(word) != kNowhere;
  };
  return name.size() > 2 &&
         std::all_of(name.begin(), name.end(), [](char c) { return c >= 'a' && c <= 'z'; }) &&
         name.find_first_of("aeiou") != kNowhere && !consistsOf(name, "abcd") &&
         std::none_of(kPrefixWords.begin(), kPrefixWords.end(), startsIt) &&
         std::none_of(kInfixWords.begin(), kInfixWords.end(), isInIt);
}

bool isPlainWord(const std::string& name) {
  return !isLetter(name) && !constantNamed(name);
}

std::optional<OtherMeaning> asConstant(const std::string& name, const Formulas& formulas,
                                       bool isSide) {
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
                          (isOneOf(name, "T F V") && mayBeTruthValue(name, formulas, isSide));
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
                                           const Signature& signature, bool isSide) {
  constexpr std::size_t kLongestGuessed = 2000;
  // A small letter with any number, as most atoms are, is what it seems.
  const bool isPlain = name[0] >= 'a' && name[0] <= 'z' &&
                       consistsOf(std::string_view(name).substr(1), "0123456789_");
  if (isPlain || name.size() > kLongestGuessed) return std::nullopt;
  tick(name.size());
  if (std::optional<OtherMeaning> constant = asConstant(name, formulas, isSide)) return constant;
  if (hidesNoFormula(name)) return std::nullopt;
  const Guesser guess(name, formulas);
  std::string formula = guess.postfixed();
  if (formula.empty() && !isLetter(name)) {
    if (isOneOf(lowerCase(name), "not and or implies iff xor nand nor")) {
      return OtherMeaning{message("doubt.word", name)};
    }
    formula = guess.gluedLetters();
    if (formula.empty()) formula = guess.gluedAtoms();
    if (formula.empty()) formula = guess.polish(signature);
    if (formula.empty()) formula = guess.product();
    if (!formula.empty() && guess.isOrdinary()) formula.clear();
    if (formula.empty() && guess.appliesCapital() && !guess.isOrdinary()) {
      return OtherMeaning{message("doubt.operator", name, name.substr(0, 1))};
    }
  }
  if (!formula.empty()) return OtherMeaning{message("doubt.glued", name, formula)};
  const std::string twin = guess.twin();
  if (twin.empty()) return std::nullopt;
  return OtherMeaning{message("doubt.twins", name, twin)};
}

}  // namespace paratab
