
#include "output/json.hpp"
#include "output/surveys.hpp"

namespace paratab {
namespace {

std::string stretch(int first, int last) {
  return "C" + std::to_string(first) + (last > first ? " to C" + std::to_string(last) : "");
}

std::string summaryOf(const Levels& levels) {
  const std::string holds(verdictWord(levels.problem, Verdict::valid));
  const std::string fails(verdictWord(levels.problem, Verdict::invalid));
  if (levels.limit != Limit::none) return "unknown (" + describe(levels.limit) + ")";
  if (levels.dependsOnN) {
    std::string runs;
    for (std::size_t first = 0, end = 0; first < levels.verdicts.size(); first = end) {
      while (end < levels.verdicts.size() && levels.verdicts[end] == levels.verdicts[first]) ++end;
      runs += (first == 0 ? "" : ", ") +
              (levels.verdicts[first] == Verdict::valid ? holds : fails) + " in " +
              stretch(static_cast<int>(first) + 1, static_cast<int>(end));
    }
    return runs + "; the problem depends on n, so this says nothing past C" +
           std::to_string(levels.checkedUpTo);
  }
  if (levels.validInAll) return holds + " in every C_n";
  if (levels.validUpTo == 0) return fails + " in every C_n";
  const std::string start = holds + " in " + stretch(1, levels.validUpTo);
  if (levels.countermodel.empty()) return start + "; its powers are too high to say more";
  return start + ", " + fails + " from C" + std::to_string(levels.validUpTo + 1) + " on";
}

}  // namespace

std::string levelsAsText(const Levels& levels, const TextOptions& options) {
  const Problem& problem = levels.problem;
  std::string out = problem.name.empty() ? "" : "Name:      " + problem.name + "\n";
  out += "Problem:   " + problemAsText(*levels.logic, problem, options.style());
  if (levels.dependsOnN) out += "   (as read in " + levels.logic->name + ")";
  out += "\nLevels:    " + summaryOf(levels) + "\n";
  if (levels.limit != Limit::none) return out;
  out += "Classical: " +
         std::string(verdictWord(problem, levels.classical ? Verdict::valid : Verdict::invalid)) +
         "\n";
  if (levels.countermodel.empty()) return out;
  return out + "\n" + modelWord(problem) + " in " + levels.logic->name + "\n" +
         modelAsText(*levels.logic, problem, levels.countermodel, options);
}

std::string levelsAsJson(const Levels& levels) {
  JsonWriter json;
  writeHeading(json.openObject(), *levels.logic, levels.problem);
  writeProblem(json, *levels.logic, levels.problem);
  if (levels.limit != Limit::none) {
    return json.key("verdict")
        .text("unknown")
        .key("limit")
        .text(nameOf(levels.limit))
        .closeObject()
        .line();
  }
  json.key("verdict").text(
      verdictWord(levels.problem, levels.countermodel.empty() ? Verdict::valid : Verdict::invalid));
  json.key("valid_up_to").raw(levels.validInAll ? "\"all\"" : std::to_string(levels.validUpTo));
  json.key("classical").truth(levels.classical).key("depends_on_n").truth(levels.dependsOnN);
  if (levels.dependsOnN || (!levels.validInAll && levels.countermodel.empty())) {
    json.key("checked_up_to").number(static_cast<std::size_t>(levels.checkedUpTo));
  }
  if (levels.dependsOnN) {
    json.key("levels").openList();
    for (std::size_t i = 0; i < levels.verdicts.size(); ++i) {
      json.openObject()
          .key("n")
          .number(i + 1)
          .key("verdict")
          .text(verdictWord(levels.problem, levels.verdicts[i]))
          .closeObject();
    }
    json.closeList();
  }
  if (!levels.countermodel.empty()) {
    writeValues(json.key("countermodel").openObject().key("values"), *levels.logic,
                levels.countermodel);
    json.closeObject();
  }
  return json.closeObject().line();
}

}  // namespace paratab
