#include "calculus/kernel/kernel.hpp"

#include <algorithm>

#include "calculus/kernel/running_proof.hpp"
#include "calculus/kernel/soundness.hpp"
#include "calculus/kernel/valuations.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {
namespace {

bool meets(const Valuation& values, const SignedFormula& claim) {
  return claim.labels.contains(values[claim.formula]);
}

std::optional<Fault> checkCountermodel(const RNmatrix& semantics, const FormulaGraph& formulas,
                                       const Claims& demands, const Valuation& values) {
  if (std::optional<Fault> fault = checkValuation(semantics, formulas, values)) return fault;
  for (const SignedFormula& demand : demands) {
    if (meets(values, demand)) continue;
    return Fault{Fault::Kind::countermodel, kNoLine,
                 remark("model.does-not-refute", FormulaTerm{demand.formula},
                        ValueSet::of(values[demand.formula]), demand.labels)};
  }
  return std::nullopt;
}

/// Whether the result has the evidence that its verdict needs, and none against it. The tableau and
/// the models are known to be right in themselves.
std::optional<Fault> checkVerdict(const Result& result) {
  const auto fault = [](const char* why) {
    return Fault{Fault::Kind::verdict, kNoLine, remark(why)};
  };
  const Tableau& tableau = result.tableau;
  if (result.verdict != Verdict::invalid) {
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
  for (LineId line = result.openLeaf; line != kNoLine; line = tableau[line].parent) {
    if (meets(result.models[0], tableau[line].claim)) continue;
    return Fault{Fault::Kind::countermodel, line, remark("model.off-branch")};
  }
  return std::nullopt;
}

}  // namespace

std::variant<Checked<Result>, Fault> Kernel::verify(const Logic& logic, SharedProblem problem,
                                                    Result&& result) {
  const RNmatrix& semantics = logic;
  const FormulaGraph& formulas = problem->formulas;
  const Claims demands = problem->demands(semantics);
  std::optional<Fault> fault;
  if (!result.tableau.empty() || !result.lemmas.empty()) {
    fault = checkSound(semantics, formulas, demands, result.tableau, result.lemmas);
  }
  for (const Valuation& model : result.models) {
    if (!fault) fault = checkCountermodel(semantics, formulas, demands, model);
  }
  if (!fault) fault = checkVerdict(result);
  if (fault) return std::move(*fault);
  return Checked<Result>(logic, std::move(problem), std::move(result));
}

std::optional<Checked<Result>> Kernel::verify(const RunningProof& proof) {
  if (!proof.hasRefutedTheDemands()) return std::nullopt;
  Result result;
  result.verdict = Verdict::valid;
  return Checked<Result>(proof.logic(), proof.problem(), std::move(result));
}

Checked<TruthTable> Kernel::tabulate(const Logic& logic, SharedProblem problem,
                                     std::vector<FormulaId> columns, std::size_t maxRows) {
  TruthTable table;
  table.columns = std::move(columns);
  try {
    table.rows = allValuations(logic, problem->formulas, table.columns, maxRows);
    table.verdict = Verdict::valid;
  } catch (const LimitReached& reached) {
    table.limit = reached.limit;
  }
  const Claims demands = problem->demands(logic);
  for (const Valuation& row : table.rows) {
    table.refutes.push_back(std::all_of(demands.begin(), demands.end(),
                                        [&](const auto& demand) { return meets(row, demand); }));
    if (table.refutes.back()) table.verdict = Verdict::invalid;
  }
  return {logic, std::move(problem), std::move(table)};
}

Checked<TruthTable> Kernel::withoutRows(const Checked<TruthTable>& table) {
  return {
      table.logic(), table.sharedProblem(), {table->columns, {}, {}, table->verdict, Limit::time}};
}

}  // namespace paratab
