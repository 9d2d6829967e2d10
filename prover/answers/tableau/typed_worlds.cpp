#include "prover/answers/tableau/typed_worlds.hpp"

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {
namespace {

/// The claim at world 0, without the negations that only turn its sign.
SignedFormula plainClaimOf(const Logic& logic, const Formulas& formulas,
                           const SignedFormula& line) {
  SignedFormula claim = line.at(0);
  for (SignedFormula before; hasClassicalNegation(logic) && claim != before;) {
    before = std::exchange(claim, withoutNegation(logic, formulas, claim));
  }
  return claim;
}

/// What the line says of the new world that it needs; nothing if it needs none.
Claims witnessesFor(const Logic& logic, const Formulas& formulas, const RuleBook& book,
                    const SignedFormula& line) {
  Claims witnesses;
  if (line.isArrow()) return witnesses;
  for (const RuleInstance& rule : book.keptRulesFor(plainClaimOf(logic, formulas, line))) {
    if (rule.reach != Reach::fresh) continue;
    for (const SignedFormula& claim : rule.alternatives[0]) {
      witnesses.push_back(plainClaimOf(logic, formulas, claim));
    }
  }
  return witnesses;
}

class WorldPlacer {
 public:
  WorldPlacer(const Logic& logic, const Formulas& formulas, const RuleBook& book,
              const Dialect& dialect, TypedTableau& written)
      : logic_(&logic),
        formulas_(&formulas),
        book_(&book),
        dialect_(&dialect),
        written_(&written) {}

  WorldGuesses run() {
    keepCitationsOfFormulas();
    for (LineId id = 1; id < lines().size() && dialect_->worldPlace == WorldPlace::none; ++id) {
      nameWorldOf(id);
    }
    for (LineId id = 1; id < lines().size(); ++id) {
      const Claims above = claimsDownTo(lines(), lines()[id].parent);
      tick(above.size());
      const SignedFormula& claim = lines()[id].claim;
      const auto isThere = [&](const SignedFormula& other) {
        return !other.isArrow() && other.world == claim.world;
      };
      if (!claim.isArrow() && claim.world != 0 &&
          std::none_of(above.begin(), above.end(), isThere)) {
        id = openWorldAt(id);
      }
    }
    return guesses_;
  }

 private:
  [[nodiscard]] Tableau& lines() const { return written_->lines; }

  /// On serial frames a world may be opened for no line, unless each world already sees itself.
  [[nodiscard]] bool opensWorldsFreely() const {
    return logic_->frame.has(FrameCondition::serial) &&
           !logic_->frame.has(FrameCondition::reflexive);
  }

  /// The formulas above a line that it cites.
  [[nodiscard]] Claims citedBy(LineId id) const {
    const std::vector<std::size_t>& numbers = written_->notes[id].from.numbers;
    Claims cited;
    for (LineId above = numbers.empty() ? kNoLine : lines()[id].parent; above != kNoLine;
         above = lines()[above].parent) {
      tick();
      const Line& line = lines()[above];
      if (!line.claim.isArrow() && isAmong(line.number, numbers)) cited.push_back(line.claim);
    }
    return cited;
  }

  /// Whether the line is the first arrow to a world, and cites a line that only follows arrows.
  [[nodiscard]] bool isOpenedByWrongRule(LineId id) const {
    const SignedFormula& arrow = lines()[id].claim;
    if (!arrow.isArrow() || arrow.seen == 0 || arrow.seen == arrow.world || opensWorldsFreely() ||
        !written_->notes[id].from.hasConnective) {
      return false;
    }
    const Claims cited = citedBy(id);
    const Claims above = cited.empty() ? Claims() : claimsDownTo(lines(), lines()[id].parent);
    const auto followsArrows = [&](const SignedFormula& line) {
      return hasRuleThatReaches(*book_, line, Reach::each) && witnessesOf(line).empty();
    };
    const auto leadsThere = [&](const SignedFormula& line) { return line.seen == arrow.seen; };
    return !cited.empty() && std::all_of(cited.begin(), cited.end(), followsArrows) &&
           std::none_of(above.begin(), above.end(), leadsThere);
  }

  /// Whether the line cites one that can give it without opening its world.
  [[nodiscard]] bool citesAnotherSource(LineId id) const {
    const SignedFormula& claim = lines()[id].claim;
    const OperandView view(*logic_, *formulas_, true);
    const auto gives = [&](const SignedFormula& source) {
      const FormulaId core = view.coreOf(source.formula);
      const FormulaId wanted = view.coreOf(claim.formula);
      return (source.world == claim.world || hasRuleThatReaches(*book_, source, Reach::each)) &&
             (wanted == core || isAmong(wanted, view.partsOf(core)));
    };
    const Claims cited = citedBy(id);
    return !cited.empty() && std::all_of(cited.begin(), cited.end(), gives);
  }

  void keepCitationsOfFormulas() {
    for (LineId id = 0; id < lines().size(); ++id) {
      std::set<std::size_t> formulas;
      std::set<std::size_t> arrows;
      for (const LineId above : branchTo(lines(), id)) {
        tick();
        (lines()[above].claim.isArrow() ? arrows : formulas).insert(lines()[above].number);
      }
      const auto isNoFormula = [&](std::size_t number) { return !formulas.contains(number); };
      TypedTableau::Notes& notes = written_->notes[id];
      notes.from.rule = notes.closure.rule = {};
      std::erase_if(notes.closure.numbers, isNoFormula);
      sortUnique(notes.closure.numbers);
      if (notes.closure.numbers.size() != 2) notes.closure = {};
      // A number may also be the line's own, a world's, or that of the rules 4 and 5.
      std::vector<std::size_t>& cited = notes.from.numbers;
      notes.isEarly = isOpenedByWrongRule(id);
      std::erase_if(cited, [&](std::size_t number) {
        return number == 0 || arrows.contains(number) || number == lines()[id].number ||
               lines()[id].claim.isArrow();
      });
      if (!std::all_of(cited.begin(), cited.end(), isNoFormula)) std::erase_if(cited, isNoFormula);
    }
  }

  [[nodiscard]] SignedFormula plain(const SignedFormula& line) const {
    return plainClaimOf(*logic_, *formulas_, line);
  }
  [[nodiscard]] Claims witnessesOf(const SignedFormula& line) const {
    return witnessesFor(*logic_, *formulas_, *book_, line);
  }

  void nameWorldOf(LineId id) {
    const std::vector<LineId> branch = branchTo(lines(), lines()[id].parent);
    const WorldId current = lines()[branch.back()].claim.world;
    SignedFormula& claim = lines()[id].claim;
    claim.world = current;
    const bool hasNext = id + 1 < lines().size() && lines()[id + 1].parent == id;
    const auto opensFor = [&](LineId line) {
      const Claims witnesses = witnessesOf(lines()[line].claim);
      return lines()[line].claim.world == current && isAmong(plain(claim), witnesses) &&
             (plain(claim) == witnesses[0] ||
              (hasNext && plain(lines()[id + 1].claim) == witnesses[0]));
    };
    if (std::none_of(branch.begin(), branch.end(), opensFor)) return;
    claim.world = static_cast<WorldId>(std::min<std::size_t>(current + 1U, kMaxWorlds));
    guesses_.hasUnnamedWorld = true;
  }

  /// The lines around this one, from the fork above to the fork or the leaf below.
  [[nodiscard]] std::pair<LineId, LineId> stretchAround(LineId id) const {
    const Children children(lines());
    LineId first = id;
    LineId last = id;
    while (first > 1 && lines()[first].parent == first - 1 && children[first - 1].size() == 1) {
      --first;
    }
    while (children[last].size() == 1) ++last;
    return {first, last};
  }

  /// Moves a line within its stretch. The mark of the branch stays at the end.
  void moveLine(LineId from, LineId to) {
    while (from != to) {
      const LineId next = from < to ? from + 1 : from - 1;
      std::swap(lines()[from].claim, lines()[next].claim);
      std::swap(lines()[from].number, lines()[next].number);
      TypedTableau::Notes& ours = written_->notes[from];
      TypedTableau::Notes& theirs = written_->notes[next];
      std::swap(ours, theirs);
      std::swap(ours.endRow, theirs.endRow);
      std::swap(ours.closure, theirs.closure);
      from = next;
    }
  }

  /// The line above `first` that needs the world of `first`. It gives that line if any does, and
  /// else a later one up to `last`. A need whose lines all stand at `first` is the likeliest, and
  /// one that is met already comes second.
  [[nodiscard]] std::optional<SignedFormula> needFor(LineId first, LineId last,
                                                     std::optional<WorldId> source) const {
    const Claims above = claimsDownTo(lines(), lines()[first].parent);
    std::optional<SignedFormula> best;
    std::tuple<bool, bool, bool, bool, LineId> bestRank;
    for (auto need = above.rbegin(); need != above.rend(); ++need) {
      const Claims witnesses =
          need->world == source.value_or(need->world) ? witnessesOf(*need) : Claims();
      const auto meetsNeed = [&](const SignedFormula& line) {
        return !line.isArrow() && isAmong(plain(line), witnesses);
      };
      const bool isMet = std::any_of(above.begin(), above.end(), [&](const SignedFormula& line) {
        return line.world != need->world && meetsNeed(line);
      });
      Claims leading;
      for (LineId id = first; id <= last && leading.size() < witnesses.size(); ++id) {
        leading.push_back(plain(lines()[id].claim));
      }
      const bool isInPlace =
          std::is_permutation(leading.begin(), leading.end(), witnesses.begin(), witnesses.end());
      for (LineId id = first; id <= last && !witnesses.empty(); ++id) {
        tick();
        if (lines()[id].claim.world != lines()[first].claim.world ||
            !meetsNeed(lines()[id].claim)) {
          continue;
        }
        const bool hasSource = citesAnotherSource(id);
        if (hasSource && opensWorldsFreely()) continue;
        if (const std::tuple rank(hasSource, id != first, !isInPlace, isMet, id);
            !best || rank < bestRank) {
          best = *need;
          bestRank = rank;
        }
      }
    }
    return best;
  }

  /// Whether no line in the row of `first` is one for which the need opens a world.
  [[nodiscard]] bool comesBeforeWitness(LineId first, LineId last,
                                        const SignedFormula& need) const {
    const Claims witnesses = witnessesOf(need);
    const std::size_t row = written_->notes[first].row;
    for (LineId id = first; id <= last && written_->notes[id].row == row; ++id) {
      const SignedFormula& claim = lines()[id].claim;
      if (claim.isArrow() || isAmong(plain(claim), witnesses)) return false;
    }
    return true;
  }

  /// Arranges the lines around the first formula at a world, and gives that formula's new place.
  LineId openWorldAt(LineId first) {
    const WorldId world = lines()[first].claim.world;
    auto [top, last] = stretchAround(first);
    const auto opens = [&](const SignedFormula& line) {
      return line.seen == world && line.world != world;
    };
    const Claims earlier = claimsDownTo(lines(), lines()[top].parent);
    if (std::any_of(earlier.begin(), earlier.end(), opens)) return first;
    LineId arrow = top;
    while (arrow <= last && !opens(lines()[arrow].claim)) ++arrow;
    const std::optional<WorldId> source =
        arrow <= last ? lines()[arrow].claim.world : dialect_->worldAbove(world);
    const std::optional<SignedFormula> need = needFor(first, last, source);
    if (need && arrow > first && !opensWorldsFreely() && comesBeforeWitness(first, last, *need)) {
      written_->notes[first].isEarly = true;
    }
    if (arrow > last) {
      guesses_.hasUnopenedWorld = guesses_.hasUnopenedWorld || (!source && !need);
      const WorldId from =
          source.value_or(need.value_or(lines()[lines()[first].parent].claim).world);
      insertAbove(*written_, first, SignedFormula::arrow(*logic_, from, world),
                  LineOrigin::implied);
      arrow = first++;
      ++last;
    }
    moveLine(arrow, arrow < first ? first - 1 : first);
    const LineId opening = arrow < first ? first - 1 : first;
    LineId end = opening;
    Claims witnesses = need ? witnessesOf(*need) : Claims();
    for (LineId id = opening + 1; id <= last; ++id) {
      const SignedFormula claim = lines()[id].claim;
      if (!claim.isArrow() && claim.world == world && std::erase(witnesses, plain(claim)) > 0) {
        moveLine(id, ++end);
      }
    }
    // With no such line, the first one at the world is the likeliest to have been meant for it.
    end = std::max(end, opening + 1);
    for (LineId id = opening; id-- > top;) {
      if (lines()[id].claim.names(world)) moveLine(id, end--);
    }
    return end;
  }

  const Logic* logic_;
  const Formulas* formulas_;
  const RuleBook* book_;
  const Dialect* dialect_;
  TypedTableau* written_;
  WorldGuesses guesses_;
};

}  // namespace

bool isWitness(const Logic& logic, const Formulas& formulas, const RuleBook& book,
               const SignedFormula& line, const SignedFormula& need) {
  return isAmong(plainClaimOf(logic, formulas, line), witnessesFor(logic, formulas, book, need));
}

WorldGuesses placeWorlds(const Logic& logic, const Formulas& formulas, const RuleBook& book,
                         const Dialect& dialect, TypedTableau& written) {
  return WorldPlacer(logic, formulas, book, dialect, written).run();
}

}  // namespace paratab
