#include "prover/solver/solver.hpp"

#include <algorithm>
#include <map>

#include "calculus/support/deadline.hpp"

namespace paratab {

std::vector<std::size_t> usesOf(const std::vector<LearnedLemma>& lemmas) {
  std::vector<std::size_t> uses(lemmas.size());
  for (std::size_t id = lemmas.size(); id-- > 0;) {
    if (uses[id] == 0 && id + 1 < lemmas.size()) continue;
    if (lemmas[id].ground == LearnedLemma::Ground::necessitation) ++uses[lemmas[id].source];
    for (const LearnedLemma::Inference& inference : lemmas[id].inferences) {
      if (inference.reason.kind == Reason::Kind::lemma) ++uses[inference.reason.index];
    }
  }
  return uses;
}

Solver::Solver(const Network& network, std::span<const SignedFormula> demands, Strategy strategy)
    : network_(&network),
      logic_(&network.logic()),
      strategy_(std::move(strategy)),
      trail_(network) {
  notes_.reserve(2 * network.constraints().size() + 8);
  for (const SignedFormula& demand : demands) {
    if (!inConflict_ && !holds(demand)) enqueue(demand, {Reason::Kind::given, 0});
  }
  // Nothing else would ever look at the table of a constant.
  for (ConstraintId id = 0; id < network.constraints().size() && !inConflict_; ++id) {
    if (network.constraints()[id].size == 1) revise(id, kNoFormula);
  }
}

void Solver::enqueue(const SignedFormula& claim, Reason reason) {
  notes_.push_back({reason, static_cast<std::uint32_t>(levels_.size()), cursors_.agenda});
  if (network_->tableOf(claim.formula) != kNoConstraint) cursors_.agenda = trail_.size();
  ++claimsMade_;
  trail_.push(claim);
  inConflict_ = trail_.domain(claim.formula).empty();
}

void Solver::revise(ConstraintId id, FormulaId changed) {
  const Constraint& constraint = network_->constraints()[id];
  const bool isTable = constraint.kind == Constraint::Kind::table;
  BlockDomains left =
      isTable ? network_->projections(constraint, trail_.blockDomains(constraint)) : BlockDomains();
  for (std::size_t place = 0; place < constraint.size && !inConflict_; ++place) {
    const FormulaId formula = constraint.formulas[place];
    if (formula == changed && constraint.size > 1) continue;
    if (isTable) {
      if ((trail_.blocks(formula) & ~left[place]) == 0) continue;
      enqueue({logic_->matrix.valuesOf(left[place]), formula}, {Reason::Kind::constraint, id});
      left = network_->projections(constraint, trail_.blockDomains(constraint));
    } else {
      const SignedFormula claim{network_->project(constraint, place, trail_.domains(constraint)),
                                formula};
      if (!holds(claim)) enqueue(claim, {Reason::Kind::constraint, id});
    }
  }
}

// Two watched claims, as for the literals of a clause: a lemma can propagate only when all its
// claims but one hold, so it is looked at only when the formula of one of its first two changes.
void Solver::reviseLemmas(FormulaId changed) {
  std::vector<std::uint32_t>& watching = watchers_[changed];
  for (std::size_t i = 0; i < watching.size() && !inConflict_;) {
    const std::uint32_t id = watching[i];
    Claims& claims = lemmas_[id].claims;
    if (claims[0].formula == changed) std::swap(claims[0], claims[1]);
    if (!holds(claims[1]) || !trail_.domain(claims[0].formula).meets(claims[0].labels)) {
      ++i;
      continue;
    }
    const auto other = std::find_if(claims.begin() + 2, claims.end(),
                                    [&](const SignedFormula& claim) { return !holds(claim); });
    if (other == claims.end()) {
      enqueue(denialBy(id), {Reason::Kind::lemma, id});
      ++i;
    } else {
      std::swap(claims[1], *other);
      watchers_[claims[1].formula].push_back(id);
      watching[i] = watching.back();
      watching.pop_back();
    }
  }
}

bool Solver::propagate() {
  // Breadth first, so that each claim gets a shallow derivation.
  for (; propagated_ < trail_.size() && !inConflict_; ++propagated_) {
    const FormulaId formula = trail_[propagated_].claim.formula;
    const auto constraints = network_->constraintsOn(formula);
    tick(constraints.size() + 1);
    for (const ConstraintId id : constraints) {
      if (!inConflict_) revise(id, formula);
    }
    if (!watchers_.empty()) reviseLemmas(formula);
  }
  return !inConflict_;
}

// Conflict analysis to the first unique implication point (UIP). `needed` is always a set of claims
// on the trail that cannot hold together. Its latest claim is replaced by that claim's premises,
// until only one is left of the current level. Each premise is weakened to the widest set of values
// that still gives the conflict, which makes the lemma more general and its tableau shorter.
//
// At level 0 there is no UIP to stop at. It goes back to the given claims, and also derives the
// facts of every lemma that it uses, so that the last lemma is a whole refutation.
LearnedLemma Solver::analyseConflict() {
  LearnedLemma lemma;
  const bool atRoot = isAtRoot();
  if (atRoot) lemma.ground = LearnedLemma::Ground::refutation;
  const EventId start = atRoot ? 0 : levels_.back().start;
  std::map<EventId, ValueSet> needed;
  const auto require = [&](const SignedFormula& claim) {
    trail_.forEachCause(claim, [&](EventId event, const ValueSet& values) {
      needed.try_emplace(event, values).first->second &= values;
    });
  };
  std::vector<bool> visited(atRoot ? lemmas_.size() : 0);
  const auto requireFactsBelow = [&](std::uint32_t top) {
    for (std::vector<std::uint32_t> stack{top}; !stack.empty();) {
      const std::uint32_t id = stack.back();
      stack.pop_back();
      if (visited[id]) continue;
      visited[id] = true;
      for (const SignedFormula& fact : lemmas_[id].facts) require(fact);
      for (const LearnedLemma::Inference& inference : lemmas_[id].inferences) {
        if (inference.reason.kind == Reason::Kind::lemma) stack.push_back(inference.reason.index);
      }
    }
  };

  require({{}, trail_[trail_.size() - 1].claim.formula});
  while (!needed.empty()) {
    const auto latest = std::prev(needed.end());
    const EventId event = latest->first;
    const bool isLastOfLevel = latest == needed.begin() || std::prev(latest)->first < start;
    if (event < start || (!atRoot && isLastOfLevel && !lemma.inferences.empty())) break;
    const SignedFormula claim{latest->second, trail_[event].claim.formula};
    const Reason reason = notes_[event].reason;
    needed.erase(latest);
    if (reason.kind == Reason::Kind::given) {
      if (demands_) lemma.claims.push_back(claim);
      continue;
    }
    lemma.inferences.push_back({claim, reason});
    if (reason.kind == Reason::Kind::lemma) {
      for (const SignedFormula& other : lemmas_[reason.index].claims) {
        if (other.formula != claim.formula) require(other);
      }
      if (atRoot) requireFactsBelow(reason.index);
      continue;
    }
    const Constraint& constraint = network_->constraints()[reason.index];
    const Domains premises = network_->explain(constraint, constraint.placeOf(claim.formula),
                                               claim.labels, trail_.domains(constraint, event));
    for (std::size_t i = 0; i < constraint.size; ++i) {
      require({premises[i], constraint.formulas[i]});
    }
  }
  std::reverse(lemma.inferences.begin(), lemma.inferences.end());

  std::map<FormulaId, std::size_t> places;
  for (auto entry = needed.rbegin(); entry != needed.rend(); ++entry) {
    const SignedFormula claim{entry->second, trail_[entry->first].claim.formula};
    if (notes_[entry->first].level == 0) {
      lemma.facts.push_back(claim);
    } else if (const auto [place, isNew] = places.try_emplace(claim.formula, lemma.claims.size());
               isNew) {
      lemma.claims.push_back(claim);
    } else {
      lemma.claims[place->second].labels &= claim.labels;
    }
  }
  return lemma;
}

std::uint32_t Solver::levelOf(const SignedFormula& claim) const {
  std::uint32_t level = 0;
  trail_.forEachCause(
      claim, [&](EventId event, const ValueSet&) { level = std::max(level, notes_[event].level); });
  return level;
}

std::vector<std::uint32_t> Solver::backjump(std::size_t level) {
  const Level& first = levels_[level];
  std::vector<std::uint32_t> units;
  for (const Note& note : std::span(notes_).subspan(first.start)) {
    if (note.reason.kind == Reason::Kind::lemma && lemmas_[note.reason.index].claims.size() == 1) {
      units.push_back(note.reason.index);
    }
  }
  trail_.shrink(first.start);
  notes_.resize(first.start);
  propagated_ = first.start;
  cursors_ = first.cursors;
  levels_.resize(level);
  inConflict_ = false;
  return units;
}

void Solver::watch(std::uint32_t id, const Claims& claims) {
  watchers_.resize(network_->formulas().size());
  for (std::size_t i = 0; i < 2; ++i) watchers_[claims[i].formula].push_back(id);
}

void Solver::add(LearnedLemma lemma) {
  if (!levels_.empty()) backjump(0);
  if (lemma.claims.empty()) lemma.claims.push_back({logic_->matrix.all, 0});
  const auto id = static_cast<std::uint32_t>(lemmas_.size());
  Claims& claims = lemmas_.emplace_back(std::move(lemma)).claims;
  const auto open =
      std::stable_partition(claims.begin(), claims.end(),
                            [&](const SignedFormula& claim) { return !holds(claim); }) -
      claims.begin();
  if (open > 1) {
    watch(id, claims);
  } else if (!inConflict_ && !holds(denialBy(id))) {
    enqueue(denialBy(id), {Reason::Kind::lemma, id});
  }
}

void Solver::demand(Claims demands) {
  if (!levels_.empty()) backjump(0);
  demands_ = std::move(demands);
  refuted_ = false;
}

void Solver::learn(LearnedLemma lemma) {
  // The latest claim is denied at the level where all the others hold. They are sorted by level
  // here, since a weakened claim may hold earlier than the event that it was taken from.
  Claims& claims = lemma.claims;
  std::array<std::uint32_t, 2> levels{};
  for (std::size_t first = 0; first < std::min<std::size_t>(2, claims.size()); ++first) {
    for (std::size_t i = first; i < claims.size(); ++i) {
      const std::uint32_t level = levelOf(claims[i]);
      if (level <= levels[first]) continue;
      levels[first] = level;
      std::swap(claims[first], claims[i]);
    }
  }
  const auto id = static_cast<std::uint32_t>(lemmas_.size());
  if (claims.size() > 1) {
    activity_.resize(network_->formulas().size());
    // As in VSIDS, each conflict counts a twentieth more than the one before.
    constexpr double kGrowth = 1.05;
    constexpr double kHuge = 1e100;
    bump_ *= kGrowth;
    if (bump_ > kHuge) {
      for (double& activity : activity_) activity /= kHuge;
      bump_ /= kHuge;
    }
    for (const SignedFormula& claim : claims) activity_[claim.formula] += bump_;
    for (const auto& inference : lemma.inferences) activity_[inference.claim.formula] += bump_;
    longLemmas_.push_back(id);
    if (strategy_.reuseLemmas) watch(id, claims);
  }
  // A lemma with one claim sends the search back to the root. If that undoes much each time, the
  // search takes quadratic time, so it then goes back one level only (chronological backtracking).
  constexpr EventId kMuchToUndo = 100;
  constexpr std::size_t kFewInARow = 3;
  const bool undoesMuch = claims.size() == 1 && levels[0] > 1 && strategy_.assumptions.empty() &&
                          levels_[levels[0] - 1].start - levels_[0].start > kMuchToUndo;
  costlyJumps_ = undoesMuch ? costlyJumps_ + 1 : 0;
  const bool staysClose = costlyJumps_ > kFewInARow;
  const std::size_t level = staysClose ? levels[0] - 1 : levels[1];
  const std::vector<std::uint32_t> undone =
      level < levels_.size() ? backjump(level) : std::vector<std::uint32_t>();
  // With no claims, the facts alone clash; denying one of them makes that plain at the root. Where
  // restrictions leave some formula no value at all, there may be no fact to deny either, and the
  // lemma denies the claim that says nothing.
  if (claims.empty() && lemma.facts.empty()) {
    claims.push_back({logic_->matrix.all, lemma.inferences.back().claim.formula});
  } else if (claims.empty()) {
    claims.push_back(lemma.facts.back());
    lemma.facts.pop_back();
  }
  lemmas_.push_back(std::move(lemma));
  enqueue(denialBy(id), {Reason::Kind::lemma, id});
  for (const std::uint32_t unit : undone) {
    if (!inConflict_ && !holds(denialBy(unit))) {
      enqueue(denialBy(unit), {Reason::Kind::lemma, unit});
    }
  }
}

SignedFormula Solver::denialBy(std::uint32_t lemma) const {
  const SignedFormula& first = lemmas_[lemma].claims[0];
  return {logic_->matrix.all - first.labels, first.formula};
}

bool Solver::splits(const SignedFormula& claim) const {
  return trail_.domain(claim.formula).meets(claim.labels) && !holds(claim);
}

std::optional<SignedFormula> Solver::chooseFromLemmas() const {
  // As in BerkMin: the most active formula of the latest lemma that is not yet met. A problem with
  // few conflicts is better followed along its structure, as a tableau would.
  constexpr std::size_t kFewLemmas = 30;
  constexpr std::size_t kRecentLemmas = 200;
  if (longLemmas_.size() < kFewLemmas) return std::nullopt;
  for (std::size_t age = 1; age <= std::min(kRecentLemmas, longLemmas_.size()); ++age) {
    const SignedFormula* best = nullptr;
    for (const SignedFormula& claim : lemmas_[longLemmas_[longLemmas_.size() - age]].claims) {
      if (!trail_.domain(claim.formula).meets(claim.labels)) {
        best = nullptr;
        break;
      }
      if (!holds(claim) &&
          (best == nullptr || activity_[claim.formula] > activity_[best->formula])) {
        best = &claim;
      }
    }
    if (best != nullptr) return SignedFormula{logic_->matrix.all - best->labels, best->formula};
  }
  return std::nullopt;
}

// Chooses a decision about a part of the formula. It prefers one after which the formula's table is
// satisfied, whichever values the parts go on to take.
std::optional<SignedFormula> Solver::chooseFor(FormulaId formula) const {
  const Constraint& table = network_->constraints()[network_->tableOf(formula)];
  const BlockDomains domains = trail_.blockDomains(table);
  if (network_->isAssured(table, domains)) return std::nullopt;
  const Matrix& matrix = logic_->matrix;
  const BlockMask designated = matrix.blocksOf(matrix.designated);
  const BlockMask inconsistent = matrix.blocksOf(logic_->inconsistent);
  std::optional<SignedFormula> any;
  // The last part first: in a chain that groups to the left, it is the small one.
  for (std::size_t place = table.size; place-- > 1;) {
    const BlockMask domain = domains[place];
    for (const BlockMask part :
         {designated, ~designated, ~inconsistent, inconsistent, domain & ~(domain - 1)}) {
      BlockDomains narrowed = domains;
      narrowed[place] &= part;
      if (narrowed[place] == 0 || narrowed[place] == domain) continue;
      SignedFormula claim{matrix.valuesOf(part), table.formulas[place]};
      if (network_->isAssured(table, narrowed)) return claim;
      if (!any) any = claim;
    }
  }
  return any;
}

std::optional<SignedFormula> Solver::choose() {
  for (; cursors_.assumption < strategy_.assumptions.size(); ++cursors_.assumption) {
    if (splits(strategy_.assumptions[cursors_.assumption])) {
      return strategy_.assumptions[cursors_.assumption];
    }
  }
  if (auto claim = chooseFromLemmas()) return claim;
  for (; cursors_.agenda != kNoEvent; cursors_.agenda = notes_[cursors_.agenda].nextOnAgenda) {
    if (auto claim = chooseFor(trail_[cursors_.agenda].claim.formula)) return claim;
  }
  for (; cursors_.unvalued < network_->formulas().size(); ++cursors_.unvalued) {
    const ValueSet& domain = trail_.domain(cursors_.unvalued);
    if (!network_->includes(cursors_.unvalued) || domain.single()) continue;
    return SignedFormula{ValueSet::of(logic_->plainestOf(domain)), cursors_.unvalued};
  }
  return std::nullopt;
}

std::vector<LearnedLemma::Inference> Solver::inferences() const {
  std::vector<LearnedLemma::Inference> drawn;
  for (EventId event = 0; event < trail_.size(); ++event) {
    const Reason reason = notes_[event].reason;
    if (reason.kind == Reason::Kind::constraint) drawn.push_back({trail_[event].claim, reason});
  }
  return drawn;
}

void Solver::assume(Claims assumptions) {
  if (!levels_.empty()) backjump(0);
  cursors_.assumption = 0;
  strategy_.assumptions = std::move(assumptions);
}

Solver::Outcome Solver::solve(Budget budget) {
  while (!refuted_) {
    if (propagate() && demands_ && levels_.empty()) {
      levels_.push_back({trail_.size(), cursors_});
      for (const SignedFormula& demand : *demands_) {
        if (!inConflict_ && !holds(demand)) enqueue(demand, {Reason::Kind::given, 0});
      }
    } else if (!inConflict_) {
      const std::optional<SignedFormula> claim = choose();
      if (!claim) return Outcome::satisfied;
      levels_.push_back({trail_.size(), cursors_});
      enqueue(*claim, {Reason::Kind::decision, 0});
    } else if (isAtRoot()) {
      if (strategy_.keepsProof || demands_) lemmas_.push_back(analyseConflict());
      refuted_ = true;
    } else if (lemmas_.size() >= budget.conflicts || claimsMade_ >= budget.claims) {
      return Outcome::outOfBudget;
    } else {
      learn(analyseConflict());
    }
  }
  return Outcome::refuted;
}

}  // namespace paratab
