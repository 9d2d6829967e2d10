#include "calculus/rules/books/derived_facts.hpp"

#include <algorithm>

namespace paratab {
namespace {

/// The values that the restrictions leave to `target` when `source` has `value`.
class RestrictedBy {
 public:
  RestrictedBy(const Logic& logic, const Formulas& formulas, FormulaId source, FormulaId target) {
    for (const RestrictionInstance& instance : restrictionsOn(logic, formulas, target)) {
      if (instance.source == source) relations_.push_back(&instance.restriction->allowed);
    }
  }
  [[nodiscard]] ValueSet narrow(ValueSet values, Value value) const {
    for (const ValueRelation* relation : relations_) values &= relation->image(ValueSet::of(value));
    return values;
  }

 private:
  std::vector<const ValueRelation*> relations_;
};

Patterns derivePatterns(const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  Formulas formulas;
  const FormulaId atom = formulas.atom("A");
  const FormulaId consistent = formulas.power(atom, 1);
  const RestrictedBy onContradiction(logic, formulas, atom, formulas.argument(consistent, 0));
  const RestrictedBy onConsistency(logic, formulas, atom, consistent);

  std::vector<ValueSet> negations;
  std::vector<ValueSet> contradictions;
  for (const ValueSet& block : matrix.blocks) {
    negations.push_back(matrix.valuesOf(matrix.entry(kNot, std::array{block.first()})));
    BlockMask possible = 0;
    for (const ValueSet& other : matrix.blocks) {
      if (other.meets(negations.back())) {
        possible |= matrix.entry(kAnd, std::array{block.first(), other.first()});
      }
    }
    contradictions.push_back(matrix.valuesOf(possible));
  }
  Patterns patterns;
  const std::vector<Value> values = matrix.all.members();
  for (const Value value : values) patterns.negation.add(negations[matrix.blockOf(value)]);
  for (const Value value : values) {
    const ValueSet both = onContradiction.narrow(contradictions[matrix.blockOf(value)], value);
    patterns.contradiction.add(both);
    patterns.consistency.add(onConsistency.narrow(patterns.negation.image(both), value));
  }
  return patterns;
}

bool isAboutPattern(const RestrictionSchema& restriction) {
  Formulas formulas;
  const Binding binding = Binding::toAtoms(formulas);
  const FormulaId source = restriction.source.build(formulas, binding);
  const FormulaId target = restriction.target.build(formulas, binding);
  return restriction.source.kind == Schema::Kind::variable &&
         (formulas.contradicted(target) == source || formulas.power(source, 1) == target);
}

bool implicationMirrorsConsequence(const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  for (const ValueSet& left : matrix.blocks) {
    for (const ValueSet& right : matrix.blocks) {
      const bool refutes = left.meets(matrix.designated) && !right.meets(matrix.designated);
      const ValueSet entry =
          matrix.valuesOf(matrix.entry(kImp, std::array{left.first(), right.first()}));
      if (!entry.within(refutes ? logic.undesignated() : matrix.designated)) return false;
    }
  }
  return true;
}

}  // namespace

void deriveFacts(Logic& logic, bool mayStartFromImplication) {
  const Matrix& matrix = logic.matrix;
  logic.hasDeductionTheorem = mayStartFromImplication && logic.signature.isPrimitive(kImp) &&
                              implicationMirrorsConsequence(logic);
  if (!logic.signature.isPrimitive(kNot)) return;
  for (const ValueSet& block : matrix.blocks) {
    const ValueSet negation = matrix.valuesOf(matrix.entry(kNot, std::array{block.first()}));
    if ((block | negation).within(matrix.designated)) logic.inconsistent |= block;
  }
  if (!logic.signature.isPrimitive(kAnd)) return;
  logic.patterns = derivePatterns(logic);
  logic.patternsCoverRestrictions =
      std::all_of(logic.restrictionSchemas.begin(), logic.restrictionSchemas.end(), isAboutPattern);
}

}  // namespace paratab
