#include <libxml/HTMLparser.h>
#include <libxml/parser.h>

#include <memory>

#include "calculus/support/errors.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {
namespace {

std::string fromLibxml(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string prefixedName(const xmlNs* space, const xmlChar* name) {
  const bool hasPrefix = space != nullptr && space->prefix != nullptr;
  return (hasPrefix ? fromLibxml(space->prefix) + ":" : "") + fromLibxml(name);
}

void addNodes(const xmlNode* node, ElementBuilder& builder) {
  for (; node != nullptr; node = node->next) {
    if (node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE) {
      builder.addText(fromLibxml(node->content));
    }
    if (node->type != XML_ELEMENT_NODE) continue;
    std::vector<std::string> tag{prefixedName(node->ns, node->name)};
    for (const xmlAttr* each = node->properties; each != nullptr; each = each->next) {
      tag.push_back(prefixedName(each->ns, each->name));
      tag.push_back(each->children == nullptr ? "" : fromLibxml(each->children->content));
    }
    builder.open(tag);
    addNodes(node->children, builder);
    builder.close();
  }
}

}  // namespace

Element parseMarkup(const Markup& markup) {
  constexpr int kOptions =
      XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC;
  const char* const source = markup.source.data();
  const auto size = static_cast<int>(markup.source.size());
  const std::unique_ptr<xmlDoc, decltype(&xmlFreeDoc)> document(
      markup.isHtml ? htmlReadMemory(source, size, nullptr, "UTF-8", kOptions | HTML_PARSE_RECOVER)
                    : xmlReadMemory(source, size, nullptr, "UTF-8", kOptions),
      xmlFreeDoc);
  // No editor gives its XML a doctype, whose entities would be left out here.
  if (!document || (!markup.isHtml && document->intSubset != nullptr)) {
    throw InputError(message("file.unread-document"));
  }
  ElementBuilder builder;
  // What follows the end of a page is still shown, and libxml2 gives it a root of its own.
  if (markup.isHtml) builder.open({"html"});
  addNodes(document->children, builder);
  if (markup.isHtml) builder.close();
  return builder.take();
}

}  // namespace paratab
