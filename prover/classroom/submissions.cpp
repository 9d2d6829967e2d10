#include "prover/classroom/submissions.hpp"

#include <algorithm>

#include <filesystem>
#include <map>
#include <set>

#include "calculus/errors.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"
#include "prover/system/files.hpp"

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

/// Whether a file is something that a system adds, such as `.DS_Store`.
bool isClutter(const ArchiveFile& file) {
  const std::vector<std::string> parts = splitAt(file.path, '/');
  const std::string name = lowerCase(parts.back());
  return name.starts_with("._") || name.ends_with('~') || name == ".ds_store" ||
         name == "thumbs.db" || name == "desktop.ini" || name == ".gitkeep" ||
         std::find(parts.begin(), parts.end(), "__MACOSX") != parts.end();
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

/// A file's name without its ending, and without the ` (1)` that a browser gives a second copy.
std::string ownerOf(const std::string& fileName) {
  const std::string stem = std::filesystem::path(fileName).stem().string();
  const std::size_t copy = stem.rfind(" (");
  const bool isCopy = copy != std::string::npos && stem.size() == copy + 4 &&
                      isDigit(stem[copy + 2]) && stem.ends_with(')');
  return isCopy ? stem.substr(0, copy) : stem;
}

struct CanvasName {
  Student student;
  std::string attachment;
};

/// `<lastfirst>[_LATE]_<user id>_<attachment id>_<file>`, or `anon` in place of the name.
std::optional<CanvasName> canvasName(const ArchiveFile& file) {
  std::vector<std::string> parts = splitAt(file.name(), '_');
  if (parts.size() > 1 && parts[0] == "LATE") parts.erase(parts.begin());
  if (parts.size() > 1 && parts[1] == "LATE") parts.erase(parts.begin() + 1);
  if (parts.size() < 3) return std::nullopt;
  const bool typedIn = parts[2] == "text.html" || parts[2] == "link.html";
  if (!typedIn && (parts.size() < 4 || !isNumber(parts[2]))) return std::nullopt;
  if (parts[0] != "anon" && !isNumber(parts[1])) return std::nullopt;
  return CanvasName{{parts[0] == "anon" ? "anon_" + parts[1] : parts[0], parts[1], ""},
                    typedIn ? parts[1] + parts[2] : parts[2]};
}

/// A student may well call a file `hw_5_2026_ana.txt`. In a download from Canvas, most files have
/// such a name, and no two have the same attachment id.
bool comeFromCanvas(const std::vector<ArchiveFile>& files) {
  std::set<std::string> attachments;
  for (const ArchiveFile& file : files) {
    const std::optional<CanvasName> name = canvasName(file);
    if (name && !attachments.insert(name->attachment).second) return false;
  }
  return 2 * attachments.size() > files.size();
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
    if (files.size() == 1 && shared > 1 && first.substr(shared).starts_with("answers.")) {
      shared = first.rfind('/', shared - 2) + 1;
    }
  }
  const bool fromCanvas = comeFromCanvas(files);
  std::map<std::tuple<std::string, std::string, std::string>, Submission> byStudent;
  for (ArchiveFile& file : files) {
    std::optional<Student> student = moodleStudent(file.path);
    if (const auto name = canvasName(file); name && fromCanvas && !student) student = name->student;
    if (!student) {
      const std::vector<std::string> parts = splitAt(file.path.substr(shared), '/');
      student = {parts.size() > 1 ? parts[0] : ownerOf(parts[0]), "", ""};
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

}  // namespace paratab
