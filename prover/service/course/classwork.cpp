#include "prover/service/course/classwork.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/classwork/late_work.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/system/submission_files.hpp"

namespace paratab::service {
namespace {

/// The files at a path. Those that came with the request form a folder if their names start so.
std::vector<ArchiveFile> filesAt(const Call& call, const std::string& path) {
  std::vector<ArchiveFile> files;
  for (const auto& [inFolder, bytes] : call.request().files) {
    if (!inFolder.starts_with(path + "/")) continue;
    const std::string name = inFolder.substr(path.size() + 1);
    if (lowerCase(name).ends_with(".zip")) {
      for (ArchiveFile& part : readZip(bytes, name)) files.push_back(std::move(part));
    } else if (bytes.size() > kMaxAnswerBytes) {
      files.push_back({shownPath(name), "", message("file.too-large"), false, bytes.size()});
    } else {
      files.push_back({shownPath(name), bytes});
    }
  }
  if constexpr (kHasFiles) {
    if (files.empty() && call.request().mayOpenFiles) return readSubmissionFiles(path);
  }
  return files;
}

}  // namespace

void takeGradebook(const Call& call, Classwork& work) {
  work.columns = {call.text(kIdColumn), call.text(kGradeColumn), call.text(kFeedbackColumn),
                  call.text(kMaximumColumn)};
  if (!call.has(kGradebook)) return;
  work.gradebook = call.fromFile(call.text(kGradebook), [&](const std::string& bytes) {
    Spreadsheet sheet(bytes);
    work.listed = studentsToGrade(sheet, work.assignment, work.columns);
    return sheet;
  });
}

void takeSubmissions(const Call& call, Classwork& work) {
  for (const std::string& path : call.texts(kSubmissions)) {
    std::vector<Submission> later = sortByStudent(filesAt(call, path));
    // Gradescope also runs the autograder on a submission that has no files.
    if (later.empty() && call.text(kFormat) != "gradescope") {
      throw InputError(kHasFiles ? message("run.no-submission", printable(path))
                                 : message("page.no-submissions"));
    }
    if (work.submissions.empty()) {
      work.submissions = std::move(later);
      continue;
    }
    for (std::string& name : addLateWork(work.submissions, std::move(later))) {
      work.resubmitted.insert(std::move(name));
    }
  }
}

const Classwork& earlierClass(const Call& call) {
  const Answer* earlier = call.earlier(kSubmissions);
  if (earlier == nullptr) throw InputError(message("page.no-class"));
  return earlier->as<Classwork>();
}

}  // namespace paratab::service
