#include "prover/service/course/output_folders.hpp"

#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/platforms/feedback_files.hpp"
#include "prover/documents/bytes/zip.hpp"

namespace paratab::service {
namespace {

namespace fs = std::filesystem;

/// Empty if there is no such file.
std::string presentBytes(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) ? readFile(path.string(), kMaxArchiveBytes) : "";
}

/// Nothing unless every file in the zip can be read, and so written again.
std::optional<std::vector<ArchiveFile>> wholeZip(const std::string& bytes) {
  try {
    std::vector<ArchiveFile> files = readZip(bytes, "");
    const auto isWhole = [](const ArchiveFile& file) { return !file.fault; };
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

/// A zip that has no record may hold last week's feedback, which would be uploaded with the new.
void refuseUnknownFiles(const fs::path& path, const std::vector<ArchiveFile>& files,
                        const std::vector<FileDraft>& drafts) {
  std::vector<std::string> unknown;
  for (const ArchiveFile& file : files) {
    const auto renews = [&](const FileDraft& draft) {
      return draft.path == file.path &&
             (draft.grounds.basis != Provenance::nothing || draft.bytes == file.bytes);
    };
    if (std::none_of(drafts.begin(), drafts.end(), renews)) unknown.push_back(file.path);
  }
  if (unknown.empty()) return;
  throw InputError(
      message("folder.unknown-files", printable(path.string()), joined(unknown, "; ")));
}

}  // namespace

WrittenRecord& OutputFolders::recordIn(const fs::path& folder) {
  std::error_code ignored;
  const fs::path path = fs::weakly_canonical(fs::absolute(folder / kRecordName), ignored);
  if (!records_.contains(path)) records_[path] = WrittenRecord(presentBytes(path));
  return records_[path];
}

void OutputFolders::setAside(const fs::path& path, const std::string& bytes, const char* why) {
  std::string aside = path.string() + ".old";
  std::error_code ignored;
  for (int copy = 2; fs::exists(fs::symlink_status(aside, ignored)); ++copy) {
    aside = path.string() + ".old" + std::to_string(copy);
  }
  replace(aside, bytes);
  notes_.push_back(
      message("folder.set-aside", printable(path.string()), message(why), printable(aside)));
}

bool OutputFolders::isHeldBack(const Renewal& renewal, const std::string& name) {
  if (renewal.edits == Renewal::Edits::stay) heldBack_.push_back(name);
  if (renewal.lack > Lack::submission) lacking_[renewal.lack].push_back(Message::of(name));
  return renewal.edits == Renewal::Edits::stay || renewal.lack != Lack::none;
}

void OutputFolders::replace(const fs::path& path, std::string bytes) {
  files_.emplace_back(path, std::move(bytes));
}

void OutputFolders::write(const fs::path& folder, const std::vector<FileDraft>& drafts) {
  WrittenRecord& record = recordIn(folder);
  for (const FileDraft& draft : drafts) {
    const fs::path path = folder / draft.path;
    drafted_.insert(path);
    const std::string present = presentBytes(path);
    Renewal renewal = record.renew(draft.path, draft, present, signature_);
    if (renewal.edits == Renewal::Edits::setAside ||
        (renewal.edits == Renewal::Edits::stay && replacesEdits_)) {
      setAside(path, present, "folder.edited");
      renewal = record.renew(draft.path, draft, "", signature_);
    }
    if (isHeldBack(renewal, printable(path.string()))) continue;
    if (fs::path(draft.path).has_parent_path()) newFolders_.push_back(path.parent_path());
    replace(path, std::move(renewal.bytes));
  }
}

void OutputFolders::writeOne(const fs::path& path, std::string bytes) {
  if (isStream(path)) return replace(path, std::move(bytes));
  write(path.parent_path(), {{path.filename().string(), std::move(bytes)}});
}

void OutputFolders::noteStaleFeedback(const WrittenRecord& record, const std::string& start,
                                      const std::function<bool(const std::string&)>& isThere,
                                      const GradingRun& run) {
  std::set<std::string> schemes(run.variantSchemes.begin(), run.variantSchemes.end());
  schemes.insert(run.scheme);
  std::vector<std::string> stale;
  for (const auto& [key, written] : record.entries()) {
    if (!key.starts_with(start) || written.owner.name.empty() ||
        schemes.contains(written.grounds.scheme)) {
      continue;
    }
    if (isThere(key.substr(start.size()))) stale.push_back(key);
  }
  if (stale.empty()) return;
  notes_.push_back(message("folder.stale", joined(stale, "; ")));
}

void OutputFolders::writeFeedback(const fs::path& folder, std::vector<FileDraft> drafts,
                                  const GradingRun& run) {
  newFolders_.push_back(folder);
  tieToStudents(drafts, recordIn(folder), "");
  write(folder, drafts);
  const auto isThere = [&](const std::string& name) {
    std::error_code ignored;
    return fs::exists(folder / name, ignored);
  };
  noteStaleFeedback(recordIn(folder), "", isThere, run);
}

void OutputFolders::writeFeedbackZip(const fs::path& path, std::vector<FileDraft> drafts,
                                     const GradingRun& run, bool keepsEdits) {
  const std::string present = presentBytes(path);
  const auto earlier = present.empty() ? std::vector<ArchiveFile>() : wholeZip(present);
  if (!earlier) {
    heldBack_.push_back(printable(path.string()));
    return;
  }
  WrittenRecord& record = recordIn(path.parent_path());
  const std::string name = path.filename().string();
  const std::string start = name + "/";
  std::vector<ArchiveFile> files = *earlier;
  const Written* const written = record.find(name);
  if (written == nullptr && !keepsEdits) refuseUnknownFiles(path, files, drafts);
  if (files.empty() ||
      (written != nullptr &&
       relationOfSignatures(written->signature, signature_) != EditionRelation::same)) {
    if (!files.empty()) setAside(path, present, "folder.other-exercises");
    files.clear();
    record.extract(start);
  }
  tieToStudents(drafts, record, start);
  bool isSetAside = false;
  const auto fileAt = [&](const std::string& inner) {
    return std::find_if(files.begin(), files.end(),
                        [&](const ArchiveFile& each) { return each.path == inner; });
  };
  for (const FileDraft& draft : drafts) {
    auto file = fileAt(draft.path);
    if (file == files.end()) file = files.insert(file, {draft.path});
    Renewal renewal = record.renew(start + draft.path, draft, file->bytes, signature_);
    if (renewal.edits == Renewal::Edits::setAside && !std::exchange(isSetAside, true)) {
      setAside(path, present, "folder.edited");
    }
    if (isHeldBack(renewal, say("folder.in-zip", draft.path, printable(path.string())))) continue;
    file->bytes = std::move(renewal.bytes);
  }
  noteStaleFeedback(
      record, start, [&](const std::string& inner) { return fileAt(inner) != files.end(); }, run);
  std::string bytes = zipOf(files);
  record.put(name, writtenFrom(bytes, signature_));
  if (path.has_parent_path()) newFolders_.push_back(path.parent_path());
  replace(path, std::move(bytes));
}

void OutputFolders::writeGradebook(const fs::path& path, const GradebookVersions& given,
                                   const std::vector<Grade>& grades,
                                   const GradebookColumns& columns, const GradingRun& run,
                                   bool keepsEdits) {
  WrittenRecord noRecord;
  WrittenRecord& record = isStream(path) ? noRecord : recordIn(path.parent_path());
  const std::string name = path.filename().string();
  const std::string present = isStream(path) ? "" : presentBytes(path);
  const Written* const written = record.find(name);
  const bool hasRecord = written != nullptr;
  const EditionRelation relation =
      hasRecord ? relationOfSignatures(written->signature, signature_) : EditionRelation::same;
  GradebookVersions versions = given;
  if (!present.empty()) versions.earlier = sheetIn(present);
  if (versions.earlier && relation != EditionRelation::other &&
      wasSavedInOneColumn(*versions.earlier, given.exported)) {
    throw InputError(message("folder.one-column", printable(path.string())));
  }
  const char* whyAfresh = nullptr;
  if (relation == EditionRelation::other) {
    whyAfresh = "folder.for-other";
  } else if (!versions.earlier ||
             !isCopyOfGradebook(*versions.earlier, given.exported, *assignment_, columns)) {
    whyAfresh = "folder.no-copy";
  } else if (!keepsEdits && (!hasRecord || relation == EditionRelation::unclear)) {
    GradebookVersions tried = versions;
    WrittenRecord triedRecord = record;
    const GradebookMerge trial = mergeGradebook(tried, grades, columns, triedRecord, name, run);
    if (hasRecord ? !trial.typedCells.empty() : trial.hasTypedResult) {
      throw InputError(message(hasRecord ? "folder.typed-cells" : "folder.unknown-cells",
                               printable(path.string()), listOf(trial.typedCells, "; "),
                               message("folder.start-afresh")));
    }
    if (hasRecord) whyAfresh = "folder.not-carried";
  }
  if (whyAfresh != nullptr) {
    versions.earlier.reset();
    if (!present.empty()) setAside(path, present, whyAfresh);
  }
  for (const std::vector<Message>& notes :
       {mergeGradebook(versions, grades, columns, record, name, run).notes,
        notesOnReplacedCells(given.exported, versions.filled, columns, run.title)}) {
    notes_.insert(notes_.end(), notes.begin(), notes.end());
  }
  std::string bytes = versions.filled.bytes();
  record.put(name, writtenFrom(bytes, signature_));
  replace(path, std::move(bytes));
}

void OutputFolders::removeLeftovers(const fs::path& folder,
                                    bool (*isOurs)(const std::string& path)) {
  const WrittenRecord& record = recordIn(folder);
  for (const std::string& key : record.keys()) {
    // The record is a file that anyone may have changed, so it must not lead out of the folder.
    if (!isOurs(key) || key.find("..") != std::string::npos || drafted_.contains(folder / key)) {
      continue;
    }
    if (record.find(key)->is(presentBytes(folder / key))) leftovers_.push_back(folder / key);
  }
}

void OutputFolders::finish(const Message& remedy) {
  std::error_code ignored;
  std::map<fs::path, std::string_view> targets;
  for (const auto& [path, bytes] : files_) {
    if (path.empty() || isStream(path)) continue;
    const fs::path target = fs::weakly_canonical(fs::absolute(path), ignored);
    if (targets.emplace(target, bytes).first->second == bytes) continue;
    throw InputError(message("run.two-outputs", printable(path.string())));
  }
  for (const fs::path& folder : newFolders_) makeFolder(folder);
  for (const auto& [path, bytes] : files_) call_->outputs.write(path, bytes);
  for (const fs::path& path : leftovers_) fs::remove(path, ignored);
  for (const auto& [path, record] : records_) call_->outputs.write(path, record.text());
  call_->note(notes_);
  for (const auto& [lack, names] : lacking_) call_->note({noteOnLack(lack, names)});
  if (heldBack_.empty()) return;
  call_->note({message("folder.held-back", joined(heldBack_, "; "), remedy)});
}

}  // namespace paratab::service
