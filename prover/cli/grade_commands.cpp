#include <iostream>
#include <set>

#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"
#include "prover/classroom/class_grading.hpp"
#include "prover/classroom/gradescope.hpp"
#include "prover/classroom/reports.hpp"
#include "prover/classroom/submissions.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/course_files.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

namespace fs = std::filesystem;

/// Gives the filled-in gradebook, so that a fault in it shows before anything is written.
std::string filledGradebook(const Options& options, const Assignment& assignment,
                            const std::vector<Grade>& grades) {
  return fromFile(options.gradebook, [&](const std::string& bytes) {
    Spreadsheet sheet(bytes);
    for (const std::string& note : fillGradebook(sheet, assignment, grades, options.columns)) {
      std::cerr << "paratab: note: " << note << "\n";
    }
    return sheet.bytes();
  });
}

std::vector<Grade> gradesFor(const Options& options, Assignment& assignment) {
  std::vector<ArchiveFile> files = readSubmissionFiles(options.submissions);
  if (options.format != "gradescope") {
    const std::vector<Submission> submissions = sortByStudent(std::move(files));
    if (submissions.empty()) {
      throw InputError(printable(options.submissions) + " holds no submission");
    }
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
    for (const Grade& grade : grades) {
      writeFile(fs::path(options.feedbackFolder) / (names.next(grade.student) + ".txt"),
                feedbackAsText(assignment, grade));
    }
  }
  if (options.format == "text") output.write(gradesAsText(assignment, grades));
  // With one submission there is no class to sum up, and the student's own feedback is of more use.
  if (options.format == "text" && grades.size() == 1 && grades[0].isGraded) {
    output.write("\n" + feedbackAsText(assignment, grades[0]));
  }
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
    if (!exercise.logic->isBuiltIn) {
      logicFiles.insert(fs::path(logicPath(exercise.logicName)).lexically_normal());
    }
  }
  for (const fs::path& path : logicFiles) {
    if (path.is_absolute() || *path.begin() == "..") {
      throw InputError("move " + printable(path.string()) +
                       " beside the assignment, so that the zip can hold it");
    }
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
