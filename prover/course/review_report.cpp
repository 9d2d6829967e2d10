#include "prover/course/review_report.hpp"

#include "calculus/words.hpp"
#include "output/json.hpp"
#include "output/model_summary.hpp"
#include "output/styles.hpp"

namespace paratab {

std::string reviewAsText(const Review& review, const std::string& hint,
                         const TextOptions& options) {
  const std::string problem = (review.problem.name.empty() ? "" : review.problem.name + ": ") +
                              briefProblem(*review.logic, review.problem, options.style());
  const std::string how = review.tableau.empty() ? "countermodel"
                                                 : std::string(nameOf(review.rules)) + " rules, " +
                                                       counted(review.tableau.size(), "line");
  std::string out;
  if (review.accepted()) {
    out = "Accepted: " + problem + " is " +
          std::string(verdictWord(review.problem, review.verdict)) + " in " + review.logic->name +
          " (" + how + ")\n";
    if (review.verdict == Verdict::invalid && !review.logic->valuationsExtend) {
      out += "Note: " + std::string(kSubformulasOnly) + "\n";
    }
  } else {
    out = "Rejected: " + problem + " in " + review.logic->name + " (" +
          counted(review.mistakes.size(), "mistake") + ")\n";
  }
  for (const Mistake& mistake : review.mistakes) out += "  " + mistake.text() + "\n";
  return hint.empty() ? out : out + "Hint: " + hint + "\n";
}

std::string reviewAsJson(const Review& review, const std::string& hint) {
  JsonWriter json;
  writeHeading(json.openObject(), *review.logic, review.problem);
  json.key("rules")
      .text(nameOf(review.rules))
      .key("problem")
      .text(briefProblem(*review.logic, review.problem, plainStyle()));
  json.key("accepted").truth(review.accepted());
  if (review.accepted()) json.key("verdict").text(verdictWord(review.problem, review.verdict));
  json.key("lines").number(review.tableau.size()).key("mistakes").openList();
  for (const Mistake& mistake : review.mistakes) {
    json.openObject().key("kind").text(mistake.kind);
    if (mistake.line > 0) json.key("line").number(mistake.line);
    if (mistake.row > 0) json.key("file_line").number(mistake.row);
    json.key("message").text(mistake.message).closeObject();
  }
  json.closeList();
  if (!hint.empty()) json.key("hint").text(hint);
  return json.closeObject().line();
}

}  // namespace paratab
