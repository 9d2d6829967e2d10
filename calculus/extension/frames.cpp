#include "calculus/extension/frames.hpp"

#include <numeric>
#include <set>

#include "calculus/extension/sketch.hpp"
#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/kernel/valuations.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {

SmallRows::SmallRows(const RNmatrix& semantics, const FormulaGraph& formulas) {
  // The relation has an entry for each pair of rows, and its properties are tried on each triple.
  constexpr std::size_t kMostRows = 1000;
  std::vector<FormulaId> columns(formulas.size());
  std::iota(columns.begin(), columns.end(), 0);
  try {
    values = allValuations(semantics, formulas, columns, kMostRows);
  } catch (const LimitReached& reached) {
    throw LimitReached(reached.limit == Limit::rows ? Limit::steps : reached.limit);
  }
  for (const Valuation& row : values) {
    const Claims kept = keptBy(semantics, formulas, asClaims(row));
    std::vector<bool>& seen = sees.emplace_back();
    for (const Valuation& other : values) seen.push_back(meetsAll(other, kept));
  }
}

// A row sees another if it does so for each single instance of each keep. So we try each property
// on the few formulas of one keep at a time.
FrameConditions frameOfKeeps(const RNmatrix& semantics) {
  using enum FrameCondition;
  std::set<FrameCondition> left(kFrameConditions.begin(), kFrameConditions.end());
  const auto require = [&](FrameCondition condition, bool holds) {
    if (!holds) left.erase(condition);
  };
  for (const SupportRule& keep : semantics.keeps) {
    // The sketch leaves out the shape's spare letters.
    Sketch sketch;
    Formulas formulas;
    std::vector<FormulaId> built;
    const auto nodes = sketch.add(keep.shape);
    sketch.build(nodes[keep.source.formula], formulas, built);
    for (const SignedPattern& target : keep.targets) {
      sketch.build(nodes[target.formula], formulas, built);
    }
    const auto [rows, sees] = SmallRows(semantics, formulas);
    for (std::size_t w = 0; w < sees.size(); ++w) {
      require(reflexive, sees[w][w]);
      // A row that does not see itself sees another if it needs one.
      require(serial,
              sees[w][w] || !carriedBy(semantics.needs, formulas, asClaims(rows[w])).empty());
      for (std::size_t v = 0; v < sees.size(); ++v) {
        require(symmetric, !sees[w][v] || sees[v][w]);
        if (!sees[w][v] || !(left.contains(transitive) || left.contains(euclidean))) continue;
        // The loop below only looks at bits, so sixteen of its rounds count as one step.
        tick(1 + (sees.size() / 16));
        for (std::size_t u = 0; u < sees.size(); ++u) {
          require(transitive, !sees[v][u] || sees[w][u]);
          require(euclidean, !sees[w][u] || sees[v][u]);
        }
      }
    }
  }
  FrameConditions frame;
  for (const FrameCondition condition : left) frame.add(condition);
  return frame;
}

}  // namespace paratab
