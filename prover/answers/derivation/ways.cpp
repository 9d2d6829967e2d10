#include "prover/answers/derivation/ways.hpp"

#include <algorithm>
#include <numeric>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using WayRule = DerivedLine::Rule;

}  // namespace

void WayFinder::add(FormulaId formula) {
  const Formulas& formulas = means_.problem->formulas;
  if (!isKnown_.insert(formula).second) return;
  known_.push_back(formula);
  if (formulas.op(formula) == kImp) implicationsTo_.emplace(formulas.argument(formula, 1), formula);
  if (formulas.op(formula) != kOr) return;
  for (const FormulaId disjunct : formulas.arguments(formula)) {
    disjunctionsWith_.emplace(disjunct, formula);
  }
}

std::vector<Way> WayFinder::pureWays(FormulaId formula, const Pool* pool) const {
  const Formulas& formulas = means_.problem->formulas;
  std::vector<Way> ways;
  if (premises_.contains(formula)) ways.push_back({WayRule::premise});
  for (std::size_t axiom = 0; axiom < means_.logic->axioms.size(); ++axiom) {
    tick();
    const Schema& schema = means_.logic->axioms[axiom].schema;
    if (schema.mayMatch(formulas, formula) && !schema.match(formulas, formula).empty()) {
      ways.push_back({WayRule::axiom, axiom});
    }
  }
  const auto addPonens = [&](FormulaId major) {
    tick();
    if (formulas.op(major) == kImp && formulas.argument(major, 1) == formula &&
        knows(formulas.argument(major, 0))) {
      ways.push_back({WayRule::modusPonens, 0, {formulas.argument(major, 0), major}});
    }
  };
  if (pool != nullptr) std::for_each(pool->begin(), pool->end(), addPonens);
  for (auto [at, end] = implicationsTo_.equal_range(formula); pool == nullptr && at != end; ++at) {
    addPonens(at->second);
  }
  return ways;
}

const WayFinder::Pool& WayFinder::matching(const Schema& antecedent, const Binding& binding) const {
  unsigned bound = 0;
  for (std::size_t i = 0; i < kMaxSchemaVariables; ++i) {
    bound |= binding.formulas[i] != kNoFormula ? 1U << i : 0U;
  }
  bound &= antecedent.letters();
  const auto keyOf = [bound](Letters letters) {
    for (std::size_t i = 0; i < kMaxSchemaVariables; ++i) {
      letters[i] = (bound >> i & 1U) != 0 ? letters[i] : kNoFormula;
    }
    return letters;
  };
  Index& index = indexes_[{&antecedent, bound}];
  for (; index.linesSeen < known_.size(); ++index.linesSeen) {
    tick();
    const FormulaId line = known_[index.linesSeen];
    for (const Binding& found : antecedent.match(means_.problem->formulas, line)) {
      index.byLetters[keyOf(found.formulas)].push_back(line);
    }
  }
  return index.byLetters[keyOf(binding.formulas)];
}

/// Finds lines for the antecedents that `order` lists.
void WayFinder::addAxiomWays(const Way& partial, std::span<const std::size_t> order,
                             const Binding& binding, const Pool* pool,
                             std::vector<Way>& ways) const {
  // By explosion, any pair of lines may give a formula. The latest lines are the likeliest and are
  // tried first. Stopping at this limit sets `isCutShort`.
  constexpr std::size_t kMostWays = 40;
  if (order.empty()) return ways.push_back(partial);
  const Schema& antecedent = means_.logic->axioms[partial.axiom].after(order[0])->parts[0];
  const Pool& lines = pool != nullptr ? *pool : matching(antecedent, binding);
  for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
    tick();
    isCutShort_ = isCutShort_ || ways.size() >= kMostWays;
    if (ways.size() >= kMostWays) return;
    for (const Binding& more : antecedent.match(means_.problem->formulas, *line, binding)) {
      Way longer = partial;
      longer.from[order[0]] = *line;
      addAxiomWays(longer, order.subspan(1), more, pool, ways);
    }
  }
}

std::vector<Way> WayFinder::shortCuts(FormulaId formula, const Pool* pool,
                                      const Pool& hypotheses) const {
  const Formulas& formulas = means_.problem->formulas;
  const std::vector<Axiom>& axioms = means_.logic->axioms;
  std::vector<Way> ways;
  if (formulas.op(formula) == kImp && knows(formulas.argument(formula, 1)) &&
      means_.axioms->allowsDeduction()) {
    ways.push_back(
        {WayRule::deduction, 0, {formulas.argument(formula, 0), formulas.argument(formula, 1)}});
  }
  Pool disjunctions = pool != nullptr ? *pool : Pool();
  Pool disjuncts = pool != nullptr ? Pool() : hypotheses;
  for (auto [at, end] = implicationsTo_.equal_range(formula); pool == nullptr && at != end; ++at) {
    disjuncts.push_back(formulas.argument(at->second, 0));
  }
  for (const FormulaId disjunct : disjuncts) {
    for (auto [at, end] = disjunctionsWith_.equal_range(disjunct); at != end; ++at) {
      disjunctions.push_back(at->second);
    }
  }
  sortUnique(disjunctions);
  for (const FormulaId id :
       knows(formula) && means_.axioms->allowsCases() ? disjunctions : Pool()) {
    if (formulas.op(id) == kOr) {
      ways.push_back(
          {WayRule::cases, 0, {id, formulas.argument(id, 0), formulas.argument(id, 1), formula}});
    }
  }
  for (std::size_t axiom = 0; axiom < axioms.size(); ++axiom) {
    const Schema* end = nullptr;
    for (std::size_t count = 1; (end = axioms[axiom].after(count)) != nullptr; ++count) {
      // With both its antecedents, A -> (B -> A) would only repeat a line.
      if (axiom == means_.axioms->axiomFor(AxiomRole::weakening) && count > 1) break;
      if (!end->mayMatch(formulas, formula)) continue;
      // An antecedent that is a mere letter fits every line, so it is looked for last.
      std::vector<std::size_t> order(count);
      std::iota(order.begin(), order.end(), 0);
      std::stable_partition(order.begin(), order.end(), [&](std::size_t i) {
        return axioms[axiom].after(i)->parts[0].kind != Schema::Kind::variable;
      });
      std::vector<Way> more;
      for (const Binding& binding : end->match(formulas, formula)) {
        addAxiomWays({WayRule::axiom, axiom, Pool(count)}, order, binding, pool, more);
      }
      append(ways, more);
    }
  }
  return ways;
}

std::vector<Way> WayFinder::byTheorems(FormulaId formula, const Pool* pool) const {
  std::vector<Way> ways;
  for (const Theorem& theorem : *means_.theorems) {
    for (Theorem::Use& use :
         theorem.usesFor(means_.problem->formulas, formula, pool != nullptr ? *pool : known_)) {
      ways.push_back({WayRule::axiom, 0, std::move(use.from), &theorem, std::move(use.atoms)});
    }
  }
  return ways;
}

std::vector<Way> WayFinder::chains(FormulaId formula, const Pool& pool) const {
  const Formulas& formulas = means_.problem->formulas;
  std::vector<Way> ways;
  for (const FormulaId major : pool) {
    Way way{WayRule::modusPonens};
    FormulaId rest = major;
    for (;
         rest != formula && formulas.op(rest) == kImp && isAmong(formulas.argument(rest, 0), pool);
         rest = formulas.argument(rest, 1)) {
      tick(pool.size());
      way.from.push_back(formulas.argument(rest, 0));
    }
    way.from.push_back(major);
    if (rest == formula && way.from.size() > 2) ways.push_back(std::move(way));
  }
  return ways;
}

}  // namespace paratab
