#include <algorithm>
#include <iostream>
#include <sstream>

#include "calculus/findings/surveys.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/cli/subcommand.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

constexpr const char* kFooter = R"(Examples:
  paratab prove '~~p -> p'
  paratab prove --logic C2 'p^1, p, ~p |- q'
  paratab prove --rules compact --format forest -o proof.tex 'p -> q, q -> r |- p -> r'
  paratab derive --format lean -o Proof.lean '~(p & q) |- ~p | ~q'
  paratab decide --file problems.txt --format json
  paratab check my-tableau.txt --hint
  paratab exercises --dir week5 && paratab grade week5/assignment.toml submissions.zip

Formulas:  ~ not, & and, | or, -> implies, <-> iff, @ consistent, A^k and A^(k) as in
           da Costa's logics, $true and $false, |- before the conclusions, and -||- for
           both directions. Unicode and LaTeX work too.
Status:    0 answered, 1 rejected or not as expected, 2 bad input, 3 limit, 4 internal error.
Run 'paratab COMMAND --help' for a command's options.)";

/// Keeps CLI11 from taking a problem such as `-p | p` for an option.
constexpr char kShield = '\x01';

std::string unshielded(const std::string& argument) {
  return argument.substr(argument.starts_with(kShield) ? 1 : 0);
}

bool isProblemWithDash(const std::string& argument) {
  const std::string name = argument.substr(0, argument.find_first_of("=/."));
  const bool isOption =
      std::all_of(name.begin(), name.end(), [](char c) { return c == '-' || isAlphanumeric(c); });
  return argument.starts_with('-') && !isOption;
}

/// Lets an option be given several times, or with commas between its values.
CLI::Option* asList(CLI::Option* option) {
  return option->delimiter(',')->allow_extra_args(false)->multi_option_policy(
      CLI::MultiOptionPolicy::TakeAll);
}

void addTableOptions(Subcommand<ProblemOptions>& add, TableOptions& table, std::int64_t mostRows) {
  add.count("--max-rows", table.maxRows, "100,000 by default", mostRows);
  add.text("--columns", table.columns, "Show only these formulas, and merge rows, as in 'p, p^1'",
           "LIST");
  add.flag("--discarded", table.form.showsDiscarded, "Show the rows that the restrictions discard")
      ->excludes("--columns");
  add.choice("--order", {"true-first", "false-first"}, table.form.isFalseFirst,
             "The order of the rows");
}

void addValueForm(Subcommand<ProblemOptions>& add, ValueForm& form) {
  const auto choose = [&form](const std::string& word) {
    form = word == "snapshots" ? ValueForm::snapshots : ValueForm::labels;
    if (word == "bivaluation") form = ValueForm::bivaluation;
  };
  add.app
      ->add_option_function<std::string>("--values", choose,
                                         "Write values as they are named, as tuples, or as 1 and 0")
      ->check(CLI::IsMember({"labels", "snapshots", "bivaluation"}))
      ->type_name("");
}

void addProblemCommand(CLI::App& program, Invocation& invocation, const Command& command) {
  constexpr std::int64_t kMostLines = 1'000'000'000;
  Subcommand<ProblemOptions> add(program, invocation, command.name, command.purpose,
                                 command.example);
  ProblemOptions& options = *add.options;
  Settings& settings = options.settings;
  const bool hasTree = command.takes(Command::tableau);
  options.command = &command;
  add.format(command.offers, hasTree);
  CLI::Option* problem = add.problem("problem", "Such as 'p, p -> q |- q'", "");
  add.inputFile("-f,--file", options.file, "A problem a line, or one in TPTP; - is standard input")
      ->excludes(problem);
  add.timeout();
  add.jobs();
  if (command.takes(Command::oneLogic)) {
    add.logic();
    add.text("--expect", options.expect, "End with status 1 on another verdict", "")
        ->check(CLI::IsMember({"valid", "invalid", "unsatisfiable", "satisfiable"}));
  }
  if (command.takes(Command::severalLogics)) {
    asList(add.logics("--logic,--logics", options.logics,
                      "Logics, with commas between them; ten built-in ones by default", "LOGICS"));
    add.flag("--grid", settings.asGrid, "Write one table of all the problems by the logics");
    add.flag("--countermodels", options.showsModels, "Add them to the grid as notes")
        ->needs("--grid");
  }
  if (hasTree) {
    add.rules();
    add.flag("--shortest", settings.prove.shortest, "Find a smallest closed tableau");
    add.flag("--lemmas", settings.prove.lemmas,
             "Prove what is needed twice as a lemma, under the compact rules")
        ->excludes("--shortest");
    add.flag("--complete", settings.prove.complete, "Finish every branch of an open tableau");
  }
  if (command.takes(Command::derivation)) {
    add.flag("--pure", settings.isPure, "Use only premises, axioms and modus ponens");
  }
  if (hasTree || command.takes(Command::derivation)) {
    add.count("--max-lines", settings.prove.maxLines, "100,000 by default", kMostLines);
  }
  if (command.takes(Command::certificate)) {
    add.flag("--certify", settings.certifies, "Have the kernel check a proof of each 'valid'");
  }
  if (command.takes(Command::models)) {
    add.count("--models", settings.models, "List up to this many countermodels", kDefaultMaxRows);
    add.outputFile("--dimacs", options.dimacs, "Also write the problem's clauses to this file");
  }
  if (command.takes(Command::rows)) {
    addTableOptions(add, settings.table, kMostLines);
  }
  if (hasTree || command.takes(Command::models) || command.takes(Command::rows)) {
    addValueForm(add, settings.table.form.values);
  }
  if (command.takes(Command::sets)) {
    add.count("--sets", settings.sets, "List up to this many sets; 100 by default",
              kDefaultMaxRows);
  }
  if (command.takes(Command::bound)) {
    add.text("--up-to", settings.upTo,
             "The last n to try if the problem depends on n; 10 by default", "N")
        ->check(CLI::Range(1, kLargestN).description(""));
  }
  add.layout(std::any_of(formats().begin(), formats().end(), [&](const Format& format) {
    return format.medium == Format::Medium::latex && command.offers(format);
  }));
  if (hasTree || command.takes(Command::rows)) add.box();
  if (hasTree) add.treeLayout();
}

void addRules(CLI::App& program, Invocation& invocation) {
  Subcommand<RulesOptions> add(program, invocation, "rules",
                               "Show a logic's tables, rules and axioms", "--logic C2");
  add.format(has<&Format::rules>);
  add.logic();
  add.rules();
  add.text("--only", add.options->only, "Show one part alone; the restrictions go with the tables",
           "")
      ->check(CLI::IsMember({"tables", "rules", "axioms"}));
  add.layout(true);
  add.timeoutForTheRun();
}

void addLogics(CLI::App& program, Invocation& invocation) {
  Subcommand<LogicsOptions> add(program, invocation, "logics", "List the built-in logics",
                                "--format json");
  add.format(has<&Format::logics>);
}

void addCheck(CLI::App& program, Invocation& invocation) {
  Subcommand<CheckOptions> add(program, invocation, "check",
                               "Verify a tableau or a derivation, typed or in JSON, or typeset it",
                               "answer.txt --problem '~~p -> p' --hint");
  add.format(
      [](const Format& format) {
        return has<&Format::review>(format) || has<&Format::proof>(format) ||
               showsDerivations(format);
      },
      true);
  add.inputFile("file,-f,--file", add.options->file, "The proof; - is standard input")->required();
  add.problem("--problem", "The problem that it must start from", "PROBLEM");
  add.flag("--hint", add.options->hint, "Suggest a next step");
  add.flag("--pure", add.options->pure,
           "Insist on a derivation by premises, axioms and modus ponens alone");
  add.layout(true, "The language of the feedback, or of a typeset tree");
  add.box();
  add.treeLayout();
  add.logic();
  add.rules();
  add.timeout();
}

void addExercises(CLI::App& program, Invocation& invocation) {
  constexpr int kMostExercises = 1000;
  Subcommand<ExercisesOptions> add(
      program, invocation, "exercises",
      "Write a seeded assignment, with its sheet, key and blank answer file",
      "--count 6 --seed 7 --dir week5");
  ExercisesOptions& options = *add.options;
  GenerationOptions& generation = options.generation;
  add.inputFile("assignment", options.assignment, "Use this assignment in place of a new one");
  add.logic();
  add.rules();
  add.text("--title", generation.title, "The assignment's title", "TEXT");
  add.text("--seed", generation.seed, "The same seed gives the same assignment; 1 by default", "N");
  add.count("--count", generation.count, "How many exercises; 6 by default", kMostExercises);
  const auto keepKinds = [&generation](const std::vector<std::string>& names) {
    generation.kinds.clear();
    for (const std::string& name : names) {
      generation.kinds.push_back(exerciseKindNamed(name).value_or(Exercise::Kind::tableau));
    }
  };
  asList(add.app->add_option_function<std::vector<std::string>>(
             "--kinds", keepKinds, "Taken in turn; the first three by default"))
      ->check(CLI::IsMember({"tableau", "countermodel", "verdict", "table", "derivation"}))
      ->type_name("");
  add.number("--valid-share", generation.validShare, "The share of valid problems; 0.5 by default",
             "SHARE", 1);
  add.text("--size", options.size,
           "Lines of the shortest proof; 8..30 by default, 5..10 under compact", "MIN..MAX");
  add.flag("--classically-valid", generation.classicallyValid,
           "Insist that the invalid problems hold classically");
  asList(
      add.text("--connectives", generation.connectives, "Those to use, such as '~,&,->'", "LIST"));
  add.inputFile("--roster", options.roster, "A CSV of students, each of whom gets a variant");
  add.text("--dir", options.folder, "Write all the files into this folder", "FOLDER");
  add.flag("--force", options.force, "Replace another assignment, and set edited files aside");
  for (const char* name : {"--logic", "--rules", "--title", "--count", "--kinds", "--valid-share",
                           "--size", "--classically-valid"}) {
    add.app->get_option(name)->excludes("assignment");
  }
  add.language("The language of the sheet, the blank file and later the feedback");
  add.text("--date", options.sheetOptions.date, "The date on the sheet", "TEXT");
  add.text("--instructions", options.sheetOptions.instructions,
           "Your words at the top of the sheet", "TEXT");
  add.flag("--show-rules", options.sheetOptions.showsRules,
           "Add the tables and rules to the sheet");
  add.flag("--room-to-write", options.sheetOptions.leavesRoom,
           "Leave room for each answer on the sheet");
  add.app
      ->add_option("--reveal", options.reveal,
                   "What the web page and Gradescope tell students at once")
      ->check(CLI::IsMember({"nothing", "correctness", "everything"}))
      ->type_name("");
  add.outputFile("--sheet", options.sheet, "Write the LaTeX sheet here");
  add.outputFile("--key", options.key,
                 "Write the answer key here, in LaTeX if the name ends in .tex");
  add.outputFile("--blank", options.blank, "Write the blank answer file here");
  add.timeoutForTheRun();
}

void addGrade(CLI::App& program, Invocation& invocation) {
  constexpr double kLargestShare = 0.99;
  Subcommand<GradeOptions> add(program, invocation, "grade", "Grade a class's answers",
                               "assignment.toml submissions.zip --feedback feedback");
  GradeOptions& options = *add.options;
  add.format(
      gradeFormats(), [](const GradeFormat&) { return true; },
      [&options](const std::string& name) {
        options.format = &*std::ranges::find(gradeFormats(), name, &GradeFormat::name);
      });
  add.inputFile("assignment", options.assignment, "The assignment's TOML file")->required();
  add.inputFile("submissions", options.submissions, "A file, a folder or a zip", "PATH")
      ->required();
  add.app
      ->add_option_function<double>(
          "--partial-credit", [&options](double share) { options.partialCredit = share; },
          "The most that an answer with a mistake earns, as a share; 0 turns it off")
      ->check(CLI::Range(0.0, kLargestShare).description(""))
      ->type_name("SHARE");
  add.number("--slip-cost", options.slipCost, "What a slip costs, as a share; 0.1 by default",
             "SHARE", 1);
  add.language("The language of the feedback; the assignment's by default");
  add.outputFile("--review", options.review,
                 "Write the answers that you must mark to this CSV file");
  add.inputFile("--marks", options.marks, "Take your scores and comments from such a file");
  add.flag("--provisional", options.provisional, "Let scores under review into the gradebook");
  add.flag("--keep-edits", options.keepsEdits, "Keep earlier cells and feedback that are in doubt");
  add.app->parse_complete_callback([&invocation, &options] {
    // The file of marks may be its own review file, which keeps all that was typed.
    if (options.reviewsIntoMarks()) std::erase(invocation.outputs, options.review);
  });
  add.outputFile("--feedback", options.feedbackFolder,
                 "Write a file for each student into this folder, or into a .zip for Moodle",
                 "PATH");
  add.inputFile("--gradebook", options.gradebook, "Fill in a copy of this Moodle or Canvas CSV");
  add.outputFile("--gradebook-output", options.gradebookOutput,
                 "The copy; NAME-graded.csv by default");
  add.text("--id-column", options.columns.id, "The gradebook's heading for ids", "TEXT");
  add.text("--grade-column", options.columns.grade, "Its heading for the scores", "TEXT");
  add.text("--feedback-column", options.columns.feedback, "Its heading for comments", "TEXT");
  add.text("--maximum-column", options.columns.maximum, "Its heading for full marks", "TEXT");
  add.inputFile("--metadata", options.metadata, "Gradescope's submission_metadata.json");
  add.jobs();
  add.timeoutForTheRun();
}

void addAutograder(CLI::App& program, Invocation& invocation) {
  Subcommand<AutograderOptions> add(program, invocation, "autograder",
                                    "Build the zip that grades an assignment on Gradescope",
                                    "assignment.toml -o autograder.zip");
  add.inputFile("assignment", add.options->assignment, "The assignment's TOML file")->required();
  add.timeoutForTheRun();
}

/// Declaring them all takes as long as a small problem does, so one that is named stands alone.
void addCommands(CLI::App& program, Invocation& invocation, const std::string& named) {
  const auto chosen = std::ranges::find(commands(), named, &Command::name);
  if (chosen != commands().end()) return addProblemCommand(program, invocation, *chosen);
  for (const Command& command : commands()) addProblemCommand(program, invocation, command);
  for (const auto add : {addRules, addLogics, addCheck, addExercises, addGrade, addAutograder}) {
    add(program, invocation);
  }
}

/// CLI11 puts a colon before an option's list of words, even where no type comes before it.
class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    std::string text = Formatter::make_option_opts(option);
    return text.starts_with(" :") ? text.erase(1, 1) : text;
  }
};

/// An unknown word comes first, since the words after it are then misread as well.
std::string complaintAbout(const CLI::App& app, const std::string& first,
                           const CLI::ParseError& error) {
  const auto chosen = app.get_subcommands();
  if (chosen.empty() && !first.starts_with('-')) {
    return "there is no command '" + printable(first) + "'";
  }
  for (const CLI::App* owner : {&app, chosen.empty() ? &app : chosen[0]}) {
    for (const std::string& word : owner->remaining()) {
      if (!word.starts_with('-') || word == "-" || word == "--") continue;
      return "unknown option " + printable(word.substr(0, word.find('='))) +
             (owner != &app ? " for " + owner->get_name() : "; options go after the command");
    }
  }
  return printable(error.what());
}

}  // namespace

std::optional<Status> readCommandLine(std::vector<std::string> arguments, Invocation& invocation) {
  for (std::string& argument : arguments) {
    if (isProblemWithDash(argument)) argument.insert(0, 1, kShield);
  }
  const std::string first = arguments.empty() ? "" : arguments[0];
  std::reverse(arguments.begin(), arguments.end());
  CLI::App app("A tableau prover for paraconsistent logics.", "paratab");
  app.formatter(std::make_shared<HelpFormatter>());
  app.set_version_flag("--version", "paratab " PARATAB_VERSION);
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  app.require_subcommand(0, 1);
  addCommands(app, invocation, first);
  for (CLI::App* command : app.get_subcommands({})) {
    for (CLI::Option* option : command->get_options()) option->transform(unshielded);
  }
  app.footer(kFooter);
  try {
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) {
      std::ostringstream text;
      app.exit(error, text);
      writeFile("-", text.str());
      return Status::answered;
    }
    const auto chosen = app.get_subcommands();
    std::cerr << "paratab: " << complaintAbout(app, first, error) << "\nRun 'paratab "
              << (chosen.empty() ? "" : chosen[0]->get_name() + " ")
              << "--help' for help. Put a problem in single quotes.\n";
    return Status::badInput;
  }
  if (app.get_subcommands().empty()) {
    std::cerr << app.help();
    return Status::badInput;
  }
  return std::nullopt;
}

}  // namespace paratab
