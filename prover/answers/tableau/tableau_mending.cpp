#include "prover/answers/tableau/tableau_mending.hpp"

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/terms.hpp"
#include "prover/answers/mending/mending.hpp"
#include "prover/answers/tableau/mends.hpp"
#include "prover/answers/tableau/typed_worlds.hpp"

namespace paratab {
namespace {

bool isAddition(const Mend& mend) {
  return mend.kind == Mend::Kind::above || mend.kind == Mend::Kind::below;
}

class TableauMender : public Mendable {
 public:
  explicit TableauMender(Review& review)
      : review_(&review),
        standard_(&review.draft.standard),
        referee_(*review.logic, review.problem.formulas, standard_->rules),
        finder_(*review.logic, review.problem.formulas, *standard_, referee_.book()),
        typed_(review.draft.written),
        current_(judge(typed_)) {}

  Assessment run() {
    Assessment mends;
    SlipAllowance slips(typed_.lines.size());
    mend(*this, slips, mends);
    mendCitations(slips, mends);
    if (relabelled_ > 0 && relabelled_ == decapitalisedRows_.size() && !startsRowWithSmallLabel()) {
      mends.doubts.push_back(message("doubt.capitals"));
    }
    // The wrong world is a typo as often as it is the very mistake that the exercise is about.
    if (hasMovedALine_) mends.doubts.push_back(message("doubt.other-world"));
    review_->draft.written = unjustified(std::move(typed_));
    judgeDraft(*review_);
    return mends;
  }

  [[nodiscard]] std::size_t faults() const override { return current_.faults.size(); }

  void propose(std::size_t position, bool maySlip, const Hearing& hear) override {
    const Fault fault = current_.faults[position];
    for (const Mend& mend : finder_.mendsFor(fault, typed_, current_.tableau)) {
      // A set of labels in place of a branch that is missing would hide what went wrong.
      const bool widens = mend.kind == Mend::Kind::label && !mend.claim.labels.single() &&
                          !fault.missingBranches.empty();
      std::optional<TypedTableau> changed =
          isFair(mend, maySlip) && !widens ? mended(typed_, mend) : std::nullopt;
      if (!changed) continue;
      Judged after = judge(*changed);
      if (after.faults.size() >= faults() || hidesMistake(mend, after)) continue;
      if (keepsWorld(mend) && linesInOldWorld(after) < linesInOldWorld(current_)) continue;
      if (after.faults.empty() && mend.claim.formula != kNoFormula &&
          referee_.isRightByLuck(*changed, after.tableau, *standard_)) {
        continue;
      }
      const auto make = [this, mend, fault, written = std::move(*changed), after] {
        return accept(mend, fault, written, after);
      };
      if (!hear({after.faults.size(), make})) return;
    }
  }

 private:
  [[nodiscard]] Judged judge(const TypedTableau& written) const {
    return referee_.judge(unjustified(written), *standard_);
  }

  /// How many wrong lines stay at the world of a line whose rule gives them at a new one. That is
  /// the classical rule, and no slip, even if another formula there would happen to close the
  /// branch.
  [[nodiscard]] std::size_t linesInOldWorld(const Judged& judged) const {
    const auto staysThere = [&](const Fault& fault) {
      if (!standard_->hasWorlds || fault.line == kNoLine || fault.isAboutEnd()) return false;
      const SignedFormula& wrong = judged.tableau[fault.line].claim;
      const Claims above = claimsDownTo(judged.tableau, fault.line);
      return !wrong.isArrow() && std::any_of(above.begin(), above.end(), [&](const auto& line) {
        return line.world == wrong.world &&
               isWitness(*review_->logic, review_->problem.formulas, referee_.book(), wrong, line);
      });
    };
    return static_cast<std::size_t>(
        std::count_if(judged.faults.begin(), judged.faults.end(), staysThere));
  }

  /// Whether the mend changes or drops a line, but moves none to another world.
  [[nodiscard]] bool keepsWorld(const Mend& mend) const {
    const bool retypes = mend.kind == Mend::Kind::formula || mend.kind == Mend::Kind::label;
    return mend.kind == Mend::Kind::drop ||
           (retypes && mend.claim.world == typed_.lines[mend.line].claim.world);
  }

  /// To leave out several crosses is one slip.
  [[nodiscard]] bool isHabit(const Mend& mend) const {
    return mend.kind == Mend::Kind::close && lacksCross_;
  }

  /// A line may not be dropped and then added with another label, and the start alone is no work
  /// that a line could be missing from.
  [[nodiscard]] bool isFair(const Mend& mend, bool maySlip) const {
    if (isHabit(mend)) return true;
    if (mend.kind != Mend::Kind::label && !maySlip) return false;
    if (!isAddition(mend)) return true;
    const Tableau& lines = current_.tableau;
    const auto isWork = [&](const Line& line) { return !isAmong(line.claim, standard_->start); };
    return !replaced_.contains(mend.claim.formula) &&
           std::any_of(lines.begin(), lines.end(), isWork);
  }

  /// Whether the mend only moves a fault: its line is still wrong, or it takes a line out of the
  /// way and not all below is then right.
  [[nodiscard]] bool hidesMistake(const Mend& mend, const Judged& after) const {
    const LineId parent = typed_.lines[mend.line].parent;
    const Claims above = parent == kNoLine ? Claims() : claimsDownTo(typed_.lines, parent);
    const bool repeats = mend.kind == Mend::Kind::formula && isAmong(mend.claim, above);
    const LineId changed = mend.line + (mend.kind == Mend::Kind::below ? 1 : 0);
    const auto isStillWrong = [&](const Fault& fault) {
      if (fault.line == kNoLine || fault.isAboutEnd()) return false;
      return isAddition(mend) ? after.tableau[changed].step != 0 &&
                                    after.tableau[fault.line].step == after.tableau[changed].step
                              : fault.line == changed;
    };
    if ((mend.kind == Mend::Kind::formula || isAddition(mend)) &&
        std::any_of(after.faults.begin(), after.faults.end(), isStillWrong)) {
      return true;
    }
    if (mend.kind != Mend::Kind::drop && !repeats) return false;
    return std::any_of(after.faults.begin(), after.faults.end(), [&](const Fault& fault) {
      if (fault.line == kNoLine) return false;
      const std::vector<LineId> path = branchTo(after.tableau, fault.line);
      return fault.line >= mend.line - 1 && isAmong(parent, path);
    });
  }

  std::optional<Mistake> accept(const Mend& mend, const Fault& fault, TypedTableau written,
                                Judged after) {
    std::optional<Mistake> told = isHabit(mend) ? std::nullopt : std::optional(tell(mend, fault));
    hasMovedALine_ = hasMovedALine_ || (mend.kind == Mend::Kind::formula &&
                                        mend.claim.world != typed_.lines[mend.line].claim.world);
    // A line that was left out may explain such a line, and so may the classical rule.
    hasMovedALine_ =
        hasMovedALine_ || (isAddition(mend) && linesInOldWorld(after) < linesInOldWorld(current_));
    lacksCross_ = lacksCross_ || mend.kind == Mend::Kind::close;
    typed_ = std::move(written);
    current_ = std::move(after);
    // One line has one slip, though its citation may fit another mend better.
    if (mend.kind == Mend::Kind::formula) {
      typed_.notes[mend.line].from = typed_.notes[mend.line].closure = {};
    }
    // Numbers below a line that was left out or is too many may be off by one.
    const bool shifts = isAddition(mend) || mend.kind == Mend::Kind::drop;
    for (LineId id = mend.line; shifts && id < typed_.notes.size(); ++id) {
      typed_.notes[id].from = typed_.notes[id].closure = {};
    }
    return told;
  }

  Mistake tell(const Mend& mend, const Fault& fault) {
    const Logic& logic = *review_->logic;
    const SignedFormula& claim = typed_.lines[mend.line].claim;
    const TypedTableau::Notes& notes = typed_.notes[mend.line];
    const Speller speller(logic, review_->problem.formulas, current_.tableau,
                          review_->draft.dialect, lineFormOf(*review_->logic, standard_->rules));
    const auto quote = [&](const char* key, const auto&... claims) {
      return speller.spelled(message(key, Claims{claims}...));
    };
    Mistake said{Mistake::Kind::slip,
                 typed_.lines[mend.line].number,
                 notes.row,
                 {},
                 mend.kind != Mend::Kind::label};
    if (mend.kind == Mend::Kind::formula) {
      said.why = notes.unread.empty() ? quote("mend.formula", claim, mend.claim)
                                      : quote("mend.unread", mend.claim);
    }
    if (mend.kind == Mend::Kind::close) said.why = message("mend.close");
    if (mend.kind == Mend::Kind::open) said.why = message("mend.open");
    if (mend.kind == Mend::Kind::above) said.why = quote("mend.above", mend.claim);
    if (mend.kind == Mend::Kind::below) said.why = quote("mend.below", mend.claim);
    if (mend.kind == Mend::Kind::drop) said.why = quote("mend.drop", claim);
    if (mend.kind == Mend::Kind::formula || mend.kind == Mend::Kind::drop) {
      replaced_.insert(claim.formula);
    }
    if (mend.kind == Mend::Kind::label) {
      said.kind = Mistake::Kind::wrongLabel;
      said.why = message("mend.because", quote("mend.formula", claim, mend.claim),
                         speller.spelled(fault.why));
      ++relabelled_;
      const std::string typed = logic.labels.text(claim.labels);
      if (!notes.isMarked && lowerCase(typed) == logic.labels.text(mend.claim.labels)) {
        decapitalisedRows_.insert(notes.row);
      }
    }
    return said;
  }

  /// A word processor puts the first letter of each row in capitals, which makes T of `t`.
  [[nodiscard]] bool startsRowWithSmallLabel() const {
    for (LineId id = 0; id < typed_.lines.size(); ++id) {
      const char first = review_->logic->labels.text(typed_.lines[id].claim.labels)[0];
      const TypedTableau::Notes& notes = typed_.notes[id];
      if (first >= 'a' && first <= 'z' && !notes.isMarked &&
          !decapitalisedRows_.contains(notes.row)) {
        return true;
      }
    }
    return false;
  }

  /// A fault that only the justifications bring about is a wrong citation, one for each step.
  void mendCitations(SlipAllowance& slips, Assessment& mends) {
    const auto isJustified = [](const TypedTableau::Notes& notes) {
      return !notes.from.empty() || !notes.closure.empty() || notes.isEarly;
    };
    if (std::none_of(typed_.notes.begin(), typed_.notes.end(), isJustified)) return;
    const Judged cited = referee_.judge(typed_, *standard_);
    std::set<std::pair<bool, std::size_t>> blamed;
    const auto placeOf = [&](const Fault& fault) {
      return std::pair<bool, std::size_t>(
          fault.isAboutEnd(), fault.isAboutEnd() ? fault.line : current_.tableau[fault.line].step);
    };
    for (const Fault& fault : current_.faults) {
      if (fault.line != kNoLine) blamed.insert(placeOf(fault));
    }
    const Speller speller(*review_->logic, review_->problem.formulas, cited.tableau,
                          review_->draft.dialect, lineFormOf(*review_->logic, standard_->rules));
    std::set<std::pair<LineId, std::vector<std::size_t>>> repeated;
    for (const Fault& fault : cited.faults) {
      if (fault.line == kNoLine || !blamed.insert(placeOf(fault)).second) continue;
      const TypedTableau::Notes& notes = typed_.notes[fault.line];
      // The lines of one step may be read as steps of their own, each with the same citation.
      const bool isSame = !fault.isAboutEnd() &&
                          repeated.contains({typed_.lines[fault.line].parent, notes.from.numbers});
      repeated.emplace(fault.line, notes.from.numbers);
      if (isSame) continue;
      const Message why = speller.spelled(fault.why);
      const bool isEarly = notes.isEarly && !fault.isAboutEnd();
      mends.mistakes.push_back(
          {Mistake::Kind::citation, typed_.lines[fault.line].number,
           fault.isAboutEnd() ? notes.endRow : notes.row,
           isEarly ? why : message("mend.because", message("mend.citation"), why), slips.take()});
    }
  }

  Review* review_;
  const Standard* standard_;
  Referee referee_;
  MendFinder finder_;
  TypedTableau typed_;  ///< The typed tableau with the mends made so far.
  Judged current_;
  bool lacksCross_ = false;
  bool hasMovedALine_ = false;
  std::set<FormulaId> replaced_;
  std::size_t relabelled_ = 0;
  std::set<std::size_t> decapitalisedRows_;
};

}  // namespace

Assessment mendTableau(Review& review) {
  return TableauMender(review).run();
}

}  // namespace paratab
