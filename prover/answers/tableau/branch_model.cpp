// A model is read off a branch as a textbook does it. The branch gives the worlds, the arrows and
// the atoms, and a world that repeats an earlier one sees all that the earlier one sees.
#include "prover/answers/tableau/branch_model.hpp"

#include <algorithm>
#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/model/kripke/evaluation.hpp"
#include "prover/tableau/open/textbook_branch.hpp"
#include "prover/tableau/tables/table_proof.hpp"

namespace paratab {
namespace {

class BranchReading {
 public:
  BranchReading(const Logic& logic, const Formulas& formulas, const Claims& lines)
      : logic_(&logic),
        formulas_(&formulas),
        lines_(&lines),
        count_(countWorlds(lines)),
        own_(count_),
        passedOn_(count_) {
    written_.include(count_ - 1);
    for (const SignedFormula& line : lines) {
      if (line.isArrow()) written_.add(line.world, line.seen);
    }
    written_.close(logic.frame);
    const RuleBook book(logic, formulas, RuleSet::textbook);
    for (const SignedFormula& line : lines) {
      if (line.isArrow()) continue;
      own_[line.world].insert(line.at(0));
      restrictAtomOf(line);
      if (!hasRuleThatReaches(book, line, Reach::each)) continue;
      passedOn_[line.world].insert(line.at(0));
      tick(written_.seenFrom(line.world).size());
      for (const std::size_t seen : written_.seenFrom(line.world)) {
        passedOn_[seen].insert(line.at(0));
      }
    }
  }

  /// Nothing if some line fails in the model that the branch suggests.
  [[nodiscard]] std::optional<Worlds> model() const {
    std::optional<Worlds> worlds =
        Completions(*logic_, *formulas_, relation(), count_, atoms_).evaluate();
    const auto holds = [&](const SignedFormula& line) {
      return line.isArrow() || line.labels.contains((*worlds)[line.world].values[line.formula]);
    };
    return worlds && std::all_of(lines_->begin(), lines_->end(), holds) ? worlds : std::nullopt;
  }

 private:
  /// A line about an atom, under any number of negations, leaves that atom only some values.
  void restrictAtomOf(SignedFormula line) {
    const Matrix& matrix = logic_->matrix;
    while (formulas_->op(line.formula) == kNot) {
      ValueSet values;
      for (const Value value : matrix.all.members()) {
        if (matrix.valuesOf(matrix.entry(kNot, std::array{value})).meets(line.labels)) {
          values |= ValueSet::of(value);
        }
      }
      line = {values, formulas_->argument(line.formula, 0), line.world};
    }
    if (formulas_->op(line.formula) != kAtom) return;
    std::vector<OpenCell>& cells = atoms_[line.formula];
    cells.resize(count_, {matrix.all});
    cells[line.world].values &= line.labels;
  }

  [[nodiscard]] bool repeats(std::size_t world, std::size_t earlier) const {
    const auto isWithin = [&](const std::vector<std::set<SignedFormula>>& lines) {
      return std::includes(lines[earlier].begin(), lines[earlier].end(), lines[world].begin(),
                           lines[world].end());
    };
    tick();
    return isWithin(own_) && isWithin(passedOn_);
  }

  [[nodiscard]] Relation relation() const {
    const FrameConditions frame = logic_->frame;
    Relation relation = written_;
    for (std::size_t world = 0; world < count_; ++world) {
      for (std::size_t earlier = 0; frame.has(FrameCondition::transitive) && earlier < world;
           ++earlier) {
        if (!repeats(world, earlier)) continue;
        for (const std::size_t seen : relation.seenFrom(earlier)) relation.add(world, seen);
        break;
      }
      // A world that sees none has no line that speaks of the worlds in its sight.
      if (frame.has(FrameCondition::serial) && relation.seenFrom(world).empty()) {
        relation.add(world, world);
      }
    }
    relation.close(frame);
    return relation;
  }

  const Logic* logic_;
  const Formulas* formulas_;
  const Claims* lines_;
  std::size_t count_;
  Relation written_;  ///< The branch's arrows, and those that the frame conditions force.
  // For each world, as if they were at world 0.
  std::vector<std::set<SignedFormula>> own_;
  /// The lines that reach along arrows, of the world itself and of those that see it.
  std::vector<std::set<SignedFormula>> passedOn_;
  OpenCells atoms_;
};

}  // namespace

std::optional<Worlds> modelOfBranch(const Logic& logic, const Formulas& formulas,
                                    const Claims& lines) {
  std::optional<Worlds> model = BranchReading(logic, formulas, lines).model();
  return model ? model : modelOfLines(logic, formulas, lines);
}

bool canBeClosed(const Logic& logic, const Formulas& formulas, const Claims& lines) {
  try {
    tableProof(logic, formulas, RuleSet::textbook, lines, nullptr, Effort::first, kDefaultMaxLines);
    return true;
  } catch (const LimitReached& reached) {
    if (reached.limit != Limit::lines) throw;
  } catch (const InputError&) {
    // The search has found a branch on which no rule is left.
    return false;
  }
  return false;
}

}  // namespace paratab
