#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/samples.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string filled(const std::string& csv, const GradebookColumns& columns = {}) {
  const std::vector<Grade> grades{{{"Sample A", "11", ""}, true, {}, {{"1", 1.5, 2, {}}}},
                                  {{"Sample B", "12", ""}, false, {"empty"}, {}}};
  Spreadsheet sheet(csv);
  fillGradebook(sheet, oneQuestion(), grades, columns);
  return sheet.bytes();
}

TEST(Gradebook, OnlyTheScoreCellsChange) {
  const std::string moodle =
      "\xEF\xBB\xBFIdentifier,\"Full name\",Grade,\"Maximum grade\",\"Feedback comments\"\r\n"
      "\"Participant 12\",\"B, \"\"Sample\"\"\",7,10.00,\"two\nlines\"\r\n\r\n\"Participant 11\", "
      "A ,,10.00,\r\n";
  EXPECT_EQ(filled(moodle), replaced(moodle, " A ,,10.00,", " A ,7.5,10.00,Exercise 1: 1.5 of 2."));
  const std::string canvas =
      "Student,ID,Section,Week 4 (70),Week 5 (71)\n    Points Possible,,,5,2.00\n\"A, "
      "Sample\",11,S,4,\nB,12,S,=1,1";
  EXPECT_EQ(filled(canvas), replaced(canvas, "S,4,", "S,4,1.5"));
  const std::string german = "ID;Name;Bewertung;Maximum grade\nTeilnehmer/in11;Sample \xC4;;2,00\n";
  EXPECT_EQ(filled(german, {"", "Bewertung", ""}), replaced(german, ";;", ";1,5;"));
  EXPECT_EQ(filled(german), replaced(german, ";;", ";1,5;"));
  EXPECT_TRUE(mentions(complaintOf([&] { filled(replaced(german, "Bewertung", "Punkte")); }),
                       "--grade-column"));
  EXPECT_TRUE(mentions(complaintOf([&] { filled("ID,Grade\n\"11,"); }), "never closed"));
}

TEST(Gradebook, TheColumnAndItsMaximumAreNeverGuessed) {
  const std::string twice = "Student,ID,Week 5 (practice) (70),Week 5 (71)\nSample A,11,3,\n";
  EXPECT_EQ(filled(twice), replaced(twice, "3,\n", "3,1.5\n"));
  EXPECT_TRUE(mentions(complaintOf([&] { filled(replaced(twice, "(practice) ", "")); }),
                       "several columns"));
  const std::string spanish = "ID,Name,Nota,Máxima\n11,Sample A,1,100\n";
  EXPECT_EQ(filled(spanish, {"", "Nota", "", "Máxima"}), replaced(spanish, ",1,", ",75,"));
  Spreadsheet sheet(spanish);
  const std::vector<Message> notes = fillGradebook(
      sheet, oneQuestion(), {{{"Sample A", "11", ""}, true, {}, {}}}, {"", "Nota", ""});
  EXPECT_TRUE(mentions(wordsOf(notes.at(0)), "earlier score"));
  EXPECT_TRUE(mentions(wordsOf(notes.at(1)), "--maximum-column"));
}

}  // namespace
}  // namespace paratab::test
