#include "calculus/kernel/conditions.hpp"

#include <map>

#include "calculus/kernel/shapes.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

class BreachSearch {
 public:
  BreachSearch(const RNmatrix& semantics, const FormulaGraph& formulas, Claims given,
               std::size_t most)
      : all_(semantics.matrix.all),
        formulas_(&formulas),
        given_(merged(std::move(given))),
        most_(most) {}

  /// Settles the clause's patterns from `next` on, each to a formula whose values are in its
  /// labels.
  void tryClause(const Clause& clause, std::size_t next, ShapeBinding binding) {
    if (found_.size() >= most_ || !completeShape(clause.shape, *formulas_, binding)) return;
    if (next == clause.denied.size()) {
      Claims claims;
      for (const auto& [labels, pattern] : clause.denied) {
        claims.push_back({labels, binding[pattern]});
      }
      found_.push_back(merged(std::move(claims)));
      return;
    }
    const SignedPattern& pattern = clause.denied[next];
    if (binding[pattern.formula] != kNoFormula) {
      if (left(binding[pattern.formula]).within(pattern.labels)) {
        tryClause(clause, next + 1, std::move(binding));
      }
      return;
    }
    const Op op = clause.shape.op(pattern.formula);
    tick(given_.size());
    for (const SignedFormula& claim : given_) {
      const FormulaId formula = claim.formula;
      if (!claim.labels.within(pattern.labels) || (op != kAtom && op != formulas_->op(formula))) {
        continue;
      }
      ShapeBinding longer = binding;
      if (bindShape(clause.shape, pattern.formula, *formulas_, formula, longer)) {
        tryClause(clause, next + 1, std::move(longer));
      }
    }
  }

  /// Two formulas must agree if each argument of one is that of the other, or has the same value.
  void tryStatic() {
    std::map<std::pair<Op, std::array<std::int64_t, kMaxArity>>, std::vector<FormulaId>> alike;
    for (const SignedFormula& claim : given_) {
      if (formulas_->op(claim.formula) == kAtom || found_.size() >= most_) continue;
      const auto parts = formulas_->arguments(claim.formula);
      std::array<std::int64_t, kMaxArity> key{};
      for (std::size_t i = 0; i < parts.size(); ++i) {
        key[i] = left(parts[i]).single() ? -1 - std::int64_t{left(parts[i]).first()} : parts[i];
      }
      std::vector<FormulaId>& earlier = alike[{formulas_->op(claim.formula), key}];
      tick(earlier.size() + 1);
      const auto other = std::find_if(earlier.begin(), earlier.end(),
                                      [&](FormulaId id) { return !left(id).meets(claim.labels); });
      if (other != earlier.end()) {
        addDisagreement(claim, *other);
      } else if (earlier.empty() || left(earlier.back()) != claim.labels) {
        earlier.push_back(claim.formula);
      }
    }
  }

  /// For each total part it needs a formula whose values are all outside that part.
  void tryParts(const std::vector<ValueSet>& parts) {
    Claims claims;
    for (const ValueSet& part : parts) {
      tick(given_.size());
      const auto outside =
          std::find_if(given_.begin(), given_.end(),
                       [&](const SignedFormula& claim) { return !claim.labels.meets(part); });
      if (outside == given_.end()) return;
      claims.push_back({all_ - part, outside->formula});
    }
    found_.push_back(merged(std::move(claims)));
  }

  std::vector<Claims> take() { return std::move(found_); }

 private:
  [[nodiscard]] const ValueSet& left(FormulaId formula) const {
    const auto claim =
        std::partition_point(given_.begin(), given_.end(),
                             [&](const SignedFormula& each) { return each.formula < formula; });
    return claim != given_.end() && claim->formula == formula ? claim->labels : all_;
  }

  void addDisagreement(const SignedFormula& claim, FormulaId other) {
    Claims claims{claim, {all_ - claim.labels, other}};
    for (std::size_t i = 0; i < formulas_->arguments(other).size(); ++i) {
      const std::array parts{formulas_->argument(claim.formula, i), formulas_->argument(other, i)};
      if (parts[0] == parts[1]) continue;
      for (const FormulaId part : parts) claims.push_back({left(part), part});
    }
    found_.push_back(merged(std::move(claims)));
  }

  ValueSet all_;
  const FormulaGraph* formulas_;
  Claims given_;
  std::size_t most_;
  std::vector<Claims> found_;
};

}  // namespace

Claims merged(Claims claims) {
  const auto isNotBefore = [](const auto& one, const auto& next) {
    return one.formula >= next.formula;
  };
  if (std::adjacent_find(claims.begin(), claims.end(), isNotBefore) == claims.end()) return claims;
  std::sort(claims.begin(), claims.end());
  Claims result;
  for (SignedFormula& claim : claims) {
    if (!result.empty() && result.back().formula == claim.formula) {
      result.back().labels &= claim.labels;
    } else {
      result.push_back(std::move(claim));
    }
  }
  return result;
}

Claims asClaims(const Valuation& values) {
  Claims claims;
  claims.reserve(values.size());
  for (FormulaId id = 0; id < values.size(); ++id) claims.push_back({ValueSet::of(values[id]), id});
  return claims;
}

std::vector<Claims> brokenConditions(const RNmatrix& semantics, const FormulaGraph& formulas,
                                     Claims given, std::size_t most) {
  if (!semantics.hasConditionsOnARow()) return {};
  BreachSearch search(semantics, formulas, std::move(given), most);
  if (semantics.totalParts) search.tryParts(*semantics.totalParts);
  for (const Clause& clause : semantics.clauses) {
    search.tryClause(clause, 0, ShapeBinding(clause.shape.size(), kNoFormula));
  }
  if (semantics.isStatic) search.tryStatic();
  return search.take();
}

bool obeysAll(const RNmatrix& semantics, const std::vector<Clause>& clauses,
              const FormulaGraph& formulas, const Valuation& row) {
  BreachSearch search(semantics, formulas, asClaims(row), 1);
  for (const Clause& clause : clauses) {
    search.tryClause(clause, 0, ShapeBinding(clause.shape.size(), kNoFormula));
  }
  return search.take().empty();
}

bool hasFurtherFormulas(const RNmatrix& semantics, const FormulaGraph& formulas,
                        const std::vector<FormulaId>& stated) {
  const bool valuesMore = !semantics.alsoValued.empty() || !semantics.doubled.empty();
  std::vector<bool> isSubformula(formulas.size());
  for (const FormulaId id : stated) isSubformula[id] = true;
  for (FormulaId id = formulas.size(); valuesMore && id-- > 0;) {
    if (!isSubformula[id]) continue;
    if (isAmong(formulas.op(id), semantics.doubled) &&
        formulas.find(formulas.op(id), std::array{id}) == kNoFormula) {
      return false;
    }
    for (const FormulaId part : formulas.arguments(id)) isSubformula[part] = true;
    for (const FormulaGraph& shape : semantics.alsoValued) {
      ShapeBinding binding;
      for (FormulaId each = 0; each < shape.size(); ++each) {
        binding.push_back(shape.op(each) == kAtom ? id : kNoFormula);
      }
      if (!completeShape(shape, formulas, binding)) return false;
    }
  }
  return true;
}

}  // namespace paratab
