// What the parts of a picture in SVG share. Lengths are in pixels.
#pragma once

#include <string>
#include <string_view>

namespace paratab {

/// A browser's usual size of type, and a row of text in it.
constexpr double kType = 16;
constexpr double kRow = 22;

/// Elements, and the room that they take from the origin.
struct Drawing {
  std::string body;
  double width = 0;
  double height = 0;

  /// The elements as a group whose origin lies at this point.
  [[nodiscard]] std::string at(double x, double y) const;
};

/// The viewer chooses the font, so these are the widths of a wide one, DejaVu Sans.
double widthOf(std::string_view text, double size);
std::string pixels(double value);
std::string textAt(double x, double y, std::string_view attributes, std::string_view text);

}  // namespace paratab
