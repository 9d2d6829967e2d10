#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/class_grading.hpp"

#include "prover/course/classwork/matching.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/platforms/submissions.hpp"

#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string ownersOf(const std::vector<std::string>& paths) {
  std::vector<ArchiveFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back({path});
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
  const std::vector<Grade> grades =
      gradeClass(assignment,
                 sortByStudent({{"=a.txt", "invalid"},
                                {"b.pdf", "%PDF-1.4"},
                                {"c.docx", "PK\x03\x04"},
                                {"d.txt", " \n"},
                                {"e.txt", "\x89PNG\x1a\0\0\0\0"s},
                                {"f.txt", "", message("file.too-large")}}),
                 {parseMarkup, [](std::size_t, const auto& work) { work(); }});
  ASSERT_EQ(grades.size(), 6);
  EXPECT_EQ(grades[0].score(), 2);
  for (std::size_t i = 1; i < grades.size(); ++i) {
    EXPECT_TRUE(!grades[i].isGraded && grades[i].flags.size() == 1) << i;
  }
  EXPECT_TRUE(mentions(gradesAsCsv(assignment, grades), "\n'=a,,2,2,2,,final\nb,,,,2,"));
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
  const std::vector<std::string> notes = fillGradebook(
      sheet, oneQuestion(), {{{"Sample A", "11", ""}, true, {}, {}}}, {"", "Nota", ""});
  EXPECT_TRUE(mentions(notes.at(0), "earlier score"));
  EXPECT_TRUE(mentions(notes.at(1), "--maximum-column"));
}

TEST(Roster, ATitleAboveTheHeadingsIsNoStudent) {
  EXPECT_EQ(studentsIn(Spreadsheet("Sample A\nSample B\n")).size(), 2);
  for (const std::string csv :
       {"Exported today\nName,ID\nSample A,11\n", "Exported today\nName;ID\nSample A;11\n",
        "Name,Logic\n\n\"Name\"\t\"ID\"\nSample A\t11\n"}) {
    const std::vector<Student> roster = readRoster(Spreadsheet(csv));
    ASSERT_EQ(roster.size(), 1) << csv;
    EXPECT_EQ(roster[0].labelWithId(), "Sample A (11)");
  }
  EXPECT_TRUE(mentions(complaintOf([] { studentsIn(Spreadsheet("Today\nNom,No\nSample A,11\n")); }),
                       "remove the rows above"));
}

TEST(Roster, ANameMayBeWholeOrInTwoColumns) {
  for (const std::string csv :
       {"Nome,Turma\nAy Sample,B", "Nome,Sobrenome\nAy,Sample", "Nome,Apelido\nAy,Sample",
        "APELLIDOS,NOMBRE\nSample,Ay", "Name,Vorname\nSample,Ay", "Name,Surname\nAy,Sample",
        "Name,First name\nAy Sample,Ay", "Nome,Sobrenome,Nome completo\nA,S,Ay Sample"}) {
    EXPECT_EQ(readRoster(Spreadsheet(csv)).at(0).name, "Ay Sample") << csv;
  }
}

TEST(Roster, AnIdSavedAsADecimalIsTheSameId) {
  EXPECT_EQ(readRoster(Spreadsheet("Name,ID\nSample A,11.0\n")).at(0).id, "11");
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

TEST(Roster, NamesAgreeWhateverTheirCaseAndLostAccents) {
  const StudentIndex index({{"Δείγμα Άννας", "", ""},
                            {"Dee O'Sample", "", ""},
                            {"Hùng Mẫu", "", ""},
                            {"Йана Образец", "", ""},
                            {"Иана Образец", "", ""},
                            {"Øde Straße", "", ""}});
  EXPECT_EQ(index.find({"ΑΝΝΑΣ ΔΕΙΓΜΑ", "", ""}), 0);
  for (const std::string name : {"Dee OSample", "Dee_O_Sample", "Dee O’Sample"}) {
    EXPECT_EQ(index.find({name, "", ""}), 1) << name;
  }
  EXPECT_EQ(index.find({"hung mau", "", ""}), 2);
  EXPECT_FALSE(index.find({"Hưng Mẫu", "", ""}));
  EXPECT_EQ(index.find({"и\u0306ана образец", "", ""}), 3);
  EXPECT_EQ(index.find({"ODE STRASSE", "", ""}), 5);
}

/// For each of these files or Moodle folders, in the order of their names, the ids of its rows.
std::string rowsFor(const std::vector<std::string>& names, const std::string& csv) {
  std::vector<ArchiveFile> files;
  for (const std::string& name : names) {
    files.push_back({name.ends_with(".txt") ? name : name + "_assignsubmission_file/a.txt"});
  }
  std::vector<Student> listed;
  for (const auto& entry : studentsIn(Spreadsheet(csv))) listed.push_back(entry.second);
  std::string rows;
  for (const Match& match : matchAuthors(listed, authorsOf(sortByStudent(files)))) {
    rows +=
        "(" + joined(match.places, " ", [&](std::size_t place) { return listed[place].id; }) + ")";
  }
  return rows;
}

std::string worksheetWithGroups(const std::string& first, const std::string& second) {
  return "Identifier,Full name,Group\nParticipant 11,Ay Sample," + first +
         "\nParticipant 12,Bee Example," + second + "\nParticipant 13,Cee Model," + first;
}

TEST(Matching, AGroupIsFoundByItsNameAndNeverByItsId) {
  EXPECT_EQ(rowsFor({"1-2_12", "12_11"}, worksheetWithGroups("1-2", "12")), "(11 13)(12)");
  EXPECT_EQ(rowsFor({"A B_12", "B A_11"}, worksheetWithGroups("A_B", "B A")), "(11 13)(12)");
  EXPECT_EQ(rowsFor({"Ps amp; Qs_12"}, worksheetWithGroups("P's & Q's", "B")), "(11 13)");
  EXPECT_EQ(rowsFor({"Default group"}, worksheetWithGroups("A", "Default group")), "(12)");
  EXPECT_EQ(rowsFor({"A_12", "C_11"}, worksheetWithGroups("A", "B")), "(11 13)()");
  EXPECT_EQ(rowsFor({"AB_12"}, worksheetWithGroups("A/B", "A:B")), "()");
}

TEST(Matching, AGroupMayBeNamedLikeAStudent) {
  const std::string sheet = worksheetWithGroups("Bee Example", "B");
  EXPECT_EQ(rowsFor({"Bee Example_7"}, sheet), "(11 13)");
  EXPECT_EQ(rowsFor({"B_7", "Bee Example_12"}, sheet), "(12)(11 13)");
  EXPECT_EQ(rowsFor({"Bee Example_12"}, sheet), "()");
  for (const std::string folder : {"Bee Example_7", "Example_12", "Team Example_12", "12_12"}) {
    EXPECT_EQ(rowsFor({folder}, replaced(sheet, "Group", "Other")), "()") << folder;
  }
  EXPECT_EQ(rowsFor({"12_7"}, "Name,ID\nBee Example,12"), "()");
}

TEST(Matching, ANameMayDifferInADownloadOfStudents) {
  EXPECT_EQ(rowsFor({"Ay Sample_11", "Beatrix Example_12", "Cee Model_13"},
                    worksheetWithGroups("A", "B")),
            "(11)(12)(13)");
}

TEST(Matching, AHyphenDoesNotMakeAGroup) {
  const std::string roster = "Name,ID\nAy Sample,1\nBee Example,2";
  EXPECT_EQ(rowsFor({"A-1-Ay Sample_11", "B-Bee Example_12"}, roster), "(1)(2)");
  EXPECT_EQ(rowsFor({"Bee Example_12", "Jo-Ay Sample_11"}, roster), "(2)()");
  EXPECT_EQ(rowsFor({"B-Ay Sample_11"}, worksheetWithGroups("A", "B")), "()");
}

TEST(Matching, AHiddenNameNeedsThePlatformsOwnList) {
  const std::string moodle = "Identifiant,Nom complet,Note\nDeltaker 11,Ay Sample,";
  const std::string canvas = "Student,ID,SIS User ID\n\"Sample, Ay\",11,S1";
  EXPECT_EQ(rowsFor({"Ay Sample_11"}, moodle), "(11)");
  for (const std::string folder : {"Deltaker_11", "Teilnehmerin_11"}) {
    EXPECT_EQ(rowsFor({folder}, moodle), "(11)");
    EXPECT_EQ(rowsFor({folder}, canvas), "()");
  }
  EXPECT_EQ(rowsFor({"anon_11_900_a.txt"}, canvas), "(11)");
  for (const std::string& other : {moodle, std::string("ID,Grade\n11,")}) {
    EXPECT_EQ(rowsFor({"anon_11_900_a.txt"}, other), "()");
  }
}

TEST(Matching, CanvasNamesAreRunTogether) {
  EXPECT_EQ(rowsFor({"sampleay_21_900_a.txt"}, "Name,ID\nAy Sample,7"), "(7)");
  EXPECT_EQ(rowsFor({"sampleay_21_900_a.txt"}, "Student,ID,SIS User ID\nAy Sample,7,"), "()");
}

TEST(Submissions, OnlyCopiesShareACanvasAttachment) {
  EXPECT_EQ(sortByStudent({{"a_1_9_x.txt", "same"}, {"b_2_9_x.txt", "same"}}).at(0).student.id,
            "1");
  EXPECT_EQ(sortByStudent({{"a_1_9_x.txt", "one"}, {"b_2_9_x.txt", "two"}}).at(0).student.id, "");
}

TEST(Width, ProofsHaveOneCellToASymbolAndNamesMayHaveTwo) {
  const std::string symbols = "¬°²³¹⁰⁴⁽⁾ⁿ₀₁→↔∘∧∨∼≡⊃⊗⊢⊤⊥⊨⊬⊭─│└├┼○◦✓✗×αΓ…";
  EXPECT_EQ(displayWidth(symbols), countCharacters(symbols));
  EXPECT_EQ(displayWidth("样本김"), 6);
  EXPECT_EQ(displayWidth("e\u0301\u200B\u05B8\xFF"), 2);
}

}  // namespace
}  // namespace paratab::test
