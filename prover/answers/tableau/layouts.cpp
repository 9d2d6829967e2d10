#include "prover/answers/tableau/layouts.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using CellRun = std::span<const Cell>;

/// A tree that grows in the order of the text.
class Sketch {
 public:
  /// Hangs the cell's lines below `parent`, puts its mark on the last line, and gives that.
  LineId add(LineId parent, const Cell& cell) {
    tick();
    for (const SignedFormula& claim : cell.claims) {
      const bool isFirst = &claim == cell.claims.data();
      Line& line = tree_.lines.emplace_back();
      line.claim = claim;
      line.parent = std::exchange(parent, static_cast<LineId>(tree_.lines.size() - 1));
      line.number = cell.number ? *cell.number : nextNumber_;
      nextNumber_ = line.number + 1;
      tree_.notes.push_back({cell.row, cell.row, isFirst && cell.number, cell.from, {}});
      tree_.notes.back().isMarked = isFirst && cell.isMarked;
      if (&claim == &cell.claims.back()) tree_.notes.back().unread = cell.unread;
      columns_.push_back(cell.start);
      hasEnded_.push_back(false);
    }
    if (cell.ending != Ending::none && parent != kNoLine && !hasEnded(parent)) {
      hasEnded_[parent] = true;
      tree_.lines[parent].open = cell.ending == Ending::open;
      if (cell.ending == Ending::closed) tree_.lines[parent].closed.emplace();
      tree_.notes[parent].endRow = cell.row;
      tree_.notes[parent].closure = cell.closure;
    }
    return parent;
  }

  [[nodiscard]] bool hasEnded(LineId line) const { return line != kNoLine && hasEnded_[line]; }
  [[nodiscard]] const TypedTableau& tree() const { return tree_; }
  [[nodiscard]] int columnOf(LineId line) const { return columns_[line]; }
  [[nodiscard]] TypedTableau finish() { return inReadingOrder(std::move(tree_)); }

 private:
  TypedTableau tree_;
  std::vector<int> columns_;
  std::vector<bool> hasEnded_;
  std::size_t nextNumber_ = 1;
};

/// A marker or a deeper indentation opens a fork. After a branch has ended, the next line is a
/// sibling at the fork whose column is nearest.
std::optional<Sketch> byIndentation(CellRun cells) {
  struct Fork {
    int column;
    LineId parent;
  };
  Sketch sketch;
  std::vector<Fork> forks;
  std::map<std::size_t, LineId> parts;
  bool wasMarked = false;
  LineId last = kNoLine;
  for (const Cell& cell : cells) {
    if (const auto part = cell.claims.empty() ? parts.end() : parts.find(cell.part);
        part != parts.end()) {
      forks = {{cell.start, last = part->second}};
    } else if (last != kNoLine && !cell.claims.empty()) {
      // One stray space does no harm.
      const bool isDeeper =
          forks.empty() || cell.start > forks.back().column + (cell.isMarked && wasMarked ? 0 : 1);
      if (sketch.hasEnded(last) || (cell.isMarked && !isDeeper)) {
        while (forks.size() > 1 && std::abs(forks[forks.size() - 2].column - cell.start) <=
                                       std::abs(forks.back().column - cell.start)) {
          forks.pop_back();
        }
        if (forks.empty()) return std::nullopt;
        last = forks.back().parent;
      } else if (cell.isMarked || (!wasMarked && cell.start > sketch.columnOf(last) + 1)) {
        forks.push_back({cell.start, last});
      }
    }
    last = sketch.add(last, cell);
    if (!cell.claims.empty()) wasMarked = cell.isMarked;
    if (cell.claims.empty() && cell.part > 0) parts[cell.part] = last;
  }
  return sketch;
}

/// Each cell goes below the nearest unended branch of the rows above. With `inOrder`, a row that
/// has a cell for each of those is dealt out from left to right.
std::optional<Sketch> byColumns(CellRun cells, bool inOrder) {
  struct Leaf {
    LineId line;
    const Cell* cell;
  };
  Sketch sketch;
  std::vector<Leaf> leaves{{kNoLine, cells.data()}};
  for (std::size_t first = 0, end = 0; first < cells.size() && !leaves.empty(); first = end) {
    for (++end; end < cells.size() && !cells[end].startsRow;) ++end;
    std::vector<std::vector<Leaf>> below(leaves.size());
    for (std::size_t i = first; i < end; ++i) {
      const Cell& cell = cells[i];
      const auto distance = [&](const Leaf& leaf) {
        return std::min(2 * std::abs(leaf.cell->start - cell.start),
                        std::abs(leaf.cell->start + leaf.cell->end - cell.start - cell.end));
      };
      const auto nearest =
          std::min_element(leaves.begin(), leaves.end(),
                           [&](const Leaf& a, const Leaf& b) { return distance(a) < distance(b); });
      const std::size_t index = inOrder && end - first == leaves.size()
                                    ? i - first
                                    : static_cast<std::size_t>(nearest - leaves.begin());
      std::vector<Leaf>& children = below[index];
      if (cell.claims.empty()) {
        sketch.add(children.empty() ? leaves[index].line : children.back().line, cell);
      } else if (leaves[index].line == kNoLine && !children.empty()) {
        return std::nullopt;
      } else {
        children.push_back({sketch.add(leaves[index].line, cell), &cell});
      }
    }
    std::vector<Leaf> next;
    for (std::size_t i = 0; i < leaves.size(); ++i) {
      if (below[i].empty()) below[i].push_back(leaves[i]);
      std::copy_if(below[i].begin(), below[i].end(), std::back_inserter(next),
                   [&](const Leaf& leaf) { return !sketch.hasEnded(leaf.line); });
    }
    leaves = std::move(next);
    const auto hasLines = [](const Cell& cell) { return !cell.claims.empty(); };
    if (leaves.empty() &&
        std::any_of(cells.begin() + static_cast<std::ptrdiff_t>(end), cells.end(), hasLines)) {
      return std::nullopt;
    }
  }
  return sketch;
}

/// `8a` goes on below `7a`, and `9ab` below the last line of `a`.
std::optional<Sketch> byPaths(CellRun cells) {
  Sketch sketch;
  std::map<std::string, LineId> lastOf{{"", kNoLine}};
  std::string path;
  for (const Cell& cell : cells) {
    if (cell.number) path = cell.path;
    std::string above = path;
    while (!lastOf.contains(above)) above.pop_back();
    if (!cell.claims.empty() && (sketch.hasEnded(lastOf[above]) ||
                                 (lastOf[above] == kNoLine && !sketch.tree().lines.empty()))) {
      return std::nullopt;
    }
    lastOf[path] = sketch.add(lastOf[above], cell);
  }
  return sketch;
}

/// Each branch is written out from the top, and equal beginnings are one.
std::optional<Sketch> byWholeBranches(CellRun cells) {
  Sketch sketch;
  std::map<std::pair<LineId, Claims>, LineId> known;
  LineId last = kNoLine;
  for (const Cell& cell : cells) {
    if (!cell.claims.empty() && sketch.hasEnded(last)) last = kNoLine;
    const auto same = known.find({last, cell.claims});
    if (same != known.end()) {
      last = same->second;
    } else if (last == kNoLine && !sketch.tree().lines.empty()) {
      return std::nullopt;
    } else {
      const LineId parent = last;
      last = sketch.add(parent, cell);
      if (!cell.claims.empty()) known[{parent, cell.claims}] = last;
    }
  }
  return sketch;
}

/// The lines above `last` of which a new branch could be the sibling, from the bottom up.
std::vector<LineId> possibleSiblings(const Sketch& sketch, LineId last, bool onlyMarked) {
  const TypedTableau& tree = sketch.tree();
  std::vector<LineId> all;
  std::vector<LineId> marked;
  for (LineId line = last; tree.lines[line].parent != kNoLine; line = tree.lines[line].parent) {
    all.push_back(line);
    if (tree.notes[line].isMarked) marked.push_back(line);
  }
  return onlyMarked && !marked.empty() ? marked : all;
}

/// Branches follow one another with no sign of where they fork. Each is tried at every place.
std::optional<Sketch> byRules(CellRun cells, const FaultCount& faultsOf) {
  // The trials take cubic time. A longer text without a layout gets an error from its reader.
  constexpr std::size_t kMostCells = 150;
  if (cells.size() > kMostCells) return std::nullopt;
  const auto unmarked = [](const Cell& cell) { return !cell.isMarked && !cell.claims.empty(); };
  const bool marksTell = std::any_of(cells.begin(), cells.end(), unmarked);
  Sketch sketch;
  LineId last = kNoLine;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool isMarked = marksTell && cells[i].isMarked;
    if (last == kNoLine || cells[i].claims.empty() || (!sketch.hasEnded(last) && !isMarked)) {
      last = sketch.add(last, cells[i]);
      continue;
    }
    std::vector<LineId> parents;
    if (!sketch.hasEnded(last)) parents.push_back(last);
    for (const LineId sibling : possibleSiblings(sketch, last, isMarked)) {
      if (!parents.empty() && !sketch.hasEnded(last) && !sketch.tree().notes[sibling].isMarked) {
        continue;
      }
      parents.push_back(sketch.tree().lines[sibling].parent);
    }
    if (parents.empty()) return std::nullopt;
    std::pair best(SIZE_MAX, parents[0]);
    for (std::size_t p = 0; p < parents.size() && parents.size() > 1; ++p) {
      Sketch trial = sketch;
      LineId end = trial.add(parents[p], cells[i]);
      for (std::size_t j = i + 1;
           j < cells.size() && !trial.hasEnded(end) && !(marksTell && cells[j].isMarked); ++j) {
        end = trial.add(end, cells[j]);
      }
      if (const std::size_t faults = faultsOf(trial.finish()); faults < best.first) {
        best = {faults, parents[p]};
      }
    }
    last = sketch.add(best.second, cells[i]);
  }
  return sketch;
}

}  // namespace

bool isPlainlyIndented(CellRun cells) {
  // In a list with a bullet on every line, the bullets start no branches.
  if (cells.size() > 1 && cells[0].isMarked && cells[1].isMarked) return false;
  bool hasEnded = false;
  std::size_t marks = 0;
  bool varies = false;
  const Cell* marked = nullptr;
  for (const Cell& cell : cells) {
    if (!cell.claims.empty() && std::exchange(hasEnded, false) && !cell.isMarked) return false;
    hasEnded = hasEnded || cell.ending != Ending::none;
    if (!cell.isMarked || cell.claims.empty()) continue;
    varies = varies || (marked != nullptr && marked->start != cell.start);
    marked = &cell;
    ++marks;
  }
  return varies || marks <= 2;
}

std::optional<TypedTableau> indentedLayout(CellRun cells) {
  std::optional<Sketch> sketch = byIndentation(cells);
  return sketch && !sketch->tree().lines.empty() ? std::optional(sketch->finish()) : std::nullopt;
}

std::optional<TypedTableau> bestLayout(CellRun cells, const FaultCount& faultsOf) {
  while (!cells.empty() && cells[0].claims.empty()) cells = cells.subspan(1);
  if (cells.empty()) return std::nullopt;
  std::optional<TypedTableau> best;
  std::size_t fewest = SIZE_MAX;
  const auto offer = [&](std::optional<Sketch> sketch) {
    if (!sketch) return;
    TypedTableau tree = sketch->finish();
    if (const std::size_t faults = faultsOf(tree); faults < fewest) {
      fewest = faults;
      best = std::move(tree);
    }
  };
  const bool hasPaths =
      std::any_of(cells.begin(), cells.end(), [](const Cell& cell) { return !cell.path.empty(); });
  const bool hasColumns = std::any_of(cells.begin(), cells.end(), [](const Cell& cell) {
    return !cell.startsRow && !cell.claims.empty();
  });
  // Most texts have one layout, which then need not be judged here.
  if (!hasColumns && !hasPaths && isPlainlyIndented(cells)) best = indentedLayout(cells);
  if (best) return best;
  if (hasColumns) offer(byColumns(cells, true));
  if (hasColumns && fewest > 0) offer(byColumns(cells, false));
  if (fewest > 0) offer(byIndentation(cells));
  if (fewest > 0 && hasPaths) offer(byPaths(cells));
  if (fewest > 0 && (!best || !isPlainlyIndented(cells))) {
    offer(byWholeBranches(cells));
    if (fewest > 0) offer(byRules(cells, faultsOf));
  }
  return best;
}

}  // namespace paratab
