#include "prover/course/records/written_record.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/records/edition.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

constexpr std::string_view kRecordHeading =
    "# paratab keeps this record of what it wrote here, to tell that from your edits. Format 2.";
constexpr std::array<std::string_view, 5> kBasisNames{"nothing", "hand-marks", "submission",
                                                      "partly-marked", "marked"};
constexpr std::array<std::string_view, 3> kPlatformNames{"", "moodle", "canvas"};

/// The text with nothing in it that ends a field or a line of the record.
std::string asField(std::string_view text) {
  std::string field = printable(text);
  std::replace(field.begin(), field.end(), '\t', ' ');
  return field;
}

std::string takeField(std::string_view& line) {
  std::string field(line.substr(0, line.find('\t')));
  line.remove_prefix(std::min(line.size(), field.size() + 1));
  return field;
}

}  // namespace

bool Written::is(std::string_view bytes) const {
  return bytes.size() == size && fingerprintOf(bytes) == fingerprint;
}

Written writtenFrom(std::string_view bytes, std::string signature, Grounds grounds) {
  return {fingerprintOf(bytes), bytes.size(), std::move(signature), std::move(grounds)};
}

WrittenRecord::WrittenRecord(std::string_view text) {
  if (!text.starts_with(kRecordHeading)) return;
  for (std::string_view line : splitLines(text)) {
    const std::string key = takeField(line);
    Written written;
    const std::string size = takeField(line);
    const auto* const basis = std::find(kBasisNames.begin(), kBasisNames.end(), takeField(line));
    const auto* const platform =
        std::find(kPlatformNames.begin(), kPlatformNames.end(), takeField(line));
    if (!isNumber(size) || basis == kBasisNames.end() || platform == kPlatformNames.end()) continue;
    std::from_chars(size.data(), size.data() + size.size(), written.size);
    written.grounds.basis = static_cast<Provenance>(basis - kBasisNames.begin());
    written.owner.platform = static_cast<Platform>(platform - kPlatformNames.begin());
    for (std::string* const field :
         {&written.fingerprint, &written.signature, &written.grounds.scheme, &written.grounds.work,
          &written.held, &written.owner.name, &written.owner.id}) {
      *field = takeField(line);
    }
    put(key, std::move(written));
  }
}

std::string WrittenRecord::text() const {
  std::string text = std::string(kRecordHeading) + "\n";
  for (const auto& [key, written] : entries_) {
    const std::vector<std::string> fields{
        key,
        std::to_string(written.size),
        std::string(kBasisNames[static_cast<std::size_t>(written.grounds.basis)]),
        std::string(kPlatformNames[static_cast<std::size_t>(written.owner.platform)]),
        written.fingerprint,
        written.signature,
        written.grounds.scheme,
        written.grounds.work,
        written.held,
        written.owner.name,
        written.owner.id};
    text += joined(fields, "\t", asField) + "\n";
  }
  return text;
}

const Written* WrittenRecord::find(const std::string& key) const {
  const auto found = entries_.find(asField(key));
  return found == entries_.end() ? nullptr : &found->second;
}

void WrittenRecord::put(const std::string& key, Written written) {
  entries_[asField(key)] = std::move(written);
}

WrittenRecord WrittenRecord::extract(const std::string& start) {
  const std::string prefix = asField(start);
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
  const Written* const earlier = present.empty() ? nullptr : find(key);
  const bool isSameAssignment =
      earlier != nullptr &&
      relationOfSignatures(earlier->signature, signature) == EditionRelation::same;
  Renewal renewal{draft.bytes};
  Written written = writtenFrom(draft.bytes, signature, draft.grounds);
  written.owner = draft.owner.value_or(Student{});
  if (draft.owner && isSameAssignment) {
    if (const Lack lack = lackOf(draft.grounds, earlier->grounds); lack != Lack::none) {
      return {std::string(present), Renewal::Edits::none,
              present.starts_with(draft.bytes) ? Lack::none : lack};
    }
    if (earlier->is(present.substr(0, earlier->size))) {
      renewal.bytes += present.substr(earlier->size);
    } else if (present != draft.bytes) {
      return {std::string(present), Renewal::Edits::stay};
    }
    written.grounds = draft.grounds.after(earlier->grounds);
  } else if (!present.empty() && present != draft.bytes &&
             (earlier == nullptr || !earlier->is(present))) {
    const bool knowsNothing = earlier == nullptr && draft.grounds.basis == Provenance::nothing;
    if (!draft.owner || knowsNothing) return {std::string(present), Renewal::Edits::stay};
    // Feedback of another week, or of no known run, must not pass for this run's.
    renewal.edits = Renewal::Edits::setAside;
  }
  put(key, std::move(written));
  return renewal;
}

}  // namespace paratab
