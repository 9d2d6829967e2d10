#include "prover/course/students/student.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(StudentIndex, AnIdNeverOutweighsAName) {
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

TEST(StudentIndex, FindsStudentsOnlyWhereThereIsNoDoubt) {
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

TEST(StudentIndex, NamesAgreeWhateverTheirCaseAndLostAccents) {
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

}  // namespace
}  // namespace paratab::test
