// A statement is one or more formulas, a link such as `=` or "is", and a value. All else in its
// clause is handed to the account.
#include "prover/answers/model/values_reader.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/model/statement_parts.hpp"
#include "prover/answers/model/values_review.hpp"
#include "prover/answers/table/table_reader.hpp"

namespace paratab {
namespace {

bool endsClause(const Token& token) {
  return isOneOf(token.text, ", . ; : ( )") ||
         (token.kind == Token::Kind::word &&
          token.senses.meets({Sense::therefore, Sense::because, Sense::but}));
}

class ValuesReader {
 public:
  ValuesReader(Lexicon& lexicon, Account& account)
      : lexicon_(&lexicon),
        logic_(&lexicon.logic()),
        account_(&account),
        truth_(lexicon.usualValue({Sense::truth})),
        falsity_(lexicon.usualValue({Sense::falsity})) {}

  TypedValues read(std::vector<TokenRow> rows) {
    const TypedTable table = readTable(*lexicon_, std::move(rows), {}, *account_);
    for (const TypedTable::Row& row : table.rows) {
      row_ = row.number;
      for (std::size_t i = 0; i < row.values.size(); ++i) {
        const ValueSet value = ValueSet::of(row.values[i]);
        keep(table.columns[i],
             {value, lexicon_->dialect.labelWords.contains(value) ? StatedValue::Name::symbol
                                                                  : StatedValue::Name::own});
      }
    }
    for (const TokenRow& phrase : table.sentences) readRow(phrase);
    keepRelations();
    for (const auto& [formula, row] : mentions_) {
      if (lexicon_->formulas().op(formula) == kAtom && !hasValueFor(typed_.values, formula)) {
        account_->doubtIfFaulty(message("doubt.unreadable"), row);
      }
    }
    widenExplanations();
    readAsBivaluation();
    return std::move(typed_);
  }

 private:
  void readRow(const TokenRow& phrase) {
    row_ = phrase.row;
    Tokens rest = phrase.tokens;
    account_->keepProse(rest, row_);
    const auto isWorld = [](const Token& token) {
      return token.means(Sense::world) || token.text == "R";
    };
    typed_.speaksOfWorlds = typed_.speaksOfWorlds || std::any_of(rest.begin(), rest.end(), isWorld);
    rest = rest.subspan(marginsAt(rest)[0].length);
    // The dash of `-p = T` may be a bullet.
    if (startsWith(rest, "-")) account_->doubtIfFaulty(message("doubt.layout"), row_);
    for (bool isSupposed = false, followsDenial = false; !rest.empty();) {
      std::vector<Token> others;
      bool hasValue = false;
      do {
        tick();
        const Senses before = sensesIn(others);
        if (takeStatement(rest, before.has(Sense::negation) && !before.meets(kVerdictSenses))) {
          hasValue = true;
          continue;
        }
        const std::optional<TypedFormula> formula = lexicon_->formulaAt(rest, Atoms::known, true);
        const std::size_t length = formula && formula->id != kNoFormula ? formula->length : 1;
        others.insert(others.end(), rest.begin(),
                      rest.begin() + static_cast<std::ptrdiff_t>(length));
        rest = rest.subspan(length);
        if (length == 1 && endsClause(others.back())) break;
      } while (!rest.empty());
      const Aside aside = readAside(*lexicon_, others, {}, std::nullopt);
      isSupposed = isSupposed || aside.senses.meets({Sense::otherLogic, Sense::hedge});
      // A value after a denial may be what another choice would have given.
      if (hasValue && (isSupposed || followsDenial)) {
        account_->doubt(message("doubt.layout"), row_, Worst::slip);
      }
      followsDenial = followsDenial || aside.means(Sense::negation);
      accountFor(aside, hasValue);
    }
  }

  void accountFor(const Aside& aside, bool hasValue) {
    const auto isEquals = [](const Token& token) {
      return token.text == "=" || token.text == ":=";
    };
    if (std::any_of(aside.remainder.begin(), aside.remainder.end(), isEquals) &&
        (!aside.mentions.empty() || !lexicon_->hasAtoms())) {
      account_->unread(row_, message("row.no-value"));
    }
    for (const SignedFormula& mention : aside.mentions) {
      mentions_.emplace_back(mention.formula, row_);
    }
    const auto isValue = [&](const Token& token) {
      return token.text.size() <= 2 && token.kind != Token::Kind::sign &&
             lexicon_->labelAt({&token, 1});
    };
    const bool hidesValue = !aside.mentions.empty() &&
                            std::any_of(aside.remainder.begin(), aside.remainder.end(), isValue);
    if (hasValue && aside.means(Sense::others)) {
      account_->doubtIfFaulty(message("doubt.layout"), row_);
    }
    if (hasValue || hidesValue) return account_->besideWork(aside, row_);
    account_->sentence(aside, row_);
  }

  bool takeStatement(Tokens& tokens, bool isDenied) {
    Tokens rest = tokens;
    std::vector<FormulaId> subjects;
    bool isList = false;
    ValueLink link;
    for (std::optional<FormulaId> subject = takeSubject(*lexicon_, rest); subject;) {
      subjects.push_back(*subject);
      Tokens next = rest;
      const bool isChained = take(next, "=");
      const bool isListed = !isChained && (take(next, ",") || take(next, Sense::alsoAnd));
      if (isListed) take(next, Sense::alsoAnd);
      subject = isChained || isListed ? takeSubject(*lexicon_, next) : std::nullopt;
      if (!subject || (isChained && !startsWith(next, "="))) break;
      isList = isList || isListed;
      rest = next;
    }
    if (!subjects.empty()) link = takeLink(*lexicon_, rest);
    if (link.isEquation) skipCalculation(rest);
    const bool isWord = !rest.empty() && rest[0].text.size() > 2;
    const bool mayHaveValue =
        !subjects.empty() &&
        (!isList || link.senses.has(Sense::are) || (isWord && !link.isEquation)) &&
        (link.isThere || isWord ||
         (lexicon_->formulas().op(subjects[0]) == kAtom && !startsWith(rest, Token::Kind::atom) &&
          !startsWith(rest, Token::Kind::number)));
    std::optional<StatedValue> value = mayHaveValue ? takeValue(*lexicon_, rest) : std::nullopt;
    if (!value) {
      const std::optional<TypedClaim> claim =
          startsWith(tokens, "v") ? std::nullopt
                                  : claimAt(*lexicon_, tokens, Signs::before, Atoms::letters);
      if (!claim || claim->claim.formula == kNoFormula || !startsWith(claim->formula, "(") ||
          !claim->formula[0].touches()) {
        return false;
      }
      // The brackets of `F(p) and T(q)` hold all of the formula.
      const std::size_t length = bracketLength(claim->formula);
      subjects = {lexicon_->formulaAt(claim->formula.first(length), Atoms::words)
                      .value_or(TypedFormula{claim->claim.formula, 0})
                      .id};
      value = {claim->claim.labels};
      link = {};
      rest = tokens.subspan(claim->label.size() + length);
    }
    for (const FormulaId subject : subjects) state(subject, *value, link, isDenied);
    // A second denial, as in "is not true nor false", is about the same formula.
    Tokens second = rest;
    take(second, Sense::alsoAnd);
    const ValueLink secondLink =
        link.senses.has(Sense::negation) ? takeLink(*lexicon_, second) : ValueLink();
    if (const auto other = secondLink.senses.has(Sense::negation) ? takeOneValue(*lexicon_, second)
                                                                  : std::nullopt) {
      for (const FormulaId subject : subjects) state(subject, *other, secondLink, isDenied);
      rest = second;
    }
    tokens = rest;
    return true;
  }

  void state(FormulaId subject, StatedValue value, const ValueLink& link, bool isDenied) {
    const bool isNegated = link.senses.has(Sense::negation);
    if (link.senses.has(Sense::related)) {
      Relation& relation = relations_.try_emplace(subject, Relation{row_}).first->second;
      const bool isBoth = value.values == fromClassical(*lexicon_, true, true);
      relation.isTrue =
          relation.isTrue || (!isDenied && !isNegated && (isBoth || value.values == truth_));
      relation.isFalse =
          relation.isFalse || (!isDenied && !isNegated && (isBoth || value.values == falsity_));
      return;
    }
    if (value.isChoice) account_->doubtIfFaulty(message("doubt.choice"), row_);
    if (isDenied) account_->doubt(message("doubt.denied", row_), row_);
    // What is "not true" may well be false in more ways than one.
    if (isNegated && value.name == StatedValue::Name::word && value.values == truth_) {
      value.values = logic_->matrix.designated;
    }
    if (isNegated) value = {logic_->matrix.all - value.values};
    keep(subject, value);
  }

  void keep(FormulaId formula, const StatedValue& value) {
    typed_.values.push_back({value.values, formula});
    typed_.rows.push_back(row_);
    names_.push_back(value.name);
  }

  /// Priest lists all that holds of ρ, so an atom is related to nothing else.
  void keepRelations() {
    const Formulas& formulas = lexicon_->formulas();
    for (FormulaId id = 0; !relations_.empty() && lexicon_->isOfProblem(id); ++id) {
      const auto found = relations_.find(id);
      const Relation relation =
          found != relations_.end() ? found->second : Relation{relations_.begin()->second.row};
      const ValueSet values = fromClassical(*lexicon_, relation.isTrue, relation.isFalse);
      row_ = relation.row;
      if (formulas.op(id) != kAtom && relation.isTrue) keep(id, {logic_->matrix.designated});
      if (formulas.op(id) == kAtom && !values.empty() &&
          (found != relations_.end() || !hasValueFor(typed_.values, id))) {
        keep(id, {values});
      }
    }
  }

  /// Where a formula has been given the value that is both, "it is true" only explains that.
  void widenExplanations() {
    const ValueSet both = fromClassical(*lexicon_, true, true);
    const Claims given = typed_.values;
    for (std::size_t i = 0; i < given.size() && !both.empty(); ++i) {
      const SignedFormula glut{both, given[i].formula};
      const bool mayBeBoth =
          (given[i].labels == truth_ || (given[i].labels == falsity_ && !logic_->hasOwnRules));
      tick(given.size());
      if (names_[i] == StatedValue::Name::word && mayBeBoth && isAmong(glut, given)) {
        typed_.values[i].labels = both;
      }
    }
  }

  /// A word can always say only that a formula holds. `1` and `V` can where no third value is used.
  void readAsBivaluation() {
    const auto isClassical = [&](const SignedFormula& value) {
      return value.labels == truth_ || value.labels == falsity_ || !value.labels.single();
    };
    const bool isTwoValued = std::all_of(typed_.values.begin(), typed_.values.end(), isClassical) &&
                             isAmong(StatedValue::Name::symbol, names_);
    typed_.asBivaluation = typed_.values;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      ValueSet& values = typed_.asBivaluation[i].labels;
      if (!isTwoValued && names_[i] != StatedValue::Name::word) continue;
      if (values == truth_ || values == falsity_) {
        values = values == truth_ ? logic_->matrix.designated : logic_->undesignated();
      }
      if (names_[i] == StatedValue::Name::word &&
          lexicon_->formulas().op(typed_.values[i].formula) != kAtom) {
        typed_.values[i].labels = values;
      }
    }
  }

  struct Relation {
    std::size_t row;
    bool isTrue = false;
    bool isFalse = false;
  };

  Lexicon* lexicon_;
  const Logic* logic_;
  Account* account_;
  ValueSet truth_;
  ValueSet falsity_;
  TypedValues typed_;
  std::vector<StatedValue::Name> names_;  ///< For each value.
  std::map<FormulaId, Relation> relations_;
  std::vector<std::pair<FormulaId, std::size_t>> mentions_;
  std::size_t row_ = 0;
};

}  // namespace

TypedValues readValues(Lexicon& lexicon, std::vector<TokenRow> rows, Account& account) {
  return ValuesReader(lexicon, account).read(std::move(rows));
}

}  // namespace paratab
