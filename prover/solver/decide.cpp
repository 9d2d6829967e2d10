#include "prover/solver/decide.hpp"

#include <deque>
#include <numeric>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "prover/solver/certifying.hpp"
#include "prover/solver/encoding.hpp"
#include "prover/solver/further_formulas.hpp"
#include "prover/solver/model_search.hpp"

namespace paratab {
namespace {

/// What the tableau search may spend before CaDiCaL would be quicker.
Budget ownBudget(const Formulas& formulas) {
  constexpr std::size_t kEventsForEachFormula = 30;
  constexpr std::size_t kLeastEvents = 5000;
  return {SIZE_MAX, kLeastEvents + (kEventsForEachFormula * formulas.size())};
}

std::optional<Valuation> solve(const Logic& logic, const Formulas& formulas, const Claims& demands,
                               SatSolver sat) {
  std::optional<Valuation> model = Query(logic, formulas, demands).settle(ownBudget(formulas), sat);
  if (model) model = withFewInconsistentAtoms(logic, formulas, demands, *model);
  return model;
}

/// Counts the leading `candidates` that must have their `known` value in every valuation that meets
/// the demands. It runs one search, which assumes that each candidate has another value, so the
/// count may be too low.
std::size_t countForced(const Logic& logic, const Formulas& formulas, const Claims& demands,
                        const Valuation& known, std::span<const FormulaId> candidates) {
  Solver::Strategy strategy;
  for (const FormulaId id : candidates) {
    strategy.assumptions.push_back({logic.matrix.all - ValueSet::of(known[id]), id});
  }
  const Network network(logic, formulas, demands, Network::Detail::everyFormula);
  Solver solver(network, demands, std::move(strategy));
  solver.solve(ownBudget(formulas));
  return solver.settledAssumptions();
}

/// Adds other models by splitting what is left: the next one agrees with a known one on the first
/// few formulas and differs on the next. Atoms go first, so that the models differ where it shows.
void findMoreModels(const Logic& logic, const Problem& problem, std::size_t wanted, SatSolver sat,
                    std::vector<Valuation>& models) {
  const Formulas& formulas = problem.formulas;
  std::vector<FormulaId> order(formulas.size());
  std::iota(order.begin(), order.end(), 0);
  const auto atoms = static_cast<std::size_t>(
      std::stable_partition(order.begin(), order.end(),
                            [&](FormulaId id) { return formulas.op(id) == kAtom; }) -
      order.begin());
  struct Region {
    std::size_t model;
    Claims demands;
    std::size_t next;
    std::size_t forcedUntil = 0;  ///< No model of the region differs before this place in `order`.
  };
  std::deque<Region> amongAtoms{{0, problem.demands(logic), 0}};
  std::deque<Region> amongCompounds;
  while (models.size() < wanted && !(amongAtoms.empty() && amongCompounds.empty())) {
    std::deque<Region>& queue = amongAtoms.empty() ? amongCompounds : amongAtoms;
    Region region = std::move(queue.front());
    queue.pop_front();
    const FormulaId formula = order[region.next];
    const Valuation& known = models[region.model];
    const ValueSet same = ValueSet::of(known[formula]);
    tick();
    if (allowedValues(logic, formulas, formula, restrictionsOn(logic, formulas, formula), known) !=
        same) {
      region.demands.push_back({logic.matrix.all - same, formula});
      const bool mayDiffer = region.next >= region.forcedUntil;
      std::optional<Valuation> model;
      if (mayDiffer) model = solve(logic, formulas, region.demands, sat);
      if (model) {
        models.push_back(std::move(*model));
        queue.push_back({models.size() - 1, region.demands, region.next});
      }
      region.demands.back().labels = same;
      // Forced values come in runs, and a search for each would take quadratic time.
      if (mayDiffer && !model) {
        region.forcedUntil = region.next + countForced(logic, formulas, region.demands, known,
                                                       std::span(order).subspan(region.next));
      }
    }
    if (++region.next < order.size()) {
      (region.next < atoms ? amongAtoms : amongCompounds).push_front(std::move(region));
    }
  }
}

}  // namespace

Finding decide(const Logic& logic, const SharedProblem& asked, Deciding how, std::size_t models) {
  const Formulas& formulas = asked->formulas;
  Result result;
  SearchReport report;
  try {
    Query query(logic, formulas, asked->demands(logic), {true, {}, how.certifies});
    SatRefutation bySat;
    const std::optional<Valuation> model =
        query.settle(ownBudget(formulas), how.sat, how.certifies ? &bySat : nullptr);
    if (!model && how.certifies && !logic.needs.empty()) {
      return certified(asked, query.network(), query.refutation()).asCertified();
    }
    if (!model && how.certifies && logic.hasFurtherConditions()) return how.prove(logic, *asked);
    if (!model && how.certifies) {
      return (query.isRefuted() ? certified(asked, query.network(), query.lemmas())
                                : certified(asked, std::move(bySat)))
          .asCertified();
    }
    if (model) {
      auto found = rowOrWiderProblem(logic, *asked, query.demands(), *model);
      if (Problem* wider = std::get_if<Problem>(&found)) {
        return decide(logic, std::make_shared<const Problem>(std::move(*wider)), how, models);
      }
      setFirstModel(query, std::get<Valuation>(std::move(found)), result);
    }
    result.verdict = model ? Verdict::invalid : Verdict::valid;
    if (model && models > 1) {
      findMoreModels(*guardedFor(logic, formulas, result.models[0]), *asked, models, how.sat,
                     result.models);
    }
  } catch (const LimitReached& reached) {
    report.limit = reached.limit;
  }
  Finding finding = findingWithWorlds(logic, asked, std::move(result), report);
  if (how.certifies) return std::move(finding).asCertified();
  return finding;
}

void setFirstModel(Query& query, Valuation row, Result& result) {
  const Logic& logic = query.network().logic();
  const Formulas& formulas = query.network().formulas();
  result.models = {std::move(row)};
  result.verdict = Verdict::invalid;
  if (logic.needs.empty()) return;
  // Where only some rows extend, the query's worlds may not be among them.
  if (logic.extension.isTotal && result.models[0] == query.model()) {
    result.worlds.push_back(query.takeWorlds());
  }
  addWorlds(logic, formulas, result);
  result.worlds[0] = withFewWorlds(logic, formulas, query.demands(), std::move(result.worlds[0]));
  result.models[0] = result.worlds[0][0].values;
}

Finding findingWithWorlds(const Logic& logic, const SharedProblem& problem, Result result,
                          const SearchReport& report) {
  try {
    const Deadline overtime = Deadline::overtime();
    addWorlds(logic, problem->formulas, result);
  } catch (const LimitReached& reached) {
    return {logic, problem, {false, report.rules, reached.limit}};
  }
  return findingOf(logic, problem, std::move(result), report);
}

std::string problemAsDimacs(const Logic& logic, const Problem& problem) {
  if (logic.hasFurtherConditions()) {
    throw InputError(message("clauses.further-conditions", logic.name));
  }
  if (!logic.extension.isTotal) {
    throw InputError(message("clauses.may-not-extend", logic.name));
  }
  const Claims demands = problem.demands(logic);
  const Network network(logic, problem.formulas, demands, Network::Detail::everyFormula);
  std::vector<ValueSet> domains(problem.formulas.size(), logic.matrix.all);
  for (const SignedFormula& demand : demands) domains[demand.formula] &= demand.labels;
  return Encoding(network, std::move(domains), false).asDimacs();
}

}  // namespace paratab
