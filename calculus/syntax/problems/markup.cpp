#include "calculus/syntax/problems/markup.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using Pair = std::pair<std::string_view, std::string_view>;

constexpr auto kQuotes = std::to_array<Pair>(
    {{"$`", "`$"}, {"`", "`"}, {"**", "**"}, {"\"", "\""}, {"“", "”"}, {"‘", "'"}, {"'", "'"}});

constexpr auto kReplacements = std::to_array<Pair>({
    {"&not;", "¬"},
    {"&and;", "∧"},
    {"&or;", "∨"},
    {"&wedge;", "∧"},
    {"&vee;", "∨"},
    {"&middot;", "·"},
    {"&sdot;", "·"},
    {"&compfn;", "∘"},
    {"&deg;", "°"},
    {"&bull;", "•"},
    {"&oplus;", "⊕"},
    {"&top;", "⊤"},
    {"&bot;", "⊥"},
    {"&vDash;", "⊨"},
    {"&thinsp;", " "},
    {"&ensp;", " "},
    {"&emsp;", " "},
    {"&rarr;", "→"},
    {"&rArr;", "⇒"},
    {"&harr;", "↔"},
    {"&hArr;", "⇔"},
    {"&sup;", "⊃"},
    {"&equiv;", "≡"},
    {"&vdash;", "⊢"},
    {"&perp;", "⊥"},
    {"&there4;", "∴"},
    {"&amp;", "&"},
    {"&gt;", ">"},
    {"&lt;", "<"},
    {"&nbsp;", " "},
    {"&alpha;", "α"},
    {"&beta;", "β"},
    {"&gamma;", "γ"},
    {"&phi;", "φ"},
    {"&psi;", "ψ"},
    {"&chi;", "χ"},
    {"<sub>", "_{"},
    {"</sub>", "}"},
    {"<sup>", "^{"},
    {"</sup>", "}"},
    {"<i>", ""},
    {"</i>", ""},
    {"<b>", ""},
    {"</b>", ""},
    {"<em>", ""},
    {"</em>", ""},
    {"<code>", ""},
    {"</code>", ""},
    {"\\_", "_"},
    {"\\~", "~"},
    {"\\>", ">"},
    {"\\-", "-"},
    // A word processor or a PDF may have parted an arrow.
    {"< - >", "<->"},
    {"<- >", "<->"},
    {"< ->", "<->"},
    {"- >", "->"},
    {"= >", "=>"},
});

/// Takes an entity such as `&#8594;` off the front.
bool takeNumbered(std::string_view& rest, std::string& out) {
  if (!rest.starts_with("&#")) return false;
  const bool isHex = rest.starts_with("&#x");
  std::uint32_t code = 0;
  const char* const last = rest.data() + rest.size();
  const char* const end =
      std::from_chars(rest.data() + (isHex ? 3 : 2), last, code, isHex ? 16 : 10).ptr;
  constexpr std::uint32_t kFirstSurrogate = 0xD800;
  if (end == last || *end != ';' || code < ' ' || code >= kFirstSurrogate) return false;
  appendCharacter(out, code);
  rest.remove_prefix(static_cast<std::size_t>(end - rest.data()) + 1);
  return true;
}

/// Takes off a name in Markdown's italics, or one of Wikipedia's `{\displaystyle ...}`.
bool takeWrapped(std::string_view& rest, std::string& out) {
  // Without a bound, each unclosed brace would cost a look at the whole rest of the text.
  constexpr std::size_t kLongest = 2000;
  std::size_t end = std::string_view::npos;
  if (rest.starts_with("{\\displaystyle")) end = closingBracket(rest.substr(0, kLongest));
  if (const auto name = rest.starts_with('*') ? readName(rest.substr(1)) : std::nullopt;
      name && rest.substr(name->length + 1).starts_with('*')) {
    end = name->length + 1;
  }
  if (end == std::string_view::npos) return false;
  out += rest.substr(1, end - 1);
  rest.remove_prefix(end + 1);
  return true;
}

}  // namespace

std::string_view firstEntity(std::string_view text) {
  for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
    std::size_t end = at + 1;
    while (end < text.size() && isAlphanumeric(text[end])) ++end;
    const std::string_view name = text.substr(at + 1, end - at - 1);
    // No entity has a name of one letter, so `p&q; r` has none.
    if (text.substr(end).starts_with(';') && !name.empty() && !isLetter(name)) {
      return text.substr(at, end + 1 - at);
    }
  }
  return {};
}

std::string withoutMarkup(std::string_view text) {
  text = trimmed(text);
  for (const auto& [open, close] : kQuotes) {
    if (text.size() <= open.size() + close.size() || !text.starts_with(open) ||
        !text.ends_with(close)) {
      continue;
    }
    text = text.substr(open.size(), text.size() - open.size() - close.size());
  }
  std::string out;
  while (!text.empty()) {
    const auto* const known =
        std::find_if(kReplacements.begin(), kReplacements.end(),
                     [text](const Pair& pair) { return text.starts_with(pair.first); });
    if (known != kReplacements.end()) {
      out += known->second;
      text.remove_prefix(known->first.size());
    } else if (!takeNumbered(text, out) && !takeWrapped(text, out)) {
      // Markdown doubles the backslash of a command.
      const bool isDoubled = text.size() > 2 && text.starts_with("\\\\") &&
                             (isAsciiLetter(text[2]) || text[2] == '{' || text[2] == '}');
      if (!isDoubled) out += text[0];
      text.remove_prefix(1);
    }
  }
  return out;
}

}  // namespace paratab
