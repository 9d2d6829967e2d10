#include "output/text/szs.hpp"

#include <algorithm>

#include "output/messages/terms.hpp"
#include "output/text/text.hpp"

namespace paratab {

namespace {

std::string statusLine(std::string_view status, std::string name) {
  std::replace(name.begin(), name.end(), ' ', '_');
  return "% SZS status " + std::string(status) + " for " + (name.empty() ? "problem" : name) + "\n";
}

}  // namespace

std::string resultAsSzs(const Finding& finding) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Result& result = finding.result();
  std::string status = finding.limit() == Limit::time ? "Timeout" : "ResourceOut";
  if (result.verdict == Verdict::valid) {
    status = problem.asksValidity() ? "Theorem" : "Unsatisfiable";
  }
  if (result.verdict == Verdict::invalid) {
    status = problem.asksValidity() ? "CounterSatisfiable" : "Satisfiable";
  }
  if (finding.rowsMayNotExtend()) status = "GaveUp";
  const std::string caveat = result.models.empty() ? "" : sayCaveat(finding.basis());
  const std::string claim = claimAsText(logic, problem, result.verdict, {.ascii = true});
  return "% " + logic.name + ": " + problemAsText(logic, problem, asciiStyle()) + "\n" +
         (claim.empty() ? "" : "% " + claim) + (caveat.empty() ? "" : "% " + caveat + "\n") +
         statusLine(status, problem.name);
}

std::string failureAsSzs(const std::string& name, Diagnostic::Kind cause) {
  using Kind = Diagnostic::Kind;
  if (cause == Kind::badInput) return statusLine("InputError", name);
  if (cause == Kind::outOfScope) return statusLine("Inappropriate", name);
  if (cause == Kind::tooSlow) return statusLine("Timeout", name);
  return statusLine(cause == Kind::internal ? "Error" : "ResourceOut", name);
}

}  // namespace paratab
