#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/classwork/class_grading.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/feedback_files.hpp"
#include "prover/course/platforms/gradescope.hpp"
#include "prover/course/records/review_file.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/service/course/classwork.hpp"
#include "prover/service/course/output_folders.hpp"
#include "prover/service/page/views.hpp"
#include "prover/system/workers.hpp"

namespace paratab::service {
namespace {

namespace fs = std::filesystem;

constexpr Option kPartialCredit{
    "partial-credit", Type::number, "help.partial-credit", "SHARE", 0, "", 0, 0.99};
constexpr Option kSlipCost{"slip-cost", Type::number, "help.slip-cost", "SHARE", 0, "", 0, 1};
/// The file of marks may be its own review file, which keeps all that was typed.
constexpr Option kReview{.name = "review",
                         .type = Type::output,
                         .help = "help.review",
                         .choices = "FILE",
                         .renews = "marks"};
constexpr Option kMarks{"marks", Type::input, "help.marks", "FILE"};
constexpr Option kProvisional{"provisional", Type::flag, "help.provisional"};
constexpr Option kKeepEdits{"keep-edits", Type::flag, "help.keep-edits"};
constexpr Option kFeedback{"feedback", Type::output, "help.feedback", "PATH"};
constexpr Option kGradebookOutput{"gradebook-output", Type::output, "help.gradebook-output",
                                  "FILE"};
constexpr Option kMetadata{"metadata", Type::input, "help.metadata", "FILE"};

/// Feedback files are named after the students, as their answers are.
void protectSubmissions(const Call& call, const std::string& submissions) {
  std::error_code ignored;
  const fs::path feedback =
      fs::weakly_canonical(fs::absolute(call.text(kFeedback)) / "x", ignored).parent_path();
  const fs::path answers = fs::weakly_canonical(submissions, ignored);
  const bool isInside =
      std::mismatch(answers.begin(), answers.end(), feedback.begin(), feedback.end()).first ==
      answers.end();
  if ((isInside && !answers.empty()) ||
      (answers.parent_path() == feedback && answers.extension() == ".txt")) {
    throw InputError(message("usage.feedback-apart"));
  }
}

void gradeSubmissions(const Call& call, Classwork& work) {
  const auto runWorkers = [&](std::size_t most, const std::function<void()>& grade) {
    runOnThreads(std::min(call.jobs(), most), grade);
  };
  ClassTools tools{nullptr, runWorkers};
  if constexpr (kHasFiles) tools.parseMarkup = parseMarkup;
  if (!kHasFiles || call.has(kParsed)) tools.parseMarkup = parserOfPage(call, work);
  std::vector<Submission> submissions = std::exchange(work.submissions, {});
  if (call.text(kFormat) != "gradescope") {
    work.unmarked = gradeClass(work.assignment, submissions, tools, work.listed);
    return;
  }
  // On Gradescope all the files are one student's.
  Submission whole;
  for (Submission& part : submissions) {
    whole.student = part.student;
    std::move(part.files.begin(), part.files.end(), std::back_inserter(whole.files));
  }
  if (call.has(kMetadata)) whole.student = call.fromFile(call.text(kMetadata), studentInMetadata);
  work.unmarked = {gradeClass(work.assignment, {whole}, tools)[0]};
}

/// Whether the marks are to come from the file for review, which this run is the first to write.
bool startsMarks(const Call& call) {
  std::error_code ignored;
  const auto resolved = [&](const Option& option) {
    return fs::weakly_canonical(fs::absolute(call.text(option), ignored), ignored);
  };
  return call.has(kReview) && !call.isFile(call.text(kReview)) &&
         resolved(kReview) == resolved(kMarks);
}

void markByHand(const Call& call, Classwork& work) {
  work.grades = work.unmarked;
  if (call.has(kKeptMarks)) {
    work.marks = keptMarks(call, work);
    work.notesOnMarks = applyMarks(work.marks, work.assignment, work.grades);
  } else if (call.has(kMarks) && !startsMarks(call)) {
    work.notesOnMarks = call.fromFile(call.text(kMarks), [&](const std::string& bytes) {
      if (!trimmed(bytes).empty()) work.marks = marksInFile(Spreadsheet(bytes), work.assignment);
      return applyMarks(work.marks, work.assignment, work.grades);
    });
  }
  call.note(work.notesOnMarks);
}

void answerGrade(Call& call) {
  for (const std::string& path : call.texts(kSubmissions)) {
    if (call.has(kFeedback)) protectSubmissions(call, path);
  }
  const bool goesOn = call.earlier(kSubmissions) != nullptr;
  Classwork work =
      goesOn ? earlierClass(call) : Classwork{loadAssignment(call, call.text(kAssignment))};
  call.speakByDefault(work.assignment.language);
  const Speaking speaking(call.language());
  Prices& prices = work.assignment.prices;
  if (call.has(kPartialCredit)) prices.partialCredit = call.number(kPartialCredit);
  if (call.has(kSlipCost)) prices.slipCost = call.number(kSlipCost);
  if (!goesOn) {
    takeGradebook(call, work);
    takeSubmissions(call, work);
  }
  if (work.unmarked.empty()) gradeSubmissions(call, work);
  markByHand(call, work);
  work.takesProvisional = call.has(kProvisional);
  call.give(answerWith(std::move(work)));
}

/// Brings the file for review up to date.
void writeReview(const Call& call, const Classwork& work, OutputFolders& folders) {
  const std::string path = call.text(kReview);
  const auto merge = [&](const std::string& earlier) {
    if (!trimmed(earlier).empty()) {
      const Spreadsheet sheet(earlier);
      if (!call.has(kMarks) && !marksInFile(sheet, work.assignment).empty()) {
        call.note({message("run.marks-unused", printable(path))});
      }
      call.note(notesOnReplacedAnswers(sheet, work.assignment, work.unmarked));
    }
    return reviewFile(work.assignment, work.unmarked, earlier, work.marks);
  };
  std::error_code ignored;
  folders.replace(path,
                  fs::is_regular_file(path, ignored) ? call.fromFile(path, merge) : merge(""));
}

void writeFeedback(const Call& call, const Classwork& work, const GradingRun& run,
                   OutputFolders& folders) {
  const std::string target = call.text(kFeedback);
  if (std::error_code ignored;
      !lowerCase(target).ends_with(".zip") || fs::is_directory(target, ignored)) {
    return folders.writeFeedback(target, feedbackDrafts(work.assignment, work.grades, run), run);
  }
  std::vector<Message> notes;
  folders.writeFeedbackZip(target,
                           feedbackDraftsForUpload(work.assignment, work.grades, run, notes), run,
                           call.has(kKeepEdits));
  call.note(notes);
}

bool saveGrades(Call& call, const Answer& answer) {
  const auto& work = answer.as<Classwork>();
  const Speaking speaking(call.language());
  OutputFolders folders(call, work.assignment);
  const GradingRun run(work.assignment, call.has(kMarks), work.takesProvisional);
  if (call.has(kReview)) writeReview(call, work, folders);
  if (call.has(kFeedback)) writeFeedback(call, work, run, folders);
  const fs::path exported = call.text(kGradebook);
  const fs::path copy = call.has(kGradebookOutput)
                            ? fs::path(call.text(kGradebookOutput))
                            : exported.parent_path() / (exported.stem().string() + "-graded.csv");
  // It comes last, since a fault before its record is saved would make its cells look typed.
  if (work.gradebook) {
    Spreadsheet filled = *work.gradebook;
    call.note(fillRows(filled, work.assignment, work.grades, work.columns, work.takesProvisional));
    folders.writeGradebook(copy, {*work.gradebook, filled, std::nullopt}, work.grades, work.columns,
                           run, call.has(kKeepEdits));
  }
  folders.finish(message("folder.move-away"));
  if (work.gradebook) call.report(message("folder.wrote-gradebook", printable(copy.string())));
  const auto flagged = std::count_if(work.grades.begin(), work.grades.end(),
                                     [](const Grade& grade) { return !grade.allFlags().empty(); });
  const bool showsFlags =
      !call.has(kOutput) && (!call.has(kFormat) || call.text(kFormat) == kText.name);
  if (flagged > 0 && !showsFlags) call.note({message("run.flagged", flagged)});
  return true;
}

template <auto Write>
std::string gradesBy(const Classwork& work) {
  return Write(work.assignment, work.grades);
}

std::string summaryOf(const Classwork& work) {
  // With one submission there is no class to sum up, and its feedback is of more use.
  const bool isOne = work.grades.size() == 1 && work.grades[0].isGraded;
  return gradesAsText(work.assignment, work.grades) +
         (isOne ? "\n" + feedbackAsText(work.assignment, work.grades[0]) : "");
}

std::string forGradescope(const Classwork& work) {
  if (work.grades.size() != 1) throw InputError(message("run.several", work.grades.size()));
  return gradeAsGradescope(work.assignment, work.grades[0]);
}

// The page has no earlier files to merge with, so it takes these three as formats.
std::string marksFileOf(const Classwork& work) {
  return reviewFileWith(work.assignment, work.unmarked, work.marks);
}

std::string feedbackZipOf(const Classwork& work) {
  std::vector<Message> shownAlready;
  return zipOf(feedbackForUpload(work.assignment, work.grades, shownAlready));
}

std::string filledGradebookOf(const Classwork& work) {
  if (!work.gradebook) return "";
  Spreadsheet sheet = *work.gradebook;
  fillGradebook(sheet, work.assignment, work.grades, work.columns, work.takesProvisional);
  return sheet.bytes();
}

}  // namespace

Command gradeCommand() {
  constexpr unsigned kForPage = Writer::translated | Writer::unlisted;
  static const std::vector<Writer> writers{{kText, by<summaryOf>, Writer::translated},
                                           {kJson, by<gradesBy<gradesAsJson>>, Writer::translated},
                                           {kCsv, by<gradesBy<gradesAsCsv>>, Writer::translated},
                                           {{"gradescope"}, by<forGradescope>, Writer::translated},
                                           {{"marks"}, by<marksFileOf>, kForPage},
                                           {{"feedback"}, by<feedbackZipOf>, kForPage},
                                           {{"gradebook"}, by<filledGradebookOf>, kForPage},
                                           viewBy<describeClass>()};
  return {.help = "help.grade",
          .example = "assignment.toml submissions.zip --feedback feedback",
          .options = {&kAssignment,      &kSubmissions, &kPartialCredit, &kSlipCost,
                      &kReview,          &kMarks,       &kKeptMarks,     &kParsed,
                      &kProvisional,     &kKeepEdits,   &kFeedback,      &kGradebook,
                      &kGradebookOutput, &kIdColumn,    &kGradeColumn,   &kFeedbackColumn,
                      &kMaximumColumn,   &kMetadata,    &kJobs,          &kWholeTimeout},
          .answer = answerGrade,
          .writers = &writers,
          .save = kHasFiles ? saveGrades : nullptr};
}

}  // namespace paratab::service
