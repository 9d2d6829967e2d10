#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace paratab {

/// Twice a variable's number, plus one for its negation, as in binary DRAT.
using Literal = std::uint32_t;
using ClauseId = std::uint32_t;

constexpr Literal negated(Literal literal) {
  return literal ^ 1U;
}
constexpr Literal fromDimacs(int literal) {
  return static_cast<Literal>(literal > 0 ? 2 * literal : 1 - (2 * literal));
}
constexpr int toDimacs(Literal literal) {
  return static_cast<int>(literal / 2) * (literal % 2 == 0 ? 1 : -1);
}

/// Many lists of literals or of clauses, one after another in memory.
class ClauseStore {
 public:
  [[nodiscard]] ClauseId size() const { return static_cast<ClauseId>(starts_.size() - 1); }
  [[nodiscard]] std::span<std::uint32_t> operator[](ClauseId id) {
    return {members_.data() + starts_[id], starts_[id + 1] - starts_[id]};
  }
  [[nodiscard]] std::span<const std::uint32_t> operator[](ClauseId id) const {
    return {members_.data() + starts_[id], starts_[id + 1] - starts_[id]};
  }
  /// The members of the lists from `first` up to, but without, `end`.
  [[nodiscard]] std::span<const std::uint32_t> membersOf(ClauseId first, ClauseId end) const {
    return {members_.data() + starts_[first], starts_[end] - starts_[first]};
  }
  ClauseId add(std::span<const std::uint32_t> members) {
    members_.insert(members_.end(), members.begin(), members.end());
    starts_.push_back(members_.size());
    return size() - 1;
  }

 private:
  std::vector<std::uint32_t> members_;
  std::vector<std::size_t> starts_{0};
};

}  // namespace paratab
