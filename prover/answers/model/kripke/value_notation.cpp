// Values in signs: sets, equations and lists.
#include "prover/answers/model/kripke/statements.hpp"

namespace paratab {
namespace {

void addExtension(const StatementScope& scope, const WorldGroup& worlds,
                  const FormulaList& formulas, const Truth& truth) {
  if (!worlds.isNone()) {
    addValues(scope, WorldGroup{worlds.names, worlds.isAllBut}, formulas, truth,
              {.isFormal = true});
  }
  for (const FormulaId formula : worlds.isAllBut ? FormulaList() : formulas) {
    scope.sketch->values.push_back({ValueStatement::Kind::outsideSet,
                                    WorldGroup{worlds.names, true},
                                    formula,
                                    scope.words->opposite(truth),
                                    {.isFormal = true}});
  }
}

/// What a valuation is applied to, as in `v(p, w0)`, `v_w(p)` and `V(w0)`.
struct Application {
  std::optional<WorldGroup> world;
  FormulaList formulas;
  bool isFalsifying = false;
};

std::optional<Application> takeApplication(Pieces& rest, const Discourse& talk) {
  Pieces at = rest;
  const Piece* const head =
      takeAny(at, {Cue::valuation, Cue::falsifying, Cue::formula, Cue::world});
  if (head == nullptr || !startsWith(at, Cue::open)) return std::nullopt;
  Application applied{{}, {}, head->cue == Cue::falsifying};
  if (head->cue == Cue::formula) applied.formulas.push_back(head->formula);
  if (!head->name.empty()) applied.world = WorldGroup{{head->name}};
  while ((!applied.world || applied.formulas.empty()) && startsWith(at, Cue::open)) {
    Pieces inside = at.subspan(1);
    for (; !startsWith(inside, Cue::close); takeAny(inside, {Cue::comma, Cue::at, Cue::pause})) {
      const Piece* const argument = takeAny(inside, {Cue::formula, Cue::world});
      if (argument == nullptr || (argument->cue == Cue::world && applied.world)) {
        return std::nullopt;
      }
      if (argument->cue == Cue::world) applied.world = WorldGroup{{argument->name}};
      if (argument->cue == Cue::formula) applied.formulas.push_back(argument->formula);
    }
    at = inside.subspan(1);
  }
  if (!applied.world) applied.world = takePlace(at, talk, PhraseRole::subject);
  rest = at;
  return applied;
}

/// Dunn's `{1, 0}`.
std::optional<Truth> takeDunnSet(Pieces& rest, const TruthWords& words) {
  Pieces at = rest;
  Truth isTrue = words.fails();
  Truth isFalse = words.opposite(words.falsity());
  if (!take(at, Cue::empty)) {
    if (!take(at, Cue::openSet)) return std::nullopt;
    for (; !take(at, Cue::closeSet); take(at, Cue::comma)) {
      const std::optional<Truth> member = at.empty() ? std::nullopt : words.of(at[0]);
      if (!member) return std::nullopt;
      if (member->loosely == words.holds().values) isTrue = words.holds();
      if (member->loosely == words.fails().values) isFalse = words.falsity();
      at = at.subspan(1);
    }
  }
  const ValueSet values = isTrue.values & isFalse.values;
  if (values.empty()) return std::nullopt;
  rest = at;
  return Truth{values, values};
}

/// `V(p) = V(q) = {w0}`, `V(w0) = {p}` and `v(p, w0) = 1`.
bool takeEquation(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  std::vector<Application> sides;
  for (Pieces next = at; auto applied = takeApplication(next, *scope.talk); at = next) {
    if (!startsWithAny(next, {Cue::equals, Cue::is, Cue::colon, Cue::negation})) break;
    sides.push_back(std::move(*applied));
    Pieces more = next.subspan(1);
    if (Pieces probe = more;
        takeApplication(probe, *scope.talk) && startsWith(probe, Cue::equals)) {
      next = more;
    }
  }
  if (sides.empty()) return false;
  const TruthWords& words = *scope.words;
  const auto sideTruth = [&](const Application& side) {
    return side.isFalsifying ? words.falsity() : words.holds();
  };
  Pieces right = at.subspan(1);
  if (sides[0].formulas.empty()) {
    const auto formulas =
        take(right, Cue::empty) ? FormulaList() : takeFormulas(right, PhraseRole::object);
    if (!formulas || !sides[0].world) return false;
    for (const Application& side : sides) {
      addValues(scope, side.world, *formulas, sideTruth(side), {.isFormal = true});
      endList(scope, side.world);
    }
    rest = right;
    return true;
  }
  std::optional<Truth> truth = words.takePredicate(at);
  const std::optional<WorldGroup>& last = scope.talk->lastNamed;
  const bool isAtUnnamedWorld = last && !last->names.empty() && last->names[0] == kRootName;
  if (!truth && (sides[0].world || scope.talk->place || isAtUnnamedWorld)) {
    truth = takeDunnSet(right, words);
    if (truth) at = right;
  }
  if (truth) {
    const std::optional<WorldGroup> place = takePlace(at, *scope.talk, PhraseRole::object);
    for (const Application& side : sides) {
      const Truth given = !side.isFalsifying        ? *truth
                          : *truth == words.holds() ? words.falsity()
                                                    : words.opposite(words.falsity());
      addValues(scope,
                side.world ? side.world
                : place    ? place
                           : scope.talk->place,
                side.formulas, given);
    }
    rest = at;
    return true;
  }
  const std::optional<WorldGroup> worlds = takeWorlds(right, PhraseRole::object);
  if (!worlds || sides[0].world || startsWith(at, Cue::negation)) return false;
  for (const Application& side : sides) {
    addExtension(scope, *worlds, side.formulas, sideTruth(side));
  }
  rest = right;
  return true;
}

/// "v(p, w0) is arbitrary", which gives no value.
bool takeOpenValue(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  if (!takeApplication(at, *scope.talk)) return false;
  takeAny(at, {Cue::is, Cue::equals});
  if (!take(at, Cue::arbitrary)) return false;
  rest = at;
  return true;
}

/// `w1 ∈ V(p)` and `p ∉ V(w0)`.
bool takeMembership(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const std::optional<WorldGroup> worlds = takeWorlds(at, PhraseRole::subject);
  const std::optional<FormulaList> formulas =
      worlds ? std::nullopt : takeFormulas(at, PhraseRole::subject);
  const Piece* const verb = takeAny(at, {Cue::member, Cue::nonMember});
  const std::optional<Application> set =
      verb != nullptr ? takeApplication(at, *scope.talk) : std::nullopt;
  if (!set || (worlds ? set->formulas.empty() : !formulas || !set->world)) return false;
  const Truth truth = set->isFalsifying ? scope.words->falsity() : scope.words->holds();
  addValues(scope, worlds ? worlds : set->world, formulas.value_or(set->formulas),
            verb->cue == Cue::member ? truth : scope.words->opposite(truth));
  rest = at;
  return true;
}

/// `p, +1`, `p ρ_w 0`, `p: w0, w1` and `p = {w1}`.
bool takeFormulaFirst(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const Piece* const formula = takeAny(at, {Cue::formula});
  if (formula == nullptr) return false;
  const TruthWords& words = *scope.words;
  const FormulaList formulas{formula->formula};
  const bool isDenied = take(at, Cue::negation);
  if (take(at, Cue::rho)) {
    take(at, Cue::openSet);
    const bool hasWorld = startsWithAny(beyond(at, 1), {Cue::world, Cue::closeSet});
    std::optional<WorldGroup> where = hasWorld ? WorldGroup{{at[0].name}} : scope.talk->place;
    at = beyond(at, hasWorld ? 1 : 0);
    take(at, Cue::closeSet);
    const Piece* const value = takeAny(at, {Cue::world});
    if (value == nullptr || !words.of(*value) || (hasWorld && where->names[0].empty())) {
      return false;
    }
    if (const auto place = takePlace(at, *scope.talk, PhraseRole::object)) where = place;
    const Truth truth =
        words.of(*value)->loosely == words.holds().values ? words.holds() : words.falsity();
    addValues(scope, where, formulas, isDenied ? words.opposite(truth) : truth);
  } else if (isDenied) {
    return false;
  } else if (take(at, Cue::comma)) {
    const Piece* const sign = takeAny(at, {Cue::plus, Cue::minus});
    const Piece* const world = takeAny(at, {Cue::world});
    if (world == nullptr || scope.talk->place || !isAtClauseEnd(at) || startsWith(at, Cue::colon) ||
        (sign == nullptr && !at.empty() && !startsWithAny(at, {Cue::pause, Cue::close}))) {
      return false;
    }
    addValues(scope, WorldGroup{{world->name}}, formulas,
              sign != nullptr ? *words.of(*sign) : words.holds());
  } else {
    // The set of worlds may be written `||p||` or `[[p]]`.
    Pieces unenclosed = at;
    skipAll(unenclosed, {Cue::pause, Cue::close});
    if (startsWith(unenclosed, Cue::equals)) at = unenclosed;
    const Piece* const link = takeAny(at, {Cue::colon, Cue::equals, Cue::arrow});
    const bool mayBeValue = !at.empty() && at[0].cue != Cue::none && words.of(at[0]) &&
                            (scope.talk->place || link == nullptr || link->cue == Cue::equals ||
                             at[0].cue != Cue::world);
    const std::optional<WorldGroup> worlds =
        link == nullptr || mayBeValue ? std::nullopt : takeWorlds(at, PhraseRole::object);
    if (!worlds || !isAtClauseEnd(at)) return false;
    addExtension(scope, *worlds, formulas, words.holds());
  }
  rest = at;
  return true;
}

/// `w0 {p = N, q = T}`. It is taken whole, so that the world is still the subject of what follows.
bool takeValuedSet(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const Piece* const world = takeAny(at, {Cue::world});
  takeAny(at, {Cue::colon, Cue::equals});
  if (world == nullptr || takeAny(at, {Cue::openSet, Cue::open}) == nullptr) return false;
  std::vector<std::pair<FormulaId, Truth>> members;
  do {
    const Piece* const formula = takeAny(at, {Cue::formula});
    const std::optional<Truth> truth =
        formula != nullptr ? scope.words->takePredicate(at) : std::nullopt;
    if (!truth) return false;
    members.emplace_back(formula->formula, *truth);
  } while (take(at, Cue::comma));
  if (takeAny(at, {Cue::closeSet, Cue::close}) == nullptr) return false;
  Discourse& talk = *scope.talk;
  const std::optional<WorldGroup> seer = talk.seer;
  talk.subject = WorldGroup{{world->name}};
  for (const auto& [formula, truth] : members) {
    addValues(scope, talk.subject, {formula}, truth, {.isFormal = true});
  }
  talk.seer = seer;
  rest = at;
  return true;
}

/// `w0:` and `w0 {p, q}`, which start a list of what holds at a world.
bool takeListHeading(Pieces& rest, const StatementScope& scope) {
  Discourse& talk = *scope.talk;
  Pieces at = rest;
  const bool hasAt = take(at, Cue::at);
  std::optional<WorldGroup> worlds = takeWorlds(at, PhraseRole::subject);
  // The brackets of `w0 → w1 {p}` are about the world before them.
  if (!worlds && !hasAt && talk.seer && startsWithAny(at, {Cue::open, Cue::openSet})) {
    worlds = talk.lastNamed;
  }
  if (!worlds || worlds->names.empty()) return false;
  if (startsWith(at, Cue::minus) && startsWith(beyond(at, 1), Cue::world)) return false;
  const bool isLinked = takeAny(at, {Cue::colon, Cue::equals, Cue::minus}) != nullptr;
  const Pieces start = at;
  std::optional<FormulaList> listed;
  if (startsWithAny(at, {Cue::open, Cue::openSet})) listed = takeFormulas(at, PhraseRole::object);
  Pieces afterNone = at;
  const bool isEmpty =
      !listed && (isLinked ? takeAny(afterNone, {Cue::empty, Cue::none, Cue::minus}) != nullptr
                           : take(afterNone, Cue::empty));
  take(afterNone, Cue::atoms);
  if (isEmpty && (isAtClauseEnd(afterNone) || startsWith(afterNone, Cue::arrow))) {
    listed.emplace();
    at = afterNone;
  }
  const bool opensList =
      startsWithAny(start, {Cue::open, Cue::openSet}) && startsWith(beyond(start, 1), Cue::formula);
  const bool isBare =
      !hasAt && !at.empty() &&
      (at[0].cue == Cue::value ||
       (at[0].cue == Cue::formula && (at[0].standsApart || isAtClauseEnd(at.subspan(1)))));
  if (!listed && !isLinked && !opensList && !isBare) return false;
  if (listed) {
    const std::optional<WorldGroup> seer = talk.seer;
    addValues(scope, worlds, *listed, scope.words->holds(), {.isFormal = true});
    endList(scope, worlds);
    talk.seer = seer;
  } else {
    talk.place = worlds;
    talk.isListing = true;
    if (opensList) at = at.subspan(1);
  }
  talk.subject = talk.lastNamed = worlds;
  rest = at;
  return true;
}

}  // namespace

bool takeValueNotation(Pieces& rest, const StatementScope& scope) {
  return takeEquation(rest, scope) || takeOpenValue(rest, scope) || takeMembership(rest, scope) ||
         takeFormulaFirst(rest, scope) || takeValuedSet(rest, scope) ||
         takeListHeading(rest, scope);
}

}  // namespace paratab
