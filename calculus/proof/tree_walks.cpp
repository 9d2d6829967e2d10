#include "calculus/proof/tree_walks.hpp"

#include <algorithm>
#include <unordered_map>

#include "calculus/support/deadline.hpp"

namespace paratab {

std::vector<LineId> readingOrder(const Tableau& tableau, LineId top) {
  const Children children(tableau);
  std::vector<LineId> order;
  for (std::vector<LineId> stack{top}; !stack.empty();) {
    const LineId id = order.emplace_back(stack.back());
    stack.pop_back();
    stack.insert(stack.end(), children[id].rbegin(), children[id].rend());
  }
  return order;
}

std::vector<LineId> branchTo(const Tableau& tableau, LineId line) {
  std::vector<LineId> branch;
  for (; line != kNoLine; line = tableau[line].parent) branch.push_back(line);
  std::reverse(branch.begin(), branch.end());
  return branch;
}

Claims claimsDownTo(const Tableau& tableau, LineId line) {
  Claims claims;
  for (const LineId id : branchTo(tableau, line)) claims.push_back(tableau[id].claim);
  return claims;
}

bool hasFork(const Tableau& tableau) {
  for (LineId id = 1; id < tableau.size(); ++id) {
    if (tableau[id].parent + 1 != id) return true;
  }
  return false;
}

std::size_t countOpenBranches(const Tableau& tableau) {
  return static_cast<std::size_t>(
      std::count_if(tableau.begin(), tableau.end(), [](const Line& line) { return line.open; }));
}

Tableau arranged(Tableau tableau) {
  const std::vector<bool> everything(tableau.size(), true);
  return arranged(std::move(tableau), everything);
}

Tableau arranged(Tableau tableau, const std::vector<bool>& keep) {
  std::vector<LineId> moved(tableau.size(), kNoLine);
  std::unordered_map<std::size_t, std::size_t> steps{{0, 0}};
  Tableau result;
  for (const LineId id : readingOrder(tableau)) {
    tick();
    Line& line = tableau[id];
    line.parent = line.parent == kNoLine ? kNoLine : moved[line.parent];
    moved[id] = keep[id] ? static_cast<LineId>(result.size()) : line.parent;
    if (!keep[id]) continue;
    line.number = result.size() + 1;
    line.step = steps.try_emplace(line.step, steps.size()).first->second;
    for (LineId& cited : line.from.lines) cited = moved[cited];
    if (line.closed) {
      for (LineId& cited : line.closed->lines) cited = moved[cited];
    }
    result.push_back(std::move(line));
  }
  return result;
}

}  // namespace paratab
