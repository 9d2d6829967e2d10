// The arrows between the rows that a search has found.
#pragma once

#include "calculus/proof/result.hpp"
#include "prover/solver/clause_store.hpp"

namespace paratab {

struct PartialWorld {
  std::span<const Literal> row;
  std::vector<std::uint32_t> sees{};  ///< Without the arrows that the frame conditions add.
};
/// Each of its worlds can be reached from the first.
using PartialModel = std::vector<PartialWorld>;

/// Gives the worlds the model's arrows, and those that the frame conditions add.
void addArrows(const PartialModel& model, FrameConditions frame, Worlds& worlds);

/// A set of values, or of the rules on one formula, with a bit for each.
using Bits = std::uint8_t;
constexpr std::size_t kMostBits = 8;
using BitColumn = std::vector<Bits>;  ///< One for each world.

/// The worlds in sight of each, in a form for sweeping over them.
class Sight {
 public:
  /// `closed` has the arrows that `addArrows` gives.
  Sight(const PartialModel& model, const Worlds& closed, FrameConditions frame);

  /// For each world, the bits that some world in its sight has.
  void gather(const BitColumn& own, BitColumn& inSight) const;

 private:
  /// Each world after those that it sees, as far as cycles allow.
  std::vector<std::uint32_t> successorsFirst(const PartialModel& model);

  std::vector<std::pair<std::uint32_t, std::uint32_t>> arrows_;
  std::vector<std::size_t> repeating_;  ///< Worlds that see just what the one before them sees.
  bool followsArrows_;
  bool seesItself_;
  bool hasCycle_ = false;
};

}  // namespace paratab
