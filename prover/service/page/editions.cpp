// Whether a file is a correction of an assignment that the browser has seen, or another assignment.
// An edition is a title with its exercises. Each of those is a list of its id and what it asks.

#include <algorithm>
#include <tuple>

#include "prover/course/records/edition.hpp"
#include "prover/course/records/fingerprint.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

// Both are in JSON.
constexpr Option kEdition{"edition", Type::text};
constexpr Option kKnown{"known", Type::text};

/// What an exercise asks, whatever its id. It is empty if that is on a sheet of the instructor's
/// own, since such exercises look the same each week.
std::string questionOf(const Json& parts) {
  if (parts.back().get<std::string>().empty()) return "";
  return Json(parts.begin() + 1, parts.end()).dump();
}

Edition editionOf(const Json& outline) {
  const std::string title = outline.at("title");
  Edition edition{isDefaultTitle(title) ? "" : title, {}};
  for (const Json& parts : outline.at("exercises")) edition.exercises.insert(questionOf(parts));
  edition.exercises.erase("");
  return edition;
}

/// It is 0 for two assignments, and grows with the questions that two editions of one share.
std::size_t kinshipOf(const Json& edition, const Json& other) {
  const Edition ours = editionOf(edition);
  const Edition theirs = editionOf(other);
  if (relationOf(theirs, ours) != EditionRelation::same) return 0;
  if (ours.exercises.empty()) return ours.title == theirs.title ? 1 : 0;
  return static_cast<std::size_t>(
      std::count_if(ours.exercises.begin(), ours.exercises.end(),
                    [&](const std::string& each) { return theirs.exercises.contains(each); }));
}

/// Work is stored under this, so it must never change.
std::string keyOf(const Json& edition) {
  return fingerprintOf(Json::array({edition.at("title"), edition.at("exercises")}).dump());
}

std::string unusedLabel(const Json& edition, const Json& known) {
  const std::string title = edition.at("title").dump();
  std::string label = title;
  const auto hasLabel = [&](const Json& other) { return other.at("label") == label; };
  for (int number = 2; std::any_of(known.begin(), known.end(), hasLabel); ++number) {
    label = title + std::to_string(number);
  }
  return label;
}

/// Takes out the editions to which a chain of corrections leads.
std::vector<Json> takeKin(const Json& edition, std::vector<Json>& others) {
  std::vector<Json> kin(1, edition);
  for (std::size_t next = 0; next < kin.size(); ++next) {
    const auto found = std::partition(others.begin(), others.end(), [&](const Json& other) {
      return kinshipOf(kin[next], other) == 0;
    });
    kin.insert(kin.end(), found, others.end());
    others.erase(found, others.end());
  }
  return kin;
}

/// The other edition's exercise that asks the same, perhaps under another id, or null.
Json counterpartOf(const Json& exercise, const Json& ours, const Json& theirs) {
  if (std::find(theirs.begin(), theirs.end(), exercise) != theirs.end()) return exercise;
  const std::string question = questionOf(exercise);
  const auto moved = std::find_if(theirs.begin(), theirs.end(), [&](const Json& other) {
    return questionOf(other) == question &&
           std::find(ours.begin(), ours.end(), other) == ours.end();
  });
  return question.empty() || moved == theirs.end() ? Json() : *moved;
}

Json describeRelative(const Json& edition, const Json& other) {
  Json relative{{"key", keyOf(other)},
                {"title", other.at("title")},
                {"counterparts", Json::array()},
                {"changed", Json::array()},
                {"renumbered", Json::array()}};
  for (const Json& exercise : edition.at("exercises")) {
    const Json counterpart =
        counterpartOf(exercise, edition.at("exercises"), other.at("exercises"));
    relative["counterparts"].push_back(counterpart);
    if (counterpart == exercise) continue;
    relative[counterpart.is_null() ? "changed" : "renumbered"].push_back(exercise.front());
  }
  return relative;
}

std::string labelOf(const Json& edition, const Json& known) {
  const auto nearness = [&](const Json& other) {
    return std::tuple(kinshipOf(edition, other), edition.at("exercises") == other.at("exercises"),
                      edition.at("title") == other.at("title"));
  };
  const auto nearest =
      std::max_element(known.begin(), known.end(),
                       [&](const Json& a, const Json& b) { return nearness(a) < nearness(b); });
  return nearest != known.end() && kinshipOf(edition, *nearest) > 0
             ? nearest->at("label").get<std::string>()
             : unusedLabel(edition, known);
}

Json recogniseEdition(Call& call) {
  const Json edition = dataOf(call, kEdition);
  const Json known = dataOf(call, kKnown);
  const std::string label = labelOf(edition, known);
  Json reply{{"key", keyOf(edition)},
             {"label", label},
             {"knownKeys", Json::array()},
             {"relatives", Json::array()},
             {"foreign", Json::array()}};
  std::vector<Json> others;
  for (const Json& other : known) {
    reply["knownKeys"].push_back(keyOf(other));
    if (other.at("label") == label) others.push_back(other);
  }
  std::set<std::string> seen{keyOf(edition)};
  for (const Json& other : takeKin(edition, others)) {
    if (!seen.insert(keyOf(other)).second) continue;
    reply["relatives"].push_back(describeRelative(edition, other));
  }
  for (const Json& stranger : others) {
    for (const Json& exercise : stranger.at("exercises")) reply["foreign"].push_back(exercise);
  }
  return reply;
}

}  // namespace

Command recogniseCommand() {
  return pageCommand<recogniseEdition>({&kEdition, &kKnown});
}

}  // namespace paratab::service
