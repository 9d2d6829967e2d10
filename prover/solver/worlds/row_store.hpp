#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <unordered_map>

#include "prover/solver/clause_store.hpp"

namespace paratab {

using RowId = std::uint32_t;

/// The rows that a search has found, with an index from each literal to the rows that have it.
class RowStore {
 public:
  /// `find` tries about so many of the latest rows.
  explicit RowStore(std::size_t mostTried);

  /// `request` has the literals that the row was found for.
  RowId add(const std::vector<Literal>& literals, std::span<const Literal> request);
  /// The row is never found again. This gives up its literals.
  std::vector<Literal> drop(RowId row);

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] const std::vector<Literal>& operator[](RowId row) const { return rows_[row]; }
  [[nodiscard]] bool has(RowId row, Literal literal) const;
  [[nodiscard]] bool hasAll(RowId row, std::span<const Literal> literals) const {
    return std::all_of(literals.begin(), literals.end(),
                       [&](Literal literal) { return has(row, literal); });
  }

  /// A row with the first `count` literals of the request that `suits`. It tries the latest rows,
  /// and the last one that was found for this very request.
  [[nodiscard]] std::optional<RowId> find(std::span<const Literal> request, std::size_t count,
                                          const std::function<bool(RowId)>& suits) const;

 private:
  /// Of 64 rows with numbers in a row, those that have a literal.
  struct Block {
    std::uint32_t number;
    std::uint64_t rows;
  };

  [[nodiscard]] std::uint64_t rowsWith(Literal literal, std::uint32_t block) const;

  std::size_t mostBlocks_;
  std::vector<std::vector<Literal>> rows_;
  std::vector<std::uint64_t> isAlive_;     ///< For each block.
  std::vector<std::vector<Block>> index_;  ///< For each literal.
  std::unordered_map<std::uint64_t, RowId> byRequest_;
};

}  // namespace paratab
