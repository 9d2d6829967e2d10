#include "prover/tableau/tables/fact_branch.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/lists.hpp"

namespace paratab {

FactBranch::FactBranch(const Logic& logic, const Formulas& formulas, RuleSet rules,
                       std::size_t maxLines)
    : logic_(&logic),
      book_(logic, formulas, rules),
      maxLines_(maxLines),
      partners_(formulas.size()),
      hasWorlds_(rules == RuleSet::textbook && !logic.needs.empty()),
      about_(formulas.size(), kNoFact) {
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    for (const FormulaId other : book_.closurePartners(id)) {
      if (isAmong(other, partners_[id])) {
        continue;
      }
      partners_[id].push_back(other);
      partners_[other].push_back(id);
    }
  }
}

FactId FactBranch::factOf(const SignedFormula& claim) {
  const auto [entry, isNew] = ids_.try_emplace(claim, static_cast<FactId>(facts_.size()));
  if (isNew) facts_.emplace_back().claim = claim;
  if (hasWorlds_) makeRoomFor(std::max(claim.world, claim.isArrow() ? claim.seen : claim.world));
  return entry->second;
}

void FactBranch::lookUp(FactId fact) {
  Fact& entry = facts_[fact];
  for (RuleInstance& rule : book_.usualRulesFor(entry.claim)) {
    (rule.reach == Reach::each ? entry.rulesAlongArrows : entry.rules).push_back(std::move(rule));
  }
  entry.lookedUp = true;
  const auto closing =
      std::find_if(entry.rules.begin(), entry.rules.end(),
                   [](const RuleInstance& rule) { return rule.alternatives.empty(); });
  if (closing != entry.rules.end()) entry.closingRule = closing->name;
}

MoveId FactBranch::addMove(const RuleInstance& rule, FactId premise) {
  Move move{rule.name, premise, {}, rule.lineCount()};
  storedLines_ += move.lines;
  for (const Claims& lines : rule.branches()) {
    std::vector<FactId>& branch = move.branches.emplace_back();
    for (const SignedFormula& line : lines) branch.push_back(factOf(line));
  }
  moves_.push_back(std::move(move));
  return static_cast<MoveId>(moves_.size() - 1);
}

Moves FactBranch::movesOf(FactId fact) {
  Fact& entry = facts_[fact];
  if (!entry.lookedUp) lookUp(fact);
  for (const RuleInstance& rule : entry.rules) {
    constexpr Size kMostStoredLines = 2'000'000;
    isFull_ = isFull_ || storedLines_ > std::max<Size>(kMostStoredLines, 4 * Size{maxLines_});
    if (rule.lineCount() > maxLines_ || isFull_) {
      leftOutMoves_ = true;
    } else if (rule.reach == Reach::here && !rule.alternatives.empty()) {
      entry.moves.push_back(addMove(rule, fact));
    } else if (const auto world =
                   rule.reach == Reach::fresh ? newWorldBelow(entry.claim.world) : std::nullopt) {
      entry.moves.push_back(addMove(book_.towards(rule, *world), fact));
      moves_.back().opened = *world;
    }
  }
  if (!entry.rules.empty()) entry.rules = {};
  if (!hasWorlds_) return Moves(entry.moves);
  std::vector<MoveId> moves = entry.moves;
  addMovesAcross(fact, moves);
  return Moves(std::move(moves));
}

MoveId FactBranch::cutOn(FormulaId formula) {
  if (const auto known = cuts_.find(formula); known != cuts_.end()) return known->second;
  const MoveId cut = addMove({RuleName{RuleKind::cut}, {{{logic_->matrix.all, formula}}}}, kNoFact);
  return cuts_[formula] = cut;
}

std::optional<std::size_t> FactBranch::branchMet(MoveId id) const {
  const auto& branches = moves_[id].branches;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    if (std::all_of(branches[i].begin(), branches[i].end(),
                    [&](FactId fact) { return has(fact); })) {
      return i;
    }
  }
  return std::nullopt;
}

std::optional<Clash> FactBranch::clashOf(FactId fact) {
  static const RuleName kClashName{RuleKind::clash};
  const FormulaId formula = claim(fact).formula;
  const std::size_t slot = slotOf(claim(fact));
  if (about_[slot] != fact) return Clash{&kClashName, about_[slot], fact};
  if (!facts_[fact].lookedUp) lookUp(fact);
  if (!facts_[fact].closingRule.empty()) return Clash{&facts_[fact].closingRule, fact, fact};
  for (const FormulaId partner : partners_[formula]) {
    const FactId other = about_[slot - formula + partner];
    if (other == kNoFact) continue;
    const std::uint64_t pair = (std::uint64_t{fact} << 32U) | other;
    auto entry = closures_.find(pair);
    if (entry == closures_.end()) {
      const auto closure = book_.closure(claim(fact), claim(other));
      entry = closures_.emplace(pair, closure ? closure->rule : RuleName()).first;
    }
    if (!entry->second.empty()) return Clash{&entry->second, other, fact};
  }
  return std::nullopt;
}

std::optional<Clash> FactBranch::push(std::span<const FactId> facts) {
  marks_.push_back(stack_.size());
  std::optional<Clash> clash;
  for (const FactId fact : facts) {
    Fact& entry = facts_[fact];
    if (entry.present) continue;
    entry.present = true;
    stack_.push_back(fact);
    if (hasWorlds_) enterAtWorld(fact);
    if (book_.hasSigns() ? entry.claim.isArrow() : !entry.claim.labels.single()) continue;
    if (FactId& first = about_[slotOf(entry.claim)]; first == kNoFact) first = fact;
    if (!clash) clash = clashOf(fact);
  }
  return clash;
}

void FactBranch::pop() {
  for (; stack_.size() > marks_.back(); stack_.pop_back()) {
    Fact& entry = facts_[stack_.back()];
    entry.present = false;
    if (hasWorlds_) leaveAtWorld(stack_.back());
    if (FactId& first = about_[slotOf(entry.claim)]; first == stack_.back()) first = kNoFact;
  }
  marks_.pop_back();
}

}  // namespace paratab
