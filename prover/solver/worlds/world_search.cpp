#include "prover/solver/worlds/world_search.hpp"

#include <utility>

#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/worlds/completion.hpp"

namespace paratab {
namespace {

/// A smaller problem is quick anyway, and its proof reads better with a step for each connective.
constexpr std::size_t kMostFormulasUnmerged = 100;
/// To try every row as a support would make the time grow with the square of their number. Whole
/// rows are worth it, since each new one has many needs of its own.
constexpr std::size_t kMostRowsTried = 512;
/// How many further needs a new support is offered. Each offer takes time, even if it is in vain.
constexpr std::size_t kFirstOffer = 32;
constexpr std::size_t kLeastOffer = 2;
constexpr std::size_t kOffersForEachMet = 8;
/// After so many failures of one request, its rows keep only what they must.
constexpr std::size_t kMostRiskyRows = 16;

}  // namespace

WorldSearch::WorldSearch(const Network& network, Rows rows, bool keepsProof)
    : log_(keepsProof),
      solver_(log_),
      definitions_(network, rows, network.formulas().size() > kMostFormulasUnmerged, solver_, log_),
      finder_(definitions_, solver_, log_),
      rows_(rows == Rows::whole ? SIZE_MAX : kMostRowsTried) {
  const Logic& logic = network.logic();
  for (FormulaId id = 0; rows == Rows::whole && id < network.formulas().size(); ++id) {
    ValueSet values = logic.matrix.all;
    // A claim that leaves no value sets off every rule.
    for (const Carried& need : carriedBy(logic.needs, network.formulas(), {{{}, id}})) {
      values = values - need.source.labels;
    }
    needless_.push_back(definitions_.literals().of({values, id}));
  }
}

void WorldSearch::push() {
  if (depth_++ == visits_.size()) visits_.emplace_back();
  Visit& visit = top();
  visit.row = kNoRow;
  visit.debts.clear();
  visit.request.assumptions.clear();
  visit.request.wishes = needless_;
  visit.request.former.clear();
  visit.request.furtherNeeds.clear();
  // On Euclidean frames, every world that is seen sees itself. But a row that lacks some support is
  // no world, and so may not. Only the completion of partial rows would notice that.
  const FrameConditions frame = definitions_.network().logic().frame;
  visit.request.seesItself = definitions_.rows() == Rows::partial &&
                             (frame.has(FrameCondition::reflexive) ||
                              (frame.has(FrameCondition::euclidean) && depth_ > 1));
  visit.request.mayKeepMore = true;
  visit.failures = 0;
  visit.offeredNeeds = kFirstOffer;
}

void WorldSearch::dropRow(Visit& visit) {
  for (; pending_.back() != visit.row; pending_.pop_back()) {
    rows_.drop(pending_.back());
    supports_[pending_.back()] = {};
  }
  pending_.pop_back();
  visit.request.former = rows_.drop(visit.row);
  supports_[std::exchange(visit.row, kNoRow)] = {};
}

bool WorldSearch::chargesParent(const std::vector<Definitions::Debt>& debts) {
  Visit& parent = visits_[depth_ - 2];
  const std::size_t known = parent.debts.size();
  for (const Definitions::Debt& debt : debts) {
    if (rows_.has(parent.row, debt.owed)) continue;
    parent.debts.push_back(debt);
    parent.request.wishes.push_back(debt.owed);
  }
  return parent.debts.size() > known;
}

void WorldSearch::takeRow() {
  Visit& visit = top();
  const std::vector<Literal>& row = finder_.row();
  Support support;
  visit.needs.clear();
  visit.kept.clear();
  sources_.resize(definitions_.literals().count());
  for (const Literal literal : row) {
    const Definitions::Definition& definition = definitions_[literal];
    for (std::uint32_t need = definition.needs.first; need < definition.needs.end; ++need) {
      visit.needs.push_back(need);
    }
    for (const Literal target : definitions_.keptBy(literal)) {
      if (std::exchange(sources_[target], literal) == 0) visit.kept.push_back({target, literal});
    }
    for (const Definitions::Debt& debt : definitions_.debtsOf(literal)) {
      support.debts.push_back(debt);
    }
  }
  for (const Kept& kept : visit.kept) sources_[kept.target] = 0;

  if (depth_ > 1 && chargesParent(support.debts)) {
    --depth_;
    dropRow(top());
    return;
  }
  visit.row = rows_.add(row, visit.request.assumptions);
  visit.keptCount = visit.kept.size();
  for (const Definitions::Debt& debt : visit.debts) {
    if (!rows_.has(visit.row, debt.owed)) {
      visit.kept.push_back({negated(debt.cause), negated(debt.owed)});
    }
  }
  if (visit.request.seesItself) removeNeedsMetBy(visit.row, visit);
  // A need that has failed of late is likely to fail again, and then the others are not wanted.
  lastFailures_.resize(definitions_.needCount());
  std::sort(visit.needs.begin(), visit.needs.end(), [&](std::uint32_t one, std::uint32_t other) {
    return std::pair(lastFailures_[one], other * shuffle_) <
           std::pair(lastFailures_[other], one * shuffle_);
  });
  support.depth = static_cast<std::uint32_t>(depth_);
  visit.earliest = support.place = static_cast<std::uint32_t>(pending_.size());
  pending_.push_back(visit.row);
  supports_.push_back(std::move(support));
}

void WorldSearch::removeNeedsMetBy(RowId row, Visit& visit) {
  tick(visit.needs.size());
  std::erase_if(visit.needs, [&](std::uint32_t need) {
    return rows_.hasAll(row, definitions_.targetsOf(need));
  });
}

void WorldSearch::link(Visit& visit, RowId support) {
  supports_[visit.row].seen.push_back(support);
  visit.earliest = std::min(visit.earliest, supports_[support].place);
  visit.needs.pop_back();
  removeNeedsMetBy(support, visit);
}

void WorldSearch::supportNextNeed() {
  const std::span<const Literal> targets = definitions_.targetsOf(top().needs.back());
  push();
  Visit& visit = visits_[depth_ - 2];
  RowFinder::Request& request = top().request;
  request.assumptions.assign(targets.begin(), targets.end());
  for (const Kept& kept : visit.kept) request.assumptions.push_back(kept.target);
  request.demandCount = targets.size() + visit.keptCount;
  const auto isPaid = [&](RowId row) {
    const std::vector<Definitions::Debt>& debts = supports_[row].debts;
    return std::all_of(debts.begin(), debts.end(),
                       [&](const auto& debt) { return rows_.has(visit.row, debt.owed); });
  };
  if (const auto known = rows_.find(request.assumptions, request.demandCount, isPaid)) {
    --depth_;
    link(visit, *known);
    return;
  }
  const auto others = std::span(visit.needs).first(visit.needs.size() - 1);
  const auto offered = others.last(std::min(others.size(), visit.offeredNeeds));
  request.furtherNeeds.assign(offered.rbegin(), offered.rend());
}

void WorldSearch::finishRow() {
  const Visit& visit = top();
  supports_[visit.row].depth = 0;
  if (visit.earliest == supports_[visit.row].place) {
    for (; pending_.size() > visit.earliest; pending_.pop_back()) {
      supports_[pending_.back()].place = kSettled;
      ++settledSinceFailure_;
    }
  }
  if (--depth_ == 0) {
    root_ = visit.row;
    return;
  }
  // A new support is offered more needs after one that has met several, and otherwise fewer.
  const std::size_t needsBefore = top().needs.size();
  link(top(), visit.row);
  const std::size_t metCount = needsBefore - top().needs.size();
  top().offeredNeeds =
      std::max((top().offeredNeeds / 2) + (kOffersForEachMet * (metCount - 1)), kLeastOffer);
  if (supports_[visit.row].place != kSettled) {
    top().earliest = std::min(top().earliest, visit.earliest);
  }
}

void WorldSearch::necessitate() {
  --depth_;
  Visit& visit = top();
  const Core& core = finder_.core();
  const std::uint32_t need = visit.needs.back();
  sources_.resize(definitions_.literals().count());
  for (const Kept& kept : visit.kept) sources_[kept.target] = kept.source;
  const std::span<const Literal> targets = definitions_.targetsOf(need);
  std::vector<Literal> denials;
  bool isAboutNeed = false;
  for (const Literal literal : core.literals) {
    if (sources_[literal] == 0 || isAmong(literal, targets)) {
      isAboutNeed = true;
    } else {
      denials.push_back(negated(sources_[literal]));
    }
  }
  for (const Kept& kept : visit.kept) sources_[kept.target] = 0;
  // If what the row keeps is impossible by itself, then any other need fails as well.
  for (const std::uint32_t failed :
       isAboutNeed ? std::span(&need, 1) : std::span<const std::uint32_t>(visit.needs)) {
    std::vector<Literal> clause = denials;
    clause.push_back(negated(definitions_.sourceOf(failed)));
    sortUnique(clause);
    finder_.teach(clause, log_.add(clause, {ProofLog::Ground::necessitation, core.step}));
  }
  lastFailures_[need] = ++failures_;
  settledSinceFailure_ = 0;
  visit.request.mayKeepMore = ++visit.failures < kMostRiskyRows;
  denials.push_back(negated(definitions_.sourceOf(need)));
  dropRow(visit);
  // A row nearer the root may have the same fault, and all the work below it is then in vain.
  std::transform(denials.begin(), denials.end(), denials.begin(), negated);
  const auto isOnPath = [&](RowId row) { return supports_[row].depth > 0; };
  while (const std::optional<RowId> row = rows_.find(denials, denials.size(), isOnPath)) {
    depth_ = supports_[*row].depth;
    dropRow(top());
  }
}

// The need that has no support may wait behind others whose supports are exponentially many. So
// after a long time without a failure, the search starts over and takes the needs in another order.
// That loses only the pending rows.
void WorldSearch::restartIfDue() {
  constexpr std::size_t kGainForEachLoss = 4;
  constexpr std::uint32_t kGoldenRatio = 0x9E3779B9;
  if (depth_ < 2 || settledSinceFailure_ < patience_ + (kGainForEachLoss * pending_.size())) return;
  settledSinceFailure_ = 0;
  patience_ += patience_ / 2;
  shuffle_ *= kGoldenRatio;
  std::vector<Literal> former = std::move(visits_[0].request.former);
  dropRow(visits_[0]);
  visits_[0].request.former = std::move(former);
  depth_ = 1;
}

Solver::Outcome WorldSearch::run(const Claims& demands, const Claims& assumptions, Budget budget,
                                 SatSolver sat) {
  // An earlier call may have stopped halfway.
  if (depth_ > 0 && visits_[0].row != kNoRow) dropRow(visits_[0]);
  depth_ = 0;
  solver_.clear();
  push();
  RowFinder::Request& first = top().request;
  ClaimLiterals& literals = definitions_.literals();
  for (const SignedFormula& demand : demands) first.assumptions.push_back(literals.of(demand));
  first.wishes.clear();
  for (const SignedFormula& wish : assumptions) first.wishes.push_back(literals.of(wish));
  append(first.wishes, needless_);
  first.demandCount = demands.size();
  // Whole rows have so many needs that a search could lose itself below the first, while another
  // has no support at all. So it goes a little deeper in each round.
  std::size_t deepest = definitions_.rows() == Rows::whole ? 2 : SIZE_MAX;
  bool isCutShort = false;
  while (depth_ > 0) {
    tick();
    if (top().row == kNoRow) {
      const Solver::Outcome outcome = finder_.find(top().request, budget, sat);
      if (outcome == Solver::Outcome::satisfied) {
        takeRow();
      } else if (outcome == Solver::Outcome::refuted && depth_ > 1) {
        necessitate();
      } else {
        return outcome;
      }
    } else if (!top().needs.empty()) {
      if (depth_ < deepest) {
        supportNextNeed();
      } else {
        // The row now rests on the first one, and so goes when that does.
        top().needs.clear();
        top().earliest = 0;
        isCutShort = true;
      }
    } else if (depth_ == 1 && std::exchange(isCutShort, false)) {
      dropRow(top());
      deepest *= 2;
    } else {
      finishRow();
      restartIfDue();
    }
  }
  return Solver::Outcome::satisfied;
}

std::optional<Worlds> WorldSearch::model() const {
  PartialModel model;
  std::vector<RowId> reached{root_};
  std::vector<std::uint32_t> numbers(rows_.size(), kNoRow);
  numbers[root_] = 0;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    PartialWorld& world = model.emplace_back(PartialWorld{rows_[reached[next]]});
    for (const RowId seen : supports_[reached[next]].seen) {
      if (numbers[seen] == kNoRow) {
        numbers[seen] = static_cast<std::uint32_t>(reached.size());
        reached.push_back(seen);
      }
      world.sees.push_back(numbers[seen]);
    }
    // On serial frames, a row that needs nothing has all that it keeps.
    if (world.sees.empty() && definitions_.network().logic().frame.has(FrameCondition::serial)) {
      world.sees.push_back(numbers[reached[next]]);
    }
    sortUnique(world.sees);
  }
  return completed(definitions_, model);
}

}  // namespace paratab
