#include "prover/answers/derivation/theorem.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// Extends the substitution so that it turns the pattern into the formula, if it can.
bool match(const Formulas& patterns, FormulaId pattern, const Formulas& formulas, FormulaId formula,
           Theorem::Substitution& atoms) {
  std::set<std::pair<FormulaId, FormulaId>> seen;
  for (std::vector<std::pair<FormulaId, FormulaId>> pending{{pattern, formula}};
       !pending.empty();) {
    tick();
    const auto [shape, id] = pending.back();
    pending.pop_back();
    if (patterns.op(shape) == kAtom ? atoms.try_emplace(shape, id).first->second != id
                                    : patterns.op(shape) != formulas.op(id)) {
      return false;
    }
    if (!seen.emplace(shape, id).second) continue;
    for (std::size_t i = 0; i < patterns.arguments(shape).size(); ++i) {
      pending.emplace_back(patterns.argument(shape, i), formulas.argument(id, i));
    }
  }
  return true;
}

}  // namespace

bool Theorem::saysTheSameAs(const Theorem& other) const {
  const auto gives = [](const Theorem& general, const Theorem& special) {
    const Problem& problem = special.derivation->problem();
    return !general.usesFor(problem.formulas, problem.conclusions[0], problem.premises).empty();
  };
  return gives(*this, other) && gives(other, *this);
}

std::vector<Theorem::Use> Theorem::usesFor(const Formulas& formulas, FormulaId formula,
                                           const std::vector<FormulaId>& lines) const {
  const Problem& stated = derivation->problem();
  const Formulas& patterns = stated.formulas;
  std::vector<FormulaId> needed = stated.premises;
  for (FormulaId end = stated.conclusions[0];; end = patterns.argument(end, 1)) {
    std::vector<Use> uses(1);
    if (!match(patterns, end, formulas, formula, uses[0].atoms)) uses.clear();
    for (const FormulaId pattern : needed) {
      for (const Use& use : std::exchange(uses, {})) {
        for (const FormulaId line : lines) {
          Use longer = use;
          longer.from.push_back(line);
          if (match(patterns, pattern, formulas, line, longer.atoms)) {
            uses.push_back(std::move(longer));
          }
        }
      }
    }
    if (!uses.empty() || patterns.op(end) != kImp) return uses;
    needed.push_back(patterns.argument(end, 0));
  }
}

void Theorem::writeOut(const Use& use, const std::vector<LineId>& cited, Formulas& formulas,
                       Derivation& lines) const {
  // Theorems that each cite the one before twice would double the lines each time.
  constexpr std::size_t kMostLines = 2'000'000;
  const Problem& stated = derivation->problem();
  const Derivation& own = **derivation;
  if (lines.size() + own.size() > kMostLines) throw LimitReached(Limit::lines);
  std::vector<FormulaId> roots;
  for (const DerivedLine& line : own) roots.push_back(line.formula);
  const std::vector<bool> isNeeded = stated.formulas.subformulas(roots);
  std::vector<FormulaId> images(isNeeded.size());
  for (FormulaId id = 0; id < images.size(); ++id) {
    tick();
    if (!isNeeded[id]) continue;
    std::vector<FormulaId> parts;
    for (const FormulaId part : stated.formulas.arguments(id)) parts.push_back(images[part]);
    if (stated.formulas.op(id) != kAtom) images[id] = formulas.make(stated.formulas.op(id), parts);
    if (stated.formulas.op(id) == kAtom) {
      images[id] =
          use.atoms.contains(id) ? use.atoms.at(id) : formulas.atom(stated.formulas.name(id));
    }
  }
  const auto first = static_cast<LineId>(lines.size());
  for (DerivedLine line : own) {
    const auto premise = std::find(stated.premises.begin(), stated.premises.end(), line.formula);
    line.formula = images[line.formula];
    for (LineId& from : line.from) from += first;
    lines.push_back(
        line.rule == DerivedLine::Rule::premise
            ? DerivedLine(lines[cited[static_cast<std::size_t>(premise - stated.premises.begin())]])
            : line);
  }
  for (const LineId minor : std::span(cited).subspan(stated.premises.size())) {
    const auto major = static_cast<LineId>(lines.size() - 1);
    lines.push_back({formulas.argument(lines[major].formula, 1),
                     DerivedLine::Rule::modusPonens,
                     0,
                     {minor, major}});
  }
}

}  // namespace paratab
