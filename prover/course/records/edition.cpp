#include "prover/course/records/edition.hpp"

#include <algorithm>

#include "output/messages/catalogue.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

Edition editionIn(std::string_view signature) {
  std::size_t dot = signature.find('.');
  Edition edition{std::string(signature.substr(0, dot)), {}};
  while (dot != std::string_view::npos) {
    signature.remove_prefix(dot + 1);
    dot = signature.find('.');
    edition.exercises.emplace(signature.substr(0, dot));
  }
  return edition;
}

}  // namespace

Relation relationOf(const Edition& earlier, const Edition& later) {
  if (earlier.exercises == later.exercises) return Relation::same;
  if (earlier.title != later.title) return Relation::other;
  const auto shared = static_cast<std::size_t>(
      std::count_if(earlier.exercises.begin(), earlier.exercises.end(),
                    [&](const std::string& each) { return later.exercises.contains(each); }));
  const std::size_t fewer = std::min(earlier.exercises.size(), later.exercises.size());
  const std::size_t more = std::max(earlier.exercises.size(), later.exercises.size());
  const bool isEnough = later.title.empty() ? 2 * shared > more : shared > 0 && 2 * shared >= fewer;
  return isEnough ? Relation::same : Relation::unclear;
}

bool isDefaultTitle(const std::string& title) {
  const std::vector<std::string> usual = translationsOf(message("task.title"));
  return title.empty() || std::find(usual.begin(), usual.end(), title) != usual.end();
}

std::string signatureOf(const Assignment& assignment) {
  std::string signature = isDefaultTitle(assignment.title) ? "" : fingerprintOf(assignment.title);
  for (const Exercise& exercise : assignment.exercises) {
    signature += "." + fingerprintOf(assignment, exercise);
  }
  return signature;
}

Relation relationOfSignatures(std::string_view earlier, std::string_view later) {
  return relationOf(editionIn(earlier), editionIn(later));
}

}  // namespace paratab
