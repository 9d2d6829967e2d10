// Questions that take several searches: what must be consistent, and laws across logics.

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/layout/grid_cells.hpp"
#include "output/layout/recovery_summary.hpp"
#include "output/text/text_grid.hpp"
#include "prover/service/compare.hpp"
#include "prover/service/formats.hpp"
#include "prover/solver/recover.hpp"
#include "prover/web/core/jobs.hpp"
#include "prover/web/core/lesson.hpp"

namespace paratab::web {
namespace {

Recovery recoveryOf(const Json& request) {
  constexpr std::size_t kMostSets = 100;
  const Deadline deadline(kDefaultTimeout);
  return recover(logicOf(request), std::make_shared<const Problem>(problemOf(request)), {},
                 kMostSets);
}

/// The usual logics, and the current one.
std::vector<const Logic*> logicsOf(const Json& request) {
  std::vector<const Logic*> logics;
  for (const std::string& name : logicsToCompare()) logics.push_back(&logicNamed(name));
  const Logic& own = logicOf(request);
  const auto isOwn = [&](const Logic* logic) { return own.isBuiltIn && logic->name == own.name; };
  if (std::none_of(logics.begin(), logics.end(), isOwn)) logics.push_back(&own);
  return logics;
}

Grid gridOf(const Json& request) {
  static LogicShelf shelf;
  const Deadline deadline(kDefaultTimeout);
  const std::vector<const Logic*> logics = logicsOf(request);
  const std::string text =
      request.at("problem").get<std::string>() + "\n" + request.at("laws").get<std::string>();
  Grid grid{{}, true};
  for (const std::string_view line : splitLines(text)) {
    if (trimmed(line).empty() || trimmed(line).starts_with('#')) continue;
    for (std::size_t side = 0; side < (goesBothWays(line) ? 2U : 1U); ++side) {
      const ProblemReader read = [&](const Logic& logic) {
        return std::move(parseProblemLine(logic, line).at(side));
      };
      try {
        grid.laws.push_back(lawOf(compare(logics, read, {}), shelf, read));
      } catch (const InputError& error) {
        throw InputError(message("mend.because", trimmed(line), error.why));
      }
    }
  }
  return grid;
}

Layout layoutFor(const std::string& command) {
  Layout layout;
  layout.latex.command = command;
  return layout;
}

}  // namespace

Json showRecovery(const Json& request) {
  const Recovery recovery = recoveryOf(request);
  const Logic& logic = recovery.finding.logic();
  const Notation notation(logic, recovery.finding.problem().formulas, pageStyle());
  const RecoverySummary summary = summarise(recovery, logic.name, notation, pageStyle());
  return {{"verdict", summary.verdict}, {"sets", summary.sets}, {"remarks", summary.remarks}};
}

Json exportRecovery(const Json& request) {
  const auto write = formatNamed(request.at("format").get<std::string>()).recovery;
  if (write == nullptr) throw InputError("that format cannot show this");
  const Layout layout = layoutFor("paratab recover --format latex --logic " +
                                  shellWord(request.at("logic").get<std::string>()));
  return {{"text", write(recoveryOf(request), layout).content}};
}

Json showGrid(const Json& request) {
  constexpr std::size_t kWidest = 200;
  const GridCells cells = cellsOf(gridOf(request), pageStyle(), kWidest, "…");
  Json reply{{"logics", Json::array()}, {"rows", Json::array()}, {"notes", Json::array()}};
  for (const Logic* logic : cells.logics) reply["logics"].push_back(logic->name);
  for (const GridCells::Row& row : cells.rows) {
    Json signs = Json::array();
    for (const GridCells::Cell& cell : row.cells) {
      const char* sign =
          std::array{"holds", "fails", "unknown", "unstated"}[static_cast<std::size_t>(cell.sign)];
      signs.push_back(Json{{"sign", sign}, {"note", cell.note}, {"isPartial", cell.isPartial}});
    }
    reply["rows"].push_back(
        Json{{"name", row.name}, {"law", statementAsText(row.law, pageStyle())}, {"cells", signs}});
  }
  for (const std::vector<std::string>& note : cells.notes) {
    reply["notes"].push_back(joined(note, ", "));
  }
  reply["remarks"] = remarksOn(cells, "✓");
  if (cells.hasPartial) reply["remarks"].push_back(say("grid.partial", "*"));
  return reply;
}

Json exportGrid(const Json& request) {
  const auto write = formatNamed(request.at("format").get<std::string>()).grid;
  if (write == nullptr) throw InputError("that format cannot show this");
  return {
      {"text", write(gridOf(request),
                     layoutFor("paratab compare --format latex --grid --countermodels --file LAWS"))
                   .content}};
}

}  // namespace paratab::web
