#include "prover/course/classwork/class_grading.hpp"
#include "prover/course/classwork/reports.hpp"
#include "prover/course/samples.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(ClassGrading, BadFilesAreFlaggedAndNeverAZero) {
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

TEST(ClassGrading, TheChecksumOfAnUnreadFileIsTheSameInEachLanguage) {
  const auto checksumIn = [](const char* language) {
    const Speaking speaking(*Catalogue::named(language));
    return gradeClass(oneQuestion(), sortByStudent({{"a.txt", "", message("file.too-large")}}),
                      {parseMarkup, [](std::size_t, const auto& work) { work(); }})
        .at(0)
        .filesChecksum;
  };
  EXPECT_EQ(checksumIn("pt"), checksumIn("en"));
}

}  // namespace
}  // namespace paratab::test
