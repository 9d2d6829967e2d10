// A statement is one or more formulas, a link such as `=` or "is", and a value. All else in its
// clause is handed to the account.
#include "prover/answers/model/values_reader.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/table/table_reader.hpp"

namespace paratab {
namespace {

struct Link {
  bool isThere = false;
  bool isEquation = false;
  Senses senses;
};

struct StatedValue {
  ValueSet values;
  enum class Name : std::uint8_t { own, symbol, word } name = Name::own;
};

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
      const auto isAboutIt = [id = formula](const SignedFormula& value) {
        return value.formula == id;
      };
      if (lexicon_->formulas().op(formula) == kAtom &&
          std::none_of(typed_.values.begin(), typed_.values.end(), isAboutIt)) {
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
    if (hasValue && aside.means(Sense::others))
      account_->doubtIfFaulty(message("doubt.layout"), row_);
    if (hasValue || hidesValue) return account_->besideWork(aside, row_);
    account_->sentence(aside, row_);
  }

  /// Takes `p` or `v(p)`.
  std::optional<FormulaId> takeSubject(Tokens& rest) {
    constexpr std::size_t kLongestValuation = 3;
    const bool isApplied = rest.size() > 1 && rest[0].kind == Token::Kind::word &&
                           rest[0].beforeOperand == kAtom &&
                           rest[0].text.size() <= kLongestValuation &&
                           isOneOf(rest[1].text, "( [") && rest[1].touches();
    const Tokens start = isApplied ? rest.subspan(1, bracketLength(rest.subspan(1))) : rest;
    // Only before `=` is any letter surely meant as an atom, and "and" as a connective.
    std::optional<TypedFormula> formula = lexicon_->formulaAt(start, Atoms::letters);
    if (!formula || !startsWith(rest.subspan(formula->length + (isApplied ? 1 : 0)), "=") ||
        lexicon_->atomsOf(formula->id == kNoFormula ? 0 : formula->id) == Atoms::words ||
        (formula->length > 1 && !isApplied && !lexicon_->isOfProblem(formula->id))) {
      formula = lexicon_->formulaAt(start, Atoms::known, true);
    }
    if (!formula || formula->id == kNoFormula) return std::nullopt;
    rest = rest.subspan(formula->length + (isApplied ? 1 : 0));
    return formula->id;
  }

  /// The words between a formula and its value. "Both" is one of them unless it is the value.
  Link takeLink(Tokens& rest) const {
    constexpr Senses kLinks{Sense::is, Sense::are, Sense::related, Sense::negation};
    Link link;
    for (; !rest.empty() && (rest[0].senses.meets(kLinks) || rest[0].text == "|") &&
           rest[0].kind != Token::Kind::atom;
         rest = rest.subspan(1)) {
      const bool leadsToValue =
          rest.size() > 1 && (lexicon_->labelAt(rest.subspan(1)) ||
                              rest[1].senses.meets({Sense::holds, Sense::fails}));
      if (logic_->labels.find(rest[0].text) || (rest[0].means(Sense::both) && !leadsToValue)) break;
      link.isThere = true;
      link.isEquation = link.isEquation || rest[0].text == "=";
      link.senses |= rest[0].means(Sense::both) ? Senses{Sense::are} : rest[0].senses;
    }
    return link;
  }

  /// In Dunn's semantics a value is a set of the two classical ones.
  [[nodiscard]] ValueSet fromClassical(bool isTrue, bool isFalse) const {
    if (isTrue != isFalse) return isTrue ? truth_ : falsity_;
    return lexicon_->usualValue({isTrue ? Sense::both : Sense::neither});
  }

  std::optional<StatedValue> takeOneValue(Tokens& rest) const {
    using Name = StatedValue::Name;
    const bool isSet = startsWith(rest, "{") || startsWith(rest, "\\{");
    const Senses members = isSet ? sensesIn(rest.first(bracketLength(rest))) : Senses();
    const std::optional<TypedLabel> label = lexicon_->labelAt(rest);
    const ValueSet dunns = fromClassical(members.has(Sense::truth), members.has(Sense::falsity));
    if (isSet && !logic_->hasOwnRules && !dunns.empty() && bracketLength(rest) <= sizeof "{1,0" &&
        (bracketLength(rest) == 2 || (label && !members.meets({Sense::both, Sense::neither})))) {
      rest = rest.subspan(bracketLength(rest));
      return StatedValue{dunns};
    }
    if (startsWith(rest, Token::Kind::word) && rest[0].senses.meets({Sense::holds, Sense::fails}) &&
        !label) {
      return StatedValue{std::exchange(rest, rest.subspan(1))[0].means(Sense::holds)
                             ? logic_->matrix.designated
                             : logic_->undesignated()};
    }
    if (!label) return std::nullopt;
    const Tokens after = rest.subspan(label->length);
    // `T(q)` and `n = F` start the next statement, and the 0 of `0,25` is no value.
    const bool goesOn =
        after.size() > 1 && after[0].touches() &&
        (after[0].text == "("
             ? after[1].kind != Token::Kind::word || after[1].isConnective()
             : isOneOf(after[0].text, ", .") && after[1].touches() &&
                   after[1].kind == Token::Kind::number && rest[0].kind == Token::Kind::number);
    if (goesOn || startsWith(after, "=")) return std::nullopt;
    const Token& name = std::exchange(rest, after)[0];
    if (label->isOwn) return StatedValue{label->values};
    if (name.text.size() == 1) lexicon_->dialect.labelWords.emplace(label->values, name.text);
    return StatedValue{label->values, name.text.size() > 2 ? Name::word : Name::symbol};
  }

  /// `T or F` leaves the choice open, and `true and false` is the value that is both.
  std::optional<StatedValue> takeValue(Tokens& rest) {
    std::optional<StatedValue> value = takeOneValue(rest);
    while (value && !rest.empty() &&
           (rest[0].senses.meets({Sense::alsoAnd, Sense::alsoOr}) || rest[0].text == ",")) {
      Tokens after = rest.subspan(1);
      if (startsWith(after, Sense::alsoOr)) after = after.subspan(1);
      const bool isAtom = startsWith(after, Token::Kind::atom);
      const std::optional<StatedValue> other = takeOneValue(after);
      const bool isOfAnother =
          !after.empty() &&
          (after[0].kind == Token::Kind::atom || after[0].beforeOperand != kAtom ||
           (after[0].kind == Token::Kind::word && !rest[0].means(Sense::alsoOr) && other &&
            (value->values | other->values) != (truth_ | falsity_)));
      if (!other || isAtom || isOfAnother) break;
      const bool isBoth = rest[0].means(Sense::alsoAnd) &&
                          (value->values | other->values) == (truth_ | falsity_) &&
                          !fromClassical(true, true).empty();
      if (!isBoth && rest[0].means(Sense::alsoAnd)) break;
      if (!isBoth) account_->doubtIfFaulty(message("doubt.choice"), row_);
      value = StatedValue{isBoth ? fromClassical(true, true) : value->values | other->values};
      rest = after;
    }
    return value;
  }

  /// Passes over a calculation, as in `p & q = min(b, n) = 0`, up to its last `=`.
  static void skipCalculation(Tokens& rest) {
    int depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at) {
      const Token& token = rest[at];
      depth += depthChange(token);
      const bool isSentence = token.kind == Token::Kind::word && token.text.size() > 3 &&
                              !token.senses.meets({Sense::truth, Sense::falsity});
      if (depth < 0 || token.kind == Token::Kind::atom || isSentence ||
          (depth == 0 && isOneOf(token.text, ", ; ."))) {
        return;
      }
      if (depth > 0 || token.text != "=") continue;
      rest = rest.subspan(at + 1);
      at = SIZE_MAX;
    }
  }

  bool takeStatement(Tokens& tokens, bool isDenied) {
    Tokens rest = tokens;
    std::vector<FormulaId> subjects;
    bool isList = false;
    Link link;
    for (std::optional<FormulaId> subject = takeSubject(rest); subject;) {
      subjects.push_back(*subject);
      Tokens next = rest;
      const bool isChained = take(next, "=");
      const bool isListed = !isChained && (take(next, ",") || take(next, Sense::alsoAnd));
      if (isListed) take(next, Sense::alsoAnd);
      subject = isChained || isListed ? takeSubject(next) : std::nullopt;
      if (!subject || (isChained && !startsWith(next, "="))) break;
      isList = isList || isListed;
      rest = next;
    }
    if (!subjects.empty()) link = takeLink(rest);
    if (link.isEquation) skipCalculation(rest);
    const bool isWord = !rest.empty() && rest[0].text.size() > 2;
    const bool mayHaveValue =
        !subjects.empty() &&
        (!isList || link.senses.has(Sense::are) || (isWord && !link.isEquation)) &&
        (link.isThere || isWord ||
         (lexicon_->formulas().op(subjects[0]) == kAtom && !startsWith(rest, Token::Kind::atom) &&
          !startsWith(rest, Token::Kind::number)));
    std::optional<StatedValue> value = mayHaveValue ? takeValue(rest) : std::nullopt;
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
    const Link secondLink = link.senses.has(Sense::negation) ? takeLink(second) : Link();
    if (const auto other =
            secondLink.senses.has(Sense::negation) ? takeOneValue(second) : std::nullopt) {
      for (const FormulaId subject : subjects) state(subject, *other, secondLink, isDenied);
      rest = second;
    }
    tokens = rest;
    return true;
  }

  void state(FormulaId subject, StatedValue value, const Link& link, bool isDenied) {
    const bool isNegated = link.senses.has(Sense::negation);
    if (link.senses.has(Sense::related)) {
      Relation& relation = relations_.try_emplace(subject, Relation{row_}).first->second;
      const bool isBoth = value.values == fromClassical(true, true);
      relation.isTrue =
          relation.isTrue || (!isDenied && !isNegated && (isBoth || value.values == truth_));
      relation.isFalse =
          relation.isFalse || (!isDenied && !isNegated && (isBoth || value.values == falsity_));
      return;
    }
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
      const auto isAboutIt = [id](const SignedFormula& value) { return value.formula == id; };
      const ValueSet values = fromClassical(relation.isTrue, relation.isFalse);
      row_ = relation.row;
      if (formulas.op(id) != kAtom && relation.isTrue) keep(id, {logic_->matrix.designated});
      if (formulas.op(id) == kAtom && !values.empty() &&
          (found != relations_.end() ||
           std::none_of(typed_.values.begin(), typed_.values.end(), isAboutIt))) {
        keep(id, {values});
      }
    }
  }

  /// Where a formula has been given the value that is both, "it is true" only explains that.
  void widenExplanations() {
    const ValueSet both = fromClassical(true, true);
    const Claims given = typed_.values;
    for (std::size_t i = 0; i < given.size() && !both.empty(); ++i) {
      const SignedFormula glut{both, given[i].formula};
      const bool mayBeBoth =
          (given[i].labels == truth_ || (given[i].labels == falsity_ && !logic_->hasOwnRules));
      tick(given.size());
      if (names_[i] == StatedValue::Name::word && mayBeBoth &&
          std::find(given.begin(), given.end(), glut) != given.end()) {
        typed_.values[i].labels = both;
      }
    }
  }

  /// A word can always say only that a formula holds. `1` and `V` can where no third value is used.
  void readAsBivaluation() {
    const auto isClassical = [&](const SignedFormula& value) {
      return value.labels == truth_ || value.labels == falsity_ || !value.labels.single();
    };
    const bool isTwoValued =
        std::all_of(typed_.values.begin(), typed_.values.end(), isClassical) &&
        std::find(names_.begin(), names_.end(), StatedValue::Name::symbol) != names_.end();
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
