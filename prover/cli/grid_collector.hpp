#pragma once

#include <map>
#include <mutex>

#include "calculus/findings/surveys.hpp"

namespace paratab {

/// Gathers the laws of a grid from several threads, in the order of their file.
class GridCollector {
 public:
  void add(std::size_t line, std::size_t direction, Grid::Law law) {
    const std::lock_guard lock(mutex_);
    laws_.emplace(std::pair(line, direction), std::move(law));
  }

  [[nodiscard]] Grid take(bool showsModels) {
    Grid grid{{}, showsModels};
    for (auto& [place, law] : laws_) grid.laws.push_back(std::move(law));
    return grid;
  }

 private:
  std::mutex mutex_;
  std::map<std::pair<std::size_t, std::size_t>, Grid::Law> laws_;
};

}  // namespace paratab
