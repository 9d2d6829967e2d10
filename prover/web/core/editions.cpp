// Whether a file is a correction of an assignment that the browser has seen, or another assignment.
// A title alone cannot tell, since many weeks keep the default one. So an edition corrects another
// if they have the same exercises, or the same title and at least half of their exercises.

#include <algorithm>
#include <tuple>

#include "prover/web/core/jobs.hpp"

namespace paratab::web {
namespace {

/// The exercises whose last part, the question, is known. The others are asked on a sheet of the
/// instructor's own, and look the same each week.
std::vector<Json> questionsOf(const Json& edition) {
  std::vector<Json> exercises(edition.at("exercises").begin(), edition.at("exercises").end());
  std::erase_if(exercises,
                [](const Json& parts) { return parts.back().get<std::string>().empty(); });
  return exercises;
}

/// How many exercises two editions of one assignment share. It is 0 for two assignments.
std::size_t kinshipOf(const Json& edition, const Json& other) {
  const std::vector<Json> ours = questionsOf(edition);
  const std::vector<Json> theirs = questionsOf(other);
  if (edition.at("title") != other.at("title")) {
    return edition.at("exercises") == other.at("exercises") ? ours.size() : 0;
  }
  if (ours.empty() && theirs.empty()) return 1;
  const auto shared =
      static_cast<std::size_t>(std::count_if(ours.begin(), ours.end(), [&](const Json& exercise) {
        return std::find(theirs.begin(), theirs.end(), exercise) != theirs.end();
      }));
  return 2 * shared >= std::min(ours.size(), theirs.size()) ? shared : 0;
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

/// The exercises of the editions with that label to which no chain of corrections leads.
Json foreignExercises(const Json& edition, const Json& known, const std::string& label) {
  std::vector<Json> strangers;
  std::copy_if(known.begin(), known.end(), std::back_inserter(strangers),
               [&](const Json& other) { return other.at("label") == label; });
  for (std::vector<Json> kin(1, edition); !kin.empty();) {
    const Json next = std::move(kin.back());
    kin.pop_back();
    const auto found = std::partition(strangers.begin(), strangers.end(), [&](const Json& other) {
      return kinshipOf(next, other) == 0;
    });
    kin.insert(kin.end(), found, strangers.end());
    strangers.erase(found, strangers.end());
  }
  Json exercises = Json::array();
  for (const Json& stranger : strangers) {
    for (const Json& exercise : stranger.at("exercises")) exercises.push_back(exercise);
  }
  return exercises;
}

}  // namespace

Json recogniseEdition(const Json& request) {
  const Json& edition = request.at("edition");
  const Json& known = request.at("known");
  const auto nearness = [&](const Json& other) {
    return std::tuple(kinshipOf(edition, other), edition.at("exercises") == other.at("exercises"),
                      edition.at("title") == other.at("title"));
  };
  const auto nearest =
      std::max_element(known.begin(), known.end(),
                       [&](const Json& a, const Json& b) { return nearness(a) < nearness(b); });
  const std::string label = nearest != known.end() && kinshipOf(edition, *nearest) > 0
                                ? nearest->at("label").get<std::string>()
                                : unusedLabel(edition, known);
  return {{"label", label}, {"foreign", foreignExercises(edition, known, label)}};
}

}  // namespace paratab::web
