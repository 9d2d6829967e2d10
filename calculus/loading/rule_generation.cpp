#include "calculus/loading/rule_generation.hpp"

#include <algorithm>

#include "calculus/box_cover.hpp"

namespace paratab {
namespace {

Schema letter(std::size_t index) {
  Schema schema;
  schema.variable = index;
  return schema;
}

ValueSet valuesWithRule(const Logic& logic, Op op) {
  ValueSet covered;
  for (const RuleSchema& rule : logic.rules) {
    if (rule.derived || rule.premises[0].formula.op != op) continue;
    const ValueSet labels = rule.premises[0].label.evaluate({});
    if (rule.conditions.empty()) {
      covered |= labels;
      continue;
    }
    for (const Value value : labels.members()) {
      Binding binding;
      if (rule.premises[0].label.match(value, binding) && rule.permits(binding)) {
        covered |= ValueSet::of(value);
      }
    }
  }
  return covered;
}

RuleSchema generateRule(const Logic& logic, Op op, std::size_t block, const ValueSet& values) {
  const std::size_t arity = logic.signature[op].arity;
  RuleSchema rule;
  Schema premise{Schema::Kind::connective, 0, op, {}, {}};
  for (std::size_t i = 0; i < arity; ++i) premise.parts.push_back(letter(i));
  rule.premises.push_back({{values, {}}, premise});
  for (const Box& box : coverByBoxes(logic, op, blockBit(block), BoxShape::oneBlockOrAll)) {
    std::vector<SignedSchema>& branch = rule.alternatives.emplace_back();
    for (std::size_t i = 0; i < arity; ++i) {
      if (box[i] == allBlocks(logic.matrix)) continue;
      branch.push_back({{logic.matrix.valuesOf(box[i]), {}}, letter(i)});
    }
  }
  return rule;
}

}  // namespace

void generateMissingRules(Logic& logic) {
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (!logic.signature.isPrimitive(op)) continue;
    const ValueSet covered = valuesWithRule(logic, op);
    for (std::size_t block = 0; block < logic.matrix.blocks.size(); ++block) {
      const ValueSet missing = logic.matrix.blocks[block] - covered;
      if (missing.empty()) continue;
      RuleSchema rule = generateRule(logic, op, block, missing);
      const bool saysNothing = rule.alternatives.size() == 1 && rule.alternatives[0].empty();
      if (!saysNothing) logic.rules.push_back(std::move(rule));
    }
  }
}

}  // namespace paratab
