// The text in XML and HTML. Each front end brings its own parser: the program has libraries for
// that, and the web page has the browser.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

/// A page of HTML, or the XML that is the main part of a .docx or .odt file.
struct Markup {
  bool isHtml = false;
  std::string source;
};

using MarkupAttributes = std::vector<std::pair<std::string_view, std::string_view>>;

/// What a parser reports, in the document's order. Each may throw InputError.
struct MarkupEvents {
  std::function<void(std::string_view name, const MarkupAttributes&)> start;
  std::function<void(std::string_view name)> end;
  std::function<void(std::string_view text)> text;
};

/// Throws InputError for XML that is not well-formed.
using MarkupParser = std::function<void(const Markup&, const MarkupEvents&)>;

std::string textOfMarkup(const Markup& markup, const MarkupParser& parse);

}  // namespace paratab
