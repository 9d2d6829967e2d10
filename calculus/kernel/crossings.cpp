// A step across an arrow is judged by cases. A case gives a value to each of the step's few
// formulas at the world where the arrow starts. The file's `needs` and `keeps` then say what holds
// at the other end, and the tables must lead from that to the step's lines.
#include "calculus/kernel/crossings.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "calculus/kernel/relation.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

class Crossing {
 public:
  /// `to` is kNoWorld if all the step's formulas are at `from`.
  Crossing(const RNmatrix& semantics, const FormulaGraph& formulas, Entailment& entailment,
           const ClaimedStep& step, WorldId from, WorldId to, bool seesItself)
      : semantics_(&semantics),
        formulas_(&formulas),
        entailment_(&entailment),
        step_(&step),
        from_(from),
        to_(to),
        seesItself_(seesItself) {}

  bool holds() {
    std::set<FormulaId> valued(step_->tables.begin(), step_->tables.end());
    if (!valued.empty() && *valued.rbegin() >= formulas_->size()) return false;
    for (const FormulaId formula : step_->tables) {
      for (const FormulaId part : formulas_->arguments(formula)) valued.insert(part);
    }
    for (const SignedFormula& claim : claimsAt(from_, step_->premises)) {
      valued.insert(claim.formula);
    }
    for (const Claims& branch : step_->branches) {
      for (const SignedFormula& claim : claimsAt(from_, branch)) valued.insert(claim.formula);
    }
    std::vector<Claims> cases(1);
    for (const FormulaId formula : valued) {
      for (const Claims& known : std::exchange(cases, {})) {
        for (const Value value : allowedIn(known, formula).members()) {
          tick(known.size() + 1);
          cases.emplace_back(known).push_back({ValueSet::of(value), formula});
        }
      }
    }
    return std::all_of(cases.begin(), cases.end(), [&](const Claims& row) { return holdsIn(row); });
  }

 private:
  static Claims claimsAt(WorldId world, const Claims& lines) {
    Claims claims;
    for (const SignedFormula& line : lines) {
      if (!line.isArrow() && line.world == world) claims.push_back({line.labels, line.formula});
    }
    return claims;
  }

  static Value valueIn(const Claims& row, FormulaId formula) {
    return std::lower_bound(row.begin(), row.end(), SignedFormula{{}, formula})->labels.first();
  }

  [[nodiscard]] ValueSet allowedIn(const Claims& known, FormulaId formula) const {
    const Matrix& matrix = semantics_->matrix;
    ValueSet allowed = matrix.all;
    if (formulas_->op(formula) != kAtom && isAmong(formula, step_->tables)) {
      std::vector<Value> arguments;
      for (const FormulaId part : formulas_->arguments(formula)) {
        arguments.push_back(valueIn(known, part));
      }
      allowed = matrix.valuesOf(matrix.entry(formulas_->op(formula), arguments));
    }
    for (const SignedFormula& premise : claimsAt(from_, step_->premises)) {
      if (premise.formula == formula) allowed &= premise.labels;
    }
    return allowed;
  }

  bool leadsTo(const Claims& given, const std::vector<Claims>& branches) {
    return std::any_of(branches.begin(), branches.end(), std::mem_fn(&Claims::empty)) ||
           entailment_->holds(step_->tables, given, branches);
  }

  bool holdsIn(const Claims& row) {
    // What is left to show at the other end, for each branch whose other lines the row meets.
    std::vector<Claims> left;
    for (const Claims& branch : step_->branches) {
      const Claims here = claimsAt(from_, branch);
      const auto isMet = [&](const SignedFormula& claim) {
        return claim.labels.contains(valueIn(row, claim.formula));
      };
      if (std::all_of(here.begin(), here.end(), isMet)) left.push_back(claimsAt(to_, branch));
    }
    const Claims kept = keptBy(*semantics_, *formulas_, row);
    if (!step_->opening) {
      Claims known = claimsAt(to_, step_->premises);
      append(known, kept);
      if (to_ == kNoWorld ? !left.empty() : leadsTo(known, left)) return true;
      // The case can now hold only by being impossible.
      left.clear();
    }
    // What is known of each world that the row is sure to see.
    std::vector<Claims> inSight;
    for (const Carried& need : carriedBy(semantics_->needs, *formulas_, row)) {
      inSight.push_back(need.targets);
    }
    if (semantics_->frame.has(FrameCondition::serial)) inSight.emplace_back();
    if (seesItself_) inSight.push_back(row);
    return std::any_of(inSight.begin(), inSight.end(), [&](Claims& known) {
      append(known, kept);
      return leadsTo(known, left);
    });
  }

  const RNmatrix* semantics_;
  const FormulaGraph* formulas_;
  Entailment* entailment_;
  const ClaimedStep* step_;
  WorldId from_;
  WorldId to_;
  bool seesItself_;
};

Claims allLinesOf(const ClaimedStep& step) {
  Claims lines = step.premises;
  for (const Claims& branch : step.branches) append(lines, branch);
  return lines;
}

}  // namespace

bool ClaimedStep::staysAtOneWorld() const {
  std::optional<WorldId> world;
  const auto staysThere = [&](const Claims& lines) {
    return std::all_of(lines.begin(), lines.end(), [&](const SignedFormula& line) {
      return !line.isArrow() && std::exchange(world, line.world).value_or(line.world) == line.world;
    });
  };
  return staysThere(premises) && std::all_of(branches.begin(), branches.end(), staysThere);
}

bool holdsAcrossWorlds(const RNmatrix& semantics, const FormulaGraph& formulas,
                       Entailment& entailment, const ClaimedStep& step) {
  if (semantics.needs.empty()) return false;
  const Claims lines = allLinesOf(step);
  Relation relation;
  std::set<WorldId> worlds;
  for (const SignedFormula& line : lines) {
    // A line there would pass for a step that stays at one world, and go unchecked.
    if (line.world == kNoWorld) return false;
    relation.include(line.world);
    if (!line.isArrow()) worlds.insert(line.world);
  }
  for (const SignedFormula& line : step.premises) {
    if (line.isArrow()) relation.add(line.world, line.seen);
  }
  relation.close(semantics.frame);
  // That there is a world to open must be shown without the arrows that follow from it.
  const Relation given = relation;
  if (step.opening) {
    relation.add(step.opening->world, step.opening->seen);
    relation.close(semantics.frame);
    worlds.insert({step.opening->world, step.opening->seen});
  }
  const auto isUnfounded = [&](const SignedFormula& line) {
    return line.isArrow() && !relation.has(line.world, line.seen);
  };
  if (worlds.size() > 2 || std::any_of(lines.begin(), lines.end(), isUnfounded)) return false;
  if (worlds.empty()) return !step.branches.empty();

  const auto crosses = [&](WorldId from, WorldId to) {
    return (to == kNoWorld || relation.has(from, to)) &&
           Crossing(semantics, formulas, entailment, step, from, to, given.has(from, from)).holds();
  };
  if (step.opening) return crosses(step.opening->world, step.opening->seen);
  const WorldId first = *worlds.begin();
  const WorldId last = *worlds.rbegin();
  return first == last ? crosses(first, kNoWorld) : crosses(first, last) || crosses(last, first);
}

}  // namespace paratab
