#include "prover/course/records/edition.hpp"

#include <algorithm>

#include "calculus/support/lists.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/records/fingerprint.hpp"
#include "prover/documents/bytes/csv.hpp"

namespace paratab {
namespace {

Edition editionIn(std::string_view signature) {
  const std::vector<std::string> parts = splitAt(signature, '.');
  return {parts[0], {parts.begin() + 1, parts.end()}};
}

}  // namespace

EditionRelation relationOf(const Edition& earlier, const Edition& later) {
  if (earlier.exercises == later.exercises) return EditionRelation::same;
  if (earlier.title != later.title) return EditionRelation::other;
  const auto shared = static_cast<std::size_t>(
      std::count_if(earlier.exercises.begin(), earlier.exercises.end(),
                    [&](const std::string& each) { return later.exercises.contains(each); }));
  const std::size_t fewer = std::min(earlier.exercises.size(), later.exercises.size());
  const std::size_t more = std::max(earlier.exercises.size(), later.exercises.size());
  const bool isEnough = later.title.empty() ? 2 * shared > more : shared > 0 && 2 * shared >= fewer;
  return isEnough ? EditionRelation::same : EditionRelation::unclear;
}

bool isDefaultTitle(const std::string& title) {
  return title.empty() || isAmong(title, translationsOf(message("task.title")));
}

std::string signatureOf(const Assignment& assignment) {
  std::string signature = isDefaultTitle(assignment.title) ? "" : fingerprintOf(assignment.title);
  for (const Exercise& exercise : assignment.exercises) {
    signature += "." + fingerprintOf(assignment, exercise);
  }
  return signature;
}

EditionRelation relationOfSignatures(std::string_view earlier, std::string_view later) {
  return relationOf(editionIn(earlier), editionIn(later));
}

}  // namespace paratab
