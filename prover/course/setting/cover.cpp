#include "prover/course/setting/cover.hpp"

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

constexpr std::string_view kEnclosed = "#|";

std::string commentOf(const char* key, const std::string& text) {
  return text.empty() ? "" : "# " + say(key, printable(text)) + "\n";
}

/// Finds the first comment that starts with this message in some language, and gives the rest of
/// that comment.
std::string fieldIn(const std::vector<std::string_view>& lines, const char* key) {
  for (const std::string& words : translationsOf(message(key, ""))) {
    const std::string start = "# " + words;
    for (const std::string_view line : lines) {
      if (line.starts_with(start)) return printable(trimmed(line.substr(start.size())));
    }
  }
  return "";
}

}  // namespace

std::string coverOf(const Assignment& assignment) {
  const Student& owner = assignment.owner;
  return commentOf("blank.title", assignment.title) + commentOf("blank.student", owner.name) +
         commentOf("blank.id", owner.id) +
         commentOf("blank.email", owner.id.empty() ? owner.email : "");
}

std::string enclosureOf(const Assignment& assignment) {
  const std::string toml = assignmentAsToml(assignment);
  return "\n# " + say("blank.enclosure") + "\n" +
         joined(splitLines(toml), "", [](std::string_view line) {
           return std::string(kEnclosed) + std::string(line) + "\n";
         });
}

Cover readCover(std::string_view answers) {
  std::vector<std::string_view> above;
  std::string assignment;
  bool isAbove = true;
  for (const std::string_view line : splitLines(answers)) {
    isAbove = isAbove && !line.starts_with("##");
    if (isAbove) above.push_back(line);
    if (line.starts_with(kEnclosed)) {
      assignment += std::string(line.substr(kEnclosed.size())) + "\n";
    }
  }
  return {
      fieldIn(above, "blank.title"),
      {fieldIn(above, "blank.student"), fieldIn(above, "blank.id"), fieldIn(above, "blank.email")},
      assignment};
}

}  // namespace paratab
