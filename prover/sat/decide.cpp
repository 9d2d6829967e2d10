#include "prover/sat/decide.hpp"

#include <cadical.hpp>
#include <deque>
#include <numeric>

#include "calculus/errors.hpp"
#include "prover/sat/encoding.hpp"
#include "prover/search/decision.hpp"
#include "prover/search/prove.hpp"

namespace paratab {
namespace {

class Timer : public CaDiCaL::Terminator {
 public:
  explicit Timer(const Deadline& deadline) : deadline_(&deadline) {}
  bool terminate() override { return deadline_->passed(); }

 private:
  const Deadline* deadline_;
};

/// Runs CaDiCaL; on success `solver` holds the solution.
bool isSatisfiable(CaDiCaL::Solver& solver, const Encoding& encoding, Deadline& deadline) {
  constexpr int kSatisfiable = 10;
  Timer timer(deadline);
  solver.set("quiet", 1);
  solver.reserve(encoding.variableCount());
  for (const int literal : encoding.clauses()) solver.add(literal);
  for (const int literal : encoding.inconsistentAtoms()) solver.phase(-literal);
  solver.connect_terminator(&timer);
  // One round of elimination takes out the variables that only name subformulas.
  solver.limit("preprocessing", 1);
  const int status = solver.solve();
  solver.disconnect_terminator();
  if (status == 0) throw LimitReached(Limit::time);
  return status == kSatisfiable;
}

std::optional<Valuation> solve(const Logic& logic, const Formulas& formulas, const Claims& demands,
                               Deadline& deadline) {
  std::optional<Valuation> model;
  Solver::Outcome outcome = Solver::Outcome::outOfBudget;
  {
    constexpr std::size_t kEventsForEachFormula = 30;
    constexpr std::size_t kLeastEvents = 5000;
    Decision decision(logic, formulas, demands);
    outcome = decision.run(deadline,
                           {SIZE_MAX, kLeastEvents + (kEventsForEachFormula * formulas.size())});
    if (outcome == Solver::Outcome::satisfied) model = decision.model();
  }
  if (outcome == Solver::Outcome::outOfBudget) {
    model = solveBySat(logic, formulas, demands, deadline);
  }
  if (model) model = withFewInconsistentAtoms(logic, formulas, demands, *model, deadline);
  return model;
}

/// Adds other models by splitting what is left: the next one agrees with a known one on the first
/// few formulas and differs on the next. Atoms go first, so that the models differ where it shows.
void findMoreModels(const Logic& logic, const Problem& problem, std::size_t wanted,
                    Deadline& deadline, std::vector<Valuation>& models) {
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
    deadline.tick();
    if (allowedValues(logic, formulas, formula, restrictionsOn(logic, formulas, formula), known) !=
        same) {
      region.demands.push_back({logic.matrix.all - same, formula});
      if (std::optional<Valuation> model = solve(logic, formulas, region.demands, deadline)) {
        models.push_back(std::move(*model));
        queue.push_back({models.size() - 1, region.demands, region.next});
      }
      region.demands.back().labels = same;
    }
    if (++region.next < order.size()) {
      (region.next < atoms ? amongAtoms : amongCompounds).push_front(std::move(region));
    }
  }
}

}  // namespace

std::optional<Valuation> solveBySat(const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, Deadline& deadline) {
  for (const Network::Detail detail : {Network::Detail::outline, Network::Detail::everyFormula}) {
    const Network network(logic, formulas, demands, detail);
    // What follows without a split often leaves a formula two classes, and so one variable.
    Solver propagator(network, demands, {});
    if (!propagator.propagate(deadline)) return std::nullopt;
    std::vector<ValueSet> domains;
    domains.reserve(formulas.size());
    for (FormulaId id = 0; id < formulas.size(); ++id) {
      domains.push_back(propagator.trail().domain(id));
    }
    const Encoding encoding(network, std::move(domains), detail != Network::Detail::outline);
    CaDiCaL::Solver solver;
    if (!isSatisfiable(solver, encoding, deadline)) return std::nullopt;
    if (auto model = encoding.decode(
            [&](int literal) { return (solver.val(std::abs(literal)) > 0) == (literal > 0); })) {
      return model;
    }
  }
  throw InternalError("a solution of the clauses breaks a table");
}

Result decide(const Logic& logic, const Problem& problem, Deadline& deadline, std::size_t models) {
  Result result;
  try {
    std::optional<Valuation> model =
        solve(logic, problem.formulas, problem.demands(logic), deadline);
    result.verdict = model ? Verdict::invalid : Verdict::valid;
    if (model) result.models.push_back(std::move(*model));
    if (model && models > 1) findMoreModels(logic, problem, models, deadline, result.models);
  } catch (const LimitReached& reached) {
    result.limit = reached.limit;
  }
  requireChecked(logic, problem, result);
  return result;
}

std::string problemAsDimacs(const Logic& logic, const Problem& problem) {
  const Claims demands = problem.demands(logic);
  const Network network(logic, problem.formulas, demands, Network::Detail::everyFormula);
  std::vector<ValueSet> domains(problem.formulas.size(), logic.matrix.all);
  for (const SignedFormula& demand : demands) domains[demand.formula] &= demand.labels;
  return Encoding(network, std::move(domains), false).asDimacs();
}

}  // namespace paratab
