#include "prover/cli/help.hpp"

#include "prover/service/service.hpp"

namespace paratab::cli {
namespace {

using service::Command;
using service::Option;
using service::sentence;

constexpr std::string_view kExamples = R"(  paratab prove '~~p -> p'
  paratab prove --logic C2 'p^1, p, ~p |- q'
  paratab prove --rules compact --format forest -o proof.tex 'p -> q, q -> r |- p -> r'
  paratab derive --format lean -o Proof.lean '~(p & q) |- ~p | ~q'
  paratab decide --file problems.txt --format json
  paratab check my-tableau.txt --hint
  paratab exercises --dir week5 && paratab grade week5/assignment.toml submissions.zip
)";

/// Such as `-f,--file FILE` or `--order {true-first,false-first}`.
std::string headOf(const Command& command, const Option& option) {
  std::string head(option.name);
  if (option.is(Option::operand) && option.alias.empty()) return head;
  head.insert(0, "--");
  if (option.alias.size() == 1) head.insert(0, "-" + std::string(option.alias) + ",");
  if (option.alias.size() > 1) (head += ",--") += option.alias;
  if (option.type == Option::Type::flag) return head;
  if (option.type != Option::Type::word) return (head += " ") += option.choices;
  head += " {";
  for (const std::string_view word : choicesOf(command, option)) (head += word) += ',';
  head.back() = '}';
  return head;
}

std::string usageOf(std::string_view name, std::string_view language) {
  std::string usage = "paratab " + std::string(name) + " " + sentence(language, "help.any-options");
  for (const Option* option : optionsOf(*service::commandNamed(name))) {
    if (!option->is(Option::operand)) continue;
    const std::string operand = std::string(option->name);
    usage += option->is(Option::required) ? " " + operand : " [" + operand + "]";
  }
  return usage;
}

/// The text in lines of a terminal's width, each after a margin, of which the first has the head.
std::string entry(const std::string& head, std::string text, std::size_t margin) {
  constexpr std::size_t kWidth = 100;
  std::string lines = "  " + head;
  lines += lines.size() < margin ? std::string(margin - lines.size(), ' ')
                                 : "\n" + std::string(margin, ' ');
  while (text.size() + margin > kWidth) {
    const std::size_t end = text.rfind(' ', kWidth - margin);
    lines += text.substr(0, end) + "\n" + std::string(margin, ' ');
    text.erase(0, end + 1);
  }
  return lines + text + "\n";
}

/// Text that stays text in a man page.
std::string roff(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (escaped.empty() || escaped.back() == '\n') escaped += "\\&";
    const std::size_t special = std::string_view("\\-'~^").find(c);
    escaped += special == std::string_view::npos
                   ? std::string(1, c)
                   : std::vector{"\\e", "\\-", "\\(aq", "\\(ti", "\\(ha"}[special];
  }
  return escaped + (text.ends_with('\n') ? "" : "\n");
}

}  // namespace

std::string helpFor(std::string_view command, std::string_view language) {
  constexpr std::size_t kCommandMargin = 14;
  constexpr std::size_t kOptionMargin = 30;
  const auto say = [&](const char* key) { return sentence(language, key); };
  if (command.empty()) {
    std::string text = say("help.program") + "\n" + say("help.usage") + ": " +
                       say("help.any-command") + "\n\n" + say("help.commands") + ":\n";
    for (const service::CommandRow& row : service::commands()) {
      if (row.get().help != nullptr) {
        text += entry(std::string(row.name), say(row.get().help), kCommandMargin);
      }
    }
    return text + "\n" + say("help.examples") + ":\n" + std::string(kExamples) + "\n" +
           entry(say("help.formulas"), say("help.syntax"), kCommandMargin) +
           entry(say("help.status"), say("help.statuses"), kCommandMargin) + "\n" +
           say("help.more") + "\n";
  }
  const Command& row = *service::commandNamed(command);
  std::string text =
      say(row.help) + "\n" + say("help.usage") + ": " + usageOf(command, language) + "\n\n";
  std::string named = entry("-h,--help", say("help.help"), kOptionMargin);
  for (const Option* option : optionsOf(row)) {
    (option->is(Option::operand) ? text : named) +=
        entry(headOf(row, *option), say(option->help), kOptionMargin);
  }
  return text + named + "\n" + say("help.examples") + ":\n  paratab " + std::string(command) + " " +
         std::string(row.example) + "\n";
}

std::string manPage(std::string_view language) {
  const auto say = [&](const char* key) { return roff(sentence(language, key)); };
  std::string page = ".TH PARATAB 1\n.SH NAME\nparatab \\- " + say("help.program") +
                     ".SH SYNOPSIS\n" + say("help.any-command") + ".SH DESCRIPTION\n" +
                     say("help.description") + ".PP\n" + say("help.syntax") + ".PP\n" +
                     say("help.more") + ".SH COMMANDS\n";
  for (const service::CommandRow& row : service::commands()) {
    const Command& command = row.get();
    if (command.help == nullptr) continue;
    page += ".SS\n" + roff(usageOf(row.name, language)) + say(command.help);
    for (const Option* option : optionsOf(command)) {
      page += ".TP\n.B\n" + roff(headOf(command, *option)) + say(option->help);
    }
  }
  return page + ".SH EXAMPLES\n.nf\n" + roff(kExamples) + ".fi\n.SH EXIT STATUS\n" +
         say("help.statuses") + ".SH ENVIRONMENT\n" + say("help.environment") + ".SH SEE ALSO\n" +
         say("help.manual");
}

}  // namespace paratab::cli
