#include "prover/solver/worlds/definitions.hpp"

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Ground = ProofLog::Ground;

/// On these frames, what holds at a world also binds the worlds that see it.
bool looksBack(const Logic& logic) {
  return logic.frame.has(FrameCondition::symmetric) || logic.frame.has(FrameCondition::euclidean);
}

/// Whether the claim says no more than its clauses do, at any world.
bool isPlain(const ClaimShape& shape) {
  return shape.isSettledByParts && !shape.mayNeed && !shape.isAboutSight &&
         (!shape.mayKeep || shape.keepsItself);
}

bool isAlias(const ClaimShape& shape) {
  return isPlain(shape) && shape.standsForPart();
}

template <typename Items>
std::uint32_t sizeOf(const Items& items) {
  return static_cast<std::uint32_t>(items.size());
}

}  // namespace

Definitions::Definitions(const Network& network, Rows rows, bool merges, ClauseSolver& solver,
                         ProofLog& log)
    : network_(&network),
      rows_(rows),
      solver_(&solver),
      log_(&log),
      literals_(network, solver, log),
      shapes_(network, literals_) {
  if (!merges || rows == Rows::whole) return;
  const Formulas& formulas = network.formulas();
  std::vector<bool> isPart(formulas.size());
  isShared_.resize(formulas.size());
  for (const Constraint& constraint : network.constraints()) {
    if (constraint.kind == Constraint::Kind::pattern) continue;
    // A restriction gives its formula more clauses than those of its shape.
    if (constraint.kind == Constraint::Kind::restriction) isRestricted_.insert(constraint.whole());
    for (const FormulaId part : std::span(constraint.formulas).first(constraint.size).subspan(1)) {
      isShared_[part] = isPart[part];
      isPart[part] = true;
    }
  }
}

void Definitions::addDefinition(Literal literal) {
  tick();
  Definition definition{{duties_.size()}, {}, {needs_.size()}, {sizeOf(kept_)}, {sizeOf(debts_)}};
  bool areDuties = true;
  if (literal / 2 == 0) {
    if (literal == kAlwaysTrue && rows_ == Rows::whole) addValueDuties();
  } else if (rows_ == Rows::partial || literals_.valuesOf(literal).single()) {
    const ClaimShape& shape = shapeOf(literal);
    addSupports(literal, shape);
    if (rows_ == Rows::whole || !shape.isAboutSight) {
      addTables(literal);
    } else if (shape.here != kAllValues) {
      duties_.add(std::array{literals_.of(shape.here, literals_.formulaOf(literal))});
    }
    addRestrictions(literal);
    areDuties = rows_ == Rows::partial && (!shape.mayNeed || shape.here != kAllValues);
  }
  definition.duties.end = areDuties ? duties_.size() : definition.duties.first;
  definition.consequences = {definition.duties.end, duties_.size()};
  definition.needs.end = needs_.size();
  definition.kept.end = sizeOf(kept_);
  definition.debts.end = sizeOf(debts_);
  definition.isKnown = true;
  definitions_.resize(literals_.count());
  definitions_[literal] = definition;
}

void Definitions::addValueDuties() {
  const Logic& logic = network_->logic();
  for (FormulaId formula = 0; formula < network_->formulas().size(); ++formula) {
    std::vector<Literal> values;
    for (ValueSet left = logic.matrix.all; !left.empty();) {
      const ValueSet plainest = ValueSet::of(logic.plainestOf(left));
      values.push_back(literals_.of({plainest, formula}));
      left = left - plainest;
    }
    clause_.assign(1, kNeverTrue);
    append(clause_, values);
    addDuty(log_->add(values, {Ground::values}));
  }
}

void Definitions::addSupports(Literal literal, const ClaimShape& shape) {
  const Logic& logic = network_->logic();
  const Formulas& formulas = network_->formulas();
  const bool isWhole = rows_ == Rows::whole;
  if (!isWhole && !shape.mayNeed && !shape.mayKeep) return;
  const Claims claim{literals_.claimOf(literal)};
  for (const Carried& need :
       isWhole ? carriedBy(logic.needs, formulas, claim) : needsOf(logic, formulas, claim)) {
    // On reflexive frames, the claim's own world meets such a need.
    const auto isImplied = [&](const SignedFormula& target) {
      return target.formula == claim[0].formula && claim[0].labels.within(target.labels);
    };
    if (!isWhole && logic.frame.has(FrameCondition::reflexive) &&
        std::all_of(need.targets.begin(), need.targets.end(), isImplied)) {
      continue;
    }
    clause_.clear();
    for (const SignedFormula& target : need.targets) clause_.push_back(literals_.of(target));
    needs_.add(clause_);
    needSources_.push_back(literal);
  }
  if (!isWhole && !shape.mayKeep) return;
  for (const SignedFormula& target : paratab::keptBy(logic, formulas, claim)) {
    // The keep F(A) => F([]A) only matters to a world with T([]A), which has a debt for it.
    if (!isWhole && target.formula > claim[0].formula) continue;
    const Literal kept = literals_.of(target);
    kept_.push_back(kept);
    // A logic may make its frames reflexive by a restriction.
    if (isWhole || logic.clauses.empty() || kept == literal ||
        brokenConditions(logic, formulas, {claim[0], literals_.claimOf(negated(kept))}).empty()) {
      continue;
    }
    clause_ = {negated(literal), kept};
    addDuty(log_->add(clause_, {Ground::condition}));
  }
  if (!isWhole && looksBack(logic)) addDebts(literal);
}

// A world that sees this one may not have values that keep the literal's denial.
void Definitions::addDebts(Literal literal) {
  const Logic& logic = network_->logic();
  const SignedFormula claim = literals_.claimOf(literal);
  const auto denies = [&](const SignedFormula& target) {
    return target.formula == claim.formula && !target.labels.meets(claim.labels);
  };
  std::vector<FormulaId> neighbours{claim.formula};
  for (const ConstraintId id : network_->constraintsOn(claim.formula)) {
    const Constraint& constraint = network_->constraints()[id];
    if (constraint.whole() == claim.formula ||
        isAmong(network_->formulas().op(constraint.whole()), logic.doubled)) {
      neighbours.insert(neighbours.end(), constraint.formulas.begin(),
                        constraint.formulas.begin() + constraint.size);
    }
  }
  sortUnique(neighbours);
  for (const FormulaId neighbour : neighbours) {
    ValueSet allowed = logic.matrix.all;
    // A claim that leaves no value sets off every rule.
    for (const Carried& keep : carriedBy(logic.keeps, network_->formulas(), {{{}, neighbour}})) {
      if (std::any_of(keep.targets.begin(), keep.targets.end(), denies)) {
        allowed = allowed - keep.source.labels;
      }
    }
    if (allowed.empty() || allowed == logic.matrix.all) continue;
    // The kernel must be able to follow, in one step.
    const std::vector<Carried> keeps =
        keepsOf(logic, network_->formulas(), {{logic.matrix.all - allowed, neighbour}});
    const auto deniesIt = [&](const Carried& keep) {
      return std::any_of(keep.targets.begin(), keep.targets.end(), denies);
    };
    if (std::any_of(keeps.begin(), keeps.end(), deniesIt)) {
      debts_.push_back({literals_.of({allowed, neighbour}), literal});
    }
  }
}

StepId Definitions::stateClause(Literal literal, const ClaimShape::Clause& parts) {
  const ConstraintId id = network_->tableOf(literals_.formulaOf(literal));
  const Constraint& table = network_->constraints()[id];
  clause_.assign(1, negated(literal));
  for (std::size_t place = 1; place < table.size; ++place) {
    const Literal part = literals_.of(parts[place], table.formulas[place]);
    if (part != kNeverTrue) clause_.push_back(part);
  }
  return log_->add(clause_, {Ground::constraint, id});
}

bool Definitions::mayMerge(Literal literal) const {
  return !isShared_.empty() &&
         (isRestricted_.empty() || !isRestricted_.contains(literals_.formulaOf(literal)));
}

void Definitions::addTables(Literal owner) {
  const bool ownerKeepsItself = shapeOf(owner).keepsItself;
  for (conjuncts_.assign(1, {owner, std::nullopt, false}); !conjuncts_.empty();) {
    const Conjunct conjunct = conjuncts_.back();
    conjuncts_.pop_back();
    tick();
    for (const ClaimShape::Clause& parts : shapeOf(conjunct.literal).clauses) {
      StepId step = stateClause(conjunct.literal, parts);
      if (clause_.size() == 2 && mayMerge(clause_[1])) {
        const Literal part = clause_[1];
        const ClaimShape& shape = shapeOf(part);
        const bool isShared = conjunct.isShared || isShared_[literals_.formulaOf(part)];
        // The owner holds in every world in sight, and so do the clauses that it takes over.
        const bool persistsWithOwner = ownerKeepsItself && shape.keepsItself && !shape.mayNeed &&
                                       !shape.isAboutSight && !shape.clauses.empty();
        if (isAlias(shape) || (!isShared && (isPlain(shape) || persistsWithOwner))) {
          if (conjunct.step) {
            step = log_->derive(std::array{negated(owner), part}, std::array{*conjunct.step, step});
          }
          conjuncts_.push_back({part, step, isShared});
          continue;
        }
      }
      addMergedClause(owner, conjunct, step);
    }
  }
}

// Each literal of the clause that has one clause of its own gives way to the literals of that.
void Definitions::addMergedClause(Literal owner, const Conjunct& conjunct, StepId step) {
  reasons_.assign(1, step);
  leaves_.clear();
  const auto addDisjuncts = [&](bool isShared) {
    for (std::size_t i = clause_.size(); i-- > 1;) disjuncts_.emplace_back(clause_[i], isShared);
  };
  for (addDisjuncts(conjunct.isShared); !disjuncts_.empty();) {
    auto [literal, isShared] = disjuncts_.back();
    disjuncts_.pop_back();
    if (mayMerge(literal)) {
      const ClaimShape& shape = shapeOf(literal);
      isShared = isShared || isShared_[literals_.formulaOf(literal)];
      if (isAlias(shape) || (!isShared && isPlain(shape) && shape.clauses.size() == 1)) {
        reasons_.push_back(stateClause(literal, shape.clauses[0]));
        addDisjuncts(isShared);
        continue;
      }
    }
    leaves_.push_back(literal);
  }
  if (conjunct.step) reasons_.push_back(*conjunct.step);
  std::reverse(reasons_.begin(), reasons_.end());
  sortUnique(leaves_);
  clause_.assign(1, negated(owner));
  append(clause_, leaves_);
  addDuty(reasons_.size() == 1 ? step : log_->derive(clause_, reasons_));
}

void Definitions::addRestrictions(Literal literal) {
  if (network_->logic().restrictions.empty()) return;
  const SignedFormula claim = literals_.claimOf(literal);
  for (const ConstraintId id : network_->constraintsOn(claim.formula)) {
    const Constraint& constraint = network_->constraints()[id];
    if (constraint.whole() != claim.formula) break;
    if (constraint.kind != Constraint::Kind::restriction) continue;
    const Literal source =
        literals_.of({network_->project(constraint, 1, {claim.labels}), constraint.formulas[1]});
    if (source == kAlwaysTrue) continue;
    clause_.assign(1, negated(literal));
    if (source != kNeverTrue) clause_.push_back(source);
    addDuty(log_->add(clause_, {Ground::constraint, id}));
  }
}

void Definitions::addDuty(StepId step) {
  // The owner's denial goes last, since it is false whenever the clause matters.
  std::rotate(clause_.begin(), clause_.begin() + 1, clause_.end());
  const Literal denial = clause_.back();
  clause_.pop_back();
  sortUnique(clause_);
  const auto areOpposite = [](Literal one, Literal other) { return one == negated(other); };
  const bool isTrivial =
      std::adjacent_find(clause_.begin(), clause_.end(), areOpposite) != clause_.end();
  if (clause_.size() > 1) {
    ranked_.clear();
    for (const Literal literal : clause_) ranked_.emplace_back(shapeOf(literal).burden(), literal);
    std::sort(ranked_.begin(), ranked_.end());
    for (std::size_t i = 0; i < ranked_.size(); ++i) clause_[i] = ranked_[i].second;
  }
  duties_.add(clause_);
  clause_.push_back(denial);
  if (!isTrivial) solver_->add(clause_, step);
}

}  // namespace paratab
