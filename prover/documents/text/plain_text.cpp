// Plain text may be Markdown, whose writer may have seen either its source or its page. Where the
// two say different things, the line is a doubt.

#include <algorithm>
#include <utility>

#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/text/formats.hpp"

namespace paratab {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

/// Where the comment or element of HTML that starts at `at` ends, or `at` if none starts there.
std::size_t endOfHtml(std::string_view text, std::size_t at) {
  if (text.substr(at).starts_with("<!--")) return text.find("-->", at);
  const std::string_view tag = tagAt(text.substr(at));
  if (isOneOf(tag, "img br")) return at + 1;
  const bool isElement = isOneOf(tag,
                                 "a b i u s p em strong del strike sub sup span font div details "
                                 "table ol ul script style svg");
  return isElement ? text.find("</" + std::string(tag) + ">", at) : at;
}

/// `![](p)` is also a formula, so a picture needs a file's name, an address or a reference.
bool hasPicture(std::string_view line) {
  for (std::size_t at = line.find("!["); at != kNowhere && at + 1 < line.size(); ++at) {
    const bool mayName =
        line[at] == '.' || line[at] == ':' || line.substr(at - (at > 0 ? 1 : 0), 2) == "][";
    if (mayName && (isAlphanumeric(line[at + 1]) || line[at + 1] == '/')) return true;
  }
  return false;
}

/// `~~` is also a double negation, but that never ends a line.
bool endsStruckOut(std::string_view line) {
  const std::size_t last = line.find_last_not_of('~');
  return line.ends_with("~~") && last != kNowhere && line.find("~~") < last;
}

}  // namespace

std::string_view tagAt(std::string_view text) {
  if (!text.starts_with('<')) return "";
  std::size_t end = text.starts_with("</") ? 2 : 1;
  if (end == text.size() || !isAsciiLetter(text[end])) return "";
  while (end < text.size() && (isAlphanumeric(text[end]) || text[end] == ':')) ++end;
  return text.substr(end, 1).find_first_of(" \t\n/>") == 0 ? text.substr(1, end - 1) : "";
}

std::string textOfPlain(std::string_view text) {
  std::string source;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view next = text.substr(at, sizeof "\u2028" - 1);
    const bool breaks = next == "\u2028" || next == "\u2029";
    source += breaks ? '\n' : text[at];
    at += breaks ? next.size() : 1;
  }
  const std::string lower = lowerCase(source);
  std::string seen;
  std::size_t htmlEnd = 0;
  bool followsOne = false;
  for (std::size_t start = 0, end = 0; start < source.size(); start = end + 1) {
    end = std::min(source.find('\n', start), source.size());
    for (std::size_t at = start; at < end; ++at) {
      if (at < htmlEnd || lower[at] != '<') continue;
      if (const std::size_t last = endOfHtml(lower, at); last > at) htmlEnd = last;
    }
    const std::string_view line = std::string_view(source).substr(start, end - start);
    seen += line;
    if (!trimmed(line).empty()) {
      // Markdown counts the items of a list, whatever numbers they were typed with.
      const bool isOne = line.starts_with("1. ");
      const bool isRecounted = std::exchange(followsOne, isOne) && isOne;
      const bool isInHtml = htmlEnd > 0 && start <= htmlEnd;
      if (isInHtml || isRecounted || hasPicture(line) || endsStruckOut(trimmed(line))) {
        (seen += ' ') += kUnreadObject;
      }
    }
    if (end < source.size()) seen += '\n';
  }
  return seen;
}

}  // namespace paratab
