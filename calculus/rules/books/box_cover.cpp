#include "calculus/rules/books/box_cover.hpp"

#include <algorithm>
#include <set>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// A set of argument tuples: for each choice of all arguments but the last, the last one's blocks.
using Tuples = std::vector<BlockMask>;

class BoxFinder {
 public:
  BoxFinder(const Matrix& matrix, std::size_t arity, BoxShape shape)
      : blocks_(matrix.blocks.size()), all_(matrix.allBlocks()), arity_(arity), shape_(shape) {}

  /// Boxes within `tuples` that cover them, and include the largest ones.
  [[nodiscard]] std::set<Box> find(const Tuples& tuples, std::size_t argument = 0) const {
    std::set<Box> boxes;
    if (argument + 1 == arity_) {
      for (const BlockMask mask : shaped(tuples[0])) {
        Box box{all_, all_, all_};
        box[argument] = mask;
        boxes.insert(box);
      }
      return boxes;
    }
    const auto size = static_cast<std::ptrdiff_t>(tuples.size() / blocks_);
    std::vector<Tuples> slices;
    for (auto first = tuples.begin(); first != tuples.end(); first += size) {
      slices.emplace_back(first, first + size);
    }
    for (const Tuples& common : intersections(slices)) {
      for (Box box : find(common, argument + 1)) {
        tick(blocks_);
        BlockMask holders = 0;
        for (std::size_t block = 0; block < blocks_; ++block) {
          if (holds(slices[block], box, argument + 1)) holders |= blockBit(block);
        }
        for (const BlockMask mask : shaped(holders)) {
          box[argument] = mask;
          boxes.insert(box);
        }
      }
    }
    return boxes;
  }

 private:
  [[nodiscard]] std::vector<BlockMask> shaped(BlockMask mask) const {
    if (mask == 0) return {};
    if (shape_ == BoxShape::anySet || mask == all_) return {mask};
    std::vector<BlockMask> singles;
    for (std::size_t block = 0; block < blocks_; ++block) {
      if ((mask & blockBit(block)) != 0) singles.push_back(blockBit(block));
    }
    return singles;
  }

  [[nodiscard]] bool holds(const Tuples& tuples, const Box& box, std::size_t argument) const {
    const BlockMask last = box[arity_ - 1];
    for (std::size_t row = 0; row < tuples.size(); ++row) {
      const bool inBox = argument + 1 == arity_ || (box[argument] & blockBit(row)) != 0;
      if (inBox && (last & ~tuples[row]) != 0) return false;
    }
    return true;
  }

  [[nodiscard]] std::set<Tuples> intersections(const std::vector<Tuples>& slices) const {
    const auto meet = [](Tuples left, const Tuples& right) {
      for (std::size_t i = 0; i < left.size(); ++i) left[i] &= right[i];
      return left;
    };
    std::set<Tuples> found(slices.begin(), slices.end());
    Tuples everywhere = slices[0];
    for (const Tuples& slice : slices) everywhere = meet(everywhere, slice);
    found.insert(everywhere);
    // The intersections can be exponentially many. With three arguments, each of the outer ones has
    // inner ones of its own, so 64 at each level come to the same 4096.
    const std::size_t most = arity_ == 2 ? 4096 : 64;
    for (std::size_t i = 0; shape_ == BoxShape::anySet && i < slices.size(); ++i) {
      for (const Tuples& known : std::set<Tuples>(found)) {
        if (found.size() < most) found.insert(meet(known, slices[i]));
      }
    }
    return found;
  }

  std::size_t blocks_;
  BlockMask all_;
  std::size_t arity_;
  BoxShape shape_;
};

/// Branch and bound on the cell with the fewest sets, starting from a greedy cover.
class SetCover {
 public:
  SetCover(std::vector<std::vector<std::size_t>> sets, std::size_t cellCount)
      : sets_(std::move(sets)), holders_(cellCount), covered_(cellCount) {
    for (std::size_t set = 0; set < sets_.size(); ++set) {
      for (const std::size_t cell : sets_[set]) holders_[cell].push_back(set);
    }
    for (std::size_t cell = 0; cell < cellCount; ++cell) {
      if (!holders_[cell].empty()) order_.push_back(cell);
    }
    std::stable_sort(order_.begin(), order_.end(), [&](std::size_t a, std::size_t b) {
      return holders_[a].size() < holders_[b].size();
    });
  }

  std::vector<std::size_t> solve() {
    std::size_t forced = 0;
    for (const std::size_t cell : order_) {
      if (covered_[cell] > 0) continue;
      take(byGain(cell)[0]);
      if (holders_[cell].size() == 1) forced = taken_.size();
    }
    best_ = taken_;
    while (taken_.size() > forced) giveBack();
    // `improve` recurses once for each set that it takes, so a larger cover stays the greedy one.
    constexpr std::size_t kDeepest = 100;
    if (best_.size() - forced <= kDeepest) improve(0);
    std::sort(best_.begin(), best_.end());
    return best_;
  }

 private:
  std::vector<std::size_t> byGain(std::size_t cell) {
    std::vector<std::pair<std::ptrdiff_t, std::size_t>> ranked;
    for (const std::size_t set : holders_[cell]) {
      effort_ += sets_[set].size();
      ranked.emplace_back(-std::count_if(sets_[set].begin(), sets_[set].end(),
                                         [&](std::size_t other) { return covered_[other] == 0; }),
                          set);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<std::size_t> sets;
    sets.reserve(ranked.size());
    for (const auto& entry : ranked) sets.push_back(entry.second);
    return sets;
  }

  void take(std::size_t set) {
    taken_.push_back(set);
    for (const std::size_t cell : sets_[set]) ++covered_[cell];
  }

  void giveBack() {
    for (const std::size_t cell : sets_[taken_.back()]) --covered_[cell];
    taken_.pop_back();
  }

  void improve(std::size_t position) {
    // After looking at this many cells, which takes some milliseconds, the best cover so far stays.
    constexpr std::size_t kMostEffort = 2'000'000;
    while (position < order_.size() && covered_[order_[position]] > 0) ++position;
    if (position == order_.size()) {
      best_ = taken_;
      return;
    }
    for (const std::size_t set : byGain(order_[position])) {
      if (taken_.size() + 1 >= best_.size() || effort_ > kMostEffort) return;
      take(set);
      improve(position);
      giveBack();
    }
  }

  std::vector<std::vector<std::size_t>> sets_;
  std::vector<std::vector<std::size_t>> holders_;
  std::vector<std::size_t> order_;
  std::vector<int> covered_;
  std::vector<std::size_t> taken_;
  std::vector<std::size_t> best_;
  std::size_t effort_ = 0;
};

bool isInside(const Box& inner, const Box& outer) {
  return (inner[0] & ~outer[0]) == 0 && (inner[1] & ~outer[1]) == 0 && (inner[2] & ~outer[2]) == 0;
}

}  // namespace

std::vector<Box> coverByBoxes(const Logic& logic, Op op, BlockMask results, BoxShape shape) {
  const std::vector<BlockMask>& table = logic.matrix.tables[op];
  const std::size_t arity = logic.signature[op].arity;
  const std::size_t blocks = logic.matrix.blocks.size();
  const BlockMask all = logic.matrix.allBlocks();
  if (arity == 0) return std::vector<Box>((table[0] & results) != 0 ? 1 : 0, {all, all, all});

  Tuples tuples(table.size() / blocks);
  for (std::size_t cell = 0; cell < table.size(); ++cell) {
    if ((table[cell] & results) != 0) tuples[cell / blocks] |= blockBit(cell % blocks);
  }
  const std::set<Box> found = BoxFinder(logic.matrix, arity, shape).find(tuples);
  std::vector<Box> boxes;
  std::vector<std::vector<std::size_t>> cells;
  // Dropping the boxes that lie inside others compares all pairs, so it is done only for this many.
  constexpr std::size_t kFewBoxes = 2000;
  for (const Box& box : found) {
    if (found.size() <= kFewBoxes && std::any_of(found.begin(), found.end(), [&](const Box& other) {
          return other != box && isInside(box, other);
        })) {
      continue;
    }
    boxes.push_back(box);
    cells.push_back(logic.matrix.cellsWithin(std::span(box).first(arity)));
  }
  std::vector<Box> cover;
  for (const std::size_t index : SetCover(std::move(cells), table.size()).solve()) {
    cover.push_back(boxes[index]);
  }
  return cover;
}

std::optional<RuleSchema> ruleFromTable(const Logic& logic, Op op, const ValueSet& values,
                                        BoxShape shape) {
  const Matrix& matrix = logic.matrix;
  const Schema whole = Schema::overLetters(op, logic.signature[op].arity);
  RuleSchema rule;
  rule.premises.push_back({{values, {}}, whole});
  for (const Box& box : coverByBoxes(logic, op, matrix.blocksOf(values), shape)) {
    std::vector<SignedSchema>& branch = rule.alternatives.emplace_back();
    for (std::size_t i = 0; i < whole.parts.size(); ++i) {
      if (box[i] != matrix.allBlocks()) {
        branch.push_back({{matrix.valuesOf(box[i]), {}}, whole.parts[i]});
      }
    }
    if (branch.empty()) return std::nullopt;
  }
  return rule;
}

}  // namespace paratab
