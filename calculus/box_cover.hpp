#pragma once

#include <array>
#include <map>
#include <vector>

#include "calculus/problem.hpp"

namespace paratab {

/// One branch of a rule: the blocks that it allows each argument.
using Box = std::array<BlockMask, kMaxArity>;

enum class BoxShape : std::uint8_t {
  oneBlockOrAll,  ///< For rules whose lines carry one label.
  anySet,         ///< For the compact calculus.
};

/// The fewest boxes that hold exactly the arguments on which `op` may take a value in `results`.
/// That is a set cover: for a large irregular table the search for it stops after a fixed effort.
std::vector<Box> coverByBoxes(const Logic& logic, Op op, BlockMask results, BoxShape shape);

/// The one-connective rules of the compact calculus, worked out as they are asked for.
class CompactRuleBook {
 public:
  CompactRuleBook(const Logic& logic, const Formulas& formulas)
      : logic_(&logic), formulas_(&formulas) {}
  /// The branches of the rule for a line about a compound formula.
  [[nodiscard]] std::vector<std::vector<SignedFormula>> branchesFor(
      const SignedFormula& claim) const;

 private:
  const Logic* logic_;
  const Formulas* formulas_;
  mutable std::map<std::pair<Op, BlockMask>, std::vector<Box>> covers_;
};

/// The mask of all the matrix's blocks.
inline BlockMask allBlocks(const Matrix& matrix) {
  return ~BlockMask{0} >> (kMaxBlocks - matrix.blocks.size());
}

}  // namespace paratab
