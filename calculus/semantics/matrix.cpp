#include "calculus/semantics/matrix.hpp"

namespace paratab {

BlockMask Matrix::entry(Op op, std::span<const Value> arguments) const {
  std::size_t index = 0;
  for (const Value value : arguments) index = (index * blocks.size()) + blockOf(value);
  return tables[op][index];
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
