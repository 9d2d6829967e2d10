#include "output/layout/aligned_rows.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// One rule application, with the lines of each of its branches in this part.
struct Move {
  std::vector<std::vector<LineId>> branches;
  std::vector<LineId> after;  ///< The lines that must have their rows first.
  NodeId box = kNoNode;       ///< If it stands inside one. No two of those can share a row.
};

std::vector<Move> movesIn(const Tableau& tableau, const TreeParts& tree, NodeId top) {
  struct Visit {
    NodeId node;
    std::size_t move;  ///< The one that the box starts with.
  };
  std::vector<Move> moves(1);
  for (std::vector<Visit> stack{{top, 0}}; !stack.empty();) {
    auto [id, move] = stack.back();
    stack.pop_back();
    const TreeNode& node = tree.nodes[id];
    std::vector<LineId> lines;
    std::vector<LineId> opening;
    for (LineId line = node.first; node.kind == TreeNode::Kind::lines && line <= node.last;
         ++line) {
      const bool startsMove = line > node.first && tableau[line].step != tableau[line - 1].step;
      if (startsMove) {
        if (opening.empty()) opening = lines;
        move = moves.size();
        moves.push_back({{}, opening, id});
      }
      if (startsMove || line == node.first) moves[move].branches.emplace_back();
      moves[move].branches.back().push_back(line);
      lines.push_back(line);
    }
    moves.push_back({{}, lines});
    for (const NodeId child : node.children) stack.push_back({child, moves.size() - 1});
  }
  std::erase_if(moves, [](const Move& move) { return move.branches.empty(); });
  return moves;
}

}  // namespace

std::vector<std::size_t> AlignedRows::rowsOf(const std::vector<LineId>& lines) const {
  std::vector<std::size_t> rows;
  rows.reserve(lines.size());
  for (const LineId line : lines) rows.push_back(rows_[line]);
  sortUnique(rows);
  return rows;
}

std::vector<AlignedRows::Band> AlignedRows::place(const TreeParts& tree, NodeId top) {
  struct Group {
    std::vector<std::size_t> ready;
    bool hasLaggard = false;  ///< A move of this kind still waits for an earlier one.
  };
  const auto arePlaced = [&](const std::vector<LineId>& lines) {
    return std::all_of(lines.begin(), lines.end(), [&](LineId line) { return rows_[line] > 0; });
  };
  const auto fromOf = [&](const Move& move) -> const Justification& {
    return (*tableau_)[move.branches[0][0]].from;
  };
  std::vector<Band> bands;
  for (std::vector<Move> moves = movesIn(*tableau_, tree, top); !moves.empty();) {
    std::map<std::pair<std::vector<std::size_t>, RuleName>, Group> groups;
    tick(moves.size());
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const Justification& from = fromOf(moves[i]);
      if (!arePlaced(from.lines)) continue;
      Group& group =
          groups[{rowsOf(from.lines), {from.rule.kind, {}, from.rule.pieces, from.rule.lemma}}];
      if (arePlaced(moves[i].after)) {
        group.ready.push_back(i);
      } else {
        group.hasLaggard = true;
      }
    }
    const auto worth = [](const Group& group) {
      return std::pair(!group.ready.empty() && !group.hasLaggard, group.ready.size());
    };
    const auto& [key, group] = *std::max_element(
        groups.begin(), groups.end(),
        [&](const auto& a, const auto& b) { return worth(a.second) < worth(b.second); });
    Band& band = bands.emplace_back(
        Band{count_ + 1, 0, false, fromOf(moves[group.ready[0]]).rule, key.first});
    std::set<NodeId> boxes;
    for (const std::size_t i : group.ready) {
      if (moves[i].box != kNoNode && !boxes.insert(moves[i].box).second) continue;
      if (fromOf(moves[i]).rule != band.rule) band.rule = key.second;
      band.forks = band.forks || moves[i].branches.size() > 1;
      for (const std::vector<LineId>& lines : std::exchange(moves[i].branches, {})) {
        band.height = std::max(band.height, lines.size());
        for (std::size_t k = 0; k < lines.size(); ++k) rows_[lines[k]] = band.first + k;
      }
    }
    count_ += band.height;
    std::erase_if(moves, [](const Move& move) { return move.branches.empty(); });
  }
  return bands;
}

std::string rowList(const std::vector<std::size_t>& rows) {
  return joined(rows, ",", [](std::size_t row) { return std::to_string(row); });
}

}  // namespace paratab
