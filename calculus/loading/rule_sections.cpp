// The sections that hold restrictions, rules and closure conditions.

#include <algorithm>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// Follows a rule as matching does, to see that each letter has a value by the time it is used.
class Letters {
 public:
  void bind(const SignedSchema& premise) {
    const LabelSchema& label = premise.label;
    if (label.ranges.size() == 1 && label.fixed.empty() &&
        label.ranges[0].first == label.ranges[0].last) {
      bind(label.ranges[0].first);
    }
    use(label);
    bind(premise.formula);
  }
  void use(const SignedSchema& line) {
    use(line.label);
    use(line.formula);
  }
  void use(const IndexSum& sum) { allBound_ &= sum.evaluate(binding_).has_value(); }
  void use(const LabelSchema& label) {
    for (const LabelSchema::Range& range : label.ranges) {
      use(range.first);
      use(range.last);
    }
  }
  void bind(const Schema& schema) {
    if (schema.kind == Schema::Kind::variable) binding_.formulas[schema.variable] = 0;
    bind(schema.exponent);
    for (const Schema& part : schema.parts) bind(part);
  }
  [[nodiscard]] bool allBound() const { return allBound_; }

 private:
  void bind(const IndexSum& sum) {
    sum.solve(0, binding_);
    use(sum);
  }
  void use(const Schema& schema) {
    allBound_ &= schema.kind != Schema::Kind::variable || binding_.formulas[schema.variable] == 0;
    use(schema.exponent);
    for (const Schema& part : schema.parts) use(part);
  }

  Binding binding_;
  bool allBound_ = true;
};

/// Whether `part`, with atoms for its letters, is a proper subformula of `whole`.
bool isProperPart(const Schema& part, const Schema& whole) {
  Formulas formulas;
  const Binding binding = Binding::toAtoms(formulas);
  const FormulaId built = whole.build(formulas, binding);
  const FormulaId found = part.find(formulas, binding);
  return found < built && formulas.subformulas(std::array{built})[found];
}

ValueRelation tabulate(const RuleSchema& rule, const LabelSchema& label, const Logic& logic) {
  ValueRelation allowed;
  for (const Value value : logic.matrix.all.members()) {
    Binding binding;
    const bool applies = rule.premises[0].label.match(value, binding) && rule.permits(binding);
    allowed.add(applies ? label.evaluate(binding) : logic.matrix.all);
  }
  return allowed;
}

/// Whether a restriction has one premise, and only limits the values of formulas that contain it.
bool isSimple(const RuleSchema& rule) {
  if (rule.premises.size() != 1 || rule.alternatives.size() != 1) return false;
  const Schema& part = rule.premises[0].formula;
  return std::all_of(rule.alternatives[0].begin(), rule.alternatives[0].end(),
                     [&](const SignedSchema& target) {
                       return !part.hasIndexLetter() && !target.formula.hasIndexLetter() &&
                              isProperPart(part, target.formula);
                     });
}

}  // namespace

void requireBoundLetters(const Source& source, std::string_view line, const RuleSchema& rule,
                         bool branchesBindFormulas) {
  Letters letters;
  for (const SignedSchema& premise : rule.premises) letters.bind(premise);
  for (const auto& alternative : rule.alternatives) {
    for (const SignedSchema& conclusion : alternative) {
      if (branchesBindFormulas) letters.bind(conclusion.formula);
      letters.use(conclusion);
    }
  }
  for (const IndexSum& condition : rule.conditions) letters.use(condition);
  if (!letters.allBound()) {
    throw source.error(line, message("load.unbound-letter"));
  }
}

RuleSchema readRule(const Source& source, std::string_view line, const Logic& logic,
                    bool hasArrow) {
  RuleSchema rule;
  try {
    rule = SchemaReader(source, logic).rule(line, hasArrow);
  } catch (const UndefinedAbbreviation& needed) {
    throw source.error(line, message("load.no-meaning", logic.signature[needed.op].ascii));
  }
  rule.offset = source.offsetOf(line);
  return rule;
}

bool applies(const Source& source, std::string_view rest, const Logic& logic) {
  if (rest.empty()) return true;
  const std::string_view word = takeWord(rest);
  if (word != "when") throw source.unexpected(word, message("load.want-when"));
  SchemaReader reader(source, logic);
  bool holds = true;
  for (const IndexSum& condition : readConditions(reader, rest)) {
    if (!condition.isConstant()) throw source.error(rest, message("load.bad-when"));
    holds = holds && condition.constant >= 0;
  }
  return holds;
}

void readRestrictions(const Source& source, const Section& section, Logic& logic) {
  if (!applies(source, section.rest, logic)) return;
  for (const std::string_view line : section.body) {
    const RuleSchema rule = readRule(source, line, logic, true);
    if (!isSimple(rule)) {
      addClauses(source, line, rule, logic);
      continue;
    }
    requireBoundLetters(source, line, rule, true);
    const Schema& part = rule.premises[0].formula;
    for (const SignedSchema& target : rule.alternatives[0]) {
      Formulas shape;
      const Binding letters = Binding::toAtoms(shape);
      const FormulaId whole = target.formula.build(shape, letters);
      Restriction restriction{static_cast<const FormulaGraph&>(shape), part.find(shape, letters),
                              whole, tabulate(rule, target.label, logic)};
      // With n = 1, the restrictions on t[k] for k >= 1 say nothing.
      const ValueSet& all = logic.matrix.all;
      const std::vector<Value> values = all.members();
      if (std::any_of(values.begin(), values.end(), [&](Value value) {
            return restriction.allowed.image(ValueSet::of(value)) != all;
          })) {
        logic.restrictions.push_back(std::move(restriction));
        logic.restrictionSchemas.push_back({part, target.formula, rule});
      }
    }
  }
}

void readRules(const Source& source, const Section& section, bool isBuiltIn, Logic& logic) {
  std::string_view rest = section.rest;
  const bool derived = section.keyword == "derived";
  if (derived && takeWord(rest) != "rules") {
    throw source.unexpected(section.rest, message("load.want-rules"));
  }
  if (!applies(source, rest, logic)) return;
  const bool closure = section.keyword == "closure";
  for (const std::string_view line : section.body) {
    RuleSchema rule = readRule(source, line, logic, !closure);
    requireBoundLetters(source, line, rule, false);
    rule.derived = derived;
    rule.isBuiltIn = isBuiltIn;
    if (!closure && rule.premises.size() > 1) {
      throw source.error(line, message("load.rule-premises"));
    }
    if (closure && rule.premises.size() > 2) {
      throw source.error(line, message("load.closure-size"));
    }
    if (!closure && !derived && !rule.premises[0].formula.isOneConnective()) {
      // A later file has made an abbreviation of its connective.
      if (section.generation > 0) continue;
      throw source.error(line, message("load.not-basic"));
    }
    (closure ? logic.closures : logic.rules).push_back(std::move(rule));
  }
}

}  // namespace paratab
