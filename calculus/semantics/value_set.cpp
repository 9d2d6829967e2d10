#include "calculus/semantics/value_set.hpp"

#include <algorithm>

namespace paratab {

std::unique_ptr<std::vector<ValueSet::Runs::Stored>> ValueSet::Runs::copyOfFar() const {
  return std::make_unique<std::vector<Stored>>(*far_);
}

void ValueSet::Runs::append(Value first, Value end) {
  if (first >= end) return;
  const Stored run{static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(end)};
  const std::size_t count = size();
  if (count > 0) {
    Stored& last = far_ ? far_->back() : near_[count - 1];
    if (run.first <= last.end) {
      last.end = std::max(last.end, run.end);
      return;
    }
  }
  if (count < near_.size()) {
    near_[count] = run;
    return;
  }
  if (!far_) far_ = std::make_unique<std::vector<Stored>>();
  far_->push_back(run);
}

bool ValueSet::Runs::meets(const Runs& other) const {
  for (std::size_t i = 0, j = 0; i < size() && j < other.size();) {
    if ((*this)[i].end <= other[j].first) {
      ++i;
    } else if (other[j].end <= (*this)[i].first) {
      ++j;
    } else {
      return true;
    }
  }
  return false;
}

bool ValueSet::Runs::within(const Runs& other) const {
  for (std::size_t i = 0, j = 0; i < size(); ++i) {
    while (j < other.size() && other[j].end < (*this)[i].end) ++j;
    if (j == other.size() || other[j].first > (*this)[i].first) return false;
  }
  return true;
}

ValueSet::Runs ValueSet::Runs::common(const Runs& other) const {
  Runs result;
  for (std::size_t i = 0, j = 0; i < size() && j < other.size();) {
    const Run a = (*this)[i];
    const Run b = other[j];
    result.append(std::max(a.first, b.first), std::min(a.end, b.end));
    ++(a.end < b.end ? i : j);
  }
  return result;
}

ValueSet::Runs ValueSet::Runs::joined(const Runs& other) const {
  Runs result;
  for (std::size_t i = 0, j = 0; i < size() || j < other.size();) {
    const bool isOurs = j == other.size() || (i < size() && (*this)[i].first < other[j].first);
    const Run next = isOurs ? (*this)[i++] : other[j++];
    result.append(next.first, next.end);
  }
  return result;
}

ValueSet::Runs ValueSet::Runs::without(const Runs& other) const {
  Runs result;
  for (std::size_t i = 0; i < size(); ++i) {
    Run rest = (*this)[i];
    for (std::size_t j = 0; j < other.size() && other[j].first < rest.end; ++j) {
      result.append(rest.first, other[j].first);
      rest.first = std::max(rest.first, other[j].end);
    }
    result.append(rest.first, rest.end);
  }
  return result;
}

bool ValueSet::containsHigh(Value value) const {
  return value >= 0 && value < kEnd && meets(of(value));
}

int ValueSet::size() const {
  int total = std::popcount(low_);
  for (std::size_t i = 0; i < high_.size(); ++i) total += high_[i].end - high_[i].first;
  return total;
}

std::vector<Value> ValueSet::members() const {
  std::vector<Value> values;
  forEachRun([&](Value first, Value end) {
    for (Value value = first; value < end; ++value) values.push_back(value);
  });
  return values;
}

// Where the sets first differ, one of them has a bound. That one is the less, unless the other has
// no more bounds.
bool operator<(const ValueSet& left, const ValueSet& right) {
  const ValueSet differing = (left - right) | (right - left);
  if (differing.empty()) return false;
  const Value at = differing.first();
  const bool leftHasBound = left.contains(at) != left.contains(at - 1);
  const ValueSet& other = leftHasBound ? right : left;
  return leftHasBound == other.meets(ValueSet::run(at, ValueSet::kEnd));
}

void refine(std::vector<ValueSet>& pieces, const ValueSet& by) {
  for (std::size_t i = 0, count = pieces.size(); i < count; ++i) {
    if (!pieces[i].meets(by) || pieces[i].within(by)) continue;
    pieces.push_back(pieces[i] - by);
    pieces[i] &= by;
  }
}

}  // namespace paratab
