#include "prover/course/records/grounds.hpp"

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/records/edition.hpp"
#include "prover/course/records/fingerprint.hpp"

namespace paratab {
namespace {

std::string latestOf(const std::string& work) {
  return work.substr(work.rfind(',') + 1);
}

}  // namespace

bool Grounds::hasWorkOf(const Grounds& other) const {
  return latestOf(work) == latestOf(other.work);
}

Grounds Grounds::after(const Grounds& earlier) const {
  if (earlier.work.empty()) return *this;
  return {basis, scheme,
          work.empty() || hasWorkOf(earlier) ? earlier.work : earlier.work + "," + work};
}

Lack lackOf(const Grounds& now, const Grounds& earlier) {
  if (now.basis < Provenance::submission) {
    return now.basis < earlier.basis ? Lack::submission : Lack::none;
  }
  if (!now.hasWorkOf(earlier)) {
    return earlier.work.find(now.work) == std::string::npos ? Lack::none : Lack::laterSubmission;
  }
  return now.scheme == earlier.scheme && now.basis < earlier.basis ? Lack::marks : Lack::none;
}

Message noteOnLack(Lack lack, const std::vector<Message>& results) {
  return message(lack == Lack::marks ? "gradebook.lacks-marks" : "gradebook.lacks-later-work",
                 listOf(results));
}

std::string schemeOf(const Assignment& assignment, const std::vector<Exercise>& exercises) {
  return fingerprintOf(joined(exercises, " ", [&](const Exercise& each) {
    return fingerprintOf(assignment, each) + " " + pointsText(each.points);
  }));
}

GradingRun::GradingRun(const Assignment& assignment, bool hasMarksFile, bool withProvisional)
    : title(assignment.title),
      signature(signatureOf(assignment)),
      hasMarks(hasMarksFile),
      takesProvisional(withProvisional) {
  const std::string prices = fingerprintOf(std::to_string(assignment.prices.partialCredit) + " " +
                                           std::to_string(assignment.prices.slipCost));
  scheme = schemeOf(assignment, assignment.exercises) + prices;
  for (const std::vector<Exercise>& variant : assignment.variants) {
    variantSchemes.push_back(schemeOf(assignment, variant) + prices);
  }
}

Grounds GradingRun::groundsOf(const Grade* grade) const {
  if (grade == nullptr) return {Provenance::nothing, scheme};
  Grounds grounds{Provenance::submission,
                  grade->variant ? variantSchemes.at(grade->variant.value_or(0)) : scheme};
  if (!grade->hasHandedIn) {
    grounds.basis = grade->isGraded ? Provenance::handMarks : Provenance::nothing;
    return grounds;
  }
  grounds.work = fingerprintOf(std::to_string(grade->filesChecksum));
  if (hasMarks) {
    const bool waits = !grade->isGraded || grade->isUnderReview();
    grounds.basis = waits ? Provenance::partlyMarked : Provenance::marked;
  }
  return grounds;
}

}  // namespace paratab
