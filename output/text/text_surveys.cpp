
#include "output/text/text_surveys.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/comparison.hpp"
#include "output/layout/levels_summary.hpp"
#include "output/layout/recovery_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

std::string levelsAsText(const Levels& levels, const TextOptions& options) {
  const Problem& problem = levels.shown.problem();
  std::string out = problem.name.empty() ? "" : "Name:      " + problem.name + "\n";
  out += "Problem:   " + problemAsText(levels.shown.logic(), problem, options.style());
  if (levels.dependsOnN) out += "   " + say("levels.as-read", levels.shown.logic().name);
  out += "\nLevels:    " +
         summaryOf(levels, [](const std::string& n) { return n == "n" ? "C_n" : "C" + n; }) + "\n";
  if (levels.limit != Limit::none) return out;
  out += "Classical: " + sayVerdict(problem, levels.classical ? Verdict::valid : Verdict::invalid) +
         "\n";
  if (problem.isDenied) {
    out += "Claim:     " +
           say("claim.by-level", denialAsText(levels.shown.logic(), problem, options.style()),
               sayVerdict(problem, Verdict::invalid)) +
           "\n";
  }
  if (levels.isCertified) out += say("size.all-certified") + "\n";
  if (!levels.hasCountermodel()) return out;
  return out + "\n" + say("outcome.in", sayModel(problem), levels.shown.logic().name) + "\n" +
         modelAsText(levels.shown, options);
}

std::string recoveryAsText(const Recovery& recovery, const TextOptions& options) {
  const Finding& finding = recovery.finding;
  const Notation notation(finding.logic(), finding.problem().formulas, options.style());
  const RecoverySummary summary =
      summarise(recovery, finding.logic().name, notation, options.style());
  std::string out = headingAsText(finding.logic(), finding.problem(), options) +
                    "Verdict: " + summary.verdict + "\n";
  for (const std::vector<std::string>& set : summary.sets) out += "  " + joined(set, ", ") + "\n";
  for (const std::string& remark : summary.remarks) out += remark + "\n";
  out += claimAsText(finding.logic(), finding.problem(), finding.verdict(), options);
  if (finding.isCertified()) out += say("size.all-certified") + "\n";
  return summary.showsModel
             ? out + "\n" + sayModel(finding.problem()) + "\n" + modelAsText(finding, options)
             : out;
}

std::string comparisonAsText(const Comparison& comparison, const TextOptions& options) {
  const std::vector<ProblemReading> readings = readingsOf(comparison, options.style());
  const Finding& shown = *readings[0].first;
  const std::string problem = joined(readings, "\n         ", [&](const ProblemReading& reading) {
    return readings.size() == 1
               ? reading.text
               : say("compare.read-in", reading.text, joined(reading.logics, ", ", &Logic::name));
  });
  const std::size_t room = options.width * 3 / 4;
  const bool isCertified =
      std::all_of(comparison.rows.begin(), comparison.rows.end(),
                  [](const auto& row) { return !row.finding || row.finding->isCertified(); });
  std::vector<std::vector<std::string>> cells{
      {say("compare.logic"), say("compare.verdict"), sayModel(shown.problem())}};
  for (const Comparison::Entry& row : comparison.rows) {
    cells.push_back({row.logic->name, verdictOf(row),
                     (row.refusal ? wordsOf(*row.refusal) : "") +
                         briefModel(row, options.style(), room, room, "...").text()});
  }
  return (shown.problem().name.empty() ? "" : "Name:    " + shown.problem().name + "\n") +
         "Problem: " + problem + "\n\n" + inColumns(cells) +
         (isCertified ? "\n" + say("size.all-certified") + "\n" : "");
}

}  // namespace paratab
