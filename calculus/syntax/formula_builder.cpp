#include "calculus/syntax/formula_builder.hpp"

#include <algorithm>

#include "calculus/limits.hpp"

namespace paratab {

FormulaId FormulaBuilder::atom(const std::string& name) {
  if (const auto found = defined_.find(name); found != defined_.end()) return found->second;
  const FormulaId id = problem_->formulas.atom(name);
  if (name == "n") refuseTwoUsesOfN();
  if (name == "true" || name == "false") {
    problem_->notes.insert("true and false are read as atoms, not as constants");
  }
  return id;
}

FormulaId FormulaBuilder::apply(Op op, std::span<const FormulaId> arguments) {
  const Connective& connective = logic_->signature[op];
  if (connective.meaning == Connective::Meaning::absent) {
    throw InputError(logic_->name + " has no connective " + connective.ascii);
  }
  if (connective.meaning == Connective::Meaning::table) {
    return problem_->formulas.make(op, arguments);
  }
  if (op == kStrongNot) {
    problem_->notes.insert("\\sim and ∼ are read as the strong negation of " + logic_->name +
                           "; for plain negation, write ~, ¬ or \\neg");
  }
  problem_->usesParameter |= connective.mentionsParameter;
  Binding binding;
  std::copy(arguments.begin(), arguments.end(), binding.formulas.begin());
  return connective.definition.build(problem_->formulas, binding);
}

FormulaId FormulaBuilder::raise(FormulaId base, const IndexSum& exponent, bool tower) {
  if (!logic_->patterns) {
    throw InputError("exponents need tables for ~ and &, which " + logic_->name + " lacks");
  }
  requireExponent(exponent.constant);
  if (exponent.constant < 0) throw InputError("the exponent is negative");
  if (exponent.constant == 0 && !readExponentN_) {
    problem_->notes.insert("A^0 is read as A itself; da Costa's ball is A^1 or A°");
  }
  return tower ? problem_->formulas.tower(base, exponent.constant)
               : problem_->formulas.power(base, exponent.constant);
}

IndexSum FormulaBuilder::index(char /*letter*/) {
  if (!logic_->parameter) {
    throw InputError(logic_->name +
                     " has no n: write a number for an exponent, or '&' for \"and\"");
  }
  problem_->usesParameter = true;
  readExponentN_ = true;
  refuseTwoUsesOfN();
  return {*logic_->parameter, {}};
}

void FormulaBuilder::refuseTwoUsesOfN() const {
  if (readExponentN_ && problem_->formulas.findAtom("n") != kNoFormula) {
    throw InputError(
        "n is both an atom and an exponent here: rename the atom, or write '&' for \"and\"");
  }
}

}  // namespace paratab
