#include "prover/web/core/request.hpp"

#include <deque>
#include <utility>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/service/logic_shelf.hpp"

namespace paratab::web {
namespace {

struct Library {
  Json files = Json::object();
  LogicShelf builtIn;
  /// The last is for the current files. Kept results still point into the earlier ones.
  std::deque<LogicShelf> shelves;
  std::vector<std::string> remarks;

  /// A browser tells a file's name but not its folder.
  [[nodiscard]] std::optional<std::string> read(const std::string& path) const {
    const auto file = files.find(path.substr(path.find_last_of("/\\") + 1));
    return file == files.end() ? std::nullopt : std::optional(file->get<std::string>());
  }
};

Library& library() {
  static Library one;
  return one;
}

}  // namespace

std::vector<std::string>& attachments() {
  static std::vector<std::string> all;
  return all;
}

const std::string& bytesOf(const Json& attached) {
  return attachments().at(attached.get<std::size_t>());
}

Json asBytes(const std::string& bytes) {
  return std::vector<unsigned char>(bytes.begin(), bytes.end());
}

void useLogicFiles(const Json& files) {
  if (files == library().files) return;
  library().files = files;
  library().shelves.emplace_back(
      LogicShelf::Files{[](const std::string& path) { return library().read(path); },
                        [](const std::string& remark) { library().remarks.push_back(remark); }});
}

const Logic& logicNamed(const std::string& name) {
  return (library().read(logicPath(name)) ? library().shelves.back() : library().builtIn).get(name);
}

std::vector<std::string> takeLogicRemarks() {
  return std::exchange(library().remarks, {});
}

const Logic& logicOf(const Json& request) {
  return logicNamed(request.at("logic"));
}

RuleSet rulesOf(const Json& request) {
  if (request.at("rules") == kWithLemmas || logicOf(request).hasFurtherConditions()) {
    return RuleSet::compact;
  }
  const std::optional<RuleSet> rules = ruleSetNamed(request.at("rules").get<std::string>());
  if (!rules) throw InputError(message("page.no-rules"));
  return *rules;
}

std::vector<Problem> problemsOf(const Json& request) {
  const Logic& logic = logicOf(request);
  const std::string text = request.at("problem");
  try {
    return parseProblemLine(logic, text, {request.value("isStored", false)});
  } catch (InputError& error) {
    error.locate(text);
    throw;
  }
}

Problem problemOf(const Json& request) {
  return std::move(problemsOf(request).at(request.value("direction", std::size_t{0})));
}

const Assignment& assignmentOf(const Json& request) {
  // Reading an assignment solves every exercise, so the last one is kept.
  static Json lastAsked;
  static Assignment last;
  Json asked = Json::array({request.at("source"), library().files});
  if (asked != lastAsked) {
    last = readAssignment(request.at("source").get<std::string>(), logicNamed);
    lastAsked = std::move(asked);
  }
  return last;
}

Assignment variantOf(const Json& request) {
  const Assignment& assignment = assignmentOf(request);
  const int student = request.at("student");
  if (student < 0 || assignment.roster.empty()) return assignment;
  return assignment.variantOf(static_cast<std::size_t>(student));
}

}  // namespace paratab::web
