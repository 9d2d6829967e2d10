#include "prover/answers/derivation/derivation_sentences.hpp"

#include <algorithm>

#include "prover/answers/lines/aside.hpp"

namespace paratab {
namespace {

using Role = SentenceFormula::Role;

/// The full stop of `Ax. 3` ends nothing, and neither do the dots that lead to a reason.
bool endsSentence(Tokens rest) {
  if (rest[0].text == ";") return true;
  return rest[0].text == "." && rest[0].touches() && rest.size() > 1 &&
         rest[1].kind == Token::Kind::word && rest[1].text.size() > 1 && !rest[1].touches();
}

bool startsSentence(const Token& token) {
  return token.means(Sense::therefore) && (token.kind == Token::Kind::word || token.text == "∴");
}

class SentenceCutter {
 public:
  explicit SentenceCutter(Lexicon& lexicon) : lexicon_(&lexicon) {}

  std::vector<DerivationSentence> cut(Tokens row) {
    for (Tokens rest = row; !rest.empty();) {
      if (sentences_.empty() || hasEnded_ ||
          (startsSentence(rest[0]) && !sentences_.back().formulas.empty())) {
        start(rest);
      }
      const std::size_t length =
          readPiece(rest, rest.data() == row.data() || rest.data()[-1].text == ":");
      DerivationSentence& sentence = sentences_.back();
      sentence.tokens = {sentence.tokens.data(), sentence.tokens.size() + length};
      rest = rest.subspan(length);
    }
    for (DerivationSentence& sentence : sentences_) shareOutWords(sentence);
    return std::move(sentences_);
  }

 private:
  void start(Tokens rest) {
    sentences_.push_back({rest.first(0)});
    hasEnded_ = followsSource_ = false;
  }

  /// Takes a formula, a substitution, a remark in brackets or one token, and gives its length.
  std::size_t readPiece(Tokens rest, bool startsLine) {
    DerivationSentence& sentence = sentences_.back();
    if (const std::size_t length =
            hasFormula_ || rest.size() > 2 ? substitutionLength(*lexicon_, rest) : 0) {
      return length;
    }
    if (const std::optional<TypedFormula> formula = formulaAt(rest, startsLine)) {
      sentence.formulas.push_back(
          {formula->id, rest.first(formula->length), followsSource_ ? Role::source : Role::claim});
      hasFormula_ = true;
      return formula->length;
    }
    const Token& token = rest[0];
    if (token.kind == Token::Kind::opening) return bracketLength(rest);
    if (token.isTurnstile() && token.text != "├") readTurnstile(rest);
    sentence.senses |= token.senses;
    sentence.namesGoal =
        sentence.namesGoal || (token.means(Sense::goal) && sentence.formulas.empty());
    sentence.isDenied = sentence.isDenied || token.means(Sense::negation);
    if (token.senses.meets({Sense::gives, Sense::hypothesis}) || token.text == ":" ||
        token.isTurnstile()) {
      followsSource_ = false;
    }
    if (token.means(Sense::source) && token.kind == Token::Kind::word) followsSource_ = true;
    hasEnded_ = endsSentence(rest);
    return 1;
  }

  /// The first formula of a row may have a slip in it. A later one must be flawless, and of the
  /// problem's atoms, to be told from the words around it.
  std::optional<TypedFormula> formulaAt(Tokens rest, bool startsLine) {
    const bool followsTurnstile = sentences_.back().hasTurnstile && rest.data()[-1].isTurnstile();
    const bool isDue = !hasFormula_ || followsTurnstile;
    if (!isDue && !lexicon_->hasAtoms()) return std::nullopt;
    const bool isLoneWord = rest[0].kind == Token::Kind::word && !startsLine &&
                            (rest.size() == 1 || !rest[1].isConnective()) &&
                            !rest[0].isConnective() &&
                            (lexicon_->hasAtoms() || rest[0].text.size() > 1);
    const std::optional<TypedFormula> found =
        lexicon_->formulaAt(rest, isDue && !isLoneWord ? Atoms::letters : Atoms::known,
                            !startsLine && !followsTurnstile);
    if (isLoneWord && !followsTurnstile) return std::nullopt;
    if (!found || found->id != kNoFormula) return found;
    const bool isRemark =
        rest[0].kind == Token::Kind::opening && !startsLine && bracketLength(rest) > found->length;
    return isDue && !isRemark ? found : std::nullopt;
  }

  /// The list of formulas that ends at a turnstile is its context.
  void readTurnstile(Tokens rest) {
    DerivationSentence& sentence = sentences_.back();
    sentence.hasTurnstile = true;
    const Token* next = rest.data();
    for (auto formula = sentence.formulas.rbegin(); formula != sentence.formulas.rend();
         ++formula) {
      const auto isListed = [](const Token& token) {
        return token.text == "," || token.text.size() <= 2;
      };
      if (!std::all_of(formula->tokens.data() + formula->tokens.size(), next, isListed)) break;
      formula->role = Role::context;
      next = formula->tokens.data();
    }
  }

  /// Each claim gets the words around it, up to the first comma after it. One with none, as the q
  /// of "assume p and q", has those of the claim before.
  static void shareOutWords(DerivationSentence& sentence) {
    std::vector<SentenceFormula>& formulas = sentence.formulas;
    const auto isClaim = [](const SentenceFormula& formula) { return formula.role == Role::claim; };
    if (formulas.empty()) return;
    if (std::none_of(formulas.begin(), formulas.end(), isClaim)) formulas.back().role = Role::claim;
    auto owner = std::find_if(formulas.begin(), formulas.end(), isClaim);
    auto inside = formulas.begin();
    for (const Token& token : sentence.tokens) {
      while (inside != formulas.end() && &token >= inside->tokens.data() + inside->tokens.size()) {
        ++inside;
      }
      const auto next = std::find_if(owner + 1, formulas.end(), isClaim);
      const bool isPast = &token >= owner->tokens.data() + owner->tokens.size();
      if (next != formulas.end() && isPast &&
          (token.text == "," || token.means(Sense::alsoAnd) || token.means(Sense::gives) ||
           &token == next->tokens.data())) {
        const bool isListed = &token + 1 == next->tokens.data() && !token.means(Sense::gives);
        if (isListed) next->words = owner->words;
        owner = next;
      }
      if (inside == formulas.end() || &token < inside->tokens.data()) owner->words.push_back(token);
    }
  }

  Lexicon* lexicon_;
  std::vector<DerivationSentence> sentences_;
  bool hasFormula_ = false;
  bool hasEnded_ = false;
  bool followsSource_ = false;
};

}  // namespace

std::vector<DerivationSentence> sentencesOf(Lexicon& lexicon, Tokens row) {
  return SentenceCutter(lexicon).cut(row);
}

}  // namespace paratab
