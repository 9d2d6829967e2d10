#include "prover/documents/bytes/encoding.hpp"

#include "prover/course/platforms/spreadsheet.hpp"
#include "prover/documents/bytes/csv.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Encoding, WhatNotepadSavesIsRead) {
  using namespace std::string_literals;
  for (const std::string& bytes :
       {"¬p\r\nq\r"s, "\uFEFF¬p\nq\n"s, "\xACp\r\nq\r\n"s, "\xFF\xFE\xAC\0p\0\r\0\n\0q\0\n\0"s,
        "\xFE\xFF\0\xAC\0p\0\n\0q\0\n"s}) {
    EXPECT_EQ(decodeText(bytes), "¬p\nq\n");
  }
}

TEST(Encoding, AFileThatBreaksItsMarkedEncodingIsRefused) {
  EXPECT_TRUE(mentions(complaintOf([] { decodeText("\uFEFFp \xAC"); }), "encoding, utf-8"));
  EXPECT_TRUE(mentions(complaintOf([] { decodeText("\xFF\xFEp"); }), "encoding, utf-16le"));
}

TEST(Csv, QuotesHoldSeparatorsAndLineEnds) {
  const std::vector<CsvRow> rows = splitCsv("a;\"b;\r\n\"\"c\"\r\nd", ';');
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(unquotedCell(rows[0].cells.at(1)) + rows[0].end, "b;\n\"c\r\n");
  EXPECT_TRUE(mentions(complaintOf([] { splitCsv("a,\"b", ','); }), "never closed"));
}

TEST(Csv, ASheetInAnyCodePageIsWrittenBackInIt) {
  std::string bytes = "Name,Grade\r\n";
  for (int byte = 0x80; byte <= 0xFF; ++byte) bytes += static_cast<char>(byte);
  Spreadsheet sheet(bytes + ",\r\n");
  sheet.set(1, 1, "¬p → q…");
  EXPECT_EQ(sheet.bytes(), bytes + ",\xACp ? q\x85\r\n");
}

}  // namespace
}  // namespace paratab::test
