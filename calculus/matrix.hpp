#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/formulas.hpp"
#include "calculus/value_set.hpp"

namespace paratab {

/// The names of a logic's values and of its sets of values.
struct Labels {
  /// Values that share a name and differ in an index, such as t0 to t(n-1).
  struct Family {
    std::string name;
    Value first;
    int firstIndex;
    int size;
  };
  struct NamedSet {
    std::string name;
    ValueSet values;
  };

  std::vector<std::string> values;
  std::vector<Family> families;
  std::vector<NamedSet> sets;

  [[nodiscard]] const std::string& name(Value value) const {
    return values[static_cast<std::size_t>(value)];
  }
  [[nodiscard]] const Family* familyOf(Value value) const;
  /// The value, or named set, that is called `word`.
  [[nodiscard]] std::optional<ValueSet> find(std::string_view word) const;
  /// The set's members by name, with longer runs of a family written `t2..t7`.
  [[nodiscard]] std::vector<std::string> list(const ValueSet& set) const;
  /// As `list`, but a named set stands for its members.
  [[nodiscard]] std::vector<std::string> shortList(const ValueSet& set) const;
  /// The set as a label: `T`, `D` or `{T,F}`.
  [[nodiscard]] std::string text(const ValueSet& set) const;
};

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

  [[nodiscard]] std::size_t blockOf(Value value) const {
    return blockOfValue[static_cast<std::size_t>(value)];
  }
  [[nodiscard]] BlockMask allBlocks() const {
    return ~BlockMask{0} >> (kMaxBlocks - blocks.size());
  }
  /// The blocks that the set meets.
  [[nodiscard]] BlockMask blocksOf(const ValueSet& set) const;
  [[nodiscard]] ValueSet valuesOf(BlockMask mask) const;
  /// The values that a connective may take on these arguments.
  [[nodiscard]] BlockMask entry(Op op, std::span<const Value> arguments) const;
  /// The positions in a table of the entries whose arguments lie in these blocks.
  [[nodiscard]] std::vector<std::size_t> cellsWithin(std::span<const BlockMask> arguments) const;
};

}  // namespace paratab
