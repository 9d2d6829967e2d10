#include <algorithm>

#include "output/json/json.hpp"
#include "output/text/text_surveys.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

constexpr Option kUpTo{"up-to", Type::whole, "help.up-to", "N", 0, "10", 1, kLargestN};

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

/// A problem that depends on n is tried for each n up to `bound`.
Levels findLevels(const ProblemReader& read, int bound, Deciding how) {
  const Logic& first = builtIn("C1");
  const auto problem = std::make_shared<const Problem>(read(first));
  if (!problem->signedFormulas.empty()) {
    throw InputError(message("usage.signed-levels"));
  }
  Levels levels{Finding(first, problem, {})};
  levels.isCertified = how.certifies;
  levels.dependsOnN = problem->usesParameter;
  const auto holdsIn = [&](int n) {
    const Logic& logic = builtIn("C" + std::to_string(n));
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

void answerLevels(Call& call) {
  answerEachText(call, [&](const ProblemReader& read) {
    Answer answer =
        answerWith(findLevels(read, static_cast<int>(call.whole(kUpTo)), call.deciding()));
    answer.problem = answer.as<Levels>().shown.sharedProblem();
    answer.limit = answer.as<Levels>().limit;
    return answer;
  });
}

}  // namespace

Command levelsCommand() {
  static const std::vector<Writer> writers{
      {kText, by<levelsAsText>}, {kJson, by<levelsAsJson>}, {kLatex, by<levelsAsLatex>}};
  return {"help.levels", "'p^(3), p, ~p |- q'", aboutProblems({&kCertify, &kUpTo}), answerLevels,
          &writers};
}

}  // namespace paratab::service
