#include "samples.hpp"

namespace paratab::test {
namespace {

std::string wordText(const std::string& body, const std::string& styles = "",
                     const std::string& numbering = "") {
  return textIn(zipOf({{"word/document.xml", tagged("w:document", tagged("w:body", body))},
                       {"word/styles.xml", tagged("w:styles", styles)},
                       {"word/numbering.xml", tagged("w:numbering", numbering)}}));
}

std::string wordValue(const std::string& name, const std::string& value) {
  return tagged(name, "", name.substr(0, 2) + "val='" + value + "'");
}

std::string wordRun(const std::string& text, const std::string& properties = "") {
  return tagged("w:r", tagged("w:rPr", properties) + tagged("w:t", text));
}

std::string wordLine(const std::string& runs, const std::string& properties = "") {
  return tagged("w:p", tagged("w:pPr", properties) + runs);
}

std::string wordItem(const std::string& list, const std::string& level = "0",
                     const std::string& more = "") {
  return wordLine(
      wordRun("x"),
      tagged("w:numPr", wordValue("w:ilvl", level) + wordValue("w:numId", list)) + more);
}

std::string wordStyle(const std::string& id, const std::string& content) {
  return tagged("w:style", content, "w:styleId='" + id + "'");
}

std::string wordMath(const std::string& text) {
  return tagged("m:r", tagged("m:t", text));
}

std::string wordEquation(const std::string& name, const std::string& properties,
                         const std::vector<std::string>& parts) {
  std::string content = tagged(name + "Pr", properties);
  for (const std::string& part : parts) {
    content += tagged("m:e", part.starts_with('<') ? part : wordMath(part));
  }
  return tagged(name, content);
}

std::string equationText(const std::string& equation) {
  return wordText(wordLine(tagged("m:oMath", equation)));
}

TEST(WordText, TrackedChangesAreAccepted) {
  EXPECT_EQ(
      wordText(wordLine(tagged("w:del", wordRun("a")) + tagged("w:ins", wordRun("b")) +
                        tagged("w:moveFrom", wordRun("c")) + tagged("w:moveTo", wordRun("d")))),
      "bd\n");
  EXPECT_EQ(
      wordText(wordLine(wordRun("in"), "<w:rPr><w:del/></w:rPr>") + wordLine(wordRun("valid"))),
      "invalid\n");
  EXPECT_EQ(
      wordText(wordLine(wordRun("a", "<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>"))),
      "a\n");
  const auto cell = [](const std::string& text) { return tagged("w:tc", wordLine(wordRun(text))); };
  EXPECT_EQ(wordText(tagged("w:tbl", tagged("w:tr", "<w:trPr><w:del/></w:trPr>" + cell("a")) +
                                         tagged("w:tr", cell("b") + cell("c")))),
            "b\tc\n");
}

TEST(WordText, StylesHideAndStrikeOutAsDirectFormattingDoes) {
  const std::string styles =
      wordStyle("Struck", "<w:rPr><w:strike/></w:rPr>") +
      wordStyle("Heir", wordValue("w:basedOn", "Struck")) +
      wordStyle("Loop", wordValue("w:basedOn", "Loop") + "<w:rPr><w:vanish/></w:rPr>");
  const std::string heir = wordValue("w:rStyle", "Heir");
  EXPECT_EQ(
      wordText(wordLine(wordRun("a", heir) + wordRun("b", heir + wordValue("w:strike", "0")) +
                        wordRun("c", wordValue("w:rStyle", "Loop")) + wordRun("d", "<w:dstrike/>")),
               styles),
      "b\n");
  EXPECT_EQ(wordText(wordLine(wordRun("a") + wordRun("b", heir), wordValue("w:pStyle", "Struck")),
                     styles),
            "b\n");
}

TEST(WordText, ScriptsCapitalsAndSymbolFonts) {
  const std::string raised = wordValue("w:vertAlign", "superscript");
  EXPECT_EQ(wordText(wordLine(wordRun("p") + wordRun("(", raised) + wordRun("2) ", raised) +
                              wordRun("t", "<w:caps/>") +
                              wordRun("2", wordValue("w:vertAlign", "subscript")))),
            "p^{(2)} T_2\n");
  EXPECT_EQ(wordText(wordLine(wordRun("Øa\uF0D9b", "<w:rFonts w:ascii='Symbol'/>") +
                              "<w:r><w:sym w:font='Wingdings' w:char='F0E0'/>"
                              "<w:sym w:font='Webdings' w:char='F0E0'/></w:r>")),
            "¬α∧β→\uFFFC\n");
}

TEST(WordText, FieldsShowTheirSymbolOrTheirResult) {
  const auto mark = [](const std::string& kind) {
    return "<w:r><w:fldChar w:fldCharType='" + kind + "'/></w:r>";
  };
  const auto field = [&](const std::string& instruction) {
    return mark("begin") + tagged("w:r", tagged("w:instrText", instruction)) + mark("separate") +
           wordRun("3") + mark("end");
  };
  EXPECT_EQ(wordText(wordLine(field(R"( SYMBOL 174 \f "Symbol" \s 12)") + field("REF a") +
                              field(R"(EQ \x\to(p))") + wordRun("."))),
            "→3\uFFFC.\n");
  EXPECT_TRUE(
      mentions(complaintOf([&] { wordText(wordLine(mark("begin") + wordRun("a"))); }), "damaged"));
}

TEST(WordText, NumbersRunOnUnlessAListStartsAfresh) {
  const auto level = [](const std::string& number, const std::string& format,
                        const std::string& label) {
    return tagged(
        "w:lvl",
        wordValue("w:start", "1") + wordValue("w:numFmt", format) + wordValue("w:lvlText", label),
        "w:ilvl='" + number + "'");
  };
  const std::string shared = wordValue("w:abstractNumId", "0");
  const std::string numbering =
      tagged("w:abstractNum",
             level("0", "decimal", "%1.") + level("1", "lowerLetter", "%1%2)") +
                 level("2", "ordinalText", "%3"),
             "w:abstractNumId='0'") +
      tagged("w:num", shared, "w:numId='1'") + tagged("w:num", shared, "w:numId='2'") +
      tagged("w:num",
             shared + tagged("w:lvlOverride", wordValue("w:startOverride", "7"), "w:ilvl='0'"),
             "w:numId='3'");
  EXPECT_EQ(wordText(wordItem("1") + wordItem("1", "1") + wordItem("1", "1") + wordItem("0") +
                         wordItem("2") + wordItem("2", "1") + wordItem("3") + wordItem("3") +
                         wordItem("3", "2"),
                     "", numbering),
            "1. x\n    1a) x\n    1b) x\nx\n2. x\n    2a) x\n7. x\n8. x\n        \uFFFC x\n");
  EXPECT_EQ(wordText(wordItem("1", "0", "<w:rPr><w:del/></w:rPr>") + wordItem("1"), "", numbering),
            "1. xx\n");
  EXPECT_EQ(wordText(repeated(wordLine("", wordValue("w:pStyle", "H")), 2),
                     wordStyle("H", tagged("w:pPr", tagged("w:numPr", wordValue("w:numId", "1")))),
                     numbering),
            "1. \n2. \n");
}

TEST(WordText, Equations) {
  const std::string top = wordValue("m:pos", "top");
  EXPECT_EQ(equationText(wordEquation("m:bar", top, {"p∧q"}) + wordEquation("m:bar", "", {"r"})),
            "¬(p∧q)r\n");
  EXPECT_EQ(equationText(wordEquation("m:acc", wordValue("m:chr", "\u0305"),
                                      {wordEquation("m:bar", top, {"p"})})),
            "¬(¬p)\n");
  EXPECT_EQ(equationText(tagged("m:sSup", tagged("m:e", wordEquation("m:bar", top, {"p"})) +
                                              tagged("m:sup", wordMath("1")))),
            "(¬p)^1\n");
  EXPECT_EQ(equationText(wordEquation(
                "m:d",
                wordValue("m:begChr", "{") + wordValue("m:sepChr", ",") + wordValue("m:endChr", ""),
                {"p", "q"})),
            "{p,q\n");
  EXPECT_EQ(equationText(wordEquation("m:eqArr", "", {"1.&amp;p", "2.&amp;q"})), "1. p\n2. q\n");
  EXPECT_EQ(equationText(wordEquation("m:borderBox", "<m:strikeBLTR/>", {"p"}) +
                         wordEquation("m:borderBox", "", {"q"})),
            "q\n");
}

TEST(WordText, WhatIsNotUnderstoodIsMarkedInItsPlace) {
  for (const std::string& unknown : std::vector<std::string>{
           "<w:r><w:drawing/></w:r>", "<w:r><w:footnoteReference/></w:r>", "<w:altChunk/>",
           tagged("w:new", wordRun("x")), wordRun("x", wordValue("w:color", "FFFFFF")),
           wordEquation("m:acc", "", {"x"}), wordEquation("m:f", "", {})}) {
    EXPECT_EQ(wordText(wordLine(wordRun("a") + unknown + wordRun("b"))), "a\uFFFCb\n") << unknown;
  }
}

TEST(WordText, TextThatCannotBeMadeOutIsADoubt) {
  const auto formatted = [](const std::string& properties) {
    return wordText(wordLine(wordRun("t", properties)));
  };
  EXPECT_EQ(formatted(wordValue("w:color", "FEFEFE")), "\uFFFC\n");
  EXPECT_EQ(formatted("<w14:textFill><w14:noFill/></w14:textFill>"), "\uFFFC\n");
  for (const char* properties : {"<w:highlight w:val='black'/>", "<w:shd w:fill='000000'/>",
                                 "<w:shd w:val='solid'/>", "<w:smallCaps/>"}) {
    EXPECT_EQ(formatted(properties), "t \uFFFC\n") << properties;
  }
  EXPECT_EQ(formatted(wordValue("w:highlight", "yellow")), "t\n");
}

TEST(WordText, MergedAndCrossedCells) {
  const auto row = [](const std::string& properties) {
    return wordText(tagged("w:tbl", tagged("w:tr", tagged("w:tc", tagged("w:tcPr", properties) +
                                                                      wordLine(wordRun("a"))) +
                                                       tagged("w:tc", wordLine(wordRun("b"))))));
  };
  EXPECT_EQ(row(wordValue("w:vMerge", "restart")), "a\tb\n");
  EXPECT_EQ(row("<w:vMerge/>"), "\tb\n");
  EXPECT_EQ(row(wordValue("w:gridSpan", "2")), "a\tb \uFFFC\n");
  EXPECT_EQ(row(tagged("w:tcBorders", wordValue("w:tl2br", "single"))), "\uFFFC\tb\n");
  EXPECT_EQ(row(tagged("w:tcBorders", wordValue("w:tl2br", "nil"))), "a\tb\n");
}

}  // namespace
}  // namespace paratab::test
