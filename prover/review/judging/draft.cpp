#include "prover/review/judging/draft.hpp"

#include <algorithm>
#include <set>

#include "calculus/rules/books/start.hpp"
#include "prover/review/reading/forest_source.hpp"
#include "prover/review/reading/layouts.hpp"
#include "prover/review/reading/marks.hpp"
#include "prover/review/steps/edits.hpp"
#include "prover/review/steps/textbook_calculus.hpp"

namespace paratab {
namespace {

class Drafter {
 public:
  Drafter(const Logic& logic, RuleSet rules, Problem& problem, std::vector<Claims> starts)
      : logic_(&logic),
        rules_(rules),
        problem_(&problem),
        starts_(std::move(starts)),
        referee_(logic, problem.formulas, rules) {}

  Draft read(const std::vector<TextRow>& typed, const TextTableau& strict) {
    std::deque<std::string> storage;
    std::vector<TextRow> rows = withForestAsRows(typed, storage);
    if (!starts_.empty() && rows.size() > 1 && restates(*logic_, *problem_, rows[0].text)) {
      rows.erase(rows.begin());
    }
    Lexicon lexicon(*logic_, *problem_);
    const Scan scan = scanTableau(lexicon, rows);
    draft_.dialect = Dialect(*logic_, rows);
    if (strict.errors.empty() && !strict.lines.empty()) {
      offer(strict);
      // Each unfinished branch counts as a fault, so a reading with fewer branches would win.
      if (isMerelyUnfinishedFork()) fewest_ = {0, 0};
    }
    const auto isPriests = [](const auto& word) {
      return word.second == "+" || word.second == "-";
    };
    looksThroughNegation_ = scan.signs == Signs::none ||
                            std::any_of(scan.labelWords.begin(), scan.labelWords.end(), isPriests);
    for (const std::size_t first : {std::size_t{0}, lastAttemptIn(scan.cells)}) {
      if (first == SIZE_MAX || (fewest_.second == 0 && first > 0)) continue;
      const auto faultsOf = [&](const TextTableau& tree) {
        TextTableau bare = unjustified(tree);
        const Standard standard = standardOf(bare);
        return referee_.judge(bare, standard).faults.size();
      };
      const std::optional<TextTableau> tree =
          bestLayout(std::span(scan.cells).subspan(first), faultsOf);
      if (!tree || !offer(*tree)) continue;
      draft_.dialect.signs = scan.signs;
      draft_.dialect.labelWords = scan.labelWords;
      const auto isInside = [&](const TextRow& row) {
        return row.number > scan.cells[first].row && row.number < scan.cells.back().row &&
               endingIn(row.text) == TableauRow::End::none;
      };
      draft_.isGuessed =
          std::any_of(scan.sentences.begin(), scan.sentences.end(), isInside) ||
          (fewest_.first > 1 && !isPlainlyIndented(std::span(scan.cells).subspan(first)));
      draft_.strays.clear();
      for (const TextRow& row : scan.strays) {
        if (row.number >= scan.cells[first].row) draft_.strays.push_back(row.number);
      }
    }
    draft_.wording = readWording(*logic_, *problem_, rows, false);
    std::vector<TextRow> below = scan.sentences;
    if (!draft_.written.lines.empty()) {
      std::erase_if(
          below, [&](const TextRow& row) { return row.number < draft_.written.notes.back().row; });
    }
    draft_.values = scanValues(lexicon, below);
    if (!draft_.written.lines.empty()) markEnds(scan);
    return std::move(draft_);
  }

 private:
  [[nodiscard]] bool isMerelyUnfinishedFork() const {
    const std::vector<Fault> faults = referee_.judge(draft_.written, draft_.standard).faults;
    return faults.size() > 1 && std::all_of(faults.begin(), faults.end(), [](const Fault& fault) {
             return fault.kind == Fault::Kind::unfinished;
           });
  }

  [[nodiscard]] SignedFormula plainClaim(const SignedFormula& claim) const {
    return looksThroughNegation_ ? withoutNegation(*logic_, problem_->formulas, claim) : claim;
  }
  [[nodiscard]] bool states(const SignedFormula& typed, const SignedFormula& wanted) const {
    return (typed.formula == wanted.formula && typed.labels.within(wanted.labels)) ||
           plainClaim(typed) == wanted;
  }

  /// Where the answer starts afresh for the last time, or SIZE_MAX if it never does.
  [[nodiscard]] std::size_t lastAttemptIn(const std::vector<Cell>& cells) const {
    for (std::size_t i = cells.size(); i-- > 1;) {
      if (cells[i].claims.empty() || cells[i].isMarked) continue;
      const auto opens = [&](const Claims& start) { return states(cells[i].claims[0], start[0]); };
      const bool isAgain =
          cells[i].number == 1U ||
          (!cells[0].claims.empty() && cells[0].claims[0].formula == cells[i].claims[0].formula);
      if (isAgain && std::any_of(starts_.begin(), starts_.end(), opens)) return i;
    }
    return SIZE_MAX;
  }

  /// The start whose first line is most like the tableau's, and of which it has the most lines.
  [[nodiscard]] const Claims& likeliestStart(const TextTableau& written) const {
    if (starts_.size() == 1) return starts_[0];
    const SignedFormula& first = written.lines[0].claim;
    for (const Claims& start : starts_) {
      if (std::any_of(start.begin(), start.end(),
                      [&](const SignedFormula& claim) { return states(first, claim); })) {
        return start;
      }
    }
    constexpr std::size_t kLongest = 1000;
    const Notation notation(*logic_, problem_->formulas);
    const Symbols typed = symbolsOf(logic_->signature, written.notes[0].unread.empty()
                                                           ? notation.text(first.formula, kLongest)
                                                           : written.notes[0].unread);
    std::pair<std::size_t, const Claims*> best{SIZE_MAX, starts_.data()};
    for (const Claims& start : starts_) {
      for (const SignedFormula& claim : start) {
        const std::size_t distance = distanceBetween(
            typed, symbolsOf(logic_->signature, notation.text(claim.formula, kLongest)));
        if (distance < best.first) best = {distance, &start};
      }
    }
    return *best.second;
  }

  /// Chooses the start. A premise that is only written where it is needed moves to the top.
  Standard standardOf(TextTableau& written) {
    if (starts_.empty()) {
      takeProblemFromStart(*logic_, rules_, written, *problem_);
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
      return std::any_of(written.lines.begin(), written.lines.end(),
                         [&](const Line& line) { return states(line.claim, wanted); });
    };
    constexpr std::size_t kMostMoved = 100;
    // With a slip among the first lines, the others stay where they are.
    if (missing.size() <= kMostMoved && std::all_of(missing.begin(), missing.end(), isWritten)) {
      for (const SignedFormula& claim : missing) insertAbove(written, 0, claim);
    }
    return standardFor(*logic_, rules_, start, looksThroughNegation_);
  }

  /// Keeps the reading if it is the best so far: by its lines, and then by their justifications.
  bool offer(TextTableau written) {
    Standard standard = standardOf(written);
    const std::size_t faults = referee_.judge(unjustified(written), standard).faults.size();
    const auto isJustified = [](const TextTableau::Notes& notes) {
      return !notes.from.empty() || !notes.closure.empty();
    };
    if (faults > fewest_.first) return false;
    const std::pair count(faults,
                          std::any_of(written.notes.begin(), written.notes.end(), isJustified)
                              ? referee_.judge(written, standard).faults.size()
                              : faults);
    if (count >= fewest_) return false;
    fewest_ = count;
    draft_.written = std::move(written);
    draft_.standard = std::move(standard);
    return true;
  }

  /// A sentence may stand for the marks: "all branches close", or a countermodel for an open one.
  void markEnds(const Scan& scan) {
    TextTableau& written = draft_.written;
    const bool saysOpen = scan.saysOpen || draft_.wording.verdict == Verdict::invalid ||
                          draft_.wording.likely == Verdict::invalid ||
                          !draft_.values.values.empty();
    const Children children(written.lines);
    constexpr std::size_t kMostTried = 20;
    for (LineId id = 0, tried = 0; id < written.lines.size() && tried < kMostTried; ++id) {
      Line& leaf = written.lines[id];
      if (!children[id].empty() || leaf.closed || leaf.open) continue;
      if (scan.saysAllClosed && !saysOpen) leaf.closed.emplace();
      if (!saysOpen) continue;
      ++tried;
      leaf.open = true;
      const std::vector<Fault> faults =
          referee_.judge(unjustified(written), draft_.standard).faults;
      leaf.open = std::none_of(faults.begin(), faults.end(), [&](const Fault& fault) {
        return fault.line == id && fault.isAboutEnd();
      });
    }
  }

  const Logic* logic_;
  RuleSet rules_;
  Problem* problem_;
  std::vector<Claims> starts_;
  Referee referee_;
  bool looksThroughNegation_ = false;
  Draft draft_;
  std::pair<std::size_t, std::size_t> fewest_{SIZE_MAX, SIZE_MAX};
};

}  // namespace

Draft draftOf(const Logic& logic, RuleSet rules, Problem& problem, std::vector<Claims> starts,
              const std::vector<TextRow>& rows, const TextTableau& strict) {
  return Drafter(logic, rules, problem, std::move(starts)).read(rows, strict);
}

}  // namespace paratab
