#include "prover/course/classwork/matching.hpp"

#include <algorithm>

#include "calculus/support/unicode_library.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/platforms/column_headings.hpp"
#include "prover/course/students/student_name.hpp"

namespace paratab {
namespace {

/// A group's name as Moodle has it in a folder's. Nothing else is folded: `1-2` is not `12`.
std::string groupKey(std::string_view name) {
  std::string text = composed(name);
  // Moodle escapes an ampersand for HTML, and then drops the ampersand.
  for (std::size_t at = 0; (at = text.find("amp;", at)) != std::string::npos;) text.erase(at, 4);
  std::replace(text.begin(), text.end(), '_', ' ');
  std::erase_if(text, isDroppedByMoodle);
  std::vector<std::string> words;
  for (std::string_view rest = trimmed(text); !rest.empty();) words.emplace_back(takeWord(rest));
  return joined(words, " ");
}

/// Matches the authors of one download.
class Matcher {
 public:
  Matcher(const std::vector<Student>& listed, const std::vector<Student>& authors)
      : listed_(&listed), index_(listed) {
    for (std::size_t place = 0; place < listed.size(); ++place) {
      const Student& student = listed[place];
      if (!student.group.empty()) groups_[groupKey(student.group)].push_back(place);
      if (student.platform == Platform::moodle) blindNames_.insert(groupKey(student.alias));
    }
    std::size_t folders = 0;
    std::size_t students = 0;
    std::size_t members = 0;
    for (const Student& author : authors) {
      if (author.platform != Platform::moodle) continue;
      ++folders;
      const bool isStudent = participant(author.alias, author.id).has_value();
      if (isStudent) ++students;
      if (!isStudent && !member(author).places.empty()) ++members;
      hasGroups_ = hasGroups_ || (!isStudent && groups_.contains(groupKey(author.alias)));
    }
    hasStudents_ = !hasGroups_ && 2 * students > folders;
    hasMembers_ = members > 1 && 2 * members > folders;
  }

  [[nodiscard]] Match match(const Student& author) const {
    if (author.platform == Platform::moodle) return matchFolder(author);
    const bool isBlind = author.platform == Platform::canvas && author.alias == "anon";
    Match found;
    if (author.platform == Platform::canvas) {
      found = lookUp({isBlind ? "" : author.alias, author.id, "", Platform::canvas});
    }
    if (found.places.empty()) found = lookUp(author);
    if (found.places.empty() && isBlind) return {{}, message("match.hidden-name")};
    found.group = author.group;
    return found;
  }

 private:
  [[nodiscard]] Match lookUp(const Student& wanted) const {
    const std::optional<std::size_t> place = index_.find(wanted);
    if (!place) return {};
    return {{*place}, {}, "", false, index_.nameDiffers(wanted, *place)};
  }

  [[nodiscard]] bool isBlindName(const std::string& name) const {
    return isParticipantWord(name) || blindNames_.contains(groupKey(name));
  }

  /// The student who has just this name, or just this id if the name is hidden.
  [[nodiscard]] std::optional<std::size_t> participant(const std::string& name,
                                                       const std::string& id) const {
    if (isBlindName(name)) return index_.find({"", id, "", Platform::moodle});
    return index_.findByName({name, id, "", Platform::moodle});
  }

  /// Before version 4.1, each member has a copy of the group's work, named `Group-Student`.
  [[nodiscard]] Match member(const Student& author) const {
    // Moodle allows no longer name for a group.
    constexpr std::size_t kLongestGroup = 254;
    const std::string& name = author.alias;
    for (std::size_t hyphen = name.find('-', 1); hyphen <= kLongestGroup;
         hyphen = name.find('-', hyphen + 1)) {
      const std::string group = groupKey(name.substr(0, hyphen));
      const std::optional<std::size_t> place = participant(name.substr(hyphen + 1), author.id);
      if (!place) continue;
      const std::string& listedGroup = (*listed_)[*place].group;
      if (listedGroup.empty() || groupKey(listedGroup) == group) return {{*place}, {}, group};
    }
    return {};
  }

  [[nodiscard]] Match wholeGroup(const std::string& name) const {
    Match found{{}, {}, name, true};
    const auto group = groups_.find(groupKey(name));
    if (group == groups_.end()) {
      found.doubt = message("match.no-group");
      return found;
    }
    const std::vector<std::size_t>& members = group->second;
    const auto isInFirstGroup = [&](std::size_t place) {
      return (*listed_)[place].group == (*listed_)[members[0]].group;
    };
    if (std::all_of(members.begin(), members.end(), isInFirstGroup)) {
      found.places = members;
    } else {
      found.doubt = message("match.several-groups");
    }
    return found;
  }

  [[nodiscard]] Match matchFolder(const Student& author) const {
    const std::string& name = author.alias;
    if (hasGroups_) return wholeGroup(name);
    if (const std::optional<std::size_t> place = participant(name, author.id)) {
      const auto group = groups_.find(groupKey(name));
      if (group == groups_.end() || group->second == std::vector{*place}) {
        return {{*place}};
      }
      return {{}, message("match.student-or-group"), name, true};
    }
    // `Anna-Maria Sample` is not Maria Sample of the group Anna, so the name alone is too little.
    if (Match found = member(author);
        !found.places.empty() && (hasMembers_ || (*listed_)[found.places[0]].id == author.id)) {
      return found;
    }
    // A roster may have given the author another name, and an email.
    const bool isOnRoster = author.name != name || !author.email.empty();
    if (isOnRoster && blindNames_.empty()) {
      if (Match found = lookUp({author.name, "", author.email}); !found.places.empty()) {
        return found;
      }
    }
    if (isBlindName(name)) return {{}, message("match.hidden-name")};
    if (hasStudents_) return lookUp({name, author.id, "", Platform::moodle});
    return {{}, message("match.nobody")};
  }

  const std::vector<Student>* listed_;
  StudentIndex index_;
  std::map<std::string, std::vector<std::size_t>> groups_;
  /// The words that stand before the ids in Moodle's list, such as `Participant`.
  std::set<std::string> blindNames_;
  // These say whether the download's folders are named after groups, students or members of groups.
  // If none of them is set, only an exact name is trusted.
  bool hasGroups_ = false;
  bool hasStudents_ = false;
  bool hasMembers_ = false;
};

}  // namespace

std::vector<Match> matchAuthors(const std::vector<Student>& listed,
                                const std::vector<Student>& authors) {
  const Matcher matcher(listed, authors);
  std::vector<Match> matches;
  matches.reserve(authors.size());
  for (const Student& author : authors) matches.push_back(matcher.match(author));
  return matches;
}

}  // namespace paratab
