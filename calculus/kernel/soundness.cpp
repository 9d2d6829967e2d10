// A valuation that meets the demands satisfies the starting lines. If it satisfies a branch down to
// some line, it satisfies the lines that the step below cites, and so one branch of that step. It
// thus follows the tree to a leaf, and that leaf is not closed, since no valuation satisfies the
// lines that a closure cites. So if all leaves are closed, there is no such valuation.
//
// By the same argument, no valuation satisfies all the starting lines of a lemma. So lines that
// give each of those close a branch, and lines that do so together with the complement of a claim
// prove that claim. A lemma can be used only once it has been verified.
//
// Where lines name worlds, a model takes the place of the valuation, with a world for each name. A
// name that no line above has used may be given to any world, so a step may open it as a new one.
#include "calculus/kernel/soundness.hpp"

#include <algorithm>
#include <map>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/crossings.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;

/// For each formula, the values left to it by the demands on it and, if `throughTables`, by those
/// on its parts. The latter is how F(A -> B) follows from the premise A and the conclusion B.
std::vector<ValueSet> valuesLeft(const Matrix& matrix, const FormulaGraph& formulas,
                                 const Claims& demands, bool throughTables) {
  std::vector<ValueSet> left(formulas.size(), matrix.all);
  for (const SignedFormula& demand : demands) left[demand.formula] &= demand.labels;
  for (FormulaId id = 0; throughTables && id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom) continue;
    tick();
    std::vector<BlockMask> arguments;
    for (const FormulaId part : formulas.arguments(id)) {
      arguments.push_back(matrix.blocksOf(left[part]));
    }
    BlockMask possible = 0;
    for (const std::size_t cell : matrix.cellsWithin(arguments)) {
      possible |= matrix.tables[formulas.op(id)][cell];
    }
    left[id] &= matrix.valuesOf(possible);
  }
  return left;
}

/// The starting lines of the lemmas that have been verified.
using Statements = std::map<LemmaNumber, Claims>;

class TableauWalk {
 public:
  TableauWalk(const RNmatrix& semantics, const FormulaGraph& formulas, Entailment& entailment,
              const Statements& proved, const Tableau& tableau)
      : semantics_(&semantics),
        formulas_(&formulas),
        entailment_(&entailment),
        proved_(&proved),
        tableau_(&tableau),
        children_(tableau),
        isOnBranch_(tableau.size()) {}

  /// The lines from `first` down that belong to its step, or to the start.
  [[nodiscard]] Claims stepFrom(LineId first) const {
    Claims claims{line(first).claim};
    for (; stepGoesOnBelow(first); ++first) claims.push_back(line(first + 1).claim);
    return claims;
  }

  /// Visits each line with its branch marked, and judges the closure on it and the step below it.
  std::optional<Fault> checkSteps() {
    for (LineId id = 0; id < tableau_->size(); ++id) {
      tick();
      for (LineId done = id - 1; id > 0 && done != line(id).parent; done = line(done).parent) {
        isOnBranch_[done] = false;
      }
      isOnBranch_[id] = true;
      if (line(id).closed && !follows(*line(id).closed, {}, id)) {
        return Fault{Kind::closure, id, message("kernel.closure")};
      }
      if (children_[id].empty() || stepGoesOnBelow(id)) continue;
      std::vector<Claims> branches;
      for (const LineId child : children_[id]) branches.push_back(stepFrom(child));
      if (!follows(line(id + 1).from, std::move(branches), id)) {
        return Fault{Kind::wrongLine, id + 1, message("kernel.step")};
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] const Line& line(LineId id) const { return (*tableau_)[id]; }

  /// In reading order a line's first child is the next line.
  [[nodiscard]] bool stepGoesOnBelow(LineId id) const {
    return children_[id].size() == 1 && line(id + 1).step == line(id).step;
  }

  /// The first arrow of the branches that leads to a world which no line down to `last` names.
  [[nodiscard]] std::optional<SignedFormula> openingIn(const std::vector<Claims>& branches,
                                                       LineId last) const {
    for (const Claims& branch : branches) {
      for (const SignedFormula& arrow : branch) {
        if (!arrow.isArrow() || arrow.seen == arrow.world) continue;
        LineId above = last;
        for (; above != kNoLine && !line(above).claim.names(arrow.seen); tick()) {
          above = line(above).parent;
        }
        if (above == kNoLine) return arrow;
      }
    }
    return std::nullopt;
  }

  /// Judges a step below the line `last`, or with no branches the closure on that line.
  bool follows(const Justification& from, std::vector<Claims> branches, LineId last) {
    ClaimedStep step{from.tables, {}, std::move(branches)};
    for (const LineId cited : from.lines) {
      if (cited >= isOnBranch_.size() || !isOnBranch_[cited]) return false;
      step.premises.push_back(line(cited).claim);
    }
    if (step.staysAtOneWorld() && followsInOneRow(from, step.premises, step.branches)) return true;
    step.opening = openingIn(step.branches, last);
    return !from.rule.citesLemma() &&
           holdsAcrossWorlds(*semantics_, *formulas_, *entailment_, step);
  }

  bool followsInOneRow(const Justification& from, const Claims& cited,
                       const std::vector<Claims>& branches) {
    if (!from.rule.citesLemma() && entailment_->holds(from.tables, cited, branches)) return true;
    Claims premises = cited;
    for (const Claims& branch : branches) {
      if (branch.size() != 1) return false;
      premises.push_back({semantics_->matrix.all - branch[0].labels, branch[0].formula});
    }
    if (!from.rule.citesLemma()) {
      return !brokenConditions(*semantics_, *formulas_, std::move(premises)).empty();
    }
    const auto lemma = proved_->find(from.rule.lemma);
    if (lemma == proved_->end()) return false;
    return from.rule.kind == RuleKind::lemma
               ? !firstNotGiven(semantics_->matrix, lemma->second, std::move(premises))
               : needsRowWith(*semantics_, *formulas_, std::move(premises), lemma->second);
  }

  const RNmatrix* semantics_;
  const FormulaGraph* formulas_;
  Entailment* entailment_;
  const Statements* proved_;
  const Tableau* tableau_;
  Children children_;
  std::vector<bool> isOnBranch_;
};

bool isAtFirstWorld(const Claims& start) {
  return std::all_of(start.begin(), start.end(),
                     [](const SignedFormula& claim) { return claim == claim.at(0); });
}

std::optional<Fault> checkLemma(const RNmatrix& semantics, const FormulaGraph& formulas,
                                const Lemma& lemma, Entailment& entailment, Statements& proved) {
  if (!isTree(lemma.tableau, formulas)) {
    return Fault{Kind::shape, kNoLine, message("shape.no-tree")};
  }
  TableauWalk walk(semantics, formulas, entailment, proved, lemma.tableau);
  if (!isAtFirstWorld(walk.stepFrom(0))) return Fault{Kind::start, 0, message("start.wrong")};

  std::optional<Fault> fault = walk.checkSteps();
  if (!fault) fault = checkClosed(lemma.tableau);
  if (!fault) proved[lemma.number] = walk.stepFrom(0);
  return fault;
}

}  // namespace

std::optional<SignedFormula> firstNotGiven(const Matrix& matrix, const Claims& statement,
                                           Claims premises) {
  tick(statement.size() + premises.size());
  std::sort(premises.begin(), premises.end());
  for (const SignedFormula& wanted : statement) {
    ValueSet left = matrix.all;
    for (auto premise =
             std::lower_bound(premises.begin(), premises.end(), SignedFormula{{}, wanted.formula});
         premise != premises.end() && premise->formula == wanted.formula; ++premise) {
      left &= premise->labels;
    }
    if (!left.within(wanted.labels)) return wanted;
  }
  return std::nullopt;
}

std::optional<Fault> checkSound(const RNmatrix& semantics, const FormulaGraph& formulas,
                                const Claims& demands, const Tableau& tableau,
                                std::span<const Lemma> lemmas) {
  Entailment entailment(semantics, formulas);
  Statements proved;
  for (const Lemma& lemma : lemmas) {
    if (std::optional<Fault> fault = checkLemma(semantics, formulas, lemma, entailment, proved)) {
      fault->lemma = lemma.number;
      return fault;
    }
  }
  if (!isTree(tableau, formulas)) return Fault{Kind::shape, kNoLine, message("shape.no-tree")};
  TableauWalk walk(semantics, formulas, entailment, proved, tableau);
  const Claims start = walk.stepFrom(0);
  for (const bool throughTables : {false, true}) {
    const std::vector<ValueSet> left =
        valuesLeft(semantics.matrix, formulas, demands, throughTables);
    const auto isGiven = [&](const SignedFormula& claim) {
      return left[claim.formula].within(claim.labels);
    };
    if (isAtFirstWorld(start) && std::all_of(start.begin(), start.end(), isGiven)) {
      return walk.checkSteps();
    }
  }
  return Fault{Kind::start, 0, message("start.wrong")};
}

std::optional<Fault> checkClosed(const Tableau& tableau) {
  for (LineId id = 0; id < tableau.size(); ++id) {
    const bool isLeaf = id + 1 == tableau.size() || tableau[id + 1].parent != id;
    if (isLeaf && !tableau[id].closed) return Fault{Kind::unfinished, id, message("end.missing")};
  }
  return std::nullopt;
}

}  // namespace paratab
