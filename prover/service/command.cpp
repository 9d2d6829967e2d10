#include "prover/service/command.hpp"

#include "calculus/support/words.hpp"
#include "prover/service/calls/options.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {

const Command* commandNamed(std::string_view name) {
  for (const CommandRow& row : commands()) {
    if (row.name == name) return &row.get();
  }
  return nullptr;
}

std::vector<const Option*> optionsOf(const Command& command) {
  std::vector<const Option*> options{&kOutput, &kLanguage};
  if (choicesOf(command, kFormat).size() > 1) options.insert(options.begin(), &kFormat);
  for (const Option* option : command.options) {
    if (option->help != nullptr && option != &kLanguage) options.push_back(option);
  }
  return options;
}

std::vector<std::string_view> choicesOf(const Command& command, const Option& option) {
  std::vector<std::string_view> choices;
  if (&option == &kFormat) {
    for (const Writer& writer : *command.writers) {
      if (!writer.is(Writer::unlisted)) choices.push_back(writer.format.name);
    }
  }
  for (std::string_view rest = option.choices;
       option.type == Option::Type::word && !rest.empty();) {
    choices.push_back(takeWord(rest));
  }
  return choices;
}

}  // namespace paratab::service
