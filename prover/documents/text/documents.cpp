#include "prover/documents/text/documents.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/documents/text/formats.hpp"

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

/// Refuses markup with very many attributes, since a parser compares each attribute with all those
/// before it in its tag. The count is an upper bound: every `=` counts, and in HTML so does every
/// word. In XML a `<` always starts another tag, so the count starts again there.
Markup withFewAttributes(Markup markup) {
  const std::size_t most = markup.isHtml ? 40'000 : 2000;
  std::size_t count = 0;
  char last = ' ';
  const auto isGap = [](char c) { return static_cast<unsigned char>(c) <= ' '; };
  for (const char c : markup.source) {
    if (c == '<' && !markup.isHtml) count = 0;
    if (c == '=' || (markup.isHtml && !isGap(c) && isGap(last))) ++count;
    if (count > most) throw InputError(message("file.too-complex"));
    last = c;
  }
  return markup;
}

/// Word puts the labels of lists between `<![if ...]>` and `<![endif]>`, which libxml2 would show.
std::string withoutConditions(std::string_view html) {
  constexpr std::size_t kLongestCondition = 100;
  std::string kept;
  while (!html.empty()) {
    const bool isCondition = html.starts_with("<![if") || html.starts_with("<![endif");
    const std::size_t end = isCondition ? html.substr(0, kLongestCondition).find('>') : html.npos;
    const bool isDropped = end != html.npos && html[end - 1] == ']';
    if (!isDropped) kept += html[0];
    html.remove_prefix(isDropped ? end + 1 : 1);
  }
  return kept;
}

/// Whether libxml2 and a browser agree on what is struck out. A browser carries an `<s>` past a
/// paragraph's start or a misplaced end tag, but libxml2 ends it there.
bool strikesOutClearly(std::string_view html) {
  std::vector<std::string_view> open;
  for (std::size_t at = html.find('<'); at != html.npos; at = html.find('<', at + 1)) {
    const std::string_view tag = tagAt(html.substr(at));
    if (tag.empty() || isOneOf(tag, "br img wbr") || (open.empty() && !isOneOf(tag, "s strike"))) {
      continue;
    }
    if (tag == "p" || (tag[0] == '/' && tag.substr(1) != open.back())) return false;
    tag[0] == '/' ? open.pop_back() : open.push_back(tag);
  }
  return open.empty();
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
  if (!strikesOutClearly(lower)) throw InputError(message("file.unread-document"));
  return withFewAttributes({true, std::move(html)});
}

std::string textOfZipped(std::string_view bytes, const MarkupParser& parse) {
  constexpr std::size_t kMostXml = 8 * kMaxAnswerBytes;
  // All parts are parsed before any is read, since the page must know at once which ones to parse.
  Package package;
  std::size_t size = 0;
  for (const ArchiveFile& part : readZip(bytes, "")) {
    if (!part.path.ends_with(".xml") && !part.path.ends_with(".rels")) continue;
    size += part.bytes.size();
    if (size > kMostXml) throw InputError(message("file.too-complex"));
    try {
      if (part.fault) throw InputError(*part.fault);
      package.roots[part.path] = parse(withFewAttributes({false, decodeText(part.bytes)}));
    } catch (const InputError& error) {
      package.faults[part.path] = error.why;
    }
  }
  if (const auto text = textOfWord(package)) return *text;
  if (const auto text = textOfOpenDocument(package)) return *text;
  throw InputError(message("file.not-text", message("file.archive")));
}

bool looksLikeHtml(std::string_view text) {
  text = trimmed(text);
  const std::string start = lowerCase(text.substr(0, text.substr(0, 16).find_first_of(" \r\n/>")));
  return start.starts_with('<') &&
         isOneOf(start.substr(1),
                 "!doctype ?xml html head meta style body div span p pre h1 h2 h3 h4 ol ul table");
}

/// The encoding that a page of HTML declares, as in `<meta charset="gbk">`.
std::string declaredEncoding(std::string_view html) {
  constexpr std::string_view kKey = "charset=";
  const std::string head = lowerCase(html.substr(0, 1024));
  const std::size_t key = head.find(kKey);
  if (key == std::string::npos) return kWindowsAnsi;
  const std::size_t start =
      std::min(head.find_first_not_of("\"' ", key + kKey.size()), head.size());
  return head.substr(start, head.find_first_of("\"' ;/>", start) - start);
}

}  // namespace

const Element& Package::part(const std::string& path) const {
  static const Element kNone;
  if (faults.contains(path)) throw InputError(faults.at(path));
  return roots.contains(path) ? roots.at(path) : kNone;
}

std::string textOfDocument(std::string_view bytes, const MarkupParser& parse) {
  if (bytes.starts_with("%PDF")) throw InputError(message("file.not-text", message("file.pdf")));
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(message("file.not-text", message("file.old-word")));
  }
  if (bytes.starts_with(kZipStart)) return textOfZipped(bytes, parse);
  if (bytes.starts_with("{\\rtf")) return textOfRtf(bytes);
  const std::string codePage = looksLikeHtml(bytes) ? declaredEncoding(bytes) : kWindowsAnsi;
  const std::string text = withLineFeeds(decoded(bytes, encodingOf(bytes, codePage.c_str())));
  if (looksBinary(text)) throw InputError(message("file.not-text", message("file.binary")));
  return looksLikeHtml(text) ? textOfHtml(parse(htmlWithinLimits(withoutConditions(text))))
                             : textOfPlain(text);
}

}  // namespace paratab
