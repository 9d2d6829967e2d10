#include "prover/derivation/derive.hpp"

#include <random>
#include <set>

#include "calculus/kernel/kernel.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "prover/derivation/arranging.hpp"
#include "prover/derivation/case_search.hpp"
#include "prover/derivation/purifying.hpp"
#include "prover/solver/decide.hpp"

namespace paratab {
namespace {

/// Finds one derivation, and then spends a fixed number of steps on tactics that may give a
/// shorter.
class Shortener {
 public:
  Shortener(HilbertSetting& setting, const Problem& problem, const Inferences& inferences,
            std::size_t mostLines)
      : setting_(&setting), problem_(&problem), inferences_(&inferences), mostLines_(mostLines) {}

  /// The shortest derivation that it finds, or an empty one if it finds none within `mostSteps`.
  Derivation find(std::size_t mostSteps, bool mayNest) {
    constexpr std::size_t kStepsForShortening = 400'000;
    const std::vector<FormulaId>& byTowers = inferences_->splitsByTowers;
    const std::vector<FormulaId>& byPowers = inferences_->splitsByPowers;
    Derivation best = attempt({byTowers, true, false, mostSteps});
    if (best.empty() && byTowers != byPowers) best = attempt({byPowers, true, false, mostSteps});
    if (best.empty() && mayNest) best = attempt({byTowers, true, true, mostSteps});
    if (best.empty()) return best;
    // A larger problem needs more steps for each attempt.
    const std::size_t steps = kStepsForShortening + std::min(spent_, 10 * kStepsForShortening);
    end_ = spent_ + steps;
    shorten(best, byTowers);
    if (byTowers == byPowers) return best;
    end_ = spent_ + steps;
    Derivation other;
    if (improves(other, {byPowers})) shorten(other, byPowers);
    return !other.empty() && other.size() < best.size() ? other : best;
  }

 private:
  Derivation attempt(const CaseSearch::Tactics& tactics) {
    constexpr std::size_t kStepsForATerm = 20;
    ProofTerms terms(*setting_, termsFor(mostLines_));
    CaseSearch search(terms, *inferences_, tactics);
    const TermId term = search.derive(*problem_);
    spent_ += search.steps() + (kStepsForATerm * terms.size()) + inferences_->all.size();
    if (term == kNoTerm) return {};
    return tidied(*setting_, linesOf(terms, term, AxiomUse::inOneLine, mostLines_), mostLines_);
  }

  bool improves(Derivation& best, CaseSearch::Tactics tactics) {
    if (spent_ >= end_) return false;
    tactics.mostSteps = end_ - spent_;
    try {
      Derivation found = attempt(tactics);
      if (found.empty() || (!best.empty() && found.size() >= best.size())) return false;
      best = std::move(found);
      return true;
    } catch (const LimitReached&) {
      // What has been found is still worth giving.
      spent_ = end_;
      return false;
    }
  }

  static std::vector<FormulaId> splitsIn(const Derivation& derivation,
                                         std::vector<FormulaId> offered) {
    std::set<FormulaId> used;
    for (const DerivedLine& line : derivation) {
      if (line.rule == DerivedLine::Rule::cases) used.insert(derivation[line.from[0]].formula);
    }
    std::erase_if(offered, [&](FormulaId split) { return !used.contains(split); });
    return offered;
  }

  /// Tries to do without each split, with the rest of those that are used or with all others.
  bool dropsSplit(Derivation& best, const std::vector<FormulaId>& offered) {
    const std::vector<FormulaId> used = splitsIn(best, offered);
    for (const std::vector<FormulaId>* from : {&used, &offered}) {
      for (const FormulaId dropped : used) {
        if (spent_ >= end_) return false;
        std::vector<FormulaId> others = *from;
        std::erase(others, dropped);
        if (improves(best, {others}) || (from == &used && improves(best, {others, true, true}))) {
          return true;
        }
      }
    }
    return false;
  }

  bool reorders(Derivation& best, const std::vector<FormulaId>& offered) {
    std::vector<FormulaId> used = splitsIn(best, offered);
    for (std::size_t round = 0; used.size() > 1 && round < 3 * used.size(); ++round) {
      // std::shuffle differs between libraries.
      for (std::size_t i = used.size(); i > 1; --i) std::swap(used[i - 1], used[dice_() % i]);
      if (improves(best, {used, round % 2 == 0})) return true;
    }
    return false;
  }

  void shorten(Derivation& best, const std::vector<FormulaId>& offered) {
    if (splitsIn(best, offered).empty()) return;
    // The problem's own disjunctions are the likeliest to make cases on axioms needless.
    std::vector<FormulaId> own = offered;
    std::erase_if(own, [&](FormulaId split) { return split >= problem_->formulas.size(); });
    improves(best, {own, true, true});
    while (dropsSplit(best, offered) || reorders(best, offered)) tick();
  }

  HilbertSetting* setting_;
  const Problem* problem_;
  const Inferences* inferences_;
  std::size_t mostLines_;
  std::size_t spent_ = 0;
  std::size_t end_ = 0;
  std::minstd_rand dice_;
};

Derivation findDerivation(HilbertSetting& setting, const Problem& problem, std::size_t mostLines) {
  // Only one reach is known to be enough for anything, so the others get a fixed effort.
  constexpr std::size_t kStepsAtAGuess = 20'000'000;
  for (const AxiomReach reach :
       {AxiomReach::positive, AxiomReach::outer, AxiomReach::subformulas, AxiomReach::combinations,
        AxiomReach::negations, AxiomReach::doubleNegations}) {
    if (reach == AxiomReach::outer && !hasHighPower(problem.formulas)) continue;
    const std::optional<Inferences> inferences = inferencesFor(setting, problem, reach);
    if (!inferences) break;
    Derivation found = Shortener(setting, problem, *inferences, mostLines)
                           .find(reach == AxiomReach::subformulas ? SIZE_MAX : kStepsAtAGuess,
                                 reach > AxiomReach::subformulas);
    if (!found.empty()) return found;
  }
  throw LimitReached(Limit::axioms);
}

/// The problem gains the formulas of the lines, and none of the others that the search has built.
HilbertFinding checkedIn(const HilbertSetting& setting, Problem problem, Derivation derivation,
                         bool isPure) {
  std::vector<FormulaId> shown;
  for (const DerivedLine& line : derivation) shown.push_back(line.formula);
  const std::vector<FormulaId> ids =
      problem.formulas.adopt(setting.formulas, setting.formulas.subformulas(shown));
  for (DerivedLine& line : derivation) line.formula = ids[line.formula];
  auto outcome = Kernel::verify(*setting.logic, std::make_shared<const Problem>(std::move(problem)),
                                std::move(derivation), isPure);
  if (const Fault* fault = std::get_if<Fault>(&outcome)) {
    throw InternalError("the kernel rejects paratab's own derivation: " +
                        std::string(fault->why.key));
  }
  return HilbertFinding::of(std::get<Checked<Derivation>>(std::move(outcome)));
}

}  // namespace

Problem toDerive(const Logic& logic, Problem problem) {
  if (logic.axioms.empty()) throw InputError(message("derivation.no-axioms", logic.name));
  std::vector<FormulaId>& conclusions = problem.conclusions;
  if (conclusions.empty() || (conclusions.size() > 1 && !logic.signature.isPrimitive(kOr))) {
    throw InputError(message("derivation.needs-conclusion"));
  }
  if (conclusions.size() == 1) return problem;
  for (const FormulaId next : std::span(conclusions).subspan(1)) {
    conclusions[0] = problem.formulas.make(kOr, conclusions[0], next);
  }
  conclusions.resize(1);
  problem.writings.clear();
  problem.note(message("derivation.disjoined"));
  addFurtherFormulas(logic, problem);
  return problem;
}

HilbertFinding derive(const Logic& logic, Problem problem, const DeriveOptions& options) {
  // This bounds the search's memory. A search that passes it ends with Limit::lines.
  constexpr std::size_t kMostNewFormulas = 5'000'000;
  const auto asked = std::make_shared<const Problem>(toDerive(logic, std::move(problem)));
  Finding verdict = decide(logic, asked, {options.sat});
  if (verdict.verdict() != Verdict::valid) return {std::move(verdict)};
  try {
    // A low limit must not stop a first derivation from being shortened.
    const std::size_t room = std::max(options.maxLines, kDefaultMaxLines);
    HilbertSetting setting(logic, asked->formulas);
    setting.formulas.allowOnly(kMostNewFormulas);
    Derivation found = findDerivation(setting, *asked, room);
    const Deadline overtime = Deadline::overtime();
    if (options.isPure) found = purified(setting, found, options.maxLines);
    if (found.size() > options.maxLines) throw LimitReached(Limit::lines);
    return checkedIn(setting, *asked, std::move(found), options.isPure);
  } catch (const LimitReached& reached) {
    return {{logic, asked, {true, std::nullopt, reached.limit}}};
  } catch (const InputError&) {
    // The search has built too many formulas, which is no fault of the problem.
    return {{logic, asked, {true, std::nullopt, Limit::lines}}};
  }
}

HilbertFinding rearranged(const Checked<Derivation>& derivation) {
  HilbertSetting setting(derivation.logic(), derivation.problem().formulas);
  const bool hasBoxes = std::any_of(derivation->begin(), derivation->end(), [](const auto& line) {
    return !line.isPure() && line.rule != DerivedLine::Rule::axiom;
  });
  if (!hasBoxes) return HilbertFinding::of(derivation);
  return checkedIn(setting, derivation.problem(), tidied(setting, *derivation, kDefaultMaxLines),
                   false);
}

}  // namespace paratab
