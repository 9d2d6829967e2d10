// Questions that take several searches: what must be consistent, and laws across logics.

#include "output/layout/grid_cells.hpp"
#include "output/layout/recovery_summary.hpp"
#include "prover/service/page/lesson.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {

Json describeRecovery(const Recovery& recovery) {
  const Logic& logic = recovery.finding.logic();
  const Notation notation(logic, recovery.finding.problem().formulas, pageStyle());
  const RecoverySummary summary = summarise(recovery, logic.name, notation, pageStyle());
  return {{"verdict", summary.verdict}, {"sets", summary.sets}, {"remarks", summary.remarks}};
}

Json describeLaws(const Grid& grid) {
  constexpr std::size_t kWidest = 200;
  const GridCells cells = cellsOf(grid, pageStyle(), kWidest, "…");
  Json reply{{"logics", Json::array()}, {"rows", Json::array()}, {"notes", Json::array()}};
  for (const Logic* logic : cells.logics) reply["logics"].push_back(logic->name);
  for (const GridCells::Entry& row : cells.rows) {
    Json signs = Json::array();
    for (const GridCells::Cell& cell : row.cells) {
      const char* sign =
          std::array{"holds", "fails", "unknown", "unstated"}[static_cast<std::size_t>(cell.sign)];
      signs.push_back(Json{{"sign", sign}, {"note", cell.note}, {"isPartial", cell.isPartial}});
    }
    reply["rows"].push_back(
        Json{{"name", row.name}, {"law", row.law.text(pageStyle())}, {"cells", signs}});
  }
  for (const BriefModel& note : cells.notes) reply["notes"].push_back(note.text());
  reply["remarks"] = remarksOn(cells, "✓");
  if (cells.hasPartial) reply["remarks"].push_back(say("grid.partial", "*"));
  return reply;
}

}  // namespace paratab::service
