// The text of a .docx file with its tracked changes accepted, by ECMA-376. The names that start
// with `m:` are those of its equations.

#include <algorithm>
#include <utility>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/text/formats.hpp"
#include "prover/documents/text/tree_reader.hpp"
#include "prover/documents/text/word_styles.hpp"

namespace paratab {
namespace {

constexpr Vocabulary kWord{
    .containers =
        "w:document w:body w:r w:ins w:moveTo w:hyperlink w:smartTag w:customXml w:sdt "
        "w:sdtContent w:fldSimple mc:AlternateContent mc:Fallback m:oMath m:r m:e m:box m:func "
        "m:fName m:sSub m:sSup m:sSubSup",
    .unseen =
        "w:del w:moveFrom w:pPr w:rPr w:sectPr w:background w:tblPr w:tblPrEx w:tblGrid w:trPr "
        "w:tcPr "
        "w:sdtPr w:sdtEndPr w:smartTagPr w:customXmlPr w:bookmarkStart w:bookmarkEnd w:proofErr "
        "w:permStart w:permEnd w:commentRangeStart w:commentRangeEnd w:moveFromRangeStart "
        "w:moveFromRangeEnd w:moveToRangeStart w:moveToRangeEnd w:lastRenderedPageBreak "
        "w:softHyphen mc:Choice m:rPr m:ctrlPr m:argPr m:boxPr m:funcPr m:sSubPr m:sSupPr "
        "m:sSubSupPr",
    .raised = "m:sup",
    .lowered = "m:sub",
    .breaks = "w:br w:cr",
    .tabs = "w:tab w:ptab",
    .tables = "w:tbl",
    .rows = "w:tr",
    .cells = "w:tc"};

class WordReader : public TreeReader {
 public:
  WordReader(WordStyles& styles, VisibleText& text) : TreeReader(kWord, text), styles_(&styles) {}

  [[nodiscard]] bool isInField() const { return !fields_.empty(); }

 private:
  /// A field's instruction and its result lie between marks, in any number of runs.
  struct Field {
    std::string instruction{};
    bool isInResult = false;
    bool showsResult = false;
  };

  void format(const Element& element, Look& look) override {
    if (element.name == "w:p") styles_->startParagraph(element.child("w:pPr"), look);
    if (isOneOf(element.name, "w:tr w:tc")) {
      const Element& properties = element.child(element.name + "Pr");
      applyShading(properties.child("w:shd"), look);
      // A row that starts further right has other columns, and a diagonal may cross a cell out.
      if (leadingNumber(properties.child("w:gridBefore").attribute("w:val")) > 0) {
        look.isDoubtful = true;
      }
      for (const Element& border : properties.child("w:tcBorders").children) {
        if (isOneOf(border.name, "w:tl2br w:tr2bl") &&
            !isOneOf(border.attribute("w:val"), "nil none")) {
          look.isDoubtful = true;
        }
      }
    }
    if (isOneOf(element.name, "w:r m:r")) {
      styles_->formatRun(element.child("w:rPr"), look);
      isLiteral_ = isTurnedOn(element.child("m:rPr").child("m:lit"));
      look.isHidden = look.isHidden || (!fields_.empty() && !fields_.back().showsResult &&
                                        !element.child("w:fldChar"));
    }
  }

  int spanOf(const Element& cell) override {
    const Element& properties = cell.child("w:tcPr");
    for (const Element* merge : {&properties.child("w:vMerge"), &properties.child("w:hMerge")}) {
      if (*merge && merge->attribute("w:val") != "restart") return 0;
    }
    return std::max(properties.child("w:hMerge") ? 2 : 1,
                    leadingNumber(properties.child("w:gridSpan").attribute("w:val")));
  }

  bool readSpecial(const Element& element, const Look& look) override {
    const std::string& name = element.name;
    if (name == "w:p") {
      readParagraph(element, look);
    } else if (isOneOf(name, "w:t m:t")) {
      std::string text = element.content();
      std::replace(text.begin(), text.end(), '\n', ' ');
      // In an array of equations, `&` only lines the rows up.
      if (isInArray_ && !isLiteral_) std::replace(text.begin(), text.end(), '&', ' ');
      out().put(text, look);
    } else if (name == "w:sym") {
      putDrawn(symbolText(element.attribute("w:font"),
                          leadingNumber(element.attribute("w:char"), 0, 16)),
               look);
    } else if (name == "w:noBreakHyphen") {
      putDrawn("-", look);
    } else if (name == "w:fldSimple") {
      const std::optional<std::string> text = fieldText(element.attribute("w:instr"));
      if (text) putDrawn(*text, look);
      return text.has_value();
    } else if (name == "w:instrText") {
      if (!fields_.empty()) fields_.back().instruction += element.content();
    } else if (name == "w:fldChar") {
      readFieldMark(element.attribute("w:fldCharType"), look);
    } else if (name == "mc:AlternateContent" && !element.child("mc:Fallback")) {
      putDrawn(kUnreadObject, look);
    } else {
      const bool isRule = element.child("v:rect").attribute("o:hr") == "t";
      return isRule || (name == "w:tr" && element.child("w:trPr").child("w:del")) ||
             readEquation(element, look);
    }
    return true;
  }

  void putDrawn(std::string_view text, Look look) {
    look.font = Font::letters;
    out().put(text, look);
  }

  void readParagraph(const Element& paragraph, const Look& look) {
    Look mark = look;
    styles_->formatRun(paragraph.child("w:pPr").child("w:rPr"), mark);
    // A paragraph whose mark is deleted or hidden runs on into the next one.
    if (!mark.isHidden) out().label(styles_->nextLabel(), mark);
    readChildren(paragraph, look);
    if (!mark.isHidden) out().breakLine();
  }

  void readFieldMark(std::string_view kind, const Look& look) {
    if (kind == "begin") fields_.emplace_back();
    if (kind == "begin" || fields_.empty()) return;
    if (!std::exchange(fields_.back().isInResult, true)) {
      const bool isSeen = fields_.size() == 1 || fields_[fields_.size() - 2].showsResult;
      const std::optional<std::string> text = fieldText(fields_.back().instruction);
      fields_.back().showsResult = isSeen && !text;
      if (isSeen && text) putDrawn(*text, look);
    }
    if (kind == "end") fields_.pop_back();
  }

  bool readEquation(const Element& element, const Look& look) {
    const std::string& name = element.name;
    if (!name.starts_with("m:")) return false;
    const Element& properties = element.child(name + "Pr");
    const auto setting = [&](std::string_view key, std::string_view usual) {
      return properties.child(key) ? properties.child(key).attribute("m:val") : usual;
    };
    // Deleting or striking out a whole construct also does so to its brackets.
    Look frame = look;
    const Element& control = properties.child("m:ctrlPr");
    styles_->formatRun(control.child("w:rPr"), frame);
    frame.isHidden = frame.isHidden || control.child("w:del") || control.child("w:moveFrom");
    if (name == "m:d") {
      putDrawn(setting("m:begChr", "("), frame);
      readEach(element, look, setting("m:sepChr", "|"), frame);
      putDrawn(setting("m:endChr", ")"), frame);
    } else if (isOneOf(name, "m:eqArr m:oMathPara m:m m:mr")) {
      const bool wasInArray = std::exchange(isInArray_, name == "m:eqArr");
      readEach(element, look, name == "m:mr" ? "\t" : "\n", look);
      isInArray_ = wasInArray;
    } else if (name == "m:bar" || (name == "m:acc" && isOverline(setting("m:chr", ""))) ||
               (name == "m:limUpp" &&
                isOverline(element.child("m:lim").child("m:r").child("m:t").content()))) {
      const bool isAbove = name != "m:bar" || setting("m:pos", "") == "top";
      read(element.child("m:e"), isAbove && !frame.isHidden ? look.with(kOverlined) : look);
    } else if (name == "m:borderBox") {
      const auto has = [&](const char* line) { return isTurnedOn(properties.child(line)); };
      if (!has("m:strikeH") && !has("m:strikeBLTR") && !has("m:strikeTLBR")) {
        read(element.child("m:e"), look);
      }
    } else {
      return false;
    }
    return true;
  }

  void readEach(const Element& element, const Look& look, std::string_view separator,
                const Look& frame) {
    bool isFirst = true;
    for (const Element* part : element.parts()) {
      if (part->name == element.name + "Pr") continue;
      if (isOneOf(part->name, "m:e m:oMath m:mr") && !std::exchange(isFirst, false)) {
        putDrawn(separator, frame);
      }
      read(*part, look);
    }
  }

  WordStyles* styles_;
  std::vector<Field> fields_;
  bool isInArray_ = false;
  bool isLiteral_ = false;  ///< Of the current run.
};

/// The path of the part that `source` refers to as its `kind`, such as its styles.
std::string relatedPath(const Package& package, const std::string& source, std::string_view kind,
                        const std::string& usual) {
  const std::string folder = source.substr(0, source.rfind('/') + 1);
  for (const Element& relation :
       package.part(folder + "_rels/" + source.substr(folder.size()) + ".rels").children) {
    if (!relation.attribute("Type").ends_with(kind)) continue;
    const std::string target(relation.attribute("Target"));
    return target.starts_with('/') ? target.substr(1) : folder + target;
  }
  return folder + usual;
}

}  // namespace

std::optional<std::string> textOfWord(const Package& package) {
  const std::string path = relatedPath(package, "", "/officeDocument", "word/document.xml");
  if (package.part(path).name != "w:document") return std::nullopt;
  WordStyles styles(package.part(relatedPath(package, path, "/styles", "styles.xml")),
                    package.part(relatedPath(package, path, "/numbering", "numbering.xml")));
  VisibleText text;
  WordReader reader(styles, text);
  reader.read(package.part(path), {});
  // A field that never ends has hidden all that came after it.
  if (reader.isInField()) throw InputError(message("file.unread-document"));
  return text.take();
}

}  // namespace paratab
