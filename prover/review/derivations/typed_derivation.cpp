#include "prover/review/derivations/typed_derivation.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/review/derivations/numbered_rows.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

constexpr auto kNowhere = std::string_view::npos;

bool leadsToFormula(const std::string& word) {
  return means(word, Sense::therefore) ||
         isOneOf(word,
                 "get obtain have conclude infer derive gives yields obtemos temos concluimos "
                 "segue obtenemos tenemos sigue");
}

class StepReader {
 public:
  explicit StepReader(Lexicon& lexicon)
      : lexicon_(&lexicon), logic_(&lexicon.logic()), knowsAtoms_(lexicon.hasAtoms()) {}

  TypedDerivation read(const std::vector<TextRow>& rows) {
    for (const LineRow& row : oneLineEach(*lexicon_, rows)) {
      tick(row.text.size());
      if (lexicon_->takesDefinition(row.text)) continue;
      for (std::string_view rest = row.text; !rest.empty();) {
        const std::size_t end = nextClause(rest);
        typed_.hasSentences = typed_.hasSentences || end < rest.size();
        readRow(rest.substr(0, end), row.number);
        rest.remove_prefix(end);
      }
    }
    const auto strange =
        std::count_if(typed_.steps.begin(), typed_.steps.end(), [&](const TypedStep& step) {
          return step.formula != kNoFormula &&
                 lexicon_->atomsOf(step.formula) != Lexicon::Atoms::known;
        });
    typed_.hasOtherAtoms = 2 * static_cast<std::size_t>(strange) > typed_.steps.size();
    return std::move(typed_);
  }

 private:
  /// Whether a name belongs to the justification, and not to the formula.
  [[nodiscard]] bool isWord(const std::string& name) const {
    if (lexicon_->isAtom(name)) return false;
    if (isLetter(name)) {
      return name == "I" || name == "E" ||
             (name.size() > 1 &&
              (name[0] == 'A'
                   ? !reasonIn(*logic_, name).axioms.empty()
                   : std::any_of(logic_->axioms.begin(), logic_->axioms.end(),
                                 [&](const Axiom& axiom) { return axiom.name == name; })));
    }
    return knowsAtoms_ || !reasonIn(*logic_, name).hasOtherWords;
  }

  struct Token {
    std::size_t length;
    bool isOfFormula;
  };

  [[nodiscard]] Token tokenAt(std::string_view text) const {
    if (const std::size_t exponent = lexicon_->exponentLength(text)) return {exponent, true};
    const std::optional<Name> name = readName(text);
    const std::optional<Spelling> spelling = anySpellingAt(logic_->signature, text);
    if (spelling && name && spelling->op == Signature::kTurnstile) {
      return {name->length, lexicon_->isAtom(name->text)};
    }
    if (spelling && (!name || spelling->length >= name->length)) return {spelling->length, true};
    if (name) return {name->length, !isWord(name->text)};
    std::size_t length = 0;
    nextCharacter(text, length);
    if (text[0] != '\\') return {length, !isDigit(text[0])};
    while (length < text.size() && isAsciiLetter(text[length])) ++length;
    return {length, !isOneOf(text.substr(0, length),
                             "\\text \\textbf \\textsc \\mbox \\item \\begin \\end \\hline")};
  }

  /// The length of words in brackets before a colon, as in `Ax9 (excluded middle): p | ~p`; or 0.
  [[nodiscard]] static std::size_t asideLength(std::string_view text) {
    const std::size_t end = text.starts_with('(') ? text.find_first_of("()", 1) : kNowhere;
    const bool isAside = end != kNowhere && text.substr(end).starts_with("):") &&
                         !trimmed(text.substr(end + 2)).empty();
    return isAside ? end + 1 : 0;
  }

  /// Where the words before a formula end: after the last word, or its number, in a run.
  [[nodiscard]] std::size_t leadLength(std::string_view text) const {
    std::size_t end = 0;
    for (std::size_t at = 0; at < text.size();) {
      if (const std::size_t aside = asideLength(text.substr(at));
          aside > 0 && end > 0 && !hasConnective(text.substr(at, aside))) {
        end = at += aside;
        continue;
      }
      const Token token = tokenAt(text.substr(at));
      const bool isMark = std::string_view(" ,:.;").find(text[at]) != kNowhere ||
                          (end > 0 && text[at] == '-' && isDigit(text[at - 1])) ||
                          text.substr(at).starts_with("∴");
      // In `from 1 and 2`, the word is no connective.
      const bool joinsNumbers = at > 1 && isDigit(text[at - 2]) && isAsciiLetter(text[at]) &&
                                at + token.length + 1 < text.size() &&
                                isDigit(text[at + token.length + 1]);
      if (token.isOfFormula && !isMark && !joinsNumbers) break;
      end = at += token.length;
    }
    return end;
  }

  /// The text up to the first word or number, without the signs that lead up to that.
  [[nodiscard]] std::string_view formulaPart(std::string_view text) const {
    std::size_t end = 0;
    for (std::size_t at = 0; at < text.size();) {
      const std::string_view rest = text.substr(at);
      const Token token = tokenAt(rest);
      if (!token.isOfFormula) break;
      const std::optional<Spelling> spelling = anySpellingAt(logic_->signature, rest);
      const bool isConstant = spelling && spelling->op != Signature::kTurnstile &&
                              logic_->signature[spelling->op].arity == 0;
      const bool isSign = (spelling && spelling->length == token.length && !isConstant &&
                           !lexicon_->isAtom(rest.substr(0, token.length))) ||
                          std::string_view(" ([{,;:.-=/\\").find(rest[0]) != kNowhere;
      const bool isName = readName(rest).has_value() && !spelling;
      at += token.length;
      if (!isSign || isName || isConstant || lexicon_->exponentLength(rest) > 0) end = at;
    }
    return text.substr(0, end);
  }

  [[nodiscard]] bool hasConnective(std::string_view text) const {
    for (std::size_t at = 0; at < text.size(); at += tokenAt(text.substr(at)).length) {
      const std::optional<Spelling> found = spellingAt(logic_->signature, text.substr(at));
      if (found && !isAsciiLetter(text[at]) && text.substr(at, found->length) != "-") return true;
    }
    return false;
  }

  /// The start of what follows the last turnstile; 0 if there is none.
  [[nodiscard]] std::size_t afterTurnstile(std::string_view text) const {
    std::size_t after = 0;
    for (std::size_t at = 0; at < text.size(); at += tokenAt(text.substr(at)).length) {
      const std::optional<Spelling> found = spellingAt(logic_->signature, text.substr(at));
      if (found && found->op == Signature::kTurnstile &&
          !lexicon_->isAtom(text.substr(at, found->length))) {
        after = at + found->length;
      }
    }
    return after;
  }

  /// Where a clause starts that leads from one formula to another, as in `..., so by MP we get q`.
  [[nodiscard]] std::size_t nextClause(std::string_view text) const {
    bool hasFormula = false;
    bool hasCue = false;
    std::size_t start = text.size();
    for (std::size_t at = 0; at < text.size();) {
      const Token token = tokenAt(text.substr(at));
      const std::optional<Name> name = readName(text.substr(at));
      if (name && lexicon_->isAtom(name->text)) {
        if (hasCue) return start;
        hasFormula = true;
        start = text.size();
      } else if (hasFormula && !hasCue && text.substr(at + 1).starts_with(' ') &&
                 std::string_view(",.;").find(text[at]) != kNowhere && start == text.size() &&
                 !isDigit(text[at - 1])) {
        start = at + 1;
      } else if (start < at && !hasCue && name &&
                 isOneOf(plainWord(name->text), "again novamente nuevamente")) {
        hasCue = true;
      } else if (hasFormula && name && !token.isOfFormula &&
                 leadsToFormula(plainWord(name->text))) {
        hasCue = true;
        start = std::min(start, at);
      }
      at += token.length;
    }
    return text.size();
  }

  /// Notes what a sentence says of the whole derivation. Such a one is no line.
  bool takesAsComment(std::string_view lead, std::string_view text) {
    const std::vector<std::string> words = wordsIn(lead);
    const auto says = [&](std::string_view wanted) {
      return std::any_of(words.begin(), words.end(),
                         [&](const std::string& word) { return isOneOf(word, wanted); });
    };
    if (says("enough suffices sufficient basta suficiente show prove want goal mostrar provar "
             "probar demonstrar demostrar queremos objetivo")) {
      typed_.announcesDeduction =
          typed_.announcesDeduction || reasonIn(*logic_, text).names(DerivedLine::Rule::deduction);
      return true;
    }
    if (!says("since because como pois porque")) return false;
    typed_.mentionsPremises = typed_.hasSentences = true;
    return true;
  }

  void readRow(std::string_view text, std::size_t row) {
    text = withoutBars(text);
    const std::optional<std::size_t> number = takeNumber(text);
    text = withoutBars(text);
    const std::size_t turnstile = afterTurnstile(text);
    const std::string_view lead = text.substr(0, leadLength(text));
    if (takesAsComment(lead, text)) return;
    const std::string_view rest = trimmed(text.substr(std::max(turnstile, lead.size())));
    TypedStep step{number.value_or(typed_.steps.empty() ? 1 : typed_.steps.back().number + 1), row};
    std::string_view written = formulaPart(rest);
    if (const auto found = lexicon_->formulaAt(written)) {
      const std::string_view left = trimmed(written.substr(found->length));
      // `p, +` and `p = T` are lines of a tableau or a countermodel.
      if (!left.starts_with(')') && !left.starts_with('=') && !hasConnective(left)) {
        step.formula = found->id;
        written = written.substr(0, found->length);
      }
    }
    step.text = trimmed(written);
    step.reason =
        reasonIn(*logic_, std::string(lead) + " " + std::string(rest.substr(written.size())));
    const TypedReason& reason = step.reason;
    const bool isRead =
        step.formula != kNoFormula && lexicon_->atomsOf(step.formula) == Lexicon::Atoms::known;
    const bool isTitle = turnstile > 0 && typed_.steps.empty() && reason.rules.empty();
    const bool isSentence = !trimmed(lead).empty() || !hasConnective(text);
    const bool isStated =
        !isSentence ||
        (isRead && (trimmed(lead).empty() || !reason.rules.empty() || reason.concludes));
    const bool mayBeLine = !written.empty() && (number || !isTitle);
    if (mayBeLine && (number || (isStated && !reason.denies))) {
      typed_.steps.push_back(std::move(step));
    } else if (mayBeLine ? hasConnective(text) || reason.denies : number && hasConnective(text)) {
      typed_.strays.push_back(row);
    }
  }

  Lexicon* lexicon_;
  const Logic* logic_;
  bool knowsAtoms_;
  TypedDerivation typed_;
};

}  // namespace

TypedDerivation readDerivation(Lexicon& lexicon, const std::vector<TextRow>& rows) {
  return StepReader(lexicon).read(rows);
}

}  // namespace paratab
