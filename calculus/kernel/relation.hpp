// The relation "sees" between worlds, and what frame conditions make of it.
#pragma once

#include "calculus/proof/result.hpp"

namespace paratab {

class Relation {
 public:
  Relation() = default;
  /// The arrows of a model, which must all lead to its worlds.
  explicit Relation(const Worlds& worlds);

  void add(std::size_t from, std::size_t to);
  [[nodiscard]] bool has(std::size_t from, std::size_t to) const;
  /// Makes room for the worlds up to this one.
  void include(std::size_t world) { sees_.resize(std::max(sees_.size(), world + 1)); }
  /// The worlds that one sees, in order.
  [[nodiscard]] const std::vector<std::size_t>& seenFrom(std::size_t world) const {
    return sees_[world];
  }

  /// Adds every arrow that the frame conditions force. Seriality forces no particular one.
  void close(FrameConditions frame);
  /// Why the relation breaks one of the frame conditions, if it does.
  [[nodiscard]] std::optional<Message> breachOf(FrameConditions frame) const;

 private:
  /// Adds arrows that one condition forces. False if none was missing.
  bool force(FrameCondition condition);
  bool forceTransitive();
  bool addAll(std::size_t from, const std::vector<std::size_t>& worlds);

  std::vector<std::vector<std::size_t>> sees_;
};

}  // namespace paratab
