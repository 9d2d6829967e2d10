#include "samples.hpp"

namespace paratab::test {
namespace {

std::string odtText(const std::string& body, const std::string& styles = "") {
  return textIn(
      zipOf({{"content.xml", tagged("office:document-content",
                                    tagged("office:body", tagged("office:text", body)))},
             {"styles.xml", tagged("office:document-styles", tagged("office:styles", styles))},
             {"Object 1/content.xml", "<math><msup><mi>p</mi><mn>1</mn></msup></math>"},
             {"Object 2/content.xml", "<office:document-content/>"}}));
}

std::string odtStyle(const std::string& name, const std::string& properties,
                     const std::string& parent = "") {
  return tagged(
      "style:style", tagged("style:text-properties", "", properties),
      "style:family='text' style:name='" + name + "' style:parent-style-name='" + parent + "'");
}

std::string odtSpan(const std::string& style, const std::string& text) {
  return tagged("text:span", text, "text:style-name='" + style + "'");
}

TEST(OpenDocumentText, StylesAreInheritedAndMayBeUndone) {
  const std::string styles = odtStyle("struck", "style:text-line-through-style='solid'") +
                             odtStyle("heir", "", "struck") +
                             odtStyle("plain", "style:text-line-through-style='none'") +
                             odtStyle("hidden", "text:display='none'", "hidden") +
                             odtStyle("low", "style:text-position='-33% 58%'") +
                             odtStyle("bar", "style:text-overline-style='solid'");
  EXPECT_EQ(odtText(tagged("text:p", odtSpan("heir", "a" + odtSpan("plain", "t")) +
                                         odtSpan("hidden", "b") + odtSpan("low", "0") +
                                         "<text:s text:c='2'/>" + odtSpan("bar", "p \n ∨ q")),
                    styles),
            "t_0  ¬(p ∨ q)\n");
}

TEST(OpenDocumentText, ListsAndHeadingsAreNumbered) {
  const std::string styles = R"(<text:list-style style:name='L'>
      <text:list-level-style-number text:level='1' style:num-format='1' style:num-suffix='.'/>
      <text:list-level-style-number text:level='2' style:num-format='i' text:display-levels='2'/></text:list-style>
    <text:outline-style><text:outline-level-style text:level='1' style:num-format='1' style:num-prefix='Exercise '/></text:outline-style>)";
  const std::string line = "<text:p>x</text:p>";
  const std::string item = tagged("text:list-item", line);
  const auto list = [](const std::string& items, const std::string& more) {
    return tagged("text:list", items, "text:style-name='L' " + more);
  };
  EXPECT_EQ(
      odtText("<text:h/>" +
                  list(tagged("text:list-item", line + tagged("text:list", item + item)),
                       "xml:id='a'") +
                  "<text:h/>" + list(tagged("text:list-item", line, "text:start-value='5'"), "") +
                  list(item, "text:continue-numbering='true'") +
                  list(item, "text:continue-list='a'") + list(item, ""),
              styles),
      "Exercise 1 \n1. x\n  1.i x\n  1.ii x\nExercise 2 \n5. x\n6. x\n2. x\n1. x\n");
}

TEST(OpenDocumentText, OnlyAFormulaIsReadAmongObjects) {
  const auto object = [](const std::string& path) {
    return "<draw:frame><draw:object xlink:href='" + path + "'/></draw:frame>";
  };
  EXPECT_EQ(odtText(tagged("text:tracked-changes", "<text:p>gone</text:p>") +
                    tagged("text:p",
                           object("./Object 1") + "," + object("./Object 2") + ",<text:note/>")),
            "p^1,\uFFFC,\uFFFC\n");
}

TEST(OpenDocumentText, BlackedOutCapitalizedAndDeletedTextAreDoubts) {
  const std::string line = tagged("text:p", odtSpan("s", "t"));
  EXPECT_EQ(odtText(line, odtStyle("s", "fo:background-color='#000000'")), "t \uFFFC\n");
  EXPECT_EQ(odtText(line, odtStyle("s", "fo:text-transform='capitalize'")), "t \uFFFC\n");
  const auto changed = [&](const std::string& kind) {
    return odtText(tagged("text:tracked-changes",
                          tagged("text:changed-region", tagged(kind, ""), "text:id='c'")) +
                   "<text:change-start text:change-id='c'/>" + line +
                   "<text:change-end text:change-id='c'/>" + line);
  };
  EXPECT_EQ(changed("text:deletion"), "t \uFFFC\nt\n");
  EXPECT_EQ(changed("text:insertion"), "t\nt\n");
}

TEST(OpenDocumentText, ACoveredCellShowsNothing) {
  const std::string covered = tagged("table:covered-table-cell", "<text:p>x</text:p>");
  const std::string cell = tagged("table:table-cell", "<text:p>a</text:p>");
  const std::string wide =
      tagged("table:table-cell", "<text:p>b</text:p>", "table:number-columns-spanned='2'") +
      covered;
  const auto row = [](const std::string& cells) {
    return odtText(tagged("table:table", tagged("table:table-row", cells)));
  };
  EXPECT_EQ(row(covered + cell), "\ta\n");
  EXPECT_EQ(row(wide), "b\n");
  EXPECT_EQ(row(wide + cell), "b\ta \uFFFC\n");
}

}  // namespace
}  // namespace paratab::test
