#include "output/layout/plane.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "calculus/support/deadline.hpp"

namespace paratab::plane {
namespace {

constexpr double kRadiansInDegree = std::numbers::pi / 180;

bool liesToTheLeft(Point from, Point to, Point point) {
  // Symmetric drawings put points exactly on a line, where rounding must not choose the side.
  constexpr double kRoundingError = 1e-9;
  return ((to.x - from.x) * (point.y - from.y)) - ((to.y - from.y) * (point.x - from.x)) >
         kRoundingError;
}

}  // namespace

Point moved(Point from, double angle, double length) {
  return {from.x + (length * std::cos(angle * kRadiansInDegree)),
          from.y + (length * std::sin(angle * kRadiansInDegree))};
}

double distance(Point from, Point to) {
  return std::hypot(to.x - from.x, to.y - from.y);
}

double angleOf(Point from, Point to) {
  return std::atan2(to.y - from.y, to.x - from.x) / kRadiansInDegree;
}

double gapBetween(std::span<const Patch> first, std::span<const Patch> second) {
  tick();
  double square = std::numeric_limits<double>::max();
  for (const Patch& a : first) {
    for (const Patch& b : second) {
      const double x = std::max(0.0, std::abs(a.centre.x - b.centre.x) - ((a.width + b.width) / 2));
      const double y =
          std::max(0.0, std::abs(a.centre.y - b.centre.y) - ((a.height + b.height) / 2));
      square = std::min(square, (x * x) + (y * y));
    }
  }
  return std::sqrt(square);
}

Patch boundsOf(std::span<const Patch> patches) {
  Point low = patches[0].centre;
  Point high = low;
  for (const auto& [centre, width, height] : patches) {
    low = {std::min(low.x, centre.x - (width / 2)), std::min(low.y, centre.y - (height / 2))};
    high = {std::max(high.x, centre.x + (width / 2)), std::max(high.y, centre.y + (height / 2))};
  }
  return {{(low.x + high.x) / 2, (low.y + high.y) / 2}, high.x - low.x, high.y - low.y};
}

Point pointOn(const Curve& curve, double share) {
  const double rest = 1 - share;
  const std::array weights{rest * rest * rest, 3 * rest * rest * share, 3 * rest * share * share,
                           share * share * share};
  Point point;
  for (std::size_t i = 0; i < curve.size(); ++i) {
    point = {point.x + (weights[i] * curve[i].x), point.y + (weights[i] * curve[i].y)};
  }
  return point;
}

std::vector<Patch> traceOf(const Curve& curve, double step) {
  // No curve is longer than the way through its control points.
  const double length =
      distance(curve[0], curve[1]) + distance(curve[1], curve[2]) + distance(curve[2], curve[3]);
  const int steps = 1 + static_cast<int>(length / step);
  std::vector<Patch> points;
  for (int i = 0; i <= steps; ++i) points.push_back({pointOn(curve, 1.0 * i / steps)});
  return points;
}

bool cross(const Curve& first, const Curve& second) {
  // A gentle curve is close to a few straight pieces. An odd number puts no joint in its middle,
  // where the crossings of a symmetric drawing lie.
  constexpr int kPieces = 7;
  for (int i = 0; i < kPieces; ++i) {
    const Point a = pointOn(first, 1.0 * i / kPieces);
    const Point b = pointOn(first, (i + 1.0) / kPieces);
    for (int j = 0; j < kPieces; ++j) {
      const Point c = pointOn(second, 1.0 * j / kPieces);
      const Point d = pointOn(second, (j + 1.0) / kPieces);
      if (liesToTheLeft(a, b, c) != liesToTheLeft(a, b, d) &&
          liesToTheLeft(c, d, a) != liesToTheLeft(c, d, b)) {
        return true;
      }
    }
  }
  return false;
}

std::string coordinateText(double value) {
  const long tenths = std::lround(10 * std::abs(value));
  return (value < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10) +
         (tenths % 10 == 0 ? "" : "." + std::to_string(tenths % 10));
}

}  // namespace paratab::plane
