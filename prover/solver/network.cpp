#include "prover/solver/network.hpp"

#include <algorithm>
#include <numeric>

#include "calculus/proof/tableau.hpp"
#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {

std::size_t Constraint::placeOf(FormulaId formula) const {
  return static_cast<std::size_t>(std::find(formulas.begin(), formulas.begin() + size, formula) -
                                  formulas.begin());
}

Constraint tableConstraint(const Formulas& formulas, FormulaId id) {
  Constraint table;
  table.formulas[0] = id;
  const auto arguments = formulas.arguments(id);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    table.places[i] = static_cast<std::uint8_t>(table.placeOf(arguments[i]));
    if (table.places[i] == table.size) table.formulas[table.size++] = arguments[i];
  }
  return table;
}

Network::Network(const Logic& logic, const Formulas& formulas,
                 std::span<const SignedFormula> demands, Detail detail)
    : logic_(&logic),
      formulas_(&formulas),
      included_(formulas.size(), detail != Detail::abstraction),
      tables_(formulas.size(), kNoConstraint) {
  for (const SignedFormula& demand : demands) included_[demand.formula] = true;
  for (FormulaId id = formulas.size(); id-- > 0;) {
    if (!included_[id]) continue;
    if (const auto pattern = logic.patterns ? deepestPattern(formulas, id) : std::nullopt) {
      included_[pattern->base] = true;
    } else {
      for (const FormulaId part : formulas.arguments(id)) included_[part] = true;
    }
  }
  constraints_.reserve(
      static_cast<std::size_t>(std::count(included_.begin(), included_.end(), true)));
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (!included_[id] || formulas.op(id) == kAtom) continue;
    tick();
    if (logic.patterns) addPatterns(id, detail);
    const auto parts = formulas.arguments(id);
    if (std::all_of(parts.begin(), parts.end(), [&](FormulaId part) { return included_[part]; })) {
      tables_[id] = static_cast<ConstraintId>(constraints_.size());
      constraints_.push_back(tableConstraint(formulas, id));
    }
    if (detail != Detail::abstraction || !logic.patternsCoverRestrictions) addRestrictions(id);
  }
  index();
  constexpr std::size_t kFewBlocks = 4;
  constexpr std::size_t kFewConstraints = 50;
  if (const std::size_t blocks = logic.matrix.blocks.size();
      blocks <= kFewBlocks && constraints_.size() > kFewConstraints) {
    known_.resize((2 * std::size_t{logic.signature.size()}) << (3 * blocks));
  }
}

void Network::addPatterns(FormulaId id, Detail detail) {
  const std::optional<Pattern> deepest = deepestPattern(*formulas_, id);
  if (!deepest) return;
  // A tie is a constraint between a pattern and one of its bases, and revising it takes time in
  // proportion to its exponent. If each power of a long chain were tied to the bottom, the cost
  // would be quadratic. So a power with a nearer tie gets that one only if it is short.
  constexpr int kLongestExtraTie = 16;
  const auto tie = [&](const Pattern& pattern) {
    constraints_.push_back(
        {Constraint::Kind::pattern, 2, {}, {id, pattern.base}, pattern, nullptr});
  };
  bool tied = detail != Detail::abstraction && deepest->shape == Pattern::Shape::tower;
  for (auto pattern = nearestPattern(*formulas_, id); pattern && pattern->base != deepest->base;
       pattern = patternOn(*formulas_, id, formulas_->lowered(pattern->base))) {
    if (!included_[pattern->base]) continue;
    tie(*pattern);
    tied = true;
    if (detail != Detail::everyPattern) break;
  }
  if (!tied || detail == Detail::everyPattern || deepest->exponent <= kLongestExtraTie) {
    tie(*deepest);
  }
}

void Network::addRestrictions(FormulaId id) {
  for (const RestrictionInstance& instance : restrictionsOn(*logic_, *formulas_, id)) {
    if (!included_[instance.source]) continue;
    constraints_.push_back({Constraint::Kind::restriction,
                            2,
                            {},
                            {id, instance.source},
                            {},
                            &instance.restriction->allowed});
  }
}

void Network::index() {
  starts_.assign(formulas_->size() + 2, 0);
  for (const Constraint& constraint : constraints_) {
    for (std::size_t i = 0; i < constraint.size; ++i) ++starts_[constraint.formulas[i] + 2];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  incident_.resize(starts_.back());
  for (ConstraintId id = 0; id < constraints_.size(); ++id) {
    for (std::size_t i = 0; i < constraints_[id].size; ++i) {
      incident_[starts_[constraints_[id].formulas[i] + 1]++] = id;
    }
  }
}

RuleName Network::nameOf(const Constraint& constraint, const ValueSet& label) const {
  if (constraint.kind == Constraint::Kind::restriction) return {RuleKind::restriction};
  if (constraint.kind == Constraint::Kind::pattern) {
    return {RuleKind::shape, label, constraint.pattern.name()};
  }
  return {
      RuleKind::shape, label, {{NamePiece::Kind::connective, formulas_->op(constraint.whole())}}};
}

Tables Network::tablesOf(const Constraint& constraint) const {
  if (constraint.kind != Constraint::Kind::pattern) return {constraint.whole()};
  return constraint.pattern.compounds(*formulas_);
}

BlockMask Network::projectTable(const Constraint& table, std::size_t place,
                                const BlockDomains& domains) const {
  BlockDomains free = domains;
  free[place] = logic_->matrix.allBlocks();
  BlockMask possible = 0;
  forEachCell(table, free, [&](const auto& blocks, BlockMask entry) {
    if (place == 0) {
      possible |= entry;
    } else if ((entry & domains[0]) != 0) {
      possible |= blockBit(blocks[place]);
    }
  });
  return possible;
}

BlockDomains Network::workOutProjections(const Constraint& table,
                                         const BlockDomains& domains) const {
  BlockDomains left{};
  // With so few blocks, one pass over the whole table is quicker than a pass for each place.
  constexpr std::size_t kFewBlocks = 4;
  if (table.size <= 3 && logic_->matrix.blocks.size() <= kFewBlocks) {
    const BlockMask all = logic_->matrix.allBlocks();
    const BlockMask first = table.size > 1 ? domains[1] : 1;
    const BlockMask second = table.size > 2 ? domains[2] : 1;
    forEachCell(table, {0, all, all}, [&](const auto& blocks, BlockMask entry) {
      const bool hasFirst = (first & blockBit(blocks[1])) != 0;
      const bool hasSecond = (second & blockBit(blocks[2])) != 0;
      const bool meets = (entry & domains[0]) != 0;
      left[0] |= hasFirst && hasSecond ? entry : 0;
      left[1] |= meets && hasSecond ? blockBit(blocks[1]) : 0;
      left[2] |= meets && hasFirst ? blockBit(blocks[2]) : 0;
    });
    std::fill(left.begin() + table.size, left.end(), 0);
    return left;
  }
  for (std::size_t place = 0; place < table.size; ++place) {
    left[place] = projectTable(table, place, domains);
  }
  return left;
}

bool Network::isAssured(const Constraint& table, const BlockDomains& domains) const {
  bool assured = true;
  forEachCell(table, domains,
              [&](const auto&, BlockMask entry) { assured &= (entry & domains[0]) != 0; });
  return assured;
}

ValueSet Network::project(const Constraint& constraint, std::size_t place,
                          const Domains& domains) const {
  if (constraint.kind == Constraint::Kind::pattern) {
    return place == 0 ? valuesFrom(*logic_, constraint.pattern, domains[1])
                      : basesGiving(*logic_, constraint.pattern, domains[0]);
  }
  if (constraint.kind == Constraint::Kind::restriction) {
    return place == 0 ? constraint.relation->image(domains[1])
                      : constraint.relation->preimage(domains[0]);
  }
  BlockDomains blocks{};
  for (std::size_t i = 0; i < constraint.size; ++i) blocks[i] = logic_->matrix.blocksOf(domains[i]);
  return logic_->matrix.valuesOf(known_.empty() ? projectTable(constraint, place, blocks)
                                                : projections(constraint, blocks)[place]);
}

Domains Network::explain(const Constraint& constraint, std::size_t place, const ValueSet& goal,
                         Domains domains) const {
  const ValueSet& all = logic_->matrix.all;
  domains[place] = all - goal;
  // Dropping a claim comes first, since weakening another one could make it necessary.
  for (std::size_t i = constraint.size; constraint.size > 2 && i-- > 0;) {
    if (i != place && project(constraint, i, domains).empty()) domains[i] = all;
  }
  for (std::size_t i = 0; i < constraint.size; ++i) {
    if (i != place && domains[i] != all) domains[i] = all - project(constraint, i, domains);
  }
  domains[place] = all;
  return domains;
}

}  // namespace paratab
