#include "prover/solver/row_search.hpp"

#include <algorithm>
#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/relation.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

RowSearch::RowSearch(const Network& network, Solver& solver)
    : logic_(&network.logic()), formulas_(&network.formulas()), solver_(&solver) {
  for (FormulaId id = 0; !logic_->needs.empty() && id < formulas_->size(); ++id) {
    ValueSet values = logic_->matrix.all;
    // A claim that leaves no value sets off every rule.
    for (const Carried& need : carriedBy(logic_->needs, *formulas_, {{{}, id}})) {
      values = values - need.source.labels;
    }
    if (values != logic_->matrix.all) needless_.push_back({values, id});
  }
}

Solver::Outcome RowSearch::propose(const Claims& demands, Claims assumptions) {
  constexpr std::size_t kMostAtATime = 1000;
  // The fewer needs a row has, the sooner the search ends, and the smaller the countermodel is.
  append(assumptions, needless_);
  solver_->demand(demands);
  for (;;) {
    solver_->assume(assumptions);
    const Solver::Outcome outcome = solver_->solve(budget_);
    if (outcome != Solver::Outcome::satisfied) return outcome;
    Row row;
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      row.values.push_back(solver_->trail().domain(id).first());
    }
    const Claims claims = asClaims(row.values);
    std::vector<Claims> broken = brokenConditions(*logic_, *formulas_, claims, kMostAtATime);
    for (Claims& denied : broken) {
      solver_->add({std::move(denied), {}, {}, LearnedLemma::Ground::condition});
    }
    if (!broken.empty()) continue;
    row.needs = carriedBy(logic_->needs, *formulas_, claims);
    row.kept = keptBy(*logic_, *formulas_, claims);
    row.supports.assign(row.needs.size(), kNoRow);
    rows_.push_back(std::move(row));
    return outcome;
  }
}

bool RowSearch::serves(RowId id, const Row& row, std::size_t need) const {
  return rows_[id].isAlive && meetsAll(rows_[id].values, row.needs[need].targets) &&
         meetsAll(rows_[id].values, row.kept);
}

void RowSearch::strikeOut(const Row& row, const Carried& need) {
  const auto source = static_cast<std::uint32_t>(solver_->lemmas().size() - 1);
  const std::vector<Carried> keeps = carriedBy(logic_->keeps, *formulas_, asClaims(row.values));
  Claims claims{need.source};
  for (const SignedFormula& used : solver_->lemmas().back().claims) {
    const auto gives = [&](const Carried& rule) {
      return std::any_of(
          rule.targets.begin(), rule.targets.end(), [&](const SignedFormula& target) {
            return target.formula == used.formula && target.labels.within(used.labels);
          });
    };
    if (!gives(need)) claims.push_back(std::find_if(keeps.begin(), keeps.end(), gives)->source);
  }
  claims = merged(std::move(claims));
  for (Row& other : rows_) other.isAlive = other.isAlive && !meetsAll(other.values, claims);
  solver_->add({std::move(claims), {}, {}, LearnedLemma::Ground::necessitation, source});
}

Solver::Outcome RowSearch::support(RowId id, std::size_t need) {
  RowId found = rows_[id].supports[need];
  if (found != kNoRow && rows_[found].isAlive) return Solver::Outcome::satisfied;
  found = serves(id, rows_[id], need) ? id : 0;
  while (found < rows_.size() && !serves(found, rows_[id], need)) ++found;
  Solver::Outcome outcome = Solver::Outcome::satisfied;
  if (found == rows_.size()) {
    Claims wanted = rows_[id].needs[need].targets;
    append(wanted, rows_[id].kept);
    outcome = propose(wanted, {});
  }
  if (outcome == Solver::Outcome::satisfied) rows_[id].supports[need] = found;
  if (outcome == Solver::Outcome::refuted) strikeOut(rows_[id], rows_[id].needs[need]);
  return outcome;
}

Solver::Outcome RowSearch::supportAll() {
  std::vector<bool> isReached;
  // Breadth first, since a row near the root that must go takes the most with it.
  std::vector<RowId> queue{root_};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const RowId id = queue[next];
    for (std::size_t need = 0; need < rows_[id].needs.size(); ++need) {
      tick();
      if (const Solver::Outcome outcome = support(id, need);
          outcome != Solver::Outcome::satisfied) {
        return outcome;
      }
      isReached.resize(rows_.size());
      isReached[root_] = true;
      const RowId other = rows_[id].supports[need];
      if (!isReached[other]) queue.push_back(other);
      isReached[other] = true;
    }
  }
  return Solver::Outcome::satisfied;
}

Solver::Outcome RowSearch::run(const Claims& demands, const Claims& assumptions, Budget budget) {
  budget_ = budget;
  for (root_ = kNoRow;;) {
    if (root_ == kNoRow || !rows_[root_].isAlive) {
      if (const Solver::Outcome outcome = propose(demands, assumptions);
          outcome != Solver::Outcome::satisfied) {
        return outcome;
      }
      root_ = rows_.size() - 1;
    }
    if (const Solver::Outcome outcome = supportAll(); outcome != Solver::Outcome::refuted) {
      return outcome;
    }
  }
}

Worlds RowSearch::worlds() const {
  std::vector<RowId> kept{root_};
  std::vector<bool> isKept(rows_.size());
  isKept[root_] = true;
  for (std::size_t next = 0; next < kept.size(); ++next) {
    for (const RowId other : rows_[kept[next]].supports) {
      if (!isKept[other]) kept.push_back(other);
      isKept[other] = true;
    }
  }
  // A row can go if each need that it meets is met by another.
  const auto isSpare = [&](RowId spare) {
    for (const RowId id : kept) {
      for (std::size_t need = 0; id != spare && need < rows_[id].needs.size(); ++need) {
        const auto standsIn = [&](RowId other) {
          return other != spare && serves(other, rows_[id], need);
        };
        if (serves(spare, rows_[id], need) && std::none_of(kept.begin(), kept.end(), standsIn)) {
          return false;
        }
      }
    }
    return true;
  };
  for (std::size_t before = 0; std::exchange(before, kept.size()) != kept.size();) {
    for (std::size_t place = kept.size(); place-- > 1;) {
      if (isSpare(kept[place])) kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(place));
    }
  }
  return linked(kept);
}

Worlds RowSearch::linked(const std::vector<RowId>& rows) const {
  std::vector<RowId> reached{root_};
  Relation relation;
  for (std::size_t from = 0; from < reached.size(); ++from) {
    const Row& row = rows_[reached[from]];
    relation.include(from);
    for (std::size_t need = 0; need < row.needs.size(); ++need) {
      const auto meets = [&](RowId id) { return serves(id, row, need); };
      const std::vector<std::size_t>& seen = relation.seenFrom(from);
      if (std::any_of(seen.begin(), seen.end(),
                      [&](std::size_t to) { return meets(reached[to]); })) {
        continue;
      }
      auto support = std::find_if(reached.rbegin(), reached.rend(), meets);
      if (support == reached.rend()) {
        reached.push_back(*std::find_if(rows.begin(), rows.end(), meets));
        support = reached.rbegin();
      }
      relation.add(from, meets(reached[from])
                             ? from
                             : static_cast<std::size_t>(reached.rend() - support) - 1);
    }
    // On serial frames, a row that needs nothing has all that it keeps.
    if (row.needs.empty() && logic_->frame.has(FrameCondition::serial)) relation.add(from, from);
  }
  relation.close(logic_->frame);
  Worlds worlds;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    worlds.push_back({rows_[reached[i]].values, relation.seenFrom(i)});
  }
  return worlds;
}

}  // namespace paratab
