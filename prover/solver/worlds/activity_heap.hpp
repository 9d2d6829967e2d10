#pragma once

#include <cstdint>
#include <vector>

namespace paratab {

using Variable = std::uint32_t;

/// Orders variables by how often they have been in conflicts of late, as in VSIDS.
class ActivityHeap {
 public:
  void addVariable() { entries_.emplace_back(); }
  [[nodiscard]] bool empty() const { return heap_.empty(); }

  /// Counts one conflict for the variable.
  void bump(Variable variable) {
    constexpr double kHuge = 1e100;
    Entry& entry = entries_[variable];
    entry.activity += weight_;
    if (entry.place != kAbsent) rise(entry.place, variable);
    if (entry.activity < kHuge) return;
    for (Entry& each : entries_) each.activity /= kHuge;
    weight_ /= kHuge;
  }
  /// Makes each later conflict count a twentieth more.
  void decay() {
    constexpr double kGrowth = 1.05;
    weight_ *= kGrowth;
  }

  void insert(Variable variable) {
    if (entries_[variable].place != kAbsent) return;
    heap_.push_back(variable);
    rise(heap_.size() - 1, variable);
  }
  Variable pop() {
    const Variable top = heap_[0];
    const Variable last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) sink(last);
    entries_[top].place = kAbsent;
    return top;
  }
  /// Empties the heap. The activities stay.
  void clear() {
    for (const Variable variable : heap_) entries_[variable].place = kAbsent;
    heap_.clear();
  }

 private:
  static constexpr std::size_t kAbsent = SIZE_MAX;
  struct Entry {
    double activity = 0;
    std::size_t place = kAbsent;
  };

  [[nodiscard]] bool precedes(Variable one, Variable other) const {
    return entries_[one].activity > entries_[other].activity;
  }
  void put(std::size_t place, Variable variable) {
    heap_[place] = variable;
    entries_[variable].place = place;
  }
  void rise(std::size_t place, Variable variable) {
    for (; place > 0 && precedes(variable, heap_[(place - 1) / 2]); place = (place - 1) / 2) {
      put(place, heap_[(place - 1) / 2]);
    }
    put(place, variable);
  }
  void sink(Variable variable) {
    std::size_t place = 0;
    for (std::size_t child = 1; child < heap_.size(); place = child, child = (2 * child) + 1) {
      if (child + 1 < heap_.size() && precedes(heap_[child + 1], heap_[child])) ++child;
      if (!precedes(heap_[child], variable)) break;
      put(place, heap_[child]);
    }
    put(place, variable);
  }

  std::vector<Entry> entries_;
  std::vector<Variable> heap_;
  double weight_ = 1;
};

}  // namespace paratab
