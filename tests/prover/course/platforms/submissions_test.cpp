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

TEST(Submissions, OnlyCopiesShareACanvasAttachment) {
  EXPECT_EQ(sortByStudent({{"a_1_9_x.txt", "same"}, {"b_2_9_x.txt", "same"}}).at(0).student.id,
            "1");
  EXPECT_EQ(sortByStudent({{"a_1_9_x.txt", "one"}, {"b_2_9_x.txt", "two"}}).at(0).student.id, "");
}

}  // namespace
}  // namespace paratab::test
