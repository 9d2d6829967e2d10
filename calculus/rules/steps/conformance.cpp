#include "calculus/rules/steps/conformance.hpp"

#include <algorithm>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/rules/steps/calculus.hpp"
#include "calculus/rules/steps/diagnosis.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;

Claims sorted(Claims claims) {
  sortUnique(claims);
  return claims;
}

class ConformanceCheck {
 public:
  ConformanceCheck(const Logic& logic, const Formulas& formulas, const CalculusMaker& makeCalculus,
                   Tableau& tableau, const ProofSoFar* proof)
      : tableau_(&tableau),
        children_(tableau),
        branch_(logic, formulas, tableau, proof),
        calculus_(makeCalculus(branch_)) {}

  std::vector<Fault> run(const Claims& start) {
    checkStart(start);
    const bool claimsOpen = countOpenBranches(*tableau_) > 0;
    // One fault is enough to reject a tableau, and explaining each can be slow.
    constexpr std::size_t kMostFaults = 1000;
    for (LineId id = 0; id < tableau_->size() && faults_.size() < kMostFaults; ++id) {
      branch_.moveTo(id);
      const Line& line = branch_[id];
      if (children_[id].empty()) {
        checkLeaf(id, claimsOpen);
      } else if (line.closed || line.open) {
        report(Kind::shape, id, message("end.goes-on"));
      }
      if (!children_[id].empty() && !continuesStep(id)) checkStepBelow(id);
    }
    std::stable_sort(faults_.begin(), faults_.end(),
                     [](const Fault& a, const Fault& b) { return a.line < b.line; });
    return std::move(faults_);
  }

 private:
  void report(Kind kind, LineId line, Message why) {
    faults_.push_back({kind, line, std::move(why)});
  }

  [[nodiscard]] bool continuesStep(LineId id) const {
    return children_[id].size() == 1 && branch_[children_[id][0]].step == branch_[id].step;
  }

  void checkStart(const Claims& start) {
    Claims written;
    for (LineId id = 0; branch_[0].step == 0; ++id) {
      written.push_back(branch_[id].claim);
      if (!branch_[id].from.lines.empty()) {
        report(Kind::citation, id, message("citation.on-start"));
      }
      if (!continuesStep(id)) break;
    }
    if (sorted(written) == sorted(start)) return;
    const bool known = std::none_of(start.begin(), start.end(), [](const SignedFormula& line) {
      return line.formula == kNoFormula;
    });
    report(Kind::start, 0, known ? message("start.expected", start) : message("start.wrong"));
  }

  bool checkCitations(const Justification& from, LineId at) {
    return std::all_of(from.lines.begin(), from.lines.end(), [&](LineId cited) {
      if (branch_.has(cited)) return true;
      report(Kind::citation, at,
             cited < tableau_->size() ? message("citation.off-branch", branch_[cited].number)
                                      : message("citation.missing"));
      return false;
    });
  }

  void checkStepBelow(LineId parent) {
    const LineId first = children_[parent][0];
    Step step{branch_[first].from, {}};
    for (LineId id : children_[parent]) {
      for (auto& lines = step.branches.emplace_back();; id = children_[id][0]) {
        const Line& line = branch_[id];
        if (line.step == 0 || line.step != branch_[first].step || line.from != step.from) {
          report(Kind::shape, id,
                 line.step == 0 ? message("shape.no-step") : message("shape.mixed-step"));
          return;
        }
        lines.push_back(id);
        if (!continuesStep(id)) break;
      }
    }
    if (!checkCitations(step.from, first)) return;
    if (std::optional<Tables> tables = calculus_->accepts(step)) {
      (*tableau_)[first].from.tables = std::move(*tables);
    } else {
      faults_.push_back(calculus_->explain(step));
    }
  }

  void checkLeaf(LineId id, bool claimsOpen) {
    const Line& line = branch_[id];
    if (line.closed && checkCitations(*line.closed, id)) {
      if (std::optional<Tables> tables = calculus_->closes(*line.closed)) {
        (*tableau_)[id].closed->tables = std::move(*tables);
      } else {
        faults_.push_back(explainClosure(branch_, *calculus_, *line.closed));
      }
    }
    if (line.open) {
      if (const std::optional<Justification> closure = calculus_->findClosure()) {
        report(Kind::incomplete, id, message("end.open-but-closes", closure->lines));
      } else if (const LineId unused = calculus_->findUnused(); unused != kNoLine) {
        report(Kind::incomplete, id, message("end.open-too-early", std::vector{unused}));
      }
    }
    if (!line.closed && !claimsOpen) {
      report(Kind::unfinished, id, message("end.missing"));
    }
  }

  Tableau* tableau_;
  Children children_;
  Branch branch_;
  std::unique_ptr<Calculus> calculus_;
  std::vector<Fault> faults_;
};

}  // namespace

std::vector<Fault> checkRules(const Logic& logic, const Problem& problem, RuleSet rules,
                              Tableau& tableau, Steps steps) {
  const RuleBook book(logic, problem.formulas, rules);
  const auto makeCalculus = [&](const Branch& branch) {
    if (rules == RuleSet::textbook) return textbookCalculus(branch, book);
    return rules == RuleSet::compact ? compactCalculus(branch) : tableCalculus(branch, book, steps);
  };
  return checkRules(logic, problem.formulas, startingLines(problem, logic, rules), makeCalculus,
                    tableau);
}

std::vector<Fault> checkRules(const Logic& logic, const Formulas& formulas, const Claims& start,
                              const CalculusMaker& makeCalculus, Tableau& tableau,
                              const ProofSoFar* proof) {
  if (!isTree(tableau, formulas)) return {{Kind::shape, kNoLine, message("shape.no-tree")}};
  return ConformanceCheck(logic, formulas, makeCalculus, tableau, proof).run(start);
}

void admitLemma(const Lemma& lemma, RuleSet rules, std::vector<Fault>& faults, ProofSoFar& proof) {
  if (rules != RuleSet::compact) faults = {{Kind::shape, kNoLine, message("lemma.compact-only")}};
  for (LineId id = 0; id < lemma.tableau.size(); ++id) {
    if (lemma.tableau[id].open) faults.push_back({Kind::unfinished, id, message("lemma.open")});
  }
  if (!proof.statements.emplace(lemma.number, startOf(lemma.tableau)).second) {
    faults = {{Kind::shape, kNoLine, message("lemma.twice", lemma.number)}};
  }
  for (Fault& fault : faults) fault.lemma = lemma.number;
}

std::vector<Fault> checkRules(const Logic& logic, const Problem& problem, RuleSet rules,
                              Result& result, Steps steps) {
  if (result.lemmas.empty()) return checkRules(logic, problem, rules, result.tableau, steps);
  const Claims demands = problem.demands(logic);
  ProofSoFar proof = ProofSoFar::startingFrom(logic, problem.formulas, demands);
  for (Lemma& lemma : result.lemmas) {
    std::vector<Fault> faults = checkRules(logic, problem.formulas, startOf(lemma.tableau),
                                           compactCalculus, lemma.tableau, &proof);
    admitLemma(lemma, rules, faults, proof);
    if (!faults.empty()) return faults;
  }
  return checkRules(logic, problem.formulas, demands, compactCalculus, result.tableau, &proof);
}

std::optional<Checked<Result>> certify(const Logic& logic, const SharedProblem& problem,
                                       RuleSet rules, Result& result, Steps steps,
                                       std::vector<Fault>& faults) {
  if (!result.tableau.empty()) {
    faults = checkRules(logic, *problem, rules, result, steps);
    if (!faults.empty()) return std::nullopt;
  }
  auto outcome = Kernel::verify(logic, problem, std::move(result));
  if (auto* checked = std::get_if<Checked<Result>>(&outcome)) return std::move(*checked);
  faults = {std::get<Fault>(outcome)};
  return std::nullopt;
}

}  // namespace paratab
