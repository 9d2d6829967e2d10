#include "prover/documents/text/style_sheet.hpp"

#include <algorithm>

#include "calculus/support/errors.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// Takes the text up to the first of `ends` off `rest`, and that character too. One in quotes or
/// parentheses does not count.
std::string_view takeUntil(std::string_view& rest, std::string_view ends) {
  std::size_t end = 0;
  char quote = 0;
  for (int depth = 0; end < rest.size(); ++end) {
    const char c = rest[end];
    if (c == '\\') {
      ++end;
    } else if (quote != 0) {
      if (c == quote || c == '\n') quote = 0;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '(' || c == ')') {
      depth = std::max(0, depth + (c == '(' ? 1 : -1));
    } else if (depth == 0 && ends.find(c) != std::string_view::npos) {
      break;
    }
  }
  const std::string_view taken = rest.substr(0, end);
  rest.remove_prefix(std::min(taken.size() + 1, rest.size()));
  return trimmed(taken);
}

Declarations declarationsIn(std::string_view text) {
  Declarations declarations;
  while (!text.empty()) {
    std::string_view value = takeUntil(text, ";");
    const std::string name = lowerCase(takeUntil(value, ":"));
    if (Look look; applyProperty(name, "", look) ||
                   isOneOf(name, "content list-style list-style-type margin-left padding-left")) {
      declarations[name] = takeUntil(value, "!").substr(0, kWidestGap);
    }
  }
  return declarations;
}

bool changesText(const Declarations& declarations) {
  Look look;
  for (const auto& [name, value] : declarations) applyProperty(name, value, look);
  return look.isHidden || look.isStruckOut || look.isDoubtful || look.isInCapitals ||
         look.mayShowCapitals || look.isFaint() || look.mayBlendIn() || !look.marks.empty() ||
         look.font != Font::letters || declarations.contains("content");
}

}  // namespace

void StyleSheet::collect(const Element& element) {
  for (const Element& child : element.children) collect(child);
  if (element.name != "style") return;
  const std::string source = element.content();
  std::string css;
  // Comments go, and so do the marks that hide a sheet from old browsers and from XML.
  for (std::string_view rest = source; !rest.empty();) {
    std::size_t skipped =
        rest.starts_with("/*") ? std::min(rest.find("*/", 2), rest.size() - 2) + 2 : 0;
    for (const std::string_view mark : {"<!--", "-->", "<![CDATA[", "]]>"}) {
      if (rest.starts_with(mark)) skipped = mark.size();
    }
    if (skipped == 0) css += rest[skipped++];
    rest.remove_prefix(skipped);
  }
  std::size_t conditions = 0;
  for (std::string_view rest = trimmed(css); !rest.empty(); rest = trimmed(rest)) {
    if (rest.starts_with('}') || rest.starts_with("@import") || rest.starts_with("@charset") ||
        rest.starts_with("@namespace")) {
      conditions -= rest.starts_with('}') && conditions > 0 ? 1U : 0U;
      takeUntil(rest, ";}");
    } else if (std::string_view selectors = takeUntil(rest, "{"); selectors.starts_with("@media")) {
      ++conditions;
    } else {
      const Declarations declarations = declarationsIn(takeUntil(rest, "}"));
      while (!selectors.empty() && !declarations.empty()) {
        addRule(takeUntil(selectors, ","), declarations, conditions > 0);
      }
    }
  }
}

void StyleSheet::addRule(std::string_view selector, Declarations declarations, bool isConditional) {
  // Each element is compared with the selectors, so their total size is limited.
  constexpr std::size_t kLargestSheet = 2000;
  // Of a selector that looks at an element's place or state, only the element's own part is used.
  std::string_view own = selector.substr(selector.find_last_of(" \n\t>+~") + 1);
  own = own.substr(0, own.find_first_of(":["));
  if (isConditional || own != selector || declarations.contains("content")) {
    if (!changesText(declarations)) return;
    declarations = {{kUnsureStyle, ""}};
  }
  Selector parts;
  int weight = 0;
  for (const char c : own.empty() ? "*" : own) {
    if (parts.empty() || c == '.' || c == '#') {
      parts.emplace_back();
      if (++size_ > kLargestSheet) throw InputError(message("file.too-complex"));
      // An id outweighs any classes, and a class any tags.
      weight += c == '#' ? 10'000 : c == '.' ? 100 : 1;
    }
    parts.back() += c;
  }

  rules_.emplace(weight, std::pair(std::move(parts), std::move(declarations)));
}

Declarations StyleSheet::styleOf(const Element& element) const {
  const auto fits = [&](std::string_view part) {
    if (part[0] == '.') return isOneOf(part.substr(1), element.attribute("class"));
    if (part[0] == '#') return part.substr(1) == element.attribute("id");
    return part == "*" || lowerCase(part) == element.name;
  };
  Declarations style = declarationsIn(element.attribute("style"));
  for (auto rule = rules_.rbegin(); rule != rules_.rend(); ++rule) {
    const auto& [selector, declarations] = rule->second;
    if (std::all_of(selector.begin(), selector.end(), fits)) {
      style.insert(declarations.begin(), declarations.end());
    }
  }
  return style;
}

}  // namespace paratab
