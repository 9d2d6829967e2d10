#include "prover/classroom/class_grading.hpp"
#include "prover/classroom/gradebook.hpp"
#include "prover/classroom/reports.hpp"
#include "prover/classroom/roster.hpp"
#include "prover/classroom/submissions.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string ownersOf(const std::vector<std::string>& paths) {
  std::vector<ArchiveFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back({path, "", "", false});
  std::string owners;
  for (const Submission& submission : sortByStudent(files)) {
    owners += submission.student.name + "/" + submission.student.id + "/" +
              std::to_string(submission.files.size()) + " ";
  }
  return owners;
}

TEST(Submissions, AreSortedByStudentAsEachPlatformNamesThem) {
  EXPECT_EQ(ownersOf({"Sample A_11_assignsubmission_file/a.txt",
                      "Sample B_12_assignsubmission_file_/a.txt",
                      "Sample_C_13_assignsubmission_file_a_1_2_b.txt"}),
            "Sample A/11/1 Sample B/12/1 Sample_C/13/1 ");
  EXPECT_EQ(
      ownersOf({"asample_21_900_a.txt", "bsample_LATE_22_901_my_file.txt", "anon_x7Qp_902_a.txt"}),
      "anon_x7Qp/x7Qp/1 asample/21/1 bsample/22/1 ");
  EXPECT_EQ(ownersOf({"hw_5_2026_a.txt", "hw_5_2026_b.txt"}), "hw_5_2026_a//1 hw_5_2026_b//1 ");
  EXPECT_EQ(ownersOf({"a_5_12_x.txt", "b.txt", "c.txt"}), "a_5_12_x//1 b//1 c//1 ");
  EXPECT_EQ(ownersOf({"a (1).txt", "b.txt", "b.txt~"}), "a//1 b//1 ");
  EXPECT_EQ(ownersOf({"a/answers.txt"}), "a//1 ");
  EXPECT_EQ(ownersOf({"week/a.txt", "week/a.pdf", "week/b/answers.txt", "week/.DS_Store",
                      "__MACOSX/week/._a.txt"}),
            "a//2 b//1 ");
}

Assignment oneQuestion() {
  return readAssignment(
      "title = 'Week 5'\n[[exercise]]\nid = 1\nkind = 'verdict'\nproblem = 'p'\npoints = 2",
      logicNamed);
}

TEST(Submissions, BadFilesAreFlaggedAndNeverAZero) {
  using namespace std::string_literals;
  const Assignment assignment = oneQuestion();
  const std::vector<Grade> grades = gradeClass(assignment,
                                               sortByStudent({{"=a.txt", "invalid"},
                                                              {"b.pdf", "%PDF-1.4"},
                                                              {"c.docx", "PK\x03\x04"},
                                                              {"d.txt", " \n"},
                                                              {"e.txt", "\x89PNG\x1a\0\0\0\0"s},
                                                              {"f.txt", "", "too large"}}),
                                               2);
  ASSERT_EQ(grades.size(), 6);
  EXPECT_EQ(grades[0].score(), 2);
  for (std::size_t i = 1; i < grades.size(); ++i) {
    EXPECT_TRUE(!grades[i].isGraded && grades[i].flags.size() == 1) << i;
  }
  EXPECT_TRUE(mentions(gradesAsCsv(assignment, grades), "\n'=a,,2,2,2,\nb,,,,2,"));
  EXPECT_TRUE(mentions(gradesAsJson(assignment, grades), R"({"student":"b","score":null)"));
}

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
  EXPECT_TRUE(mentions(errorOf([&] { filled(german); }).what(), "--grade-column"));
  EXPECT_TRUE(mentions(errorOf([&] { filled("ID,Grade\n\"11,"); }).what(), "never closed"));
}

TEST(Gradebook, TheColumnAndItsMaximumAreNeverGuessed) {
  const std::string twice = "Student,ID,Week 5 (practice) (70),Week 5 (71)\nSample A,11,3,\n";
  EXPECT_EQ(filled(twice), replaced(twice, "3,\n", "3,1.5\n"));
  EXPECT_TRUE(mentions(errorOf([&] { filled(replaced(twice, "(practice) ", "")); }).what(),
                       "several columns"));
  const std::string spanish = "ID,Name,Nota,Máxima\n11,Sample A,1,100\n";
  EXPECT_EQ(filled(spanish, {"", "Nota", "", "Máxima"}), replaced(spanish, ",1,", ",75,"));
  Spreadsheet sheet(spanish);
  const std::vector<std::string> notes = fillGradebook(
      sheet, oneQuestion(), {{{"Sample A", "11", ""}, true, {}, {}}}, {"", "Nota", ""});
  EXPECT_TRUE(mentions(notes.at(0), "earlier score"));
  EXPECT_TRUE(mentions(notes.at(1), "--maximum-column"));
}

TEST(Roster, ATitleAboveTheHeadingsIsNoStudent) {
  EXPECT_EQ(studentsIn(Spreadsheet("Sample A\nSample B\n")).size(), 2);
  for (const std::string csv :
       {"Exported today\nName,ID\nSample A,11\n", "Exported today\nName;ID\nSample A;11\n"}) {
    EXPECT_TRUE(
        mentions(errorOf([&] { studentsIn(Spreadsheet(csv)); }).what(), "remove the rows above"));
  }
}

TEST(Roster, AnIdSavedAsADecimalIsTheSameId) {
  EXPECT_EQ(readRoster("Name,ID\nSample A,11.0\n").at(0).id, "11");
}

TEST(Roster, AnIdNeverOutweighsAName) {
  const StudentIndex index({{"Sample Ay", "1", ""},
                            {"Sample Bee", "2", ""},
                            {"Sámple Cé", "3", ""},
                            {"Ex Li", "4", ""},
                            {"样本", "5", ""}});
  EXPECT_EQ(index.find({"Sample Bee", "1", ""}), 1);
  EXPECT_FALSE(index.find({"Other Dee", "3", ""}));
  EXPECT_FALSE(index.find({"hw", "5", ""}));
  // A name that agrees in part is taken, and the instructor is told.
  EXPECT_EQ(index.find({"Sample Dee", "1", ""}), 0);
  EXPECT_TRUE(index.nameDiffers({"Sample Dee", "1", ""}, 0));
  EXPECT_FALSE(index.nameDiffers({"aysample", "1", ""}, 0));
  EXPECT_FALSE(index.find({"Slice Example", "4", ""}));
  EXPECT_FALSE(index.find({"beesample", "1", ""}));
  for (const std::string name :
       {"cesample", "csmple", "Sample Ce", "Sa\u0301mple Ce\u0301", "Sample Middle Cé"}) {
    EXPECT_EQ(index.find({name, "3", ""}), 2) << name;
  }
}

TEST(Roster, FindsStudentsOnlyWhereThereIsNoDoubt) {
  const StudentIndex index(
      {{"Sample, A", "11", "a@example.org"}, {"Twin Sample", "12", ""}, {"Twin Sample", "13", ""}});
  EXPECT_EQ(index.find({"a_sample", "", ""}), 0);
  EXPECT_EQ(index.find({"a", "", ""}), 0);
  EXPECT_EQ(index.find({"Twin Sample", "13", ""}), 2);
  EXPECT_EQ(index.find({"Twin_Sample_12", "", ""}), 1);
  EXPECT_FALSE(index.find({"Twin Sample", "", ""}));
  EXPECT_EQ(index.find({"samplea", "11", ""}), 0);
  EXPECT_FALSE(index.find({"nobody", "11", ""}));
}

}  // namespace
}  // namespace paratab::test
