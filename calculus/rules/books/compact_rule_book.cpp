#include "calculus/rules/books/compact_rule_book.hpp"

#include <algorithm>

#include "calculus/support/lists.hpp"

namespace paratab {

std::vector<Claims> CompactRuleBook::branchesFor(const SignedFormula& claim) const {
  const Matrix& matrix = logic_->matrix;
  const std::pair key(formulas_->op(claim.formula), matrix.blocksOf(claim.labels));
  const auto [cover, isNew] = covers_.try_emplace(key);
  if (isNew) cover->second = coverByBoxes(*logic_, key.first, key.second, BoxShape::anySet);
  const auto arguments = formulas_->arguments(claim.formula);
  std::vector<Claims> branches;
  for (const Box& box : cover->second) {
    Claims lines;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      // An argument that occurs twice gets one line, with the values that suit both places.
      const auto earlier = std::find_if(lines.begin(), lines.end(), [&](const SignedFormula& line) {
        return line.formula == arguments[i];
      });
      if (earlier != lines.end()) {
        earlier->labels &= matrix.valuesOf(box[i]);
      } else if (box[i] != matrix.allBlocks()) {
        lines.push_back({matrix.valuesOf(box[i]), arguments[i]});
      }
    }
    const bool possible = std::none_of(
        lines.begin(), lines.end(), [](const SignedFormula& line) { return line.labels.empty(); });
    if (possible && !isAmong(lines, branches)) {
      branches.push_back(std::move(lines));
    }
  }
  return branches;
}

}  // namespace paratab
