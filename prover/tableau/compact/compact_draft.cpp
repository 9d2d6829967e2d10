#include "prover/tableau/compact/compact_draft.hpp"

#include <algorithm>
#include <utility>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

std::optional<RuleName> impossibleBy(const Network& network, const SignedFormula& claim) {
  const Logic& logic = network.logic();
  if (network.formulas().op(claim.formula) == kAtom) return std::nullopt;
  const ValueSet& all = logic.matrix.all;
  const auto pattern =
      logic.patterns ? deepestPattern(network.formulas(), claim.formula) : std::nullopt;
  if (pattern && !valuesFrom(logic, *pattern, all).meets(claim.labels)) {
    return RuleName{RuleKind::shape, claim.labels, pattern->name()};
  }
  for (const ConstraintId id : network.constraintsOn(claim.formula)) {
    const Constraint& constraint = network.constraints()[id];
    if (constraint.whole() != claim.formula) break;
    if (constraint.kind == Constraint::Kind::pattern) continue;
    if (network.project(constraint, 0, {all, all, all, all}).meets(claim.labels)) continue;
    return network.nameOf(constraint, claim.labels);
  }
  return std::nullopt;
}

CompactDraft::CompactDraft(const Network& network, std::span<const SignedFormula> start)
    : network_(&network), trail_(network) {
  std::optional<Justification> closure;
  for (const SignedFormula& claim : start) {
    write(claim, 0, {}, kNoConstraint);
    if (!closure) closure = lines_.back().closed;
    lines_.back().closed.reset();
  }
  lines_.back().closed = closure;
}

void CompactDraft::cite(const SignedFormula& claim, std::vector<LineId>& cited) const {
  trail_.forEachCause(claim,
                      [&](EventId event, const ValueSet&) { cited.push_back(branch_[event]); });
  sortUnique(cited);
}

void CompactDraft::write(const SignedFormula& claim, std::size_t step, const Justification& from,
                         ConstraintId by) {
  Line line;
  line.claim = claim;
  line.parent = branch_.empty() ? kNoLine : branch_.back();
  line.step = step;
  line.from = from;
  branch_.push_back(static_cast<LineId>(lines_.size()));
  trail_.push(claim);
  const SignedFormula left{trail_.domain(claim.formula), claim.formula};
  if (left.labels.empty()) {
    line.closed = {RuleName{RuleKind::clash}, {}};
    cite(left, line.closed->lines);
  } else if (const auto rule = impossibleBy(*network_, left)) {
    const auto alone = impossibleBy(*network_, claim);
    line.closed = {alone.value_or(*rule), {}};
    cite(alone ? claim : left, line.closed->lines);
    // Restrictions may leave a formula no value at all. The closure then needs only its name.
    if (line.closed->lines.empty()) line.closed->lines.push_back(branch_.back());
  }
  lines_.push_back(std::move(line));
  constraints_.push_back(by);
}

RuleName CompactDraft::ruleName(const Constraint& constraint,
                                const std::vector<LineId>& cited) const {
  const Logic& logic = network_->logic();
  ValueSet label = logic.matrix.all;
  for (const LineId line : cited) {
    if (lines_[line].claim.formula == constraint.whole()) label &= lines_[line].claim.labels;
  }
  return network_->nameOf(constraint, label == logic.matrix.all ? ValueSet() : label);
}

CompactDraft::Consequence CompactDraft::derive(const Constraint& constraint, std::size_t place,
                                               const ValueSet& goal) const {
  const ValueSet& all = network_->logic().matrix.all;
  const Domains premises = network_->explain(constraint, place, goal, trail_.domains(constraint));
  std::vector<LineId> cited;
  for (std::size_t i = 0; i < constraint.size; ++i) {
    cite({premises[i], constraint.formulas[i]}, cited);
  }
  Domains stated{all, all, all, all};
  for (const LineId line : cited) {
    stated[constraint.placeOf(lines_[line].claim.formula)] &= lines_[line].claim.labels;
  }
  return {{network_->project(constraint, place, stated), constraint.formulas[place]},
          std::move(cited)};
}

void CompactDraft::infer(ConstraintId id, std::size_t place, const ValueSet& goal) {
  const Constraint& constraint = network_->constraints()[id];
  const ValueSet& all = network_->logic().matrix.all;
  Consequence best = derive(constraint, place, goal);
  if (!best.claim.labels.meets(trail_.domain(best.claim.formula))) {
    // A line about any formula of the constraint brings out the clash. One about a part, and the
    // last part most, is what readers expect: D(A -> B) and D(A) give D(B).
    for (std::size_t other = 0; other < constraint.size; ++other) {
      const ValueSet& domain = trail_.domain(constraint.formulas[other]);
      Consequence closing = derive(constraint, other, all - domain);
      if (!closing.claim.labels.empty() && !closing.cited.empty()) best = std::move(closing);
    }
  }
  const Logic& logic = network_->logic();
  std::array<SignedFormula, 2> sides{SignedFormula{all - best.claim.labels, best.claim.formula},
                                     best.claim};
  // A user's restrictions may leave a formula no value at all. It is then designated, and not.
  if (best.claim.labels.empty()) {
    sides = {{{logic.matrix.designated, constraint.whole()},
              {logic.undesignated(), constraint.whole()}}};
  }
  if (!best.cited.empty()) {
    const Justification from{ruleName(constraint, best.cited), best.cited};
    for (std::size_t i = best.claim.labels.empty() ? 0 : 1; i < 2 && !isClosed(); ++i) {
      write(sides[i], ++steps_, from, id);
    }
    return;
  }
  // A step that cites nothing is a cut, so what holds regardless is had by closing its denial.
  const Split split = cut();
  enter(split, std::span(sides).first(1));
  if (!isClosed()) infer(id, 0, {});
  enter(split, std::span(sides).last(1));
}

void CompactDraft::closeOn(const Claims& claims) {
  Justification& closure = lines_[branch_.back()].closed.emplace();
  for (const SignedFormula& claim : claims) {
    if (trail_.domain(claim.formula).within(claim.labels)) cite(claim, closure.lines);
  }
}

void CompactDraft::use(RuleName rule, const Claims& statement) {
  Justification from{std::move(rule), {}};
  const SignedFormula* missing = nullptr;
  for (const SignedFormula& claim : statement) {
    if (!trail_.domain(claim.formula).within(claim.labels)) {
      missing = &claim;
      continue;
    }
    trail_.forEachCause(
        claim, [&](EventId event, const ValueSet&) { from.lines.push_back(branch_[event]); });
  }
  sortUnique(from.lines);
  if (missing == nullptr) {
    lines_[branch_.back()].closed = std::move(from);
  } else {
    write({network_->logic().matrix.all - missing->labels, missing->formula}, ++steps_, from,
          kNoConstraint);
  }
}

CompactDraft::Split CompactDraft::cut() {
  return {trail_.size(), ++steps_, {RuleName{RuleKind::cut}, {}}, kNoConstraint};
}

CompactDraft::Split CompactDraft::branchingRule(ConstraintId table) {
  const Constraint& constraint = network_->constraints()[table];
  std::vector<LineId> cited;
  cite({trail_.domain(constraint.whole()), constraint.whole()}, cited);
  return {trail_.size(), ++steps_, {ruleName(constraint, cited), cited}, table};
}

void CompactDraft::enter(const Split& split, std::span<const SignedFormula> claims) {
  trail_.shrink(split.depth);
  branch_.resize(split.depth);
  for (const SignedFormula& claim : claims) {
    write(claim, split.step, split.from, split.constraint);
    if (isClosed()) break;
  }
}

/// Marks the lines that the proof needs, from the closures upwards: a line is kept if a closure or
/// a kept line cites it. If one branch of a split closes without the lines that the split gave it,
/// the split was needless, and that branch takes its place. That can free more lines, so the pass
/// repeats until nothing changes. After each pass, the lines that are both alive and kept form a
/// closed tableau in which every cited line is above the one that cites it.
void CompactDraft::prune(Start start) {
  const Children children(lines_);
  std::vector<bool> alive(lines_.size(), true);
  std::vector<bool> bypassed(steps_ + 1);
  for (bool changed = true; std::exchange(changed, false);) {
    tick(lines_.size());
    kept_.assign(lines_.size(), false);
    for (auto id = static_cast<LineId>(lines_.size()); id-- > 0;) {
      const Line& line = lines_[id];
      if (!alive[id]) continue;
      if (line.closed) {
        for (const LineId cited : line.closed->lines) kept_[cited] = true;
      }
      if (line.step == 0 && start == Start::whole) kept_[id] = true;
      if (kept_[id]) {
        for (const LineId cited : line.from.lines) kept_[cited] = true;
      }
      const auto sides = children[id];
      if (sides.size() < 2 || bypassed[lines_[sides[0]].step]) continue;
      const auto isIdle = [&](LineId side) {
        while (!kept_[side] && children[side].size() == 1 &&
               lines_[children[side][0]].step == lines_[side].step) {
          side = children[side][0];
        }
        return !kept_[side];
      };
      const auto idle = std::find_if(sides.begin(), sides.end(), isIdle);
      if (idle == sides.end()) continue;
      for (const LineId side : sides) alive[side] = side == *idle;
      bypassed[lines_[*idle].step] = changed = true;
    }
    for (LineId id = 1; id < lines_.size(); ++id) alive[id] = alive[id] && alive[lines_[id].parent];
  }
  // Even a tableau that needs no starting line has one.
  if (const auto first = std::find(kept_.begin(), kept_.end(), true);
      first == kept_.end() || lines_[static_cast<std::size_t>(first - kept_.begin())].step != 0) {
    kept_[0] = true;
  }
  for (LineId id = 0; id < lines_.size(); ++id) {
    if (!alive[id] || kept_[id] || !lines_[id].closed) continue;
    LineId holder = id;
    while (!kept_[holder]) holder = lines_[holder].parent;
    lines_[holder].closed = lines_[id].closed;
  }
}

/// Whether one side of a cut serves only to derive one line, by `by`, from lines above the cut.
bool CompactDraft::foldCut(LineId side, const std::vector<LineId>& users, LineId cut,
                           ConstraintId& by, std::vector<LineId>& cited) const {
  if (users.size() != 1 || users[0] == kNoLine) return false;
  const Line& user = lines_[users[0]];
  const ConstraintId constraint = constraints_[users[0]];
  if (user.closed || user.from.lines.size() < 2 || constraint == kNoConstraint ||
      (by != kNoConstraint && by != constraint)) {
    return false;
  }
  const auto isAbove = [&](LineId line) { return line == side || line < cut; };
  if (!std::all_of(user.from.lines.begin(), user.from.lines.end(), isAbove)) return false;
  by = constraint;
  std::copy_if(user.from.lines.begin(), user.from.lines.end(), std::back_inserter(cited),
               [&](LineId line) { return line != side; });
  return true;
}

/// Turns `D(A) | F(A), D(B)` below D(A | B) into the rule that readers know: `D(A) | D(B)`.
void CompactDraft::foldCuts() {
  const Children children(lines_);
  std::vector<std::vector<LineId>> users(lines_.size());
  for (LineId id = 0; id < lines_.size(); ++id) {
    if (!kept_[id]) continue;
    const bool inSplit =
        lines_[id].step != 0 && (children[lines_[id].parent].size() > 1 ||
                                 lines_[lines_[id].parent].step == lines_[id].step);
    for (const LineId cited : lines_[id].from.lines) users[cited].push_back(inSplit ? kNoLine : id);
    if (!lines_[id].closed) continue;
    for (const LineId cited : lines_[id].closed->lines) users[cited].push_back(kNoLine);
  }
  std::vector<LineId> replacement(lines_.size(), kNoLine);
  for (LineId id = 0; id < lines_.size(); ++id) {
    const auto sides = children[id];
    if (sides.size() != 2 || !kept_[sides[0]] || !kept_[sides[1]] ||
        !lines_[sides[0]].from.rule.is(RuleKind::cut)) {
      continue;
    }
    ConstraintId by = kNoConstraint;
    std::vector<LineId> cited;
    for (const LineId side : {sides[1], sides[0]}) {
      if (!foldCut(side, users[side], sides[0], by, cited)) continue;
      replacement[users[side][0]] = side;
      kept_[users[side][0]] = false;
      lines_[side].claim = lines_[users[side][0]].claim;
    }
    if (by == kNoConstraint) continue;
    for (const LineId side : sides) {
      lines_[side].from = {ruleName(network_->constraints()[by], cited), cited};
    }
  }
  const auto redirect = [&](std::vector<LineId>& cited) {
    for (LineId& line : cited) line = replacement[line] == kNoLine ? line : replacement[line];
    sortUnique(cited);
  };
  for (Line& line : lines_) {
    redirect(line.from.lines);
    if (line.closed) redirect(line.closed->lines);
  }
}

/// Lines that follow each other and come from the same lines by the same rule are one step.
void CompactDraft::joinSteps() {
  const Children children(lines_);
  for (LineId id = 1; id < lines_.size(); ++id) {
    const Line& above = lines_[lines_[id].parent];
    if (above.step == 0 || children[lines_[id].parent].size() > 1 ||
        above.from != lines_[id].from || above.from.rule.citesLemma() || above.from.lines.empty()) {
      continue;
    }
    const FormulaId whole = lines_[lines_[id].from.lines.back()].claim.formula;
    const bool areParts = lines_[id].from.lines.size() == 1 && above.claim.formula < whole &&
                          lines_[id].claim.formula < whole;
    if (areParts && !lines_[id].from.rule.is(RuleKind::restriction)) lines_[id].step = above.step;
  }
}

Tableau CompactDraft::finish(Start start) {
  prune(start);
  foldCuts();
  lines_ = arranged(std::move(lines_), kept_);
  joinSteps();
  return arranged(std::move(lines_));
}

}  // namespace paratab
