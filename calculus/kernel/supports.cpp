#include "calculus/kernel/supports.hpp"

#include <map>
#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/soundness.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// For each need of a row of which the claims hold, all that its support must meet.
std::vector<Carried> wantedBy(const RNmatrix& semantics, const FormulaGraph& formulas,
                              const Claims& given) {
  const Claims kept = keptBy(semantics, formulas, given);
  std::vector<Carried> needs = carriedBy(semantics.needs, formulas, given);
  for (Carried& need : needs) append(need.targets, kept);
  return needs;
}

template <typename SourceOf>
std::vector<Carried> applied(std::span<const SupportRule> rules, const FormulaGraph& formulas,
                             const Claims& given, const SourceOf& sourceOf) {
  std::vector<Carried> all;
  ShapeBinding binding;
  tick(given.size());
  for (const SignedFormula& claim : given) {
    for (const SupportRule& rule : rules) {
      const ValueSet& source = sourceOf(rule);
      if (!claim.labels.within(source) || !bindRule(rule, formulas, claim.formula, binding)) {
        continue;
      }
      all.push_back({{source, claim.formula}, {}});
      for (const auto& [labels, part] : rule.targets) {
        all.back().targets.push_back({labels, binding[part]});
      }
    }
  }
  return all;
}

}  // namespace

bool bindRule(const SupportRule& rule, const FormulaGraph& formulas, FormulaId formula,
              ShapeBinding& binding) {
  const Op op = rule.shape.op(rule.source.formula);
  if (op != kAtom && op != formulas.op(formula)) return false;
  binding.assign(rule.shape.size(), kNoFormula);
  const auto areAllBound = [&] {
    return std::all_of(rule.targets.begin(), rule.targets.end(), [&](const SignedPattern& target) {
      return binding[target.formula] != kNoFormula;
    });
  };
  // A target that is built on the source counts only if the problem has that formula.
  return bindShape(rule.shape, rule.source.formula, formulas, formula, binding) &&
         (areAllBound() || (completeShape(rule.shape, formulas, binding) && areAllBound()));
}

std::vector<Carried> carriedBy(std::span<const SupportRule> rules, const FormulaGraph& formulas,
                               const Claims& given) {
  return applied(rules, formulas, given,
                 [](const SupportRule& rule) -> const ValueSet& { return rule.source.labels; });
}

ValueSet valuesWithNeed(const RNmatrix& semantics, const SupportRule& need) {
  ValueSet meeting =
      semantics.frame.has(FrameCondition::reflexive) ? semantics.matrix.all : ValueSet();
  for (const SignedPattern& target : need.targets) {
    meeting &= target.formula == need.source.formula ? target.labels : ValueSet();
  }
  return need.source.labels | meeting;
}

std::vector<Carried> needsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                             const Claims& given) {
  return applied(semantics.needs, formulas, given,
                 [&](const SupportRule& need) { return valuesWithNeed(semantics, need); });
}

std::vector<Carried> keepsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                             const Claims& given) {
  std::vector<Carried> keeps = carriedBy(semantics.keeps, formulas, given);
  for (const SignedFormula& claim : given) {
    if (claim.labels.single()) continue;
    // What some value may have at the other world, of the claim's own formula.
    ValueSet possible;
    for (const Value value : claim.labels.members()) {
      ValueSet left = semantics.matrix.all;
      for (const SignedFormula& kept :
           keptBy(semantics, formulas, {{ValueSet::of(value), claim.formula}})) {
        if (kept.formula == claim.formula) left &= kept.labels;
      }
      possible |= left;
    }
    if (possible != semantics.matrix.all) keeps.push_back({claim, {{possible, claim.formula}}});
  }
  return keeps;
}

Claims keptBy(const RNmatrix& semantics, const FormulaGraph& formulas, const Claims& given) {
  Claims kept;
  for (const Carried& keep : carriedBy(semantics.keeps, formulas, given)) {
    kept.insert(kept.end(), keep.targets.begin(), keep.targets.end());
  }
  return kept;
}

bool meetsAll(const Valuation& values, const Claims& claims) {
  tick();
  return std::all_of(claims.begin(), claims.end(), [&](const SignedFormula& claim) {
    return claim.labels.contains(values[claim.formula]);
  });
}

bool needsRowWith(const RNmatrix& semantics, const FormulaGraph& formulas, Claims premises,
                  const Claims& statement) {
  premises = merged(std::move(premises));
  Claims kept;
  for (const Carried& keep : keepsOf(semantics, formulas, premises)) append(kept, keep.targets);
  std::vector<Carried> needs = needsOf(semantics, formulas, premises);
  return std::any_of(needs.begin(), needs.end(), [&](Carried& need) {
    append(need.targets, kept);
    return !firstNotGiven(semantics.matrix, statement, std::move(need.targets));
  });
}

std::vector<std::size_t> levelsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                                  const std::vector<Valuation>& rows) {
  std::vector<std::size_t> levels(rows.size());
  bool goesOn = !semantics.needs.empty();
  for (std::size_t level = 1; std::exchange(goesOn, false); ++level) {
    std::map<Claims, bool> isMet;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (levels[row] != 0) continue;
      for (const Carried& need : wantedBy(semantics, formulas, asClaims(rows[row]))) {
        const auto [entry, isNew] = isMet.try_emplace(need.targets, false);
        for (std::size_t other = 0; isNew && !entry->second && other < rows.size(); ++other) {
          entry->second =
              (levels[other] == 0 || levels[other] == level) && meetsAll(rows[other], need.targets);
        }
        if (!entry->second) levels[row] = level;
      }
      goesOn = goesOn || levels[row] != 0;
    }
  }
  return levels;
}

}  // namespace paratab
