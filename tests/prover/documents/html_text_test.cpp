#include "samples.hpp"

namespace paratab::test {
namespace {

TEST(HtmlText, LinesListsAndTables) {
  EXPECT_EQ(textIn("<p>a \n b<br>&nbsp;c<p style='margin-left: 48px'>d<pre>e\n  f</pre>"),
            "a b\n c\n    d\ne\n  f\n");
  EXPECT_EQ(textIn("<ol start=3><li><p>a<ul><li>b</ul><li value=7>c</ol><ol type=a><li>d</ol>"),
            "3. a\n  - b\n7. c\na. d\n");
  EXPECT_EQ(textIn("<table><tr><td colspan=2>a<td>b<tr><td>ccc<td>d<td>e<br>f</table>"),
            "a  \t \tb\nccc\td\te\n   \t \tf\n");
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

}  // namespace
}  // namespace paratab::test
