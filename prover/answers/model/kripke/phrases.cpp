// The half of the phrases that names worlds and formulas.
#include "prover/answers/model/kripke/phrases.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// Whether what follows a world makes it the subject of a new clause.
bool startsVerbOfWorld(Pieces rest) {
  if (startsWith(rest, Cue::colon)) return true;
  if (startsWithAny(rest, {Cue::is, Cue::are, Cue::has, Cue::equals, Cue::member})) return true;
  skipAll(rest, {Cue::only, Cue::negation, Cue::both, Cue::every});
  return !rest.empty() && (isBetween(rest[0].cue, Cue::arrow, Cue::see) ||
                           isBetween(rest[0].cue, Cue::forces, Cue::falsifies));
}

/// Takes a name, "itself" or the like, and adds it to the group.
bool takeWorldItem(Pieces& rest, WorldGroup& group) {
  Pieces at = rest;
  skipAll(at, {Cue::count, Cue::one, Cue::both, Cue::worldNoun, Cue::leaf});
  if (startsWith(rest, Cue::count)) takeAny(at, {Cue::colon, Cue::comma});
  const bool isRoot = take(at, Cue::root);
  take(at, Cue::worldNoun);
  if (const Piece* const world = takeAny(at, {Cue::world})) {
    group.names.push_back(world->name);
    if (startsWith(at, Cue::self) && !startsWith(beyond(at, 1), Cue::world)) at = at.subspan(1);
  } else if (isRoot) {
    group.names.emplace_back(kRootName);
  } else if (take(at, Cue::self)) {
    group.hasSelf = true;
  } else if (take(at, Cue::eachOther)) {
    group.hasFellows = true;
  } else {
    return false;
  }
  rest = at;
  return true;
}

std::optional<WorldGroup> takeWorldList(Pieces& rest, PhraseRole role, bool isPlace) {
  struct Start {
    WorldGroup group;
    Pieces rest;
  };
  WorldGroup group;
  if (!takeWorldItem(rest, group)) return std::nullopt;
  // Where the list would end if its last item, or all after its last comma, began a new clause.
  std::optional<Start> beforeLast;
  std::optional<Start> beforeComma;
  for (;;) {
    tick(1 + group.names.size());
    Pieces at = rest;
    const bool hasComma = take(at, Cue::comma);
    const bool hasAnd = take(at, Cue::alsoAnd);
    const bool repeatsWord = isPlace ? take(at, Cue::at) : take(at, Cue::to);
    WorldGroup longer = group;
    if ((!hasComma && !hasAnd) || !takeWorldItem(at, longer)) break;
    const bool startsClause = startsWithAny(at, {Cue::formula, Cue::holds, Cue::has}) ||
                              (hasComma && startsWith(at, Cue::comma));
    if (role == PhraseRole::object && repeatsWord && startsClause) break;
    beforeLast = {group, rest};
    if (hasComma) beforeComma = beforeLast;
    group = std::move(longer);
    rest = at;
  }
  if (role == PhraseRole::subject || !beforeLast || !startsVerbOfWorld(rest)) return group;
  const Start& cut = beforeComma && startsWithAny(rest, {Cue::see, Cue::are, Cue::both, Cue::every})
                         ? *beforeComma
                         : *beforeLast;
  rest = cut.rest;
  return cut.group;
}

/// Takes "every world", "all the others" or "no world".
std::optional<WorldGroup> takeQuantified(Pieces& rest) {
  Pieces at = rest;
  WorldGroup group;
  if (take(at, Cue::nothingElse)) {
    group.hasSelf = group.isOnly = group.isRest = true;
  } else if (take(at, Cue::none)) {
    group.hasSelf = group.isOnly = group.isRest = take(at, Cue::others);
  } else {
    group.refersBack = startsWith(at, Cue::both);
    group.isAllBut =
        takeAny(at, {Cue::every, Cue::both, Cue::everything, Cue::worldSet}) != nullptr;
    if (group.isAllBut) skipAll(at, {Cue::of, Cue::count});
    group.isRest = take(at, Cue::others);
    if (!group.isAllBut && !group.isRest) return std::nullopt;
    take(at, Cue::count);
  }
  if (!at.empty() && at[0].followsWord && !isAtClauseEnd(at)) return std::nullopt;
  take(at, Cue::worldNoun);
  if (startsWithAny(at, {Cue::at, Cue::of}) && startsWith(beyond(at, 1), Cue::worldSet)) {
    at = at.subspan(2);
  }
  // "Every world that w0 sees" and "no world where p holds" are fewer than all.
  if (startsWithAny(at, {Cue::which, Cue::where, Cue::world, Cue::seenBy, Cue::successor, Cue::it,
                         Cue::relation, Cue::formula, Cue::atoms, Cue::of, Cue::from})) {
    return std::nullopt;
  }
  rest = at;
  return group;
}

/// Takes the end of "everywhere except at w1" or "nothing but itself".
void takeExceptions(Pieces& rest, WorldGroup& group) {
  Pieces at = rest;
  take(at, Cue::comma);
  if (takeAny(at, {Cue::except, Cue::but, Cue::minus}) == nullptr) return;
  take(at, Cue::at);
  const bool isSet = take(at, Cue::openSet);
  const std::optional<WorldGroup> named = takeWorldList(at, PhraseRole::object, true);
  if (isSet && !take(at, Cue::closeSet)) return;
  if (!named || (startsWith(rest, Cue::but) && !isAtClauseEnd(at))) return;
  if (startsWith(rest, Cue::comma) && rest[1].cue != Cue::except) return;
  group.names = named->names;
  group.hasSelf = named->hasSelf;
  group.isOnly = !group.isAllBut || named->hasSelf;
  group.isRest = group.isAllBut && named->hasSelf;
  if (group.isRest) group.hasSelf = group.isOnly = false;
  rest = at;
}

std::optional<WorldGroup> takeGroup(Pieces& rest, PhraseRole role, bool isPlace) {
  Pieces at = rest;
  const bool isOnly = take(at, Cue::only);
  std::optional<WorldGroup> group;
  if (take(at, Cue::empty)) {
    group.emplace();
  } else if (take(at, Cue::openSet)) {
    group = takeWorldList(at, PhraseRole::subject, false).value_or(WorldGroup());
    if (!take(at, Cue::closeSet)) return std::nullopt;
  } else {
    group = takeWorldList(at, role, isPlace);
    if (!group) {
      group = takeQuantified(at);
      if (group) takeExceptions(at, *group);
    }
  }
  if (!group) return std::nullopt;
  const bool endsInOnly = startsWith(at, Cue::only) && isAtClauseEnd(at.subspan(1));
  group->isOnly = group->isOnly || isOnly || endsInOnly;
  rest = at.subspan(endsInOnly ? 1 : 0);
  if (group->names.size() == 1 && group->names[0][0] == kVariableMark && isPlace) {
    return WorldGroup::all();
  }
  return group;
}

}  // namespace

std::optional<WorldGroup> takeWorlds(Pieces& rest, PhraseRole role) {
  return takeGroup(rest, role, false);
}

std::optional<WorldGroup> takePlace(Pieces& rest, const Discourse& talk, PhraseRole role) {
  Pieces at = rest;
  const bool isOnly = take(at, Cue::only);
  std::optional<WorldGroup> group;
  if (const Piece* const word = takeAny(at, {Cue::everywhere, Cue::nowhere, Cue::elsewhere})) {
    group.emplace().isAllBut = word->cue == Cue::everywhere;
    group->isRest = word->cue == Cue::elsewhere || take(at, Cue::others);
    group->isOnly = word->cue == Cue::nowhere && group->isRest;
    takeExceptions(at, *group);
  } else if (take(at, Cue::there)) {
    group = talk.lastNamed;
  } else if (take(at, Cue::at)) {
    group = takeGroup(at, role, true);
  }
  if (!group) return std::nullopt;
  group->isOnly = group->isOnly || isOnly;
  rest = at;
  return group;
}

WorldGroup referentOf(const WorldGroup& group, const Discourse& talk) {
  const bool hasReferent =
      group.refersBack && !group.isRest && talk.lastNamed && talk.lastNamed->names.size() > 1;
  return hasReferent ? WorldGroup{talk.lastNamed->names} : group;
}

std::optional<WorldGroup> takeImpliedSubject(Pieces& rest, const Discourse& talk) {
  if (!take(rest, Cue::it) && (rest.empty() || rest[0].followsWord)) return std::nullopt;
  const auto isSeveral = [](const std::optional<WorldGroup>& group) {
    return group && (group->names.size() > 1 || group->isAllBut);
  };
  const bool isPlural = startsWithAny(rest, {Cue::see, Cue::are, Cue::both, Cue::every});
  return isPlural && !isSeveral(talk.subject) && isSeveral(talk.lastNamed) ? talk.lastNamed
                                                                           : talk.subject;
}

std::optional<std::vector<FormulaId>> takeFormulas(Pieces& rest, PhraseRole role) {
  Pieces at = rest;
  std::vector<FormulaId> formulas;
  const bool isEnclosed = takeAny(at, {Cue::open, Cue::openSet}) != nullptr;
  skipAll(at, {Cue::both, Cue::atoms});
  for (Pieces next = at; startsWith(next, Cue::formula);) {
    tick();
    const Pieces after = next.subspan(1);
    const bool hasOwnVerb =
        startsWithAny(after, {Cue::is, Cue::equals, Cue::negation, Cue::value, Cue::colon}) ||
        (!after.empty() && isBetween(after[0].cue, Cue::holds, Cue::falsity));
    if (role == PhraseRole::object && !isEnclosed && !formulas.empty() && hasOwnVerb) break;
    if (isAmong(next[0].formula, formulas)) break;
    formulas.push_back(next[0].formula);
    next = at = after;
    skipAll(next, {Cue::comma, Cue::alsoAnd});
    if (next.size() == at.size() && role == PhraseRole::subject && !isEnclosed &&
        !isAtClauseEnd(beyond(at, 1))) {
      break;
    }
  }
  if (isEnclosed ? takeAny(at, {Cue::close, Cue::closeSet}) == nullptr : formulas.empty()) {
    return std::nullopt;
  }
  rest = at;
  return formulas;
}

}  // namespace paratab
