#include <charconv>
#include <iostream>

#include "calculus/support/words.hpp"
#include "prover/cli/course_files.hpp"
#include "prover/cli/options.hpp"
#include "prover/cli/output_folders.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/setting/handout_files.hpp"
#include "prover/course/setting/handouts.hpp"

namespace paratab {
namespace {

namespace fs = std::filesystem;

void readSize(const std::string& text, GenerationOptions& generation) {
  constexpr std::size_t kMostLines = 2000;
  const auto number = [](const std::string& digits) {
    std::size_t value = 0;
    const char* const end = digits.data() + digits.size();
    return std::from_chars(digits.data(), end, value).ptr == end ? value : 0;
  };
  generation.leastLines = number(text.substr(0, text.find_first_of(".-")));
  generation.mostLines = number(text.substr(text.find_last_of(".-") + 1));
  if (generation.leastLines == 0 || generation.mostLines < generation.leastLines ||
      generation.mostLines > kMostLines) {
    throw InputError("--size is a number of lines or a range such as 10..30, up to 2000");
  }
}

std::vector<Student> rosterWithNotes(const std::string& bytes) {
  const Spreadsheet sheet(bytes);
  std::vector<Student> roster = readRoster(sheet);
  if (const std::vector<std::string> ignored = ignoredHeadings(sheet); !ignored.empty()) {
    std::cerr << "paratab: note: these columns of the roster are ignored: " << joined(ignored, ", ")
              << ". Those that it reads have headings such as Name, ID and Email\n";
  }
  return roster;
}

Assignment generate(const ExercisesOptions& options, LogicShelf& shelf) {
  GenerationOptions generation = options.generation;
  const Logic& logic = shelf.get(options.logicName());
  generation.title = printable(generation.title);
  generation.rules = options.ruleSet(logic);
  generation.logicName = logic.isBuiltIn ? logic.name : options.logic;
  // An assignment names its logic's file from where the assignment is.
  if (!logic.isBuiltIn && !options.folder.empty()) {
    generation.logicName = fs::path(options.logic).filename().string();
  } else if (!logic.isBuiltIn && !options.output.empty()) {
    generation.logicName =
        fs::proximate(options.logic, fs::absolute(options.output).parent_path()).string();
  }
  if (!options.size.empty()) readSize(options.size, generation);
  const Speaking speaking(catalogueOf(options.language));
  return generateAssignment(logic, generation);
}

/// Takes in the options that also apply to an assignment from a file.
void adjust(Assignment& assignment, const ExercisesOptions& options) {
  const SheetOptions& given = options.sheetOptions;
  SheetOptions& sheet = assignment.sheet;
  if (!options.language.empty()) assignment.language = options.language;
  if (!given.date.empty()) sheet.date = printable(given.date);
  if (!given.instructions.empty()) sheet.instructions = printable(given.instructions);
  sheet.showsRules = sheet.showsRules || given.showsRules;
  sheet.leavesRoom = sheet.leavesRoom || given.leavesRoom;
  if (const auto reveal = revealNamed(options.reveal)) {
    assignment.reveal = *reveal;
    assignment.statesReveal = true;
  }
  if (options.roster.empty()) return;
  if (!assignment.roster.empty()) {
    throw InputError("the assignment has its students already: remove them to get new variants");
  }
  printNotes(
      addVariants(assignment, fromFile(options.roster, rosterWithNotes), options.generation));
}

/// An assignment names its logics' files from its own folder, which for a copy is another.
void relocateLogics(Assignment& assignment, const fs::path& from, const fs::path& to) {
  for (Exercise& exercise : assignment.exercises) {
    if (exercise.logic->isBuiltIn) continue;
    exercise.logicName = fs::proximate(from / exercise.logicName, fs::absolute(to / ".")).string();
  }
}

/// A logic's file, and the files that it extends, which it finds from where it is.
std::vector<FileDraft> logicFiles(const Exercise& exercise, const fs::path& original,
                                  const fs::path& folder) {
  std::vector<FileDraft> files{
      {logicPath(exercise.logicName), readFile(original.string(), kMostFileBytes)}};
  for (const std::string& parent : exercise.logic->extended) {
    const fs::path relative = fs::proximate(parent, fs::absolute(original).parent_path());
    if (*relative.begin() == "..") {
      std::cerr << "paratab: note: " << printable(parent)
                << " is not copied: check that the logic in " << printable(folder.string())
                << " still finds it\n";
      continue;
    }
    files.push_back({relative.string(), readFile(parent, kMostFileBytes)});
  }
  return files;
}

/// What students have been asked, and who they are.
std::vector<std::string> questionsOf(const Assignment& assignment) {
  std::vector<std::string> questions{schemeOf(assignment, assignment.exercises)};
  for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
    questions.push_back(assignment.roster[i].key() + schemeOf(assignment, assignment.variants[i]));
  }
  return questions;
}

bool asksTheSame(const fs::path& file, const Assignment& assignment, LogicShelf& shelf) {
  try {
    return questionsOf(loadAssignment(file.string(), shelf)) == questionsOf(assignment);
  } catch (const InputError&) {
    return false;
  }
}

/// The folder's assignment may be handed out already, or written by hand.
void protectAssignment(const ExercisesOptions& options, const Assignment& assignment,
                       LogicShelf& shelf) {
  const fs::path earlier = fs::path(options.folder) / "assignment.toml";
  std::error_code ignored;
  if (!options.force && fs::exists(earlier, ignored) && !asksTheSame(earlier, assignment, shelf)) {
    throw InputError(printable(earlier.string()) +
                     " is another assignment: choose another folder, or add --force");
  }
  if (fs::equivalent(earlier, options.assignment, ignored)) {
    throw InputError(printable(earlier.string()) +
                     " is an input: write the variants into another folder");
  }
}

void writeFolder(const ExercisesOptions& options, const Assignment& assignment, bool isNew,
                 OutputFolders& folders) {
  std::vector<FileDraft> drafts;
  if (options.assignment.empty() && !assignment.exercises[0].logic->isBuiltIn) {
    drafts = logicFiles(assignment.exercises[0], logicPath(options.logic), options.folder);
  }
  if (isNew) drafts.push_back({"assignment.toml", assignmentAsToml(assignment)});
  for (ArchiveFile& file : handoutFiles(assignment)) {
    drafts.push_back({std::move(file.path), std::move(file.bytes)});
  }
  makeFolder(options.folder);
  folders.write(options.folder, drafts);
  folders.removeLeftovers(options.folder, isHandoutPath);
}

void describeFolder(const ExercisesOptions& options, const Assignment& assignment, bool isNew) {
  std::cerr << "Wrote " << counted(assignment.exercises.size(), "exercise") << " to "
            << printable(options.folder) << ": " << (isNew ? "assignment.toml, " : "")
            << (assignment.roster.empty()
                    ? "sheet.tex, key.tex, answers.txt and key.txt\n"
                    : "sheet.tex, key.tex, keys/, instructor/ and students/\n"
                      "Hand out only students/, and to each student only their own files.\n");
}

}  // namespace

Status run(const ExercisesOptions& options, LogicShelf& shelf) {
  const bool isGenerated = options.assignment.empty();
  const bool isNew = isGenerated || !options.roster.empty();
  Assignment assignment =
      isGenerated ? generate(options, shelf) : loadAssignment(options.assignment, shelf);
  requireClearProblems(assignment);
  adjust(assignment, options);
  if (isNew && !isGenerated && !(options.folder + options.output).empty()) {
    relocateLogics(
        assignment, fs::path(options.assignment).parent_path(),
        options.folder.empty() ? fs::path(options.output).parent_path() : fs::path(options.folder));
  }
  const Speaking speaking(catalogueOf(assignment.language));
  const bool isLatexKey = options.key.ends_with(".tex");
  if (!assignment.roster.empty() &&
      !((options.key.empty() || isLatexKey) && options.blank.empty())) {
    throw InputError("with a roster each student has a key and an answer file: use --dir");
  }
  OutputFolders folders(assignment, options.force);
  if (!options.folder.empty() && isNew) protectAssignment(options, assignment, shelf);
  if (!options.folder.empty()) writeFolder(options, assignment, isNew, folders);
  if (!options.sheet.empty()) folders.writeOne(options.sheet, sheetAsLatex(assignment));
  if (!options.key.empty()) {
    folders.writeOne(options.key, isLatexKey ? keyAsLatex(assignment) : answerKey(assignment));
  }
  if (!options.blank.empty()) folders.writeOne(options.blank, blankAnswers(assignment));
  const bool wroteHandouts = !(options.sheet + options.key + options.blank).empty();
  if (!options.output.empty() || (options.folder.empty() && (isNew || !wroteHandouts))) {
    folders.replace(options.output, assignmentAsToml(assignment));
  }
  folders.finish("--force writes new ones, and keeps yours as NAME.old");
  if (!options.folder.empty()) describeFolder(options, assignment, isNew);
  return Status::answered;
}

}  // namespace paratab
