#pragma once

#include <CLI/CLI.hpp>

#include "prover/cli/options.hpp"

namespace paratab {

constexpr double kLongestTimeout = 1e9;

/// The ways in which a command's options are declared. The files among them are kept in mind, so
/// that no output replaces an input.
template <typename Options>
class Subcommand {
 public:
  /// When it is the one chosen, it fills in `invocation`.
  Subcommand(CLI::App& program, Invocation& invocation, const char* name, const char* purpose,
             const char* example)
      : app(program.add_subcommand(name, purpose)), invocation_(&invocation) {
    app->footer(std::string("Example:\n  paratab ") + name + " " + example);
    app->callback([&invocation, chosen = options] {
      invocation.run = [chosen](LogicShelf& shelf) { return run(*chosen, shelf); };
      if constexpr (requires { chosen->format; }) {
        if (chosen->format == Options().format) invocation.plainOutput = chosen->output;
      }
    });
    outputFile("-o,--output", options->output, "Write to this file, whole or not at all");
  }

  CLI::Option* text(const char* name, auto& target, const std::string& purpose, const char* type) {
    return app->add_option(name, target, purpose)->type_name(type);
  }
  CLI::Option* flag(const char* name, bool& target, const char* purpose) {
    return app->add_flag(name, target, purpose);
  }
  /// An option with two words, of which the second sets the target.
  void choice(const char* name, const std::vector<std::string>& words, bool& target,
              const char* purpose) {
    const auto choose = [&target, second = words[1]](const std::string& word) {
      target = word == second;
    };
    app->add_option_function<std::string>(name, choose, purpose)
        ->check(CLI::IsMember(words))
        ->type_name("");
  }
  void count(const char* name, std::size_t& target, const char* purpose, std::int64_t most) {
    text(name, target, purpose, "N")->check(CLI::Range(std::int64_t{1}, most).description(""));
  }
  void number(const char* name, auto& target, const char* purpose, const char* type, double most) {
    text(name, target, purpose, type)->check(CLI::Range(0.0, most).description(""));
  }
  CLI::Option* inputFile(const char* name, std::string& path, const char* purpose,
                         const char* type = "FILE") {
    return text(name, path, purpose, type)->each([to = invocation_](const std::string& given) {
      to->inputs.push_back(given);
    });
  }
  void outputFile(const char* name, std::string& path, const char* purpose,
                  const char* type = "FILE") {
    text(name, path, purpose, type)->each([to = invocation_](const std::string& given) {
      to->outputs.push_back(given);
    });
  }
  CLI::Option* logics(const char* name, auto& target, const std::string& purpose,
                      const char* type) {
    return text(name, target, purpose, type)->each([to = invocation_](const std::string& given) {
      to->inputs.push_back(logicPath(given));
    });
  }
  CLI::Option* problem(const char* name, const char* purpose, const char* type) {
    const auto keep = [to = options](const std::string& given) { to->problem = given; };
    return app->add_option_function<std::string>(name, keep, purpose)->type_name(type);
  }

  /// Offers the rows of a table that `offers` accepts, and gives the name to `choose`.
  void format(const auto& table, const auto& offers,
              const std::function<void(const std::string&)>& choose) {
    std::vector<std::string> names;
    for (const auto& row : table) {
      if (offers(row)) names.emplace_back(row.name);
    }
    app->add_option_function<std::string>("--format", choose, "The first is the default")
        ->transform(CLI::IsMember(names, CLI::ignore_case))
        ->type_name("");
  }
  void format(bool (*offers)(const Format&), bool hasTree = false) {
    format(formats(), offers, [to = options, hasTree](const std::string& name) {
      to->format = &formatNamed(name);
      if (hasTree && !to->format->treesAs.empty()) to->format = &formatNamed(to->format->treesAs);
    });
  }

  void logic() {
    logics("--logic", options->logic,
           "One that 'paratab logics' lists, or a logic file; C1 by default", "LOGIC");
  }
  void rules() {
    text("--rules", options->rules, "The calculus; derived by default", "")
        ->transform(CLI::IsMember({"basic", "derived", "compact"}, CLI::ignore_case));
  }
  void language(const char* purpose) {
    text("--language", options->language, purpose, "")
        ->transform(CLI::IsMember({"en", "pt"}, CLI::ignore_case));
  }
  void jobs() {
    constexpr int kMostJobs = 1024;
    count("-j,--jobs", options->jobs, "Threads to use; all cores by default", kMostJobs);
  }
  void timeout() {
    number("--timeout", options->timeout, "Seconds for each problem, 0 for no limit; 60 by default",
           "SECONDS", kLongestTimeout);
  }
  void timeoutForTheRun() {
    number("--timeout", invocation_->timeout, "Seconds for the whole command; no limit by default",
           "SECONDS", kLongestTimeout);
  }
  void layout(bool hasLatex,
              const char* translated = "The language of the words in LaTeX and SVG") {
    flag("--ascii", options->ascii, "Write text without Unicode");
    text("--width", options->width, "Columns of text, or a length such as 12cm for LaTeX", "WIDTH");
    if (!hasLatex) return;
    language(translated);
    text("--height", options->height, "The height of a page's text, such as 18cm", "LENGTH");
    text("--font-size", options->fontSize, "The document's size; without it, all three fit", "")
        ->check(CLI::IsMember({"10", "11", "12"}))
        ->transform([](const std::string& size) { return size.substr(0, size.find("pt")); });
    flag("--document", options->document, "Write LaTeX as a whole document");
  }

  void box() {
    flag("--box", options->box, "Write LaTeX as one box, unsplit and without prose, to scale")
        ->excludes("--document");
  }
  void treeLayout() {
    flag("--no-numbers", options->noNumbers, "Leave out the line numbers");
    flag("--no-justifications", options->noJustifications,
         "Leave out the rules and the lines that they cite");
    flag("--no-sharing", options->noSharing, "In LaTeX, print a repeated subtree each time");
  }

  std::shared_ptr<Options> options = std::make_shared<Options>();
  CLI::App* app;

 private:
  Invocation* invocation_;
};

}  // namespace paratab
