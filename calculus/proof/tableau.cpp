#include "calculus/proof/tableau.hpp"

#include <numeric>

namespace paratab {

Children::Children(const Tableau& tableau) : starts_(tableau.size() + 2) {
  for (const Line& line : tableau) {
    if (line.parent != kNoLine) ++starts_[line.parent + 2];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  children_.resize(starts_.back());
  for (LineId id = 0; id < tableau.size(); ++id) {
    if (tableau[id].parent != kNoLine) children_[starts_[tableau[id].parent + 1]++] = id;
  }
}

std::size_t linesIn(std::span<const Lemma> lemmas, const Tableau& main) {
  std::size_t count = main.size();
  for (const Lemma& lemma : lemmas) count += lemma.tableau.size();
  return count;
}

Claims startOf(const Tableau& tableau) {
  Claims start;
  for (const Line& line : tableau) {
    if (line.step != 0) break;
    start.push_back(line.claim);
  }
  return start;
}

bool isTree(const Tableau& tableau, const FormulaGraph& formulas) {
  std::vector<LineId> path;
  for (LineId id = 0; id < tableau.size(); ++id) {
    while (!path.empty() && path.back() != tableau[id].parent) path.pop_back();
    if (id == 0 ? tableau[id].parent != kNoLine : path.empty()) return false;
    if (tableau[id].claim.formula >= formulas.size()) return false;
    if (tableau[id].claim.labels.empty()) return false;
    path.push_back(id);
  }
  return !tableau.empty();
}

}  // namespace paratab
