#include "prover/cli/output_folders.hpp"

#include "calculus/support/words.hpp"
#include "prover/classroom/zip.hpp"
#include "prover/cli/course_files.hpp"

namespace paratab {
namespace {

namespace fs = std::filesystem;

/// Empty if there is no such file.
std::string presentBytes(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) ? readFile(path.string(), kMaxArchiveBytes) : "";
}

/// Keeps a file's bytes under a new name, before it is replaced.
void setAside(const fs::path& path, const std::string& bytes, const std::string& why) {
  std::string aside = path.string() + ".old";
  std::error_code ignored;
  for (int copy = 2; fs::exists(fs::symlink_status(aside, ignored)); ++copy) {
    aside = path.string() + ".old" + std::to_string(copy);
  }
  writeFile(aside, bytes);
  printNotes({"the earlier " + printable(path.string()) + " " + why + ", and is kept as " +
              printable(aside)});
}

/// Nothing unless every file in the zip can be read, and so written again.
std::optional<std::vector<ArchiveFile>> wholeZip(const std::string& bytes) {
  try {
    std::vector<ArchiveFile> files = readZip(bytes, "");
    const auto isWhole = [](const ArchiveFile& file) { return file.fault.empty(); };
    if (std::all_of(files.begin(), files.end(), isWhole)) return files;
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<Spreadsheet> sheetIn(const std::string& bytes) {
  try {
    return Spreadsheet(bytes);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

WrittenRecord& OutputFolders::recordIn(const fs::path& folder) {
  std::error_code ignored;
  const fs::path path = fs::weakly_canonical(fs::absolute(folder / kRecordName), ignored);
  if (!records_.contains(path)) records_[path] = WrittenRecord(presentBytes(path));
  return records_[path];
}

void OutputFolders::write(const fs::path& folder, const std::vector<FileDraft>& drafts) {
  WrittenRecord& record = recordIn(folder);
  for (const FileDraft& draft : drafts) {
    const fs::path path = folder / draft.path;
    drafted_.insert(path);
    const std::string present = presentBytes(path);
    Renewal renewal = record.renew(draft.path, draft, present, signature_);
    if (renewal.isHeldBack && replacesEdits_) {
      setAside(path, present, "may have your edits");
      renewal = record.renew(draft.path, draft, "", signature_);
    }
    if (renewal.isHeldBack) {
      heldBack_.push_back(printable(path.string()));
      continue;
    }
    if (fs::path(draft.path).has_parent_path()) makeFolder(path.parent_path());
    writeFile(path, renewal.bytes);
  }
}

void OutputFolders::writeOne(const fs::path& path, std::string bytes) {
  if (isStream(path)) return writeFile(path, bytes);
  write(path.parent_path(), {{path.filename().string(), std::move(bytes)}});
}

void OutputFolders::writeZip(const fs::path& path, const std::vector<FileDraft>& drafts) {
  const std::string present = presentBytes(path);
  const auto earlier = present.empty() ? std::vector<ArchiveFile>() : wholeZip(present);
  if (!earlier) {
    heldBack_.push_back(printable(path.string()));
    return;
  }
  WrittenRecord& record = recordIn(path.parent_path());
  const std::string start = path.filename().string() + "/";
  std::vector<ArchiveFile> files = *earlier;
  std::erase_if(files, [&](const ArchiveFile& file) {
    const Written* const written = record.find(start + file.path);
    return written != nullptr && written->is(file.bytes) &&
           !areOneAssignment(written->source, signature_);
  });
  for (const FileDraft& draft : drafts) {
    auto file = std::find_if(files.begin(), files.end(),
                             [&](const ArchiveFile& each) { return each.path == draft.path; });
    if (file == files.end()) file = files.insert(file, {draft.path, "", "", false});
    Renewal renewal = record.renew(start + draft.path, draft, file->bytes, signature_);
    if (renewal.isHeldBack) heldBack_.push_back(draft.path + " in " + printable(path.string()));
    file->bytes = std::move(renewal.bytes);
  }
  writeFile(path, zipOf(files));
}

void OutputFolders::writeGradebook(const fs::path& path, GradebookVersions versions,
                                   const std::vector<Grade>& grades,
                                   const GradebookColumns& columns) {
  if (isStream(path)) return writeFile(path, versions.filled.bytes());
  WrittenRecord& record = recordIn(path.parent_path());
  const std::string name = path.filename().string();
  if (const std::string present = presentBytes(path); !present.empty()) {
    const Written* const written = record.find(name);
    std::optional<Spreadsheet> earlier = sheetIn(present);
    if (written != nullptr && !areOneAssignment(written->source, signature_)) {
      setAside(path, present, "is for another assignment");
    } else if (!earlier || !isCopyOfGradebook(*earlier, versions.exported, *assignment_, columns)) {
      setAside(path, present, "is no copy of this gradebook");
    } else {
      versions.earlier = std::move(earlier);
    }
  }
  printNotes(mergeGradebook(versions, grades, columns, record, name));
  const std::string bytes = versions.filled.bytes();
  record.put(name, writtenFrom(bytes, Provenance::submission, signature_));
  writeFile(path, bytes);
}

void OutputFolders::removeLeftovers(const fs::path& folder,
                                    bool (*isOurs)(const std::string& path)) {
  const WrittenRecord& record = recordIn(folder);
  for (const std::string& key : record.keys()) {
    // The record is a file that anyone may have changed, so it must not lead out of the folder.
    if (!isOurs(key) || key.find("..") != std::string::npos || drafted_.contains(folder / key)) {
      continue;
    }
    std::error_code ignored;
    if (record.find(key)->is(presentBytes(folder / key))) fs::remove(folder / key, ignored);
  }
}

void OutputFolders::finish(const std::string& remedy) {
  for (const auto& [path, record] : records_) writeFile(path, record.text());
  if (heldBack_.empty()) return;
  printNotes({"these files may have your edits, so they were not renewed: " +
              joined(heldBack_, "; ") + ". " + remedy});
}

}  // namespace paratab
