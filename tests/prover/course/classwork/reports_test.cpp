#include "prover/course/classwork/reports.hpp"

#include <regex>
#include <set>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/classwork/class_grading.hpp"
#include "prover/course/records/gradebook_merge.hpp"
#include "prover/course/records/hand_marks.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

/// The summary and all the notes for a class in which much goes wrong. Each name in it is one
/// letter, so that any longer word is paratab's own.
std::string reportsIn(const char* language) {
  const Speaking speaking(*Catalogue::named(language));
  const Assignment assignment = readAssignment(
      "[[exercise]]\nid = 1\nkind = 'verdict'\nproblem = 'p'\n"
      "[[exercise]]\nid = 2\nkind = 'manual'",
      logicNamed);
  std::vector<ArchiveFile> files{{"z.pdf", "%PDF-1.4"}};
  for (const std::string name : {"a", "b", "c", "d", "e"}) {
    files.push_back({name + ".txt", "## 1\nvalid\n## 2\np"});
  }
  std::vector<Grade> grades =
      gradeClass(assignment, sortByStudent(files),
                 {parseMarkup, [](std::size_t, const auto& work) { work(); }});
  std::vector<Message> notes = applyMarks(
      {{"a", "", "2", "", "1", ""}, {"b", "", "2", "", "1", ""}, {"y", "", "2", "", "1", ""}},
      assignment, grades);

  const std::string exported = "Name,ID,G,M\na,1,3,10\nb,2,,?\nc,3,,10\nd,4,EX,10\n";
  const GradebookColumns columns{"", "G", "", "M"};
  GradebookVersions versions{Spreadsheet(exported), Spreadsheet(exported),
                             Spreadsheet(replaced(exported, "c,3,,", "c,3,7,"))};
  append(notes, fillGradebook(versions.filled, assignment, grades, columns));
  WrittenRecord record;
  append(notes, mergeGradebook(versions, grades, columns, record, "g").notes);
  notes.push_back(noteOnLack(Lack::marks, {Message::of("a")}));
  EXPECT_EQ(notes.size(), 10);
  return gradesAsText(assignment, grades) + wordsOf(listOf(notes, "\n"));
}

std::set<std::string> longWordsIn(const std::string& text) {
  const std::regex word("(--)?[A-Za-z]{3,}");
  return {std::sregex_token_iterator(text.begin(), text.end(), word), {}};
}

TEST(Reports, APortugueseSummaryAndItsNotesHaveNoEnglish) {
  const std::string english = reportsIn("en");
  for (const char* part : {"is provisional", "(not graded)", "Your own marks", "such as"}) {
    EXPECT_TRUE(mentions(english, part));
  }
  const std::set<std::string> englishWords = longWordsIn(english);
  const std::string portuguese = reportsIn("pt");
  for (const std::string& word : longWordsIn(portuguese)) {
    const bool isShared =
        word.starts_with("--") || isOneOf(word, "Total paratab PDF pdf txt docx odt rtf");
    EXPECT_TRUE(isShared || !englishWords.contains(word)) << word << " in\n" << portuguese;
  }
}

}  // namespace
}  // namespace paratab::test
