#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <utility>

#include "prover/cli/command_line.hpp"
#include "prover/cli/heap.hpp"
#include "prover/cli/help.hpp"

namespace paratab::cli {
namespace {

using service::sentence;
using service::Status;

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

service::Console consoleOfProcess() {
  constexpr std::size_t kFewestColumns = 20;
  constexpr std::size_t kMostColumns = 1'000'000;
  static bool hasProgress = false;
  const auto wipe = [] { std::cerr << (std::exchange(hasProgress, false) ? "\r\x1b[K" : ""); };
  service::Console console;
  console.tell = [wipe](const service::Notice& notice) {
    wipe();
    std::cerr << (notice.isReport ? "" : "paratab: ") + notice.text + "\n";
  };
  console.showProgress = [wipe](const std::string& line) {
    wipe();
    hasProgress = !line.empty() && ::isatty(STDERR_FILENO) == 1;
    if (hasProgress) std::cerr << line;
  };
  if (winsize window{}; ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0) {
    console.terminalColumns = window.ws_col;
  }
  const std::size_t chosen = std::strtoul(environment("COLUMNS").c_str(), nullptr, 10);
  if (chosen >= kFewestColumns && chosen <= kMostColumns) console.chosenColumns = chosen;
  console.allowsColour = environment("NO_COLOR").empty() && environment("TERM") != "dumb";
  return console;
}

Status misuse(const std::string& complaint, const std::string& command,
              const std::string& language) {
  std::cerr << "paratab: " + complaint + "\n" +
                   sentence(language, "usage.see-help", {command.empty() ? "" : command + " "}) +
                   "\n";
  return Status::badInput;
}

Status printed(const std::string& text) {
  service::print(text);
  return Status::answered;
}

/// For words that do not start with a command.
Status answerAlone(const std::vector<std::string>& words) {
  const auto has = [&](const char* word) {
    return std::find(words.begin(), words.end(), word) != words.end();
  };
  const std::string language = has("pt") || has("--language=pt") ? "pt" : "";
  if (has("-h") || has("--help")) return printed(helpFor("", language));
  if (has("--version")) return printed("paratab " PARATAB_VERSION "\n");
  if (has("--man")) return printed(manPage(language));
  if (words.empty()) {
    std::cerr << helpFor("", language);
    return Status::badInput;
  }
  const bool isOption = words[0].starts_with('-');
  const std::string word = words[0].substr(0, isOption ? words[0].find('=') : std::string::npos);
  return misuse(sentence(language, isOption ? "usage.option-first" : "usage.no-command", {word}),
                "", language);
}

Status runProgram(std::vector<std::string> words) {
  const std::string name = words.empty() ? "" : words[0];
  CommandLine line;
  try {
    const service::Command* command = service::commandNamed(name);
    if (command == nullptr || command->help == nullptr) return answerAlone(words);
    line = readCommandLine(std::move(words));
    if (line.asksForHelp) return printed(helpFor(name, line.language));
    if (!line.complaint.empty()) return misuse(line.complaint, name, line.language);
    const Status status = run(std::move(line.request), consoleOfProcess());
    if (status == Status::interrupted) {
      std::cerr << "paratab: " + sentence(line.language, "run.interrupted") + "\n";
    }
    return status;
  } catch (const service::Refusal& refusal) {
    if (refusal.isMisuse) return misuse(refusal.notice.text, name, line.language);
    consoleOfProcess().tell(refusal.notice);
    return refusal.notice.status;
  }
}

}  // namespace
}  // namespace paratab::cli

int main(int argc, char** argv) {
  paratab::preferLargePages();
  return static_cast<int>(paratab::cli::runProgram({argv + 1, argv + argc}));
}
