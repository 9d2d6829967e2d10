#include "prover/course/students/student.hpp"

#include <algorithm>

#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/students/student_name.hpp"

namespace paratab {
namespace {

using Words = std::multiset<std::string>;

Words wordsOf(std::string_view name) {
  Words words;
  for (const std::string& word : wordsOfName(name)) words.insert(withoutAccents(word));
  return words;
}

/// The words without their letters outside ASCII, as older versions of Canvas have them.
Words asciiWordsOf(std::string_view name) {
  std::string text = composed(name);
  std::erase_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  return wordsOf(text);
}

/// A key that ignores case, accents and the order of words: `Doe, Jane` and `jane_doe` share it.
std::string nameKey(std::string_view name) {
  return joined(wordsOf(name), " ", [](std::string_view word) { return word; });
}

/// The name, and the name as Moodle has it: `O'Doe` is `O_Doe` in one file and `ODoe` in another.
std::set<std::string> spellingsOf(const std::string& name) {
  std::string shorter = foldedName(name);
  std::erase_if(shorter, isDroppedByMoodle);
  return {foldedName(name), shorter};
}

/// The words with their accents, in the order of `nameKey`.
std::string accentedKey(std::string_view name) {
  std::multiset<std::pair<std::string, std::string>> words;
  for (const std::string& word : wordsOfName(name)) words.emplace(withoutAccents(word), word);
  return joined(words, " ", [](const auto& word) { return word.second; });
}

/// Whether `part` is `whole` with some characters left out.
bool isSubsequence(std::string_view part, std::string_view whole) {
  std::size_t position = 0;
  for (std::size_t next = 0; next < whole.size() && position < part.size();) {
    std::size_t after = position;
    if (nextCharacter(part, after) == nextCharacter(whole, next)) position = after;
  }
  return position == part.size();
}

/// Accents get lost, but do not turn into others: `Hung` may be `Hùng`, and `Hưng` is not.
bool accentsAgree(const std::string& listedName, const std::string& givenName) {
  for (const std::string& listed : spellingsOf(listedName)) {
    for (const std::string& given : spellingsOf(givenName)) {
      const std::string a = accentedKey(listed);
      const std::string b = accentedKey(given);
      if (isSubsequence(a, b) || isSubsequence(b, a)) return true;
    }
  }
  return false;
}

/// Whether one name is the other with fewer words, or with its words run together as Canvas has
/// them.
bool mayBeOnePerson(const std::string& listedName, const std::string& givenName) {
  const Words listed = wordsOf(listedName);
  const Words given = wordsOf(givenName);
  const auto within = [](const Words& part, const Words& whole) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
  };
  if (within(listed, given) || within(given, listed)) return true;
  for (const std::string& spelling : spellingsOf(listedName)) {
    if (wordsOf(spelling) == given) return true;
  }
  const auto areRunTogether = [&](const Words& words) {
    return !words.empty() && std::all_of(words.begin(), words.end(), [&](const std::string& word) {
      return given.begin()->find(word) != std::string::npos;
    });
  };
  return given.size() == 1 && (areRunTogether(listed) || areRunTogether(asciiWordsOf(listedName)));
}

/// Whether the names share a word that is no initial, as `Bob Smith` and `Robert Smith` do.
bool shareAWord(const std::string& listedName, const std::string& givenName) {
  constexpr std::size_t kShortest = 3;
  const Words listed = wordsOf(listedName);
  const Words given = wordsOf(givenName);
  return std::any_of(listed.begin(), listed.end(), [&](const std::string& word) {
    return word.size() >= kShortest &&
           (given.contains(word) || (given.size() == 1 && given.begin()->starts_with(word)));
  });
}

/// Whether an id proves anything where there is no name to check it against. Moodle numbers its
/// participants anew for each assignment, and a hidden name comes with the platform's own id.
bool idIsEnough(const Student& listed, const Student& wanted) {
  if (listed.platform == wanted.platform) return true;
  if (listed.platform == Platform::moodle || wanted.platform == Platform::moodle) return false;
  return wanted.platform == Platform::none || !(wanted.name.empty() || wanted.alias == "anon");
}

}  // namespace

const std::string& Student::label() const {
  if (!name.empty()) return name;
  return id.empty() ? email : id;
}

std::string Student::labelWithId() const {
  return name.empty() || id.empty() ? label() : name + " (" + id + ")";
}

StudentIndex::StudentIndex(const std::vector<Student>& students) : students_(students) {
  // Each word of a name adds a key as long as the name, so an absurdly long name is cut off.
  constexpr std::size_t kMostWords = 12;
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    ids_[student.id].insert(i);
    emails_[caseFolded(student.email)].insert(i);
    for (const std::string& name : spellingsOf(student.name)) names_[nameKey(name)].insert(i);
    for (const std::string& name :
         {student.id, student.email, student.email.substr(0, student.email.find('@')),
          student.id.empty() ? "" : student.name + " " + student.id}) {
      fileNames_[nameKey(name)].insert(i);
    }
    // Canvas runs the words together, from wherever the family name starts.
    std::vector<std::string> words = wordsOfName(student.name);
    for (std::size_t turn = 0; turn < std::min(words.size(), kMostWords); ++turn) {
      canvasNames_[joined(words, "")].insert(i);
      std::rotate(words.begin(), words.begin() + 1, words.end());
    }
  }
}

StudentIndex::Places StudentIndex::under(const Keys& keys, const std::string& key) {
  const auto found = keys.find(key);
  return key.empty() || found == keys.end() ? Places() : found->second;
}

StudentIndex::Places StudentIndex::named(const std::string& name) const {
  Places places;
  for (const std::string& spelling : spellingsOf(name)) {
    places.merge(under(names_, nameKey(spelling)));
  }
  std::erase_if(places,
                [&](std::size_t place) { return !accentsAgree(students_[place].name, name); });
  return places;
}

std::optional<std::size_t> StudentIndex::onlyOne(Places places, const Student& wanted) const {
  // On one platform, another id is another person, or a group with someone's name.
  std::erase_if(places, [&](std::size_t place) {
    const Student& listed = students_[place];
    return wanted.platform != Platform::none && listed.platform == wanted.platform &&
           listed.id != wanted.id;
  });
  if (places.size() != 1) return std::nullopt;
  return *places.begin();
}

std::optional<std::size_t> StudentIndex::findByName(const Student& wanted) const {
  const Places places = named(wanted.name);
  Places narrowed = places;
  std::erase_if(narrowed, [&](std::size_t place) {
    return wanted.id.empty() || students_[place].id != wanted.id;
  });
  // Accents that are there tell two names apart. Missing ones may have been lost.
  const std::string key = accentedKey(wanted.name);
  if (narrowed.empty() && key != withoutAccents(key)) {
    for (const std::size_t place : places) {
      if (accentedKey(students_[place].name) == key) narrowed.insert(place);
    }
  }
  return onlyOne(narrowed.empty() ? places : narrowed, wanted);
}

std::optional<std::size_t> StudentIndex::find(const Student& wanted) const {
  const Places sameName = named(wanted.name);
  Places numbered = under(ids_, wanted.id);
  std::erase_if(numbered, [&](std::size_t place) {
    const Student& listed = students_[place];
    if (!sameName.empty()) return !sameName.contains(place);
    if (wordsOf(listed.name).empty() || wordsOf(wanted.name).empty()) {
      return !idIsEnough(listed, wanted);
    }
    return !mayBeOnePerson(listed.name, wanted.name);
  });
  if (!numbered.empty()) return onlyOne(numbered, wanted);
  if (const Places places = under(emails_, caseFolded(wanted.email)); !places.empty()) {
    return onlyOne(places, wanted);
  }
  if (!sameName.empty()) return findByName(wanted);
  if (const Places places = under(fileNames_, nameKey(wanted.name)); !places.empty()) {
    return onlyOne(places, wanted);
  }
  if (const Places places = under(canvasNames_, foldedName(wanted.name));
      !places.empty() && wanted.platform == Platform::canvas) {
    return onlyOne(places, wanted);
  }
  // A name that agrees only in part needs an id from the same source.
  const std::optional<std::size_t> place = onlyOne(under(ids_, wanted.id), wanted);
  const auto fits = [&](const Student& listed) {
    return !listed.name.empty() && mayBeOnePerson(listed.name, wanted.name);
  };
  if (!place || students_[*place].platform != wanted.platform ||
      !shareAWord(students_[*place].name, wanted.name) ||
      std::any_of(students_.begin(), students_.end(), fits)) {
    return std::nullopt;
  }
  return place;
}

bool StudentIndex::nameDiffers(const Student& wanted, std::size_t place) const {
  return !wanted.id.empty() && !mayBeOnePerson(students_[place].name, wanted.name);
}

}  // namespace paratab
