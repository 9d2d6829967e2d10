#include "prover/documents/text/style_properties.hpp"

#include <algorithm>
#include <cstdlib>

#include "calculus/support/words.hpp"
#include "prover/documents/text/symbols.hpp"

namespace paratab {

bool applyProperty(std::string_view name, std::string_view value, Look& look) {
  const std::string lower = lowerCase(value);
  const double amount = std::strtod(lower.c_str(), nullptr);
  const bool isZero = amount == 0 && lower.starts_with('0');
  if (name == "display") {
    look.isHidden = look.isHidden || lower == "none";
    look.isDoubtful = look.isDoubtful || lower == "condition";
  } else if (name == "visibility") {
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
  } else if (name == "white-space") {
    look.collapsesSpaces = !lower.starts_with("pre") && lower != "break-spaces";
  } else if (isOneOf(name, "color opacity font-size")) {
    std::string tight = lower;
    std::erase(tight, ' ');
    look.isDoubtful = look.isDoubtful || isZero ||
                      isOneOf(tight, "white #fff #ffffff rgb(255,255,255) transparent");
  } else {
    return false;
  }
  return true;
}

int spacesIn(std::string_view length) {
  const double amount = std::strtod(std::string(length).c_str(), nullptr);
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
