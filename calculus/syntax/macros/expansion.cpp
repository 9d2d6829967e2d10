#include "calculus/syntax/macros/expansion.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/syntax/macros/fragments.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

/// The macros that a text can reach, each after those that its body uses.
std::vector<std::string_view> macrosReached(const Macros& macros, std::string_view typed) {
  struct Visit {
    std::string_view name;
    std::string_view rest;
  };
  std::vector<std::string_view> reached;
  MacroNames seen;
  for (std::vector<Visit> path{{"", typed}}; !path.empty(); tick()) {
    if (path.back().rest.empty()) {
      if (!path.back().name.empty()) reached.push_back(path.back().name);
      path.pop_back();
      continue;
    }
    const auto found = macros.find(takeTexToken(path.back().rest));
    if (found == macros.end() || !seen.insert(found->first).second) continue;
    const Macro& macro = *found->second;
    path.push_back({found->first, macro.isAlias ? std::string_view() : macro.body});
    if (macro.usualFirst) path.push_back({"", *macro.usualFirst});
  }
  return reached;
}

/// Whether the grammar makes more of a macro's name than of what it stands for. An author may draw
/// a box of their own, or print falsity as a letter, and still mean what the name usually does.
bool readsBetterUnexpanded(const Signature& signature, const Macros& macros, std::string_view name,
                           const MacroNames& passedOver) {
  const Macro& macro = *macros.find(name)->second;
  std::string call(name);
  for (std::size_t i = macro.usualFirst ? 1 : 0; i < macro.arity; ++i) call += "{p}";
  const Legibility usual = legibilityOf(signature, call);
  if (usual == Legibility::none) return false;
  // This is ample for a symbol, and small enough to be spent on each of them.
  constexpr std::size_t kStepsForSymbol = 20'000;
  ExpansionBudget budget(kStepsForSymbol);
  try {
    const ExpandedText own =
        joinedTokens(signature, substituted(call, macros, passedOver, budget), budget);
    return legibilityOf(signature, own.text) < usual;
  } catch (const InputError&) {
    return false;  // The fault is reported where the problem uses the macro.
  }
}

}  // namespace

Expansion::Expansion(const Signature& signature, const Macros& macros, std::string_view typed)
    : typed_(typed) {
  MacroNames passedOver;
  const std::vector<std::string_view> reached = macrosReached(macros, typed);
  for (const std::string_view name : reached) {
    // The reserved spellings are commands that LaTeX has already.
    if (macros.find(name)->second->isWeak && spellingAt(signature, name)) {
      passedOver.insert(name);
    } else if (readsBetterUnexpanded(signature, macros, name, passedOver)) {
      passedOver.insert(name);
      notes_.push_back(message("macro.usual", name));
    }
  }
  isChanged_ = reached.size() > passedOver.size();
  if (!isChanged_) return;
  ExpansionBudget budget;
  expanded_ = joinedTokens(signature, substituted(typed, macros, passedOver, budget), budget);
}

void Expansion::placeInTyped(InputError& error) const {
  if (!isChanged_ || error.offset == InputError::kNoOffset) return;
  if (error.why.key == "doubt.braces") error.why = message("macro.grouping");
  if (error.offset >= expanded_.places.size()) {
    error.offset = typed_.size();
    return;
  }
  const auto [offset, isMacro] = expanded_.places[error.offset];
  error.offset = offset;
  std::string_view rest = typed_.substr(offset);
  if (isMacro) error.why = message("macro.within", printable(takeTexToken(rest)), error.why);
}

}  // namespace paratab
