#include "output/szs.hpp"

#include <algorithm>

#include "output/text.hpp"

namespace paratab {

std::string resultAsSzs(const Logic& logic, const Problem& problem, const Result& result) {
  std::string status = result.limit == Limit::time ? "Timeout" : "ResourceOut";
  if (result.verdict == Verdict::valid) {
    status = problem.asksValidity() ? "Theorem" : "Unsatisfiable";
  }
  if (result.verdict == Verdict::invalid) {
    status = problem.asksValidity() ? "CounterSatisfiable" : "Satisfiable";
  }
  // The ontology has no status for a valuation that may not extend.
  const bool unsure = result.verdict == Verdict::invalid && !logic.valuationsExtend;
  std::string name = problem.name.empty() ? "problem" : problem.name;
  std::replace(name.begin(), name.end(), ' ', '_');
  return "% " + logic.name + ": " + problemAsText(logic, problem, asciiStyle()) + "\n" +
         (unsure ? "% A countermodel holds on the subformulas only.\n" : "") + "% SZS status " +
         (unsure ? "GaveUp" : status) + " for " + name + "\n";
}

std::string failureAsSzs(std::size_t line, bool isBadInput) {
  return std::string("% SZS status ") + (isBadInput ? "InputError" : "Error") + " for line_" +
         std::to_string(std::max<std::size_t>(line, 1)) + "\n";
}

}  // namespace paratab
