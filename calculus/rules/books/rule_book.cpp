#include "calculus/rules/books/rule_book.hpp"

#include <algorithm>
#include <set>

#include "calculus/notation/keywords.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

std::uint64_t combinations(const Claims& alternative) {
  // The count stops here, far above any limit on lines, so that it cannot overflow.
  constexpr std::uint64_t kCountless = std::uint64_t{1} << 40U;
  std::uint64_t count = 1;
  for (const SignedFormula& line : alternative) {
    count = std::min(kCountless, count * static_cast<std::uint64_t>(line.labels.size()));
  }
  return count;
}

/// Appends the schema's symbols as they stand when it is written without letters and brackets.
void nameShape(const Schema& schema, const Binding& binding, const Signature& signature,
               std::vector<NamePiece>& pieces) {
  using enum NamePiece::Kind;
  const bool isConnective = schema.kind == Schema::Kind::connective;
  const bool isInfix = isConnective && signature[schema.op].form == Connective::Form::infix;
  if (isConnective && !isInfix) pieces.push_back({connective, schema.op});
  for (const Schema& part : schema.parts) {
    if (isInfix && &part != schema.parts.data()) pieces.push_back({connective, schema.op});
    nameShape(part, binding, signature, pieces);
  }
  if (const int exponent = schema.exponent.evaluate(binding).value_or(0); exponent != 0) {
    pieces.push_back({schema.kind == Schema::Kind::tower ? tower : power, exponent});
  }
}

/// Reorders a list so that each formula comes after its parts. The list of a rule can break that
/// order where a letter stands for a formula that the rule also spells out. All other formulas keep
/// their order, because in it the kernel needs to remember few values at a time.
Tables withPartsFirst(const Formulas& formulas, const Tables& listed) {
  std::set<FormulaId> waiting(listed.begin(), listed.end());
  Tables ordered;
  for (Tables stack(listed.rbegin(), listed.rend()); !stack.empty();) {
    const auto parts = formulas.arguments(stack.back());
    const auto part = std::find_if(parts.begin(), parts.end(),
                                   [&](FormulaId id) { return waiting.contains(id); });
    if (part != parts.end()) {
      stack.push_back(*part);
      continue;
    }
    if (waiting.erase(stack.back()) > 0) ordered.push_back(stack.back());
    stack.pop_back();
  }
  return ordered;
}

}  // namespace

std::uint64_t RuleInstance::branchCount() const {
  std::uint64_t count = 0;
  for (const auto& alternative : alternatives) count += hasSigns ? 1 : combinations(alternative);
  return count;
}

std::uint64_t RuleInstance::lineCount() const {
  std::uint64_t count = 0;
  for (const auto& alternative : alternatives) {
    count += (hasSigns ? 1 : combinations(alternative)) * alternative.size();
  }
  return count;
}

std::vector<Claims> RuleInstance::branches() const {
  if (hasSigns) return alternatives;
  std::vector<Claims> all;
  for (const auto& alternative : alternatives) {
    std::vector<Claims> partial(1);
    for (const SignedFormula& line : alternative) {
      std::vector<Claims> longer;
      const std::vector<Value> values = line.labels.members();
      for (const auto& start : partial) {
        tick(values.size());
        for (const Value value : values) {
          longer.emplace_back(start).push_back({ValueSet::of(value), line.formula});
        }
      }
      partial = std::move(longer);
    }
    std::move(partial.begin(), partial.end(), std::back_inserter(all));
  }
  return all;
}

std::vector<Binding> matchesOf(const TextbookRule& row, const Formulas& formulas,
                               const SignedFormula& line) {
  const SignedSchema& premise = row.rule.premises[0];
  if (row.rule.premises.size() != 1 || line.isArrow() || premise.label.fixed != line.labels ||
      !premise.formula.mayMatch(formulas, line.formula)) {
    return {};
  }
  std::vector<Binding> matches = premise.formula.match(formulas, line.formula);
  std::erase_if(matches, [&](const Binding& binding) {
    const auto isCompound = [&](FormulaId id) {
      return id != kNoFormula && formulas.op(id) != kAtom;
    };
    return row.isForAtoms &&
           std::any_of(binding.formulas.begin(), binding.formulas.end(), isCompound);
  });
  return matches;
}

RuleBook::RuleBook(const Logic& logic, const Formulas& formulas, RuleSet rules)
    : logic_(&logic), formulas_(&formulas), rules_(rules) {
  const auto add = [&](const RuleSchema& row) {
    if (row.premises.size() == 2) pairs_.push_back(&row);
  };
  if (hasSigns()) {
    for (const TextbookRule& row : logic.textbook) add(row.rule);
  } else {
    std::for_each(logic.closures.begin(), logic.closures.end(), add);
  }
}

std::vector<RuleInstance> RuleBook::textbookRulesFor(const SignedFormula& line) const {
  std::vector<RuleInstance> found;
  for (const TextbookRule& row : logic_->textbook) {
    for (const Binding& binding : matchesOf(row, *formulas_, line)) {
      RuleInstance rule{{RuleKind::textbook, line.labels}, {}, true, row.reach, &row.rule, binding};
      nameShape(row.written.premises[0].formula, binding, logic_->signature, rule.name.pieces);
      bool isBuilt = true;
      for (const std::vector<SignedSchema>& alternative : row.rule.alternatives) {
        Claims& lines = rule.alternatives.emplace_back();
        for (const SignedSchema& part : alternative) {
          lines.push_back({part.label.fixed, part.formula.find(*formulas_, binding), line.world});
          isBuilt = isBuilt && lines.back().formula != kNoFormula;
        }
      }
      if (row.reach == Reach::each && rule.alternatives == std::vector<Claims>{{line}}) {
        rule.name = {RuleKind::heredity};
      }
      if (isBuilt) found.push_back(std::move(rule));
    }
  }
  return found;
}

std::vector<RuleInstance> RuleBook::usualRulesFor(const SignedFormula& line) const {
  std::vector<RuleInstance> rules = rulesFor(line);
  if (!hasSigns() || rules.size() < 2) return rules;
  const std::optional<Writing> typed = formulas_->writings().first(*formulas_, line.formula);
  const auto takesAbbreviation = [&](const RuleInstance& rule) {
    return rule.name.pieces.size() == 1 &&
           !logic_->signature.isPrimitive(static_cast<Op>(rule.name.pieces[0].value));
  };
  // A formula that no one has typed is shown with its abbreviations.
  const bool isAbbreviated = std::any_of(rules.begin(), rules.end(), [&](const RuleInstance& rule) {
    return takesAbbreviation(rule) && (!typed || typed->op == rule.name.pieces[0].value);
  });
  std::erase_if(rules,
                [&](const RuleInstance& rule) { return takesAbbreviation(rule) != isAbbreviated; });
  return rules;
}

RuleInstance RuleBook::towards(RuleInstance rule, WorldId world) const {
  if (rule.reach == Reach::here) return rule;
  for (Claims& lines : rule.alternatives) {
    const SignedFormula arrow = SignedFormula::arrow(*logic_, lines[0].world, world);
    for (SignedFormula& line : lines) line.world = world;
    if (rule.reach == Reach::fresh) lines.insert(lines.begin(), arrow);
  }
  return rule;
}

void RuleBook::instantiate(const RuleSchema& rule, const SignedFormula& line,
                           std::vector<RuleInstance>& found) const {
  const SignedSchema& premise = rule.premises[0];
  Binding indices;
  if (!premise.formula.mayMatch(*formulas_, line.formula)) return;
  if (!premise.label.match(line.labels.first(), indices)) return;
  for (const Binding& binding : premise.formula.match(*formulas_, line.formula, indices)) {
    if (!rule.permits(binding)) continue;
    RuleInstance& instance = found.emplace_back();
    instance.name.label = line.labels;
    nameShape(premise.formula, binding, logic_->signature, instance.name.pieces);
    instance.row = &rule;
    instance.binding = binding;
    for (const auto& alternative : rule.alternatives) {
      Claims lines;
      lines.reserve(alternative.size());
      for (const SignedSchema& part : alternative) {
        lines.push_back({part.label.evaluate(binding), part.formula.find(*formulas_, binding)});
      }
      if (std::any_of(lines.begin(), lines.end(),
                      [](const SignedFormula& part) { return part.formula == kNoFormula; })) {
        throw InputError(message("load.rule-invents", spell(*logic_, instance.name), logic_->name));
      }
      if (combinations(lines) > 0) instance.alternatives.push_back(std::move(lines));
    }
  }
}

std::vector<RuleInstance> RuleBook::rulesFor(const SignedFormula& line) const {
  if (hasSigns()) return textbookRulesFor(line);
  if (!line.labels.single()) return {{RuleName{RuleKind::split}, {{line}}}};
  std::vector<RuleInstance> found;
  for (const RuleSchema& condition : logic_->closures) {
    if (condition.premises.size() == 1) instantiate(condition, line, found);
  }
  if (formulas_->op(line.formula) == kAtom) return found;
  for (const RuleSchema& rule : logic_->rules) {
    if (rules_ == RuleSet::derived || !rule.derived) instantiate(rule, line, found);
  }
  return found;
}

const std::vector<RuleInstance>& RuleBook::keptRulesFor(const SignedFormula& line) const {
  const auto known = kept_.find(line);
  return known != kept_.end() ? known->second : kept_.emplace(line, rulesFor(line)).first->second;
}

Tables RuleBook::tablesOf(const RuleSchema& row, const Binding& binding) const {
  Tables tables;
  for (const SignedSchema& premise : row.premises) {
    premise.formula.listCompounds(*formulas_, binding, tables);
  }
  // A textbook's rule may write formulas that are no part of its premise.
  for (std::size_t i = 0; hasSigns() && i < row.alternatives.size(); ++i) {
    for (const SignedSchema& line : row.alternatives[i]) {
      line.formula.listCompounds(*formulas_, binding, tables);
    }
  }
  return tables.size() > 1 ? withPartsFirst(*formulas_, tables) : tables;
}

std::optional<Tables> RuleBook::conditionBroken(const SignedFormula& first,
                                                const SignedFormula& second) const {
  for (const RuleSchema* pair : pairs_) {
    const RuleSchema& condition = *pair;
    Binding indices;
    if (!condition.premises[0].label.match(first.labels.first(), indices)) continue;
    for (Binding partial :
         condition.premises[0].formula.match(*formulas_, first.formula, indices)) {
      if (!condition.premises[1].label.match(second.labels.first(), partial)) continue;
      for (const Binding& binding :
           condition.premises[1].formula.match(*formulas_, second.formula, partial)) {
        if (condition.permits(binding)) return tablesOf(condition, binding);
      }
    }
  }
  if (!logic_->closesOnRestrictions || hasSigns()) return std::nullopt;
  for (const RestrictionInstance& instance : restrictionsOn(*logic_, *formulas_, second.formula)) {
    if (instance.source == first.formula &&
        !instance.restriction->allowed.image(first.labels).meets(second.labels)) {
      return Tables{second.formula};
    }
  }
  return std::nullopt;
}

std::optional<Justification> RuleBook::closure(const SignedFormula& first,
                                               const SignedFormula& second) const {
  // A starting line with a set of labels is split before it takes part in a closure.
  if (!hasSigns() && !(first.labels.single() && second.labels.single())) return std::nullopt;
  if (first.isArrow() || second.isArrow() || first.world != second.world) return std::nullopt;
  if (first.formula == second.formula) {
    if (first.labels == second.labels) return std::nullopt;
    return Justification{{RuleKind::clash}, {}};
  }
  std::optional<Tables> tables = conditionBroken(first, second);
  if (!tables) tables = conditionBroken(second, first);
  if (!tables) return std::nullopt;
  return Justification{
      {hasSigns() ? RuleKind::clash : RuleKind::restriction}, {}, std::move(*tables)};
}

std::vector<FormulaId> RuleBook::closurePartners(FormulaId formula) const {
  std::vector<FormulaId> partners;
  for (const RuleSchema* pair : pairs_) {
    for (std::size_t i = 0; i < 2; ++i) {
      for (const Binding& binding : pair->premises[i].formula.match(*formulas_, formula)) {
        partners.push_back(pair->premises[1 - i].formula.find(*formulas_, binding));
      }
    }
  }
  if (logic_->closesOnRestrictions && !hasSigns()) {
    for (const auto& instance : restrictionsOn(*logic_, *formulas_, formula)) {
      partners.push_back(instance.source);
    }
  }
  std::erase_if(partners, [&](FormulaId other) { return other == kNoFormula || other == formula; });
  return partners;
}

}  // namespace paratab
