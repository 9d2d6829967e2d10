#include "prover/course/classwork/matching.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/platforms/submissions.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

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

}  // namespace
}  // namespace paratab::test
