#include <charconv>
#include <iostream>

#include "calculus/support/words.hpp"
#include "prover/classroom/handout_files.hpp"
#include "prover/classroom/roster.hpp"
#include "prover/cli/course_files.hpp"
#include "prover/cli/options.hpp"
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
  if (const auto reveal = revealNamed(options.reveal)) assignment.reveal = *reveal;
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

/// A logic's file finds the files that it extends from where it is.
void copyExtended(const Logic& logic, const fs::path& original, const fs::path& folder) {
  for (const std::string& parent : logic.extended) {
    const fs::path relative = fs::proximate(parent, fs::absolute(original).parent_path());
    if (*relative.begin() == "..") {
      std::cerr << "paratab: note: " << printable(parent)
                << " is not copied: check that the logic in " << printable(folder.string())
                << " still finds it\n";
      continue;
    }
    makeFolder((folder / relative).parent_path());
    writeFile(folder / relative, readFile(parent, kMostFileBytes));
  }
}

void writeHandouts(const Assignment& assignment, const fs::path& folder) {
  for (const ArchiveFile& file : handoutFiles(assignment)) {
    makeFolder((folder / file.path).parent_path());
    writeFile(folder / file.path, file.bytes);
  }
}

}  // namespace

Status run(const ExercisesOptions& options, LogicShelf& shelf) {
  const bool isGenerated = options.assignment.empty();
  const bool isNew = isGenerated || !options.roster.empty();
  Assignment assignment =
      isGenerated ? generate(options, shelf) : loadAssignment(options.assignment, shelf);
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
  const fs::path folder = options.folder;
  if (!folder.empty()) {
    // It may be handed out already, or written by hand.
    const fs::path earlier = folder / "assignment.toml";
    if (std::error_code ignored;
        isNew && !options.force && fs::exists(earlier, ignored) &&
        readFile(earlier.string(), kMostFileBytes) != assignmentAsToml(assignment)) {
      throw InputError(printable(earlier.string()) +
                       " is another assignment: choose another folder, or add --force");
    }
    if (std::error_code ignored; isNew && fs::equivalent(earlier, options.assignment, ignored)) {
      throw InputError(printable(earlier.string()) +
                       " is an input: write the variants into another folder");
    }
    makeFolder(folder);
    if (isNew) writeFile(folder / "assignment.toml", assignmentAsToml(assignment));
    if (isGenerated && !assignment.exercises[0].logic->isBuiltIn) {
      writeFile(folder / logicPath(assignment.exercises[0].logicName),
                readFile(logicPath(options.logic), kMostFileBytes));
      copyExtended(*assignment.exercises[0].logic, logicPath(options.logic), folder);
    }
    writeHandouts(assignment, folder);
    std::cerr << "Wrote " << counted(assignment.exercises.size(), "exercise") << " to "
              << printable(options.folder) << ": " << (isNew ? "assignment.toml, " : "")
              << "sheet.tex, key.tex, "
              << (assignment.roster.empty() ? "answers.txt and key.txt" : "students/ and keys/")
              << "\n";
  }
  if (!options.sheet.empty()) writeFile(options.sheet, sheetAsLatex(assignment));
  if (!options.key.empty()) {
    writeFile(options.key, isLatexKey ? keyAsLatex(assignment) : answerKey(assignment));
  }
  if (!options.blank.empty()) {
    writeFile(options.blank, blankAnswers(assignment));
  }
  const bool wroteHandouts = !(options.sheet + options.key + options.blank).empty();
  if (!options.output.empty() || (folder.empty() && (isNew || !wroteHandouts))) {
    writeFile(options.output, assignmentAsToml(assignment));
  }
  return Status::answered;
}

}  // namespace paratab
