// A set of assumptions is enough exactly if each countermodel breaks one of them. So we collect
// what some countermodels break, and try a smallest set that meets all of those. If it has a
// countermodel too, that joins the collection; if not, no smaller set is enough, and it is listed.
// One solver answers all the questions, and keeps what it learns.

#include "prover/solver/recover.hpp"

#include <algorithm>
#include <iterator>

#include "calculus/kernel/valuations.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/hitting_sets.hpp"

namespace paratab {
namespace {

/// Lists the minimal sets of `optional` claims that no valuation meets together with the `fixed`
/// ones.
class MinimalSets {
 public:
  MinimalSets(const Logic& logic, const Formulas& formulas, const Claims& fixed, Claims optional,
              Deciding how)
      : logic_(&logic),
        formulas_(&formulas),
        how_(how),
        optional_(std::move(optional)),
        query_(logic, formulas, withRoomFor(fixed, optional_, logic)),
        sets_(optional_.size()) {}

  /// The next minimal set, as positions in `optional`, or nothing once all have been given.
  std::optional<HittingSets::Set> next() {
    while (std::optional<HittingSets::Set> set = sets_.smallest()) {
      if (!findCountermodels(*set)) {
        if (how_.certifies) certifyEnough(*set);
        sets_.exclude(*set);
        return set;
      }
    }
    return std::nullopt;
  }

  /// The last valuation that was found.
  [[nodiscard]] const Valuation& model() const { return query_.model(); }

 private:
  static Claims withRoomFor(Claims demands, const Claims& optional, const Logic& logic) {
    for (const SignedFormula& claim : optional) {
      demands.push_back({logic.matrix.all, claim.formula});
    }
    return demands;
  }

  void certifyEnough(const HittingSets::Set& set) const {
    Problem assumed;
    assumed.formulas = *formulas_;
    assumed.signedFormulas = query_.demands();
    for (const std::size_t i : set) assumed.signedFormulas.push_back(optional_[i]);
    const Finding finding =
        decide(*logic_, std::make_shared<const Problem>(std::move(assumed)), how_);
    if (finding.verdict() == Verdict::unknown) throw LimitReached(finding.shortfall());
    if (finding.verdict() != Verdict::valid) {
      throw InternalError("a set that recover found is not enough");
    }
  }

  /// Looks for a countermodel that meets every claim of `set`, and as many other optional claims as
  /// it can. It gives the claims that this countermodel breaks, or nothing if there is no
  /// countermodel.
  std::optional<HittingSets::Set> brokenDespite(const HittingSets::Set& set) {
    // The solver gives up an assumption only if those before it refute it.
    Claims order;
    for (const std::size_t i : set) order.push_back(optional_[i]);
    append(order, optional_);
    query_.assume(order);
    if (query_.run() != Solver::Outcome::satisfied) return std::nullopt;
    const auto holds = [&](const SignedFormula& claim) {
      return claim.labels.contains(model()[claim.formula]);
    };
    if (checkValuation(*logic_, *formulas_, model()) ||
        !std::all_of(query_.demands().begin(), query_.demands().end(), holds)) {
      throw InternalError("the kernel rejects a countermodel of recover");
    }
    if (!std::all_of(set.begin(), set.end(), [&](std::size_t i) { return holds(optional_[i]); })) {
      return std::nullopt;
    }
    // A row that may not extend is no countermodel, so it cannot show that the set is too small.
    if (!logic_->extension.isTotal && !logic_->extension.isPromised) {
      Claims met = query_.demands();
      std::copy_if(optional_.begin(), optional_.end(), std::back_inserter(met), holds);
      if (!findExtendingRow(*logic_, *formulas_, met)) throw LimitReached(Limit::extension);
    }
    HittingSets::Set broken;
    for (std::size_t i = 0; i < optional_.size(); ++i) {
      if (!holds(optional_[i])) broken.push_back(i);
    }
    return broken;
  }

  /// Whether some countermodel meets all of `set`. After each one it adds the claims that this one
  /// breaks and looks for another, since a search costs less than finding a smallest hitting set.
  bool findCountermodels(HittingSets::Set set) {
    bool hasFound = false;
    while (const std::optional<HittingSets::Set> broken = brokenDespite(set)) {
      hasFound = true;
      sets_.require(*broken);
      if (broken->empty()) break;
      set.insert(set.end(), broken->begin(), broken->end());
    }
    return hasFound;
  }

  const Logic* logic_;
  const Formulas* formulas_;
  Deciding how_;
  Claims optional_;
  Query query_;
  HittingSets sets_;
};

void list(MinimalSets& search, const std::vector<FormulaId>& names, std::size_t most,
          Recovery::Sets& sets, bool& hasMore) {
  while (const std::optional<HittingSets::Set> set = search.next()) {
    hasMore = sets.size() == most;
    if (hasMore) return;
    std::vector<FormulaId>& named = sets.emplace_back();
    for (const std::size_t i : *set) named.push_back(names[i]);
  }
}

void findPremises(const Logic& logic, const Problem& problem, std::size_t most, Deciding how,
                  Recovery& recovery) {
  Claims premises = problem.demands(logic);
  const Claims denials(premises.end() - static_cast<std::ptrdiff_t>(problem.conclusions.size()),
                       premises.end());
  premises.resize(premises.size() - denials.size());
  Claims distinct;
  std::vector<FormulaId> names;
  for (const SignedFormula& premise : premises) {
    // Several lines about one formula count as one.
    const auto place = static_cast<std::size_t>(
        std::find(names.begin(), names.end(), premise.formula) - names.begin());
    if (place == names.size()) {
      names.push_back(premise.formula);
      distinct.push_back(premise);
    }
    distinct[place].labels &= premise.labels;
  }
  MinimalSets search(logic, problem.formulas, denials, std::move(distinct), how);
  list(search, names, most, recovery.premises, recovery.hasMore);
}

void findAssumptions(const Logic& logic, const SharedProblem& problem, std::size_t most,
                     Deciding how, Recovery& recovery) {
  Problem assumed;
  Formulas& formulas = assumed.formulas = problem->formulas;
  const Connective& circ = logic.signature[kCirc];
  const Schema consistency =
      logic.signature.isPrimitive(kCirc) ? Schema::overLetters(kCirc, 1) : circ.definition;
  std::vector<FormulaId> names;
  Claims assumptions;
  for (FormulaId id = 0; id < problem->formulas.size(); ++id) {
    Binding binding;
    binding.formulas[0] = names.emplace_back(id);
    assumptions.push_back({logic.matrix.designated, consistency.build(formulas, binding)});
  }
  assumed.signedFormulas = assumptions;
  addFurtherFormulas(logic, assumed);
  MinimalSets search(logic, formulas, problem->demands(logic), assumptions, how);
  list(search, names, most, recovery.assumptions, recovery.hasMore);
  if (!recovery.assumptions.empty()) return;
  Result result;
  result.verdict = Verdict::invalid;
  append(assumptions, problem->demands(logic));
  const std::optional<Valuation> safe =
      logic.extension.isTotal ? std::nullopt : findExtendingRow(logic, formulas, assumptions);
  result.models.push_back(safe.value_or(search.model()));
  result.models[0].resize(problem->formulas.size());
  recovery.finding = findingWithWorlds(logic, problem, std::move(result));
  recovery.limit = recovery.finding.shortfall();
  if (how.certifies) recovery.finding = std::move(recovery.finding).asCertified();
}

}  // namespace

Recovery recover(const Logic& logic, const SharedProblem& problem, Deciding how,
                 std::size_t mostSets) {
  if (!logic.signature.has(kCirc)) throw InputError(message("recover.no-consistency", logic.name));
  Recovery recovery{decide(logic, problem, how)};
  recovery.limit = recovery.finding.shortfall();
  try {
    if (recovery.finding.verdict() == Verdict::valid) {
      recovery.assumptions.emplace_back();
      findPremises(logic, recovery.finding.problem(), mostSets, how, recovery);
    } else if (recovery.limit == Limit::none) {
      findAssumptions(logic, problem, mostSets, how, recovery);
    }
  } catch (const LimitReached& reached) {
    recovery.limit = reached.limit;
  }
  return recovery;
}

}  // namespace paratab
