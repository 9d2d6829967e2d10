#include "prover/answers/verdict/wording.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

struct Clause {
  std::vector<Token> words;  ///< Without the signs and atoms of formulas.
  std::size_t row;
  Senses opener;  ///< Of the word or sign before it.
  bool startsSentence = false;
  bool hasFormula = false;
  bool isReason = false;    ///< It follows a word such as "because".
  bool isSupposed = false;  ///< It follows a word such as "suppose" or "if".
  bool isAnswer = false;    ///< It follows "Answer:", and so overrules what was only thought.
  bool isAboutAnother = false;
  bool isNegatedBySign = false;  ///< As in `¬valid` and `valid ✗`.

  [[nodiscard]] bool means(Sense sense) const { return sensesIn(words).has(sense); }
};

Verdict opposite(Verdict verdict) {
  return verdict == Verdict::valid ? Verdict::invalid : Verdict::valid;
}

class WordingReader {
 public:
  WordingReader(const Logic& logic, const Problem& problem, bool isAllThatIsAsked)
      : logic_(&logic), problem_(&problem), isAllThatIsAsked_(isAllThatIsAsked) {}

  Wording read(const std::vector<TokenRow>& prose) {
    for (const TokenRow& phrase : prose) cut(phrase);
    spreadOtherLogics();
    // "It does not follow" is a verdict only where there is no plainer one.
    for (const bool isWeak : {false, true}) {
      for (const Clause& clause : clauses_) readClause(clause, isWeak);
      if (wording_.verdict || wording_.likely || wording_.isUnclear) break;
    }
    const auto turns = [&](const Clause& clause) { return mayTurnRound(clause); };
    if ((wording_.verdict || wording_.likely) &&
        std::any_of(clauses_.begin(), clauses_.end(), turns)) {
      wording_.isUnclear = true;
    }
    return wording_;
  }

 private:
  [[nodiscard]] Token withoutTypo(Token token) const {
    constexpr std::size_t kShortest = 4;
    if (isAllThatIsAsked_ && token.senses.empty() && token.text.size() >= kShortest) {
      token.senses = sensesNear(plainWord(token.text), kVerdictSenses);
    }
    return token;
  }

  void cut(const TokenRow& phrase) {
    constexpr Senses kJoints{Sense::because, Sense::therefore, Sense::but};
    constexpr Senses kOfWork{Sense::truth, Sense::falsity, Sense::both, Sense::neither,
                             Sense::world};
    tick(phrase.tokens.size());
    clauses_.push_back({{}, phrase.row, {}, true});
    const Token* before = nullptr;
    for (const Token& token : phrase.tokens) {
      Clause& clause = clauses_.back();
      // An atom may be called `valid`, and is then the verdict only where nothing else is asked.
      const bool isWord = token.kind == Token::Kind::word ||
                          (token.text == "0" && isAllThatIsAsked_) ||
                          (token.kind == Token::Kind::atom && isAllThatIsAsked_ &&
                           token.senses.meets(kVerdictSenses));
      const bool endsSentence = isOneOf(token.text, ". ; ! ?");
      wording_.mayArgue = wording_.mayArgue || token.kind == Token::Kind::atom ||
                          (isWord && token.text.size() > 1 && token.senses.meets(kOfWork));
      clause.isNegatedBySign = clause.isNegatedBySign ||
                               (token.kind == Token::Kind::sign && token.means(Sense::closed) &&
                                isAllThatIsAsked_ && token.text != "*");
      if (token.kind == Token::Kind::sign && token.senses.meets({Sense::hedge, Sense::negation})) {
        clause.words.push_back(token);
      }
      if (token.senses.meets(kVerdictSenses) && before != nullptr &&
          (before->beforeOperand == kNot || isOneOf(lowerCase(before->text), "] in un")) &&
          before->text != "-" && !before->means(Sense::negation) &&
          (before->text != "!" || token.touches())) {
        clause.isNegatedBySign = true;
      }
      // The denial in "no countermodel and so valid" ends at the "and".
      const bool joinsClauses =
          isWord && isOneOf(token.text, "and e y") && clause.means(Sense::negation) &&
          !clause.words.back().means(Sense::negation) &&
          sensesIn(clause.words).meets({Sense::countermodel, Sense::open, Sense::closed});
      // The hyphen of "in-valid" parts nothing.
      if (token.text == "-" && token.touches() && before != nullptr &&
          isOneOf(lowerCase(before->text), "in un")) {
        continue;
      }
      before = &token;
      if (endsSentence || joinsClauses || isOneOf(token.text, ", : ( ) - — = ∴") ||
          ((isWord || !clause.hasFormula) && token.kind != Token::Kind::atom &&
           token.senses.meets(kJoints))) {
        const bool goesOn = !endsSentence && !token.means(Sense::therefore);
        clauses_.push_back(
            {{},
             phrase.row,
             token.senses,
             endsSentence,
             (token.means(Sense::is) || token.text == ")") && clause.hasFormula &&
                 clause.words.empty(),
             goesOn && (clause.isReason || token.means(Sense::because)),
             goesOn && clause.isSupposed,
             token.text == ":" && clause.startsSentence && clause.means(Sense::exercise)});
      } else if (isWord) {
        clause.words.push_back(withoutTypo(token));
        // Spanish "si" says yes only at the start, or with its accent.
        clause.isSupposed =
            clause.isSupposed ||
            (token.means(Sense::supposing) &&
             !(token.means(Sense::yes) && (clause.words.size() == 1 || !isAscii(token.text))));
        clause.isAboutAnother = clause.isAboutAnother || namesAnotherLogic(token);
      } else {
        clause.hasFormula = clause.hasFormula || token.kind == Token::Kind::atom;
      }
    }
  }

  [[nodiscard]] bool namesAnotherLogic(const Token& token) const {
    const bool isClassical = token.text.size() > sizeof "mbCciw";
    return token.means(Sense::otherLogic) && !(isClassical && logic_->matrix.all.size() == 2);
  }

  /// A clause such as "classically" belongs to the one before it, or else to the one after it.
  void spreadOtherLogics() {
    std::erase_if(clauses_, [](const Clause& clause) {
      return clause.words.empty() && !clause.isNegatedBySign;
    });
    for (std::size_t i = 0; i < clauses_.size(); ++i) {
      const Clause& clause = clauses_[i];
      if (!clause.isAboutAnother || clause.hasFormula || !isPlain(clause, SIZE_MAX) ||
          clause.means(Sense::negation)) {
        continue;
      }
      const bool leads = i + 1 < clauses_.size() && !clauses_[i + 1].startsSentence &&
                         (clause.startsSentence || clause.opener.has(Sense::but));
      if (leads || i > 0) clauses_[leads ? i + 1 : i - 1].isAboutAnother = true;
    }
  }

  /// Whether all the words but the one at that position are known to leave it as it is.
  static bool isPlain(const Clause& clause, std::size_t position) {
    constexpr Senses kHarmless{Sense::filler, Sense::subject, Sense::otherLogic, Sense::yes};
    const std::vector<Token>& words = clause.words;
    if (words.size() > 2 && lowerCase(words[0].text) == "is") return false;
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (i != position && !words[i].senses.meets(kHarmless) &&
          !(i < position && words[i].means(Sense::negation))) {
        return false;
      }
    }
    return true;
  }

  /// What the word says by itself. One for the other kind of problem says `unknown`.
  [[nodiscard]] std::optional<Verdict> verdictOf(const Token& word, bool isWeak) const {
    const bool isFor = isWeak ? word.means(Sense::holds) : word.means(Sense::valid);
    const bool isAgainst = isWeak ? word.senses.meets({Sense::fails, Sense::countermodel})
                                  : word.means(Sense::invalid);
    if (isFor && isAgainst) return Verdict::unknown;
    if (problem_->asksValidity()
            ? isFor || isAgainst
            : !isWeak && word.senses.meets({Sense::satisfiable, Sense::unsatisfiable})) {
      return isFor || word.means(Sense::unsatisfiable) ? Verdict::valid : Verdict::invalid;
    }
    // A refutation speaks of whether its starting lines can be satisfied.
    return isAllThatIsAsked_ && word.senses.meets(kVerdictSenses) ? std::optional(Verdict::unknown)
                                                                  : std::nullopt;
  }

  void readClause(const Clause& clause, bool isWeak) {
    if (clause.isAboutAnother || clause.isSupposed || (isWeak && clause.isReason)) return;
    std::size_t denials = 0;
    for (std::size_t i = 0; i < clause.words.size(); ++i) {
      const Token& word = clause.words[i];
      if (word.means(Sense::closed) && clause.means(Sense::every)) {
        wording_.hinted = denials == 0 ? Verdict::valid : Verdict::invalid;
      }
      if (const std::optional<Verdict> verdict = verdictOf(word, isWeak)) {
        readStatement(clause, i, *verdict, denials, isWeak);
      }
      denials += word.means(Sense::negation) ? 1U : 0U;
    }
  }

  void readStatement(const Clause& clause, std::size_t position, Verdict verdict,
                     std::size_t denials, bool isWeak) {
    const Token& word = clause.words[position];
    const bool isPlainClause = isPlain(clause, position) && !(isWeak && clause.hasFormula);
    // Beside other work, "theorem" and "holds" are mostly said of something else.
    const bool isConclusion =
        isAllThatIsAsked_ || (clause.opener.has(Sense::therefore) && clause.means(Sense::subject));
    const bool deniesCountermodel = word.means(Sense::countermodel) && denials > 0;
    if ((word.means(Sense::theorem) && !isPlainClause) ||
        (isWeak && !(isPlainClause && isConclusion) && !deniesCountermodel)) {
      return;
    }
    const bool isDoubleDenial =
        denials > (word.senses.meets({Sense::invalid, Sense::unsatisfiable}) ? 0U : 1U);
    if (denials == 1 && verdict != Verdict::unknown) verdict = opposite(verdict);
    const bool isSure = isPlainClause && (!isWeak || isAllThatIsAsked_);
    std::optional<Verdict>& kept = isSure ? wording_.verdict : wording_.likely;
    const std::optional<Verdict> other = isSure ? wording_.likely : wording_.verdict;
    if (verdict == Verdict::unknown || isDoubleDenial || clause.isNegatedBySign ||
        kept.value_or(verdict) != verdict ||
        (isAllThatIsAsked_ && other.value_or(verdict) != verdict && !(isSure && clause.isAnswer))) {
      wording_.isUnclear = true;
    }
    kept = verdict;
    if (isSure || !wording_.verdict) wording_.row = clause.row;
  }

  /// Reasons may say what they like. What can take a verdict back is a hedge, or a few words such
  /// as "no" or "but not in C1".
  [[nodiscard]] bool mayTurnRound(const Clause& clause) const {
    const bool isLastWord = clauses_.back().isAnswer && !clause.means(Sense::hedge);
    if ((!isAllThatIsAsked_ || isLastWord) && clause.row != wording_.row) return false;
    if (clause.means(Sense::hedge) || (isAllThatIsAsked_ && clause.means(Sense::elsewhere)) ||
        clause.words.empty()) {
      return true;
    }
    const auto isVerdict = [&](const Token& word) {
      return verdictOf(word, false) || verdictOf(word, true);
    };
    if (clause.hasFormula || clause.isReason || clause.isAboutAnother ||
        std::any_of(clause.words.begin(), clause.words.end(), isVerdict)) {
      return false;
    }
    const bool isValid = (wording_.verdict ? wording_.verdict : wording_.likely) == Verdict::valid;
    const bool isLone = clause.words.size() == 1;
    const Token& first = clause.words[0];
    if (isLone && first.means(Sense::falsity)) return true;
    if (isLone && first.means(Sense::yes)) return isValid != problem_->asksValidity();
    if (isLone && lowerCase(first.text) == "no") return isValid == problem_->asksValidity();
    return clause.means(Sense::negation) && isPlain(clause, SIZE_MAX) &&
           (isAllThatIsAsked_ || isLone);
  }

  const Logic* logic_;
  const Problem* problem_;
  bool isAllThatIsAsked_;
  std::vector<Clause> clauses_;
  Wording wording_;
};

}  // namespace

Wording readWording(const Logic& logic, const Problem& problem, const std::vector<TokenRow>& prose,
                    bool isAllThatIsAsked) {
  return WordingReader(logic, problem, isAllThatIsAsked).read(prose);
}

}  // namespace paratab
