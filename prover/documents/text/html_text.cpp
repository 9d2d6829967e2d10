// The text of a page of HTML, such as the text box of Moodle or Canvas saves.

#include <algorithm>
#include <utility>

#include "calculus/support/words.hpp"
#include "prover/documents/text/formats.hpp"
#include "prover/documents/text/style_properties.hpp"
#include "prover/documents/text/style_sheet.hpp"
#include "prover/documents/text/symbols.hpp"
#include "prover/documents/text/tree_reader.hpp"

namespace paratab {
namespace {

constexpr Vocabulary kHtml{
    .containers =
        "html body span font a b i u em strong small big tt code kbd samp var mark ins abbr cite "
        "dfn s strike del label nobr wbr o:p sdfield thead tbody tfoot",
    .unseen = "head title meta link script style template col colgroup",
    .blocks =
        "p div pre blockquote h1 h2 h3 h4 h5 h6 hr dl dt dd center address section article main "
        "header "
        "footer figure figcaption caption",
    .raised = "sup",
    .lowered = "sub",
    .breaks = "br",
    .tables = "table",
    .rows = "tr",
    .cells = "td th"};

class HtmlReader : public TreeReader {
 public:
  HtmlReader(const Element& html, VisibleText& text) : TreeReader(kHtml, text), sheet_(html) {}

 private:
  void format(const Element& element, Look& look) override {
    style_ = sheet_.styleOf(element);
    if (isOneOf(element.name, "sup sub")) style_.erase("vertical-align");
    if (isOneOf(element.name, "s strike del") && !style_.contains("text-decoration-line")) {
      style_.emplace("text-decoration", "line-through");
    }
    if (element.name == "pre") look.collapsesSpaces = false;
    if (element.attributes.contains("face")) look.font = fontNamed(element.attribute("face"));
    if (element.attributes.contains("hidden")) look.isHidden = true;
    applyProperty("color", element.attribute("color"), look);
    shade(element.attribute("bgcolor"), look);
    for (const auto& [name, value] : style_) applyProperty(name, value, look);
    if (isOneOf(element.name, "p div")) {
      look.setIndent(look.indent + spacesIn(style_["margin-left"]) +
                     spacesIn(style_["padding-left"]));
    }
    // A cell that spans rows moves the cells below it.
    if (style_.contains(kUnsureStyle) || leadingNumber(element.attribute("rowspan")) > 1) {
      look.isDoubtful = true;
    }
  }

  int spanOf(const Element& cell) override {
    return std::max(1, leadingNumber(cell.attribute("colspan")));
  }

  bool readSpecial(const Element& element, const Look& look) override {
    const std::string& name = element.name;
    const auto hasClass = [&](std::string_view wanted) {
      return isOneOf(wanted, element.attribute("class"));
    };
    // Beside an equation, KaTeX and Canvas keep a second copy of it.
    if (look.isHidden || hasClass("katex-html") || hasClass("hidden-readable")) return true;
    if (!element) {
      out().put(element.text, look);
    } else if (name == "math") {
      readMathMl(element, look, out());
    } else if (name == "img") {
      const bool isEquation = hasClass("equation_image") || hasClass("texrender");
      std::string_view tex = element.attribute("data-equation-content", element.attribute("alt"));
      if (tex.starts_with("LaTeX:")) tex.remove_prefix(6);
      if (!isEquation || tex.empty() || look.isStruckOut) {
        return hasClass("icon") || hasClass("emoticon");
      }
      out().put("$" + std::string(trimmed(tex)) + "$",
                {.indent = look.indent, .collapsesSpaces = true});
    } else if (isOneOf(name, "ol ul")) {
      readList(element, look);
    } else if (name == "li") {
      readItem(element, look);
    } else {
      return false;
    }
    return true;
  }

  /// The format that the element which was last formatted sets for a list's labels.
  std::string labelFormat(const Element& element, std::string_view usual) {
    static const std::map<std::string_view, std::string_view> kFormats{
        {"decimal", "1"},     {"lower-alpha", "a"}, {"lower-latin", "a"}, {"upper-alpha", "A"},
        {"upper-latin", "A"}, {"lower-roman", "i"}, {"upper-roman", "I"}, {"none", ""},
        {"disc", "-"},        {"circle", "-"},      {"square", "-"}};
    std::string_view type = style_["list-style-type"];
    if (type.empty()) type = style_["list-style"];
    if (type.empty()) type = element.attribute("type", usual);
    return std::string(kFormats.contains(type) ? kFormats.at(type) : type);
  }

  void readList(const Element& list, Look look) {
    const std::string format = list.attributes.contains("reversed")
                                   ? "?"
                                   : labelFormat(list, list.name == "ol" ? "1" : "-");
    const List outer = std::exchange(list_, {format, true});
    list_.counter.restart(0, leadingNumber(list.attribute("start"), 1));
    if (outer.isOpen) look.setIndent(look.indent + 2);
    out().endLine();
    readChildren(list, look);
    list_ = outer;
  }

  void readItem(const Element& item, const Look& look) {
    if (item.attributes.contains("value")) {
      list_.counter.restart(0, leadingNumber(item.attribute("value")));
    }
    const std::string format = labelFormat(item, list_.format);
    out().endLine();
    out().label(list_.counter.next({ListLevel{format, format.empty() ? "" : "%1."}}, 0), look);
    readChildren(item, look);
    if (out().hasLabel()) out().breakLine();
    out().endLine();
  }

  struct List {
    std::string format = "-";
    bool isOpen = false;
    ListCounter counter{};
  };

  StyleSheet sheet_;
  Declarations style_;
  List list_;
};

}  // namespace

std::string textOfHtml(const Element& html) {
  VisibleText text;
  HtmlReader(html, text).read(html, {.collapsesSpaces = true});
  return text.take();
}

}  // namespace paratab
