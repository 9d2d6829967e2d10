// Statements about the worlds and the relation between them.
#include "calculus/support/lists.hpp"
#include "prover/answers/model/kripke/statements.hpp"

namespace paratab {
namespace {

using ArrowKind = ArrowStatement::Kind;

WorldGroup itself() {
  return {.hasSelf = true};
}

void addArrows(const StatementScope& scope, ArrowKind kind, WorldGroup from, WorldGroup to,
               bool isInSigns, bool isFormal = false) {
  const auto isVariable = [](const WorldGroup& group) {
    return group.names.size() == 1 && group.names[0][0] == kVariableMark;
  };
  from = referentOf(from, *scope.talk);
  to =
      to.refersBack && from.names.size() > 1 ? WorldGroup{from.names} : referentOf(to, *scope.talk);
  if (isVariable(to)) to = to.names == from.names ? itself() : WorldGroup::all();
  if (isVariable(from)) from = WorldGroup::all();
  if (from.isNone()) {
    from = WorldGroup::all();
    kind = ArrowKind::doesNotSee;
  }
  // "Sees nothing else" is no claim that the world sees itself.
  if (to.isRest && (to.isOnly || kind == ArrowKind::doesNotSee)) {
    to = {};
    kind = ArrowKind::seesNoOthers;
  }
  if (to.isNone() && kind == ArrowKind::sees) {
    kind = isInSigns ? ArrowKind::seesNoOthers : ArrowKind::doesNotSee;
  }
  if (to.isNone() && kind == ArrowKind::doesNotSee) to = WorldGroup::all();
  scope.sketch->arrows.push_back(
      {kind, std::move(from), std::move(to), isInSigns, {.isFormal = isFormal}});
}

/// Takes the end of `R(w0, w1) = 0` or "w0Rw1 holds", and gives whether it denies the arrow.
bool takeDenial(Pieces& rest, const TruthWords& words) {
  Pieces at = rest;
  const std::optional<Truth> truth =
      startsWith(at, Cue::value) ? std::nullopt : words.takePredicate(at);
  if (!truth || !isAtClauseEnd(at)) return false;
  const bool isDenied = truth->loosely == words.fails().values;
  if (isDenied || truth->loosely == words.holds().values) rest = at;
  return isDenied;
}

/// `(w0, w1)`, `R(w0, w1)` and `(w0, w1) ∉ R`.
bool takePair(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  bool isDenied = take(at, Cue::negation);
  const bool isApplied = take(at, Cue::relation);
  if (!take(at, Cue::open) || at.size() < 4 || at[0].cue != Cue::world || at[1].cue != Cue::comma ||
      at[2].cue != Cue::world || at[3].cue != Cue::close) {
    return false;
  }
  const WorldGroup from{{at[0].name}};
  const WorldGroup to{{at[2].name}};
  at = at.subspan(4);
  Pieces verb = at;
  take(verb, Cue::is);
  const bool isMissing = take(verb, Cue::negation) || startsWith(verb, Cue::nonMember);
  if (takeAny(verb, {Cue::member, Cue::nonMember, Cue::at}) != nullptr &&
      take(verb, Cue::relation)) {
    isDenied = isDenied != isMissing;
    at = verb;
  }
  if (isApplied && takeDenial(at, *scope.words)) isDenied = !isDenied;
  addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, from, to, true);
  rest = at;
  return true;
}

/// `R(w0) = {w1}`, `R = ∅`, `W × W`, "no arrows", "an arrow from w0 to w1".
bool takeRelationAsSet(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  std::optional<WorldGroup> from;
  std::optional<WorldGroup> to;
  const bool isDenied = takeAny(at, {Cue::none, Cue::negation, Cue::nothingElse}) != nullptr;
  const bool deniesOthers = isDenied && (take(at, Cue::others) || rest[0].cue == Cue::nothingElse);
  const bool isNamed = take(at, Cue::relation);
  skipAll(at, {Cue::relation});
  if (isNamed && take(at, Cue::open)) {
    from = takeWorlds(at, PhraseRole::subject);
    if (take(at, Cue::close) && take(at, Cue::equals)) to = takeWorlds(at, PhraseRole::object);
  } else if (takeAny(at, {Cue::from, Cue::of}) != nullptr) {
    from = takeWorlds(at, PhraseRole::subject);
    const std::size_t length = at.size();
    skipAll(at, {Cue::relation, Cue::sees, Cue::see, Cue::to});
    if (at.size() < length) to = takeWorlds(at, PhraseRole::object);
  } else if (isNamed && isDenied && isAtClauseEnd(at)) {
    addArrows(scope, ArrowKind::seesNoOthers, WorldGroup::all(), {}, true);
    rest = at;
    return true;
  } else if (isNamed && takeAny(at, {Cue::equals, Cue::is, Cue::colon}) != nullptr) {
    if (take(at, Cue::empty) || take(at, Cue::none)) {
      from = WorldGroup::all();
      to.emplace();
    }
  } else if (!isNamed && take(at, Cue::universal)) {
    from = to = WorldGroup::all();
  } else if (!isNamed && startsWithAny(at, {Cue::worldSet, Cue::openSet})) {
    const bool isAll = take(at, Cue::worldSet);
    from = isAll ? WorldGroup::all() : takeWorlds(at, PhraseRole::subject);
    const bool isProduct = startsWith(at, Cue::times) || (!at.empty() && at[0].name == "x");
    if (isProduct) at = at.subspan(1);
    if (isProduct) to = takeWorlds(at, PhraseRole::object);
    if (!isProduct && take(at, Cue::squared)) to = from;
  }
  if (!from || !to || deniesOthers || (isDenied && to->isAllBut)) return false;
  addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, *from, *to, true);
  scope.talk->seer = from;
  if (!to->names.empty()) scope.talk->lastNamed = WorldGroup{to->names};
  rest = at;
  return true;
}

void addConditions(Cue cue, FrameConditions& conditions) {
  using enum FrameCondition;
  if (cue >= Cue::preorder) {
    conditions.add(reflexive);
    conditions.add(transitive);
  }
  if (cue == Cue::equivalence) conditions.add(symmetric);
  if (cue < Cue::preorder) {
    conditions.add(
        kFrameConditions[static_cast<std::size_t>(cue) - static_cast<std::size_t>(Cue::reflexive)]);
  }
}

/// "R is reflexive and transitive", "plus loops", "not symmetric".
bool takeConditions(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const bool isDenied = takeAny(at, {Cue::negation, Cue::none, Cue::neither}) != nullptr;
  if (at.empty() ||
      (at[0].cue != Cue::loop && !isBetween(at[0].cue, Cue::reflexive, Cue::equivalence))) {
    return false;
  }
  const Cue cue = at[0].cue == Cue::loop ? Cue::reflexive : at[0].cue;
  at = at.subspan(1);
  skipAll(at, {Cue::loop, Cue::relation});
  const std::optional<WorldGroup> place =
      cue == Cue::reflexive ? takePlace(at, *scope.talk, PhraseRole::object) : std::nullopt;
  if (place) {
    addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, *place, itself(), false);
  } else if (cue == Cue::reflexive && startsWith(at, Cue::worldNoun) &&
             startsWith(beyond(at, 1), Cue::world)) {
    addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, {{at[1].name}}, itself(),
              false);
  } else {
    addConditions(cue, isDenied ? scope.sketch->denied : scope.sketch->closedUnder);
  }
  rest = at;
  return true;
}

/// "w1 is a dead end", "has a loop", "has no successors".
bool takeProperty(Pieces& rest, const StatementScope& scope, const WorldGroup& subject) {
  Pieces at = rest;
  const bool isEnclosed = take(at, Cue::open);
  skipAll(at, {Cue::is, Cue::are, Cue::has, Cue::both, Cue::every, Cue::one, Cue::colon});
  if (startsWith(at, Cue::where) && startsWith(beyond(at, 1), Cue::loop)) at = at.subspan(1);
  const bool isDenied = takeAny(at, {Cue::negation, Cue::none, Cue::nothingElse}) != nullptr;
  const Piece* const word =
      takeAny(at, {Cue::loop, Cue::reflexive, Cue::irreflexive, Cue::deadEnd, Cue::leaf,
                   Cue::successor, Cue::relation, Cue::apart, Cue::cluster});
  skipAll(at, {Cue::worldNoun, Cue::loop});
  if (word == nullptr || (isEnclosed && !take(at, Cue::close))) return false;
  if (!isAtClauseEnd(at) && !startsWithAny(at, {Cue::arrow, Cue::bothWays})) return false;
  if (word->cue == Cue::loop || word->cue == Cue::reflexive || word->cue == Cue::irreflexive) {
    const bool hasLoop = isDenied == (word->cue == Cue::irreflexive);
    addArrows(scope, hasLoop ? ArrowKind::sees : ArrowKind::doesNotSee, subject, itself(), false);
  } else if (word->cue == Cue::cluster) {
    if (isDenied) return false;
    addArrows(scope, ArrowKind::sees, subject, {.hasSelf = true, .hasFellows = true}, false);
  } else if (word->cue == Cue::successor || word->cue == Cue::relation) {
    if (!isDenied) return false;
    addArrows(scope, ArrowKind::seesNoOthers, subject, {}, false);
  } else if (word->cue != Cue::apart && !isDenied) {
    addArrows(scope, word->cue == Cue::leaf ? ArrowKind::seesNoOthers : ArrowKind::sees, subject,
              {}, false);
  }
  rest = at;
  return true;
}

/// The verb and the object of "w0 sees w1" or `w0 → w1, w2`.
bool takeSeeing(Pieces& rest, const StatementScope& scope, const WorldGroup& subject) {
  Pieces at = rest;
  skipAll(at, {Cue::is, Cue::are, Cue::has, Cue::both, Cue::every, Cue::count, Cue::one});
  bool isDenied = take(at, Cue::negation);
  const bool isOnly = take(at, Cue::only);
  skipAll(at, {Cue::is, Cue::count, Cue::one});
  const bool isArrowTo = startsWith(at, Cue::relation) && startsWith(beyond(at, 1), Cue::to);
  if (!isArrowTo && (at.empty() || !isBetween(at[0].cue, Cue::arrow, Cue::successor))) return false;
  const Cue verb = at[0].cue;
  const bool isInSigns = verb <= Cue::noArrow;
  at = at.subspan(1);
  if (verb == Cue::successor) take(at, Cue::comma);
  take(at, Cue::colon);
  take(at, Cue::to);
  const Pieces objectStart = at;
  std::optional<WorldGroup> object = takeWorlds(at, PhraseRole::object);
  if (!object && verb == Cue::seenBy && take(at, Cue::it)) object = scope.talk->subject;
  if (!object && verb == Cue::arrow && at.empty()) object.emplace();
  if (!object) return false;
  object->isOnly = object->isOnly || isOnly;
  const bool isOneArrow = isInSigns && verb != Cue::bothWays && object->names.size() == 1 &&
                          scope.sketch->arrows.empty();
  if (isOneArrow && takeDenial(at, *scope.words)) isDenied = !isDenied;
  if (verb == Cue::noArrow) isDenied = !isDenied;
  const ArrowKind kind = isDenied ? ArrowKind::doesNotSee : ArrowKind::sees;
  const bool isBackwards = verb == Cue::backArrow || verb == Cue::seenBy;
  if (!isBackwards) addArrows(scope, kind, subject, *object, isInSigns);
  if (isBackwards && (object->hasSelf || object->hasFellows)) {
    addArrows(scope, kind, subject, {.hasSelf = object->hasSelf, .hasFellows = object->hasFellows},
              isInSigns);
  }
  if ((isBackwards || verb == Cue::bothWays) &&
      (!object->names.empty() || object->isAllBut || object->isNone())) {
    addArrows(scope, kind, {object->names, object->isAllBut}, subject, isInSigns);
  }
  scope.talk->seer = isBackwards || isDenied ? std::nullopt : std::optional(subject);
  if (!object->names.empty()) scope.talk->lastNamed = WorldGroup{object->names};
  // In a chain, and before what holds there, the object is the next statement's subject.
  const bool goesOn =
      !at.empty() && (isBetween(at[0].cue, Cue::arrow, Cue::noArrow) || at[0].cue == Cue::loop);
  rest = goesOn && object->names.size() == 1 ? objectStart : at;
  return true;
}

/// "The only successor of w0 is w1".
bool takeSuccessors(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const bool isOnly = takeAny(at, {Cue::only, Cue::one}) != nullptr;
  take(at, Cue::worldNoun);
  if (!take(at, Cue::seenBy)) return false;
  std::optional<WorldGroup> from = takeWorlds(at, PhraseRole::subject);
  if (!from && take(at, Cue::it)) from = scope.talk->subject;
  takeAny(at, {Cue::is, Cue::are, Cue::colon, Cue::equals, Cue::comma});
  std::optional<WorldGroup> to = takeWorlds(at, PhraseRole::object);
  if (!from || !to || !isAtClauseEnd(at)) return false;
  to->isOnly = isOnly;
  addArrows(scope, ArrowKind::sees, *from, *to, false);
  scope.talk->seer = from;
  scope.talk->lastNamed = WorldGroup{to->names};
  rest = at;
  return true;
}

/// The end of "w0 sees w1, where p holds, and w2", or of "w0 sees w1 but not itself".
bool takeFurtherObject(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  const bool isDenied = takeAny(at, {Cue::negation, Cue::neither}) != nullptr;
  take(at, Cue::to);
  const std::optional<WorldGroup> object = takeWorlds(at, PhraseRole::subject);
  if (!scope.talk->seer || !object || !isAtClauseEnd(at) || startsWith(at, Cue::colon) ||
      rest[0].followsWord || object->isAllBut || object->isNone()) {
    return false;
  }
  addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, *scope.talk->seer, *object,
            false);
  if (!object->names.empty()) scope.talk->lastNamed = object;
  rest = at;
  return true;
}

/// The end of "w0 sees w1, but not vice versa".
bool takeConverse(Pieces& rest, const StatementScope& scope) {
  const Discourse& talk = *scope.talk;
  Pieces at = rest;
  const bool isDenied = take(at, Cue::negation);
  if (!take(at, Cue::viceVersa) || !isAtClauseEnd(at) || !talk.seer || !talk.lastNamed ||
      talk.seer->names.size() != 1 || talk.lastNamed->names == talk.seer->names) {
    return false;
  }
  addArrows(scope, isDenied ? ArrowKind::doesNotSee : ArrowKind::sees, *talk.lastNamed, *talk.seer,
            false);
  rest = at;
  return true;
}

}  // namespace

bool takeArrowStatement(Pieces& rest, const StatementScope& scope) {
  if (takePair(rest, scope) || takeRelationAsSet(rest, scope) || takeSuccessors(rest, scope) ||
      takeConverse(rest, scope)) {
    return true;
  }
  Discourse& talk = *scope.talk;
  Pieces at = rest;
  const bool isDenied = startsWith(at, Cue::negation) && startsWith(beyond(at, 2), Cue::arrow);
  if (isDenied) at = at.subspan(1);
  std::optional<WorldGroup> subject = takeWorlds(at, PhraseRole::subject);
  const bool isNamed = subject.has_value();
  if (!isNamed) subject = takeImpliedSubject(at, talk);
  // "R is reflexive" is about no world, whichever was named last.
  const bool isAboutFrame =
      !isNamed && !startsWithAny(rest, {Cue::it, Cue::has, Cue::loop}) &&
      !hasCue(at.first(std::min<std::size_t>(at.size(), 2)), Cue::deadEnd, Cue::irreflexive);
  const std::size_t before = scope.sketch->arrows.size();
  if (isNamed && startsWith(at, Cue::colon) &&
      startsWithAny(beyond(at, 1), {Cue::world, Cue::self})) {
    // A list of worlds after `w0:` is what w0 sees.
    Pieces list = at.subspan(1);
    const std::optional<WorldGroup> seen = takeWorlds(list, PhraseRole::object);
    if (!seen || !isAtClauseEnd(list)) return false;
    addArrows(scope, ArrowKind::sees, *subject, *seen, true);
    at = list;
  } else if (!subject || !(takeSeeing(at, scope, *subject) ||
                           (!isAboutFrame && takeProperty(at, scope, *subject)))) {
    return takeConditions(rest, scope) || takeFurtherObject(rest, scope);
  }
  if (isDenied && scope.sketch->arrows.size() > before) {
    ArrowKind& kind = scope.sketch->arrows.back().kind;
    kind = kind == ArrowKind::doesNotSee ? ArrowKind::sees : ArrowKind::doesNotSee;
  }
  if (isNamed &&
      (scope.sketch->arrows.size() == before || scope.sketch->arrows.back().to.names.empty())) {
    talk.lastNamed = subject;
  }
  talk.subject = subject;
  rest = at;
  return true;
}

bool takeWorldsStatement(Pieces& rest, const StatementScope& scope) {
  Pieces at = rest;
  ModelSketch& sketch = *scope.sketch;
  const bool saysOne = takeAny(at, {Cue::one, Cue::only}) != nullptr;
  skipAll(at, {Cue::one, Cue::only, Cue::count, Cue::minus});
  const Piece* const property = takeAny(at, {Cue::reflexive, Cue::irreflexive, Cue::deadEnd});
  bool isRoot = take(at, Cue::root);
  const bool hasNoun = takeAny(at, {Cue::worldNoun, Cue::worldSet}) != nullptr;
  take(at, Cue::worldSet);
  const Piece* const link =
      hasNoun || isRoot
          ? takeAny(at, {Cue::equals, Cue::colon, Cue::is, Cue::are, Cue::comma, Cue::open})
          : nullptr;
  const Pieces start = at;
  std::optional<WorldGroup> group =
      takeWorlds(at, hasNoun ? PhraseRole::object : PhraseRole::subject);
  while (group && link != nullptr && startsWith(at, Cue::world)) {
    group->names.push_back(takeAny(at, {Cue::world})->name);
  }
  if (!group || group->names.empty() || group->isAllBut) {
    if (!saysOne || !hasNoun) return false;
    sketch.saysOneWorld = true;
    group = WorldGroup{{std::string(kRootName)}};
    at = link == nullptr ? start : Pieces(link, start.size() + 1);
  } else {
    const bool saysMore = take(at, Cue::is);
    isRoot = take(at, Cue::root) || isRoot;
    take(at, Cue::worldNoun);
    const bool isIntroduced = hasNoun || isRoot;
    if (!isAtClauseEnd(at) || (!isIntroduced && saysMore) ||
        (startsWith(at, Cue::colon) && link == nullptr)) {
      return false;
    }
    if (isIntroduced) append(sketch.mentioned, group->names);
    // A clause that only names worlds may be the end of another.
    sketch.mayBeMisread = !isIntroduced && !startsWithAny(at, {Cue::where, Cue::which, Cue::open});
    sketch.hasLooseWorlds = sketch.hasLooseWorlds || sketch.mayBeMisread;
    if (isRoot && group->names.size() == 1 && group->names[0] != kRootName) {
      sketch.roots.push_back(group->names[0]);
    }
    if (hasNoun && link != nullptr && link->cue == Cue::equals) append(sketch.listed, group->names);
    if (link != nullptr && link->cue == Cue::open) take(at, Cue::close);
  }
  if (property != nullptr) {
    addArrows(scope, property->cue == Cue::reflexive ? ArrowKind::sees : ArrowKind::doesNotSee,
              *group, property->cue == Cue::deadEnd ? WorldGroup() : itself(), false);
  }
  group->isOnly = false;
  scope.talk->subject = scope.talk->lastNamed = group;
  rest = at;
  return true;
}

}  // namespace paratab
