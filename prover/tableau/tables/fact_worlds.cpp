// The moves of a branch whose lines name worlds.
//
// Each move that opens a world has a name of its own for it, for the whole search. So a fact means
// the same on every branch, and plans can be reused as they are without worlds. The name is new
// whenever the move is made, since no branch makes a move twice. Names become 1, 2, 3 when a plan
// is written.

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/tableau/tables/fact_branch.hpp"

namespace paratab {

using enum FrameCondition;

std::optional<WorldId> FactBranch::newWorldBelow(WorldId parent) {
  // Each world has a slot for each formula.
  constexpr std::size_t kMostSlots = 20'000'000;
  if (worlds_.size() == kNoWorld || about_.size() > kMostSlots) {
    isFull_ = leftOutMoves_ = true;
    return std::nullopt;
  }
  const auto world = static_cast<WorldId>(worlds_.size());
  makeRoomFor(world);
  worlds_[world].parent = parent;
  worlds_[world].depth = worlds_[parent].depth + 1;
  return world;
}

void FactBranch::makeRoomFor(WorldId world) {
  if (world < worlds_.size()) return;
  worlds_.resize(std::size_t{world} + 1);
  about_.resize(worlds_.size() * partners_.size(), kNoFact);
}

MoveId FactBranch::frameMove(FrameCondition condition, FactId premise, FactId also, WorldId from,
                             WorldId to) {
  const auto [known, isNew] =
      frameMoves_.try_emplace((std::uint64_t{premise} << 32U) |
                              (also == kNoFact ? kNoFact - static_cast<FactId>(condition) : also));
  std::vector<MoveId>& moves = known->second;
  const RuleName name = RuleName::byFrame(condition);
  for (const MoveId id : moves) {
    if (moves_[id].rule == name) return id;
  }
  const MoveId id = addMove({name, {{SignedFormula::arrow(*logic_, from, to)}}, true}, premise);
  moves_[id].also = also;
  if (condition == serial) moves_[id].opened = to;
  moves.push_back(id);
  return id;
}

void FactBranch::addArrowMoves(FactId fact, std::vector<MoveId>& moves) {
  const FrameConditions frame = logic_->frame;
  const WorldId from = claim(fact).world;
  const WorldId to = claim(fact).seen;
  const auto offer = [&](FrameCondition condition, FactId also, WorldId source, WorldId target) {
    // An arrow is of use to a line that reaches along it, or to a rule that turns arrows round.
    const bool isOfUse = offersEveryArrow_ || worlds_[source].reachingFacts > 0 ||
                         (condition == symmetric && frame.has(transitive)) ||
                         frame.needsRuleFor(euclidean);
    if (isOfUse && !sees(source, target)) {
      moves.push_back(frameMove(condition, fact, also, source, target));
    }
  };
  if (frame.has(symmetric)) offer(symmetric, kNoFact, to, from);
  for (std::size_t i = 0; frame.has(transitive) && i < worlds_[to].arrows.size(); ++i) {
    const FactId next = worlds_[to].arrows[i];
    const WorldId target = claim(next).seen;
    if (target != from || !frame.has(reflexive)) offer(transitive, next, from, target);
  }
  if (!frame.needsRuleFor(euclidean)) return;
  for (const FactId other : std::vector(worlds_[from].arrows)) {
    offer(euclidean, other, to, claim(other).seen);
  }
}

void FactBranch::addMovesAcross(FactId fact, std::vector<MoveId>& moves) {
  if (claim(fact).isArrow()) return addArrowMoves(fact, moves);
  const std::vector<RuleInstance>& rules = facts_[fact].rulesAlongArrows;
  const WorldId world = claim(fact).world;
  for (std::size_t i = 0; !rules.empty() && i < worlds_[world].arrows.size(); ++i) {
    const FactId arrow = worlds_[world].arrows[i];
    const auto [known, isNew] = movesAlong_.try_emplace((std::uint64_t{fact} << 32U) | arrow);
    for (const RuleInstance& rule : isNew ? std::span(rules) : std::span<const RuleInstance>()) {
      known->second.push_back(addMove(book_.towards(rule, claim(arrow).seen), fact));
      moves_.back().also = arrow;
    }
    append(moves, known->second);
  }
  const bool wantsAWorld =
      !std::all_of(rules.begin(), rules.end(), std::mem_fn(&RuleInstance::isHeredity));
  if (logic_->frame.has(reflexive)) {
    if ((wantsAWorld || offersEveryArrow_) && !sees(world, world)) {
      moves.push_back(frameMove(reflexive, fact, kNoFact, world, world));
    }
  } else if (wantsAWorld && logic_->frame.has(serial) && worlds_[world].arrows.empty()) {
    if (worlds_[world].someSeen == kNoWorld) {
      const WorldId seen = newWorldBelow(world).value_or(kNoWorld);
      worlds_[world].someSeen = seen;
    }
    if (const WorldId seen = worlds_[world].someSeen; seen != kNoWorld) {
      moves.push_back(frameMove(serial, fact, kNoFact, world, seen));
    }
  }
}

bool FactBranch::sees(WorldId from, WorldId to) const {
  const std::vector<FactId>& arrows = worlds_[from].arrows;
  tick(arrows.size() / 8);
  return std::any_of(arrows.begin(), arrows.end(),
                     [&](FactId arrow) { return claim(arrow).seen == to; });
}

bool FactBranch::hasAt(WorldId world, FactId fact) const {
  const FactId there = about_[slotOf(claim(fact).at(world))];
  return there != kNoFact && claim(there).labels == claim(fact).labels;
}

bool FactBranch::inheritsNoMore(WorldId world, WorldId other) const {
  const auto reachesOther = [&](FactId fact) {
    if (facts_[fact].rulesAlongArrows.empty()) return true;
    for (WorldId above = other; above != kNoWorld; above = worlds_[above].parent) {
      if (hasAt(above, fact)) return true;
    }
    return false;
  };
  for (WorldId above = worlds_[world].parent; above != kNoWorld; above = worlds_[above].parent) {
    const std::vector<FactId>& facts = worlds_[above].facts;
    tick(1 + (facts.size() / 8));
    if (!std::all_of(facts.begin(), facts.end(), reachesOther)) return false;
  }
  return true;
}

bool FactBranch::opensNothingNew(MoveId id) const {
  const Move& move = moves_[id];
  const WorldId from = worlds_[move.opened].parent;
  const auto hasABranch = [&](FactId arrow) {
    return std::any_of(move.branches.begin(), move.branches.end(), [&](const auto& facts) {
      return std::all_of(facts.begin() + 1, facts.end(),
                         [&](FactId fact) { return hasAt(claim(arrow).seen, fact); });
    });
  };
  const WorldState& world = worlds_[from];
  tick(world.arrows.size());
  if (std::any_of(world.arrows.begin(), world.arrows.end(), hasABranch)) return true;
  if (!logic_->frame.has(transitive)) return false;
  const auto hasAllOfIt = [&](WorldId earlier) {
    tick();
    return std::all_of(world.facts.begin(), world.facts.end(),
                       [&](FactId fact) { return hasAt(earlier, fact); }) &&
           inheritsNoMore(from, earlier);
  };
  return std::any_of(inhabited_.begin(), std::find(inhabited_.begin(), inhabited_.end(), from),
                     hasAllOfIt);
}

void FactBranch::enterAtWorld(FactId fact) {
  if (!facts_[fact].lookedUp) lookUp(fact);
  WorldState& world = worlds_[claim(fact).world];
  if (!claim(fact).isArrow() && world.facts.empty()) inhabited_.push_back(claim(fact).world);
  (claim(fact).isArrow() ? world.arrows : world.facts).push_back(fact);
  world.reachingFacts += facts_[fact].rulesAlongArrows.empty() ? 0U : 1U;
}

void FactBranch::leaveAtWorld(FactId fact) {
  WorldState& world = worlds_[claim(fact).world];
  (claim(fact).isArrow() ? world.arrows : world.facts).pop_back();
  if (!claim(fact).isArrow() && world.facts.empty()) inhabited_.pop_back();
  world.reachingFacts -= facts_[fact].rulesAlongArrows.empty() ? 0U : 1U;
}

}  // namespace paratab
