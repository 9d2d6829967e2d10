#include "prover/course/platforms/submissions.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/classwork/versions.hpp"
#include "prover/course/records/written_record.hpp"
#include "prover/documents/bytes/csv.hpp"

namespace paratab {
namespace {

/// Whether a file is something that a system adds, such as `.DS_Store`.
bool isClutter(const ArchiveFile& file) {
  const std::vector<std::string> parts = splitAt(file.path, '/');
  const std::string name = lowerCase(parts.back());
  return name.starts_with("._") || name.ends_with('~') || name == ".ds_store" ||
         name == "thumbs.db" || name == "desktop.ini" || name == ".gitkeep" ||
         name == kRecordName || isAmong("__MACOSX", parts);
}

/// `Name_<id>_assignsubmission_file...`, as a folder or as the start of a file's name. The name and
/// the id may be a group's, and the group of those who have none has no id.
std::optional<Student> moodleStudent(const std::string& path) {
  std::optional<Student> withoutId;
  for (const std::string& part : splitAt(path, '/')) {
    const std::string start = part.substr(0, part.find("_assignsubmission_"));
    if (start.empty() || start.size() == part.size()) continue;
    const std::size_t gap = start.rfind('_');
    if (gap != std::string::npos && isNumber(start.substr(gap + 1))) {
      const std::string name = start.substr(0, gap);
      return Student{name, start.substr(gap + 1), "", Platform::moodle, name};
    }
    if (!withoutId) withoutId = Student{start, "", "", Platform::moodle, start};
  }
  return withoutId;
}

/// The name of a file's folder, or else its own without the ending.
std::string ownerOf(std::string_view path) {
  const std::vector<std::string> parts = splitAt(path, '/');
  return parts.size() > 1 ? parts[0] : std::filesystem::path(parts[0]).stem().string();
}

/// The name without what marks it as a further copy.
std::string originalOf(const std::string& owner, const std::set<std::string>& owners) {
  const std::optional<CopyName> copy = copyNameOf(owner);
  if (!copy || !(copy->isSure || owners.contains(copy->original))) return owner;
  return originalOf(copy->original, owners);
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
  const std::string name = parts[0] == "anon" ? "anon_" + parts[1] : parts[0];
  return CanvasName{{name, parts[1], "", Platform::canvas, parts[0]},
                    typedIn ? parts[1] + parts[2] : parts[2]};
}

/// For each attachment id, the bytes of its file under each user id.
using Attachments = std::map<std::string, std::map<std::string, std::string_view>>;

/// The attachments, if the files come from Canvas. One file's name does not show that, since a
/// student may well call a file `hw_5_2026_ana.txt`. In Canvas's download most files have such a
/// name, a user id has one name, and an attachment id is repeated only for the copies that the
/// members of a group have.
Attachments canvasAttachments(const std::vector<ArchiveFile>& files) {
  Attachments attachments;
  std::map<std::string, std::string> names;
  std::size_t count = 0;
  for (const ArchiveFile& file : files) {
    const std::optional<CanvasName> name = canvasName(file);
    if (!name) continue;
    ++count;
    const Student& student = name->student;
    auto& copies = attachments[name->attachment];
    if (names.emplace(student.id, student.name).first->second != student.name ||
        (!copies.empty() && copies.begin()->second != file.bytes) ||
        !copies.emplace(student.id, file.bytes).second) {
      return {};
    }
  }
  return 2 * count > files.size() ? attachments : Attachments();
}

}  // namespace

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
    // Every student's blank file is called `answers`, so the folder around it names the student.
    if (files.size() == 1 && shared > 1 && first.substr(shared).starts_with("answers.")) {
      shared = first.rfind('/', shared - 2) + 1;
    }
  }
  const Attachments attachments = canvasAttachments(files);
  std::set<std::string> owners;
  for (const ArchiveFile& file : files) {
    owners.insert(originalOf(ownerOf(file.path.substr(shared)), {}));
  }
  std::map<std::tuple<std::string, std::string, std::string>, Submission> byStudent;
  for (ArchiveFile& file : files) {
    std::optional<Student> student = moodleStudent(file.path);
    if (const auto name = canvasName(file); name && !attachments.empty() && !student) {
      student = name->student;
      if (attachments.at(name->attachment).size() > 1) student->group = name->attachment;
    }
    if (!student) student = {originalOf(ownerOf(file.path.substr(shared)), owners), "", ""};
    Submission& submission = byStudent[{lowerCase(student->name), student->name, student->id}];
    if (submission.student.group.empty()) submission.student = *student;
    submission.files.push_back(std::move(file));
  }
  std::vector<Submission> submissions;
  submissions.reserve(byStudent.size());
  for (auto& [key, submission] : byStudent) submissions.push_back(std::move(submission));
  return submissions;
}

}  // namespace paratab
