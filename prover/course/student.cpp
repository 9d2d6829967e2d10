#include "prover/course/student.hpp"

#include <algorithm>
#include <utility>

#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"

namespace paratab {
namespace {

using Words = std::multiset<std::string>;

enum class Accents : std::uint8_t { folded, dropped };

char32_t withoutAccent(char32_t c) {
  // The letters from U+00C0 to U+017F without their accents; a dot keeps a character as it is.
  constexpr std::string_view kBases =
      "aaaaaa.ceeeeiiii.nooooo.ouuuuy..aaaaaa.ceeeeiiii.nooooo.ouuuuy.y"
      "aaaaaaccccccccddddeeeeeeeeeegggggggghh..iiiiiiiiii..jjkk.llllll."
      ".llnnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz.";
  // The same from U+1EA0, for Vietnamese.
  constexpr std::string_view kVietnamese =
      "aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeeeeeeeeeeeiiiio"
      "ooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy";
  char base = '.';
  if (c >= 0xC0 && c - 0xC0 < kBases.size()) base = kBases[c - 0xC0];
  if (c >= 0x1EA0 && c - 0x1EA0 < kVietnamese.size()) base = kVietnamese[c - 0x1EA0];
  return base == '.' ? c : static_cast<char32_t>(base);
}

/// The words of a name, in small letters. Systems differ in what they make of `é`.
Words wordsOf(std::string_view name, Accents accents = Accents::folded) {
  const std::string decoded = decodeText(name);
  const std::string text = lowerCase(PlainText(decoded).view()) + " ";
  Words words;
  std::string word;
  for (std::size_t position = 0; position < text.size();) {
    char32_t c = nextCharacter(text, position);
    if ((c >= 0x300 && c <= 0x36F) || (c > 0x7F && accents == Accents::dropped)) continue;
    c = withoutAccent(c);
    if (std::u32string_view(U" ,._-'").find(c) == std::u32string_view::npos) {
      appendCharacter(word, c);
    } else if (!word.empty()) {
      words.insert(std::exchange(word, {}));
    }
  }
  return words;
}

/// The same for `Doe, Jane` and `jane_doe`.
std::string nameKey(std::string_view name) {
  return joined(wordsOf(name), " ", [](std::string_view word) { return word; });
}

/// Whether one name is the other with fewer words, or with its words run together as Canvas has
/// them.
bool mayBeOnePerson(const std::string& listedName, const std::string& givenName) {
  const Words listed = wordsOf(listedName);
  const Words given = wordsOf(givenName);
  const auto within = [](const Words& part, const Words& whole) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
  };
  if (within(listed, given) || within(given, listed) || given.contains("anon")) return true;
  const auto areRunTogether = [&](const Words& words) {
    return !words.empty() && std::all_of(words.begin(), words.end(), [&](const std::string& word) {
      return given.begin()->find(word) != std::string::npos;
    });
  };
  return given.size() == 1 &&
         (areRunTogether(listed) || areRunTogether(wordsOf(listedName, Accents::dropped)));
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

}  // namespace

const std::string& Student::label() const {
  if (!name.empty()) return name;
  return id.empty() ? email : id;
}

std::string Student::labelWithId() const {
  return name.empty() || id.empty() ? label() : name + " (" + id + ")";
}

StudentIndex::StudentIndex(const std::vector<Student>& students) {
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    listedNames_.push_back(student.name);
    ids_[student.id].insert(i);
    emails_[lowerCase(student.email)].insert(i);
    names_[nameKey(student.name)].insert(i);
    for (const std::string& name :
         {student.id, student.email, student.email.substr(0, student.email.find('@')),
          student.name + " " + student.id}) {
      fileNames_[nameKey(name)].insert(i);
    }
  }
}

std::optional<std::size_t> StudentIndex::find(const Student& wanted) const {
  using Places = std::set<std::size_t>;
  const auto under = [](const Keys& keys, const std::string& key) {
    const auto found = keys.find(key);
    return key.empty() || found == keys.end() ? Places() : found->second;
  };
  const std::string name = nameKey(wanted.name);
  const Places named = under(names_, name);
  Places numbered = under(ids_, wanted.id);
  std::erase_if(numbered, [&](std::size_t place) {
    return named.empty() ? !mayBeOnePerson(listedNames_[place], wanted.name)
                         : !named.contains(place);
  });
  for (const Places& places :
       {numbered, under(emails_, lowerCase(wanted.email)), named, under(fileNames_, name)}) {
    if (places.size() == 1) return *places.begin();
    if (places.size() > 1) return std::nullopt;
  }
  const Places byIdAlone = under(ids_, wanted.id);
  const auto fits = [&](const std::string& listed) {
    return !listed.empty() && mayBeOnePerson(listed, wanted.name);
  };
  if (byIdAlone.size() != 1 || !shareAWord(listedNames_[*byIdAlone.begin()], wanted.name) ||
      std::any_of(listedNames_.begin(), listedNames_.end(), fits)) {
    return std::nullopt;
  }
  return *byIdAlone.begin();
}

bool StudentIndex::nameDiffers(const Student& wanted, std::size_t place) const {
  return !wanted.id.empty() && !mayBeOnePerson(listedNames_[place], wanted.name);
}

}  // namespace paratab
