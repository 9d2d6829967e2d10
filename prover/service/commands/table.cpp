#include <algorithm>

#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/json/json.hpp"
#include "output/text/csv.hpp"
#include "output/text/text_table.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"
#include "prover/service/writing/layout.hpp"
#include "prover/solver/further_formulas.hpp"

namespace paratab::service {
namespace {

constexpr Option kMaxRows{"max-rows", Type::whole, "help.max-rows", "N", unquoted,
                          "100000",   1,           kLargestLimit};
/// The page limits a table by its cells, since it must lay each of them out.
constexpr Option kMaxCells{"max-cells", Type::whole};
constexpr Option kColumns{"columns", Type::text, "help.columns", "LIST"};
constexpr Option kDiscarded{
    .name = "discarded", .type = Type::flag, .help = "help.discarded", .excludes = "columns"};
constexpr Option kOrder{"order", Type::word,  "help.order", "true-first false-first",
                        0,       "true-first"};

std::vector<FormulaId> addColumns(const Logic& logic, const std::string& text, const Macros* macros,
                                  Formulas& formulas) {
  constexpr std::size_t kMostColumns = 200;
  const std::string list = text + " |-";
  try {
    const Problem listed = parseProblem(logic, list, {.macros = macros});
    const std::vector<FormulaId> ids = formulas.adopt(listed.formulas);
    std::vector<FormulaId> columns;
    for (const SignedFormula& claim : listed.demands(logic)) {
      if (std::find(columns.begin(), columns.end(), ids[claim.formula]) == columns.end()) {
        columns.push_back(ids[claim.formula]);
      }
    }
    if (columns.size() > kMostColumns) {
      throw InputError(message("usage.many-columns", kMostColumns));
    }
    return columns;
  } catch (InputError& error) {
    error.locate(list);
    error.place.file = "--columns";
    throw;
  }
}

ShownTable tableFor(const Call& call, const Logic& logic, Problem problem) {
  const TableForm form{call.has(kDiscarded), call.text(kOrder) != kOrder.usual, valueFormOf(call)};
  const std::string chosen = call.text(kColumns);
  if (form.showsDiscarded || !chosen.empty()) {
    if (form.values == ValueForm::bivaluation && logic.snapshot.size() > 1) {
      throw InputError(message("usage.own-columns"));
    }
    if (logic.hasFurtherConditions()) throw InputError(message("usage.plain-tables", logic.name));
  }
  const std::size_t maxRows =
      call.has(kMaxCells) ? call.count(kMaxCells) / problem.formulas.size() : call.count(kMaxRows);
  if (chosen.empty()) {
    problem = widenedIfThatSettles(logic, std::move(problem));
    return ShownTable(
        truthTable(logic, std::make_shared<const Problem>(std::move(problem)), maxRows), form);
  }
  std::vector<FormulaId> columns = addColumns(logic, chosen, call.macros(), problem.formulas);
  return {decide(logic, std::make_shared<const Problem>(std::move(problem)), {satSolver()}),
          std::move(columns), form, maxRows};
}

void answerTable(Call& call) {
  answerEachProblem(call, [&](const Logic& logic, Problem problem) {
    Answer answer = answerWith(tableFor(call, logic, std::move(problem)));
    const auto& table = answer.as<ShownTable>();
    if (call.has(kMaxCells) && table.limit() != Limit::none) {
      throw InputError(message("page.large-table"));
    }
    answer.problem = table.sharedProblem();
    answer.verdict = table.verdict();
    answer.basis = table.basis();
    answer.limit = table.shortfall();
    if (answer.limit == Limit::rows) answer.note(message("run.rows", call.count(kMaxRows)));
    return answer;
  });
}

}  // namespace

Command tableCommand() {
  static const std::vector<Writer> writers{{kText, by<tableAsText>},
                                           {kJson, by<tableAsJson>},
                                           {kLatex, by<tableAsLatex>},
                                           {kCsv, by<tableAsCsv>},
                                           viewBy<describeTruthTable>()};
  return {"help.table", "'p & ~p -> q'",
          aboutProblems(
              {&kLogic, &kExpect, &kMaxRows, &kMaxCells, &kColumns, &kDiscarded, &kOrder, &kValues},
              {&kBox}),
          answerTable, &writers};
}

}  // namespace paratab::service
