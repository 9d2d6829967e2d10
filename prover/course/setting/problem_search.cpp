#include "prover/course/setting/problem_search.hpp"

#include <algorithm>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/support/deadline.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/solver/decide.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

bool isValid(const Logic& logic, const Problem& problem) {
  return !findValuation(logic, problem.formulas, problem.demands(logic));
}

/// A problem is set only if its key is certain, so the row must be known to extend.
bool hasCountermodel(const Logic& logic, const Problem& problem) {
  const Claims demands = problem.demands(logic);
  if (findExtendingRow(logic, problem.formulas, demands)) return true;
  if (!logic.extension.isPromised) return false;
  return decide(logic, std::make_shared<const Problem>(problem), {}).verdict() == Verdict::invalid;
}

/// Whether the problem looks as if a person had set it. It has no part such as `p & p`, states no
/// formula twice, and each premise shares an atom with another formula.
bool looksTidy(const Logic& logic, const Problem& problem) {
  const Formulas& formulas = problem.formulas;
  constexpr unsigned kBits = 64;
  std::vector<std::uint64_t> atoms(formulas.size());
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    const auto parts = formulas.arguments(id);
    if (parts.size() == 2 && parts[0] == parts[1]) return false;
    if (formulas.op(id) == kAtom) atoms[id] = std::uint64_t{1} << (id % kBits);
    for (const FormulaId part : parts) atoms[id] |= atoms[part];
  }
  const Claims demands = problem.demands(logic);
  for (const SignedFormula& demand : demands) {
    std::uint64_t others = 0;
    for (const SignedFormula& other : demands) {
      if (&other != &demand && other.formula == demand.formula) return false;
      others |= &other == &demand ? 0 : atoms[other.formula];
    }
    const bool isPremise = demand.labels == logic.matrix.designated;
    if (isPremise && demands.size() > 1 && (atoms[demand.formula] & others) == 0) return false;
  }
  return formulas.size() > 2;
}

/// A premise is needed if some valuation meets all other demands and fails it.
bool eachPremiseMatters(const Logic& logic, const Problem& problem) {
  for (std::size_t i = 0; i < problem.premises.size(); ++i) {
    Claims demands = problem.demands(logic);
    demands[i].labels = logic.undesignated();
    if (!findValuation(logic, problem.formulas, demands)) return false;
  }
  return true;
}

const std::vector<std::string>& usualNames() {
  static const std::vector<std::string> names = atomNames();
  return names;
}

}  // namespace

std::vector<std::string> atomNames(std::string_view letters) {
  constexpr std::size_t kCount = 256;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < kCount; ++i) {
    names.push_back(letters[i % letters.size()] +
                    (i < letters.size() ? "" : std::to_string(i / letters.size())));
  }
  return names;
}

ProblemSearch::ProblemSearch(const Logic& logic, RuleSet rules)
    : logic_(&logic), rules_(rules), classical_(builtInLogic("CPL").value_or(logic)) {
  if (!logic.needs.empty()) worlds_.emplace(logic);
}

bool ProblemSearch::needsWorlds(const Problem& problem, Verdict verdict) const {
  return worlds_ && (verdict == Verdict::valid ? worlds_->proofNeedsWorlds(problem)
                                               : worlds_->modelNeedsWorlds(problem));
}

bool ProblemSearch::holdsClassically(const ProblemShape& shape, bool isTidy) const {
  const std::vector<Op> connectives = shape.connectives();
  if (std::any_of(connectives.begin(), connectives.end(), [](Op op) { return op >= kFirstOwn; })) {
    return false;
  }
  const Problem problem = shape.in(classical_, usualNames());
  return isValid(classical_, problem) && (!isTidy || eachPremiseMatters(classical_, problem));
}

bool ProblemSearch::hasFittingTable(const Problem& problem) const {
  // A table should be worth writing, and should still fit on a sheet of paper.
  constexpr std::size_t kFewestRows = 4;
  constexpr std::size_t kMostColumns = 8;
  const std::size_t values = logic_->labels.values.size();
  const std::size_t mostRows =
      std::clamp<std::size_t>(2 * values * values, 16, kMostRowsInExercise);
  return problem.formulas.size() <= kMostColumns &&
         truthTable(*logic_, std::make_shared<const Problem>(problem), mostRows)->rows.size() >=
             kFewestRows;
}

std::optional<std::size_t> ProblemSearch::linesFor(Problem& problem, const Wanted& wanted,
                                                   std::size_t most) const {
  if (wanted.kind != Exercise::Kind::derivation) {
    return smallestSize(*logic_, problem, rules_, most);
  }
  const HilbertFinding found = derive(*logic_, problem, {wanted.isPure, most});
  return found.derivation ? std::optional((*found.derivation)->size()) : std::nullopt;
}

bool ProblemSearch::take(const ProblemShape& shape, const Wanted& wanted) {
  tooFewLines_ = 0;
  const std::string fingerprint = shape.fingerprint();
  if (taken_.contains(fingerprint)) return false;
  Problem problem = shape.in(*logic_, usualNames());
  const bool isInvalid = wanted.verdict == Verdict::invalid;
  if ((wanted.isTidy && !looksTidy(*logic_, problem)) ||
      (isInvalid && wanted.isClassicallyValid && !holdsClassically(shape, wanted.isTidy)) ||
      (wanted.needsWorlds && !needsWorlds(problem, wanted.verdict)) ||
      !(isInvalid ? hasCountermodel(*logic_, problem) : isValid(*logic_, problem)) ||
      (wanted.isTidy && !eachPremiseMatters(*logic_, problem)) ||
      (wanted.kind == Exercise::Kind::table && wanted.isTidy && !hasFittingTable(problem))) {
    return false;
  }
  const auto [known, isNew] = lines_.try_emplace(
      std::to_string(wanted.mostLines) +
      (wanted.kind == Exercise::Kind::derivation ? (wanted.isPure ? "!" : ":") : "") +
      Notation(*logic_, problem.formulas).text(problem));
  if (isNew) known->second = linesFor(problem, wanted, wanted.mostLines);
  // A search that time cut short must not decide which problems are set.
  requireTime();
  const std::optional<std::size_t> lines = known->second;
  if (!lines || *lines < wanted.leastLines) {
    tooFewLines_ = lines.value_or(0);
    return false;
  }
  taken_.insert(fingerprint);
  return true;
}

Wanted ProblemSearch::likenessOf(const ProblemShape& shape, const Exercise& exercise) {
  // Finding the shortest proof of a longer problem would be too slow to repeat for each variant.
  constexpr std::size_t kMostLines = 200;
  Problem problem = *exercise.problem;
  Wanted alike{exercise.kind, exercise.verdict(), 0, 0};
  alike.isPure = exercise.isPure;
  alike.isTidy = looksTidy(*logic_, problem) && eachPremiseMatters(*logic_, problem) &&
                 (exercise.kind != Exercise::Kind::table || hasFittingTable(problem));
  alike.isClassicallyValid = isNonClassical() && holdsClassically(shape, alike.isTidy);
  // Assignments that are older than the textbook rules must keep the variants that they had.
  alike.needsWorlds = rules_ == RuleSet::textbook && needsWorlds(problem, exercise.verdict());
  alike.leastLines = alike.mostLines = linesFor(problem, alike, kMostLines).value_or(0);
  taken_.insert(shape.fingerprint());
  return alike;
}

}  // namespace paratab
