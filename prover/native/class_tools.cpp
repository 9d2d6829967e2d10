#include "prover/native/class_tools.hpp"

#include <expat.h>
#include <tidy.h>
#include <tidybuffio.h>

#include <clocale>
#include <exception>
#include <memory>

#include "calculus/support/errors.hpp"
#include "prover/system/workers.hpp"

namespace paratab {
namespace {

/// HTML as browsers take it, made well-formed. Only one thread may call Tidy at a time.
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
  // A doctype that Tidy keeps need not be XML.
  return xhtml.erase(0, xhtml.find("<html"));
}

/// No exception may pass through Expat, so a handler keeps it and stops the parser.
struct Parse {
  XML_Parser parser;
  const MarkupEvents* events;
  std::exception_ptr failure{};

  template <typename Report>
  static void handle(void* data, const Report& report) noexcept {
    Parse& parse = *static_cast<Parse*>(data);
    try {
      if (!parse.failure) report(*parse.events);
    } catch (...) {
      parse.failure = std::current_exception();
      XML_StopParser(parse.parser, XML_FALSE);
    }
  }
};

void parseXml(std::string_view xml, const MarkupEvents& events) {
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  Parse parse{parser.get(), &events};
  XML_SetUserData(parser.get(), &parse);
  XML_SetElementHandler(
      parser.get(),
      [](void* data, const XML_Char* name, const XML_Char** pairs) {
        Parse::handle(data, [&](const MarkupEvents& to) {
          MarkupAttributes attributes;
          for (; *pairs != nullptr; pairs += 2) attributes.emplace_back(pairs[0], pairs[1]);
          to.start(name, attributes);
        });
      },
      [](void* data, const XML_Char* name) {
        Parse::handle(data, [&](const MarkupEvents& to) { to.end(name); });
      });
  XML_SetCharacterDataHandler(parser.get(), [](void* data, const XML_Char* text, int length) {
    Parse::handle(
        data, [&](const MarkupEvents& to) { to.text({text, static_cast<std::size_t>(length)}); });
  });
  const XML_Status status =
      XML_Parse(parser.get(), xml.data(), static_cast<int>(xml.size()), XML_TRUE);
  if (parse.failure) std::rethrow_exception(parse.failure);
  if (status != XML_STATUS_OK) throw InputError(message("file.unread-document"));
}

}  // namespace

ClassTools nativeClassTools(std::size_t jobs) {
  return {[](const Markup& markup, const MarkupEvents& events) {
            parseXml(markup.isHtml ? asXhtml(markup.source) : markup.source, events);
          },
          [jobs](std::size_t most, const std::function<void()>& work) {
            runOnThreads(std::min(jobs, most), work);
          }};
}

}  // namespace paratab
