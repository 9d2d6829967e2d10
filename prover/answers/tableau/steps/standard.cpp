#include "prover/answers/tableau/steps/standard.hpp"

#include <algorithm>
#include <set>

#include "calculus/rules/books/start.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/inference.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"
#include "prover/solver/query.hpp"

namespace paratab {
namespace {

/// Accepts what any of several calculi accepts.
class CalculusUnion : public Calculus {
 public:
  CalculusUnion(const Branch& branch, const Standard& standard, const RuleBook& book)
      : branch_(&branch),
        book_(&book),
        standard_(standard),
        startsWithTable_(standard.takesTableSteps()) {
    if (standard.rules == RuleSet::textbook) members_.push_back(textbookCalculus(branch, book));
    if (startsWithTable_) members_.push_back(tableCalculus(branch, book, Steps::abridged));
    if (standard.takesCompactSteps) members_.push_back(compactCalculus(branch));
    if (standard.takesShortcuts) {
      members_.push_back(
          shortcutCalculus(branch, standard.looksThroughNegation, standard.hasWorlds));
    }
  }

  [[nodiscard]] std::optional<Tables> accepts(const Step& step) const override {
    return firstOf([&](const Calculus& member) { return member.accepts(step); });
  }
  [[nodiscard]] std::optional<Tables> closes(const Justification& closure) const override {
    return firstOf([&](const Calculus& member) { return member.closes(closure); });
  }
  [[nodiscard]] std::optional<Justification> findClosure() const override {
    return firstOf([](const Calculus& member) { return member.findClosure(); });
  }

  /// The table explains best, where the step can be one of its rules at all.
  [[nodiscard]] Fault explain(const Step& step) const override {
    const std::vector<LineId>& cited = step.from.lines;
    if (standard_.rules == RuleSet::textbook) {
      if (std::optional<Fault> fault = explainCrossing(*branch_, *book_, step)) return *fault;
      const bool hasRow =
          !standard_.isUnsigned && !textbookRulesCited(*branch_, *book_, step).empty();
      return members_[hasRow ? 0 : 1]->explain(step);
    }
    const bool suitsTable =
        cited.empty() || (cited.size() == 1 && (*branch_)[cited[0]].claim.labels.single());
    return members_[startsWithTable_ && !suitsTable && members_.size() > 1 ? 1 : 0]->explain(step);
  }

  [[nodiscard]] LineId findUnused() const override {
    // Only the rows know what worlds need, and only the shortcuts allow for any way to use a line.
    if (standard_.rules == RuleSet::textbook) {
      return members_[standard_.hasWorlds ? 0 : 1]->findUnused();
    }
    LineId unused = kNoLine;
    for (const auto& member : members_) {
      const LineId found = member->findUnused();
      if (found == kNoLine) return kNoLine;
      if (unused == kNoLine) unused = found;
    }
    return unused;
  }

 private:
  template <typename Ask>
  [[nodiscard]] std::invoke_result_t<Ask, const Calculus&> firstOf(const Ask& ask) const {
    for (const auto& member : members_) {
      if (auto answer = ask(*member)) return answer;
    }
    return std::nullopt;
  }

  const Branch* branch_;
  const RuleBook* book_;
  Standard standard_;
  bool startsWithTable_;
  std::vector<std::unique_ptr<Calculus>> members_;
};

}  // namespace

Standard standardFor(const Logic& logic, RuleSet rules, Claims start, bool looksThroughNegation) {
  if (looksThroughNegation && !logic.textbook.empty()) {
    return {.rules = RuleSet::textbook,
            .start = std::move(start),
            .takesShortcuts = true,
            .looksThroughNegation = true,
            .hasWorlds = !logic.needs.empty()};
  }
  if (rules == RuleSet::textbook) rules = labelledRules(logic);
  Standard standard{rules, std::move(start)};
  standard.takesShortcuts = !logic.hasOwnRules;
  standard.looksThroughNegation =
      looksThroughNegation && !logic.hasOwnRules && logic.signature.isPrimitive(kNot);
  standard.takesCompactSteps =
      (rules == RuleSet::compact || !logic.hasOwnRules) && !standard.looksThroughNegation;
  return standard;
}

std::vector<Claims> prepareStarts(Problem& problem, const Logic& logic, RuleSet rules) {
  std::vector<Claims> starts;
  const auto add = [&](const Claims& start) {
    if (!isAmong(start, starts)) starts.push_back(start);
  };
  for (const RuleSet each : {rules, RuleSet::compact, RuleSet::basic}) {
    prepareStart(problem, logic, each);
    add(startingLines(problem, logic, each));
  }
  if (!logic.hasDeductionTheorem || problem.conclusions.size() != 1 ||
      problem.premises.size() < 2 || !logic.signature.isPrimitive(kAnd)) {
    return starts;
  }
  FormulaId all = problem.premises[0];
  for (const FormulaId premise : std::span(problem.premises).subspan(1)) {
    all = problem.formulas.make(kAnd, all, premise);
  }
  add({{logic.undesignated(), problem.formulas.make(kImp, all, problem.conclusions[0])}});
  return starts;
}

std::unique_ptr<Calculus> calculusOf(const Branch& branch, const Standard& standard,
                                     const RuleBook& book) {
  return std::make_unique<CalculusUnion>(branch, standard, book);
}

Judged Referee::judge(const TypedTableau& written, const Standard& standard) const {
  Judged judged{StepFinder(*logic_, *formulas_, standard, book_, written).run(), {}};
  judged.faults = checkRules(
      *logic_, *formulas_, standard.start,
      [&](const Branch& branch) { return calculusOf(branch, standard, book_); }, judged.tableau,
      standard.proof);
  // A world is opened too early only once, however many lines show it.
  std::set<WorldId> blamed;
  for (LineId id = 0; id < written.notes.size(); ++id) {
    const SignedFormula& claim = written.lines[id].claim;
    const WorldId world = claim.isArrow() ? claim.seen : claim.world;
    if (!written.notes[id].isEarly || !blamed.insert(world).second) continue;
    const auto below = std::find_if(judged.faults.begin(), judged.faults.end(),
                                    [&](const Fault& fault) { return fault.line >= id; });
    judged.faults.insert(
        below, {Fault::Kind::citation, id, message("world.not-opened", WorldTerm{world})});
  }
  return judged;
}

bool Referee::isRightByLuck(const TypedTableau& written, const Tableau& lines,
                            const Standard& standard) const {
  const Children children(lines);
  const OperandView view(*logic_, *formulas_, standard.looksThroughNegation);
  Branch branch(*logic_, *formulas_, lines);
  const std::unique_ptr<Calculus> calculus = calculusOf(branch, standard, book_);
  for (LineId id = 0; standard.proof == nullptr && !standard.hasWorlds && id + 1 < lines.size();
       ++id) {
    branch.moveTo(id);
    const std::vector<LineId>& cited = lines[id + 1].from.lines;
    if (children[id].size() != 1 || cited.size() < 2 ||
        written.notes[id + 1].from.numbers.size() > 1) {
      continue;
    }
    // The lines of one branch of a rule have the same citation, and each may rest on the other.
    const std::vector<std::size_t>& typed = written.notes[id + 1].from.numbers;
    const auto isEnough = [&](LineId line) {
      std::vector<LineId> some{line};
      if (!typed.empty() && written.notes[id].from.numbers == typed) some.push_back(id);
      return calculus->accepts({{{}, some}, {{id + 1}}}).has_value();
    };
    if (std::any_of(cited.begin(), cited.end(), isEnough)) continue;
    if (!typed.empty() && lines[id + 1].step != lines[id].step) return true;
    Claims others = branch.claimsOf(cited);
    std::erase_if(others, [&](const SignedFormula& claim) {
      return view.coreOf(claim.formula) == view.coreOf(lines[id + 1].claim.formula);
    });
    if (!findValuation(*logic_, *formulas_, others)) return true;
  }
  return false;
}

}  // namespace paratab
