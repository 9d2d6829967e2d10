#include "calculus/extension/frames.hpp"

#include <numeric>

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
FrameProperties::FrameProperties(const RNmatrix& semantics) {
  for (const SupportRule& keep : semantics.keeps) {
    // The sketch leaves out the shape's spare letters.
    Sketch sketch;
    Formulas formulas;
    std::vector<FormulaId> built;
    sketch.build(sketch.add(keep.shape)[keep.source.formula], formulas, built);
    const auto [rows, sees] = SmallRows(semantics, formulas);
    for (std::size_t w = 0; w < sees.size(); ++w) {
      isReflexive = isReflexive && sees[w][w];
      // A row that does not see itself sees another if it needs one.
      isSerial = isSerial &&
                 (sees[w][w] || !carriedBy(semantics.needs, formulas, asClaims(rows[w])).empty());
      for (std::size_t v = 0; v < sees.size(); ++v) {
        isSymmetric = isSymmetric && (!sees[w][v] || sees[v][w]);
        if (!sees[w][v] || !(isTransitive || isEuclidean)) continue;
        // The loop below only looks at bits, so sixteen of its rounds count as one step.
        tick(1 + (sees.size() / 16));
        for (std::size_t u = 0; u < sees.size(); ++u) {
          isTransitive = isTransitive && (!sees[v][u] || sees[w][u]);
          isEuclidean = isEuclidean && (!sees[w][u] || sees[v][u]);
        }
      }
    }
  }
}

std::optional<Message> missingArrow(const RNmatrix& semantics, const Worlds& worlds) {
  // This is some hundredths of a second. If the frame takes longer, no arrow is asked for.
  constexpr std::size_t kSteps = 1'000'000;
  std::optional<FrameProperties> frame;
  if (!withinSteps(kSteps, [&] { frame.emplace(semantics); })) return std::nullopt;
  std::vector<std::vector<bool>> sees(worlds.size(), std::vector<bool>(worlds.size()));
  for (std::size_t w = 0; w < worlds.size(); ++w) {
    for (const std::size_t v : worlds[w].sees) sees[w][v] = true;
  }
  std::optional<Message> missing;
  const auto require = [&](bool applies, std::size_t from, std::size_t to, const char* why) {
    if (applies && !sees[from][to] && !missing) {
      missing = message(why, from, to);
    }
  };
  for (std::size_t w = 0; w < worlds.size() && !missing; ++w) {
    require(frame->isReflexive, w, w, "frame.reflexive");
    if (frame->isSerial && worlds[w].sees.empty() && !missing) {
      missing = message("frame.serial", w);
    }
    for (const std::size_t v : worlds[w].sees) {
      tick(worlds.size());
      require(frame->isSymmetric, v, w, "frame.symmetric");
      for (const std::size_t u : worlds[v].sees) {
        require(frame->isTransitive, w, u, "frame.transitive");
      }
      for (const std::size_t u : worlds[w].sees) {
        require(frame->isEuclidean, v, u, "frame.euclidean");
      }
    }
  }
  return missing;
}

}  // namespace paratab
