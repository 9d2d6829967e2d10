#include "prover/solver/spare_worlds.hpp"

#include <bitset>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/relation.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// A set of worlds, with a bit for each.
using WorldSet = std::bitset<kMostWorldsToPrune>;
/// For each world and each of its needs, the worlds that could meet it.
using Candidates = std::vector<std::vector<WorldSet>>;

Candidates candidatesIn(const Logic& logic, const Formulas& formulas, const Worlds& worlds) {
  Candidates candidates;
  for (const World& world : worlds) {
    const Claims row = asClaims(world.values);
    const Claims kept = keptBy(logic, formulas, row);
    WorldSet visible;
    for (std::size_t i = 0; i < worlds.size(); ++i) visible[i] = meetsAll(worlds[i].values, kept);
    std::vector<WorldSet>& own = candidates.emplace_back();
    for (const Carried& need : carriedBy(logic.needs, formulas, row)) {
      WorldSet& meeting = own.emplace_back();
      for (std::size_t i = 0; i < worlds.size(); ++i) {
        meeting[i] = visible[i] && meetsAll(worlds[i].values, need.targets);
      }
    }
  }
  return candidates;
}

/// The worlds that are left once each that lacks a support among them has gone.
WorldSet supportedAmong(const Candidates& candidates, WorldSet worlds) {
  for (WorldSet before; before != worlds;) {
    before = worlds;
    for (std::size_t world = 0; world < candidates.size(); ++world) {
      for (const WorldSet& meeting : candidates[world]) {
        if ((meeting & worlds).none()) worlds.reset(world);
      }
    }
  }
  return worlds;
}

}  // namespace

Worlds withoutSpareWorlds(const Logic& logic, const Formulas& formulas, const Worlds& worlds) {
  const Candidates candidates = candidatesIn(logic, formulas, worlds);
  WorldSet kept = supportedAmong(candidates, ~WorldSet() >> (kMostWorldsToPrune - worlds.size()));
  // A model need not obey the rules that the frame conditions add, where it lacks their formulas.
  if (!kept[0]) return worlds;
  for (std::size_t spare = worlds.size(); spare-- > 1;) {
    const WorldSet fewer = supportedAmong(candidates, WorldSet(kept).reset(spare));
    if (fewer[0]) kept = fewer;
  }
  // The first world comes first, and each other one when a need first takes it.
  std::vector<std::size_t> order{0};
  Relation relation;
  for (std::size_t from = 0; from < order.size(); ++from) {
    relation.include(from);
    WorldSet seen;
    for (const WorldSet& meeting : candidates[order[from]]) {
      if ((meeting & seen).any()) continue;
      std::size_t support = order[from];
      for (std::size_t other = 0; !meeting[support] || !kept[support]; ++other) support = other;
      seen.set(support);
      if (!isAmong(support, order)) order.push_back(support);
      relation.add(from, static_cast<std::size_t>(std::find(order.begin(), order.end(), support) -
                                                  order.begin()));
    }
    // On serial frames, a row that needs nothing has all that it keeps.
    if (seen.none() && logic.frame.has(FrameCondition::serial)) relation.add(from, from);
  }
  relation.close(logic.frame);
  Worlds pruned;
  for (std::size_t i = 0; i < order.size(); ++i) {
    pruned.push_back({worlds[order[i]].values, relation.seenFrom(i)});
  }
  return pruned;
}

}  // namespace paratab
