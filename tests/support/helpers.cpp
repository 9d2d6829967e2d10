#include "support/helpers.hpp"

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/json/json.hpp"
#include "output/text/text.hpp"
#include "prover/answers/lines/lexicon.hpp"
#include "prover/answers/proof_files.hpp"

namespace paratab::test {

const Logic& logicNamed(const std::string& name) {
  static std::map<std::string, Logic> loaded;
  if (!loaded.contains(name)) {
    std::optional<Logic> logic = builtInLogic(name);
    if (!logic) throw std::invalid_argument("no logic " + name);
    loaded.emplace(name, std::move(*logic));
  }
  return loaded.at(name);
}

std::string projectFile(const std::string& path) {
  const std::ifstream file(PARATAB_ROOT "/" + path);
  if (!file) throw std::invalid_argument("no file " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<std::vector<std::string>> casesIn(const std::string& file) {
  std::istringstream text(projectFile("tests/cases/" + file));
  std::vector<std::vector<std::string>> rows;
  for (std::string line; std::getline(text, line);) {
    std::istringstream cells(line + "\t");
    std::vector<std::string>& row = rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) row.push_back(cell);
  }
  rows.erase(rows.begin());
  return rows;
}

Proved proveText(const Logic& logic, const std::string& text, const ProveOptions& options) {
  const Finding finding = prove(logic, parseProblem(logic, text), options);
  return {finding, finding.problem(), finding.result()};
}

Review reviewOfProof(const Logic& logic, RuleSet rules, const Problem& problem,
                     std::string_view text) {
  return proofsIn(text).at(0).review(
      {[own = &logic](const std::string&, bool) -> const Logic& { return *own; }, rules,
       [&](const Logic&) { return std::vector{problem}; }});
}

std::vector<std::string> readableForms(const Finding& finding) {
  return {resultAsText(finding, {}), resultAsJson(finding)};
}

SharedProblem problemIn(const Logic& logic, const std::string& text) {
  return std::make_shared<const Problem>(parseProblem(logic, text));
}

bool readAlike(const Logic& logic, const std::string& first, const std::string& second) {
  Formulas shared;
  const auto read = [&](const std::string& text) {
    const Problem problem = parseProblem(logic, text);
    const std::vector<FormulaId> ids = shared.adopt(problem.formulas);
    Claims demands = problem.demands(logic);
    for (SignedFormula& demand : demands) demand.formula = ids[demand.formula];
    return demands;
  };
  return read(first) == read(second);
}

::testing::AssertionResult holdsOn(const Sample& sample,
                                   const std::function<std::string(const Sample&)>& check) {
  const auto complaint = [&](const Sample& tried) -> std::string {
    try {
      return check(tried);
    } catch (const InternalError& error) {
      return error.what();
    }
  };
  if (complaint(sample).empty()) return ::testing::AssertionSuccess();
  const Sample small =
      shrunk(sample, [&](const Sample& tried) { return !complaint(tried).empty(); });
  return ::testing::AssertionFailure()
         << complaint(small) << " on " << small.text() << ", shrunk from " << sample.text();
}

Solved::Solved(const Logic& logic, const Semantics& semantics, const Sample& sample)
    : problem(parseProblem(logic, sample.text())) {
  Lexicon lexicon(logic, problem);
  std::vector<FormulaId> ids;
  ids.reserve(sample.nodes.size());
  for (const Sample::Node& node : sample.nodes) ids.push_back(lexicon.formulaOf(node.text));
  for (const Values& row : valuationsOf(semantics, sample)) {
    Valuation& values = valuations.emplace_back(problem.formulas.size());
    for (std::size_t node = 0; node < row.size(); ++node) {
      values[ids[node]] = static_cast<Value>(row[node]);
    }
  }
}

std::vector<Valuation> Solved::meeting(const Claims& claims) const {
  std::vector<Valuation> found;
  std::copy_if(valuations.begin(), valuations.end(), std::back_inserter(found),
               [&](const Valuation& values) {
                 return std::all_of(claims.begin(), claims.end(), [&](const SignedFormula& claim) {
                   return claim.labels.contains(values[claim.formula]);
                 });
               });
  return found;
}

std::string complaintOf(const std::function<void()>& call) {
  return wordsOf(errorOf(call));
}

InputError errorOf(const std::function<void()>& call) {
  try {
    call();
  } catch (const InputError& error) {
    return error;
  }
  ADD_FAILURE() << "expected an error";
  return InputError(Message());
}

::testing::AssertionResult mentions(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << "\"" << part << "\" is not in: " << text;
}

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  for (; count > 0; --count) text += piece;
  return text;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  EXPECT_TRUE(mentions(text, from));
  const std::size_t at = text.find(from);
  return at == std::string::npos ? text : text.replace(at, from.size(), to);
}

}  // namespace paratab::test
