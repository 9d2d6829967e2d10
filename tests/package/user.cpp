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

bool refusesAnotherLogic(const api::Problem& problem) {
  api::Options options;
  options.others = {{"logic", "CPL"}};
  try {
    api::decide(problem, options);
  } catch (const api::Error&) {
    return true;
  }
  return false;
}

bool hasEveryCommand(const api::Logic& logic) {
  const auto shows = [](const api::Result& result, const char* format, const char* part) {
    return api::write(result, format).find(part) != std::string::npos;
  };
  const api::Problem problem = api::parse(logic, "p -> q |- ~q -> ~p");
  api::Options options;
  options.certify = options.lemmas = true;
  api::Options twoModels;
  twoModels.others = {{"models", "2"}};
  const api::Result both = api::ask("decide", {{"problem", "~~p -||- p"}});
  return api::decide(api::parse(logic, "p | ~p"), options).basis() == api::Basis::kernel &&
         shows(api::prove(api::parse(logic, "p | ~p"), options), "json", R"("rules":"compact")") &&
         shows(api::decide(problem, twoModels), "text", "Countermodel 2") &&
         !api::write(api::decide(problem), api::Format::forest).empty() &&
         api::table(problem).verdict() == api::Verdict::invalid &&
         shows(api::recover(problem), "text", "∘q") &&
         shows(api::levels("p^1, p, ~p |- q"), "text", "invalid from C2 on") &&
         shows(api::compare("p, ~p |- q", {logic, api::Logic::named("CPL")}), "text",
               "CPL    valid") &&
         both.parts().at(1).verdict() == api::Verdict::invalid &&
         shows(api::ask("exercises", {{"count", "1"}}), "toml", "[[exercise]]");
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
      hasEveryCommand(logic) && refusesAnotherLogic(problem) &&
      api::parseAll(logic, "p -||- 1").at(1).notes().size() == 1;
  return right ? 0 : 1;
}
