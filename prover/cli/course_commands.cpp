#include <charconv>
#include <iostream>
#include <set>

#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "output/styles.hpp"
#include "prover/classroom/gradescope.hpp"
#include "prover/classroom/reports.hpp"
#include "prover/classroom/submissions.hpp"
#include "prover/cli/commands.hpp"
#include "prover/course/handouts.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

namespace fs = std::filesystem;
constexpr std::size_t kMostFileBytes = std::size_t{16} << 20U;

/// Reads a file with `read`, and adds the file's name to its complaint.
template <typename Read>
auto fromFile(const std::string& path, const Read& read) {
  const std::string bytes = readFile(path, kMostFileBytes);
  try {
    return read(bytes);
  } catch (InputError& error) {
    if (error.place.file.empty()) error.place.file = printable(path);
    throw;
  }
}

Assignment loadAssignment(const std::string& path, LogicShelf& shelf) {
  return fromFile(path, [&](const std::string& bytes) {
    return readAssignment(decodeText(bytes), [&](const std::string& name) -> const Logic& {
      return shelf.get(name, fs::path(path).parent_path());
    });
  });
}

/// File names that differ even where names are alike, or differ only in case.
class FileNames {
 public:
  std::string next(const Student& student) {
    const std::string stem =
        safeFileName(student.name.empty() || student.id.empty() ? student.label()
                                                                : student.name + " " + student.id);
    std::string name = stem;
    for (int copy = 2; !taken_.insert(lowerCase(name)).second; ++copy)
      name = stem + "_" + std::to_string(copy);
    return name;
  }

 private:
  std::set<std::string> taken_;
};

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

std::vector<Student> loadRoster(const std::string& path) {
  return fromFile(path, [](const std::string& bytes) {
    std::vector<Student> roster;
    std::set<std::string> seen;
    for (const auto& [row, student] : studentsIn(Spreadsheet(bytes))) {
      if (!seen.insert(student.id.empty() ? student.name + "\n" + student.email : student.id)
               .second) {
        throw InputError("row " + std::to_string(row + 1) + " lists " + student.label() +
                         " again: remove it, or give each student an id");
      }
      roster.push_back(student);
    }
    if (roster.empty()) throw InputError("the roster lists no student");
    return roster;
  });
}

Assignment generate(const Options& options, LogicShelf& shelf) {
  GenerationOptions generation = options.generation;
  const Logic& logic = shelf.get(options.logicName());
  generation.title = printable(generation.title);
  generation.rules = options.ruleSet();
  generation.logicName = logic.isBuiltIn ? logic.name : options.logic;
  // An assignment names its logic's file from where the assignment is.
  if (!logic.isBuiltIn && !options.folder.empty()) {
    generation.logicName = fs::path(options.logic).filename().string();
  } else if (!logic.isBuiltIn && !options.output.empty()) {
    generation.logicName =
        fs::proximate(options.logic, fs::absolute(options.output).parent_path()).string();
  }
  if (!options.size.empty()) readSize(options.size, generation);
  if (!options.roster.empty()) generation.roster = loadRoster(options.roster);
  return generateAssignment(logic, generation);
}

void writeHandouts(const Assignment& assignment, const fs::path& folder) {
  writeFile(folder / "sheet.tex", sheetAsLatex(assignment));
  if (assignment.roster.empty()) {
    writeFile(folder / "key.txt", answerKey(assignment.title, assignment.exercises));
    writeFile(folder / "answers.txt", blankAnswers(assignment.title, assignment.exercises));
    return;
  }
  makeFolder(folder / "students");
  makeFolder(folder / "keys");
  FileNames names;
  for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
    const std::string name = names.next(assignment.roster[i]);
    const Assignment own{
        assignment.title, assignment.partialCredit, assignment.variants[i], {}, {}};
    writeFile(folder / "students" / (name + ".toml"), assignmentAsToml(own));
    writeFile(folder / "students" / (name + ".txt"), blankAnswers(own.title, own.exercises));
    writeFile(folder / "keys" / (name + ".txt"), answerKey(own.title, own.exercises));
  }
}

/// Gives the filled-in gradebook, so that a fault in it shows before anything is written.
std::string filledGradebook(const Options& options, const Assignment& assignment,
                            const std::vector<Grade>& grades) {
  return fromFile(options.gradebook, [&](const std::string& bytes) {
    Spreadsheet sheet(bytes);
    for (const std::string& note : fillGradebook(sheet, assignment, grades, options.columns))
      std::cerr << "paratab: note: " << note << "\n";
    return sheet.bytes();
  });
}

std::vector<Grade> gradesFor(const Options& options, Assignment& assignment) {
  std::vector<ArchiveFile> files = readSubmissionFiles(options.submissions);
  if (options.format != "gradescope") {
    const std::vector<Submission> submissions = sortByStudent(std::move(files));
    if (submissions.empty())
      throw InputError(printable(options.submissions) + " holds no submission");
    return gradeClass(assignment, submissions, options.jobs);
  }
  // On Gradescope all the files are one student's.
  Submission submission;
  for (Submission& part : sortByStudent(std::move(files))) {
    submission.student = part.student;
    std::move(part.files.begin(), part.files.end(), std::back_inserter(submission.files));
  }
  if (!options.metadata.empty()) submission.student = fromFile(options.metadata, studentInMetadata);
  return {gradeClass(assignment, {submission}, 1)[0]};
}

}  // namespace

Status writeExercises(const Options& options, LogicShelf& shelf) {
  const bool isNew = options.assignment.empty();
  const Assignment assignment =
      isNew ? generate(options, shelf) : loadAssignment(options.assignment, shelf);
  if (!assignment.roster.empty() && !(options.key.empty() && options.blank.empty())) {
    throw InputError("with a roster each student has a key and an answer file: use --dir");
  }
  const fs::path folder = options.folder;
  if (!folder.empty()) {
    makeFolder(folder);
    if (isNew) writeFile(folder / "assignment.toml", assignmentAsToml(assignment));
    if (isNew && !assignment.exercises[0].logic->isBuiltIn) {
      writeFile(folder / logicPath(assignment.exercises[0].logicName),
                readFile(logicPath(options.logic), kMostFileBytes));
    }
    writeHandouts(assignment, folder);
    std::cerr << "Wrote " << counted(assignment.exercises.size(), "exercise") << " to "
              << printable(options.folder) << ": " << (isNew ? "assignment.toml, " : "")
              << "sheet.tex, "
              << (assignment.roster.empty() ? "answers.txt and key.txt" : "students/ and keys/")
              << "\n";
  }
  if (!options.sheet.empty()) writeFile(options.sheet, sheetAsLatex(assignment));
  if (!options.key.empty())
    writeFile(options.key, answerKey(assignment.title, assignment.exercises));
  if (!options.blank.empty())
    writeFile(options.blank, blankAnswers(assignment.title, assignment.exercises));
  const bool wroteHandouts = !(options.sheet + options.key + options.blank).empty();
  if (!options.output.empty() || (folder.empty() && (isNew || !wroteHandouts)))
    writeFile(options.output, assignmentAsToml(assignment));
  return Status::answered;
}

Status gradeSubmissions(const Options& options, LogicShelf& shelf) {
  Assignment assignment = loadAssignment(options.assignment, shelf);
  assignment.partialCredit = options.partialCredit.value_or(assignment.partialCredit);
  OutputFile output(options.output);
  const std::vector<Grade> grades = gradesFor(options, assignment);
  if (!options.gradebook.empty()) {
    const fs::path original = options.gradebook;
    const fs::path copy = options.gradebookOutput.empty()
                              ? original.parent_path() / (original.stem().string() + "-graded.csv")
                              : fs::path(options.gradebookOutput);
    writeFile(copy, filledGradebook(options, assignment, grades));
    std::cerr << "Wrote the gradebook to " << printable(copy.string()) << "\n";
  }
  if (!options.feedbackFolder.empty()) {
    makeFolder(options.feedbackFolder);
    FileNames names;
    for (const Grade& grade : grades)
      writeFile(fs::path(options.feedbackFolder) / (names.next(grade.student) + ".txt"),
                feedbackAsText(assignment, grade));
  }
  if (options.format == "text") output.write(gradesAsText(assignment, grades));
  // With one submission there is no class to sum up, and the student's own feedback is of more use.
  if (options.format == "text" && grades.size() == 1 && grades[0].isGraded)
    output.write("\n" + feedbackAsText(assignment, grades[0]));
  if (options.format == "json") output.write(gradesAsJson(assignment, grades));
  if (options.format == "csv") output.write(gradesAsCsv(assignment, grades));
  if (options.format == "gradescope") output.write(gradeAsGradescope(grades[0]));
  output.commit();
  const auto flagged = std::count_if(grades.begin(), grades.end(),
                                     [](const Grade& grade) { return !grade.flags.empty(); });
  if (flagged > 0 && (options.format != "text" || !options.output.empty())) {
    std::cerr << "paratab: note: " << counted(static_cast<std::size_t>(flagged), "submission")
              << " flagged for you to look at\n";
  }
  return Status::answered;
}

Status buildAutograder(const Options& options, LogicShelf& shelf) {
  const Assignment assignment = loadAssignment(options.assignment, shelf);
  std::vector<ArchiveFile> files{
      {"assignment.toml", readFile(options.assignment, kMostFileBytes), "", false}};
  std::set<fs::path> logicFiles;
  for (const Exercise& exercise : assignment.exercises) {
    if (!exercise.logic->isBuiltIn)
      logicFiles.insert(fs::path(logicPath(exercise.logicName)).lexically_normal());
  }
  for (const fs::path& path : logicFiles) {
    if (path.is_absolute() || *path.begin() == "..")
      throw InputError("move " + printable(path.string()) +
                       " beside the assignment, so that the zip can hold it");
    files.push_back(
        {path.generic_string(),
         readFile((fs::path(options.assignment).parent_path() / path).string(), kMostFileBytes), "",
         false});
  }
  const std::string target = options.output.empty() ? "autograder.zip" : options.output;
  writeFile(target, autograderZip(std::move(files)));
  std::cerr << "Wrote " << printable(target) << "\n";
  return Status::answered;
}

}  // namespace paratab
