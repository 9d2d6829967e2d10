#include "prover/service/tables.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/further_formulas.hpp"

namespace paratab {
namespace {

std::vector<FormulaId> addColumns(const Logic& logic, const std::string& text, Formulas& formulas) {
  constexpr std::size_t kMostColumns = 200;
  const std::string list = text + " |-";
  try {
    const Problem listed = parseProblem(logic, list);
    const std::vector<FormulaId> ids = formulas.adopt(listed.formulas);
    std::vector<FormulaId> columns;
    for (const SignedFormula& claim : listed.demands(logic)) {
      if (std::find(columns.begin(), columns.end(), ids[claim.formula]) == columns.end()) {
        columns.push_back(ids[claim.formula]);
      }
    }
    if (columns.size() > kMostColumns) throw InputError("at most 200 columns can be chosen");
    return columns;
  } catch (InputError& error) {
    error.locate(list);
    error.place.file = "--columns";
    throw;
  }
}

}  // namespace

ShownTable tableFor(const Logic& logic, Problem problem, const TableOptions& options,
                    SatSolver sat) {
  const bool isSpelledOut =
      options.form.values == ValueForm::bivaluation && logic.snapshot.size() > 1;
  if (isSpelledOut && (options.form.showsDiscarded || !options.columns.empty())) {
    throw InputError(
        "a table in 1 and 0 has columns of its own: leave out --columns and --discarded, or use "
        "--values snapshots");
  }
  if (logic.hasFurtherConditions() && (options.form.showsDiscarded || !options.columns.empty())) {
    throw InputError("--columns and --discarded need total tables and simple restrictions, and " +
                     logic.name + " has more");
  }
  if (options.columns.empty()) {
    problem = widenedIfThatSettles(logic, std::move(problem));
    return ShownTable(
        truthTable(logic, std::make_shared<const Problem>(std::move(problem)), options.maxRows),
        options.form);
  }
  std::vector<FormulaId> columns = addColumns(logic, options.columns, problem.formulas);
  return {decide(logic, std::make_shared<const Problem>(std::move(problem)), {sat}),
          std::move(columns), options.form, options.maxRows};
}

}  // namespace paratab
