#include "prover/documents/bytes/zip.hpp"

#include "output/messages/catalogue.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Zip, ANameThatIsNotUtf8IsInTheCodePageOfWindows) {
  std::string zip = zipOf({{"Jo?o M?ster/a.txt"}});
  for (int copy = 0; copy < 2; ++copy) zip = replaced(zip, "?o M?ster/", "\xC6o M\x81ster\\");
  EXPECT_EQ(readZip(zip, "a.zip").at(0).path, "João Müster/a.txt");
}

TEST(Zip, ADownloadThatEndsInAStudentsZipIsNotWhole) {
  const std::string cut = zipOf({{"a.docx", "text"}}).substr(0, 36) + zipOf({{"content.xml"}});
  EXPECT_TRUE(mentions(complaintOf([&] { readZip(cut, "a.zip"); }), "a.zip is not"));
}

TEST(Zip, DamageNeverGivesOtherBytes) {
  const std::string text = "## 1\nvalid\n";
  const std::string zip = zipOf({{"é.txt", text}, {"empty.txt", ""}});
  const std::vector<ArchiveFile> files = readZip("#!/bin/sh\n" + zip, "a.zip");
  ASSERT_EQ(files.size(), 2);
  EXPECT_EQ(files[0].path + files[0].bytes, "é.txt" + text);
  EXPECT_FALSE(files[1].fault);
  for (std::size_t i = 0; i < zip.size(); ++i) {
    EXPECT_TRUE(mentions(complaintOf([&] { readZip(zip.substr(0, i), "a.zip"); }), "a.zip is not"));
    std::string damaged = zip;
    damaged[i] = static_cast<char>(~damaged[i]);
    try {
      const ArchiveFile file = readZip(damaged, "a.zip").at(0);
      EXPECT_EQ(file.bytes, file.fault ? "" : text) << i;
    } catch (const InputError& error) {
      EXPECT_TRUE(mentions(wordsOf(error), "not a whole zip")) << i;
    }
  }
}

TEST(Zip, ItsLimitsHold) {
  EXPECT_EQ(readZip(zipOf({{"a", std::string(kMaxAnswerBytes + 1, 'a')}}), "a.zip").at(0).fault,
            message("file.too-large"));
  const std::string many = zipOf(std::vector<ArchiveFile>(kMaxArchiveFiles + 1, {"a", ""}));
  EXPECT_TRUE(mentions(complaintOf([&] { readZip(many, "a.zip"); }), "20,000 files"));
}

TEST(Zip, BackslashesSeparateFolders) {
  const std::string zip = replaced(replaced(zipOf({{"x/y.txt"}}), "x/y", "x\\y"), "x/y", "x\\y");
  EXPECT_EQ(readZip(zip, "a.zip").at(0).path, "x/y.txt");
}

}  // namespace
}  // namespace paratab::test
