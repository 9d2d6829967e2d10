#include <iostream>
#include <set>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/cli/course_files.hpp"
#include "prover/cli/options.hpp"
#include "prover/cli/output_folders.hpp"
#include "prover/course/classwork/class_grading.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/feedback_files.hpp"
#include "prover/course/platforms/gradescope.hpp"
#include "prover/course/records/review_file.hpp"
#include "prover/system/files.hpp"
#include "prover/system/submission_files.hpp"
#include "prover/system/workers.hpp"

namespace paratab {
namespace {

namespace fs = std::filesystem;

struct Gradebook {
  std::optional<Spreadsheet> sheet;  ///< None if the instructor gave none.
  std::vector<Student> students;
};

Gradebook readGradebook(const GradeOptions& options, const Assignment& assignment) {
  if (options.gradebook.empty()) return {};
  return fromFile(options.gradebook, [&](const std::string& bytes) {
    const Spreadsheet sheet(bytes);
    return Gradebook{sheet, studentsToGrade(sheet, assignment, options.columns)};
  });
}

fs::path filledGradebookPath(const GradeOptions& options) {
  if (!options.gradebookOutput.empty()) return options.gradebookOutput;
  const fs::path original = options.gradebook;
  return original.parent_path() / (original.stem().string() + "-graded.csv");
}

/// Applies the instructor's marks to the grades, and brings the file for review up to date.
void markByHand(const GradeOptions& options, const Assignment& assignment,
                std::vector<Grade>& grades, OutputFolders& folders) {
  const std::vector<Grade> unmarked = grades;
  const std::string& path = options.review;
  std::error_code ignored;
  const bool isFirstRun = options.reviewsIntoMarks() && !fs::exists(path, ignored);
  std::vector<HandMark> marks;
  if (!options.marks.empty() && !isFirstRun) {
    printNotes(fromFile(options.marks, [&](const std::string& bytes) {
      if (!trimmed(bytes).empty()) marks = marksInFile(Spreadsheet(bytes), assignment);
      return applyMarks(marks, assignment, grades);
    }));
  }
  if (path.empty()) return;
  const auto merge = [&](const std::string& earlier) {
    if (!trimmed(earlier).empty()) {
      const Spreadsheet sheet(earlier);
      if (options.marks.empty() && !marksInFile(sheet, assignment).empty()) {
        printNotes({"your marks in " + printable(path) + " count only if you add --marks"});
      }
      printNotes(notesOnReplacedAnswers(sheet, assignment, unmarked));
    }
    return reviewFile(assignment, unmarked, earlier, marks);
  };
  folders.replace(path, fs::is_regular_file(path, ignored) ? fromFile(path, merge) : merge(""));
}

void writeFeedback(const GradeOptions& options, const Assignment& assignment,
                   const std::vector<Grade>& grades, const GradingRun& grading,
                   OutputFolders& folders) {
  const fs::path target = options.feedbackFolder;
  if (std::error_code ignored;
      lowerCase(target.string()).ends_with(".zip") && !fs::is_directory(target, ignored)) {
    std::vector<std::string> notes;
    folders.writeFeedbackZip(target, feedbackDraftsForUpload(assignment, grades, grading, notes),
                             grading, options.keepsEdits);
    printNotes(notes);
    return;
  }
  folders.writeFeedback(target, feedbackDrafts(assignment, grades, grading), grading);
}

std::vector<Grade> gradesFor(const GradeOptions& options, const Assignment& assignment,
                             const std::vector<Student>& gradebook) {
  const ClassTools tools{parseMarkup, [&](std::size_t most, const std::function<void()>& work) {
                           runOnThreads(std::min<std::size_t>(options.jobs, most), work);
                         }};
  std::vector<ArchiveFile> files = readSubmissionFiles(options.submissions);
  if (!options.format->isForOneStudent) {
    const std::vector<Submission> submissions = sortByStudent(std::move(files));
    if (submissions.empty()) {
      throw InputError(printable(options.submissions) + " holds no submission");
    }
    return gradeClass(assignment, submissions, tools, gradebook);
  }
  // On Gradescope all the files are one student's.
  Submission submission;
  for (Submission& part : sortByStudent(std::move(files))) {
    submission.student = part.student;
    std::move(part.files.begin(), part.files.end(), std::back_inserter(submission.files));
  }
  if (!options.metadata.empty()) submission.student = fromFile(options.metadata, studentInMetadata);
  return {gradeClass(assignment, {submission}, tools)[0]};
}

/// Feedback files are named after the students, as their answers are.
void protectSubmissions(const GradeOptions& options) {
  std::error_code ignored;
  const fs::path feedback =
      fs::weakly_canonical(fs::absolute(options.feedbackFolder) / "x", ignored).parent_path();
  const fs::path answers = fs::weakly_canonical(options.submissions, ignored);
  const bool isInside =
      std::mismatch(answers.begin(), answers.end(), feedback.begin(), feedback.end()).first ==
      answers.end();
  if ((isInside && !answers.empty()) ||
      (answers.parent_path() == feedback && answers.extension() == ".txt")) {
    throw InputError("--feedback needs a folder apart from the submissions");
  }
}

}  // namespace

bool GradeOptions::reviewsIntoMarks() const {
  std::error_code ignored;
  const auto resolved = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(path, ignored), ignored);
  };
  return !review.empty() && !marks.empty() &&
         (fs::equivalent(review, marks, ignored) || resolved(review) == resolved(marks));
}

Status run(const GradeOptions& options, LogicShelf& shelf) {
  if (!options.feedbackFolder.empty()) protectSubmissions(options);
  Assignment assignment = loadAssignment(options.assignment, shelf);
  Prices& prices = assignment.prices;
  prices = {options.partialCredit.value_or(prices.partialCredit),
            options.slipCost.value_or(prices.slipCost)};
  OutputFile output(options.output);
  Gradebook gradebook = readGradebook(options, assignment);
  const Speaking speaking(
      catalogueOf(options.language.empty() ? assignment.language : options.language));
  std::vector<Grade> grades = gradesFor(options, assignment, gradebook.students);
  OutputFolders folders(assignment);
  markByHand(options, assignment, grades, folders);
  const GradingRun grading(assignment, !options.marks.empty(), options.provisional);
  if (!options.feedbackFolder.empty()) {
    writeFeedback(options, assignment, grades, grading, folders);
  }
  // It comes last, since a fault before its record is saved would make its cells look typed.
  if (gradebook.sheet) {
    Spreadsheet filled = *gradebook.sheet;
    printNotes(fillRows(filled, assignment, grades, options.columns, options.provisional));
    folders.writeGradebook(filledGradebookPath(options), {*gradebook.sheet, filled, std::nullopt},
                           grades, options.columns, grading, options.keepsEdits);
  }
  folders.finish("To get a new one, move it away and grade again");
  if (gradebook.sheet) {
    std::cerr << "Wrote the gradebook to " << printable(filledGradebookPath(options).string())
              << "\n";
  }
  output.write(options.format->write(assignment, grades));
  output.commit();
  const auto flagged = std::count_if(grades.begin(), grades.end(),
                                     [](const Grade& grade) { return !grade.allFlags().empty(); });
  if (flagged > 0 && (options.format != gradeFormats().data() || !options.output.empty())) {
    std::cerr << "paratab: note: " << counted(static_cast<std::size_t>(flagged), "submission")
              << " flagged for you to look at\n";
  }
  return Status::answered;
}

Status run(const AutograderOptions& options, LogicShelf& shelf) {
  const Assignment assignment = loadAssignment(options.assignment, shelf);
  requireClearProblems(assignment);
  std::vector<ArchiveFile> files{{"assignment.toml", readFile(options.assignment, kMostFileBytes)}};
  std::set<fs::path> logicFiles;
  for (const Exercise& exercise : assignment.exercises) {
    if (!exercise.logic->isBuiltIn) {
      logicFiles.insert(fs::path(logicPath(exercise.logicName)).lexically_normal());
    }
    for (const std::string& parent : exercise.logic->extended) {
      logicFiles.insert(fs::absolute(parent).lexically_normal().lexically_relative(
          fs::absolute(options.assignment).lexically_normal().parent_path()));
    }
  }
  for (const fs::path& path : logicFiles) {
    if (path.is_absolute() || *path.begin() == "..") {
      throw InputError("move " + printable(path.string()) +
                       " beside the assignment, so that the zip can hold it");
    }
    files.push_back(
        {path.generic_string(),
         readFile((fs::path(options.assignment).parent_path() / path).string(), kMostFileBytes)});
  }
  const std::string target = options.output.empty() ? "autograder.zip" : options.output;
  writeFile(target, autograderZip(std::move(files), readFile("/proc/self/exe", kMaxArchiveBytes)));
  std::cerr << "Wrote " << printable(target) << "\n";
  return Status::answered;
}

}  // namespace paratab
