#include "calculus/extension/scene.hpp"

#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {

SceneSearch::SceneSearch(const RNmatrix& semantics, const Scene& scene)
    : semantics_(&semantics),
      scene_(&scene),
      constraints_(semantics, scene.all),
      isSource_(scene.all.size()),
      given_(scene.present.size(), semantics.matrix.all),
      alike_(semantics.matrix.blocks),
      row_(scene.present.size()) {
  for (FormulaId id = 0; id < scene.all.size(); ++id) {
    for (const auto& instance : restrictions_.emplace_back(constraints_.restrictionsOn(id))) {
      isSource_[instance.second] = true;
    }
  }
  for (const SignedFormula& claim : scene.claims) given_[claim.formula] &= claim.labels;
  for (const Clause& clause : semantics.clauses) {
    for (const SignedPattern& pattern : clause.denied) refine(alike_, pattern.labels);
  }
}

bool SceneSearch::isUnderRestriction(std::size_t restriction) const {
  return std::any_of(restrictions_.back().begin(), restrictions_.back().end(),
                     [&](const auto& instance) { return instance.first == restriction; });
}

// One value stands for all that behave alike, or C1000 would have a billion rows on A & ~A.
std::vector<Value> SceneSearch::valuesToTry(FormulaId id) const {
  const ValueSet allowed = constraints_.allowed(id, restrictions_[id], row_) & given_[id];
  if (isSource_[id] || semantics_->isStatic) return allowed.members();
  std::vector<Value> values;
  for (const ValueSet& alike : alike_) {
    if (alike.meets(allowed)) values.push_back((alike & allowed).first());
  }
  return values;
}

bool SceneSearch::obeysConditionsBefore(FormulaId end) const {
  if (!semantics_->hasFurtherConditions()) return true;
  tick(semantics_->clauses.size());
  Claims known;
  for (FormulaId id = 0; id < row_.size(); ++id) {
    known.push_back({id < end ? ValueSet::of(row_[id]) : given_[id], id});
  }
  return brokenConditions(*semantics_, scene_->present, std::move(known)).empty();
}

bool SceneSearch::tryRows(FormulaId id, FormulaId end, const std::function<bool()>& isWanted) {
  if (id == end) return isWanted();
  const std::vector<Value> values = valuesToTry(id);
  // The conditions are costly, so they wait until the rows are about to multiply.
  if (values.size() > 1 && id >= scene_->partsEnd && !obeysConditionsBefore(id)) return false;
  return std::any_of(values.begin(), values.end(), [&](Value value) {
    tick(1);
    row_[id] = value;
    return tryRows(id + 1, end, isWanted);
  });
}

std::optional<Claims> SceneSearch::findDeadEnd() {
  if (std::any_of(given_.begin(), given_.end(), std::mem_fn(&ValueSet::empty))) return std::nullopt;
  const FormulaId added = scene_->added();
  // The values of its parts settle which values the added formula may take. For the other present
  // formulas it is enough to find any one row.
  const bool isFound = tryRows(0, scene_->partsEnd, [&] {
    const ValueSet left =
        constraints_.allowed(added, restrictions_[added], row_) - scene_->forbidden;
    const bool isNews = left.empty() || !left.within(open_);
    if (!isNews ||
        !tryRows(scene_->partsEnd, added, [&] { return obeysConditionsBefore(added); })) {
      return false;
    }
    open_ |= left;
    return left.empty();
  });
  return isFound ? std::optional(weakestClaims()) : std::nullopt;
}

bool SceneSearch::leavesNoValue(const std::vector<ValueSet>& domains) const {
  const Matrix& matrix = semantics_->matrix;
  const FormulaId added = scene_->added();
  std::vector<BlockMask> arguments;
  for (const FormulaId part : scene_->all.arguments(added)) {
    arguments.push_back(matrix.blocksOf(domains[part]));
  }
  BlockMask entries = 0;
  for (const std::size_t cell : matrix.cellsWithin(arguments)) {
    tick(1);
    entries |= matrix.tables[scene_->all.op(added)][cell];
  }
  ValueSet left = matrix.valuesOf(entries);
  for (const auto& [restriction, source] : restrictions_[added]) {
    left &= semantics_->restrictions[restriction].allowed.image(domains[source]);
  }
  return left.within(scene_->forbidden);
}

Claims SceneSearch::weakestClaims() const {
  std::vector<ValueSet> domains;
  for (const Value value : row_) domains.push_back(ValueSet::of(value));
  Claims claims;
  // The larger formulas go first, since a claim on a small one applies to more rows.
  for (FormulaId id = scene_->added(); id-- > 0;) {
    std::vector<ValueSet> additions{given_[id]};
    for (const Value value : given_[id].members()) additions.push_back(ValueSet::of(value));
    for (const ValueSet& addition : additions) {
      if (addition.within(domains[id])) continue;
      const ValueSet before = std::exchange(domains[id], domains[id] | addition);
      if (!leavesNoValue(domains)) domains[id] = before;
    }
    if (domains[id] != semantics_->matrix.all) claims.push_back({domains[id], id});
  }
  return claims;
}

}  // namespace paratab
