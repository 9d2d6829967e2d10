#include "prover/course/records/result_cell.hpp"

#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

/// The values that paratab may replace in a cell: its own, and those that it was given to fill.
class HeldValues {
 public:
  static constexpr char kOwn = '+';
  static constexpr char kGiven = '-';

  void add(char kind, const std::string& value) { addEntry(kind + fingerprintOf(value)); }
  void addAll(const std::string& others) {
    const std::size_t width = fingerprintOf("").size() + 1;
    for (std::size_t at = 0; at < others.size(); at += width) addEntry(others.substr(at, width));
  }
  [[nodiscard]] bool has(char kind, const std::string& value) const {
    return text.find(kind + fingerprintOf(value)) != std::string::npos;
  }
  [[nodiscard]] bool lacks(const std::string& value) const {
    return !value.empty() && !has(kOwn, value) && !has(kGiven, value);
  }

  std::string text;

 private:
  void addEntry(const std::string& entry) {
    if (text.find(entry) == std::string::npos) text += entry;
  }
};

/// The record of this copy's cell, or else that of the copy which was uploaded.
const Written* lastWritten(const ResultCell& cell) {
  if (cell.written != nullptr) return cell.written;
  for (const Written& written : cell.inAnyCopy) {
    if (!cell.exported.empty() && written.is(cell.exported)) return &written;
  }
  return nullptr;
}

}  // namespace

Settlement settle(const ResultCell& cell) {
  const bool isEmptied = cell.written != nullptr && cell.written->size > 0 && cell.copied.empty();
  HeldValues held;
  if (cell.written != nullptr) held.addAll(cell.written->held);
  for (const Written& written : cell.inAnyCopy) held.addAll(written.held);
  if (held.text.empty() || isEmptied) held.add(HeldValues::kGiven, cell.exported);
  const Written* const last = lastWritten(cell);
  const Grounds earlier = last != nullptr ? last->grounds : Grounds{Provenance::nothing};
  const bool isTypedInCopy =
      !cell.copied.empty() &&
      (cell.written != nullptr ? !cell.written->is(cell.copied)
                               : cell.copied != cell.filled && cell.copied != cell.exported);

  Settlement settled{cell.filled, {}};
  Grounds grounds = earlier;
  if (isExcused(cell.exported) && !isTypedInCopy) {
    settled.value = cell.exported;
    held.add(HeldValues::kGiven, cell.exported);
  } else if (isTypedInCopy || held.lacks(cell.exported) ||
             (cell.written != nullptr && held.lacks(cell.copied))) {
    settled.isTyped = true;
    settled.value = !isTypedInCopy && held.lacks(cell.exported) ? cell.exported : cell.copied;
  } else if (const Lack lack = lackOf(cell.grounds, earlier); lack != Lack::none && !isEmptied) {
    settled.lack = lack;
    settled.value = cell.written != nullptr ? cell.copied : cell.exported;
  } else {
    grounds = cell.grounds.after(earlier);
    // If the export has a result that paratab wrote before, that result is for an earlier
    // submission. It must not stay while the new submission waits for review.
    const bool isOutdated =
        cell.grounds.basis >= Provenance::submission && held.has(HeldValues::kOwn, cell.exported);
    if (cell.isFilled) held.add(HeldValues::kOwn, cell.filled);
    if (!cell.isFilled && isOutdated) settled.value.clear();
  }
  settled.written = writtenFrom(settled.value, "", grounds);
  // No value fits this record, so the cell still counts as typed in the next run.
  if (isTypedInCopy) settled.written.fingerprint = "typed";
  settled.written.held = held.text;
  return settled;
}

}  // namespace paratab
