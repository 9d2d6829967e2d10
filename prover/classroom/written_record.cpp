#include "prover/classroom/written_record.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/classroom/fingerprint.hpp"

namespace paratab {
namespace {

constexpr std::string_view kRecordHeading =
    "# paratab keeps this record of what it wrote here, to tell that from your edits. Format 1.";
constexpr std::array<std::string_view, 3> kBasisNames{"nothing", "hand-marks", "submission"};

}  // namespace

Provenance basisOf(const Grade& grade) {
  if (grade.hasHandedIn) return Provenance::submission;
  return grade.isGraded ? Provenance::handMarks : Provenance::nothing;
}

std::string signatureOf(const Assignment& assignment) {
  return joined(assignment.exercises, "",
                [&](const Exercise& each) { return fingerprintOf(assignment, each) + ","; });
}

bool areOneAssignment(std::string_view earlier, std::string_view later) {
  const std::size_t width = earlier.find(',') + 1;
  if (width == 0) return false;
  std::size_t shared = 0;
  for (std::size_t at = 0; at < earlier.size(); at += width) {
    if (later.find(earlier.substr(at, width)) != std::string_view::npos) shared += width;
  }
  return 2 * shared >= std::min(earlier.size(), later.size());
}

bool Written::is(std::string_view bytes) const {
  return bytes.size() == size && fingerprintOf(bytes) == fingerprint;
}

Written writtenFrom(std::string_view bytes, Provenance basis, std::string source) {
  return {fingerprintOf(bytes), bytes.size(), basis, std::move(source)};
}

WrittenRecord::WrittenRecord(std::string_view text) {
  if (!text.starts_with(kRecordHeading)) return;
  for (std::string_view line : splitLines(text)) {
    Written written;
    written.fingerprint = takeWord(line);
    const std::string_view size = takeWord(line);
    const auto* const basis = std::find(kBasisNames.begin(), kBasisNames.end(), takeWord(line));
    if (!isNumber(size) || basis == kBasisNames.end()) continue;
    std::from_chars(size.data(), size.data() + size.size(), written.size);
    written.basis = static_cast<Provenance>(basis - kBasisNames.begin());
    written.source = takeWord(line);
    put(std::string(trimmed(line)), std::move(written));
  }
}

std::string WrittenRecord::text() const {
  std::string text = std::string(kRecordHeading) + "\n";
  for (const auto& [key, written] : entries_) {
    text += written.fingerprint + " " + std::to_string(written.size) + " " +
            std::string(kBasisNames[static_cast<std::size_t>(written.basis)]) + " " +
            written.source + " " + key + "\n";
  }
  return text;
}

const Written* WrittenRecord::find(const std::string& key) const {
  const auto found = entries_.find(printable(key));
  return found == entries_.end() ? nullptr : &found->second;
}

void WrittenRecord::put(const std::string& key, Written written) {
  entries_[printable(key)] = std::move(written);
}

WrittenRecord WrittenRecord::extract(const std::string& start) {
  const std::string prefix = printable(start);
  WrittenRecord taken;
  for (auto each = entries_.lower_bound(prefix);
       each != entries_.end() && each->first.starts_with(prefix);) {
    taken.entries_.insert(entries_.extract(each++));
  }
  return taken;
}

std::vector<std::string> WrittenRecord::keys() const {
  std::vector<std::string> keys;
  keys.reserve(entries_.size());
  for (const auto& entry : entries_) keys.push_back(entry.first);
  return keys;
}

Renewal WrittenRecord::renew(const std::string& key, const FileDraft& draft,
                             std::string_view present, const std::string& signature) {
  std::string_view added;
  if (!present.empty() && present != draft.bytes) {
    const Written* const earlier = find(key);
    if (earlier == nullptr) return {std::string(present), draft.basis != Provenance::nothing};
    const bool isSameAssignment = areOneAssignment(earlier->source, signature);
    if (isSameAssignment && draft.basis < earlier->basis) return {std::string(present), false};
    const std::string_view own =
        draft.takesAdditions && isSameAssignment ? present.substr(0, earlier->size) : present;
    if (!earlier->is(own)) return {std::string(present), true};
    added = present.substr(own.size());
  }
  put(key, writtenFrom(draft.bytes, draft.basis, signature));
  return {draft.bytes + std::string(added), false};
}

}  // namespace paratab
