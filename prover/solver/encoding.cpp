#include "prover/solver/encoding.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>
#include <utility>

#include "calculus/notation/notation.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

namespace {

/// Finds the classes that a set meets. A long chain of powers gives a formula a class for each
/// value, and asks about a few values at a time, so that trying each class would be quadratic.
class ClassFinder {
 public:
  ClassFinder(const std::vector<ValueSet>& classes, ValueSet all)
      : classes_(&classes), all_(std::move(all)) {}

  /// Notes that a class is new, or has changed.
  void update(std::size_t index) {
    if (classOf_.empty()) return;
    for (const Value value : (*classes_)[index].members()) {
      classOf_[static_cast<std::size_t>(value)] = index;
    }
  }

  std::vector<std::size_t> meeting(const ValueSet& values) {
    constexpr std::size_t kFewClasses = 16;
    const std::size_t count = classes_->size();
    std::vector<std::size_t> found;
    if (count <= kFewClasses || static_cast<std::size_t>(values.size()) >= count) {
      tick(count);
      for (std::size_t index = 0; index < count; ++index) {
        if ((*classes_)[index].meets(values)) found.push_back(index);
      }
      return found;
    }
    if (classOf_.empty()) {
      classOf_.assign(static_cast<std::size_t>(all_.size()), kNoClass);
      for (std::size_t index = 0; index < count; ++index) update(index);
    }
    for (const Value value : values.members()) {
      found.push_back(classOf_[static_cast<std::size_t>(value)]);
    }
    std::erase(found, kNoClass);
    sortUnique(found);
    return found;
  }

 private:
  static constexpr std::size_t kNoClass = SIZE_MAX;

  const std::vector<ValueSet>* classes_;
  ValueSet all_;
  std::vector<std::size_t> classOf_;  ///< Empty until there are many classes.
};

}  // namespace

Encoding::Encoding(const Network& network, std::vector<ValueSet> domains, bool everyValue)
    : network_(&network), domains_(std::move(domains)), classes_(domains_.size()) {
  const Matrix& matrix = network.logic().matrix;
  for (FormulaId id = 0; id < classes_.size(); ++id) classes_[id].values = {domains_[id]};
  for (auto id = static_cast<FormulaId>(classes_.size()); id-- > 0;) {
    if (!network.includes(id)) continue;
    // Two constraints on one formula must be met by one value, not just by one class.
    const bool shared = definitionsOf(id).size() > 1;
    if (everyValue || (shared && matrix.all.size() <= static_cast<int>(kMaxBlocks))) {
      for (const Value value : domains_[id].members()) {
        refine(classes_[id].values, ValueSet::of(value));
      }
    }
    for (std::size_t block = 0; shared && block < matrix.blocks.size(); ++block) {
      refine(classes_[id].values, matrix.blocks[block]);
    }
    for (const ConstraintId constraint : definitionsOf(id)) {
      refineParts(network.constraints()[constraint]);
    }
  }
  for (FormulaId id = 0; id < classes_.size(); ++id) {
    if (!network.includes(id)) continue;
    sources_.emplace_back(clauseCount_, kNoConstraint);
    if (domains_[id].empty()) addClause({});
    addVariables(id);
    for (const ConstraintId constraint : definitionsOf(id)) {
      sources_.emplace_back(clauseCount_, constraint);
      addClauses(network.constraints()[constraint]);
    }
  }
}

ConstraintId Encoding::constraintOf(std::size_t clause) const {
  return std::prev(
             std::upper_bound(sources_.begin(), sources_.end(), std::pair(clause, kNoConstraint)))
      ->second;
}

SignedFormula Encoding::claimOf(int literal) const {
  const FormulaId formula = owners_[static_cast<std::size_t>(std::abs(literal) - 1)];
  const auto& [classes, literals] = classes_[formula];
  const auto index = static_cast<std::size_t>(std::abs(literal) - literals[0]);
  ValueSet values = index < classes.size() ? classes[index] : ValueSet();
  for (std::size_t rung = classes.size(); rung <= index; ++rung) {
    values |= classes[rung - classes.size()];
  }
  // Outside the domain the claim may say anything, and a proof reads best with the usual sets.
  const Logic& logic = network_->logic();
  const ValueSet& all = logic.matrix.all;
  for (const ValueSet& usual : {logic.matrix.designated, logic.undesignated(), logic.inconsistent,
                                all - logic.inconsistent}) {
    if ((usual & domains_[formula]) != values) continue;
    values = usual;
    break;
  }
  return {literal > 0 ? values : all - values, formula};
}

std::span<const ConstraintId> Encoding::definitionsOf(FormulaId formula) const {
  const auto all = network_->constraintsOn(formula);
  const auto end = std::find_if(all.begin(), all.end(), [&](ConstraintId id) {
    return network_->constraints()[id].whole() != formula;
  });
  return {all.begin(), end};
}

void Encoding::refineParts(const Constraint& constraint) {
  const Matrix& matrix = network_->logic().matrix;
  if (constraint.kind != Constraint::Kind::table) {
    std::vector<ValueSet>& pieces = classes_[constraint.formulas[1]].values;
    ClassFinder finder(pieces, matrix.all);
    for (const ValueSet& wanted : classes_[constraint.whole()].values) {
      const ValueSet giving = network_->project(constraint, 1, {wanted});
      for (const std::size_t index : finder.meeting(giving)) {
        if (pieces[index].within(giving)) continue;
        const ValueSet inside = pieces[index] & giving;
        pieces[index] = pieces[index] - giving;
        pieces.push_back(inside);
        finder.update(pieces.size() - 1);
      }
    }
    return;
  }
  std::vector<BlockMask> seen;
  for (const ValueSet& wanted : classes_[constraint.whole()].values) {
    const BlockMask results = matrix.blocksOf(wanted);
    if (isAmong(results, seen)) continue;
    seen.push_back(results);
    tick(classes_[constraint.whole()].values.size());
    // For each value of the other parts, split a part by whether the whole can be in this class.
    BlockDomains blocks{};
    for (std::size_t i = 1; i < constraint.size; ++i) {
      blocks[i] = matrix.blocksOf(domains_[constraint.formulas[i]]);
    }
    for (std::size_t place = 1; place < constraint.size; ++place) {
      std::map<std::array<std::size_t, kMaxScope>, BlockMask> serving;
      network_->forEachCell(constraint, blocks, [&](auto cell, BlockMask entry) {
        const std::size_t own = std::exchange(cell[place], 0);
        if ((entry & results) != 0) serving[cell] |= blockBit(own);
      });
      for (const auto& [others, mask] : serving) {
        refine(classes_[constraint.formulas[place]].values, matrix.valuesOf(mask));
      }
    }
  }
}

Encoding::Outcomes Encoding::outcomesOf(const Constraint& constraint) const {
  std::size_t count = 1;
  for (std::size_t i = 1; i < constraint.size; ++i) {
    count *= classes_[constraint.formulas[i]].values.size();
  }
  ClassFinder results(classes_[constraint.whole()].values, network_->logic().matrix.all);
  Outcomes outcomes(count);
  for (std::size_t index = 0; index < count; ++index) {
    Domains chosen;
    for (std::size_t i = constraint.size, rest = index; i-- > 1;) {
      const std::vector<ValueSet>& values = classes_[constraint.formulas[i]].values;
      chosen[i] = values[rest % values.size()];
      rest /= values.size();
    }
    outcomes[index] = results.meeting(network_->project(constraint, 0, chosen));
  }
  return outcomes;
}

void Encoding::addClause(std::span<const int> literals) {
  std::copy_if(literals.begin(), literals.end(), std::back_inserter(clauses_),
               [](int literal) { return literal != 0; });
  clauses_.push_back(0);
  ++clauseCount_;
}

void Encoding::addVariables(FormulaId formula) {
  const auto newVariable = [&] {
    owners_.push_back(formula);
    return variableCount();
  };
  Classes& classes = classes_[formula];
  const std::size_t count = classes.values.size();
  if (count <= 2) {
    const int only = count == 1 ? 0 : newVariable();
    classes.literals = count == 1 ? std::vector{0} : std::vector{only, -only};
    return;
  }
  for (std::size_t i = 0; i < count; ++i) classes.literals.push_back(newVariable());
  addClause(classes.literals);
  constexpr std::size_t kMostPairwise = 8;
  if (count <= kMostPairwise) {
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        addClause(std::array{-classes.literals[i], -classes.literals[j]});
      }
    }
    return;
  }
  // A ladder: each new variable says that one of the classes so far is selected.
  for (std::size_t i = 0; i + 1 < count; ++i) {
    const int sofar = newVariable();
    addClause(std::array{-classes.literals[i], sofar});
    addClause(std::array{-sofar, -classes.literals[i + 1]});
    if (i > 0) addClause(std::array{-(sofar - 1), sofar});
  }
}

void Encoding::addClauses(const Constraint& constraint) {
  const Outcomes outcomes = outcomesOf(constraint);
  const Classes& whole = classes_[constraint.whole()];
  // Each outcome joined with those that differ from it only in some of the parts. The key has a
  // bit for each such part, and the index of the outcome in which they all have their first class.
  std::map<std::pair<unsigned, std::size_t>, std::vector<std::size_t>> widened;
  std::array<std::size_t, kMaxScope> strides{};
  for (std::size_t i = constraint.size, stride = 1; i-- > 1;) {
    strides[i] = std::exchange(stride, stride * classes_[constraint.formulas[i]].values.size());
  }
  const auto widen = [&](unsigned parts, std::size_t first) -> const std::vector<std::size_t>& {
    const auto [entry, isNew] = widened.try_emplace({parts, first});
    if (!isNew) return entry->second;
    std::vector<std::size_t> cells{first};
    for (std::size_t i = 1; i < constraint.size; ++i) {
      if ((parts & (1U << i)) == 0) continue;
      const std::size_t more = cells.size() * (classes_[constraint.formulas[i]].values.size() - 1);
      for (std::size_t k = 0; k < more; ++k) cells.push_back(cells[k] + strides[i]);
    }
    std::vector<std::size_t>& all = entry->second;
    for (const std::size_t cell : cells) {
      append(all, outcomes[cell]);
    }
    sortUnique(all);
    return all;
  };

  std::set<std::vector<int>> written;
  for (std::size_t index = 0; index < outcomes.size(); ++index) {
    const std::vector<std::size_t>& allowed = outcomes[index];
    tick(allowed.size() + 1);
    if (allowed.size() == whole.values.size()) continue;
    std::vector<int> clause;
    // A part is left out of the clause if none of its other classes would allow more.
    unsigned leftOut = 0;
    for (std::size_t i = constraint.size, first = index; i-- > 1;) {
      const Classes& part = classes_[constraint.formulas[i]];
      const std::size_t own = (index / strides[i]) % part.values.size();
      if (widen(leftOut | (1U << i), first - (own * strides[i])).size() > allowed.size()) {
        clause.push_back(-part.literals[own]);
      } else {
        leftOut |= 1U << i;
        first -= own * strides[i];
      }
    }
    for (const std::size_t result : allowed) clause.push_back(whole.literals[result]);
    if (written.insert(clause).second) addClause(clause);
  }
}

std::vector<int> Encoding::inconsistentAtoms() const {
  std::vector<int> literals;
  for (FormulaId id = 0; id < classes_.size(); ++id) {
    if (network_->formulas().op(id) != kAtom || classes_[id].values.size() < 2) continue;
    for (std::size_t i = 0; i < classes_[id].values.size(); ++i) {
      if (classes_[id].values[i].within(network_->logic().inconsistent)) {
        literals.push_back(classes_[id].literals[i]);
      }
    }
  }
  return literals;
}

std::optional<Valuation> Encoding::decode(const std::function<bool(int)>& isTrue) const {
  Valuation values(classes_.size());
  for (FormulaId id = 0; id < classes_.size(); ++id) {
    if (!network_->includes(id)) continue;
    const std::vector<int>& literals = classes_[id].literals;
    const auto selected = std::find_if(literals.begin(), literals.end(), [&](int literal) {
      return literal == 0 || isTrue(literal);
    });
    ValueSet left = classes_[id].values[static_cast<std::size_t>(selected - literals.begin())];
    for (const ConstraintId definition : definitionsOf(id)) {
      const Constraint& constraint = network_->constraints()[definition];
      Domains parts;
      for (std::size_t i = 1; i < constraint.size; ++i) {
        parts[i] = ValueSet::of(values[constraint.formulas[i]]);
      }
      left &= network_->project(constraint, 0, parts);
    }
    if (left.empty()) return std::nullopt;
    values[id] = network_->logic().plainestOf(left);
  }
  if (!extendValuation(*network_, values)) return std::nullopt;
  return values;
}

std::string Encoding::asDimacs() const {
  constexpr std::size_t kLongestFormula = 100;
  const Logic& logic = network_->logic();
  const Notation notation(logic, network_->formulas(), asciiStyle(), Folding::byShape);
  std::string out = "c Satisfiable exactly if a valuation of " + logic.name +
                    " refutes or satisfies the problem.\n";
  const auto write = [&out](int number, char after) {
    std::array<char, std::numeric_limits<int>::digits10 + 2> digits{};
    tick();
    out.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr) += after;
  };
  for (FormulaId id = 0; id < classes_.size(); ++id) {
    const auto& [values, literals] = classes_[id];
    if (literals.empty() || literals[0] == 0) continue;
    const std::string formula = "(" + notation.text(id, kLongestFormula) + ")\n";
    for (std::size_t i = 0; i < literals.size(); ++i) {
      out += "c ";
      write(literals[i], ' ');
      (out += logic.labels.text(values[i])) += formula;
    }
  }
  out += "p cnf " + std::to_string(variableCount()) + " " + std::to_string(clauseCount_) + "\n";
  for (const int literal : clauses_) write(literal, literal == 0 ? '\n' : ' ');
  return out;
}

}  // namespace paratab
