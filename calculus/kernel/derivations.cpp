// Each line is read as "this formula follows from the premises and these hypotheses". Every rule
// keeps that true, so the layout of hypotheses in boxes plays no part.

#include "calculus/kernel/derivations.hpp"

#include <set>

#include "calculus/kernel/shapes.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using Rule = DerivedLine::Rule;
using Hypotheses = std::set<FormulaId>;

/// Whether the line follows from `cited`, the formulas of the lines that it cites.
bool follows(const AxiomShapes& axioms, const Problem& problem, const std::set<FormulaId>& premises,
             const DerivedLine& line, const std::vector<FormulaId>& cited) {
  const auto is = [&](FormulaId whole, Op op, FormulaId left, FormulaId right) {
    return whole == problem.formulas.find(op, std::array{left, right});
  };
  switch (line.rule) {
    case Rule::premise:
      return cited.empty() && premises.contains(line.formula);
    case Rule::hypothesis:
      return cited.empty();
    case Rule::axiom:
      return axioms.gives(line.axiom, problem.formulas, cited, line.formula);
    case Rule::modusPonens:
      return cited.size() == 2 && is(cited[1], kImp, cited[0], line.formula);
    case Rule::deduction:
      return axioms.allowsDeduction() && cited.size() == 2 &&
             is(line.formula, kImp, cited[0], cited[1]);
    case Rule::cases:
      return axioms.allowsCases() && cited.size() == 5 && is(cited[0], kOr, cited[1], cited[3]) &&
             cited[2] == line.formula && cited[4] == line.formula;
  }
  return false;
}

/// The hypotheses on which a line that follows still rests, given those of the lines above.
Hypotheses hypothesesOf(const DerivedLine& line, const std::vector<FormulaId>& cited,
                        const std::vector<Hypotheses>& above) {
  const auto without = [&](std::size_t hypothesis, std::size_t result) {
    Hypotheses rest = above[line.from[result]];
    rest.erase(cited[hypothesis]);
    return rest;
  };
  if (line.rule == Rule::hypothesis) return {line.formula};
  if (line.rule == Rule::deduction) return without(0, 1);
  Hypotheses all;
  if (line.rule == Rule::cases) {
    all = above[line.from[0]];
    all.merge(without(1, 2));
    all.merge(without(3, 4));
    return all;
  }
  for (const LineId from : line.from) all.insert(above[from].begin(), above[from].end());
  return all;
}

}  // namespace

AxiomShapes::AxiomShapes(const std::vector<Axiom>& axioms) {
  for (const Axiom& axiom : axioms) {
    Formulas& shape = shapes_.emplace_back();
    wholes_.push_back(axiom.schema.build(shape, Binding::toAtoms(shape)));
  }
  Formulas formulas;
  const FormulaId a = formulas.atom("A");
  const FormulaId b = formulas.atom("B");
  const FormulaId c = formulas.atom("C");
  const auto to = [&](FormulaId left, FormulaId right) { return formulas.make(kImp, left, right); };
  const auto isGiven = [&](FormulaId id) { return firstGiving(formulas, id).has_value(); };
  allowsDeduction_ =
      isGiven(to(a, to(b, a))) && isGiven(to(to(a, to(b, c)), to(to(a, b), to(a, c))));
  allowsCases_ =
      allowsDeduction_ && isGiven(to(to(a, c), to(to(b, c), to(formulas.make(kOr, a, b), c))));
}

bool AxiomShapes::gives(std::size_t axiom, const FormulaGraph& formulas,
                        std::span<const FormulaId> antecedents, FormulaId conclusion) const {
  if (axiom >= shapes_.size()) return false;
  const FormulaGraph& shape = shapes_[axiom];
  ShapeBinding binding(shape.size(), kNoFormula);
  FormulaId rest = wholes_[axiom];
  for (const FormulaId antecedent : antecedents) {
    if (shape.op(rest) != kImp ||
        !bindShape(shape, shape.argument(rest, 0), formulas, antecedent, binding)) {
      return false;
    }
    rest = shape.argument(rest, 1);
  }
  return bindShape(shape, rest, formulas, conclusion, binding);
}

std::optional<std::size_t> AxiomShapes::firstGiving(const FormulaGraph& formulas,
                                                    FormulaId instance) const {
  for (std::size_t axiom = 0; axiom < shapes_.size(); ++axiom) {
    if (gives(axiom, formulas, {}, instance)) return axiom;
  }
  return std::nullopt;
}

std::optional<Fault> checkDerivation(const AxiomShapes& axioms, const Problem& problem,
                                     const Derivation& derivation, bool isPure) {
  const std::set<FormulaId> premises(problem.premises.begin(), problem.premises.end());
  std::vector<Hypotheses> hypotheses;
  for (LineId id = 0; id < derivation.size(); ++id) {
    const DerivedLine& line = derivation[id];
    std::vector<FormulaId> cited;
    for (const LineId from : line.from) {
      if (from >= id) return Fault{Fault::Kind::citation, id, message("derivation.cites-later")};
      cited.push_back(derivation[from].formula);
    }
    if (line.formula >= problem.formulas.size() ||
        !follows(axioms, problem, premises, line, cited)) {
      return Fault{Fault::Kind::wrongLine, id, message("derivation.not-by-its-rule")};
    }
    if (isPure && !line.isPure()) {
      return Fault{Fault::Kind::ruleName, id, message("derivation.impure")};
    }
    hypotheses.push_back(hypothesesOf(line, cited, hypotheses));
    tick(1 + hypotheses.back().size());
  }
  if (derivation.empty() || problem.conclusions != std::vector{derivation.back().formula}) {
    return Fault{Fault::Kind::unfinished, kNoLine, message("derivation.other-end")};
  }
  if (!hypotheses.back().empty()) {
    return Fault{Fault::Kind::unfinished, kNoLine, message("derivation.undischarged")};
  }
  return std::nullopt;
}

}  // namespace paratab
