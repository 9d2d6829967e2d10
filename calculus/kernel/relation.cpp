#include "calculus/kernel/relation.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

Relation::Relation(const Worlds& worlds) {
  for (const World& world : worlds) sortUnique(sees_.emplace_back(world.sees));
}

void Relation::add(std::size_t from, std::size_t to) {
  include(std::max(from, to));
  addAll(from, {to});
}

bool Relation::has(std::size_t from, std::size_t to) const {
  return from < sees_.size() && std::binary_search(sees_[from].begin(), sees_[from].end(), to);
}

bool Relation::addAll(std::size_t from, const std::vector<std::size_t>& worlds) {
  std::vector<std::size_t>& seen = sees_[from];
  tick(1 + (seen.size() / 8));
  if (std::includes(seen.begin(), seen.end(), worlds.begin(), worlds.end())) return false;
  std::vector<std::size_t> both;
  std::set_union(seen.begin(), seen.end(), worlds.begin(), worlds.end(), std::back_inserter(both));
  seen = std::move(both);
  return true;
}

// Each world takes over all that is in sight of the worlds that it sees. Arrows mostly lead to
// later worlds, and those have had their turn, so what they see need not be followed any further.
bool Relation::forceTransitive() {
  bool isWider = false;
  // For each world, the last world that has reached it, and the last that has all in its sight.
  std::vector<std::size_t> reachedBy(sees_.size(), SIZE_MAX);
  std::vector<std::size_t> coveredFor(sees_.size(), SIZE_MAX);
  for (std::size_t from = sees_.size(); from-- > 0;) {
    std::vector<std::size_t> reached = sees_[from];
    std::rotate(reached.begin(), std::upper_bound(reached.begin(), reached.end(), from),
                reached.end());
    for (const std::size_t to : reached) reachedBy[to] = from;
    for (std::size_t next = 0; next < reached.size(); ++next) {
      const std::size_t to = reached[next];
      if (to == from || coveredFor[to] == from) continue;
      tick(1 + (sees_[to].size() / 8));
      for (const std::size_t further : sees_[to]) {
        if (to > from) coveredFor[further] = from;
        if (std::exchange(reachedBy[further], from) != from) reached.push_back(further);
      }
    }
    if (reached.size() == sees_[from].size()) continue;
    std::sort(reached.begin(), reached.end());
    sees_[from] = std::move(reached);
    isWider = true;
  }
  return isWider;
}

bool Relation::force(FrameCondition condition) {
  using enum FrameCondition;
  if (condition == transitive) return forceTransitive();
  bool isWider = false;
  for (std::size_t from = sees_.size(); from-- > 0;) {
    if (condition == reflexive && !has(from, from)) isWider |= addAll(from, {from});
    // The worlds of a cluster all see the same ones, so the first of them does the work for all.
    const bool repeats = from + 1 < sees_.size() && sees_[from] == sees_[from + 1];
    if (condition != symmetric && (condition != euclidean || repeats)) continue;
    for (const std::size_t to : std::vector(sees_[from])) {
      if (condition == euclidean) isWider |= addAll(to, sees_[from]);
      if (condition == symmetric && !has(to, from)) isWider |= addAll(to, {from});
    }
  }
  return isWider;
}

void Relation::close(FrameConditions frame) {
  const auto widens = [&](FrameCondition condition) {
    return frame.has(condition) && force(condition);
  };
  while (std::any_of(kFrameConditions.begin(), kFrameConditions.end(), widens)) tick();
}

std::optional<Message> Relation::breachOf(FrameConditions frame) const {
  constexpr std::array kKeys{"frame.reflexive", "frame.serial", "frame.symmetric",
                             "frame.transitive", "frame.euclidean"};
  for (const FrameCondition condition : kFrameConditions) {
    if (!frame.has(condition)) continue;
    const char* const key = kKeys[static_cast<std::size_t>(condition)];
    Relation wider = *this;
    if (!wider.force(condition) && condition != FrameCondition::serial) continue;
    for (std::size_t from = 0; from < sees_.size(); ++from) {
      if (condition == FrameCondition::serial && sees_[from].empty()) return message(key, from);
      for (const std::size_t to : wider.sees_[from]) {
        if (!has(from, to)) return message(key, from, to);
      }
    }
  }
  return std::nullopt;
}

}  // namespace paratab
