#include "prover/answers/tableau/typed_worlds.hpp"

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {
namespace {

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
      std::erase_if(cited, [&](std::size_t number) {
        return number == 0 || arrows.contains(number) || number == lines()[id].number ||
               lines()[id].claim.isArrow();
      });
      if (!std::all_of(cited.begin(), cited.end(), isNoFormula)) std::erase_if(cited, isNoFormula);
    }
  }

  /// The claim at world 0, without the negations that only turn its sign.
  [[nodiscard]] SignedFormula plain(const SignedFormula& line) const {
    SignedFormula claim = line.at(0);
    for (SignedFormula before; hasClassicalNegation(*logic_) && claim != before;) {
      before = std::exchange(claim, withoutNegation(*logic_, *formulas_, claim));
    }
    return claim;
  }

  /// What the line says of the new world that it needs; nothing if it needs none.
  [[nodiscard]] Claims witnessesOf(const SignedFormula& line) const {
    Claims witnesses;
    for (const RuleInstance& rule :
         line.isArrow() ? std::vector<RuleInstance>() : book_->keptRulesFor(plain(line))) {
      if (rule.reach != Reach::fresh) continue;
      for (const SignedFormula& claim : rule.alternatives[0]) witnesses.push_back(plain(claim));
    }
    return witnesses;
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
    while (first > 1 && lines()[first].parent == first - 1 && children[first - 1].size() == 1)
      --first;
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
  /// else a later one up to `last`. A line whose need is met already comes second.
  [[nodiscard]] std::optional<SignedFormula> needFor(LineId first, LineId last,
                                                     std::optional<WorldId> source) const {
    const Claims above = claimsDownTo(lines(), lines()[first].parent);
    std::optional<SignedFormula> best;
    std::tuple<bool, bool, LineId> bestRank;
    for (auto need = above.rbegin(); need != above.rend(); ++need) {
      const Claims witnesses =
          need->world == source.value_or(need->world) ? witnessesOf(*need) : Claims();
      const auto isWitness = [&](const SignedFormula& line) {
        return !line.isArrow() && isAmong(plain(line), witnesses);
      };
      const bool isMet = std::any_of(above.begin(), above.end(), [&](const SignedFormula& line) {
        return line.world != need->world && isWitness(line);
      });
      for (LineId id = first; id <= last && !witnesses.empty(); ++id) {
        tick();
        if (lines()[id].claim.world != lines()[first].claim.world || !isWitness(lines()[id].claim))
          continue;
        if (const std::tuple rank(id != first, isMet, id); !best || rank < bestRank) {
          best = *need;
          bestRank = rank;
        }
      }
    }
    return best;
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
      if (!claim.isArrow() && claim.world == world && std::erase(witnesses, plain(claim)) > 0)
        moveLine(id, ++end);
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

WorldGuesses placeWorlds(const Logic& logic, const Formulas& formulas, const RuleBook& book,
                         const Dialect& dialect, TypedTableau& written) {
  return WorldPlacer(logic, formulas, book, dialect, written).run();
}

}  // namespace paratab
