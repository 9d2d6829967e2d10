#include "prover/solver/worlds/row_store.hpp"

#include <bit>
#include <utility>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

constexpr RowId kRowsInBlock = 64;

std::uint64_t bitOfRow(RowId row) {
  return std::uint64_t{1} << (row % kRowsInBlock);
}

/// The same for any order of the literals.
std::uint64_t hashOf(std::span<const Literal> literals) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  std::uint64_t sum = 0;
  for (const Literal literal : literals) {
    const std::uint64_t spread = (literal + 1) * kGoldenRatio;
    sum += (spread ^ (spread >> 32U)) * kGoldenRatio;
  }
  return sum;
}

}  // namespace

RowStore::RowStore(std::size_t mostTried) : mostBlocks_(mostTried / kRowsInBlock) {}

RowId RowStore::add(const std::vector<Literal>& literals, std::span<const Literal> request) {
  const auto row = static_cast<RowId>(rows_.size());
  const std::uint32_t block = row / kRowsInBlock;
  rows_.push_back(literals);
  isAlive_.resize(block + 1);
  isAlive_[block] |= bitOfRow(row);
  for (const Literal literal : literals) {
    if (literal >= index_.size()) index_.resize(2 * (std::size_t{literal} + 1));
    std::vector<Block>& blocks = index_[literal];
    if (blocks.empty() || blocks.back().number != block) {
      // Most rows are dropped soon, and their blocks would only fill the list.
      if (!blocks.empty() && (blocks.back().rows & isAlive_[blocks.back().number]) == 0) {
        blocks.pop_back();
      }
      blocks.push_back({block, 0});
    }
    blocks.back().rows |= bitOfRow(row);
  }
  byRequest_[hashOf(request)] = row;
  return row;
}

std::vector<Literal> RowStore::drop(RowId row) {
  isAlive_[row / kRowsInBlock] &= ~bitOfRow(row);
  return std::exchange(rows_[row], {});
}

std::uint64_t RowStore::rowsWith(Literal literal, std::uint32_t block) const {
  if (literal >= index_.size() || index_[literal].empty()) return 0;
  const std::vector<Block>& blocks = index_[literal];
  if (blocks.back().number <= block) return blocks.back().number == block ? blocks.back().rows : 0;
  const auto found = std::partition_point(blocks.begin(), blocks.end(),
                                          [&](const Block& each) { return each.number < block; });
  return found->number == block ? found->rows : 0;
}

bool RowStore::has(RowId row, Literal literal) const {
  return (rowsWith(literal, row / kRowsInBlock) & bitOfRow(row)) != 0;
}

std::optional<RowId> RowStore::find(std::span<const Literal> request, std::size_t count,
                                    const std::function<bool(RowId)>& suits) const {
  const std::span<const Literal> wanted = request.first(count);
  tick(count);
  const std::vector<Block>* rarest = &index_[0];
  for (const Literal literal : wanted) {
    if (literal >= index_.size()) return std::nullopt;
    if (index_[literal].size() < rarest->size()) rarest = &index_[literal];
  }
  for (std::size_t age = 1; age <= std::min(mostBlocks_, rarest->size()); ++age) {
    const Block& block = (*rarest)[rarest->size() - age];
    std::uint64_t rows = block.rows & isAlive_[block.number];
    for (std::size_t i = 0; rows != 0 && i < count; ++i) rows &= rowsWith(wanted[i], block.number);
    for (; rows != 0; rows &= rows - 1) {
      const RowId row = (block.number * kRowsInBlock) + static_cast<RowId>(std::countr_zero(rows));
      if (suits(row)) return row;
    }
  }
  if (rarest->size() <= mostBlocks_) return std::nullopt;
  const auto same = byRequest_.find(hashOf(request));
  if (same == byRequest_.end() || rows_[same->second].empty()) return std::nullopt;
  if (!hasAll(same->second, wanted) || !suits(same->second)) return std::nullopt;
  return same->second;
}

}  // namespace paratab
