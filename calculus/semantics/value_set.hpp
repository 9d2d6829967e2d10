#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace paratab {

/// A truth value: its position in the logic's list of values.
using Value = int;

/// A set of truth values. The first 64 are bits, which is all that most logics need. The others are
/// kept as runs, so that a set's cost does not grow with the n of C_n.
class ValueSet {
 public:
  /// The values from `first` up to, but without, `end`.
  struct Run {
    Value first;
    Value end;
  };

  ValueSet() = default;
  static ValueSet of(Value value) { return run(value, value + 1); }
  static ValueSet run(Value first, Value end) {
    ValueSet set;
    set.append(first, end);
    return set;
  }

  [[nodiscard]] bool empty() const { return low_ == 0 && high_.empty(); }
  [[nodiscard]] bool single() const {
    return high_.empty() ? low_ != 0 && (low_ & (low_ - 1)) == 0 : low_ == 0 && size() == 1;
  }
  [[nodiscard]] int size() const;
  /// The smallest member of a set that is not empty.
  [[nodiscard]] Value first() const { return low_ != 0 ? std::countr_zero(low_) : high_[0].first; }
  /// Calls `visit(first, end)` for each longest run, from the lowest up.
  template <typename Visit>
  void forEachRun(const Visit& visit) const {
    std::size_t next = 0;
    for (std::uint64_t rest = low_; rest != 0;) {
      const Value first = std::countr_zero(rest);
      const Value end = first + std::countr_one(rest >> first);
      rest &= ~run(first, end).low_;
      visit(first, !high_.empty() && high_[0].first == end ? high_[next++].end : end);
    }
    for (; next < high_.size(); ++next) visit(high_[next].first, high_[next].end);
  }
  [[nodiscard]] std::vector<Value> members() const;

  [[nodiscard, gnu::always_inline]] bool contains(Value value) const {
    return value >= 0 && value < kBits ? ((low_ >> value) & 1U) != 0 : containsHigh(value);
  }
  [[nodiscard]] bool meets(const ValueSet& other) const {
    return (low_ & other.low_) != 0 || (!high_.empty() && high_.meets(other.high_));
  }
  [[nodiscard]] bool within(const ValueSet& other) const {
    return (low_ & ~other.low_) == 0 && (high_.empty() || high_.within(other.high_));
  }

  /// Adds a run that starts no earlier than any run already present.
  void append(Value first, Value end) {
    if (first < 0 || first >= end) return;
    if (first < kBits) low_ |= (kAllBits << first) & (end < kBits ? ~(kAllBits << end) : kAllBits);
    if (end > kBits) high_.append(first < kBits ? kBits : first, end);
  }

  friend ValueSet operator&(const ValueSet& left, const ValueSet& right) {
    return {left.low_ & right.low_, left.high_.empty() ? Runs() : left.high_.common(right.high_)};
  }
  friend ValueSet operator|(const ValueSet& left, const ValueSet& right) {
    return {left.low_ | right.low_,
            right.high_.empty() ? left.high_ : left.high_.joined(right.high_)};
  }
  friend ValueSet operator-(const ValueSet& left, const ValueSet& right) {
    return {left.low_ & ~right.low_, left.high_.empty() ? Runs() : left.high_.without(right.high_)};
  }
  ValueSet& operator&=(const ValueSet& other) {
    low_ &= other.low_;
    if (!high_.empty()) high_ = high_.common(other.high_);
    return *this;
  }
  ValueSet& operator|=(const ValueSet& other) {
    low_ |= other.low_;
    if (!other.high_.empty()) high_ = high_.joined(other.high_);
    return *this;
  }
  friend bool operator==(const ValueSet& left, const ValueSet& right) {
    return left.low_ == right.low_ && left.high_ == right.high_;
  }
  /// By the bounds of the runs, as words are by their letters.
  friend bool operator<(const ValueSet& left, const ValueSet& right);

 private:
  static constexpr Value kBits = 64;
  static constexpr Value kEnd = UINT16_MAX;
  static constexpr std::uint64_t kAllBits = ~std::uint64_t{0};

  /// Runs with gaps between them, in order. Two, which is nearly always enough, need no allocation.
  class Runs {
   public:
    Runs() = default;
    Runs(const Runs& other) : near_(other.near_), far_(other.far_ ? other.copyOfFar() : nullptr) {}
    Runs(Runs&&) = default;
    Runs& operator=(const Runs& other) { return *this = Runs(other); }
    Runs& operator=(Runs&&) = default;
    ~Runs() = default;

    [[nodiscard]] bool empty() const { return near_[0].end == 0; }
    [[nodiscard]] std::size_t size() const {
      return near_[1].end == 0 ? (empty() ? 0 : 1) : 2 + (far_ ? far_->size() : 0);
    }
    Run operator[](std::size_t index) const {
      const Stored run = index < 2 ? near_[index] : (*far_)[index - 2];
      return {run.first, run.end};
    }
    void append(Value first, Value end);
    [[nodiscard]] bool meets(const Runs& other) const;
    [[nodiscard]] bool within(const Runs& other) const;
    [[nodiscard]] Runs common(const Runs& other) const;
    [[nodiscard]] Runs joined(const Runs& other) const;
    [[nodiscard]] Runs without(const Runs& other) const;
    bool operator==(const Runs& other) const {
      return near_ == other.near_ &&
             (far_ && other.far_ ? *far_ == *other.far_ : far_ == other.far_);
    }

   private:
    struct Stored {
      std::uint16_t first;
      std::uint16_t end;
      bool operator==(const Stored&) const = default;
    };
    [[nodiscard]] std::unique_ptr<std::vector<Stored>> copyOfFar() const;

    std::array<Stored, 2> near_{};
    std::unique_ptr<std::vector<Stored>> far_;
  };

  ValueSet(std::uint64_t low, Runs high) : low_(low), high_(std::move(high)) {}

  [[nodiscard]] bool containsHigh(Value value) const;

  std::uint64_t low_ = 0;
  Runs high_;
};

/// Splits each of the disjoint `pieces` that lies partly inside `by` and partly outside.
void refine(std::vector<ValueSet>& pieces, const ValueSet& by);

}  // namespace paratab
