#include "prover/course/student.hpp"

#include <algorithm>

#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/words.hpp"

namespace paratab {
namespace {

/// The words of a name in one order, so that `Doe, Jane` and `jane_doe` are alike.
std::string nameKey(std::string_view name) {
  std::vector<std::string> words(1);
  const std::string text = decodeText(name);
  for (const char c : lowerCase(PlainText(text).view())) {
    if (std::string_view(" ,._-'").find(c) == std::string_view::npos) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  std::sort(words.begin(), words.end());
  std::string key;
  for (const std::string& word : words) key += word.empty() ? "" : word + " ";
  return key;
}

/// Canvas runs a name's words together and drops accents, so one word in common is enough.
bool mayBeOnePerson(const std::string& listed, const std::string& given) {
  if (listed.empty() || given.empty() || !isAscii(listed) ||
      given.find("anon ") != std::string::npos) {
    return true;
  }
  for (std::size_t start = 0, end = listed.find(' '); end != std::string::npos;
       start = end + 1, end = listed.find(' ', start)) {
    if ((end > start + 1 || listed.size() <= 2) &&
        given.find(listed.substr(start, end - start)) != std::string::npos) {
      return true;
    }
  }
  return false;
}

}  // namespace

const std::string& Student::label() const {
  if (!name.empty()) return name;
  return id.empty() ? email : id;
}

StudentIndex::StudentIndex(const std::vector<Student>& students) {
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    ids_[student.id].insert(i);
    emails_[lowerCase(student.email)].insert(i);
    names_[nameKeys_.emplace_back(nameKey(student.name))].insert(i);
    for (const std::string& name :
         {student.id, student.email, student.email.substr(0, student.email.find('@')),
          student.name + " " + student.id}) {
      fileNames_[nameKey(name)].insert(i);
    }
  }
}

std::optional<std::size_t> StudentIndex::find(const Student& wanted) const {
  const std::string name = nameKey(wanted.name);
  for (const auto& [keys, key] :
       {std::pair(&ids_, wanted.id), std::pair(&emails_, lowerCase(wanted.email)),
        std::pair(&names_, name), std::pair(&fileNames_, name)}) {
    const auto found = keys->find(key);
    if (key.empty() || found == keys->end()) continue;
    if (keys == &ids_ && !mayBeOnePerson(nameKeys_[*found->second.begin()], name)) continue;
    return found->second.size() == 1 ? std::optional(*found->second.begin()) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace paratab
