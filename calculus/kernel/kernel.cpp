#include "calculus/kernel/kernel.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/derivations.hpp"
#include "calculus/kernel/models.hpp"
#include "calculus/kernel/running_proof.hpp"
#include "calculus/kernel/soundness.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/kernel/valuations.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

bool meets(const Valuation& values, const SignedFormula& claim) {
  return claim.labels.contains(values[claim.formula]);
}

bool holdsIn(const Worlds& worlds, const SignedFormula& line) {
  if (line.world >= worlds.size()) return false;
  const World& world = worlds[line.world];
  return line.isArrow() ? isAmong(line.seen, world.sees) : meets(world.values, line);
}

std::optional<Fault> checkCountermodel(const RNmatrix& semantics, const FormulaGraph& formulas,
                                       const Claims& demands, const Valuation& values) {
  if (std::optional<Fault> fault = checkValuation(semantics, formulas, values)) return fault;
  for (const SignedFormula& demand : demands) {
    if (meets(values, demand)) continue;
    return Fault{Fault::Kind::countermodel, kNoLine,
                 message("model.does-not-refute", FormulaTerm{demand.formula},
                         ValueSet::of(values[demand.formula]), demand.labels)};
  }
  return std::nullopt;
}

std::optional<Fault> checkWorlds(const RNmatrix& semantics, const FormulaGraph& formulas,
                                 const Result& result) {
  if (semantics.needs.empty() && result.worlds.empty()) return std::nullopt;
  for (std::size_t i = 0; i < std::max(result.models.size(), result.worlds.size()); ++i) {
    if (i >= std::min(result.models.size(), result.worlds.size()) || result.worlds[i].empty() ||
        result.worlds[i][0].values != result.models[i]) {
      return Fault{Fault::Kind::countermodel, kNoLine, message("model.needs-worlds")};
    }
    for (const World& world : result.worlds[i]) {
      if (std::optional<Fault> fault = checkValuation(semantics, formulas, world.values)) {
        return fault;
      }
    }
    if (std::optional<Fault> fault = checkSupports(semantics, formulas, result.worlds[i])) {
      return fault;
    }
  }
  return std::nullopt;
}

/// Whether the result has the evidence that its verdict needs, and none against it. The tableau and
/// the models are known to be right in themselves.
std::optional<Fault> checkVerdict(const Result& result) {
  const auto fault = [](const char* why) {
    return Fault{Fault::Kind::verdict, kNoLine, message(why)};
  };
  const Tableau& tableau = result.tableau;
  if (result.verdict == Verdict::valid ||
      (result.verdict == Verdict::unknown && result.models.empty())) {
    const auto isOpen = [](const Line& line) { return line.open; };
    if (!result.models.empty() || std::any_of(tableau.begin(), tableau.end(), isOpen)) {
      return fault("verdict.contradicted");
    }
    if (tableau.empty()) return fault("verdict.no-evidence");
    if (result.verdict == Verdict::unknown) return fault("verdict.missing");
    return checkClosed(tableau);
  }
  if (result.models.empty()) return fault("verdict.needs-model");
  if (tableau.empty()) return std::nullopt;
  if (result.openLeaf >= tableau.size() || !tableau[result.openLeaf].open) {
    return fault("verdict.needs-leaf");
  }
  const Worlds worlds = result.worlds.empty() ? Worlds{{result.models[0]}} : result.worlds[0];
  for (LineId line = result.openLeaf; line != kNoLine; line = tableau[line].parent) {
    if (holdsIn(worlds, tableau[line].claim)) continue;
    return Fault{Fault::Kind::countermodel, line, message("model.off-branch")};
  }
  return std::nullopt;
}

/// Whether each model, with all its worlds, is known to extend to all formulas.
bool modelsExtend(const RNmatrix& semantics, const FormulaGraph& formulas, const Result& result) {
  const auto& safeguards = semantics.extension.safeguards;
  for (std::size_t i = 0; !semantics.extension.isTotal && i < result.models.size(); ++i) {
    const Worlds worlds = result.worlds.empty() ? Worlds{{result.models[i]}} : result.worlds[i];
    const auto isObeyed = [&](const std::vector<Clause>& safeguard) {
      return std::all_of(worlds.begin(), worlds.end(), [&](const World& world) {
        return obeysAll(semantics, safeguard, formulas, world.values);
      });
    };
    if (std::none_of(safeguards.begin(), safeguards.end(), isObeyed)) return false;
  }
  return true;
}

/// What rows that refute a problem show, given whether they are known to extend.
std::pair<Verdict, Basis> verdictOfRows(const RNmatrix& semantics, bool extend) {
  if (extend) return {Verdict::invalid, Basis::kernel};
  return semantics.extension.isPromised ? std::pair(Verdict::invalid, Basis::promise)
                                        : std::pair(Verdict::unknown, Basis::nothing);
}

/// The first refuting row that is known to extend. The rows that support it must obey the same
/// safeguard as it does.
std::optional<std::size_t> firstCountermodel(const RNmatrix& semantics,
                                             const FormulaGraph& formulas,
                                             const TruthTable& table) {
  std::optional<std::size_t> first;
  for (const std::vector<Clause>& safeguard : semantics.extension.safeguards) {
    std::vector<std::size_t> places;
    std::vector<Valuation> rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      if (!obeysAll(semantics, safeguard, formulas, table.rows[row])) continue;
      places.push_back(row);
      rows.push_back(table.rows[row]);
    }
    const std::vector<std::size_t> levels = levelsOf(semantics, formulas, rows);
    for (std::size_t i = 0; i < rows.size() && places[i] < first.value_or(SIZE_MAX); ++i) {
      if (levels[i] == 0 && table.refutes[places[i]]) first = places[i];
    }
  }
  return first;
}

}  // namespace

std::variant<Checked<Result>, Fault> Kernel::verify(SemanticsOf logic, SharedProblem problem,
                                                    Result&& result) {
  const RNmatrix& semantics = logic.rnmatrix();
  const FormulaGraph& formulas = problem->formulas;
  const Claims demands = problem->demands(semantics);
  std::optional<Fault> fault;
  if (!result.tableau.empty() || !result.lemmas.empty()) {
    fault = checkSound(semantics, formulas, demands, result.tableau, result.lemmas);
  }
  for (const Valuation& model : result.models) {
    if (!fault) fault = checkCountermodel(semantics, formulas, demands, model);
  }
  if (!fault && !result.models.empty() &&
      !hasFurtherFormulas(semantics, formulas, problem->stated())) {
    fault = Fault{Fault::Kind::countermodel, kNoLine, message("model.lacks-further")};
  }
  if (!fault) fault = checkWorlds(semantics, formulas, result);
  if (!fault) fault = checkVerdict(result);
  if (fault) return std::move(*fault);
  // The leaf has been verified only if there is both a tableau and a model.
  if (result.tableau.empty() || result.models.empty()) result.openLeaf = kNoLine;
  Basis basis = Basis::kernel;
  if (!result.models.empty()) {
    std::tie(result.verdict, basis) =
        verdictOfRows(semantics, modelsExtend(semantics, formulas, result));
  }
  return Checked<Result>(logic, std::move(problem), std::move(result), basis);
}

std::optional<Checked<Result>> Kernel::verify(const RunningProof& proof) {
  if (!proof.hasRefutedTheDemands()) return std::nullopt;
  Result result;
  result.verdict = Verdict::valid;
  return Checked<Result>(proof.semantics(), proof.problem(), std::move(result));
}

std::variant<Checked<Derivation>, Fault> Kernel::verify(SemanticsOf logic, SharedProblem problem,
                                                        Derivation derivation, bool isPure) {
  if (auto fault = checkDerivation(AxiomShapes(logic.axioms()), *problem, derivation, isPure)) {
    return std::move(*fault);
  }
  return Checked<Derivation>(logic, std::move(problem), std::move(derivation));
}

Checked<TruthTable> Kernel::tabulate(SemanticsOf logic, SharedProblem problem,
                                     std::vector<FormulaId> columns, std::size_t maxRows) {
  const RNmatrix& semantics = logic.rnmatrix();
  TruthTable table;
  table.columns = std::move(columns);
  Basis basis = Basis::nothing;
  try {
    if (!hasFurtherFormulas(semantics, problem->formulas, problem->stated())) {
      throw std::invalid_argument("formulas are missing");
    }
    std::vector<Valuation> rows =
        allValuations(semantics, problem->formulas, table.columns, maxRows);
    const std::vector<std::size_t> levels = levelsOf(semantics, problem->formulas, rows);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (levels[row] == 0) {
        table.rows.push_back(std::move(rows[row]));
      } else {
        table.struck.push_back({std::move(rows[row]), levels[row]});
      }
    }
    const Claims demands = problem->demands(semantics);
    for (const Valuation& row : table.rows) table.refutes.push_back(meetsAll(row, demands));
    const auto refuting = std::find(table.refutes.begin(), table.refutes.end(), true);
    std::pair outcome(Verdict::valid, Basis::kernel);
    if (refuting != table.refutes.end()) {
      table.countermodel = firstCountermodel(semantics, problem->formulas, table);
      outcome = verdictOfRows(semantics, semantics.extension.isTotal || table.countermodel);
      if (outcome.first == Verdict::invalid && !table.countermodel) {
        table.countermodel = static_cast<std::size_t>(refuting - table.refutes.begin());
      }
    }
    std::tie(table.verdict, basis) = outcome;
  } catch (const LimitReached& reached) {
    table = {std::move(table.columns), {}, {}, Verdict::unknown, reached.limit};
  }
  return {logic, std::move(problem), std::move(table), basis};
}

Checked<Result> Kernel::verdictOf(const Checked<Result>& proof) {
  Result result = *proof;
  result.openLeaf = kNoLine;
  result.tableau.clear();
  result.lemmas.clear();
  return {proof.semantics_, proof.sharedProblem(), std::move(result), proof.basis()};
}

}  // namespace paratab
