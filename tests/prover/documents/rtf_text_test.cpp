#include "samples.hpp"

namespace paratab::test {
namespace {

std::string rtfText(const std::string& body) {
  return textIn(
      R"({\rtf1\ansi\ansicpg1251\deff0{\fonttbl{\f0 A;}{\f1\fcharset128 B;}{\f2\fcharset2{\*\panose 05}Symbol;}})"
      R"({\colortbl;\red255\green255\blue255;}{\*\settings x})" +
      body + "}");
}

TEST(RtfText, BytesAreInTheirFontsCodePage) {
  EXPECT_EQ(rtfText(R"(\'c0 {\f1\'81\'a8\'83A} {\f2\'d8a} \u8594\'3f\uc0\u-10187\uc1\u-9123?)"),
            "А →ア ¬α →𝑝\n");
  EXPECT_EQ(rtfText(R"(a{\f1\'81}b)"), "a\uFFFCb\n");
}

TEST(RtfText, FormattingLastsToTheEndOfItsGroup) {
  EXPECT_EQ(
      rtfText(
          R"({\strike a\par}b{\v c\par}{\deleted d\par}\v e\v0 f{\super (2)}{\sub 1} {\ol g}\strike h\plain i)"),
      "\nbf^{(2)}_1 ¬gi\n");
}

TEST(RtfText, FieldsListsAndTables) {
  EXPECT_EQ(
      rtfText(
          R"({\field{\*\fldinst HYPERLINK x{\*\datafield 00}}{\fldrslt a}}{\field{\*\fldinst SYMBOL 217 \\f "Symbol"}{\fldrslt ?}}b)"),
      "a∧b\n");
  EXPECT_EQ(rtfText(R"({\listtext 6.\tab}a\par{\listtext\f2\'b7\tab}\li360 b\par)"),
            "6. a\n  - b\n");
  EXPECT_EQ(rtfText(R"(\intbl a\par bb\cell c\cell\row\pard d)"), "a \tc\nbb\t\nd\n");
}

TEST(RtfText, WhatIsNotUnderstoodIsMarkedInItsPlace) {
  EXPECT_EQ(rtfText(R"(a{\pict 00},{\*\new b},{\footnote c},{\cf1 d}{\*\bkmkstart e})"),
            "a\uFFFC,\uFFFC,\uFFFC,\uFFFC\n");
  EXPECT_TRUE(mentions(complaintOf([] { rtfText("{cut"); }), "damaged"));
}

TEST(RtfText, UnicodesSeparatorsBreakLines) {
  EXPECT_EQ(rtfText(R"(a\uc0\u8232 b\u8233 c)"), "a\nb\nc\n");
}

TEST(RtfText, FormattingThatMayMisleadIsADoubt) {
  EXPECT_EQ(rtfText(R"({\stylesheet{\s0 N;}{\*\cs5\strike S;}}\s0 a{\cs5 b}c{\cs5\strike d})"),
            "a\uFFFCc\n");
  EXPECT_EQ(textIn(R"({\rtf1{\colortbl;\red0\green0\blue0;}a{\highlight1 b}\par{\highlight0 c}})"),
            "ab \uFFFC\nc\n");
  EXPECT_EQ(rtfText(R"(\scaps t)"), "t \uFFFC\n");
  EXPECT_EQ(rtfText(R"(\trowd\cldglu\intbl a\cell\row)"), "a \uFFFC\n");
}

}  // namespace
}  // namespace paratab::test
