#pragma once

#include <optional>
#include <vector>

namespace paratab {

/// Finds smallest sets of numbers that meet each of some sets, and include none of some others.
class HittingSets {
 public:
  using Set = std::vector<std::size_t>;

  /// The sets are of numbers below `count`.
  explicit HittingSets(std::size_t count) : count_(count) {}

  void require(Set set) { required_.push_back(std::move(set)); }
  void exclude(Set set) { excluded_.push_back(std::move(set)); }

  /// A smallest such set, sorted, or nothing if there is none. Throws LimitReached.
  std::optional<Set> smallest();

 private:
  std::size_t count_;
  std::vector<Set> required_;
  std::vector<Set> excluded_;
  std::size_t leastSize_ = 0;  ///< More conditions never make the answer smaller.
};

}  // namespace paratab
