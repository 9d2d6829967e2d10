// Values in sentences.
#include "calculus/support/lists.hpp"
#include "prover/answers/model/kripke/statements.hpp"

namespace paratab {
namespace {

/// What a sentence gives a value to.
struct Topic {
  FormulaList formulas{};
  bool isDenied = false;      ///< As in "no atom" and "neither p nor q".
  bool isOnly = false;        ///< No other atom has the value.
  bool isOthers = false;      ///< The atoms of which nothing else is said.
  bool isConclusion = false;  ///< Its failure marks the world that is refuted.
};

std::optional<Topic> takeTopic(Pieces& rest, PhraseRole role) {
  Pieces at = rest;
  Topic topic;
  topic.isOnly = take(at, Cue::only);
  topic.isDenied = takeAny(at, {Cue::neither, Cue::none}) != nullptr;
  if (std::optional<FormulaList> formulas = takeFormulas(at, role)) {
    topic.formulas = std::move(*formulas);
    while (startsWith(at, Cue::neither) && startsWith(beyond(at, 1), Cue::formula)) {
      topic.formulas.push_back(at[1].formula);
      at = at.subspan(2);
    }
    if (startsWith(at, Cue::only) && role == PhraseRole::object && isAtClauseEnd(at.subspan(1))) {
      topic.isOnly = take(at, Cue::only);
    }
  } else {
    const bool isAll = takeAny(at, {Cue::every, Cue::both, Cue::everything}) != nullptr;
    const bool isNothingElse = take(at, Cue::nothingElse);
    topic.isOthers = take(at, Cue::others) || isNothingElse;
    topic.isDenied = topic.isDenied || isNothingElse;
    skipAll(at, {Cue::count});
    // The last word of "all other values 0" is no world.
    const bool endsInZero = topic.isOthers && !at.empty() && at[0].name == "0";
    if (const Piece* const noun = takeAny(at, {Cue::premise, Cue::conclusion, Cue::compound})) {
      topic.isConclusion = noun->cue == Cue::conclusion && !topic.isDenied;
    } else if ((topic.isDenied || isAll || topic.isOthers) &&
               (!startsWithAny(at, {Cue::worldNoun, Cue::world}) || endsInZero)) {
      skipAll(at, {Cue::atoms});
      topic.formulas = {kNoFormula};
    } else {
      return std::nullopt;
    }
  }
  rest = at;
  return topic;
}

void addTopic(const StatementScope& scope, const Topic& topic,
              const std::optional<WorldGroup>& where, Truth truth, Standing standing) {
  if (topic.isDenied) truth = scope.words->opposite(truth);
  const bool saysFails = !truth.loosely.meets(scope.words->holds().values);
  const bool isConclusion = topic.isConclusion || (!topic.formulas.empty() &&
                                                   topic.formulas == scope.problem->conclusions);
  if (where && !where->isAllBut && saysFails && isConclusion) {
    append(scope.sketch->refuting, where->names);
  }
  if (topic.isOthers && saysFails) return endList(scope, where ? where : WorldGroup::all(), false);
  addValues(scope, where, topic.formulas, truth, standing);
  if (topic.isOnly && !saysFails) endList(scope, where, false);
}

/// `w1 ⊩ p`, "w0 forces nothing", "w1 makes p true".
bool takeForcing(Pieces& rest, const StatementScope& scope) {
  const TruthWords& words = *scope.words;
  Pieces at = rest;
  std::optional<WorldGroup> worlds = takeWorlds(at, PhraseRole::subject);
  const bool isNamed = worlds.has_value();
  if (!isNamed) worlds = takeImpliedSubject(at, *scope.talk);
  const bool isDenied = take(at, Cue::negation);
  const bool isOnly = take(at, Cue::only);
  const Piece* const verb = takeAny(at, {Cue::forces, Cue::rejects, Cue::falsifies, Cue::has});
  if (!worlds || verb == nullptr || (!isNamed && verb->cue == Cue::has)) return false;
  const bool isObjectDenied = take(at, Cue::negation);
  std::optional<Topic> topic =
      take(at, Cue::empty) ? Topic{{kNoFormula}, true} : std::optional<Topic>();
  Pieces whole = at;
  // In "w1 has p and q true" the value belongs to the whole list.
  const bool mayHaveValue = verb->cue == Cue::has || isAsciiLetter(verb->text[0]);
  std::optional<Topic> valued = mayHaveValue ? takeTopic(whole, PhraseRole::subject) : std::nullopt;
  std::optional<Truth> truth = valued && !startsWithAny(whole, {Cue::is, Cue::are})
                                   ? words.takePredicate(whole)
                                   : std::nullopt;
  if (truth) {
    topic = valued;
    at = whole;
    scope.talk->place = worlds;
  }
  if (!topic) topic = takeTopic(at, PhraseRole::object);
  if (!topic || startsWith(at, Cue::at)) return false;
  if (!truth) truth = verb->cue == Cue::has ? words.holds() : *words.of(*verb);
  topic->isOnly = topic->isOnly || isOnly;
  // In Portuguese, the two negations of "não força nenhum átomo" are one.
  if (isDenied) topic->isDenied = false;
  // "No world forces p and q" says nothing of either alone.
  if ((isDenied || worlds->isNone()) && topic->formulas.size() > 1 &&
      hasCue(rest.first(rest.size() - at.size()), Cue::alsoAnd)) {
    return false;
  }
  addTopic(scope, *topic, worlds, isDenied != isObjectDenied ? words.opposite(*truth) : *truth,
           {.isSure = isNamed});
  scope.talk->subject = worlds;
  rest = at;
  return true;
}

}  // namespace

void addValues(const StatementScope& scope, std::optional<WorldGroup> where,
               const FormulaList& formulas, Truth truth, Standing standing) {
  Discourse& talk = *scope.talk;
  if (where) where = referentOf(*where, talk);
  talk.formulas = formulas;
  talk.truth = truth;
  talk.seer = talk.place ? talk.seer : std::nullopt;
  if (where && !where->names.empty() && where->names[0][0] == kVariableMark) {
    where = WorldGroup::all();
  }
  if (where && !where->names.empty() && !where->isAllBut) {
    talk.lastNamed = talk.lastPlace = WorldGroup{where->names};
  }
  // "Nowhere" and "nowhere else" give the opposite value.
  if (where && (where->isNone() || (where->isRest && where->isOnly))) {
    where = {.isAllBut = !where->isRest, .isRest = where->isRest};
    truth = scope.words->opposite(truth);
  }
  for (const FormulaId formula : formulas) {
    scope.sketch->values.push_back({ValueStatement::Kind::states, where, formula, truth, standing});
    if (!where || !where->isOnly) continue;
    scope.sketch->values.push_back({ValueStatement::Kind::states, WorldGroup{where->names, true},
                                    formula, scope.words->opposite(truth), standing});
  }
}

void endList(const StatementScope& scope, const std::optional<WorldGroup>& where, bool isFormal) {
  scope.sketch->values.push_back(
      {ValueStatement::Kind::endsList, where, kNoFormula, {}, {.isFormal = isFormal}});
}

bool takeValueSentence(Pieces& rest, const StatementScope& scope) {
  if (takeForcing(rest, scope)) return true;
  Discourse& talk = *scope.talk;
  const TruthWords& words = *scope.words;
  Pieces at = rest;
  const bool hasPronoun = take(at, Cue::it);
  const bool isDenied =
      startsWith(at, Cue::negation) &&
      startsWithAny(beyond(at, 1), {Cue::formula, Cue::at, Cue::elsewhere, Cue::there});
  const bool isHad =
      startsWith(at, Cue::has) &&
      startsWithAny(beyond(at, 1), {Cue::formula, Cue::only, Cue::both, Cue::neither, Cue::none});
  if (isDenied || isHad) at = at.subspan(1);
  std::optional<Topic> topic =
      takeTopic(at, isDenied || (isHad && talk.place) ? PhraseRole::object : PhraseRole::subject);
  std::optional<WorldGroup> place =
      takePlace(at, talk, topic ? PhraseRole::object : PhraseRole::subject);
  if (topic && startsWith(at, Cue::colon) && at.size() > 1 && words.of(at[1])) at = at.subspan(1);
  std::optional<Truth> truth = topic || !place ? words.takePredicate(at) : std::nullopt;
  if (!truth && topic && (talk.isListing || topic->isOthers) && !at.empty() &&
      startsWithAny(at, {Cue::world, Cue::plus, Cue::minus}) && isAtClauseEnd(at.subspan(1))) {
    truth = words.of(at[0]);
    if (truth) at = at.subspan(1);
  }
  // In `w1: p, q false` the value may be q's alone.
  if (truth && topic && talk.isListing && topic->formulas.size() > 1) {
    scope.sketch->mayBeMisread = true;
  }
  if (!place) place = takePlace(at, talk, PhraseRole::object);
  if (truth && !topic && !hasPronoun) {
    Pieces object = at;
    const bool isList = !place && take(object, Cue::atoms) && startsWith(object, Cue::at);
    if (isList) place = takePlace(object, talk, PhraseRole::subject);
    take(object, Cue::colon);
    topic = takeTopic(object, PhraseRole::object);
    if (topic) at = object;
    if (topic && isList) topic->isOnly = true;
    if (topic && !place) place = takePlace(at, talk, PhraseRole::object);
    if (topic && !place && at.size() == 2 && at[0].cue == Cue::comma) {
      place = takeWorlds(at = at.subspan(1), PhraseRole::object);
    }
  }
  Standing standing;
  if (!topic && !truth) {
    if (!place) return false;
    const bool goesOn = talk.truth && (isDenied || (place->isRest && place->isOnly));
    if (!goesOn) {
      talk.place = talk.subject = talk.lastNamed = place;
      talk.isListing = false;
      rest = at;
      return !isDenied;
    }
    truth = talk.truth;
  }
  if (!topic) {
    const bool hasOwnSubject = rest[0].followsWord || talk.formulas.empty();
    topic = hasOwnSubject ? Topic{.isConclusion = true} : Topic{talk.formulas};
    standing.isSure = !hasPronoun;
    if (hasOwnSubject && !hasPronoun && !place && !rest[0].followsWord) {
      scope.sketch->hasLooseValue = true;
    }
  }
  if (!truth) {
    // "But not q" follows "w1 forces p", and "q at w2" follows "p is false at w1".
    const bool goesOn = talk.truth && (isDenied ? !talk.isListing : place && !isHad);
    const bool isPlaced =
        place || talk.place || (isDenied && talk.lastPlace) || (topic->isOthers && topic->isDenied);
    if (!isPlaced || !isAtClauseEnd(at) || topic->formulas.empty()) return false;
    truth = goesOn ? talk.truth : words.holds();
    standing.isSure = isHad || talk.isListing ||
                      atomOfLiteral(scope.problem->formulas, topic->formulas[0]) != kNoFormula;
    if (talk.isListing && !place && !isDenied) endList(scope, talk.place);
    if (!place && !talk.place) place = talk.lastPlace;
  }
  if (place && place->isNone() && topic->formulas.size() > 1) return false;
  standing.isFormal = talk.isListing && !place;
  addTopic(scope, *topic, place ? place : talk.place, isDenied ? words.opposite(*truth) : *truth,
           standing);
  rest = at;
  return true;
}

}  // namespace paratab
