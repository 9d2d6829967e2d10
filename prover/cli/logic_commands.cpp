#include "calculus/notation/general_style.hpp"
#include "calculus/support/words.hpp"
#include "prover/cli/layout_options.hpp"
#include "prover/system/files.hpp"

namespace paratab {

Status run(const RulesOptions& options, LogicShelf& shelf) {
  const bool isGeneral =
      isOneOf(lowerCase(options.logic), "cn c_n") && !std::filesystem::exists(options.logic);
  if (isGeneral && options.format->medium == Format::Medium::records) {
    throw InputError("the sheet for every n is for reading: in JSON, name one logic, such as C2");
  }
  if (!options.only.empty() && options.format->medium == Format::Medium::records) {
    throw InputError("JSON has the tables and the rules under keys of their own: leave out --only");
  }
  const Logic& logic = shelf.get(isGeneral ? "C" + std::to_string(kGeneralN) : options.logicName());
  CalculusOf calculus{&logic, options.ruleSet(logic)};
  calculus.isGeneral = isGeneral;
  if (options.only == "tables") calculus.parts = CalculusOf::tables;
  if (options.only == "rules") calculus.parts = CalculusOf::rules;
  if (options.only == "axioms") calculus.parts = CalculusOf::axioms;
  if (options.only == "axioms" && logic.axioms.empty()) {
    throw InputError(message("derivation.no-axioms", logic.name));
  }
  const Speaking speaking(options.format->medium == Format::Medium::records
                              ? Catalogue::english()
                              : catalogueOf(options.language));
  const Framing framing = framingOf(options, "latex");
  OutputFile output(options.output);
  const Layout layout =
      layoutOf(options, output.isTerminal(), "rules",
               optionsAsTyped(options) + (options.only.empty() ? "" : " --only " + options.only));
  output.write(framing.before + options.format->rules(calculus, layout).content + framing.after);
  output.commit();
  return Status::answered;
}

Status run(const LogicsOptions& options, LogicShelf& shelf) {
  OutputFile output(options.output);
  output.write(options.format->logics(shelf.allBuiltIn(), {}).content);
  output.commit();
  return Status::answered;
}

}  // namespace paratab
