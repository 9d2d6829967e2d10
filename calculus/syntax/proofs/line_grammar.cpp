#include "calculus/syntax/proofs/line_grammar.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/names.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/formula_builder.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"
#include "calculus/syntax/problems/x3_support.hpp"
#include "calculus/syntax/proofs/rule_names.hpp"
#include "calculus/syntax/proofs/text_rows.hpp"

namespace paratab {
namespace {

using namespace grammar;

std::size_t digitsLength(std::string_view text) {
  constexpr std::size_t kMostDigits = 9;
  const std::size_t length = std::min(text.find_first_not_of("0123456789"), text.size());
  return length <= kMostDigits ? length : 0;
}

std::size_t toNumber(std::string_view digits) {
  return std::stoul(std::string(digits));
}

std::vector<std::size_t> numbersIn(std::string_view text) {
  std::vector<std::size_t> numbers;
  while (!text.empty()) {
    const std::size_t digits = digitsLength(text);
    if (digits > 0) numbers.push_back(toNumber(text.substr(0, digits)));
    text.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return numbers;
}

/// The length of one of the words at the start of `text`, in either case, or 0.
std::size_t wordLength(std::string_view text, std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    if (lowerCase(text.substr(0, word.size())) != word) continue;
    if (!continuesWord(word, text.substr(word.size()))) return word.size();
  }
  return 0;
}

/// A remark in brackets after a value, as `prove` prints it. It has no equation in it.
std::size_t remarkLength(std::string_view text) {
  const std::size_t end = text.find_first_of("()=:", 1);
  return text.starts_with('(') && end != std::string_view::npos && text[end] == ')' ? end + 1 : 0;
}

/// What people write beside a starting line, such as `premise 2`.
std::size_t roleLength(std::string_view text) {
  const std::size_t length = wordLength(
      text, {"premise", "assumption", "hypothesis", "given", "conclusion", "negated conclusion"});
  return length == 0 ? 0 : std::min(text.find_first_not_of("0123456789 ", length), text.size());
}

struct Row {
  Source source;
  const Logic* logic;
  FormulaBuilder* builder;
  TableauRow row;
  Claims equations;
  SignedFormula claim;

  std::size_t number(std::string_view rest) {
    const std::size_t open = rest.starts_with('(') ? 1 : 0;
    const std::size_t digits = digitsLength(rest.substr(open));
    const std::string_view after = rest.substr(open + digits);
    if (digits == 0 || after.empty() ||
        std::string_view(".): \t").find(after[0]) == std::string_view::npos) {
      return 0;
    }
    // A logic may have numbers for values, so `1 (p)` is a signed formula.
    if (open == 0 && trimmed(after).starts_with('(') &&
        logic->labels.find(rest.substr(0, digits))) {
      return 0;
    }
    row.number = toNumber(rest.substr(open, digits));
    return open + digits + 1;
  }

  std::size_t label(std::string_view rest) { return readLabel(source, rest, *logic, claim.labels); }
  std::size_t formula(std::string_view rest) {
    ReadFormula read;
    const std::size_t length = readFormula(source, rest, *builder, read);
    claim.formula = read.id;
    return length;
  }

  /// A label, unless the same letter alone is a mark such as `X`.
  std::size_t leadingLabel(std::string_view rest) {
    const std::size_t length = label(rest);
    return length < rest.size() ? length : 0;
  }

  /// The rule's name in the spelling that the tables use.
  [[nodiscard]] std::string inAscii(std::string_view typed) const {
    if (const std::string word = lowerCase(typed);
        word == "cut" || word == "split" || word == "clash" || word == "restriction") {
      return word;
    }
    std::string name;
    ValueSet labels;
    std::size_t length = readLabel(source, typed, *logic, labels);
    for (std::size_t end = typed.size(); length == 0 && end-- > 1;) {
      // `Tv` and `Tand` have no gap after the label.
      if (spellingAt(logic->signature, typed.substr(end)) &&
          readLabel(source, typed.substr(0, end), *logic, labels) == end) {
        length = end;
      }
    }
    if (length > 0) name = logic->labels.text(labels);
    for (typed = trimmed(typed.substr(length)); !typed.empty();
         typed = trimmed(typed.substr(length))) {
      Exponent exponent;
      const std::optional<Spelling> match = anySpellingAt(logic->signature, typed);
      if (length = readExponent(typed, *builder, exponent); length > 0) {
        name += exponentText(exponent.sum.constant, exponent.tower);
      } else if (match && match->op != Signature::kTurnstile) {
        name += logic->signature[match->op].ascii;
        length = match->length;
      } else {
        nextCharacter(typed, length);
        name += printable(typed.substr(0, length));
      }
    }
    return name;
  }

  /// Takes words such as `by`, `rule` and `line`, and punctuation, off both ends.
  static std::string_view withoutFiller(std::string_view text) {
    const std::initializer_list<std::string_view> fillers{"by",   "rule", "from",  "on",
                                                          "with", "line", "lines", "contradiction"};
    for (std::size_t before = SIZE_MAX; std::exchange(before, text.size()) != text.size();) {
      text.remove_prefix(std::min(text.find_first_not_of(" \t,;:"), text.size()));
      text = text.substr(0, text.find_last_not_of(" \t,;:") + 1);
      text.remove_prefix(wordLength(text, fillers));
      const std::string_view last = text.substr(text.find_last_of(" ,") + 1);
      if (wordLength(last, fillers) == last.size()) text.remove_suffix(last.size());
    }
    return text;
  }

  /// Takes the `and` of `2 and 4` off the end, if a line number stands before it.
  [[nodiscard]] std::string_view withoutJoiner(std::string_view text) const {
    for (const std::string_view joiner : {"and", "&", "-", "+", "/"}) {
      if (!text.ends_with(joiner)) continue;
      const std::string_view rest = trimmed(text.substr(0, text.size() - joiner.size()));
      const std::string_view word = rest.substr(rest.find_last_of(" ,") + 1);
      if (!word.empty() && digitsLength(word) == word.size() && !logic->labels.find(word)) {
        return rest;
      }
    }
    return text;
  }

  /// Line numbers come last, as in `F-> 1`, or first, as in `1, F->`.
  [[nodiscard]] TextJustification justification(std::string_view text) const {
    TextJustification from;
    if (roleLength(text) == text.size()) return from;
    for (std::size_t start = 0; start < text.size(); ++start) {
      const LemmaMention mention = lemmaAt(text.substr(start));
      if (mention.length == 0) continue;
      const std::string rest = std::string(text.substr(0, start)) + " " +
                               std::string(text.substr(start + mention.length));
      const bool necessitates = lowerCase(rest).find("nec") != std::string::npos;
      return {RuleName::byLemma(mention.number,
                                necessitates ? RuleKind::necessitation : RuleKind::lemma),
              numbersIn(rest)};
    }
    for (text = withoutFiller(text);;) {
      const std::size_t start = text.find_last_not_of("0123456789") + 1;
      if (digitsLength(text.substr(start)) == 0 || (start > 0 && text[start - 1] == '^')) break;
      from.numbers.push_back(toNumber(text.substr(start)));
      text = withoutJoiner(withoutFiller(text.substr(0, start)));
    }
    std::reverse(from.numbers.begin(), from.numbers.end());
    while (digitsLength(text) > 0 && text.find_first_of(" ,;:") == digitsLength(text)) {
      from.numbers.push_back(toNumber(text.substr(0, digitsLength(text))));
      text = withoutFiller(text.substr(digitsLength(text)));
    }
    if (!text.empty()) from.rule = readRuleName(*logic, inAscii(text));
    return from;
  }

  std::size_t bracketed(std::string_view rest, TextJustification& from) const {
    if (!rest.starts_with('[') && !rest.starts_with('(')) return 0;
    const std::size_t end = rest[0] == '[' ? closingBracket(rest) : rest.rfind(')');
    if (end == std::string_view::npos) {
      throw source.error(rest, message("row.unclosed-justification"));
    }
    from = justification(rest.substr(1, end - 1));
    return end + 1;
  }

  std::size_t citation(std::string_view rest) { return bracketed(rest, row.from); }

  /// The `Let` of `Let p = T`, unless an atom has that name.
  [[nodiscard]] std::size_t let(std::string_view rest) const {
    const std::size_t length = wordLength(rest, {"let", "take"});
    return builder->hasAtom(rest.substr(0, length)) ? 0 : length;
  }

  void keepClaim() { row.claims.push_back(claim); }

  void keepEquation(std::string_view rest) {
    if (!claim.labels.single()) throw source.error(rest, message("row.one-value"));
    equations.push_back(claim);
  }

  std::size_t end(std::string_view rest) {
    if (const std::size_t length = wordLength(rest, {"open", "o", "○"}); length > 0) {
      row.end = TableauRow::End::open;
      return length;
    }
    if (rest.starts_with("...") || rest.starts_with("…") || rest.starts_with("see part")) {
      row.end = TableauRow::End::elsewhere;
      row.part = rest.substr(rest.find_last_not_of("0123456789") + 1);
      return rest.size();
    }
    std::size_t length = wordLength(rest, {"closed", "x", "×", "✗", "✘", "✕", "⊗"});
    if (length == 0) return 0;
    row.end = TableauRow::End::closed;
    length += fillerLength(rest.substr(length));
    if (const std::size_t more = bracketed(rest.substr(length), row.closure); more > 0) {
      return length + more;
    }
    if (rest.find_first_not_of("0123456789, ", length) != std::string_view::npos) return length;
    row.closure = justification(rest.substr(length));
    return rest.size();
  }
};

constexpr Terminal<&Row::number> kNumber;
constexpr Terminal<&Row::leadingLabel> kLeadingLabel;
constexpr Terminal<&Row::label> kLabel;
constexpr Terminal<&Row::formula> kFormula;
constexpr Terminal<&Row::citation> kFrom;
constexpr Terminal<&Row::end> kEnd;
constexpr Action<&Row::keepClaim> kClaim;
constexpr Action<&Row::keepEquation> kEquation;
constexpr Token<remarkLength> kRemark;
constexpr Token<roleLength> kRole;
constexpr Terminal<&Row::let> kLet;

constexpr auto kClosing = ')' | Expected("expected.closing");
// `T(p) & q` is refused, but with a colon or a space the label covers all that follows.
constexpr auto kSigned =
    kLeadingLabel >>
    ((x3::no_skip['('] >> kFormula >> kClosing) | (-x3::lit(':') >> kFormula)) >> kClaim;
/// People tick a line once they have used it.
constexpr auto kTick = x3::lit("✓") | x3::lit("✔") | x3::lit("√");
constexpr auto kRow = -kNumber >>
                      (((kSigned % ',') >> -kTick >> -(kFrom | kRole) >> -kTick >> -kEnd) | kEnd |
                       Expected("expected.row")) >>
                      (x3::eoi | Expected("expected.justification"));

constexpr auto kValued = ((x3::lit("v(") | x3::lit("ν(")) >> kFormula >> kClosing) | kFormula;
constexpr auto kAssigned = kValued >> (x3::lit(":=") | '=' | ':' | Expected("expected.equals")) >>
                           (kLabel | Expected("expected.value"));
constexpr auto kLabelled = kLabel >> x3::no_skip['('] >> kFormula >> kClosing;
constexpr auto kBetweenEquations =
    x3::lit(", and ") | ',' | ';' | "and " | !(x3::eoi | '}' | '(' | '.');
constexpr auto kEquations = -kNumber >> -kLet >> -x3::lit('{') >>
                            (((kLabelled | kAssigned) >> kEquation >> -kRemark) %
                             kBetweenEquations) >>
                            -x3::lit('}') >> -kRemark >> -x3::lit('.') >>
                            (x3::eoi | Expected("expected.next-value"));
constexpr auto kLoneFormula = kFormula >> (x3::eoi | Expected("expected.end"));

template <typename Grammar>
Row parse(const Logic& logic, FormulaBuilder& builder, std::string_view text, std::size_t skip,
          const Grammar& rules) {
  const PlainText plain(text.substr(skip));
  Row row{{plain.view(), &logic.signature}, &logic, &builder, {}, {}, {}};
  try {
    parsePrefix(trimmed(plain.view()), rules, row);
  } catch (InputError& error) {
    error.offset =
        skip + (error.offset > plain.view().size() ? 0 : plain.originalOffset(error.offset));
    throw;
  }
  return row;
}

}  // namespace

TableauRow RowReader::tableauRow(std::string_view row) {
  return parse(*logic_, builder_, row, 0, kRow).row;
}

Claims RowReader::equations(std::string_view row) {
  return parse(*logic_, builder_, row.substr(0, row.find_last_not_of(" \t,;") + 1), 0, kEquations)
      .equations;
}

FormulaId RowReader::formula(std::string_view text) {
  return parse(*logic_, builder_, text, 0, kLoneFormula).claim.formula;
}

bool RowReader::definition(std::string_view row) {
  constexpr std::string_view kWord = "let ";
  const std::string_view text = trimmed(row);
  const std::size_t equals = row.find(" = ");
  if (!text.starts_with(kWord) || equals == std::string_view::npos) return false;
  const std::optional<Name> name = readName(text.substr(kWord.size()));
  if (!name || formulas_->findAtom(name->text) != kNoFormula) {
    return false;
  }
  builder_.define(name->text,
                  parse(*logic_, builder_, row, equals + 3, kLoneFormula).claim.formula);
  return true;
}

}  // namespace paratab
