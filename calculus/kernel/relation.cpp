#include "calculus/kernel/relation.hpp"

#include <algorithm>
#include <iterator>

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

bool Relation::force(FrameCondition condition) {
  using enum FrameCondition;
  bool isWider = false;
  // Arrows mostly lead to later worlds, so going backwards closes a chain in one pass.
  for (std::size_t from = sees_.size(); from-- > 0;) {
    if (condition == reflexive) isWider |= addAll(from, {from});
    for (const std::size_t to : std::vector(sees_[from])) {
      if (condition == symmetric) isWider |= addAll(to, {from});
      if (condition == transitive) isWider |= addAll(from, sees_[to]);
      if (condition == euclidean) isWider |= addAll(to, sees_[from]);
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
    wider.force(condition);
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
