#include "calculus/tableau.hpp"

#include <numeric>
#include <unordered_map>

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

Tableau arranged(Tableau tableau, const std::vector<bool>& keep) {
  const Children children(tableau);
  std::vector<LineId> moved(tableau.size(), kNoLine);
  std::unordered_map<std::size_t, std::size_t> steps{{0, 0}};
  Tableau result;
  for (std::vector<LineId> stack{0}; !stack.empty();) {
    const LineId id = stack.back();
    stack.pop_back();
    stack.insert(stack.end(), children[id].rbegin(), children[id].rend());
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

std::string_view verdictWord(const Problem& problem, Verdict verdict) {
  if (verdict == Verdict::unknown) return "unknown";
  if (problem.asksValidity()) return verdict == Verdict::valid ? "valid" : "invalid";
  return verdict == Verdict::valid ? "unsatisfiable" : "satisfiable";
}

}  // namespace paratab
