// XML and HTML as trees. The program parses them with libxml2, and the web page with the
// browser.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

/// A page of HTML, or a part of a .docx or .odt file.
struct Markup {
  bool isHtml = false;
  std::string source;

  bool operator<(const Markup& other) const {
    return isHtml == other.isHtml ? source < other.source : other.isHtml;
  }
};

/// An element, or without a name a piece of text. What it lacks is given as empty.
struct Element {
  std::string name;
  std::string text{};
  std::map<std::string, std::string, std::less<>> attributes{};
  std::vector<Element> children{};

  explicit operator bool() const { return !name.empty(); }
  [[nodiscard]] std::string_view attribute(std::string_view key, std::string_view usual = "") const;
  [[nodiscard]] const Element& child(std::string_view childName) const;
  /// The children that are elements.
  [[nodiscard]] std::vector<const Element*> parts() const;
  /// The text directly inside it.
  [[nodiscard]] std::string content() const;
};

/// Elements, groups and styles may be nested this deep, so that their readers may recurse.
constexpr std::size_t kDeepestMarkup = 200;

/// Takes what a parser reports, in the document's order.
class ElementBuilder {
 public:
  /// Takes a name, then each attribute's name and value. Throws InputError past kDeepestMarkup.
  void open(const std::vector<std::string>& tag);
  void addText(std::string_view text);
  void close();
  Element take() { return std::move(open_.at(0).children.at(0)); }

 private:
  std::vector<Element> open_ = std::vector<Element>(1);
};

/// Gives the root. Throws InputError for XML that is not well-formed.
using MarkupParser = std::function<Element(const Markup&)>;
/// The program's parser, which the page lacks. Only one thread may call it at a time.
Element parseMarkup(const Markup& markup);

/// The whole number that the text starts with, or else `usual`.
int leadingNumber(std::string_view text, int usual = 0, int base = 10);

}  // namespace paratab
