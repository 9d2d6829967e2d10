#include "prover/course/platforms/roster.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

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

}  // namespace
}  // namespace paratab::test
