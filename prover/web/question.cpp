// What most requests share: a logic, a rule set and a problem.

#include <map>

#include "calculus/errors.hpp"
#include "calculus/loading/built_in_logics.hpp"
#include "calculus/syntax/problem_grammar.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"
#include "output/styles.hpp"
#include "output/text.hpp"
#include "prover/web/jobs.hpp"

namespace paratab::web {

const Logic& logicNamed(const std::string& name) {
  static std::map<std::string, Logic> loaded;
  if (const auto known = loaded.find(name); known != loaded.end()) return known->second;
  std::optional<Logic> logic = builtInLogic(name);
  if (!logic) {
    throw InputError("this page has no logic '" + printable(name) + "'; it has " +
                     describeBuiltInLogics());
  }
  return loaded.emplace(name, std::move(*logic)).first->second;
}

const Logic& logicOf(const Json& request) {
  return logicNamed(request.at("logic"));
}

RuleSet rulesOf(const Json& request) {
  const std::optional<RuleSet> rules = ruleSetNamed(request.at("rules").get<std::string>());
  if (!rules) throw InputError("the rules are basic, derived or compact");
  return *rules;
}

Problem problemOf(const Json& request) {
  const Logic& logic = logicOf(request);
  const std::string text = request.at("problem");
  try {
    return parseProblemLine(logic, text);
  } catch (InputError& error) {
    error.locate(text);
    throw;
  }
}

Json listLogics(const Json& /*request*/) {
  return {{"names", builtInLogicNames()}};
}

Json describeReading(const Json& request) {
  const Logic& logic = logicOf(request);
  const Problem problem = problemOf(request);

  return {{"reading", problemAsText(logic, problem, unicodeStyle())},
          {"note", joined(problem.notes, "; ", [](std::string_view note) { return note; })}};
}

}  // namespace paratab::web
