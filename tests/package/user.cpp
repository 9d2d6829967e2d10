// Uses each function of the library, and ends with status 1 on a wrong answer.

#include <iostream>
#include <paratab/paratab.hpp>

namespace {

namespace api = paratab::api;

bool reportsTheColumn(const api::Logic& logic) {
  try {
    api::parse(logic, "p &");
  } catch (const api::Error& error) {
    return error.column == 4;
  }
  return false;
}

}  // namespace

int main() {
  const api::Logic logic = api::Logic::named("C1");
  const api::Problem problem = api::parse(logic, "¬¬p → p");
  const api::Result proof = api::prove(problem);
  std::cout << api::write(proof, api::Format::text);

  const api::Logic own =
      api::Logic::fromText("logic Mine\nvalues T F\ndesignated T\ntable ~A\nT | F\nF | T\n");
  const api::Result refutation = api::decide(api::parse(own, "p |- ~p"));
  const api::Result derivation = api::derive(api::parse(logic, "p -> p"), true);
  const bool right =
      derivation.lines() == 5 &&
      api::write(derivation, api::Format::coq).find("Theorem derivable") != std::string::npos &&
      problem.text() == "~~p -> p" && proof.verdict() == api::Verdict::valid &&
      proof.lines() == 11 && api::check(problem, api::write(proof, api::Format::json)).empty() &&
      api::check(problem, "F(~~p -> p)\nx").size() == 1 &&
      refutation.basis() == api::Basis::kernel && derivation.basis() == api::Basis::kernel &&
      api::decide(problem).basis() == api::Basis::solver &&
      refutation.countermodel().at(0).second == "T" && reportsTheColumn(logic) &&
      api::parseAll(logic, "p -||- 1").at(1).notes().size() == 1;
  return right ? 0 : 1;
}
