#include "prover/answers/tableau/mends.hpp"

#include <algorithm>
#include <set>

#include "calculus/formula/pattern.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {
namespace {

/// A larger set is not split into its values, which no one would write out.
constexpr int kMostValues = 8;

}  // namespace

std::optional<TypedTableau> mended(TypedTableau written, const Mend& mend) {
  if (mend.kind == Mend::Kind::drop && !dropLine(written, mend.line)) return std::nullopt;
  if (mend.kind == Mend::Kind::above) {
    insertAbove(written, mend.line, mend.claim, LineOrigin::mended);
  }
  if (mend.kind == Mend::Kind::below) {
    insertBelow(written, mend.line, mend.claim, LineOrigin::mended);
  }
  if (mend.kind == Mend::Kind::close) written.lines[mend.line].closed.emplace();
  if (mend.kind == Mend::Kind::open) written.lines[mend.line].open = true;
  if (mend.kind == Mend::Kind::formula || mend.kind == Mend::Kind::label) {
    written.lines[mend.line].claim = mend.claim;
    written.notes[mend.line].unread.clear();
    written.notes[mend.line].origin = LineOrigin::mended;
  }
  return written;
}

MendFinder::MendFinder(const Logic& logic, Formulas& formulas, const Standard& standard,
                       const RuleBook& book)
    : logic_(&logic),
      formulas_(&formulas),
      standard_(&standard),
      book_(&book),
      labels_{logic.matrix.designated, logic.undesignated()} {
  if (standard.looksThroughNegation) return;
  for (const Value value : logic.matrix.all.members()) {
    if (logic.matrix.all.size() <= kMostValues) labels_.push_back(ValueSet::of(value));
  }
  if (standard.takesCompactSteps) {
    for (const ValueSet& block : logic.matrix.blocks) labels_.push_back(logic.matrix.all - block);
  }
  sortUnique(labels_);
}

SignedFormula MendFinder::asTyped(const SignedFormula& claim) {
  if (!standard_->isUnsigned || claim.labels == logic_->matrix.designated) return claim;
  return {logic_->matrix.designated, formulas_->make(kNot, claim.formula), claim.world};
}

Claims MendFinder::partsOf(const SignedFormula& claim) {
  Claims parts;
  if (claim.isArrow()) return parts;
  if (standard_->takesTableSteps()) {
    for (const RuleInstance& rule : book_->keptRulesFor(claim)) {
      for (const Claims& alternative : rule.alternatives) {
        for (const SignedFormula& part : alternative) {
          parts.push_back(part);
          if (part.labels.single() || part.labels.size() > kMostValues) continue;
          for (const Value value : part.labels.members()) {
            parts.push_back({ValueSet::of(value), part.formula});
          }
        }
      }
    }
    const bool isAbbreviated = formulas_->op(claim.formula) == kAnd && standard_->takesShortcuts;
    if (!standard_->takesCompactSteps || (claim.labels.single() && !isAbbreviated)) return parts;
  }
  const OperandView view(*logic_, *formulas_, standard_->looksThroughNegation);
  const FormulaId core = view.coreOf(claim.formula);
  std::vector<FormulaId> below = view.partsOf(core);
  if (core != claim.formula) below.push_back(core);
  if (!standard_->looksThroughNegation) {
    for (const FormulaId part : formulas_->arguments(core)) below.push_back(part);
    if (const auto pattern = deepestPattern(*formulas_, core)) below.push_back(pattern->base);
  }
  // Where a sign does all that negation does, no one would write both.
  const bool writesNegations =
      standard_->looksThroughNegation && (standard_->isUnsigned || !hasClassicalNegation(*logic_));
  for (std::size_t i = below.size(); writesNegations && i-- > 0;) {
    below.push_back(formulas_->make(kNot, below[i]));
  }
  for (const FormulaId part : below) {
    for (const ValueSet& labels : labels_) parts.push_back(asTyped({labels, part, claim.world}));
  }
  return parts;
}

Claims MendFinder::partsAbove(const Tableau& judged, LineId line) {
  Claims parts;
  const Claims above = line == kNoLine ? Claims() : claimsDownTo(judged, line);
  std::set<WorldId> worlds;
  for (const SignedFormula& claim : above) {
    worlds.insert(claim.isArrow() ? claim.seen : claim.world);
  }
  for (auto claim = above.rbegin(); claim != above.rend(); ++claim) {
    const bool crosses = standard_->hasWorlds && (hasRuleThatReaches(*book_, *claim, Reach::each) ||
                                                  hasRuleThatReaches(*book_, *claim, Reach::fresh));
    for (const SignedFormula& part : partsOf(*claim)) {
      for (const WorldId world : crosses ? worlds : std::set{claim->world}) {
        if (!isAmong(part.at(world), parts)) parts.push_back(part.at(world));
      }
    }
  }
  return parts;
}

/// The wanted lines that differ from the typed one in a few symbols, or only in the label.
void MendFinder::addRetypings(const TypedTableau& written, LineId line, const Claims& wanted,
                              std::vector<Mend>& mends) {
  const SignedFormula typed = written.lines[line].claim;
  if (typed.isArrow()) return;
  const Notation notation(*logic_, *formulas_);
  const Symbols symbols =
      symbolsOf(logic_->signature, notation, typed.formula, written.notes[line].unread);
  // In an unsigned tableau, a leading negation is the label.
  const OperandView view(*logic_, *formulas_, standard_->isUnsigned);
  std::vector<std::pair<std::size_t, SignedFormula>> near;
  for (const SignedFormula& claim : wanted) {
    if (claim == typed) continue;
    if (claim.world != typed.world) {
      if (claim.at(typed.world) == typed) near.emplace_back(1, claim);
    } else if (view.coreOf(claim.formula) == view.coreOf(typed.formula)) {
      mends.push_back({Mend::Kind::label, line, claim});
    } else if (claim.labels == typed.labels) {
      const std::size_t distance =
          distanceBetween(symbols, symbolsOf(logic_->signature, notation, claim.formula));
      if (distance <= std::max<std::size_t>(2, symbols.size() / 3)) {
        near.emplace_back(distance, claim);
      }
    }
  }
  std::sort(near.begin(), near.end());
  for (const auto& [distance, claim] : near) mends.push_back({Mend::Kind::formula, line, claim});
}

void MendFinder::addStartMends(const TypedTableau& written, const Tableau& judged,
                               std::vector<Mend>& mends) {
  Claims given;
  for (LineId id = 0; id < judged.size() && judged[id].step == 0; ++id) {
    given.push_back(judged[id].claim);
  }
  Claims missing;
  for (const SignedFormula& claim : standard_->start) {
    if (!isAmong(claim, given)) missing.push_back(asTyped(claim));
  }
  for (LineId id = 0; id < given.size(); ++id) {
    if (!isAmong(given[id], standard_->start)) addRetypings(written, id, missing, mends);
  }
  // A proof from the wrong label is a proof of something else.
  if (std::erase_if(mends, [](const Mend& mend) { return mend.kind == Mend::Kind::label; }) > 0) {
    return;
  }
  for (const SignedFormula& claim : missing) mends.push_back({Mend::Kind::above, 0, claim});
}

/// A line that would lead to the faulty one, or close or complete its branch. It may belong right
/// there, to the step that began the branch, or above the fork.
void MendFinder::addMissingLines(const Fault& fault, const Tableau& judged,
                                 std::vector<Mend>& mends) {
  const OperandView view(*logic_, *formulas_, standard_->looksThroughNegation);
  const LineId last = fault.isAboutEnd() ? fault.line : judged[fault.line].parent;
  const Claims above = claimsDownTo(judged, last);
  const Children children(judged);
  LineId top = fault.line;
  while (judged[top].parent != kNoLine && children[judged[top].parent].size() == 1) {
    top = judged[top].parent;
  }
  const Claims fromFork = partsAbove(judged, judged[top].parent);
  const auto leadsOn = [&](const SignedFormula& part) {
    return view.coreOf(part.formula) == view.coreOf(judged[fault.line].claim.formula);
  };
  // A compact step also rests on what is known of the other operand.
  Claims operands;
  for (const SignedFormula& claim : standard_->takesCompactSteps ? above : Claims()) {
    const Claims parts = partsOf(claim);
    if (std::any_of(parts.begin(), parts.end(), leadsOn)) append(operands, parts);
  }
  for (const SignedFormula& claim : partsAbove(judged, last)) {
    const auto clashes = [&](const SignedFormula& other) {
      if (other.isArrow() || other.world != claim.world) return false;
      if (other.formula == claim.formula) return !other.labels.meets(claim.labels);
      return view.coreOf(other.formula) == view.coreOf(claim.formula);
    };
    const Claims parts = fault.isAboutEnd() ? Claims() : partsOf(claim);
    const bool helps = fault.kind == Fault::Kind::incomplete ||
                       (fault.isAboutEnd() && !logic_->restrictions.empty()) ||
                       (fault.isAboutEnd() ? std::any_of(above.begin(), above.end(), clashes) ||
                                                 formulas_->arguments(claim.formula).empty()
                                           : std::any_of(parts.begin(), parts.end(), leadsOn) ||
                                                 (isAmong(claim, operands) && !leadsOn(claim)));
    if (!helps || isAmong(claim, above)) continue;
    mends.push_back({Mend::Kind::below, last, claim});
    if (!isAmong(claim, fromFork)) continue;
    mends.push_back({Mend::Kind::above, top, claim});
    mends.push_back({Mend::Kind::below, judged[top].parent, claim});
  }
}

std::vector<Mend> MendFinder::mendsFor(const Fault& fault, const TypedTableau& written,
                                       const Tableau& judged) {
  std::vector<Mend> mends;
  if (fault.line == kNoLine) return mends;
  if (fault.kind == Fault::Kind::unfinished) {
    return {{Mend::Kind::close, fault.line}, {Mend::Kind::open, fault.line}};
  }
  if (fault.kind == Fault::Kind::start) {
    addStartMends(written, judged, mends);
    return mends;
  }
  // A mistyped line is blamed itself, or spoils its own step or the one before. It may also happen
  // to follow, but not from the line that it cites.
  constexpr std::size_t kMostSuspects = 12;
  const auto followsOtherwise = [&](LineId id) {
    const std::vector<std::size_t>& typed = written.notes[id].from.numbers;
    const std::vector<LineId>& found = judged[id].from.lines;
    return !typed.empty() && std::none_of(found.begin(), found.end(), [&](LineId line) {
      return line < judged.size() && judged[line].number == typed[0];
    });
  };
  std::vector<LineId> suspects{fault.line};
  for (LineId id = 1; id < judged.size() && suspects.size() < kMostSuspects && !fault.isAboutEnd();
       ++id) {
    const bool isNear = judged[id].step == judged[fault.line].step ||
                        judged[id].parent == fault.line ||
                        (id == judged[fault.line].parent && followsOtherwise(id));
    if (isNear && id != fault.line) suspects.push_back(id);
  }
  // With worlds, a mistyped line can often be had from another line, and then spoils only a
  // closure.
  for (const LineId id : standard_->hasWorlds&& fault.isAboutEnd() ? branchTo(judged, fault.line)
                                                                   : std::vector<LineId>()) {
    if (id != fault.line && followsOtherwise(id)) suspects.push_back(id);
  }
  for (const LineId line : suspects) {
    if (judged[line].step == 0) continue;
    Claims wanted = partsAbove(judged, judged[line].parent);
    for (const SignedFormula& claim : standard_->start) wanted.push_back(asTyped(claim));
    addRetypings(written, line, wanted, mends);
  }
  addMissingLines(fault, judged, mends);
  if (!fault.isAboutEnd() && written.notes[fault.line].unread.empty()) {
    mends.push_back({Mend::Kind::drop, fault.line});
  }
  std::stable_sort(mends.begin(), mends.end(),
                   [](const Mend& a, const Mend& b) { return a.kind < b.kind; });
  return mends;
}

}  // namespace paratab
