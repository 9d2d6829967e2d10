#include "prover/course/classwork/placement.hpp"

#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// The roster's places for some rows of the gradebook. It is empty unless the roster has them all.
std::vector<std::size_t> placesOfRows(const StudentIndex& roster,
                                      const std::vector<Student>& gradebook,
                                      const std::vector<std::size_t>& rows) {
  std::vector<std::size_t> places;
  for (const std::size_t row : rows) {
    const std::optional<std::size_t> place = roster.find(gradebook[row]);
    if (!place) return {};
    places.push_back(*place);
  }
  return places;
}

std::vector<std::string> problemsOf(const std::vector<Exercise>& variant) {
  std::vector<std::string> problems;
  for (const Exercise& exercise : variant) problems.push_back(exercise.text);
  return problems;
}

}  // namespace

std::vector<Placement> placeOnRoster(const Assignment& assignment,
                                     const std::vector<Student>& authors,
                                     const std::vector<Student>& gradebook) {
  std::vector<Placement> placements(authors.size());
  if (assignment.roster.empty()) return placements;
  const StudentIndex roster(assignment.roster);
  std::vector<Match> matches = matchAuthors(assignment.roster, authors);
  const std::vector<Match> rows = matchAuthors(gradebook, authors);
  std::map<std::string, std::set<std::vector<std::string>>> variantsInGroup;
  for (std::size_t i = 0; i < authors.size(); ++i) {
    Match& match = matches[i];
    if (rows[i].isWholeGroup || (match.places.empty() && !rows[i].places.empty())) {
      match = rows[i];
      match.places = placesOfRows(roster, gradebook, rows[i].places);
    }
    for (const std::size_t place : match.places) {
      variantsInGroup[match.group].insert(problemsOf(assignment.variants[place]));
    }
  }
  for (std::size_t i = 0; i < authors.size(); ++i) {
    const Match& match = matches[i];
    placements[i] = {match.places, match.isWholeGroup, match.nameDiffers};
    if (match.places.empty()) {
      placements[i].fault = wordsOf(match.withDoubt(message("flag.not-on-roster")));
    } else if (!match.group.empty() && variantsInGroup[match.group].size() > 1) {
      placements[i].fault = say("flag.mixed-group");
    }
  }
  return placements;
}

}  // namespace paratab
