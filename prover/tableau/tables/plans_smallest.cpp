#include <algorithm>
#include <bitset>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/tableau/tables/plans.hpp"

namespace paratab {
namespace {

// A set of formulas is a bitset of this size, so that the search can copy it cheaply.
constexpr std::size_t kMostFormulas = 512;
using FormulaSet = std::bitset<kMostFormulas>;

class FactPosition : public Position {
 public:
  FactPosition(FactBranch& branch, const Logic& logic, const Formulas& formulas,
               const FormulaSet& expandable)
      : branch_(&branch),
        cuts_(branch.hasCuts()),
        expandable_(expandable),
        reach_(formulas.size()) {
    for (FormulaId id = 0; id < formulas.size(); ++id) {
      reach_[id].set(id);
      for (const FormulaId partner : branch.partnersOf(id)) reach_[id].set(partner);
      for (const FormulaId part : formulas.arguments(id)) reach_[id] |= reach_[part];
    }
    if (branch.book().hasSigns()) addReachOfRules(logic);
  }

  /// A fact is left out if its rules are used up and no rule still to come can clash with it.
  std::string key() override {
    std::vector<std::uint32_t> codes;
    FormulaSet reached;
    if (cuts_) reached.set();
    for (const FactId fact : branch_->facts()) {
      const Moves moves = movesOf(fact);
      const bool active = branch_->dependsOnArrows(fact) ||
                          std::any_of(moves.begin(), moves.end(),
                                      [&](MoveId id) { return !branch_->branchMet(id); });
      // An arrow is about no formula. If it reached one, a fact that was left out would come back.
      const SignedFormula& claim = branch_->claim(fact);
      if (active && !claim.isArrow()) reached |= reach_[claim.formula];
      codes.push_back((2 * fact) + (active ? 1 : 0));
    }
    std::erase_if(codes, [&](std::uint32_t code) {
      const SignedFormula& claim = branch_->claim(code / 2);
      return !claim.isArrow() && !reached[claim.formula];
    });
    std::sort(codes.begin(), codes.end());
    std::string key;
    for (std::uint32_t code : codes) {
      for (; code >= 0x80; code >>= 7U) key += static_cast<char>(code | 0x80U);
      key += static_cast<char>(code);
    }
    return key;
  }

  /// With worlds, a key lists each line's moves along each arrow, which tells on a long branch.
  [[nodiscard]] std::size_t effortOfKey() const override {
    constexpr std::size_t kShortBranch = 24;
    const std::size_t length = branch_->facts().size();
    return branch_->hasWorlds() && length > kShortBranch ? (length - kShortBranch) / 2 : 0;
  }

  std::vector<Option> options() override {
    std::vector<Option> found;
    const auto offer = [&](MoveId id) {
      if (!branch_->branchMet(id)) {
        found.push_back({id, branch_->move(id).lines, branch_->move(id).branches.size()});
      }
    };
    for (std::size_t i = branch_->facts().size(); i-- > 0;) {
      for (const MoveId id : movesOf(branch_->facts()[i])) offer(id);
    }
    for (FormulaId id = 0; cuts_ && id < reach_.size(); ++id) offer(branch_->cutOn(id));
    return found;
  }

  bool enter(MoveId move, std::size_t branch) override {
    return branch_->push(branch_->move(move).branches[branch]).has_value();
  }
  void leave() override { branch_->pop(); }

 private:
  /// A textbook's rules also write formulas that are no part of their premise.
  void addReachOfRules(const Logic& logic) {
    for (std::vector<FormulaSet> before; before != reach_;) {
      before = reach_;
      for (FormulaId id = 0; id < reach_.size(); ++id) {
        for (const ValueSet& sign : {logic.matrix.designated, logic.undesignated()}) {
          for (const RuleInstance& rule : branch_->book().keptRulesFor({sign, id})) {
            for (const Claims& lines : rule.alternatives) {
              for (const SignedFormula& line : lines) reach_[id] |= reach_[line.formula];
            }
          }
        }
      }
    }
  }

  Moves movesOf(FactId fact) {
    const SignedFormula& claim = branch_->claim(fact);
    if (!claim.isArrow() && !expandable_[claim.formula]) return Moves();
    return branch_->movesOf(fact);
  }

  FactBranch* branch_;
  bool cuts_;
  FormulaSet expandable_;
  std::vector<FormulaSet> reach_;
};

}  // namespace

bool Planner::minimise(PlanId& plan, std::size_t effort, Scope scope) {
  if (formulas_->size() > kMostFormulas) return false;
  FormulaSet expandable;
  if (scope != Scope::sameFormulas) expandable.set();
  std::vector<bool> seen(plans_.size());
  for (std::vector<PlanId> stack{plan}; !stack.empty();) {
    const PlanId id = stack.back();
    stack.pop_back();
    if (id == kClosed || seen[id]) continue;
    seen[id] = true;
    const FactId premise = branch_->move(plans_[id].move).premise;
    if (premise != kNoFact) expandable.set(branch_->claim(premise).formula);
    append(stack, plans_[id].branches);
  }
  FactPosition position(*branch_, *logic_, *formulas_, expandable);
  SmallestSearch search(position, scope == Scope::promisingMoves ? 3 : SIZE_MAX);
  const SmallestSearch::Outcome outcome = search.run(plans_[plan].lines, effort);
  if (!outcome.improved) return outcome.exhausted && !branch_->isFull();

  // The search may have stopped for lack of time, but what it found is still to be written.
  const Deadline overtime = Deadline::overtime();
  std::unordered_map<std::string, PlanId> built;
  const std::function<PlanId(std::size_t)> build = [&](std::size_t) {
    std::string key = position.key();
    if (const auto known = built.find(key); known != built.end()) return known->second;
    const PlanId made = assemble(search.bestMove(), build);
    built.emplace(std::move(key), made);
    return made;
  };
  plan = build(0);
  return outcome.exhausted && !branch_->isFull();
}

}  // namespace paratab
