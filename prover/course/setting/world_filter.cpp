#include "prover/course/setting/world_filter.hpp"

#include <algorithm>

#include "calculus/support/lists.hpp"
#include "calculus/syntax/problems/formula_builder.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

Logic withoutWorlds(Logic logic) {
  logic.needs.clear();
  logic.keeps.clear();
  logic.statedNeedCount = logic.statedKeepCount = 0;
  logic.frame = {};
  logic.doubled.clear();
  logic.guardedLogics.clear();
  logic.extension = {.isTotal = true};
  return logic;
}

/// A row that is alone in its model must meet each of its needs itself.
Logic withOneWorld(const Logic& logic) {
  Logic alone = withoutWorlds(logic);
  for (const SupportRule& need : logic.statedNeeds()) {
    for (const SignedPattern& target : need.targets) {
      const SignedPattern missed{logic.matrix.all - target.labels, target.formula};
      alone.clauses.push_back({need.shape, {need.source, missed}});
    }
  }
  return alone;
}

enum class Removal : std::uint8_t { erased, asAtoms };

/// Whether some row meets the problem's demands once the modalities are gone.
bool hasRow(const Logic& logic, const Problem& problem, const std::vector<Op>& modalities,
            Removal removal) {
  Problem plain;
  FormulaBuilder builder(logic, plain);
  std::vector<FormulaId> image;
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    const Op op = problem.formulas.op(id);
    std::vector<FormulaId> parts;
    for (const FormulaId part : problem.formulas.arguments(id)) parts.push_back(image[part]);
    const bool isModal = isAmong(op, modalities);
    if (isModal && removal == Removal::erased) {
      image.push_back(parts[0]);
    } else if (isModal || op == kAtom) {
      image.push_back(builder.atom("p" + std::to_string(id)));
    } else {
      image.push_back(builder.apply(op, parts));
    }
  }
  for (const SignedFormula& demand : problem.demands(logic)) {
    plain.signedFormulas.push_back({demand.labels, image[demand.formula]});
  }
  addFurtherFormulas(logic, plain);
  return findValuation(logic, plain.formulas, plain.signedFormulas).has_value();
}

}  // namespace

std::vector<Op> modalitiesOf(const Logic& logic) {
  std::vector<Op> modalities;
  for (Op op = kFirstOwn; op < logic.signature.size() && !logic.needs.empty(); ++op) {
    if (logic.signature.has(op) && logic.signature[op].arity == 1) modalities.push_back(op);
  }
  return modalities;
}

bool reachWorlds(const Logic& logic, const std::vector<Op>& connectives) {
  std::vector<Op> reaching = modalitiesOf(logic);
  if (reaching.empty()) {
    for (const SupportRule& need : logic.statedNeeds()) {
      reaching.push_back(need.shape.op(need.source.formula));
    }
  }
  return std::any_of(connectives.begin(), connectives.end(),
                     [&](Op op) { return isAmong(op, reaching); });
}

WorldFilter::WorldFilter(const Logic& logic)
    : modalities_(modalitiesOf(logic)),
      tablesAlone_(withoutWorlds(logic)),
      oneWorld_(withOneWorld(logic)) {}

bool WorldFilter::proofNeedsWorlds(const Problem& problem) const {
  return hasRow(tablesAlone_, problem, modalities_, Removal::asAtoms);
}

bool WorldFilter::modelNeedsWorlds(const Problem& problem) const {
  return !hasRow(modalities_.empty() ? oneWorld_ : tablesAlone_, problem, modalities_,
                 Removal::erased);
}

}  // namespace paratab
