// Where the worlds of a diagram may stand.
#pragma once

#include "calculus/proof/result.hpp"
#include "output/layout/plane.hpp"

namespace paratab {

struct WorldPlaces {
  /// In em, as close together as bare worlds may stand. The first world is at the origin.
  std::vector<plane::Point> centres;
  /// How much less a reader expects this arrangement than the usual one, counted in bent arrows.
  double oddness = 0;
  bool allowsBends = true;
};

/// The worlds in order of their distance from the first: in columns from the left, in rows from the
/// bottom, and on a ring from the left.
std::vector<WorldPlaces> placesFor(const Worlds& worlds);

}  // namespace paratab
