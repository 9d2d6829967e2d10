// The half of the phrases that gives values.
#include "calculus/support/words.hpp"
#include "prover/answers/model/kripke/phrases.hpp"

namespace paratab {

ValueSet valuesBelowNegation(const Logic& logic, const ValueSet& ofNegation) {
  ValueSet values;
  for (const Value value : logic.matrix.all.members()) {
    if (logic.matrix.valuesOf(logic.matrix.entry(kNot, {&value, 1})).meets(ofNegation)) {
      values |= ValueSet::of(value);
    }
  }
  return values;
}

ValueSet falsifiedValues(const Logic& logic) {
  const ValueSet sure = logic.signature.has(kNot)
                            ? logic.matrix.all - valuesBelowNegation(logic, logic.undesignated())
                            : ValueSet();
  return sure.empty() ? logic.undesignated() : sure;
}

FormulaId atomOfLiteral(const Formulas& formulas, FormulaId formula) {
  if (formula == kNoFormula) return kNoFormula;
  if (formulas.op(formula) == kNot) formula = formulas.argument(formula, 0);
  return formulas.op(formula) == kAtom ? formula : kNoFormula;
}

TruthWords::TruthWords(const Lexicon& lexicon)
    : lexicon_(&lexicon),
      all_(lexicon.logic().matrix.all),
      designated_(lexicon.logic().matrix.designated),
      falsified_(falsifiedValues(lexicon.logic())) {}

std::optional<Truth> TruthWords::ofSymbol(const std::string& symbol) const {
  const Senses senses = sensesOf(lowerCase(symbol));
  const bool isClassical = symbol.size() == 1 && senses.meets({Sense::truth, Sense::falsity});
  const std::optional<ValueSet> own = lexicon_->logic().labels.find(symbol);
  if (!isClassical) {
    const ValueSet values =
        own.value_or(hasStrongFalsity() ? lexicon_->usualValue(senses) : ValueSet());
    return values.empty() ? std::nullopt : std::optional(Truth{values, values});
  }
  Truth truth = senses.has(Sense::truth) ? holds() : fails();
  if (own && symbol == lowerCase(symbol)) truth.values = *own;
  if (hasStrongFalsity() && !isNumber(symbol)) truth.values = lexicon_->usualValue(senses);
  return truth.values.empty() ? std::nullopt : std::optional(truth);
}

std::optional<Truth> TruthWords::of(const Piece& piece) const {
  const Pieces one(&piece, 1);
  if (startsWithAny(one, {Cue::holds, Cue::truth, Cue::plus, Cue::forces})) return holds();
  if (startsWithAny(one, {Cue::fails, Cue::minus, Cue::rejects, Cue::none})) return fails();
  if (startsWithAny(one, {Cue::falsity, Cue::falsifies})) return falsity();
  if (startsWithAny(one, {Cue::value, Cue::world})) return ofSymbol(piece.name);
  if (!hasStrongFalsity() || !startsWithAny(one, {Cue::both, Cue::neither})) return std::nullopt;
  const ValueSet values =
      piece.cue == Cue::both ? designated_ & falsified_ : all_ - designated_ - falsified_;
  return values.empty() ? std::nullopt : std::optional(Truth{values, values});
}

std::optional<Truth> TruthWords::takeWords(Pieces& rest, bool isDenied) const {
  const Cues words{Cue::holds, Cue::fails, Cue::truth, Cue::falsity};
  const bool isQualified = startsWithAny(rest, {Cue::both, Cue::neither});
  isDenied = isDenied || startsWith(rest, Cue::neither);
  if (isQualified && !startsWithAny(beyond(rest, 1), words)) {
    return of(*takeAny(rest, {Cue::both, Cue::neither}));
  }
  if (isQualified) rest = rest.subspan(1);
  const Piece* const word = takeAny(rest, words);
  if (word == nullptr) return std::nullopt;
  Truth truth = isDenied ? opposite(*of(*word)) : *of(*word);
  // "True and false" is one value only where a formula can be both.
  if (hasStrongFalsity() && startsWithAny(rest, {Cue::alsoAnd, Cue::neither}) &&
      startsWithAny(beyond(rest, 1), words)) {
    truth.values &=
        rest[0].cue == Cue::neither ? opposite(*of(rest[1])).values : of(rest[1])->values;
    truth.loosely = truth.values;
    rest = rest.subspan(2);
  }
  return truth;
}

std::optional<Truth> TruthWords::takePredicate(Pieces& rest) const {
  const Cues links{Cue::is, Cue::are, Cue::equals, Cue::has, Cue::to};
  Pieces at = rest;
  skipAll(at, links);
  const bool isDenied = take(at, Cue::negation);
  skipAll(at, links);
  const bool isLinked = at.size() < rest.size();
  if (startsWith(rest, Cue::are) && !hasStrongFalsity()) takeAny(at, {Cue::both, Cue::every});
  const bool isOnly = take(at, Cue::only);
  std::optional<Truth> truth;
  if (startsWith(at, Cue::value) || (isLinked && startsWith(at, Cue::world))) {
    truth = of(*takeAny(at, {Cue::value, Cue::world}));
    if (truth && isDenied) truth = opposite(*truth);
  } else {
    truth = takeWords(at, isDenied);
  }
  if (!truth || truth->values.empty()) return std::nullopt;
  // Before a place, "only" belongs to that.
  const bool endsInOnly =
      startsWith(at, Cue::only) && !startsWithAny(beyond(at, 1), {Cue::at, Cue::there});
  if (endsInOnly) at = at.subspan(1);
  if ((isOnly || endsInOnly) && truth->values != (designated_ & falsified_)) {
    truth->values = truth->values - (designated_ & falsified_);
  }
  rest = at;
  return truth;
}

}  // namespace paratab
