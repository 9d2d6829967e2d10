#include "calculus/findings/frame_values.hpp"

#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {

std::vector<ValueSet> allowedAtWorlds(const Logic& logic, const Formulas& formulas,
                                      const Worlds& worlds, FormulaId formula) {
  const std::vector<RestrictionInstance> restrictions = restrictionsOn(logic, formulas, formula);
  std::vector<ValueSet> domains;
  for (const World& world : worlds) {
    domains.push_back(allowedValues(logic, formulas, formula, restrictions, world.values));
  }
  return domains;
}

void narrowByFrame(const Logic& logic, const Formulas& formulas, const Worlds& worlds,
                   FormulaId formula, std::vector<ValueSet>& domains) {
  // A claim that leaves no value sets off every rule.
  const std::vector<Carried> needs = carriedBy(logic.statedNeeds(), formulas, {{{}, formula}});
  const std::vector<Carried> keeps = carriedBy(logic.statedKeeps(), formulas, {{{}, formula}});
  const auto valuesMeeting = [&](const Carried& rule, std::size_t world) {
    tick();
    ValueSet values = domains[world];
    for (const SignedFormula& target : rule.targets) {
      if (target.formula == formula) {
        values &= target.labels;
      } else if (!target.labels.contains(worlds[world].values[target.formula])) {
        return ValueSet();
      }
    }
    return values;
  };
  const auto isOpen = [](const ValueSet& values) { return values.size() > 1; };
  for (std::vector<ValueSet> before;
       before != domains && std::any_of(domains.begin(), domains.end(), isOpen);) {
    before = domains;
    for (std::size_t world = 0; world < worlds.size(); ++world) {
      const std::vector<std::size_t>& sees = worlds[world].sees;
      for (const Carried& need : needs) {
        const auto meets = [&](std::size_t seen) { return !valuesMeeting(need, seen).empty(); };
        if (std::none_of(sees.begin(), sees.end(), meets)) {
          domains[world] = domains[world] - need.source.labels;
        }
      }
      for (const Carried& keep : keeps) {
        for (const std::size_t seen : sees) {
          if (!domains[world].meets(keep.source.labels)) break;
          const ValueSet kept = valuesMeeting(keep, seen);
          if (kept.empty()) {
            domains[world] = domains[world] - keep.source.labels;
          } else if (domains[world].within(keep.source.labels)) {
            domains[seen] = kept;
          }
        }
      }
    }
  }
}

}  // namespace paratab
