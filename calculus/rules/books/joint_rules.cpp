#include "calculus/rules/books/joint_rules.hpp"

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// A set of blocks for the whole, and one for each part.
using Masks = std::array<BlockMask, 3>;

/// What the others leave to the formula at `place`.
BlockMask leftAt(const Matrix& matrix, Op op, const Masks& masks, std::size_t place) {
  const std::size_t count = matrix.blocks.size();
  BlockMask left = 0;
  tick(count * count);
  for (std::size_t cell = 0; cell < count * count; ++cell) {
    const Masks here{matrix.tables[op][cell], BlockMask{1} << (cell / count),
                     BlockMask{1} << (cell % count)};
    bool isPossible = true;
    for (std::size_t i = 0; i < here.size(); ++i) {
      isPossible = isPossible && (i == place || (here[i] & masks[i]) != 0);
    }
    if (isPossible) left |= here[place];
  }
  return left;
}

}  // namespace

std::vector<RuleSchema> jointRules(const Logic& logic, Op op, std::vector<ValueSet> labels) {
  // Four blocks give 14 labels. With more, the rules for all pairs of labels are too many to read.
  constexpr std::size_t kMostBlocks = 4;
  const Matrix& matrix = logic.matrix;
  const BlockMask all = matrix.blocksOf(matrix.all);
  if (matrix.blocks.size() <= kMostBlocks) {
    labels.clear();
    for (BlockMask mask = 1; mask < all; ++mask) labels.push_back(matrix.valuesOf(mask));
  }
  const Schema whole = Schema::overLetters(op, 2);
  const std::array formulas{whole, whole.parts[0], whole.parts[1]};
  std::vector<RuleSchema> rules;
  for (const auto& [first, second, place] :
       {std::array<std::size_t, 3>{1, 2, 0}, {0, 1, 2}, {0, 2, 1}}) {
    for (std::size_t pair = 0; pair < labels.size() * labels.size(); ++pair) {
      Masks masks{};
      masks[first] = matrix.blocksOf(labels[pair / labels.size()]);
      masks[second] = matrix.blocksOf(labels[pair % labels.size()]);
      const BlockMask left = leftAt(matrix, op, masks, place);
      bool isWeakest = left != 0 && left != all;
      for (const std::size_t premise : {first, second}) {
        for (std::size_t block = 0; isWeakest && block < matrix.blocks.size(); ++block) {
          Masks weaker = masks;
          weaker[premise] |= BlockMask{1} << block;
          isWeakest = weaker == masks || leftAt(matrix, op, weaker, place) != left;
        }
      }
      if (!isWeakest) continue;
      RuleSchema& rule = rules.emplace_back();
      for (const std::size_t premise : {first, second}) {
        rule.premises.push_back({{matrix.valuesOf(masks[premise]), {}}, formulas[premise]});
      }
      rule.alternatives.push_back({{{matrix.valuesOf(left), {}}, formulas[place]}});
    }
  }
  return rules;
}

}  // namespace paratab
