#pragma once

#include <optional>
#include <string>

#include "calculus/rules/books/start.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/setting/generation.hpp"
#include "prover/service/commands.hpp"
#include "prover/system/workers.hpp"

namespace paratab {

enum class Status : std::uint8_t {
  answered = 0,
  rejected = 1,
  badInput = 2,
  limit = 3,
  internalError = 4
};
/// The status that matters more: an error before a limit, and a limit before a rejection.
Status worse(Status first, Status second);

// What the command line says to each command. An empty text means that it was not given.

struct OutputOptions {
  std::string output;
  std::string language;
  const Format* format = formats().data();
};

struct CalculusOptions {
  std::string logic;
  std::string rules;

  [[nodiscard]] std::string logicName() const { return logic.empty() ? "C1" : logic; }
  [[nodiscard]] RuleSet ruleSet(const Logic& of) const { return rulesFor(of, ruleSetNamed(rules)); }
};

struct LayoutOptions : OutputOptions {
  std::string width;
  std::string height;
  int fontSize = 0;
  bool document = false;
  bool box = false;
  bool ascii = false;
  bool noNumbers = false;
  bool noJustifications = false;
  bool noSharing = false;
};

/// For all the commands of service/commands.hpp.
struct ProblemOptions : CalculusOptions, LayoutOptions {
  const Command* command = nullptr;
  Settings settings;
  std::optional<std::string> problem;
  std::string file;
  std::string expect;
  std::string dimacs;
  bool showsModels = false;  ///< In a grid.
  std::vector<std::string> logics;
  double timeout = kDefaultTimeout;
  std::size_t jobs = coreCount();
};

struct RulesOptions : CalculusOptions, LayoutOptions {
  std::string only;
};

struct LogicsOptions : LayoutOptions {};

struct CheckOptions : CalculusOptions, LayoutOptions {
  std::string file;
  std::optional<std::string> problem;
  bool hint = false;
  bool pure = false;
  double timeout = kDefaultTimeout;
};

struct AssignmentOptions {
  std::string assignment;
  std::string output;
  std::string language;
};

struct ExercisesOptions : CalculusOptions, AssignmentOptions {
  GenerationOptions generation;
  std::string size;
  SheetOptions sheetOptions;
  std::string reveal;
  std::string roster;
  std::string folder;
  bool force = false;
  std::string sheet;
  std::string key;
  std::string blank;
};

struct GradeOptions : AssignmentOptions {
  const GradeFormat* format = gradeFormats().data();
  std::string submissions;
  std::optional<double> partialCredit;
  std::optional<double> slipCost;
  std::string review;
  std::string marks;
  bool keepsEdits = false;
  bool provisional = false;
  std::string feedbackFolder;
  std::string gradebook;
  std::string gradebookOutput;
  GradebookColumns columns;
  std::string metadata;
  std::size_t jobs = coreCount();

  /// Whether `review` and `marks` name one file, which need not exist yet.
  [[nodiscard]] bool reviewsIntoMarks() const;
};

struct AutograderOptions : AssignmentOptions {};

/// The catalogue for a language that has been checked; English for none.
const Catalogue& catalogueOf(const std::string& language);

// Each runs its command, and may throw InputError or LimitReached.
Status run(const ProblemOptions& options, LogicShelf& shelf);
Status run(const RulesOptions& options, LogicShelf& shelf);
Status run(const LogicsOptions& options, LogicShelf& shelf);
Status run(const CheckOptions& options, LogicShelf& shelf);
Status run(const ExercisesOptions& options, LogicShelf& shelf);
Status run(const GradeOptions& options, LogicShelf& shelf);
Status run(const AutograderOptions& options, LogicShelf& shelf);

/// A command with its options, and what must be known before it runs.
struct Invocation {
  std::function<Status(LogicShelf&)> run;
  std::vector<std::string> inputs;  ///< Files, which no output may replace.
  std::vector<std::string> outputs;
  std::string plainOutput;  ///< The output file, if it gets text for want of a `--format`.
  double timeout = 0;       ///< For the whole run.
};

/// Gives a status after `--help`, `--version` or a mistake, which it reports.
std::optional<Status> readCommandLine(std::vector<std::string> arguments, Invocation& invocation);

}  // namespace paratab
