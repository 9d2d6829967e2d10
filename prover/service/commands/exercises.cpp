#include <charconv>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/setting/generation.hpp"
#include "prover/course/setting/handout_files.hpp"
#include "prover/course/setting/handouts.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/service/course/course_files.hpp"
#include "prover/service/course/output_folders.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

namespace fs = std::filesystem;

constexpr Option kGivenAssignment{"assignment", Type::input, "help.given-assignment", "FILE",
                                  operand};

/// An option that says how exercises are drawn, and so cannot go with an assignment that has them.
constexpr Option drawing(Option option) {
  option.excludes = kGivenAssignment.name;
  return option;
}
constexpr Option kDrawnLogic = drawing(kLogic);
constexpr Option kDrawnRules = drawing(kRules);
constexpr Option kTitle = drawing({"title", Type::text, "help.title", "TEXT"});
constexpr Option kCount = drawing({"count", Type::whole, "help.count", "N", 0, "6", 1, 1000});
constexpr Option kKinds = drawing(
    {"kinds", Type::word, "help.kinds", "tableau countermodel verdict table derivation", list});
constexpr Option kValidShare =
    drawing({"valid-share", Type::number, "help.valid-share", "SHARE", 0, "0.5", 0, 1});
constexpr Option kSize = drawing({"size", Type::text, "help.size", "MIN..MAX"});
constexpr Option kClassicallyValid =
    drawing({"classically-valid", Type::flag, "help.classically-valid"});
constexpr Option kSeed{"seed", Type::whole, "help.seed", "N", 0, "1"};
constexpr Option kConnectives{"connectives", Type::text, "help.connectives", "LIST", list};
constexpr Option kRoster{"roster", Type::input, "help.roster", "FILE"};
constexpr Option kDate{"date", Type::text, "help.date", "TEXT"};
constexpr Option kInstructions{"instructions", Type::text, "help.instructions", "TEXT"};
constexpr Option kShowRules{"show-rules", Type::flag, "help.show-rules"};
constexpr Option kRoomToWrite{"room-to-write", Type::flag, "help.room-to-write"};
constexpr Option kRevealed{"reveal", Type::word, "help.reveal", "nothing correctness everything"};
constexpr Option kFolder{"dir", Type::output, "help.dir", "FOLDER"};
constexpr Option kForce{"force", Type::flag, "help.force"};
constexpr Option kSheet{"sheet", Type::output, "help.sheet", "FILE"};
constexpr Option kKey{"key", Type::output, "help.key", "FILE"};
constexpr Option kBlank{"blank", Type::output, "help.blank", "FILE"};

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
    throw InputError(message("usage.size", kMostLines));
  }
}

/// A path that cannot be taken for the name of a built-in logic.
std::string asFileName(const fs::path& path) {
  return (findBuiltIn(path.string()) != nullptr ? "./" : "") + path.string();
}

/// An assignment names its logic's file from where the assignment is.
std::string logicNameFor(Call& call) {
  const fs::path given = call.text(kLogic);
  if (call.logic().isBuiltIn) return call.logic().name;
  if (given.empty()) throw InputError(message("logic.needs-file"));
  if (call.has(kFolder)) return asFileName(given.filename());
  if (!call.has(kOutput)) return given.string();
  return asFileName(fs::proximate(given, fs::absolute(call.text(kOutput)).parent_path()));
}

GenerationOptions generationOf(const Call& call) {
  GenerationOptions generation;
  generation.title = printable(call.text(kTitle));
  generation.seed = call.whole(kSeed);
  generation.count = call.count(kCount);
  if (call.has(kKinds)) generation.kinds.clear();
  for (const std::string& kind : call.texts(kKinds)) {
    generation.kinds.push_back(*exerciseKindNamed(kind));
  }
  generation.validShare = call.number(kValidShare);
  if (!call.text(kSize).empty()) readSize(call.text(kSize), generation);
  generation.classicallyValid = call.has(kClassicallyValid);
  generation.connectives = call.texts(kConnectives);
  return generation;
}

Assignment generate(Call& call) {
  GenerationOptions generation = generationOf(call);
  generation.rules = call.rules(call.logic());
  generation.logicName = logicNameFor(call);
  const Speaking speaking(call.language());
  return generateAssignment(call.logic(), generation);
}

/// Takes in the options that also apply to an assignment from a file.
void adjust(Assignment& assignment, const Call& call) {
  SheetOptions& sheet = assignment.sheet;
  if (call.has(kLanguage)) assignment.language = call.text(kLanguage);
  if (!call.text(kDate).empty()) sheet.date = printable(call.text(kDate));
  if (!call.text(kInstructions).empty()) sheet.instructions = printable(call.text(kInstructions));
  sheet.showsRules = sheet.showsRules || call.has(kShowRules);
  sheet.leavesRoom = sheet.leavesRoom || call.has(kRoomToWrite);
  if (const auto reveal = revealNamed(call.text(kRevealed))) {
    assignment.reveal = *reveal;
    assignment.statesReveal = true;
  }
  if (!call.has(kRoster)) return;
  if (!assignment.roster.empty()) throw InputError(message("usage.has-students"));
  const auto readStudents = [&](const std::string& bytes) {
    const Spreadsheet roster(bytes);
    std::vector<Student> students = readRoster(roster);
    const std::vector<std::string> ignored = ignoredHeadings(roster);
    if (!ignored.empty()) call.note({message("run.ignored-columns", joined(ignored, ", "))});
    return students;
  };
  call.note(
      addVariants(assignment, call.fromFile(call.text(kRoster), readStudents), generationOf(call)));
}

/// An assignment names its logics' files from its own folder, which for a copy is another.
void relocateLogics(Assignment& assignment, const fs::path& from, const fs::path& to) {
  for (Exercise& exercise : assignment.exercises) {
    if (exercise.logic->isBuiltIn) continue;
    exercise.logicName =
        asFileName(fs::proximate(from / exercise.logicName, fs::absolute(to / ".")));
  }
}

/// Whether the assignment differs from any that the user has in a file.
bool isNew(const Call& call) {
  return !call.has(kAssignment) || call.has(kRoster);
}

void answerExercises(Call& call) {
  const fs::path given = call.text(kAssignment);
  Assignment assignment = given.empty() ? generate(call) : loadAssignment(call, given.string());
  call.speakByDefault(assignment.language);
  requireClearProblems(assignment);
  adjust(assignment, call);
  if (isNew(call) && !given.empty() && (call.has(kFolder) || call.has(kOutput))) {
    relocateLogics(assignment, given.parent_path(),
                   call.has(kFolder) ? fs::path(call.text(kFolder))
                                     : fs::path(call.text(kOutput)).parent_path());
  }
  call.give(answerWith(std::move(assignment)));
}

/// A logic's file, and the files that it extends, which it finds from where it is.
std::vector<FileDraft> logicFiles(const Call& call, const Exercise& exercise) {
  const std::string original = logicPath(call.text(kLogic));
  std::vector<FileDraft> files{{fs::path(original).filename().string(), call.read(original)}};
  for (const std::string& parent : exercise.logic->extended) {
    const fs::path relative = fs::proximate(parent, fs::absolute(original).parent_path());
    if (*relative.begin() == "..") {
      call.note({message("run.not-copied", printable(parent), printable(call.text(kFolder)))});
    } else {
      files.push_back({relative.string(), call.read(parent)});
    }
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

/// The folder's assignment may be handed out already, or written by hand.
void protectAssignment(Call& call, const Assignment& assignment) {
  const std::string earlier = (fs::path(call.text(kFolder)) / "assignment.toml").string();
  const auto asksTheSame = [&] {
    try {
      return questionsOf(loadAssignment(call, earlier)) == questionsOf(assignment);
    } catch (const InputError&) {
      return false;
    }
  };
  if (!call.has(kForce) && isReadable(earlier) && !asksTheSame()) {
    throw InputError(message("folder.other-assignment", printable(earlier)));
  }
  if (areOneFile(earlier, call.text(kAssignment))) {
    throw InputError(message("folder.is-input", printable(earlier)));
  }
}

void writeFolder(Call& call, const Assignment& assignment, OutputFolders& folders) {
  if (isNew(call)) protectAssignment(call, assignment);
  std::vector<FileDraft> drafts;
  if (!call.has(kAssignment) && !assignment.exercises[0].logic->isBuiltIn) {
    drafts = logicFiles(call, assignment.exercises[0]);
  }
  if (isNew(call)) drafts.push_back({"assignment.toml", assignmentAsToml(assignment)});
  for (ArchiveFile& file : handoutFiles(assignment)) {
    drafts.push_back({std::move(file.path), std::move(file.bytes)});
  }
  makeFolder(call.text(kFolder));
  folders.write(call.text(kFolder), drafts);
  folders.removeLeftovers(call.text(kFolder), isHandoutPath);
}

bool saveExercises(Call& call, const Answer& answer) {
  const auto& assignment = answer.as<Assignment>();
  const Speaking speaking(call.language());
  const bool isLatexKey = call.text(kKey).ends_with(".tex");
  if (!assignment.roster.empty() && ((call.has(kKey) && !isLatexKey) || call.has(kBlank))) {
    throw InputError(message("usage.roster-files"));
  }
  OutputFolders folders(call, assignment, call.has(kForce));
  if (call.has(kFolder)) writeFolder(call, assignment, folders);
  if (call.has(kSheet)) folders.writeOne(call.text(kSheet), sheetAsLatex(assignment));
  if (call.has(kKey)) {
    folders.writeOne(call.text(kKey), isLatexKey ? keyAsLatex(assignment) : answerKey(assignment));
  }
  if (call.has(kBlank)) folders.writeOne(call.text(kBlank), blankAnswers(assignment));
  if (call.has(kOutput)) folders.replace(call.text(kOutput), assignmentAsToml(assignment));
  folders.finish(message("folder.use-force"));
  if (call.has(kFolder)) {
    call.report(
        message(assignment.roster.empty() ? "folder.wrote-handouts" : "folder.wrote-variants",
                assignment.exercises.size(), printable(call.text(kFolder)),
                isNew(call) ? "assignment.toml, " : ""));
    if (!assignment.roster.empty()) call.report(message("folder.hand-out"));
  }
  const bool wroteHandouts = call.has(kSheet) || call.has(kKey) || call.has(kBlank);
  return !call.has(kOutput) && !call.has(kFolder) && (isNew(call) || !wroteHandouts);
}

/// The files of `--dir`, for the page.
std::string handoutsAsZip(const Assignment& assignment, const Layout& layout) {
  const Call& call = *layout.call;
  std::vector<ArchiveFile> files = handoutFiles(assignment);
  files.push_back({"assignment.toml",
                   isNew(call) ? assignmentAsToml(assignment) : call.read(call.text(kAssignment))});
  return zipOf(files);
}

}  // namespace

Command exercisesCommand() {
  static const std::vector<Writer> writers{
      {{"toml"}, by<assignmentAsToml>, Writer::translated},
      {{"zip"}, by<handoutsAsZip>, Writer::translated | Writer::unlisted}};
  return {.help = "help.exercises",
          .example = "--count 6 --seed 7 --dir week5",
          .options = {&kGivenAssignment,
                      &kDrawnLogic,
                      &kDrawnRules,
                      &kAdaptRules,
                      &kTitle,
                      &kSeed,
                      &kCount,
                      &kKinds,
                      &kValidShare,
                      &kSize,
                      &kClassicallyValid,
                      &kConnectives,
                      &kRoster,
                      &kFolder,
                      &kForce,
                      &kDate,
                      &kInstructions,
                      &kShowRules,
                      &kRoomToWrite,
                      &kRevealed,
                      &kSheet,
                      &kKey,
                      &kBlank,
                      &kWholeTimeout},
          .answer = answerExercises,
          .writers = &writers,
          .save = kHasFiles ? saveExercises : nullptr,
          .savesItsOutput = true};
}

}  // namespace paratab::service
