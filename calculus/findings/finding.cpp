#include "calculus/findings/finding.hpp"

#include <algorithm>
#include <numeric>

#include "calculus/rules/steps/conformance.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

Result briefOf(const Result& result) {
  Result brief{result.verdict, {}, {}};
  if (!result.models.empty()) brief.models.push_back(result.models[0]);
  if (!result.worlds.empty()) brief.worlds.push_back(result.worlds[0]);
  return brief;
}

Finding checkInOvertime(const Logic& logic, const SharedProblem& problem, Result& result,
                        const SearchReport& report) {
  if (result.tableau.empty() && result.models.empty() && result.verdict != Verdict::invalid) {
    return {logic, problem, {result.verdict == Verdict::valid, report.rules, report.limit}};
  }
  const Deadline overtime = Deadline::overtime();
  std::vector<Fault> faults;
  if (auto checked = certify(logic, problem, report.rules.value_or(RuleSet::derived), result,
                             Steps::whole, faults)) {
    return Finding(std::move(*checked), report);
  }
  const LineId line = faults[0].line;
  throw InternalError("the kernel rejects paratab's own result: " + std::string(faults[0].why.key) +
                      (line == kNoLine ? "" : " on line " + std::to_string(line + 1)));
}

}  // namespace

std::vector<std::uint64_t> complexities(const Formulas& formulas) {
  // Shared subformulas can double the count at each level, so it stops well short of overflowing.
  constexpr std::uint64_t kCountless = std::uint64_t{1} << 60U;
  std::vector<std::uint64_t> complexity(formulas.size());
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) != kAtom) complexity[id] = 1;
    for (const FormulaId part : formulas.arguments(id)) {
      complexity[id] = std::min(kCountless, complexity[id] + complexity[part]);
    }
  }
  return complexity;
}

std::vector<FormulaId> byComplexity(const Formulas& formulas) {
  const std::vector<std::uint64_t> complexity = complexities(formulas);
  std::vector<FormulaId> columns(formulas.size());
  std::iota(columns.begin(), columns.end(), 0);
  std::stable_sort(columns.begin(), columns.end(),
                   [&](FormulaId a, FormulaId b) { return complexity[a] < complexity[b]; });
  return columns;
}

Finding::Finding(const Logic& logic, SharedProblem problem, const Unproved& verdict)
    : content_(Bare{&logic,
                    std::move(problem),
                    {verdict.isValid ? Verdict::valid : Verdict::unknown, {}, {}}}),
      report_{verdict.rules, verdict.limit} {}

const Logic& Finding::logic() const {
  return isChecked() ? std::get<0>(content_).logic() : *std::get<Bare>(content_).logic;
}

const SharedProblem& Finding::sharedProblem() const {
  return isChecked() ? std::get<0>(content_).sharedProblem() : std::get<Bare>(content_).problem;
}

const Result& Finding::result() const {
  return isChecked() ? *std::get<0>(content_) : std::get<Bare>(content_).result;
}

Basis Finding::basis() const {
  if (isChecked()) return std::get<0>(content_).basis();
  return verdict() == Verdict::valid ? Basis::solver : Basis::nothing;
}

Finding Finding::asVerdict() const {
  if (!isChecked()) return {logic(), sharedProblem(), {false, std::nullopt, limit()}};
  return Finding(Kernel::verdictOf(std::get<0>(content_)), {std::nullopt, limit(), minimality()})
      .asCertified();
}

Finding Finding::cutShort() const {
  if (isCertified_ && verdict() == Verdict::valid) return *this;
  Finding brief = findingOf(logic(), sharedProblem(), briefOf(result()), {rules(), Limit::time});
  return isCertified_ ? std::move(brief).asCertified() : brief;
}

Finding findingOf(const Logic& logic, const SharedProblem& problem, Result result,
                  const SearchReport& report) {
  try {
    return checkInOvertime(logic, problem, result, report);
  } catch (const LimitReached&) {
    result = briefOf(result);
    return checkInOvertime(logic, problem, result, {report.rules, Limit::time});
  }
}

Checked<TruthTable> truthTable(const Logic& logic, const SharedProblem& problem,
                               std::size_t maxRows) {
  // This many values take 200 MB. A larger table ends with Limit::rows.
  constexpr std::size_t kMostCells = 50'000'000;
  return Kernel::tabulate(logic, problem, byComplexity(problem->formulas),
                          std::min(maxRows, kMostCells / problem->formulas.size()));
}

}  // namespace paratab
