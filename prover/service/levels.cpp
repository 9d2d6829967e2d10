#include "prover/service/levels.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "prover/solver/decide.hpp"

namespace paratab {
namespace {

Finding settle(const Logic& logic, const SharedProblem& problem, Deciding how) {
  Finding finding = decide(logic, problem, how);
  if (finding.verdict() == Verdict::unknown) throw LimitReached(finding.shortfall());
  return finding;
}

bool holdsClassically(const Logic& logic, const Problem& problem, Deciding how) {
  // Every C_n is classical on the formulas whose atoms are consistent.
  Problem classical = problem;
  classical.signedFormulas = problem.demands(logic);
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    if (problem.formulas.op(id) == kAtom) {
      classical.signedFormulas.push_back({logic.matrix.all - logic.inconsistent, id});
    }
  }
  return settle(logic, std::make_shared<const Problem>(std::move(classical)), how).verdict() ==
         Verdict::valid;
}

/// From this n on, all C_n agree on the problem; docs/logics.md has the argument.
int settledFrom(const Formulas& formulas) {
  int highest = 0;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    highest = std::max(highest, formulas.asPower(id).exponent);
  }
  return highest + 2;
}

}  // namespace

Levels findLevels(LogicShelf& shelf, const ProblemReader& read, int bound, Deciding how) {
  const Logic& first = shelf.builtIn("C1");
  const auto problem = std::make_shared<const Problem>(read(first));
  if (!problem->signedFormulas.empty()) {
    throw InputError("labels differ from one C_n to the next, so levels takes no signed formulas");
  }
  Levels levels{Finding(first, problem, {})};
  levels.isCertified = how.certifies;
  levels.dependsOnN = problem->usesParameter;
  const auto holdsIn = [&](int n) {
    const Logic& logic = shelf.builtIn("C" + std::to_string(n));
    Finding finding = settle(
        logic, levels.dependsOnN ? std::make_shared<const Problem>(read(logic)) : problem, how);
    if (finding.verdict() == Verdict::valid) return true;
    if (!levels.hasCountermodel() || logic.parameter < levels.shown.logic().parameter) {
      levels.shown = std::move(finding);
    }
    return false;
  };
  try {
    levels.classical = holdsClassically(first, *problem, how);
    if (levels.dependsOnN) {
      for (int n = 1; n <= bound; ++n) {
        levels.verdicts.push_back(holdsIn(n) ? Verdict::valid : Verdict::invalid);
        if (!levels.hasCountermodel()) levels.validUpTo = n;
      }
      levels.checkedUpTo = bound;
      return levels;
    }
    const int settled = settledFrom(problem->formulas);
    levels.checkedUpTo = std::min(settled, kLargestN);
    for (int fails = levels.checkedUpTo + 1; levels.validUpTo + 1 < fails;) {
      const int middle = (levels.validUpTo + fails) / 2;
      (holdsIn(middle) ? levels.validUpTo : fails) = middle;
    }
    levels.validInAll = levels.validUpTo == settled;
  } catch (const LimitReached& reached) {
    levels.limit = reached.limit;
  }
  return levels;
}

}  // namespace paratab
