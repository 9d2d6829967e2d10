#include "samples.hpp"

namespace paratab::test {
namespace {

TEST(PlainText, WhatMarkdownShowsInAnotherWayIsADoubt) {
  for (const std::string line :
       {"<!-- a -->", "<DEL>a</DEL>", "a <img src=b>", "![a](b.png)", "![][image1]", "~~p = t~~"}) {
    EXPECT_EQ(textIn("x\n" + line + "\ny"), "x\n" + line + " \uFFFC\ny");
  }
  EXPECT_EQ(textIn("<!--\n\na\n-->\nb\n"), "<!-- \uFFFC\n\na \uFFFC\n--> \uFFFC\nb\n");
  EXPECT_EQ(textIn("1. a\n1. b\n"), "1. a\n1. b \uFFFC\n");
}

TEST(PlainText, FormulasAreNotMarkdown) {
  const std::string text = "~~p -> ~~p\n![](p <-> <>q)\n![][]p\n<t, F>\n~~~\n1. a\n## 2\n1. b\n";
  EXPECT_EQ(textIn(text), text);
}

TEST(PlainText, UnicodesSeparatorsBreakLines) {
  EXPECT_EQ(textIn("a\u2028b\u2029c"), "a\nb\nc");
}

}  // namespace
}  // namespace paratab::test
