#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace paratab {

/// A condition on the relation "sees" between the worlds of a model.
enum class FrameCondition : std::uint8_t { reflexive, serial, symmetric, transitive, euclidean };

constexpr std::array kFrameConditions{FrameCondition::reflexive, FrameCondition::serial,
                                      FrameCondition::symmetric, FrameCondition::transitive,
                                      FrameCondition::euclidean};

/// What logic files, tableaux and JSON call the condition.
constexpr std::string_view nameOf(FrameCondition condition) {
  constexpr std::array<std::string_view, kFrameConditions.size()> kNames{
      "reflexive", "serial", "symmetric", "transitive", "euclidean"};
  return kNames[static_cast<std::size_t>(condition)];
}

/// The conditions that all the models of a logic meet.
class FrameConditions {
 public:
  [[nodiscard]] bool has(FrameCondition condition) const { return (bits_ & bit(condition)) != 0; }
  [[nodiscard]] bool empty() const { return bits_ == 0; }

  /// Whether a book gives a rule for the condition. It has none where other rules do the work.
  [[nodiscard]] bool needsRuleFor(FrameCondition condition) const {
    using enum FrameCondition;
    return has(condition) && !(condition == serial && has(reflexive)) &&
           !(condition == euclidean && has(symmetric));
  }

  /// Adds the condition, and those that then follow.
  void add(FrameCondition condition) {
    using enum FrameCondition;
    bits_ |= bit(condition);
    if (has(reflexive) && has(euclidean)) bits_ |= bit(symmetric);
    if (has(symmetric) && (has(transitive) || has(euclidean))) {
      bits_ |= bit(transitive) | bit(euclidean) | (has(serial) ? bit(reflexive) : 0);
    }
    if (has(reflexive)) bits_ |= bit(serial);
  }

 private:
  static constexpr unsigned bit(FrameCondition condition) {
    return 1U << static_cast<unsigned>(condition);
  }

  unsigned bits_ = 0;
};

}  // namespace paratab
