#pragma once

#include <algorithm>
#include <vector>

namespace paratab {

template <typename Item, typename Items>
bool isAmong(const Item& item, const Items& items) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

/// Sorts the items, and keeps one of each.
template <typename Item>
void sortUnique(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <typename Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

}  // namespace paratab
