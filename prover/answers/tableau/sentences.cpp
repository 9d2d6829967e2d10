#include "prover/answers/tableau/sentences.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/justifications.hpp"

namespace paratab {
namespace {

class SentencePlacer {
 public:
  SentencePlacer(Lexicon& lexicon, Cells& found, Account& account)
      : lexicon_(&lexicon),
        found_(&found),
        account_(&account),
        typed_(std::exchange(found.cells, {})) {
    for (std::size_t i = typed_.size(); i-- > 0;) {
      for (const SignedFormula& claim : typed_[i].claims) firstCellWith_[claim] = i;
    }
  }

  void place(const std::vector<TableauSentence>& sentences) {
    for (const TableauSentence& sentence : sentences) {
      tick(sentence.tokens.size());
      copyCellsUpTo(sentence.cellsAbove);
      account_->keepProse(sentence.tokens, sentence.row.number);
      read(sentence);
    }
    copyCellsUpTo(typed_.size());
  }

 private:
  void copyCellsUpTo(std::size_t count) {
    for (; copied_ < count; ++copied_) found_->cells.push_back(std::move(typed_[copied_]));
  }

  [[nodiscard]] bool hasEnded() const {
    return found_->cells.empty() || found_->cells.back().ending != Ending::none;
  }

  void read(const TableauSentence& sentence) {
    const Aside& aside = sentence.aside;
    const std::size_t row = sentence.row.number;
    const auto has = [&](const auto& isWanted) {
      return std::any_of(sentence.tokens.begin(), sentence.tokens.end(), isWanted);
    };
    const bool isAbove = found_->cells.empty();
    const bool isBelow = copied_ == typed_.size() && !isAbove;
    const Ending ending = isAbove ? Ending::none : endingIn(aside);
    const bool hasEquation =
        has([](const Token& token) { return token.text == "=" || token.means(Sense::related); });
    const bool hasWords = has([](const Token& token) {
      return token.kind == Token::Kind::word && token.text.size() > 1 && !token.isConnective();
    });
    const bool isAfterOpen = !isAbove && found_->cells.back().ending == Ending::open;
    const bool hasClaim =
        std::any_of(aside.mentions.begin(), aside.mentions.end(),
                    [](const SignedFormula& claim) { return !claim.labels.empty(); });
    const bool concludes =
        aside.senses.meets({Sense::countermodel, Sense::invalid, Sense::valid, Sense::satisfiable});
    // Among the lines, a signed formula is a line and no value.
    const bool mayGiveValues =
        !isAbove &&
        (isBelow || !hasClaim || (lexicon_->dialect.signs != Signs::before && isAfterOpen));
    const bool followsOpen = (isAfterOpen || (isBelow && (concludes || ending == Ending::open))) &&
                             !sentence.number && !aside.means(Sense::closed);
    if (sentence.isOfModel || (mayGiveValues && (hasEquation || followsOpen))) {
      found_->values.push_back({sentence.tokens, row});
    } else if (!hasWords && !(isAbove && !sentence.number &&
                              (restates(aside) || has(std::mem_fn(&Token::isTurnstile))))) {
      readWithoutWords(sentence);
    } else if (ending != Ending::none || (concludes && !sentence.number) ||
               !takesAsLines(sentence, isAbove || (isBelow && hasEnded()))) {
      for (const SignedFormula& claim : aside.mentions) {
        if (!isAnnounced(claim, aside, isAbove)) {
          found_->mentions.push_back({claim, isBelow ? 0 : row});
        }
      }
      account_->sentence(aside, row);
      if (ending == Ending::none && !isAbove && aside.senses.meets({Sense::open, Sense::closed})) {
        account_->doubt(message("doubt.denied", row), row,
                        aside.means(Sense::negation) ? Worst::none : Worst::slip);
      }
      const bool lacksWorld = sentence.number && lexicon_->dialect.worldPlace != WorldPlace::none;
      const bool mayBeLine = isAbove ? !announcesStart(aside)
                                     : (!isBelow && (hasClaim || !aside.unknown.empty())) ||
                                           (lacksWorld && !aside.mentions.empty());
      if (mayBeLine && ending == Ending::none) {
        account_->doubt(message("doubt.layout"), row, Worst::slip);
      }
    }
    if (ending != Ending::none) markEnd(sentence, ending);
  }

  /// A formula without a label, or a label without a formula, is a line that was not understood.
  void readWithoutWords(const TableauSentence& sentence) {
    const auto isOfWork = [](const Token& token) {
      return token.kind == Token::Kind::atom ||
             (token.kind == Token::Kind::word && !token.means(Sense::closed)) ||
             token.senses.empty();
    };
    const auto work = std::find_if(sentence.tokens.begin(), sentence.tokens.end(), isOfWork);
    const auto isFormula = [](const Token& token) {
      return token.kind == Token::Kind::atom || token.kind == Token::Kind::opening ||
             token.isConnective();
    };
    if (work == sentence.tokens.end() ||
        std::none_of(sentence.tokens.begin(), sentence.tokens.end(), isFormula) ||
        (sentence.aside.mentions.empty() && lexicon_->hasAtoms() && sentence.tokens.size() <= 3 &&
         !sentence.number)) {
      return;
    }
    InputError error(
        message("row.no-line"),
        static_cast<std::size_t>(sentence.tokens[0].text.data() - sentence.row.text.data()));
    error.locate(sentence.row.text, sentence.row.number);
    account_->unread(std::move(error));
  }

  /// Whether the row only repeats the problem.
  [[nodiscard]] bool restates(const Aside& aside) const {
    const std::vector<FormulaId> stated = lexicon_->problem().stated();
    return !typed_.empty() && !aside.mentions.empty() &&
           std::all_of(aside.mentions.begin(), aside.mentions.end(),
                       [&](const SignedFormula& claim) { return isAmong(claim.formula, stated); });
  }

  /// Whether the sentence tells of a line that is written further down, as "this splits into" does.
  [[nodiscard]] bool isAnnounced(const SignedFormula& claim, const Aside& aside,
                                 bool isOutside) const {
    return (firstCellWith_.contains(claim) &&
            (isOutside || aside.senses.meets({Sense::rule, Sense::branch}))) ||
           (isOutside && lexicon_->dialect.signs == Signs::none &&
            lexicon_->isOfProblem(claim.formula));
  }

  /// Whether each signed formula in it is among the first lines below.
  [[nodiscard]] bool announcesStart(const Aside& aside) const {
    const auto isAtStart = [&](const SignedFormula& claim) {
      const auto cell = firstCellWith_.find(claim);
      return claim.labels.empty() ||
             (cell != firstCellWith_.end() && cell->second < lexicon_->problem().stated().size());
    };
    return lexicon_->dialect.signs == Signs::none ||
           std::all_of(aside.mentions.begin(), aside.mentions.end(), isAtStart);
  }

  bool takesAsLines(const TableauSentence& sentence, bool isOutside) {
    const Margin& margin = sentence.margin;
    const bool endsInClaim =
        !isOutside && sentence.aside.mentions.size() == 1 && !sentence.aside.remainder.empty() &&
        sentence.aside.remainder.back().column < sentence.tokens.back().column &&
        !sentence.aside.senses.meets({Sense::rule, Sense::branch});
    const bool isSurelyLine = sentence.number || margin.bullet || endsInClaim;
    Cell cell{sentence.row.number,
              true,
              margin.bullet.value_or(margin.start.value_or(sentence.tokens[0].column)),
              0,
              margin.bullet || sentence.followsHeading,
              sentence.number,
              margin.path};
    for (const SignedFormula& claim : sentence.aside.mentions) {
      const auto known = firstCellWith_.find(claim);
      const bool isAbove = (known != firstCellWith_.end() && known->second < copied_) ||
                           saidInWords_.contains(claim);
      const bool isLast = &claim == &sentence.aside.mentions.back();
      if (claim.labels.empty() || (!(isSurelyLine && isLast && cell.claims.empty()) &&
                                   (isAbove || isAnnounced(claim, sentence.aside, isOutside)))) {
        continue;
      }
      cell.claims.push_back(claim);
    }
    // Below a finished tableau there is no branch for a line to be on.
    if (cell.claims.empty() || (isOutside && !found_->cells.empty() && !isSurelyLine)) return false;
    saidInWords_.insert(cell.claims.begin(), cell.claims.end());
    account_->besideWork(sentence.aside, cell.row);
    if (sentence.aside.means(Sense::negation)) {
      account_->doubt(message("doubt.denied", cell.row), cell.row);
    }
    // Words before a line may have moved it to another branch.
    if (sentence.aside.mentions.size() > 1 || !sentence.number) {
      account_->doubt(message("doubt.layout"), cell.row, Worst::slip);
    }
    const std::vector<Token>& words = sentence.aside.remainder;
    const auto bracket = std::find_if(words.begin(), words.end(),
                                      [](const Token& token) { return token.text == "["; });
    if (cell.claims.size() == 1 && bracket != words.end()) {
      cell.from = justificationIn(
          *lexicon_,
          readAside(*lexicon_, Tokens(words).last(static_cast<std::size_t>(words.end() - bracket)),
                    {}, std::nullopt));
    }
    cell.end = sentence.tokens.back().column;
    found_->cells.push_back(std::move(cell));
    return true;
  }

  /// A sentence below a line is that branch's mark, unless it is about all branches.
  void markEnd(const TableauSentence& sentence, Ending ending) {
    const Tokens words = sentence.aside.remainder;
    const auto mark = std::find_if(words.begin(), words.end(), [](const Token& token) {
      return token.senses.meets({Sense::closed, Sense::open});
    });
    const bool isAboutAll =
        sensesIn({words.begin(), mark}).meets({Sense::every, Sense::noBranch}) ||
        (words[0].means(Sense::negation) && words.size() > 2 && words[1].means(Sense::branch)) ||
        (words.end() - mark > 1 && mark[1].means(Sense::every));
    found_->saysOpen = found_->saysOpen || ending == Ending::open;
    found_->saysAllClosed = found_->saysAllClosed ||
                            (ending == Ending::closed && isAboutAll && copied_ == typed_.size());
    if (hasEnded() || (isAboutAll && copied_ == typed_.size())) return;
    const int column = sentence.tokens[0].column;
    Cell cell{sentence.row.number, true, column, column};
    cell.ending = ending;
    // Only the few words of `closes with 5` cite for sure.
    if (ending == Ending::closed && mark == words.begin()) {
      cell.closure.numbers = sentence.aside.cited;
    }
    found_->cells.push_back(std::move(cell));
  }

  Lexicon* lexicon_;
  Cells* found_;
  Account* account_;
  std::vector<Cell> typed_;
  std::size_t copied_ = 0;
  std::map<SignedFormula, std::size_t> firstCellWith_;
  std::set<SignedFormula> saidInWords_;
};

}  // namespace

void placeSentences(Lexicon& lexicon, const std::vector<TableauSentence>& sentences, Cells& found,
                    Account& account) {
  if (!sentences.empty()) SentencePlacer(lexicon, found, account).place(sentences);
}

}  // namespace paratab
