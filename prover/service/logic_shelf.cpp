#include "prover/service/logic_shelf.hpp"

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/solver/further_formulas.hpp"

namespace paratab {

std::string logicPath(const std::string& name) {
  constexpr std::size_t kMostDigits = 6;
  const std::size_t colon = name.find_last_not_of("0123456789");
  const bool hasParameter = colon != std::string::npos && name[colon] == ':' &&
                            colon + 1 < name.size() && name.size() - colon <= kMostDigits;
  return hasParameter ? name.substr(0, colon) : name;
}

const Logic* LogicShelf::findBuiltIn(const std::string& name) {
  if (const auto known = builtIn_.find(name); known != builtIn_.end()) return &known->second;
  std::optional<Logic> logic = builtInLogic(name);
  return logic ? &builtIn_.emplace(name, std::move(*logic)).first->second : nullptr;
}

const Logic& LogicShelf::builtIn(const std::string& name) {
  const std::lock_guard lock(mutex_);
  if (const Logic* logic = findBuiltIn(name)) return *logic;
  throw InputError("the logic " + printable(name) + " is not built in: name its file with --logic");
}

std::vector<const Logic*> LogicShelf::allBuiltIn() {
  std::vector<const Logic*> logics;
  for (const std::string& name : builtInLogicNames()) logics.push_back(&builtIn(name));
  return logics;
}

const Logic& LogicShelf::get(const std::string& name, const std::string& folder) {
  const std::lock_guard lock(mutex_);
  const std::string key = folder.empty() || name.starts_with('/')
                              ? name
                              : folder + (folder.ends_with('/') ? "" : "/") + name;
  if (const auto known = fromFiles_.find(key); known != fromFiles_.end()) return known->second;
  const std::string path = logicPath(key);
  const std::optional<std::string> text =
      files_.read && !isMainLogicName(name) ? files_.read(path) : std::nullopt;
  const Logic* builtIn = findBuiltIn(name);
  if (!text) {
    if (builtIn != nullptr) return *builtIn;
    if (!files_.read) {
      throw InputError(message("page.no-logic", printable(name), describeBuiltInLogics()));
    }
    throw InputError("there is no logic or file '" + printable(name) +
                     "'; the built-in logics are " + describeBuiltInLogics());
  }
  if (builtIn != nullptr) {
    files_.tell("note: the file " + printable(path) + " is read, and not the built-in logic " +
                builtIn->name + "; rename the file to get that");
  }
  const std::optional<int> parameter =
      path == key ? std::nullopt : std::optional(std::stoi(key.substr(path.size() + 1)));
  try {
    Logic logic = loadLogic(*text, {parameter, false, path, files_.read, refutation});
    if (const std::optional<Problem> row = weighPromise(logic)) {
      files_.tell("warning: " + printable(path) + ": the line 'valuations extend' is false, and " +
                  "is ignored: no valuation extends the row " +
                  Notation(logic, row->formulas).text(*row));
    }
    if (logic.extension.hasNoValuations) {
      files_.tell("warning: " + printable(path) + ": the restrictions leave " + logic.name +
                  " no valuation of all formulas, so it has no real countermodel");
    }
    return fromFiles_.emplace(key, std::move(logic)).first->second;
  } catch (InputError& error) {
    if (error.place.file.empty()) error.place.file = printable(path);
    throw;
  }
}

}  // namespace paratab
