#include "calculus/semantics/matrix.hpp"

#include <algorithm>
#include <set>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// The arguments of an entry that has no value in `within`, although they are all in it.
std::optional<BlockMask> findGap(const Matrix& matrix, BlockMask within) {
  const std::size_t count = matrix.blocks.size();
  for (const std::vector<BlockMask>& table : matrix.tables) {
    tick(table.size());
    for (std::size_t cell = 0; cell < table.size(); ++cell) {
      if ((table[cell] & within) != 0) continue;
      BlockMask arguments = 0;
      for (std::size_t stride = 1; stride < table.size(); stride *= count) {
        arguments |= blockBit((cell / stride) % count);
      }
      if ((arguments & ~within) == 0) return arguments;
    }
  }
  return std::nullopt;
}

}  // namespace

// A total part of a set with a gap lacks one of the gap's arguments. So each is taken out in turn.
std::optional<std::vector<ValueSet>> Matrix::totalParts(std::size_t mostTries) const {
  std::vector<BlockMask> found;
  // A set comes before all its subsets.
  for (std::set<BlockMask, std::greater<>> waiting{allBlocks()}; !waiting.empty();) {
    if (mostTries-- == 0) return std::nullopt;
    const BlockMask tried = waiting.extract(waiting.begin()).value();
    const auto includes = [tried](BlockMask part) { return (tried & ~part) == 0; };
    if (tried == 0 || std::any_of(found.begin(), found.end(), includes)) continue;
    const std::optional<BlockMask> gap = findGap(*this, tried);
    if (!gap) found.push_back(tried);
    for (BlockMask rest = gap.value_or(0); rest != 0; rest &= rest - 1) {
      waiting.insert(tried & ~(rest & ~(rest - 1)));
    }
  }
  std::vector<ValueSet> parts;
  for (const BlockMask part : found) parts.push_back(valuesOf(part));
  return parts;
}

std::vector<std::size_t> Matrix::cellsWithin(std::span<const BlockMask> arguments) const {
  std::vector<std::size_t> cells{0};
  for (const BlockMask mask : arguments) {
    std::vector<std::size_t> longer;
    for (const std::size_t cell : cells) {
      for (std::size_t block = 0; block < blocks.size(); ++block) {
        if ((mask & blockBit(block)) != 0) longer.push_back((cell * blocks.size()) + block);
      }
    }
    cells = std::move(longer);
  }
  return cells;
}

}  // namespace paratab
