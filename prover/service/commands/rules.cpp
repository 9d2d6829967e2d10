#include "calculus/notation/general_style.hpp"
#include "calculus/support/words.hpp"
#include "output/json/json.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

constexpr Option kOnly{"only", Type::word, "help.only", "tables rules axioms"};

void answerRules(Call& call) {
  const std::string name = call.text(kLogic);
  const bool isGeneral = !name.empty() && isOneOf(lowerCase(name), "cn c_n");
  const Logic& logic = isGeneral ? builtIn("C" + std::to_string(kGeneralN)) : call.logic();
  CalculusOf calculus{&logic, call.rules(logic), CalculusOf::all, isGeneral};
  const std::string only = call.text(kOnly);
  if (only == "tables") calculus.parts = CalculusOf::tables;
  if (only == "rules") calculus.parts = CalculusOf::rules;
  if (only == "axioms") calculus.parts = CalculusOf::axioms;
  if (only == "axioms" && logic.axioms.empty()) {
    throw InputError(message("derivation.no-axioms", logic.name));
  }
  call.give(answerWith(calculus));
}

std::string wholeAsJson(const CalculusOf& calculus) {
  if (calculus.isGeneral) throw InputError(message("usage.general-json"));
  if (calculus.parts != CalculusOf::all) throw InputError(message("usage.only-json"));
  return rulesAsJson(calculus);
}

}  // namespace

Command rulesCommand() {
  static const std::vector<Writer> writers{{kText, by<rulesAsText>, Writer::translated},
                                           {kJson, by<wholeAsJson>},
                                           {kLatex, by<rulesAsLatex>},
                                           viewBy<describeRules>()};
  return {"help.rules-command", "--logic C2",
          withLayout({&kLogic, &kRules, &kAdaptRules, &kOnly, &kWholeTimeout}), answerRules,
          &writers};
}

}  // namespace paratab::service
