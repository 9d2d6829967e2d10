#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "calculus/support/limits.hpp"

namespace paratab {

using MoveId = std::uint32_t;
using Size = std::uint64_t;
constexpr Size kEndless = Size{1} << 60U;

/// An open branch, as the search for a smallest proof sees it.
class Position {
 public:
  struct Option {
    MoveId move;
    Size lines;
    std::size_t branches;
  };

  Position() = default;
  Position(const Position&) = delete;
  Position(Position&&) = delete;
  Position& operator=(const Position&) = delete;
  Position& operator=(Position&&) = delete;
  virtual ~Position() = default;

  /// Branches with the same key have the same options and the same smallest proofs.
  [[nodiscard]] virtual std::string key() = 0;
  /// The effort that a key takes, where that is far more than an option's.
  [[nodiscard]] virtual std::size_t effortOfKey() const { return 0; }
  [[nodiscard]] virtual std::vector<Option> options() = 0;
  /// Goes into one branch of a move, and says whether that closes. `leave` undoes it either way.
  virtual bool enter(MoveId move, std::size_t branch) = 0;
  virtual void leave() = 0;
};

/// Finds a smallest closed tableau by branch and bound. The size at a position is the least, over
/// its moves, of the move's lines and the sizes of its branches. A transposition table keeps for
/// each position either that size or a lower bound on it, so no position is searched twice to one
/// bound.
class SmallestSearch {
 public:
  /// At each position, only the `width` most promising options are tried.
  SmallestSearch(Position& position, std::size_t width = SIZE_MAX)
      : position_(&position), width_(width) {}

  struct Outcome {
    bool improved;   ///< There is a proof of fewer lines than the bound.
    bool exhausted;  ///< No smaller proof was left untried.
  };
  /// Looks for a proof below `bound`. It gives up when `effort` is spent or time is up.
  Outcome run(Size bound, std::size_t& effort);
  /// The move to make at the current position, which must be on the proof that was found.
  [[nodiscard]] MoveId bestMove() const { return known_.at(position_->key()).move; }

 private:
  struct Bounds {
    Size lower = 1;
    Size upper = kEndless;
    MoveId move = 0;
  };
  struct Candidate {
    Position::Option option;
    std::vector<std::size_t> openBranches;
  };
  struct GiveUp {};

  Size solve(Size bound, std::size_t depth);
  std::vector<Candidate> candidates();
  void spend(std::size_t work);

  Position* position_;
  std::size_t width_;
  std::size_t* effort_ = nullptr;
  std::size_t bytes_ = 0;
  std::unordered_map<std::string, Bounds> known_;
};

}  // namespace paratab
