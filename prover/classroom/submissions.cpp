#include "prover/classroom/submissions.hpp"

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <map>

#include "calculus/syntax/names.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "prover/system/files.hpp"
#include "prover/system/workers.hpp"

namespace paratab {
namespace {

std::vector<std::string> splitAt(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

bool isNumber(const std::string& text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

/// `Full Name_<id>_assignsubmission_file...`, as a folder or as the start of a file's name.
std::optional<Student> moodleStudent(const std::string& path) {
  for (const std::string& part : splitAt(path, '/')) {
    const std::string start = part.substr(0, part.find("_assignsubmission_"));
    const std::size_t gap = start.rfind('_');
    if (start.size() < part.size() && gap != std::string::npos && isNumber(start.substr(gap + 1))) {
      return Student{start.substr(0, gap), start.substr(gap + 1), ""};
    }
  }
  return std::nullopt;
}

/// `<lastfirst>[_LATE]_<user id>_<attachment id>_<file>`, or `anon` in place of the name.
std::optional<Student> canvasStudent(const std::string& path) {
  std::vector<std::string> parts = splitAt(splitAt(path, '/').back(), '_');
  if (parts.size() > 1 && parts[0] == "LATE") parts.erase(parts.begin());
  if (parts.size() > 1 && parts[1] == "LATE") parts.erase(parts.begin() + 1);
  if (parts.size() < 3) return std::nullopt;
  const bool typedIn = parts[2] == "text.html" || parts[2] == "link.html";
  if (!typedIn && (parts.size() < 4 || !isNumber(parts[2]))) return std::nullopt;
  if (parts[0] == "anon") return Student{"anon_" + parts[1], parts[1], ""};
  return isNumber(parts[1]) ? std::optional(Student{parts[0], parts[1], ""}) : std::nullopt;
}

/// Why a file is no answer file, or nothing.
std::string faultOf(const ArchiveFile& file, const std::string& text) {
  if (!file.fault.empty()) return file.fault;
  const std::string mend = ", not plain text; it must be saved as .txt";
  const std::string_view bytes = file.bytes;
  const std::string start = lowerCase(trimmed(text).substr(0, 16));
  if (bytes.starts_with("%PDF")) return "it is a PDF file" + mend;
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    return "it is a word processor's file or an archive" + mend;
  if (start.starts_with("{\\rtf")) return "it is rich text" + mend;
  if (start.starts_with("<!doctype") || start.starts_with("<html") || start.starts_with("<p"))
    return "it is a web page" + mend;
  if (looksBinary(text)) return "it is a picture or other binary data" + mend;
  return trimmed(text).empty() ? "it is empty" : "";
}

Grade gradeOne(const Assignment& assignment, const Submission& submission,
               std::optional<std::size_t> onRoster, Grader& grader) {
  std::vector<std::string> flags;
  std::string answers;
  std::size_t readable = 0;
  for (const ArchiveFile& file : submission.files) {
    const std::string text = decodeText(file.bytes);
    if (const std::string fault = faultOf(file, text); !fault.empty()) {
      flags.push_back(splitAt(file.path, '/').back() + ": " + fault);
    } else {
      answers += text + "\n";
      ++readable;
    }
  }
  if (submission.files.empty()) flags.emplace_back("nothing was handed in");
  if (readable > 1)
    flags.push_back(std::to_string(readable) +
                    " files were read as one, in the order of their names");
  Grade grade;
  if (!assignment.roster.empty() && !onRoster) {
    flags.emplace_back(
        "not on the roster, so it is not known which variant to grade; name the file after the "
        "student's name or id");
  } else if (readable > 0) {
    grade = grader.grade(onRoster ? assignment.variants[*onRoster] : assignment.exercises, answers);
  }
  grade.student = submission.student;
  if (onRoster) {
    // The platform's id is the one that its gradebook knows.
    grade.student = assignment.roster[*onRoster];
    if (!submission.student.id.empty()) grade.student.id = submission.student.id;
  }
  grade.flags.insert(grade.flags.begin(), flags.begin(), flags.end());
  return grade;
}

}  // namespace

std::vector<ArchiveFile> readSubmissionFiles(const std::string& path) {
  std::error_code fault;
  if (std::filesystem::is_directory(path, fault)) return readFolder(path);
  const std::string start = path == "-" ? "" : InputFile(path).read();
  if (lowerCase(path).ends_with(".zip") ||
      (start.starts_with("PK\x03\x04") && !std::filesystem::path(path).has_extension())) {
    return readZip(path);
  }
  ArchiveFile file{printable(std::filesystem::path(path).filename().string()), "", "", false};
  try {
    file.bytes = readFile(path, kMaxAnswerBytes);
  } catch (const InputError& error) {
    file.fault = error.what();
  }
  return {file};
}

bool isClutter(const ArchiveFile& file) {
  const std::vector<std::string> parts = splitAt(file.path, '/');
  const std::string name = lowerCase(parts.back());
  return name.starts_with("._") || name == ".ds_store" || name == "thumbs.db" ||
         name == "desktop.ini" || name == ".gitkeep" ||
         std::find(parts.begin(), parts.end(), "__MACOSX") != parts.end();
}

std::vector<Submission> sortByStudent(std::vector<ArchiveFile> files) {
  std::erase_if(files, isClutter);
  std::stable_sort(files.begin(), files.end(),
                   [](const ArchiveFile& a, const ArchiveFile& b) { return a.path < b.path; });
  // Zipping a folder puts everything below its name, which is no student's.
  std::size_t shared = 0;
  if (!files.empty()) {
    const std::string& first = files.front().path;
    const std::string& last = files.back().path;
    const auto common = static_cast<std::size_t>(
        std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first - first.begin());
    shared = first.substr(0, common).rfind('/') + 1;
    // The blank file keeps its name, so the folder around it is the student.
    if (files.size() == 1 && shared > 1 && first.substr(shared).starts_with("answers."))
      shared = first.rfind('/', shared - 2) + 1;
  }
  std::map<std::tuple<std::string, std::string, std::string>, Submission> byStudent;
  for (ArchiveFile& file : files) {
    std::optional<Student> student = moodleStudent(file.path);
    if (!student) student = canvasStudent(file.path);
    if (!student) {
      const std::vector<std::string> parts = splitAt(file.path.substr(shared), '/');
      student = {parts.size() > 1 ? parts[0] : std::filesystem::path(parts[0]).stem().string(), "",
                 ""};
    }
    Submission& submission = byStudent[{lowerCase(student->name), student->name, student->id}];
    submission.student = *student;
    submission.files.push_back(std::move(file));
  }
  std::vector<Submission> submissions;
  submissions.reserve(byStudent.size());
  for (auto& [key, submission] : byStudent) submissions.push_back(std::move(submission));
  return submissions;
}

std::vector<Grade> gradeClass(const Assignment& assignment,
                              const std::vector<Submission>& submissions, std::size_t jobs) {
  const StudentIndex roster(assignment.roster);
  std::vector<std::optional<std::size_t>> places;
  std::vector<int> handedIn(assignment.roster.size());
  for (const Submission& submission : submissions) {
    if (const auto& place = places.emplace_back(roster.find(submission.student)))
      ++handedIn[*place];
  }
  std::vector<Grade> grades(submissions.size());
  std::atomic<std::size_t> next = 0;
  runOnThreads(std::min(jobs, submissions.size()), [&] {
    Grader grader(assignment.partialCredit);
    for (std::size_t i = next++; i < submissions.size(); i = next++) {
      const std::optional<std::size_t> place = places[i];
      grades[i] = gradeOne(assignment, submissions[i], place, grader);
      if (place && handedIn[*place] > 1)
        grades[i].flags.emplace_back("another submission is also this student's");
    }
  });
  for (std::size_t i = 0; i < handedIn.size(); ++i) {
    if (handedIn[i] == 0)
      grades.push_back({assignment.roster[i], false, {"nothing was handed in"}, {}});
  }
  return grades;
}

}  // namespace paratab
