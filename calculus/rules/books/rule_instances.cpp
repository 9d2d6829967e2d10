#include "calculus/rules/books/rule_instances.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

void fillIn(IndexSum& sum, const Binding& binding) {
  for (std::size_t i = 0; i < sum.factors.size(); ++i) {
    if (const std::optional<int> number = binding.indices[i]) {
      sum.constant += std::exchange(sum.factors[i], 0) * *number;
    }
  }
}

/// False if an exponent becomes negative.
bool fillIn(Schema& schema, const Binding& binding) {
  for (Schema& part : schema.parts) {
    if (!fillIn(part, binding)) return false;
  }
  fillIn(schema.exponent, binding);
  const bool isRaised = schema.kind == Schema::Kind::power || schema.kind == Schema::Kind::tower;
  if (isRaised && schema.exponent == IndexSum{}) schema = Schema(schema.parts[0]);
  return !schema.exponent.isConstant() || schema.exponent.constant >= 0;
}

/// False if a line is left with no formula or no value.
bool fillIn(std::vector<SignedSchema>& lines, const Binding& binding) {
  for (SignedSchema& line : lines) {
    bool isFixed = true;
    for (LabelSchema::Range& run : line.label.ranges) {
      fillIn(run.first, binding);
      fillIn(run.last, binding);
      isFixed = isFixed && run.first.isConstant() && run.last.isConstant();
    }
    if (isFixed) line.label = {line.label.evaluate({}), {}};
    if (!fillIn(line.formula, binding) || (isFixed && line.label.fixed.empty())) return false;
  }
  return true;
}

}  // namespace

std::optional<RuleSchema> instanceOf(RuleSchema row, const Binding& binding) {
  for (IndexSum& condition : row.conditions) {
    fillIn(condition, binding);
    if (condition.isConstant() && condition.constant < 0) return std::nullopt;
  }
  std::erase_if(row.conditions, std::mem_fn(&IndexSum::isConstant));
  if (row.conditions.empty()) row.conditionText.clear();
  if (!fillIn(row.premises, binding)) return std::nullopt;
  for (auto& lines : std::exchange(row.alternatives, {})) {
    if (fillIn(lines, binding)) row.alternatives.push_back(std::move(lines));
  }
  return row;
}

std::vector<RuleSchema> concreteRows(const Logic& logic, const RuleSchema& row) {
  // An index that can pass the number of values stays a letter. If it has a higher bound, the
  // condition that stays with the rule shows that bound.
  const int beyond = static_cast<int>(logic.labels.values.size()) + 1;
  std::vector<Binding> bindings(1);
  for (std::size_t i = 0; i < row.indexLetters.size(); ++i) {
    for (Binding binding : std::exchange(bindings, {})) {
      for (int number = 0; number <= beyond; ++number) {
        binding.indices[i] = number;
        if (instanceOf(row, binding)) bindings.push_back(binding);
      }
    }
  }
  for (std::size_t i = 0; i < row.indexLetters.size(); ++i) {
    const auto isBeyond = [&](const Binding& binding) { return binding.indices[i] == beyond; };
    if (std::none_of(bindings.begin(), bindings.end(), isBeyond)) continue;
    for (Binding& binding : bindings) binding.indices[i].reset();
  }
  std::set<decltype(Binding::indices)> seen;
  std::vector<RuleSchema> rows;
  for (const Binding& binding : bindings) {
    if (!seen.insert(binding.indices).second) continue;
    if (std::optional<RuleSchema> instance = instanceOf(row, binding)) {
      rows.push_back(std::move(*instance));
    }
  }
  return rows;
}

RuleSchema writtenOut(RuleSchema row, std::size_t mostBranches) {
  std::vector<std::vector<SignedSchema>> all;
  for (const std::vector<SignedSchema>& alternative : row.alternatives) {
    std::vector<std::vector<SignedSchema>> branches(1);
    for (const SignedSchema& line : alternative) {
      const std::vector<Value> values = line.label.fixed.members();
      if (!line.label.ranges.empty() ||
          all.size() + (branches.size() * values.size()) > mostBranches) {
        return row;
      }
      for (const auto& start : std::exchange(branches, {})) {
        for (const Value value : values) {
          branches.emplace_back(start).push_back({{ValueSet::of(value), {}}, line.formula});
        }
      }
    }
    append(all, branches);
  }
  row.alternatives = std::move(all);
  return row;
}

}  // namespace paratab
