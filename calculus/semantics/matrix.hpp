#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "calculus/formula/formula_graph.hpp"
#include "calculus/semantics/value_set.hpp"

namespace paratab {

/// A set of blocks, one bit each.
using BlockMask = std::uint64_t;
constexpr std::size_t kMaxBlocks = 64;
constexpr BlockMask blockBit(std::size_t block) {
  return BlockMask{1} << block;
}

/// A non-deterministic matrix. Values that no table tells apart form a block, and the tables are
/// stored by blocks: every C_n has three, T, I and F.
struct Matrix {
  ValueSet all;
  ValueSet designated;
  std::vector<ValueSet> blocks;
  std::vector<std::uint8_t> blockOfValue;
  /// For each connective, its entries with the last argument running fastest.
  std::vector<std::vector<BlockMask>> tables;
  /// The entries that a partial matrix leaves empty. In `tables` they allow every value, since no
  /// total part has all their arguments: RNmatrix::totalParts alone rules them out.
  std::set<std::pair<Op, std::size_t>> gaps;

  [[nodiscard]] std::size_t blockOf(Value value) const {
    return blockOfValue[static_cast<std::size_t>(value)];
  }
  [[nodiscard]] BlockMask allBlocks() const {
    return ~BlockMask{0} >> (kMaxBlocks - blocks.size());
  }
  /// The blocks that the set meets.
  [[nodiscard]] BlockMask blocksOf(const ValueSet& set) const {
    if (set.single()) return blockBit(blockOf(set.first()));
    BlockMask mask = 0;
    BlockMask bit = 1;
    for (const ValueSet& block : blocks) {
      mask |= block.meets(set) ? bit : 0;
      bit <<= 1U;
    }
    return mask;
  }
  [[nodiscard]] ValueSet valuesOf(BlockMask mask) const {
    ValueSet set;
    for (mask &= allBlocks(); mask != 0; mask &= mask - 1) {
      set |= blocks[static_cast<std::size_t>(std::countr_zero(mask))];
    }
    return set;
  }
  /// The values that a connective may take on these arguments.
  [[nodiscard]] BlockMask entry(Op op, std::span<const Value> arguments) const {
    std::size_t index = 0;
    for (const Value value : arguments) index = (index * blocks.size()) + blockOf(value);
    return tables[op][index];
  }
  /// The positions in a table of the entries whose arguments lie in these blocks.
  [[nodiscard]] std::vector<std::size_t> cellsWithin(std::span<const BlockMask> arguments) const;
  /// The largest sets of values on which every entry has a value within the set. A valuation of all
  /// formulas stays inside one of them. Nothing if the search for them passes `mostTries`.
  [[nodiscard]] std::optional<std::vector<ValueSet>> totalParts(std::size_t mostTries) const;
};

}  // namespace paratab
