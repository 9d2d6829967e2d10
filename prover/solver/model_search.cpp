// The solver finds one row, so a whole model is put to it as one row of a larger problem. That has
// a copy of the formulas for each world, and an atom for each arrow, which holds if the arrow is
// there.
#include "prover/solver/model_search.hpp"

#include <algorithm>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/kernel/valuations.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/query.hpp"
#include "prover/solver/spare_worlds.hpp"

namespace paratab {
namespace {

class ModelSearch {
 public:
  ModelSearch(const Logic& logic, const Formulas& formulas, std::size_t count)
      : logic_(&logic), formulas_(&formulas), count_(count) {
    for (std::size_t arrow = 0; arrow < count * count; ++arrow) {
      plainest_.push_back(fails(newAtom()));
    }
    for (std::size_t world = 0; world < count; ++world) {
      copyFormulas();
      addFrame(world);
    }
    addSupports();
  }

  std::optional<Worlds> run(const Claims& lines) {
    Claims demands;
    for (const SignedFormula& line : lines) {
      demands.push_back(line.isArrow() ? sees(line.world, line.seen) : at(line.world, line));
    }
    const Network network(*logic_, whole_, demands, Network::Detail::everyFormula);
    Solver solver(network, demands, {true, plainest_, false});
    // Enough for the models of an exercise, and too little to notice.
    constexpr std::size_t kConflicts = 300;
    // The solver counts the clauses that it is given among its conflicts.
    const Budget budget{clauses_.size() + kConflicts};
    for (;;) {
      for (Claims& denied : std::exchange(clauses_, {})) solver.add({std::move(denied), {}, {}});
      if (solver.solve(budget) != Solver::Outcome::satisfied) return std::nullopt;
      Worlds worlds = worldsIn(solver.trail());
      for (std::size_t world = 0; world < count_; ++world) {
        for (Claims& denied : brokenConditions(*logic_, *formulas_, asClaims(worlds[world].values),
                                               formulas_->size())) {
          for (SignedFormula& claim : denied) claim = at(world, claim);
          deny(std::move(denied));
        }
      }
      if (!clauses_.empty()) continue;
      // A restriction that mentions a constant does not match the atoms that stand for it.
      const auto isWrong = [&](const World& world) {
        return checkValuation(*logic_, *formulas_, world.values).has_value();
      };
      if (std::any_of(worlds.begin(), worlds.end(), isWrong)) return std::nullopt;
      return worlds;
    }
  }

 private:
  FormulaId newAtom() { return whole_.atom(std::to_string(whole_.size())); }
  [[nodiscard]] SignedFormula holds(FormulaId id) const { return {logic_->matrix.designated, id}; }
  [[nodiscard]] SignedFormula fails(FormulaId id) const { return {logic_->undesignated(), id}; }
  [[nodiscard]] SignedFormula opposite(const SignedFormula& claim) const {
    return {logic_->matrix.all - claim.labels, claim.formula};
  }
  [[nodiscard]] SignedFormula sees(std::size_t from, std::size_t to) const {
    return holds(static_cast<FormulaId>((from * count_) + to));
  }
  [[nodiscard]] SignedFormula at(std::size_t world, const SignedFormula& claim) const {
    return {claim.labels, copies_[world][claim.formula]};
  }

  void deny(Claims claims) {
    tick();
    claims = merged(std::move(claims));
    const auto isEmpty = [](const SignedFormula& claim) { return claim.labels.empty(); };
    if (std::none_of(claims.begin(), claims.end(), isEmpty)) clauses_.push_back(std::move(claims));
  }

  /// A constant becomes an atom, or the worlds would share it and all that is built from it alone.
  void copyFormulas() {
    std::vector<FormulaId>& copy = copies_.emplace_back();
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      std::vector<FormulaId> parts;
      for (const FormulaId part : formulas_->arguments(id)) parts.push_back(copy[part]);
      copy.push_back(parts.empty() ? newAtom() : whole_.make(formulas_->op(id), parts));
      if (formulas_->op(id) == kAtom) {
        plainest_.push_back(fails(copy[id]));
      } else if (parts.empty()) {
        deny({opposite({allowedValues(*logic_, *formulas_, id, {}, {}), copy[id]})});
      }
    }
  }

  void addSupports() {
    // A claim that leaves no value sets off every rule.
    Claims anyValues;
    for (FormulaId id = 0; id < formulas_->size(); ++id) anyValues.push_back({{}, id});
    const std::vector<Carried> needs = carriedBy(logic_->statedNeeds(), *formulas_, anyValues);
    const std::vector<Carried> keeps = carriedBy(logic_->statedKeeps(), *formulas_, anyValues);
    for (std::size_t from = 0; from < count_; ++from) {
      for (const Carried& keep : keeps) {
        for (std::size_t to = 0; to < count_; ++to) {
          for (const SignedFormula& target : keep.targets) {
            deny({at(from, keep.source), sees(from, to), opposite(at(to, target))});
          }
        }
      }
      for (const Carried& need : needs) {
        Claims unmet{at(from, need.source)};
        for (std::size_t to = 0; to < count_; ++to) {
          const SignedFormula meets = holds(newAtom());
          deny({meets, opposite(sees(from, to))});
          for (const SignedFormula& target : need.targets) deny({meets, opposite(at(to, target))});
          unmet.push_back(opposite(meets));
        }
        deny(std::move(unmet));
      }
    }
  }

  void addFrame(std::size_t from) {
    using enum FrameCondition;
    const FrameConditions frame = logic_->frame;
    if (frame.has(reflexive)) deny({opposite(sees(from, from))});
    Claims seesNone;
    for (std::size_t to = 0; to < count_; ++to) {
      seesNone.push_back(opposite(sees(from, to)));
      if (frame.has(symmetric)) deny({sees(from, to), opposite(sees(to, from))});
      for (std::size_t third = 0; third < count_; ++third) {
        if (frame.has(transitive)) {
          deny({sees(from, to), sees(to, third), opposite(sees(from, third))});
        }
        if (frame.has(euclidean)) {
          deny({sees(from, to), sees(from, third), opposite(sees(to, third))});
        }
      }
    }
    if (frame.has(serial)) deny(std::move(seesNone));
  }

  [[nodiscard]] Worlds worldsIn(const Trail& trail) const {
    Worlds worlds(count_);
    for (std::size_t from = 0; from < count_; ++from) {
      for (const FormulaId id : copies_[from]) {
        worlds[from].values.push_back(trail.domain(id).first());
      }
      for (std::size_t to = 0; to < count_; ++to) {
        const SignedFormula arrow = sees(from, to);
        if (trail.domain(arrow.formula).within(arrow.labels)) worlds[from].sees.push_back(to);
      }
    }
    return worlds;
  }

  const Logic* logic_;
  const Formulas* formulas_;
  std::size_t count_;
  Formulas whole_;  ///< The arrows' atoms come first.
  std::vector<std::vector<FormulaId>> copies_;
  std::vector<Claims> clauses_;  ///< Claims that cannot hold together, and that the solver lacks.
  Claims plainest_;              ///< What the solver tries first.
};

/// The worlds from the first outwards. Of those that one sees, the nearest sees the most itself.
Worlds inOrderOfDistance(const Worlds& worlds) {
  std::vector<std::size_t> order{0};
  for (std::size_t next = 0; next < order.size(); ++next) {
    std::vector<std::size_t> seen = worlds[order[next]].sees;
    std::erase_if(seen, [&](std::size_t world) { return isAmong(world, order); });
    std::stable_sort(seen.begin(), seen.end(), [&](std::size_t a, std::size_t b) {
      return worlds[a].sees.size() > worlds[b].sees.size();
    });
    append(order, seen);
  }
  Worlds ordered;
  for (const std::size_t world : order) {
    World& moved = ordered.emplace_back(World{worlds[world].values});
    for (std::size_t place = 0; place < order.size(); ++place) {
      if (isAmong(order[place], worlds[world].sees)) moved.sees.push_back(place);
    }
  }
  return ordered;
}

}  // namespace

std::optional<Worlds> findModelWith(const Logic& logic, const Formulas& formulas, std::size_t count,
                                    const Claims& lines) {
  // The clauses grow with the square of the worlds for each formula, and with their cube.
  constexpr std::size_t kMostClauses = 100'000;
  if (count * count * (formulas.size() + count) > kMostClauses) return std::nullopt;
  return ModelSearch(logic, formulas, count).run(lines);
}

Worlds withFewWorlds(const Logic& logic, const Formulas& formulas, const Claims& demands,
                     Worlds worlds) {
  // No one reads the model of a larger problem, and the search would take longer than the verdict.
  constexpr std::size_t kMostFormulas = 200;
  constexpr std::size_t kMostWorlds = 6;
  if (worlds.size() == 1 || formulas.size() > kMostFormulas) return worlds;
  if (worlds.size() <= kMostWorldsToPrune) worlds = withoutSpareWorlds(logic, formulas, worlds);
  const Logic& guarded = *guardedFor(logic, formulas, worlds[0].values);
  // This is some milliseconds. An exercise with a small model takes a fraction of it.
  constexpr std::size_t kSteps = 150'000;
  withinSteps(kSteps, [&] {
    for (std::size_t count = 1; count < worlds.size() && count <= kMostWorlds; ++count) {
      if (auto fewer = findModelWith(guarded, formulas, count, demands)) worlds = std::move(*fewer);
    }
  });
  return worlds.size() <= kMostWorlds ? inOrderOfDistance(worlds) : worlds;
}

}  // namespace paratab
