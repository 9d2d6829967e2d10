#include "prover/answers/derivation/derivation_reader.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/derivation/derivation_sentences.hpp"

namespace paratab {
namespace {

int openBrackets(Tokens tokens) {
  return std::accumulate(tokens.begin(), tokens.end(), 0,
                         [](int depth, const Token& token) { return depth + depthChange(token); });
}

/// Where the line with this number starts within a row, as in `1. p premise 2. q premise`.
std::size_t startOfLine(std::size_t number, Tokens tokens) {
  const std::string digits = std::to_string(number);
  for (std::size_t at = 1; at + 2 < tokens.size(); ++at) {
    const bool isBracketed = tokens[at - 1].text == "(" && tokens[at + 1].text == ")" && at > 1;
    if (tokens[at].text == digits &&
        (isBracketed || (tokens[at + 1].text == "." && !tokens[at].touches())) &&
        !tokens[at + 2].touches() &&
        !tokens[at - (isBracketed ? 2 : 1)].senses.meets({Sense::axiom, Sense::branch})) {
      return at - (isBracketed ? 1 : 0);
    }
  }
  return tokens.size();
}

class DerivationReader {
 public:
  DerivationReader(Lexicon& lexicon, Account& account)
      : lexicon_(&lexicon), logic_(&lexicon.logic()), account_(&account) {
    for (const Axiom& axiom : logic_->axioms) {
      lexicon.learnName(axiom.name, Sense::axiom);
      for (const std::string& name : axiom.otherNames) lexicon.learnName(name, Sense::axiom);
    }
  }

  TypedDerivation read(const TextRows& rows) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      row_ = rows[i].number;
      std::vector<Token> tokens = lexicon_->tokensOf(rows[i].text);
      if (lexicon_->takesDefinition(tokens)) continue;
      if (i + 1 < rows.size() && isWrapped(tokens, rows[i + 1].text)) {
        tokens = lexicon_->tokensOf(lexicon_->keep(std::string(rows[i].text) + " " +
                                                   std::string(trimmed(rows[i + 1].text))));
        ++i;
      }
      tellAxiomsFromAtoms(tokens);
      for (Tokens rest = tokens; !rest.empty();) {
        const Margin margin = marginsAt(rest)[0];
        const std::optional<std::size_t> number =
            margin.start ? numbering_.numberFor(margin.name) : std::nullopt;
        rest = rest.subspan(margin.length);
        const std::size_t end = number ? startOfLine(*number + 1, rest) : rest.size();
        if (number == 1U && !preface_) preface_ = typed_.steps.size();
        readLine(takeFirst(rest, end), number);
      }
    }
    passOverPreface();
    accountForMentions();
    const auto isOfProse = [&](const TypedStep& step) { return proseRows_.contains(step.row); };
    typed_.hasProse = std::any_of(typed_.steps.begin(), typed_.steps.end(), isOfProse);
    return std::move(typed_);
  }

 private:
  /// Whether the next row completes a formula that this numbered one leaves open.
  bool isWrapped(Tokens tokens, std::string_view next) {
    const int open = openBrackets(tokens);
    if (tokens.empty() || (open <= 0 && tokens.back().afterOperand != kImp) ||
        !marginsAt(tokens)[0].start) {
      return false;
    }
    const std::vector<Token> below = lexicon_->tokensOf(next);
    return !isNumber(marginsAt(below)[0].name) && open + openBrackets(below) == 0;
  }

  /// Beside `p -> q`, a lone `P` is the name of an axiom, or stands for "premise".
  static void tellAxiomsFromAtoms(std::vector<Token>& tokens) {
    const Token* firstAtom = nullptr;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      Token& token = tokens[i];
      if (token.kind != Token::Kind::atom) continue;
      const bool isJoined =
          (i + 1 < tokens.size() && tokens[i + 1].isConnective() &&
           !tokens[i + 1].means(Sense::bar) && !tokens[i + 1].means(Sense::alsoAnd)) ||
          (i > 0 && tokens[i - 1].isConnective() && !tokens[i - 1].means(Sense::bar) &&
           tokens[i - 1].text != "-");
      const bool standsOut = firstAtom != nullptr
                                 ? firstAtom->text == firstAtom->spelling || token.standsApart()
                                 : i > 0 && tokens[i - 1].means(Sense::axiom);
      // An atom may be called `premise`, and `derive` still writes that word in its brackets.
      const bool startsReason = i > 1 && tokens[i - 1].text == "[" && tokens[i - 1].standsApart() &&
                                token.text.size() > 1 && !token.senses.empty();
      if ((startsReason || (token.text != token.spelling && standsOut)) && !isJoined) {
        token.kind = Token::Kind::word;
      }
      if (firstAtom == nullptr) firstAtom = &token;
    }
  }

  void readLine(Tokens tokens, std::optional<std::size_t> number) {
    const std::size_t before = typed_.steps.size();
    const std::vector<DerivationSentence> sentences = sentencesOf(*lexicon_, tokens);
    for (const DerivationSentence& sentence : sentences) {
      account_->keepProse(sentence.tokens, row_);
      if (sentence.formulas.empty()) {
        readWords(sentence.tokens,
                  typed_.steps.size() > before || (!number && sentences.size() == 1));
      } else {
        readSentence(sentence, std::exchange(number, std::nullopt));
      }
    }
    if (typed_.steps.size() > before + 1) proseRows_.insert(row_);
  }

  /// Reads words that are no line, and keeps the formulas that they mention.
  Aside asideIn(Tokens words) {
    Aside aside = readAside(*lexicon_, words, numbering_, std::nullopt);
    for (const SignedFormula& mention : aside.mentions) {
      mentions_.push_back({mention.formula, row_, true});
    }
    return aside;
  }

  /// Words may justify the line before them, if that has no reason yet.
  void readWords(Tokens words, bool mayJustify) {
    const Aside aside = asideIn(words);
    const TypedReason reason = reasonIn(*logic_, aside);
    TypedStep* last = typed_.steps.empty() ? nullptr : &typed_.steps.back();
    const bool isReason = !aside.senses.meets({Sense::negation, Sense::goal, Sense::branch}) &&
                          (last != nullptr && last->row == row_ ? true : !reason.rules.empty());
    if (mayJustify && isReason && last != nullptr && last->reason.rules.empty() &&
        last->reason.numbers.empty()) {
      last->reason = reason;
      account_->besideWork(aside, row_);
    } else {
      typed_.announcesDeduction =
          typed_.announcesDeduction || (aside.means(Sense::goal) && aside.means(Sense::deduction));
      account_->sentence(aside, row_);
    }
  }

  void readSentence(const DerivationSentence& sentence, std::optional<std::size_t> number) {
    using Role = SentenceFormula::Role;
    const bool isTitle =
        typed_.steps.empty() && sentence.hasTurnstile &&
        !sentence.senses.meets({Sense::axiom, Sense::premise, Sense::hypothesis}) &&
        lexicon_->problem().conclusions == std::vector{sentence.formulas.back().id};
    const bool isComment = !number && (sentence.namesGoal || sentence.isDenied || isTitle);
    if (isComment) {
      typed_.announcesDeduction = typed_.announcesDeduction ||
                                  (sentence.namesGoal && sentence.senses.has(Sense::deduction));
      account_->sentence(readAside(*lexicon_, sentence.tokens, numbering_, std::nullopt), row_);
    }
    for (const Role role : {Role::context, Role::source, Role::claim}) {
      for (const SentenceFormula& formula : sentence.formulas) {
        if (formula.role != role) continue;
        // A context may have a name, such as G.
        if (role == Role::context && formula.tokens.size() == 1 &&
            formula.tokens[0].kind == Token::Kind::word) {
          continue;
        }
        if (isComment || role == Role::context) {
          // A few words with a denial may be a line's reason.
          constexpr std::size_t kLongestReason = 4;
          mentions_.push_back({formula.id, row_,
                               !sentence.isDenied || sentence.tokens.size() >
                                                         formula.tokens.size() + kLongestReason});
        } else if (role == Role::claim || !lines_.contains(formula.id)) {
          addStep(formula, number,
                  !number && (sentence.formulas.size() > 1 ||
                              formula.tokens.data() != sentence.tokens.data()));
        }
      }
    }
  }

  void addStep(const SentenceFormula& formula, std::optional<std::size_t> number,
               bool isInSentence) {
    const Aside aside = asideIn(formula.words);
    account_->besideWork(aside, row_);
    typed_.steps.push_back(
        {number.value_or(typed_.steps.empty() ? 1 : typed_.steps.back().number + 1), row_,
         formula.id, std::string(textOf(formula.tokens)), reasonIn(*logic_, aside),
         LineOrigin::typed, isInSentence});
    const bool isNew = lines_.insert(formula.id).second;
    // Words that name no rule and draw no conclusion may only speak of the formula.
    const TypedReason& reason = typed_.steps.back().reason;
    if (isInSentence && isNew && reason.rules.empty() &&
        !reason.senses.meets({Sense::therefore, Sense::gives})) {
      proseRows_.insert(row_);
    }
  }

  /// A sentence above line 1 tells the plan, if the lines below have each of its formulas.
  void passOverPreface() {
    std::vector<TypedStep>& steps = typed_.steps;
    const auto first = steps.begin() + static_cast<std::ptrdiff_t>(preface_.value_or(0));
    std::set<FormulaId> below;
    for (const TypedStep& step : std::span(steps).subspan(preface_.value_or(0))) {
      below.insert(step.formula);
    }
    const auto isPlan = [&](const TypedStep& step) {
      return step.isInSentence && below.contains(step.formula);
    };
    steps.erase(std::remove_if(steps.begin(), first, isPlan), first);
  }

  /// A formula that is no line must be one elsewhere, or a part of one or of the problem.
  void accountForMentions() {
    if (mentions_.empty() || !lexicon_->hasAtoms()) return;
    lines_.erase(kNoFormula);
    std::vector<FormulaId> roots = lexicon_->problem().stated();
    roots.insert(roots.end(), lines_.begin(), lines_.end());
    const std::vector<bool> isPart = lexicon_->formulas().subformulas(roots);
    const std::vector<FormulaId>& premises = lexicon_->problem().premises;
    for (const auto& [formula, row, mayBePart] : mentions_) {
      tick(premises.size());
      const bool isKnown =
          formula != kNoFormula &&
          (mayBePart ? isPart[formula] : lines_.contains(formula) || isAmong(formula, premises));
      if (!isKnown) account_->unread(row, message("derivation.no-line"));
    }
  }

  struct Mentioned {
    FormulaId formula;
    std::size_t row;
    bool mayBePart;
  };

  Lexicon* lexicon_;
  const Logic* logic_;
  Account* account_;
  TypedDerivation typed_;
  Numbering numbering_;
  std::set<FormulaId> lines_;
  std::vector<Mentioned> mentions_;
  std::set<std::size_t> proseRows_;
  std::optional<std::size_t> preface_;  ///< How many steps there are above line 1.
  std::size_t row_ = 0;
};

}  // namespace

TypedDerivation readDerivation(Lexicon& lexicon, const TextRows& rows, Account& account) {
  return DerivationReader(lexicon, account).read(lexicon.typeset(rows));
}

}  // namespace paratab
