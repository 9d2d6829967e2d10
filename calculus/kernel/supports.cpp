#include "calculus/kernel/supports.hpp"

#include <map>
#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/relation.hpp"
#include "calculus/kernel/shapes.hpp"
#include "calculus/kernel/soundness.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// For each need of a row of which the claims hold, all that its support must meet.
std::vector<Carried> wantedBy(const RNmatrix& semantics, const FormulaGraph& formulas,
                              const Claims& given) {
  const Claims kept = keptBy(semantics, formulas, given);
  std::vector<Carried> needs = carriedBy(semantics.needs, formulas, given);
  for (Carried& need : needs) need.targets.insert(need.targets.end(), kept.begin(), kept.end());
  return needs;
}

}  // namespace

std::vector<Carried> carriedBy(std::span<const SupportRule> rules, const FormulaGraph& formulas,
                               const Claims& given) {
  std::vector<Carried> all;
  ShapeBinding binding;
  tick(given.size());
  for (const SignedFormula& claim : given) {
    for (const SupportRule& rule : rules) {
      if (!claim.labels.within(rule.source.labels)) continue;
      binding.assign(rule.shape.size(), kNoFormula);
      if (!bindShape(rule.shape, rule.source.formula, formulas, claim.formula, binding)) continue;
      const auto isBound = [&](const SignedPattern& target) {
        return binding[target.formula] != kNoFormula;
      };
      // A target that is built on the source counts only if the problem has that formula.
      const auto areAllBound = [&] {
        return std::all_of(rule.targets.begin(), rule.targets.end(), isBound);
      };
      if (!areAllBound() && !(completeShape(rule.shape, formulas, binding) && areAllBound()))
        continue;
      all.push_back({{rule.source.labels, claim.formula}, {}});
      for (const auto& [labels, part] : rule.targets) {
        all.back().targets.push_back({labels, binding[part]});
      }
    }
  }
  return all;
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
  const std::vector<Carried> needs = wantedBy(semantics, formulas, merged(std::move(premises)));
  return std::any_of(needs.begin(), needs.end(), [&](const Carried& need) {
    return !firstNotGiven(semantics.matrix, statement, need.targets);
  });
}

std::optional<Fault> checkSupports(const RNmatrix& semantics, const FormulaGraph& formulas,
                                   const Worlds& worlds) {
  for (std::size_t index = 0; index < worlds.size(); ++index) {
    const std::vector<std::size_t>& sees = worlds[index].sees;
    const Claims row = asClaims(worlds[index].values);
    const std::vector<Carried> keeps = carriedBy(semantics.statedKeeps(), formulas, row);
    for (const std::size_t seen : sees) {
      const auto isKept = [&](const Carried& keep) {
        return meetsAll(worlds[seen].values, keep.targets);
      };
      if (seen < worlds.size() && std::all_of(keeps.begin(), keeps.end(), isKept)) continue;
      return Fault{Fault::Kind::countermodel, kNoLine, message("model.cannot-see", index, seen)};
    }
    for (const Carried& need : carriedBy(semantics.statedNeeds(), formulas, row)) {
      if (std::any_of(sees.begin(), sees.end(), [&](std::size_t seen) {
            return meetsAll(worlds[seen].values, need.targets);
          })) {
        continue;
      }
      return Fault{Fault::Kind::countermodel, kNoLine,
                   message("model.unsupported", index, Claims{need.source}, need.targets)};
    }
  }
  std::optional<Message> breach = Relation(worlds).breachOf(semantics.frame);
  if (!breach) return std::nullopt;
  return Fault{Fault::Kind::countermodel, kNoLine, std::move(*breach)};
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
