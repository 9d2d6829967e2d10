#include "output/svg/svg_drawing.hpp"

#include <cmath>

#include "calculus/support/unicode.hpp"
#include "output/svg/svg.hpp"

namespace paratab {

std::string Drawing::at(double x, double y) const {
  return "<g transform=\"translate(" + pixels(x) + " " + pixels(y) + ")\">\n" + body + "</g>\n";
}

double widthOf(std::string_view text, double size) {
  double em = 0;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = nextCharacter(text, position);
    if (std::u32string_view(U" ,.ijl'").find(c) != std::u32string_view::npos) {
      em += 0.33;
    } else if (std::u32string_view(U"()ftrI¹²³⁰⁴⁵⁶⁷⁸⁹⁽⁾₀₁₂₃₄₅₆₇₈₉").find(c) !=
               std::u32string_view::npos) {
      em += 0.42;
    } else if (c == 'm' || c == 'w' || c == 'M' || c == 'W' || c >= 0x2E80) {
      em += 1;
    } else {
      em += c < 0x80 && c != '^' && (c < 'A' || c > 'Z') ? 0.64 : 0.82;
    }
  }
  return em * size;
}

std::string pixels(double value) {
  return std::to_string(std::lround(value));
}

std::string textAt(double x, double y, std::string_view attributes, std::string_view text) {
  return "<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\"" + std::string(attributes) + ">" +
         xmlText(text) + "</text>";
}

}  // namespace paratab
