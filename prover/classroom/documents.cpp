#include "prover/classroom/documents.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/classroom/zip.hpp"

namespace paratab {
namespace {

std::size_t occurrences(std::string_view text, std::string_view piece) {
  std::size_t count = 0;
  for (std::size_t at = text.find(piece); at != std::string_view::npos;
       at = text.find(piece, at + 1)) {
    ++count;
  }
  return count;
}

Markup htmlWithinLimits(std::string html) {
  // A parser may recurse on nested tags, and copies each open <font> into every later paragraph.
  constexpr std::size_t kMostTags = 5000;
  constexpr std::size_t kMostOpenFonts = 100;
  const std::string lower = lowerCase(html);
  if (occurrences(lower, "<") - occurrences(lower, "</") > kMostTags ||
      occurrences(lower, "<font") * (occurrences(lower, "<") + 1) > kMostTags * kMostOpenFonts) {
    throw InputError(message("file.too-complex"));
  }
  return {true, std::move(html)};
}

std::string textOfZipped(std::string_view bytes, const MarkupParser& parse) {
  for (const ArchiveFile& part : readZip(bytes, "it")) {
    if (part.path != "word/document.xml" && part.path != "content.xml") continue;
    if (!part.fault.empty()) throw InputError(part.fault);
    return textOfMarkup({false, part.bytes}, parse);
  }
  throw InputError(message("file.not-text", message("file.archive")));
}

bool looksLikeHtml(std::string_view text) {
  const std::string start = lowerCase(trimmed(text).substr(0, 16));
  constexpr std::array kTags{"<!doctype", "<html", "<?xml", "<head", "<meta", "<body", "<div",
                             "<p>",       "<p ",   "<pre",  "<h1",   "<h2",   "<h3"};
  return std::any_of(kTags.begin(), kTags.end(),
                     [&](const char* tag) { return start.starts_with(tag); });
}

}  // namespace

std::string textOfDocument(std::string_view bytes, const MarkupParser& parse) {
  if (bytes.starts_with("%PDF")) throw InputError(message("file.not-text", message("file.pdf")));
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(message("file.not-text", message("file.old-word")));
  }
  if (bytes.starts_with("PK\x03\x04")) return textOfZipped(bytes, parse);
  if (bytes.starts_with("{\\rtf")) return textOfRtf(bytes);
  std::string text = decodeText(bytes);
  if (looksBinary(text)) throw InputError(message("file.not-text", message("file.binary")));
  return looksLikeHtml(text) ? textOfMarkup(htmlWithinLimits(text), parse) : text;
}

}  // namespace paratab
