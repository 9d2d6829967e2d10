// Plane geometry for diagrams. As in TikZ, y grows upwards, and an angle is in degrees,
// anticlockwise from the right.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

namespace paratab::plane {

struct Point {
  double x = 0;
  double y = 0;
};
Point moved(Point from, double angle, double length);
double distance(Point from, Point to);
double angleOf(Point from, Point to);

/// An upright rectangle, which may be a single point.
struct Patch {
  Point centre;
  double width = 0;
  double height = 0;
};
/// The shortest distance between a patch of one list and a patch of the other.
double gapBetween(std::span<const Patch> first, std::span<const Patch> second);
/// The smallest patch that covers all of these.
Patch boundsOf(std::span<const Patch> patches);

/// A cubic Bézier curve: its start, its two control points and its end.
using Curve = std::array<Point, 4>;
/// `share` runs from 0 at the start to 1 at the end.
Point pointOn(const Curve& curve, double share);
/// Points along the curve, about `step` apart.
std::vector<Patch> traceOf(const Curve& curve, double step);
bool cross(const Curve& first, const Curve& second);

/// A coordinate, to the nearest tenth.
std::string coordinateText(double value);

}  // namespace paratab::plane
