#include "prover/tableau/proving/prove.hpp"

#include "calculus/rules/books/start.hpp"
#include "calculus/support/errors.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/further_formulas.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "prover/tableau/compact/lemma_proof.hpp"
#include "prover/tableau/open/open_tableau.hpp"
#include "prover/tableau/open/textbook_branch.hpp"
#include "prover/tableau/tables/table_proof.hpp"

namespace paratab {
namespace {

Proof closedTableau(const Logic& logic, const Problem& problem, RuleSet rules, const Query& refuted,
                    Effort effort, std::size_t maxLines) {
  if (rules == RuleSet::compact) return compactProof(refuted, effort, maxLines);
  return tableProof(logic, problem.formulas, rules, startingLines(problem, logic, rules),
                    rules == RuleSet::textbook ? nullptr : &refuted, effort, maxLines);
}

/// Each clash is a closed branch of several lines, so more of them would not fit.
Budget conflictsWithin(std::size_t lines) {
  constexpr std::size_t kLinesPerConflict = 5;
  return {lines / kLinesPerConflict};
}

/// The shortest of three: our solver's lemmas, the SAT solver's, and a plain tree.
Proof proofWithLemmas(const Query& query, SatRefutation& bySat, const ProveOptions& options) {
  constexpr std::size_t kShortProof = 1000;
  Proof best;
  std::size_t mostLines = options.maxLines;
  const auto offer = [&](Proof proof) {
    if (proof.tableau.empty()) return;
    best = std::move(proof);
    mostLines = linesIn(best.lemmas, best.tableau);
  };
  if (query.isRefuted()) {
    offer(lemmaProof(query.network(), query.demands(), query.lemmas(), mostLines));
    if (options.anyProof) return best;
    try {
      offer(compactProof(query, Effort::moderate, mostLines));
    } catch (const LimitReached& reached) {
      if (reached.limit != Limit::lines) throw;
    }
    const bool isGood = !best.tableau.empty() && (best.lemmas.empty() || mostLines <= kShortProof);
    if (isGood || options.sat == nullptr || query.network().logic().hasFurtherConditions()) {
      return best;
    }
    if (solveBySat(options.sat, query.network().logic(), query.network().formulas(),
                   query.demands(), &bySat)) {
      throw InternalError("the tableau search and the SAT solver disagree");
    }
  }
  offer(lemmaProof(*bySat.network, query.demands(),
                   ClausalProof(bySat, Trimming::thorough).asLemmas(), mostLines));
  return best;
}

/// Adds the open tableau that follows the result's model.
void addOpenTableau(const Logic& logic, const Problem& problem, const ProveOptions& options,
                    Result& result) {
  if (options.rules == RuleSet::textbook) {
    const Worlds model = result.worlds.empty() ? Worlds{{result.models[0]}} : result.worlds[0];
    result = openTextbookTableau(logic, problem.formulas, problem.demands(logic), model,
                                 options.complete, options.maxLines);
    return;
  }
  OpenTableau open = openTableau(logic, problem, options.rules, result.models[0], options.complete,
                                 options.maxLines);
  result.tableau = std::move(open.tableau);
  result.openLeaf = open.leaf;
}

/// It may add further formulas to the problem.
void search(const Logic& logic, Problem& problem, const ProveOptions& options, Result& result,
            SearchReport& report) {
  // A large problem may have many conflicts and still be easy.
  const std::size_t conflictsBeforeAsking = 2000 + (problem.formulas.size() / 8);
  Query query(logic, problem.formulas, problem.demands(logic));
  SatRefutation bySat;
  const std::optional<Valuation> model =
      query.settle({conflictsBeforeAsking}, options.sat, options.lemmas ? &bySat : nullptr);
  if (model) {
    auto found = rowOrWiderProblem(logic, problem, query.demands(), *model);
    if (Problem* wider = std::get_if<Problem>(&found)) {
      problem = std::move(*wider);
      ProveOptions withCuts = options;
      // Only a cut can bring in a further formula, and not every calculus has cuts.
      if (!logic.closesOnRestrictions || options.rules == RuleSet::textbook) {
        report.rules = withCuts.rules = RuleSet::compact;
      }
      search(logic, problem, withCuts, result, report);
      return;
    }
    setFirstModel(query, std::get<Valuation>(std::move(found)), result);
    addOpenTableau(logic, problem, options, result);
    return;
  }
  result.verdict = Verdict::valid;
  if (options.lemmas) {
    Proof proof = proofWithLemmas(query, bySat, options);
    if (proof.tableau.empty()) throw LimitReached(Limit::lines);
    result.tableau = std::move(proof.tableau);
    result.lemmas = std::move(proof.lemmas);
    return;
  }
  const Solver::Outcome outcome = query.run(conflictsWithin(options.maxLines));
  if (outcome == Solver::Outcome::satisfied) {
    throw InternalError("the tableau search and the SAT solver disagree");
  }
  if (outcome == Solver::Outcome::outOfBudget) throw LimitReached(Limit::lines);

  Effort effort = options.anyProof ? Effort::first : Effort::moderate;
  if (options.shortest) effort = Effort::shortest;
  Proof proof = closedTableau(logic, problem, options.rules, query, effort, options.maxLines);
  result.tableau = std::move(proof.tableau);
  result.lemmas = std::move(proof.lemmas);
  if (options.shortest) {
    report.minimality = proof.isSmallest ? Minimality::proved : Minimality::notProved;
  }
}

}  // namespace

std::optional<std::size_t> smallestSize(const Logic& logic, Problem& problem, RuleSet rules,
                                        std::size_t maxLines) {
  prepareStart(problem, logic, rules);
  Query query(logic, problem.formulas, problem.demands(logic));
  try {
    if (query.run() == Solver::Outcome::satisfied) {
      Result result;
      setFirstModel(
          query, withFewInconsistentAtoms(logic, problem.formulas, query.demands(), query.model()),
          result);
      addOpenTableau(logic, problem, {.rules = rules, .maxLines = maxLines}, result);
      return result.tableau.size();
    }
    const Proof proof =
        closedTableau(logic, problem, rules, query, Effort::quickShortest, maxLines);
    // With further conditions, a search for a smaller one is rare or seldom ends.
    const bool counts = proof.isSmallest || logic.hasFurtherConditions();
    return counts ? std::optional(linesIn(proof.lemmas, proof.tableau)) : std::nullopt;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

Finding prove(const Logic& logic, Problem problem, const ProveOptions& asked) {
  ProveOptions options = asked;
  const auto isSigned = [&](const SignedFormula& claim) { return logic.isSign(claim.labels); };
  if (options.rules == RuleSet::textbook &&
      !std::all_of(problem.signedFormulas.begin(), problem.signedFormulas.end(), isSigned)) {
    options.rules = labelledRules(logic);
  }
  prepareStart(problem, logic, rulesFor(logic, options.rules));
  Result result;
  SearchReport report{options.rules};
  try {
    search(logic, problem, options, result, report);
  } catch (const LimitReached& reached) {
    report.limit = reached.limit;
  }
  return findingWithWorlds(logic, std::make_shared<const Problem>(std::move(problem)),
                           std::move(result), report);
}

Finding provedVerdict(const Logic& logic, const Problem& problem) {
  // No one reads this proof, so only memory limits its length. Past this the verdict is `unknown`.
  constexpr std::size_t kMostLines = 20'000'000;
  ProveOptions options{RuleSet::compact};
  options.lemmas = options.anyProof = true;
  options.maxLines = kMostLines;
  return prove(logic, problem, options).asVerdict();
}

Finding proveBelow(const Logic& logic, Formulas formulas, Claims claims,
                   const ProveOptions& options) {
  Problem branch;
  branch.formulas = std::move(formulas);
  branch.signedFormulas = std::move(claims);
  return prove(logic, std::move(branch), options);
}

Continuation continueBranch(const Logic& logic, Formulas formulas, Claims claims, RuleSet rules) {
  const FormulaId known = formulas.size();
  if (rules == RuleSet::textbook && !logic.needs.empty()) {
    addTextbookFormulas(logic, formulas, claims);
    try {
      if (const std::optional<Worlds> model = modelOfLines(logic, formulas, claims)) {
        return {openTextbookTableau(logic, formulas, claims, *model, false, kDefaultMaxLines),
                Limit::none, formulas.size() > known};
      }
      Proof proof =
          tableProof(logic, formulas, rules, claims, nullptr, Effort::moderate, kDefaultMaxLines);
      return {{Verdict::valid, std::move(proof.tableau), {}}, Limit::none, formulas.size() > known};
    } catch (const LimitReached& reached) {
      return {{}, reached.limit, false};
    }
  }
  const Finding rest = proveBelow(logic, std::move(formulas), std::move(claims), {rules});
  return {rest.result(), rest.limit(), rest.problem().formulas.size() > known};
}

}  // namespace paratab
