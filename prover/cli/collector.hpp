#pragma once

#include <map>
#include <mutex>
#include <vector>

namespace paratab {

/// Gathers results from several threads, in the order of their file, for output that needs them
/// all.
template <typename Item>
class Collector {
 public:
  void add(std::size_t line, std::size_t direction, Item item) {
    const std::lock_guard lock(mutex_);
    items_.emplace(std::pair(line, direction), std::move(item));
  }

  [[nodiscard]] std::vector<Item> take() {
    std::vector<Item> all;
    for (auto& [place, item] : items_) all.push_back(std::move(item));
    return all;
  }

 private:
  std::mutex mutex_;
  std::map<std::pair<std::size_t, std::size_t>, Item> items_;
};

}  // namespace paratab
