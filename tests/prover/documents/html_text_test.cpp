#include "samples.hpp"

namespace paratab::test {
namespace {

TEST(HtmlText, LinesListsAndTables) {
  EXPECT_EQ(textIn("<p>a \n b<br>&nbsp;c<p style='margin-left: 48px'>d<pre>e\n  f</pre>"),
            "a b\n c\n    d\ne\n  f\n");
  EXPECT_EQ(textIn("<ol start=3><li><p>a<ul><li>b</ul><li value=7>c</ol><ol type=a><li>d</ol>"),
            "3. a\n  - b\n7. c\na. d\n");
  EXPECT_EQ(textIn("<table><tr><td colspan=3>a<tr><td>ccc<td>d<td>e<br>f</table>"),
            "a\nccc\td\te\n   \t \tf\n");
}

TEST(HtmlText, LooseMarkupLosesNoText) {
  EXPECT_EQ(textIn("<html><body><p>p <-> q & r<o:p></o:p></body></html><p>after"),
            "p <-> q & r\nafter\n");
  EXPECT_EQ(textIn("<div style='white-space: pre-wrap'>a\n  b</div><new>c</new>"),
            "a\n  b\n\uFFFC\n");
}

TEST(HtmlText, StylesApplyByTheirWeight) {
  EXPECT_EQ(textIn("<style>/* } */ span.a, #b {text-decoration: line-through} .a {text-decoration: "
                   "none} i {display: none}</style>"
                   "<p><span class='z a'>1</span><b class=a>2</b><b id=b>3</b><i>4</i><i "
                   "style='display: inline'>5</i><b hidden>6</b><del>7</del>"),
            "25\n");
  EXPECT_EQ(textIn("<p><span style='text-decoration: overline'>p</span> q<span "
                   "style='vertical-align: super'>1</span>"),
            "¬p q^1\n");
}

TEST(HtmlText, ARuleThatIsNotFollowedIsADoubtWhereItMayApply) {
  EXPECT_EQ(
      textIn("<style>div > b {display: none} i::before {content: '~'} u:hover {color: red}"
             "@media print {tt {display: none}}</style><p><b>a</b>,<i>b</i>,<u>c</u>,<tt>d</tt>"),
      "\uFFFC,\uFFFC,c,\uFFFC\n");
}

TEST(HtmlText, EquationsThatCarryTheirSourceAreRead) {
  EXPECT_EQ(
      textIn(
          R"(<p><img class=equation_image alt='LaTeX: p\to q'>,<img src=a.png alt=p>,<iframe></iframe>)"),
      "$p\\to q$,\uFFFC,\uFFFC\n");
  EXPECT_EQ(textIn("<p><math><semantics><mrow><mover><mi>p</mi><mo>¯</mo></mover><mo>&and;</"
                   "mo><mfenced><mi>q</mi><mi>r</mi></mfenced>"
                   "<msubsup><mi>t</mi><mn>0</mn><mn>2</mn></msubsup></mrow><annotation>other</"
                   "annotation></semantics></math>"),
            "¬p∧(q,r)t_0^2\n");
  EXPECT_EQ(textIn("<p><math><mi>p</mi><mo>and</mo><mfrac><mi>q</mi><mi>r</mi></mfrac></math>"),
            "p and \uFFFC\n");
}

TEST(HtmlText, SwollenMarkupIsRefused) {
  for (const std::string& html : {repeated("<div>", 300), "<p" + repeated(" a", 50'000) + ">"}) {
    EXPECT_TRUE(mentions(complaintOf([&] { textIn(html); }), "more markup"));
  }
}

TEST(HtmlText, APageIsInTheEncodingThatItDeclares) {
  EXPECT_EQ(textIn("<meta charset='gbk'><p>p \xA1\xFA q"), "p → q\n");
  EXPECT_TRUE(
      mentions(complaintOf([] { textIn("<meta charset=none><p>\xA1"); }), "encoding, none"));
}

TEST(HtmlText, ARowWhoseColumnsAreNotThoseOfTheOthersIsADoubt) {
  EXPECT_EQ(textIn("<table><tr><td colspan=2>a<td>b<tr><td>c<td>d</table>"), "a\tb \uFFFC\nc\td\n");
  EXPECT_EQ(textIn("<table><tr><td>a<td>b<tr><td>c<td>d<td>e</table>"), "a\tb \uFFFC\nc\td\te\n");
  const std::string inner = "<td><table><tr><td>a<td>b</table>";
  EXPECT_EQ(textIn("<table><tr>" + inner + "<td>c</table>"), "a\tb\tc \uFFFC\n");
  EXPECT_EQ(textIn("<table><tr><td>c" + inner + "</table>"), "c\ta\tb\n");
}

TEST(HtmlText, StrikingOutKeepsLinesApartAndMayBeUndone) {
  EXPECT_EQ(textIn("<p>a<s><br>b</s>c<pre>d<del>e\nf</del>g</pre>"), "a\nc\nd\ng\n");
  EXPECT_EQ(textIn("<p><s style='text-decoration: none'>a</s><b style='visibility: hidden'>b<i "
                   "style='visibility: visible'>c</i></b>"),
            "a\uFFFC\n");
  for (const char* html : {"<p><s>a<p>b", "<p><b><s>a</b>b</s>", "<div><s><p>a</p></s></div>"}) {
    EXPECT_TRUE(mentions(complaintOf([&] { textIn(html); }), "damaged")) << html;
  }
}

TEST(HtmlText, ColoursAndCapitalsThatMayMisleadAreDoubts) {
  const auto styled = [](const std::string& style) { return textIn("<p style='" + style + "'>t"); };
  for (const char* style : {"color: #fefefe", "color: window", "color: rgba(0, 0, 0, 0)"}) {
    EXPECT_EQ(styled(style), "\uFFFC\n") << style;
  }
  for (const char* style : {"color: hsl(0, 0%, 100%)", "background: #000",
                            "color: red; background-color: rgb(250, 0, 0)",
                            "font-variant: small-caps", "text-transform: capitalize"}) {
    EXPECT_EQ(styled(style), "t \uFFFC\n") << style;
  }
  for (const char* style : {"color: #ccc; background: #111", "background: yellow",
                            "color: var(--a); background-color: transparent"}) {
    EXPECT_EQ(styled(style), "t\n") << style;
  }
  EXPECT_EQ(textIn("<p style='font-variant: small-caps'>Exercise 1"), "Exercise 1\n");
}

TEST(HtmlText, AnImportEndsAfterItsAddress) {
  EXPECT_EQ(textIn("<style>@import 'a;b'; i {display: none} @import url(a;b); b {display: "
                   "none}</style><p><i>a</i><b>b</b>c"),
            "c\n");
}

TEST(HtmlText, WordsConditionsAreNotShown) {
  EXPECT_EQ(textIn("<p><!--[if mso]>a<![endif]--><![if !supportLists]>1. <![endif]>b"), "1. b\n");
}

}  // namespace
}  // namespace paratab::test
