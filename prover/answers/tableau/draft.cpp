#include "prover/answers/tableau/draft.hpp"

#include <algorithm>
#include <set>

#include "calculus/rules/books/start.hpp"
#include "calculus/support/deadline.hpp"
#include "prover/answers/tableau/layouts.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"
#include "prover/answers/tableau/typed_worlds.hpp"

namespace paratab {
namespace {

/// The problem that a tableau's first lines state, for a text that does not say.
void takeProblemFromStart(const Logic& logic, RuleSet rules, const TypedTableau& written,
                          Problem& problem) {
  const Tableau& lines = written.lines;
  const Children children(lines);
  const bool hasPremiseLines = rules >= RuleSet::compact || !logic.hasDeductionTheorem;
  for (LineId id = 0; written.notes[id].from.empty(); ++id) {
    if (lines[id].claim.labels == logic.undesignated()) {
      problem.conclusions = {lines[id].claim.formula};
      return;
    }
    if (!hasPremiseLines || lines[id].claim.labels != logic.matrix.designated ||
        children[id].size() != 1) {
      break;
    }
    problem.premises.push_back(lines[id].claim.formula);
  }
  // Only the first line is taken on trust. Taking more would turn a wrong step into an assumption.
  problem.premises.clear();
  problem.signedFormulas = {lines[0].claim};
}

class Drafter {
 public:
  /// With `hasSigns`, the lines have two signs or none, and not the logic's values.
  Drafter(Lexicon& lexicon, RuleSet rules, std::vector<Claims> starts, bool hasSigns)
      : logic_(&lexicon.logic()),
        dialect_(&lexicon.dialect),
        rules_(standardFor(*logic_, rules, {}, hasSigns).rules),
        problem_(&lexicon.problem()),
        starts_(std::move(starts)),
        looksThroughNegation_(hasSigns) {}

  /// An unfinished branch is no sign of a wrong layout. It would favour those with fewer branches.
  std::size_t faultsIn(const TypedTableau& tree, const Standard& standard) {
    const std::vector<Fault> faults = referee().judge(unjustified(tree), standard).faults;
    return static_cast<std::size_t>(
        std::count_if(faults.begin(), faults.end(),
                      [](const Fault& fault) { return fault.kind != Fault::Kind::unfinished; }));
  }

  Draft read(std::span<const Cell> cells, bool isLiteral, Account& account) {
    const FaultCount faultsOf = [&](TypedTableau tree) {
      const Standard standard = standardOf(tree);
      return faultsIn(tree, standard);
    };
    const auto layOut = [&](std::span<const Cell> some) {
      return isLiteral ? indentedLayout(some) : bestLayout(some, faultsOf);
    };
    std::optional<TypedTableau> tree = layOut(cells);
    if (const std::size_t first = isLiteral ? 0 : lastAttemptIn(cells); first > 0) {
      std::optional<TypedTableau> last = layOut(cells.subspan(first));
      if (last && (!tree || faultsOf(*last) < faultsOf(*tree))) {
        tree = std::move(last);
        cells = cells.subspan(first);
        account.passOverRowsAbove(cells[0].row);
      }
    }
    if (!tree) tree = untilBranchEnds(cells, account);
    if (!tree) return {};
    if (!isLiteral && !isPlainlyIndented(cells) && faultsOf(*tree) > 1) {
      account.doubtIfFaulty(message("doubt.layout"));
    }
    Standard standard = standardOf(*tree);
    if (guesses_.hasUnnamedWorld || guesses_.hasUnopenedWorld) {
      account.doubtIfFaulty(message("doubt.guessed-worlds"));
    }
    return {std::move(*tree), std::move(standard), {}};
  }

 private:
  const Referee& referee() {
    if (!referee_) referee_.emplace(*logic_, problem_->formulas, rules_);
    return *referee_;
  }

  /// Where the cells form no tree, this gives the tableau above the first line that has no branch
  /// to be on.
  static std::optional<TypedTableau> untilBranchEnds(std::span<const Cell> cells,
                                                     Account& account) {
    const auto hasLines = [](const Cell& cell) { return !cell.claims.empty(); };
    const auto first = std::find_if(cells.begin(), cells.end(), hasLines);
    const auto mark = std::find_if(first, cells.end(),
                                   [](const Cell& cell) { return cell.ending != Ending::none; });
    const auto stray = mark == cells.end() ? mark : std::find_if(mark + 1, cells.end(), hasLines);
    if (stray != cells.end()) account.unread(stray->row, message("row.branch-ended"));
    return indentedLayout({first, stray});
  }

  [[nodiscard]] SignedFormula plainClaim(const SignedFormula& claim) const {
    return looksThroughNegation_ ? withoutNegation(*logic_, problem_->formulas, claim) : claim;
  }
  [[nodiscard]] bool states(const SignedFormula& typed, const SignedFormula& wanted) const {
    return (typed.hasSubjectOf(wanted) && typed.labels.within(wanted.labels)) ||
           plainClaim(typed) == wanted;
  }

  /// Where the answer starts afresh for the last time, or 0 if it never does.
  [[nodiscard]] std::size_t lastAttemptIn(std::span<const Cell> cells) const {
    for (std::size_t i = cells.size(); i-- > 1;) {
      if (cells[i].claims.empty() || cells[i].isMarked) continue;
      const auto opens = [&](const Claims& start) { return states(cells[i].claims[0], start[0]); };
      const bool isAgain =
          cells[i].number == 1U ||
          (!cells[0].claims.empty() && cells[0].claims[0].hasSubjectOf(cells[i].claims[0]));
      if (isAgain && std::any_of(starts_.begin(), starts_.end(), opens)) return i;
    }
    return 0;
  }

  /// The start whose first line is most like the tableau's, and of which it has the most lines.
  [[nodiscard]] const Claims& likeliestStart(const TypedTableau& written) const {
    if (starts_.size() == 1) return starts_[0];
    const SignedFormula& first = written.lines[0].claim;
    for (const Claims& start : starts_) {
      if (std::any_of(start.begin(), start.end(),
                      [&](const SignedFormula& claim) { return states(first, claim); })) {
        return start;
      }
    }
    const Notation notation(*logic_, problem_->formulas);
    const Symbols typed =
        symbolsOf(logic_->signature, notation, first.formula, written.notes[0].unread);
    std::pair<std::size_t, const Claims*> best{SIZE_MAX, starts_.data()};
    for (const Claims& start : starts_) {
      for (const SignedFormula& claim : start) {
        const std::size_t distance =
            distanceBetween(typed, symbolsOf(logic_->signature, notation, claim.formula));
        if (distance < best.first) best = {distance, &start};
      }
    }
    return *best.second;
  }

  /// Chooses the start. A premise that is only written where it is needed is implied at the top.
  Standard standardOf(TypedTableau& written) {
    if (starts_.empty()) {
      takeProblemFromStart(*logic_, rules_, written, *problem_);
      addFurtherFormulas(*logic_, *problem_);
      starts_ = {startingLines(*problem_, *logic_, rules_)};
    }
    const Claims& start = likeliestStart(written);
    std::set<SignedFormula> missing(start.begin(), start.end());
    LineId end = 0;
    while (end < written.lines.size() && written.lines[end].parent == end - 1 &&
           missing.erase(written.lines[end].claim) +
                   missing.erase(plainClaim(written.lines[end].claim)) >
               0) {
      ++end;
    }
    const auto isWritten = [&](const SignedFormula& wanted) {
      tick(written.lines.size());
      return std::any_of(written.lines.begin(), written.lines.end(),
                         [&](const Line& line) { return states(line.claim, wanted); });
    };
    // With a slip among the first lines, the others stay where they are.
    if (std::all_of(missing.begin(), missing.end(), isWritten)) {
      for (const SignedFormula& claim : missing) {
        insertAbove(written, 0, claim, LineOrigin::implied);
      }
    }
    Standard standard = standardFor(*logic_, rules_, start, looksThroughNegation_);
    standard.isUnsigned = dialect_->signs == Signs::none;
    if (standard.hasWorlds) {
      guesses_ = placeWorlds(*logic_, problem_->formulas, referee().book(), *dialect_, written);
    }
    return standard;
  }

  const Logic* logic_;
  const Dialect* dialect_;
  RuleSet rules_;
  Problem* problem_;
  std::vector<Claims> starts_;
  std::optional<Referee> referee_;  ///< A text with one layout needs none.
  bool looksThroughNegation_;
  WorldGuesses guesses_;
};

bool hasSigns(const Dialect& dialect) {
  const auto isPriests = [](const auto& word) { return word.second == "+" || word.second == "-"; };
  return dialect.signs == Signs::none || dialect.worldPlace != WorldPlace::none ||
         std::any_of(dialect.labelWords.begin(), dialect.labelWords.end(), isPriests);
}

/// The cells with T and F as a textbook's two signs. Nothing if they have other labels or use
/// lemmas.
std::optional<std::vector<Cell>> withSigns(const Lexicon& lexicon, std::vector<Cell> cells) {
  for (Cell& cell : cells) {
    if (cell.from.rule.citesLemma() || cell.closure.rule.citesLemma()) return std::nullopt;
    cell.from.rule = cell.closure.rule = {};
    for (SignedFormula& claim : cell.claims) {
      const bool isValue = claim.labels.single();
      claim = asSign(lexicon, claim);
      if (!isValue || !lexicon.logic().isSign(claim.labels)) return std::nullopt;
    }
  }
  return cells;
}

Draft draftWithSigns(Lexicon& lexicon, RuleSet rules, const std::vector<Claims>& starts,
                     std::span<const Cell> cells, bool isLiteral, Account& account) {
  for (const Cell& cell : cells) {
    addTextbookFormulas(lexicon.logic(), lexicon.formulas(), cell.claims);
  }
  for (const Claims& start : starts) {
    addTextbookFormulas(lexicon.logic(), lexicon.formulas(), start);
  }
  return Drafter(lexicon, rules, starts, true).read(cells, isLiteral, account);
}

/// Where a textbook's tableau is to be expected, T and F are signs unless they are right as values.
Draft likeliestDraft(Lexicon& lexicon, RuleSet rules, const std::vector<Claims>& starts,
                     const std::vector<Cell>& cells, bool isLiteral, Account& account) {
  const Logic& logic = lexicon.logic();
  if (hasSigns(lexicon.dialect)) {
    return draftWithSigns(lexicon, rules, starts, cells, isLiteral, account);
  }
  const bool mayHaveSigns = !isLiteral && !starts.empty() && !logic.textbook.empty() &&
                            (rules == RuleSet::textbook || !logic.needs.empty());
  const auto signedCells = mayHaveSigns ? withSigns(lexicon, cells) : std::nullopt;
  Account ofValues = account;
  Drafter drafter(lexicon, rules, starts, false);
  Draft draft = drafter.read(cells, isLiteral, ofValues);
  if (signedCells && !draft.written.lines.empty() &&
      drafter.faultsIn(draft.written, draft.standard) > 0) {
    return draftWithSigns(lexicon, rules, starts, *signedCells, isLiteral, account);
  }
  account = std::move(ofValues);
  return draft;
}

/// Whether a line that is spoken of stands on a branch beside the words. Words below the tableau,
/// whose row is 0, may speak of any branch.
bool isBeside(const Mention& mention, const Draft& draft, const Lexicon& lexicon) {
  const Tableau& lines = draft.written.lines;
  const auto isMeant = [&](const Line& line) {
    return !line.claim.isArrow() && line.claim.formula == mention.claim.formula &&
           (mention.claim.labels.empty() || line.claim.labels.meets(mention.claim.labels));
  };
  tick(lines.size());
  if (mention.claim.labels.empty() && lexicon.isOfProblem(mention.claim.formula)) return true;
  std::size_t rowAbove = 0;
  std::size_t rowBelow = SIZE_MAX;
  for (const TypedTableau::Notes& notes : draft.written.notes) {
    if (notes.row <= mention.row) rowAbove = std::max(rowAbove, notes.row);
    if (notes.row > mention.row) rowBelow = std::min(rowBelow, notes.row);
  }
  std::vector<bool> isOnBranch(lines.size());
  for (LineId id = 0; id < lines.size(); ++id) {
    isOnBranch[id] = isMeant(lines[id]) || (id > 0 && isOnBranch[lines[id].parent]);
    const TypedTableau::Notes& notes = draft.written.notes[id];
    if (isOnBranch[id] && (mention.row == 0 || notes.row == rowAbove || notes.row == rowBelow ||
                           notes.endRow == mention.row)) {
      return true;
    }
  }
  return false;
}

}  // namespace

Draft draftOf(Lexicon& lexicon, RuleSet rules, const std::vector<Claims>& starts,
              const Cells& found, bool isLiteral, Account& account) {
  Draft draft = likeliestDraft(lexicon, rules, starts, found.cells, isLiteral, account);
  draft.dialect = lexicon.dialect;
  if (draft.written.lines.empty()) return draft;
  for (const Mention& mention : found.mentions) {
    if (isBeside(mention, draft, lexicon)) continue;
    const std::size_t row = mention.row > 0 ? mention.row : draft.written.notes.back().endRow;
    if (mention.claim.labels.empty() || mention.row == 0) {
      account.doubtIfFaulty(message("doubt.mention", row), row);
    } else if (row >= draft.written.notes[0].row) {
      account.doubt(message("doubt.mention", row), row);
    }
  }
  return draft;
}

void markEndsInWords(Draft& draft, const Lexicon& lexicon, bool saysAllClosed, bool saysOpen) {
  TypedTableau& written = draft.written;
  const Children children(written.lines);
  const auto hasOpen = [&] {
    return std::any_of(written.lines.begin(), written.lines.end(), std::mem_fn(&Line::open));
  };
  if (saysOpen ? hasOpen() : !saysAllClosed) return;
  const Referee referee(lexicon.logic(), lexicon.formulas(), draft.standard.rules);
  for (LineId id = 0; id < written.lines.size(); ++id) {
    Line& leaf = written.lines[id];
    if (!children[id].empty() || leaf.closed || leaf.open) continue;
    if (!saysOpen) {
      leaf.closed.emplace();
      continue;
    }
    leaf.open = true;
    const std::vector<Fault> faults = referee.judge(unjustified(written), draft.standard).faults;
    leaf.open = std::none_of(faults.begin(), faults.end(), [&](const Fault& fault) {
      return fault.line == id && fault.isAboutEnd();
    });
    if (leaf.open) return;
  }
}

}  // namespace paratab
