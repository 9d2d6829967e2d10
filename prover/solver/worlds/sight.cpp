#include "prover/solver/worlds/sight.hpp"

#include <utility>

#include "calculus/kernel/relation.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

void addArrows(const PartialModel& model, FrameConditions frame, Worlds& worlds) {
  std::vector<std::size_t> seen;
  for (std::size_t i = 0; i < model.size(); ++i) {
    worlds[i].sees.assign(model[i].sees.begin(), model[i].sees.end());
    append(seen, worlds[i].sees);
  }
  // All worlds that are seen end up in one cluster, which a closure would find only step by step.
  sortUnique(seen);
  for (const std::size_t world :
       frame.has(FrameCondition::euclidean) ? std::span(seen) : std::span<std::size_t>()) {
    worlds[world].sees = seen;
  }
  Relation relation(worlds);
  relation.close(frame);
  for (std::size_t i = 0; i < model.size(); ++i) worlds[i].sees = relation.seenFrom(i);
}

Sight::Sight(const PartialModel& model, const Worlds& closed, FrameConditions frame)
    // The closure of a transitive relation has far more arrows than it takes to follow them.
    : followsArrows_(frame.has(FrameCondition::transitive) &&
                     !frame.has(FrameCondition::euclidean)),
      seesItself_(frame.has(FrameCondition::reflexive)) {
  if (followsArrows_) {
    for (const std::uint32_t world : successorsFirst(model)) {
      for (const std::uint32_t seen : model[world].sees) arrows_.emplace_back(world, seen);
    }
    return;
  }
  for (std::size_t world = 0; world < closed.size(); ++world) {
    if (world > 0 && closed[world].sees == closed[world - 1].sees) {
      repeating_.push_back(world);
      continue;
    }
    for (const std::size_t seen : closed[world].sees) {
      if (seen != world || !seesItself_) arrows_.emplace_back(world, seen);
    }
  }
}

void Sight::gather(const BitColumn& own, BitColumn& inSight) const {
  tick(arrows_.size() / kMostBits);
  inSight = own;
  if (!seesItself_) std::fill(inSight.begin(), inSight.end(), 0);
  const std::span<const Bits> from(own);
  const std::span<Bits> to(inSight);
  if (!followsArrows_) {
    for (const auto& [world, seen] : arrows_) to[world] |= from[seen];
    for (const std::size_t world : repeating_) to[world] = to[world - 1];
    return;
  }
  for (unsigned news = 1; news != 0 && std::exchange(news, 0) != 0;) {
    for (const auto& [world, seen] : arrows_) {
      const auto more = static_cast<Bits>(from[seen] | to[seen]);
      news |= more & ~unsigned{to[world]};
      to[world] |= more;
    }
    if (!hasCycle_) break;
  }
}

std::vector<std::uint32_t> Sight::successorsFirst(const PartialModel& model) {
  enum class State : std::uint8_t { unseen, onPath, listed };
  std::vector<State> states(model.size());
  std::vector<std::uint32_t> order;
  states[0] = State::onPath;
  for (std::vector<std::pair<std::uint32_t, std::size_t>> path{{0, 0}}; !path.empty();) {
    const std::uint32_t world = path.back().first;
    if (path.back().second == model[world].sees.size()) {
      states[world] = State::listed;
      order.push_back(world);
      path.pop_back();
      continue;
    }
    const std::uint32_t seen = model[world].sees[path.back().second++];
    hasCycle_ = hasCycle_ || (states[seen] == State::onPath && seen != world);
    if (states[seen] != State::unseen) continue;
    states[seen] = State::onPath;
    path.emplace_back(seen, 0);
  }
  return order;
}

}  // namespace paratab
