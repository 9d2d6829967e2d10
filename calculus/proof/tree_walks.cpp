#include "calculus/proof/tree_walks.hpp"

#include <algorithm>
#include <numeric>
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

void graft(Tableau& tableau, LineId leaf, const Tableau& proof, std::size_t& steps) {
  std::vector<LineId> moved = branchTo(tableau, leaf);
  const auto renumbered = [&](Justification from) {
    for (LineId& line : from.lines) line = moved[line];
    return from;
  };
  const std::size_t firstStep = steps;
  for (LineId id = 0; id < proof.size(); ++id) {
    const Line& line = proof[id];
    if (line.step != 0) {
      moved.push_back(static_cast<LineId>(tableau.size()));
      tableau.push_back({line.claim, moved[line.parent], 0, firstStep + line.step,
                         renumbered(line.from), std::nullopt, false});
    }
    if (line.closed) tableau[moved[id]].closed = renumbered(*line.closed);
    steps = std::max(steps, firstStep + line.step);
  }
}

void numberWorlds(Tableau& tableau) {
  // The old name of each world of the branch, and for each line how many of them it knows.
  std::vector<WorldId> names(countWorlds(startOf(tableau)));
  std::iota(names.begin(), names.end(), 0);
  std::vector<std::size_t> known;
  const auto renumber = [&](WorldId& world) {
    const auto place = std::find(names.begin(), names.end(), world) - names.begin();
    if (place == std::ssize(names)) names.push_back(world);
    world = static_cast<WorldId>(place);
  };
  for (Line& line : tableau) {
    if (line.parent != kNoLine) names.resize(known[line.parent]);
    renumber(line.claim.world);
    if (line.claim.isArrow()) renumber(line.claim.seen);
    known.push_back(names.size());
  }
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
