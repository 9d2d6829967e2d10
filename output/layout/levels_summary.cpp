#include "output/layout/levels_summary.hpp"

#include "output/messages/terms.hpp"

namespace paratab {

std::string summaryOf(const Levels& levels, const LevelName& nameOf) {
  const auto name = [&](int n) { return nameOf(std::to_string(n)); };
  const auto stretch = [&](int first, int last) {
    return last > first ? say("levels.stretch", name(first), name(last)) : name(first);
  };
  const std::string holds(sayVerdict(levels.shown.problem(), Verdict::valid));
  const std::string fails(sayVerdict(levels.shown.problem(), Verdict::invalid));
  if (levels.limit != Limit::none) return say("word.unknown") + " (" + sayLimit(levels.limit) + ")";
  if (levels.dependsOnN) {
    std::string runs;
    for (std::size_t first = 0, end = 0; first < levels.verdicts.size(); first = end) {
      while (end < levels.verdicts.size() && levels.verdicts[end] == levels.verdicts[first]) ++end;
      runs += (first == 0 ? "" : ", ") +
              say("outcome.in", (levels.verdicts[first] == Verdict::valid ? holds : fails),
                  stretch(static_cast<int>(first) + 1, static_cast<int>(end)));
    }
    return say("levels.depends-on-n", runs, name(levels.checkedUpTo));
  }
  if (levels.validInAll) return say("levels.everywhere", holds, nameOf("n"));
  if (levels.validUpTo == 0) return say("levels.everywhere", fails, nameOf("n"));
  const std::string start = say("outcome.in", holds, stretch(1, levels.validUpTo));
  if (!levels.hasCountermodel()) return say("levels.too-high", start);
  return say("levels.from", start, fails, name(levels.validUpTo + 1));
}

}  // namespace paratab
