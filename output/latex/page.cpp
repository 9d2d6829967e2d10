#include "output/latex/page.hpp"

#include <algorithm>
#include <array>

namespace paratab {
namespace {

/// The `article` class: its text block, and the three sizes of type, in points.
struct ClassSize {
  int option;
  double width;
  double height;
  std::array<double, 3> type;
};
constexpr auto kClassSizes = std::to_array<ClassSize>({
    {10, 345, 550, {10, 9, 8}},
    {11, 360, 541, {10.95, 10, 9}},
    {12, 390, 548, {12, 10.95, 10}},
});

std::string points(double length) {
  return std::to_string(static_cast<int>(length) + 1) + "pt";
}

}  // namespace

std::vector<Room> roomsFor(const LatexOptions& options) {
  constexpr double kEndless = 1e9;
  std::vector<Room> rooms{{"\\normalsize", kEndless, kEndless},
                          {"\\small", kEndless, kEndless},
                          {"\\footnotesize", kEndless, kEndless}};
  const int only =
      options.fontSize == 0 && options.inDocument ? kClassSizes[0].option : options.fontSize;
  for (const ClassSize& size : kClassSizes) {
    if (only != 0 && only != size.option) continue;
    for (std::size_t i = 0; i < rooms.size(); ++i) {
      // Below 10 pt the letters are drawn wider: by 3% at 9 pt and by 6% at 8 pt.
      const double widening = 1.01 + (0.032 * std::max(0.0, 10 - size.type[i]));
      const double width = options.width > 0 ? options.width : size.width;
      const double height = options.height > 0 ? options.height : size.height;
      rooms[i].width = std::min(rooms[i].width, width / (size.type[i] * widening));
      rooms[i].height = std::min(rooms[i].height, height / size.type[i]);
    }
  }
  return rooms;
}

std::vector<Room> roomsOfWidth(std::vector<Room> rooms, double em) {
  const double scale = em / rooms.back().width;
  for (Room& room : rooms) room.width *= scale;
  return rooms;
}

std::size_t inHundredths(double em) {
  constexpr double kLeast = 4;
  return static_cast<std::size_t>(std::max(em, kLeast) * 100);
}

std::string documentClass(const LatexOptions& options) {
  std::string out =
      "\\documentclass[" +
      std::to_string(options.fontSize == 0 ? kClassSizes[0].option : options.fontSize) +
      "pt]{article}\n";

  if (options.width > 0 || options.height > 0) {
    constexpr double kPaperMargins = 144;
    const double width = options.width > 0 ? options.width : kClassSizes[2].width;
    const double height = options.height > 0 ? options.height : kClassSizes[0].height;
    out += "\\usepackage[paperwidth=" + points(width + kPaperMargins) +
           ",paperheight=" + points(height + kPaperMargins) + ",margin=72pt]{geometry}\n";
  }
  return out;
}

}  // namespace paratab
