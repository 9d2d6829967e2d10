// The logics to choose from, and how a problem is read.

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/typeset_style.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {

Json listLogics(const Json& /*request*/) {
  Json logics = Json::array();
  for (const std::string& name : builtInLogicNames()) {
    logics.push_back(Json{{"name", name}, {"about", logicNamed(name).about}});
  }
  return {{"logics", logics}};
}

Json describeLogic(const Json& request) {
  const Logic& logic = logicOf(request);
  return {{"name", logic.name}, {"about", logic.about}, {"remarks", takeLogicRemarks()}};
}

Json describeReading(const Json& request) {
  const Logic& logic = logicOf(request);
  const std::vector<Problem> problems = problemsOf(request);
  const Problem& problem = problems[0];
  Json directions = Json::array();
  for (const Problem& each : problems) {
    directions.push_back(problemAsText(logic, each, typesetStyle()));
  }
  Json reply{
      {"directions", directions},
      {"note", joined(problem.notes, "; ", [](const Message& note) { return wordsOf(note); })}};
  // Practice goes from left to right, and offers the same line with its sides swapped.
  if (problems.size() > 1) {
    const Notation::Statement sides =
        Notation(logic, problem.formulas, unicodeStyle()).statement(problem);
    reply["swapped"] = sides.right[0] + " ⊣⊢ " + sides.left[0];
  }
  return reply;
}

}  // namespace paratab::web
