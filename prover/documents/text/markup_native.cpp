#include <expat.h>
#include <tidy.h>
#include <tidybuffio.h>

#include <clocale>
#include <exception>
#include <memory>

#include "calculus/support/errors.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {
namespace {

/// HTML as browsers take it, made well-formed.
std::string asXhtml(const std::string& html) {
  TidyDoc document = tidyCreate();
  // Some versions take on the user's locale, which would change how numbers are read.
  std::ignore = std::setlocale(LC_ALL, "C");
  TidyBuffer complaints{};
  TidyBuffer out{};
  tidyBufInit(&complaints);
  tidyBufInit(&out);
  tidySetErrorBuffer(document, &complaints);
  for (const auto& [option, value] : {std::pair("output-xhtml", "yes"),
                                      {"numeric-entities", "yes"},
                                      {"force-output", "yes"},
                                      {"doctype", "omit"},
                                      {"char-encoding", "utf8"},
                                      {"wrap", "0"},
                                      {"tidy-mark", "no"},
                                      {"drop-empty-elements", "no"},
                                      {"drop-empty-paras", "no"},
                                      {"hide-comments", "yes"},
                                      {"custom-tags", "inline"},
                                      {"coerce-endtags", "no"},
                                      {"show-warnings", "no"},
                                      {"show-errors", "0"}}) {
    tidyOptParseValue(document, option, value);
  }
  tidyParseString(document, html.c_str());
  tidySaveBuffer(document, &out);
  std::string xhtml(out.bp, out.bp + out.size);
  tidyRelease(document);
  tidyBufFree(&out);
  tidyBufFree(&complaints);
  // A doctype that Tidy keeps need not be XML. Under this one, Expat reports unknown entities.
  return xhtml.replace(0, xhtml.find("<html"), "<!DOCTYPE html SYSTEM ''>");
}

/// No exception may pass through Expat, so a handler keeps it and stops the parser.
struct Parse {
  XML_Parser parser;
  ElementBuilder builder{};
  std::exception_ptr failure{};

  template <typename Report>
  static void handle(void* data, const Report& report) noexcept {
    Parse& parse = *static_cast<Parse*>(data);
    try {
      if (!parse.failure) report(parse.builder);
    } catch (...) {
      parse.failure = std::current_exception();
      XML_StopParser(parse.parser, XML_FALSE);
    }
  }
};

}  // namespace

Element parseMarkup(const Markup& markup) {
  const std::string xml = markup.isHtml ? asXhtml(markup.source) : markup.source;
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  Parse parse{parser.get()};
  XML_SetUserData(parser.get(), &parse);
  XML_SetElementHandler(
      parser.get(),
      [](void* data, const XML_Char* name, const XML_Char** pairs) {
        Parse::handle(data, [&](ElementBuilder& to) {
          std::vector<std::string> tag{name};
          while (*pairs != nullptr) tag.emplace_back(*pairs++);
          to.open(tag);
        });
      },
      [](void* data, const XML_Char*) {
        Parse::handle(data, [&](ElementBuilder& to) { to.close(); });
      });
  XML_SetCharacterDataHandler(parser.get(), [](void* data, const XML_Char* text, int length) {
    Parse::handle(
        data, [&](ElementBuilder& to) { to.addText({text, static_cast<std::size_t>(length)}); });
  });
  // Tidy leaves the entities in MathML as they are, so it is given each one in a paragraph.
  XML_SetSkippedEntityHandler(parser.get(), [](void* data, const XML_Char* name, int) {
    Parse::handle(data, [&](ElementBuilder& to) {
      to.addText(
          parseMarkup({true, "<p>&" + std::string(name) + ";"}).child("body").child("p").content());
    });
  });
  // No editor declares entities, and they could swell a small file.
  XML_SetEntityDeclHandler(parser.get(), [](void* data, auto...) {
    XML_StopParser(static_cast<Parse*>(data)->parser, XML_FALSE);
  });
  const XML_Status status =
      XML_Parse(parser.get(), xml.data(), static_cast<int>(xml.size()), XML_TRUE);
  if (parse.failure) std::rethrow_exception(parse.failure);
  if (status != XML_STATUS_OK) throw InputError(message("file.unread-document"));
  return parse.builder.take();
}

}  // namespace paratab
