#include "prover/answers/model/kripke/evaluation.hpp"

#include "calculus/findings/frame_values.hpp"
#include "calculus/support/deadline.hpp"
#include "prover/answers/model/kripke/phrases.hpp"

namespace paratab {

Completions::Completions(const Logic& logic, const Formulas& formulas, const Relation& relation,
                         std::size_t count, OpenCells cells)
    : logic_(&logic),
      formulas_(&formulas),
      cells_(std::move(cells)),
      falsified_(falsifiedValues(logic)) {
  for (std::size_t world = 0; world < count; ++world) {
    frame_.push_back({{}, relation.seenFrom(world)});
  }
}

std::optional<Worlds> Completions::evaluate() {
  Worlds worlds = frame_;
  used_ = 0;
  for (FormulaId id = 0; id < formulas_->size(); ++id) {
    if (!settle(id, worlds)) return std::nullopt;
  }
  return worlds;
}

bool Completions::advance() {
  choices_.resize(used_);
  while (!choices_.empty() && ++choices_.back().taken == choices_.back().options) {
    choices_.pop_back();
  }
  return !choices_.empty();
}

std::vector<ValueSet> Completions::optionsIn(const ValueSet& values, bool isCoarse) const {
  const ValueSet& designated = logic_->matrix.designated;
  std::vector<ValueSet> options;
  for (const ValueSet& side : {values - designated, values & designated}) {
    if (isCoarse && !side.empty()) options.push_back(side);
    for (const ValueSet& part : {side - falsified_, side & falsified_}) {
      for (const Value value : isCoarse ? std::vector<Value>() : part.members()) {
        options.push_back(ValueSet::of(value));
      }
    }
  }
  return options;
}

bool Completions::settle(FormulaId formula, Worlds& worlds) {
  tick(worlds.size());
  std::vector<ValueSet> domains = allowedAtWorlds(*logic_, *formulas_, worlds, formula);
  const auto narrow = [&] {
    narrowByFrame(*logic_, *formulas_, worlds, formula, domains);
    return std::none_of(domains.begin(), domains.end(), std::mem_fn(&ValueSet::empty));
  };
  const auto found = cells_.find(formula);
  const std::vector<OpenCell> cells =
      found != cells_.end() ? found->second
                            : std::vector<OpenCell>(worlds.size(), {logic_->matrix.all});
  const bool isAtom = formulas_->op(formula) == kAtom;
  if (!isAtom && !narrow()) return false;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    if (!isAtom && (domains[i].within(cells[i].values) || !domains[i].meets(cells[i].values))) {
      continue;
    }
    domains[i] &= cells[i].values;
    if (!isAtom && !narrow()) return false;
  }
  if (!narrow()) return false;
  // Whether a formula holds is chosen first at all worlds, since a finer value may depend on that.
  for (const bool isCoarse : {true, false}) {
    for (std::size_t i = 0; i < worlds.size(); ++i) {
      const std::vector<ValueSet> options = optionsIn(domains[i], isCoarse);
      if (options.size() < 2) continue;
      if (!cells[i].isSettled && used_ == choices_.size()) choices_.push_back({0, options.size()});
      domains[i] = options[cells[i].isSettled ? 0 : choices_[used_++].taken];
      if (!narrow()) return false;
    }
  }
  for (std::size_t i = 0; i < worlds.size(); ++i) worlds[i].values.push_back(domains[i].first());
  return true;
}

}  // namespace paratab
