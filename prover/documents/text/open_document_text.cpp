// The text of an .odt file, by OpenDocument 1.3.

#include <algorithm>
#include <set>
#include <utility>

#include "calculus/support/words.hpp"
#include "prover/documents/text/formats.hpp"
#include "prover/documents/text/style_properties.hpp"
#include "prover/documents/text/symbols.hpp"
#include "prover/documents/text/tree_reader.hpp"

namespace paratab {
namespace {

constexpr Vocabulary kOpenDocument{
    .containers =
        "office:document-content office:body office:text text:section text:span text:a text:meta "
        "text:sequence text:sequence-ref text:bookmark-ref text:reference-ref text:date text:time "
        "text:page-number text:title text:author-name table:table-header-rows table:table-rows",
    .unseen =
        "office:scripts office:font-face-decls office:automatic-styles office:forms "
        "office:annotation-end "
        "text:change text:sequence-decls "
        "text:variable-decls text:user-field-decls text:bookmark text:bookmark-start "
        "text:bookmark-end "
        "text:reference-mark text:reference-mark-start text:reference-mark-end "
        "text:soft-page-break "
        "text:number table:table-column table:table-columns table:table-header-columns",
    .breaks = "text:line-break",
    .tabs = "text:tab",
    .tables = "table:table",
    .rows = "table:table-row",
    .cells = "table:table-cell table:covered-table-cell"};

ListLevels levelsOf(const Element& listStyle) {
  ListLevels levels;
  for (const Element* each : listStyle.parts()) {
    const int level = leadingNumber(each->attribute("text:level"));
    if (level < 1 || level > kListLevels ||
        !isOneOf(each->name, "text:list-level-style-number text:outline-level-style")) {
      continue;
    }
    std::string pattern(each->attribute("style:num-prefix"));
    const int shown = std::clamp(leadingNumber(each->attribute("text:display-levels")), 1, level);
    for (int i = level - shown + 1; i <= level; ++i) {
      pattern += "%" + std::to_string(i) + (i < level ? "." : "");
    }
    levels[static_cast<std::size_t>(level - 1)] = {
        std::string(each->attribute("style:num-format")),
        pattern += each->attribute("style:num-suffix"),
        leadingNumber(each->attribute("text:start-value"), 1)};
  }
  return levels;
}

struct OpenStyle {
  std::string_view parent;
  std::string_view listStyle;
  std::string_view margin;
  Declarations properties{};
};

OpenStyle styleOf(const Element& element) {
  OpenStyle style{element.attribute("style:parent-style-name"),
                  element.attribute("style:list-style-name"),
                  element.child("style:paragraph-properties").attribute("fo:margin-left")};
  for (const Element* part : element.parts()) {
    for (const auto& [key, value] : part->attributes) {
      const std::string name = key.substr(key.find(':') + 1);
      // A paragraph's background shows through that of its text.
      if (name == "background-color" && value == "transparent") continue;
      if (Look look; applyProperty(name, value, look)) style.properties[name] = value;
    }
  }
  return style;
}

class OpenDocumentReader : public TreeReader {
 public:
  OpenDocumentReader(const Package& package, VisibleText& text)
      : TreeReader(kOpenDocument, text), package_(&package) {
    for (const Element* holder : {&package.part("styles.xml").child("office:styles"),
                                  &package.part("content.xml").child("office:automatic-styles")}) {
      for (const Element* style : holder->parts()) {
        const std::string_view name = style->attribute("style:name");
        if (style->name == "style:style") {
          styles_[{style->attribute("style:family"), name}] = styleOf(*style);
        }
        if (style->name == "text:list-style") listStyles_[name] = levelsOf(*style);
        if (style->name == "text:outline-style") outline_ = listStyles_[name] = levelsOf(*style);
      }
    }
  }

 private:
  struct List {
    std::string_view style;
    ListCounter* counter = nullptr;
    std::size_t depth = 0;
  };

  /// The element's style, with all that it inherits.
  OpenStyle inheritedStyle(const Element& element) {
    // Styles in a damaged file may inherit from each other in a circle.
    constexpr int kMostAncestors = 20;
    const bool isCell = element.name == "table:table-cell";
    const std::string_view family = isCell                                   ? "table-cell"
                                    : isOneOf(element.name, "text:p text:h") ? "paragraph"
                                                                             : "text";
    OpenStyle all{element.attribute(isCell ? "table:style-name" : "text:style-name"), "", ""};
    for (int i = 0; i < kMostAncestors && styles_.contains({family, all.parent}); ++i) {
      const OpenStyle& style = styles_[{family, all.parent}];
      all.parent = style.parent;
      if (all.listStyle.empty()) all.listStyle = style.listStyle;
      if (all.margin.empty()) all.margin = style.margin;
      all.properties.insert(style.properties.begin(), style.properties.end());
    }
    return all;
  }

  void format(const Element& element, Look& look) override {
    const OpenStyle style = inheritedStyle(element);
    for (const auto& [name, value] : style.properties) applyProperty(name, value, look);
    // A list's first level is left at the margin, though it is half an inch in.
    look.setIndent(std::max(look.indent, spacesIn(style.margin) - (list_.depth > 0 ? 4 : 0)));
    if (element.name == "text:section") {
      applyProperty("display", element.attribute("text:display"), look);
    }
    // A repeated row or cell is as rare in a text as it is easy to misread.
    for (const char* key : {"table:number-rows-repeated", "table:number-columns-repeated"}) {
      look.isDoubtful = look.isDoubtful || leadingNumber(element.attribute(key)) > 1;
    }
  }

  int spanOf(const Element& cell) override {
    if (cell.name == "table:covered-table-cell") return 0;
    return span_ = std::max(1, leadingNumber(cell.attribute("table:number-columns-spanned")));
  }

  bool readSpecial(const Element& element, const Look& look) override {
    const std::string& name = element.name;
    if (!element) {
      if (!openDeletions_.empty()) out().doubtLine();
      out().put(element.text, look);
    } else if (name == "text:tracked-changes") {
      for (const Element& region : element.children) {
        if (region.child("text:deletion")) {
          deletions_.insert(region.attribute("text:id", region.attribute("xml:id")));
        }
      }
    } else if (isOneOf(name, "text:change-start text:change-end")) {
      // The standard keeps deleted text apart, so editors differ on any that is left in its place.
      const std::string_view id = element.attribute("text:change-id");
      if (openDeletions_.erase(id) == 0 && deletions_.contains(id)) openDeletions_.insert(id);
    } else if (name == "table:covered-table-cell" && span_ > 1) {
      --span_;
    } else if (isOneOf(name, "text:p text:h")) {
      readParagraph(element, look);
    } else if (name == "text:s") {
      const int count = std::clamp(leadingNumber(element.attribute("text:c")), 1, kWidestGap);
      for (int i = 0; i < count; ++i) out().put("\u00A0", look);
    } else if (name == "text:list") {
      readList(element, look);
    } else if (isOneOf(name, "text:list-item text:list-header") && list_.depth > 0) {
      const std::string_view start = element.attribute("text:start-value");
      if (!start.empty()) list_.counter->restart(list_.depth - 1, leadingNumber(start));
      isAtItem_ = name == "text:list-item";
      readChildren(element, look);
    } else if (const Element& math = formulaIn(element);
               math.name == "math" && formulas_.insert(&math).second) {
      readMathMl(math, look, out());
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] const Element& formulaIn(const Element& frame) const {
    const Element& object = frame.child("draw:object");
    std::string path(object.attribute("xlink:href"));
    if (path.empty()) return object.child("math");
    if (path.starts_with("./")) path.erase(0, 2);
    return package_->part(path + (path.ends_with('/') ? "" : "/") + "content.xml");
  }

  void readParagraph(const Element& paragraph, const Look& look) {
    if (std::exchange(isAtItem_, false)) {
      // A list without a style has that of its paragraphs.
      const std::string_view style =
          list_.style.empty() ? inheritedStyle(paragraph).listStyle : list_.style;
      out().label(list_.counter->next(listStyles_[style], list_.depth - 1), look);
    } else if (outline_ && paragraph.name == "text:h" && list_.depth == 0 &&
               paragraph.attribute("text:is-list-header") != "true") {
      const auto level = static_cast<std::size_t>(
          std::clamp(leadingNumber(paragraph.attribute("text:outline-level")), 1, kListLevels) - 1);
      if (paragraph.attribute("text:restart-numbering") == "true") {
        headings_.restart(level, leadingNumber(paragraph.attribute("text:start-value"), 1));
      }
      out().label(headings_.next(*outline_, level), look);
    }
    readChildren(paragraph, look);
    if (!look.isHidden) out().breakLine();
  }

  void readList(const Element& list, Look look) {
    const List outer = list_;
    list_.style = list.attribute("text:style-name", outer.style);
    list_.depth = std::min<std::size_t>(outer.depth + 1, kListLevels);
    if (outer.depth == 0) {
      // A list may count on from a named one, or from the last one of its style.
      list_.counter = byId_[list.attribute("text:continue-list")];
      if (list_.counter == nullptr && list.attribute("text:continue-numbering") == "true") {
        list_.counter = byStyle_[list_.style];
      }
      if (list_.counter == nullptr) list_.counter = &counters_[&list];
      byStyle_[list_.style] = list_.counter;
      if (!list.attribute("xml:id").empty()) byId_[list.attribute("xml:id")] = list_.counter;
    }
    look.setIndent(2 * static_cast<int>(outer.depth));
    readChildren(list, look);
    list_ = outer;
    isAtItem_ = false;
  }

  const Package* package_;
  std::map<std::pair<std::string_view, std::string_view>, OpenStyle> styles_;
  std::set<const Element*> formulas_;  ///< Those that were read. An editor stores each use apart.
  std::map<std::string_view, ListLevels> listStyles_;
  std::optional<ListLevels> outline_;
  ListCounter headings_;
  std::map<const Element*, ListCounter> counters_;
  std::map<std::string_view, ListCounter*> byId_;
  std::map<std::string_view, ListCounter*> byStyle_;
  std::set<std::string_view> deletions_;
  std::set<std::string_view> openDeletions_;
  int span_ = 1;  ///< The columns of the last cell that have not been passed yet.
  List list_;
  bool isAtItem_ = false;  ///< The next paragraph is an item's first.
};

}  // namespace

std::optional<std::string> textOfOpenDocument(const Package& package) {
  const Element& content = package.part("content.xml");
  const Element& body = content.child("office:body");
  if (content.name != "office:document-content" || (body && !body.child("office:text"))) {
    return std::nullopt;
  }
  VisibleText text;
  OpenDocumentReader(package, text).read(content, {.collapsesSpaces = true});
  return text.take();
}

}  // namespace paratab
