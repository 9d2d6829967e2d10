#include "prover/service/calls/logic_shelf.hpp"

#include <algorithm>
#include <mutex>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/solver/further_formulas.hpp"

namespace paratab::service {
namespace {

std::shared_ptr<const FileLogic> load(const std::string& name, const FileReader& read) {
  const auto loaded = std::make_shared<FileLogic>();
  const FileReader remember = [&](const std::string& path) {
    std::optional<std::string> text = read(path);
    if (text) loaded->texts[path] = *text;
    return text;
  };
  const std::string path = logicPath(name);
  const std::optional<std::string> text = remember(path);
  if (!text) return nullptr;
  const std::optional<int> parameter =
      path == name ? std::nullopt : std::optional(std::stoi(name.substr(path.size() + 1)));
  Logic& logic = loaded->logic;
  const auto warn = [&](const Message& why) {
    loaded->warnings.push_back({why, Diagnostic::Kind::warning, {printable(path)}});
  };
  try {
    const auto tell = [&](const Diagnostic& note) { loaded->warnings.push_back(note); };
    logic = loadLogic(*text, {parameter, false, path, remember, refutation, tell});
    if (const std::optional<Problem> row = weighPromise(logic)) {
      warn(message("logic.false-promise", Notation(logic, row->formulas).text(*row)));
    }
  } catch (InputError& error) {
    if (error.place.file.empty()) error.place.file = printable(path);
    throw;
  }
  if (logic.extension.hasNoValuations) warn(message("logic.no-valuations", logic.name));
  return loaded;
}

}  // namespace

std::string logicPath(const std::string& name) {
  constexpr std::size_t kMostDigits = 6;
  const std::size_t colon = name.find_last_not_of("0123456789");
  const bool hasParameter = colon != std::string::npos && name[colon] == ':' &&
                            colon + 1 < name.size() && name.size() - colon <= kMostDigits;
  return hasParameter ? name.substr(0, colon) : name;
}

const Logic* findBuiltIn(const std::string& name) {
  static std::mutex mutex;
  static std::map<std::string, Logic> loaded;
  const std::lock_guard lock(mutex);
  if (const auto known = loaded.find(name); known != loaded.end()) return &known->second;
  std::optional<Logic> logic = builtInLogic(name);
  return logic ? &loaded.emplace(name, std::move(*logic)).first->second : nullptr;
}

const Logic& builtIn(const std::string& name) {
  if (const Logic* logic = findBuiltIn(name)) return *logic;
  throw InputError(message("logic.not-built-in", printable(name)));
}

std::shared_ptr<const FileLogic> logicInFile(const std::string& name, const FileReader& read) {
  // A script asks about a few logics again and again, or about thousands once each.
  constexpr std::size_t kMostKept = 32;
  static thread_local FileLogics recent;
  if (recent.size() > kMostKept) recent.clear();
  std::shared_ptr<const FileLogic>& kept = recent[name];
  const auto isUnchanged = [&](const auto& file) { return read(file.first) == file.second; };
  if (!kept || !std::all_of(kept->texts.begin(), kept->texts.end(), isUnchanged)) {
    kept = load(name, read);
  }
  return kept;
}

}  // namespace paratab::service
