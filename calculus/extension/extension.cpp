#include "calculus/extension/extension.hpp"

#include "calculus/extension/dead_ends.hpp"
#include "calculus/extension/worlds.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Guards = std::vector<Clause>;

/// For each total part of the matrix, the clauses that keep a row within that part. A matrix
/// without empty entries is its own total part, and needs no clause.
std::vector<Guards> guardsOfTotalParts(const RNmatrix& semantics) {
  if (!semantics.totalParts) return {{}};
  Formulas letter;
  letter.atom("A");
  std::vector<Guards> all;
  for (const ValueSet& part : *semantics.totalParts) {
    all.push_back({{static_cast<const FormulaGraph&>(letter), {{semantics.matrix.all - part, 0}}}});
  }
  return all;
}

/// Two lists of clauses, each of which makes a single row a whole model. Under the first the row
/// needs no other row. Under the second it meets its own needs, and has all that it keeps.
std::array<Guards, 2> guardsOfOneWorld(const RNmatrix& semantics) {
  Guards needsNothing;
  for (const SupportRule& need : semantics.needs) {
    needsNothing.push_back({need.shape, {need.source}});
  }
  Guards supportsItself;
  for (const auto* rules : {&semantics.needs, &semantics.keeps}) {
    for (const SupportRule& rule : *rules) {
      for (const auto& [labels, target] : rule.targets) {
        supportsItself.push_back(
            {rule.shape, {rule.source, {semantics.matrix.all - labels, target}}});
      }
    }
  }
  return {std::move(needsNothing), std::move(supportsItself)};
}

class ExtensionProver {
 public:
  ExtensionProver(Logic& logic, std::size_t steps) : logic_(&logic), steps_(steps) {}

  /// Finds safeguards for rows within a total part, and says whether every such row extends.
  bool coverPart(const Guards& part) {
    bool hasRows = true;
    const std::optional<Guards> guards = withoutDeadEnds(part, logic_->deadEnds, hasRows);
    if (!hasRows) return false;
    logic_->extension.hasNoValuations = false;
    if (guards && (logic_->needs.empty() || haveWorlds(*guards))) {
      logic_->extension.safeguards.push_back(*guards);
      return guards->size() == part.size();
    }
    if (logic_->needs.empty()) return false;
    for (Guards& oneWorld : guardsOfOneWorld(*logic_)) {
      append(oneWorld, part);
      // These dead ends say nothing about a model with several worlds.
      std::vector<Clause> deadEnds;
      if (auto safeguard = withoutDeadEnds(oneWorld, deadEnds, hasRows)) {
        logic_->extension.safeguards.push_back(std::move(*safeguard));
      }
    }
    return false;
  }

 private:
  [[nodiscard]] RNmatrix under(const Guards& guards) const {
    RNmatrix semantics = static_cast<const RNmatrix&>(*logic_);
    semantics.totalParts.reset();
    append(semantics.clauses, guards);
    return semantics;
  }

  /// The guards together with the clauses that rule out their dead ends. Nothing if the steps run
  /// out first, or if no row is left.
  std::optional<Guards> withoutDeadEnds(const Guards& guards, std::vector<Clause>& deadEnds,
                                        bool& hasRows) const {
    RNmatrix semantics = under(guards);
    const auto prove = [&] { hasRows = ruleOutDeadEnds(logic_->signature, semantics, deadEnds); };
    if (!withinSteps(steps_, prove) || !hasRows) return std::nullopt;
    return Guards(semantics.clauses.begin() + static_cast<std::ptrdiff_t>(logic_->clauses.size()),
                  semantics.clauses.end());
  }

  [[nodiscard]] bool haveWorlds(const Guards& guards) const {
    bool isProved = false;
    // The rules that follow from the frame conditions hold of any formula in such a model.
    RNmatrix stated = under(guards);
    stated.needs.resize(stated.statedNeedCount);
    stated.keeps.resize(stated.statedKeepCount);
    stated.doubled.clear();
    withinSteps(steps_, [&] { isProved = worldsExtend(logic_->signature, stated); });
    return isProved;
  }

  Logic* logic_;
  std::size_t steps_;
};

/// Sets the logic's `extension` and its `deadEnds`.
void findSafeguards(Logic& logic) {
  logic.extension.hasNoValuations = logic.totalParts && logic.totalParts->empty();
  // With tables alone every row extends: a further formula takes any value of its entry. That value
  // can be chosen within a total part, and alike for equal arguments if the logic is static.
  logic.extension.isTotal =
      logic.restrictions.empty() && logic.clauses.empty() && logic.needs.empty();
  if (logic.extension.isTotal) return;
  // `coverPart` sets this back as soon as some total part may have rows.
  logic.extension.hasNoValuations = true;
  // An attempt that uses all its steps takes about a tenth of a second.
  constexpr std::size_t kSteps = 4'000'000;
  const std::vector<Guards> parts = guardsOfTotalParts(logic);
  ExtensionProver prover(logic, kSteps / std::max<std::size_t>(parts.size(), 1));
  // The worlds of one model may lie in different parts, and each proof is about one part.
  bool isTotal = logic.needs.empty() || parts.size() <= 1;
  for (const Guards& part : parts) isTotal = prover.coverPart(part) && isTotal;
  logic.extension.isTotal = isTotal;
  if (isTotal) logic.extension.safeguards.clear();
}

/// Connectives with which a line `valued` would make all rows extend, or none. It tries each
/// connective of one argument alone, and then all of them together.
std::vector<Op> findWorthValuing(const Logic& logic) {
  std::vector<std::vector<Op>> choices;
  std::vector<Op> all;
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (!logic.signature.isPrimitive(op) || logic.signature[op].arity != 1) continue;
    choices.push_back({op});
    all.push_back(op);
  }
  // Each try is a whole attempt at a proof, so with more connectives only the last try is made.
  constexpr std::size_t kMostAlone = 3;
  if (all.size() == 1 || all.size() > kMostAlone) choices.clear();
  choices.push_back(all);
  for (const std::vector<Op>& choice : choices) {
    Logic valuing = logic;
    for (const Op op : choice) {
      Formulas shape;
      shape.make(op, shape.atom("A"));
      valuing.alsoValued.push_back(static_cast<const FormulaGraph&>(shape));
    }
    findSafeguards(valuing);
    if (valuing.extension.isTotal) return choice;
  }
  return {};
}

}  // namespace

void proveExtension(Logic& logic) {
  findSafeguards(logic);
  if (logic.extension.isTotal) return;
  // `valued` can help only if a restriction mentions a formula that is no part of its largest one.
  const auto looksBeside = [](const Clause& clause) { return outermostOf(clause).size() > 1; };
  if (logic.alsoValued.empty() &&
      std::any_of(logic.clauses.begin(), logic.clauses.end(), looksBeside)) {
    logic.worthValuing = findWorthValuing(logic);
  }
  std::vector<Logic> guardedLogics;
  for (const Guards& guards : logic.extension.safeguards) {
    Logic& guarded = guardedLogics.emplace_back(logic);
    append(guarded.clauses, guards);
    guarded.extension = {true};
  }
  logic.guardedLogics = std::move(guardedLogics);
}

}  // namespace paratab
