#include "prover/documents/text/style_properties.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/decimals.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/text/markup.hpp"
#include "prover/documents/text/symbols.hpp"

namespace paratab {

int colourNamed(std::string_view name, int inherited) {
  static const std::map<std::string_view, int> kNames{{"black", kBlack},
                                                      {"windowtext", kBlack},
                                                      {"white", kWhite},
                                                      {"window", kWhite},
                                                      {"red", 0xFF0000},
                                                      {"green", 0x008000},
                                                      {"blue", 0x0000FF},
                                                      {"yellow", 0xFFFF00},
                                                      {"cyan", 0x00FFFF},
                                                      {"magenta", 0xFF00FF},
                                                      {"lime", 0x00FF00},
                                                      {"gray", 0x808080},
                                                      {"navy", 0x000080},
                                                      {"purple", 0x800080},
                                                      {"orange", 0xFFA500},
                                                      {"lightgray", 0xD3D3D3},
                                                      {"transparent", kTransparent}};
  std::string text = lowerCase(name);
  std::erase_if(text, [](char c) { return c == ' ' || c == '#'; });
  // A page's variables are set by the site's style sheet, which does not come with it.
  if (text.empty() || text.starts_with("var(") ||
      isOneOf(text, "auto none inherit initial unset currentcolor")) {
    return inherited;
  }
  if (kNames.contains(text)) return kNames.at(text);
  if (text.find_first_not_of("0123456789abcdef") == std::string::npos) {
    if (text.size() == 3) text = {text[0], text[0], text[1], text[1], text[2], text[2]};
    return text.size() == 6 ? leadingNumber(text, 0, 16) : kUnknownColour;
  }
  if (!text.starts_with("rgb") || text.find_first_of("%/") != std::string::npos) {
    return kUnknownColour;
  }
  int colour = 0;
  std::size_t at = text.find('(');
  for (int i = 0; i < 3; ++i, at = text.find(',', at + 1)) {
    if (at == std::string::npos) return kUnknownColour;
    colour = (colour << 8) + std::clamp(leadingNumber(text.substr(at + 1)), 0, 0xFF);
  }
  const bool isSolid = at == std::string::npos || leadingDecimal(text.substr(at + 1)) >= 0.5;
  return isSolid ? colour : kTransparent;
}

void shade(std::string_view colour, Look& look) {
  if (const int paper = colourNamed(colour, look.paper); paper != kTransparent) look.paper = paper;
}

bool applyProperty(std::string_view name, std::string_view value, Look& look) {
  const std::string lower = lowerCase(value);
  const double amount = leadingDecimal(lower);
  const bool isZero = amount == 0 && lower.starts_with('0');
  if (name == "display") {
    look.isHidden = look.isHidden || lower == "none";
    look.isDoubtful = look.isDoubtful || lower == "condition";
  } else if (name == "visibility") {
    // This undoes a parent's `hidden`, but not its line, and a look does not tell the two apart.
    if (lower == "visible" && std::exchange(look.isStruckOut, false)) look.isDoubtful = true;
    look.isStruckOut = look.isStruckOut || isOneOf(lower, "hidden collapse");
  } else if (isOneOf(name, "text-decoration text-decoration-line")) {
    look.isStruckOut = look.isStruckOut || isOneOf("line-through", lower);
    if (isOneOf("overline", lower)) look.marks += kOverlined;
  } else if (name == "text-line-through-style") {
    look.isStruckOut = lower != "none";
  } else if (name == "text-overline-style") {
    look.setMark(kOverlined, lower != "none");
  } else if (isOneOf(name, "vertical-align text-position")) {
    // In CSS an element is aligned with its parent, so it cannot undo the parent's shift.
    const bool isRaised = lower.starts_with("super") || amount > 0;
    const bool isLowered = lower.starts_with("sub") || amount < 0;
    if (isRaised || name == "text-position") look.setMark(kRaised, isRaised);
    if (isLowered || name == "text-position") look.setMark(kLowered, isLowered);
  } else if (isOneOf(name, "font-family font-name")) {
    look.font = fontNamed(lower);
  } else if (name == "text-transform") {
    look.isInCapitals = lower == "uppercase";
    look.isDoubtful = look.isDoubtful || lower == "lowercase";
    look.mayShowCapitals = look.mayShowCapitals || lower == "capitalize";
  } else if (isOneOf(name, "font font-variant font-variant-caps")) {
    look.mayShowCapitals = look.mayShowCapitals || lower.find("-caps") != std::string::npos;
  } else if (name == "white-space") {
    look.collapsesSpaces = !lower.starts_with("pre") && lower != "break-spaces";
  } else if (name == "color") {
    look.ink = colourNamed(lower, look.ink);
  } else if (isOneOf(name, "background background-color")) {
    shade(lower, look);
  } else if (isOneOf(name, "diagonal-tl-br diagonal-bl-tr")) {
    look.isDoubtful = look.isDoubtful || lower != "none";
  } else if (isOneOf(name, "opacity font-size")) {
    look.isDoubtful = look.isDoubtful || isZero;
  } else {
    return false;
  }
  return true;
}

int spacesIn(std::string_view length) {
  const double amount = leadingDecimal(length);
  // A space stands for an eighth of an inch, as it does in Word and RTF.
  for (const auto& [unit, spaces] : {std::pair("in", 8.0),
                                     {"cm", 3.15},
                                     {"mm", 0.315},
                                     {"pt", 1 / 9.0},
                                     {"px", 1 / 12.0},
                                     {"em", 4 / 3.0}}) {
    if (length.ends_with(unit) && amount > 0) {
      return static_cast<int>(std::min<double>(amount * spaces + 0.5, kWidestGap));
    }
  }
  return 0;
}

}  // namespace paratab
