#include "output/layout/world_places.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// Two neighbours leave room for an arrow with two heads.
constexpr double kBetweenWorlds = 5;

/// The fewest arrows from each world to each other, or the number of worlds if there is no way.
std::vector<std::vector<std::size_t>> arrowsBetween(const Worlds& worlds) {
  const std::size_t count = worlds.size();
  std::vector steps(count, std::vector<std::size_t>(count, count));
  for (std::size_t from = 0; from < count; ++from) {
    for (const std::size_t to : worlds[from].sees) steps[from][to] = 1;
    steps[from][from] = 0;
  }
  for (std::size_t via = 0; via < count; ++via) {
    for (std::vector<std::size_t>& row : steps) {
      for (std::size_t to = 0; to < count; ++to) {
        row[to] = std::min(row[to], row[via] + steps[via][to]);
      }
    }
  }
  return steps;
}

using WorldLayers = std::vector<std::vector<std::size_t>>;

/// An arrow leads to a later layer if no way leads back, so a transitive chain stays a chain.
/// Worlds that reach each other are layered by their distance from the first.
WorldLayers layersOfWorlds(const Worlds& worlds) {
  const std::size_t count = worlds.size();
  const auto steps = arrowsBetween(worlds);
  std::vector<std::size_t> depths(count, 1);
  depths[0] = 0;
  for (std::size_t round = 0; round < count; ++round) {
    for (std::size_t from = 0; from < count; ++from) {
      for (const std::size_t to : worlds[from].sees) {
        const bool leadsOn = steps[to][from] == count || steps[0][to] > steps[0][from];
        if (leadsOn && to != 0) depths[to] = std::max(depths[to], depths[from] + 1);
      }
    }
  }
  WorldLayers layers(*std::max_element(depths.begin(), depths.end()) + 1);
  for (std::size_t world = 0; world < count; ++world) layers[depths[world]].push_back(world);
  return layers;
}

/// Each world's place across the layers. It stands as near as it can to the middle of the worlds
/// that see it from the layer before, so that few arrows cross.
std::vector<double> offsetsIn(const WorldLayers& layers, const Worlds& worlds) {
  std::vector<double> offsets(worlds.size());
  for (std::size_t depth = 1; depth < layers.size(); ++depth) {
    std::vector<std::pair<double, std::size_t>> wishes;
    for (const std::size_t world : layers[depth]) {
      double sum = 0;
      double seers = 0;
      for (const std::size_t earlier : layers[depth - 1]) {
        if (!isAmong(world, worlds[earlier].sees)) continue;
        sum += offsets[earlier];
        ++seers;
      }
      wishes.emplace_back(sum / std::max(seers, 1.0), world);
    }
    std::sort(wishes.begin(), wishes.end());
    // A long layer is packed closer, to keep it on the page.
    const double apart = wishes.size() > 4 ? 3.5 : kBetweenWorlds;
    double pushed = 0;
    double firstFree = wishes[0].first;
    for (const auto& [wish, world] : wishes) {
      offsets[world] = std::max(wish, firstFree);
      firstFree = offsets[world] + apart;
      pushed += offsets[world] - wish;
    }
    for (const std::size_t world : layers[depth]) {
      offsets[world] -= pushed / static_cast<double>(wishes.size());
    }
  }
  return offsets;
}

std::vector<plane::Point> inColumnsOfWorlds(const WorldLayers& layers, const Worlds& worlds) {
  const std::vector<double> offsets = offsetsIn(layers, worlds);
  std::vector<plane::Point> centres(worlds.size());
  double x = 0;
  for (std::size_t depth = 1; depth < layers.size(); ++depth) {
    // A long column stands further off, so that the arrows to its ends pass its other worlds.
    constexpr double kFurtherForEachWorld = 1.5;
    const auto size = static_cast<double>(layers[depth].size());
    x += std::max(kBetweenWorlds, kFurtherForEachWorld * size);
    for (const std::size_t world : layers[depth]) centres[world] = {x, -offsets[world]};
  }
  return centres;
}

/// The worlds take the upper and the lower half in turn. No straight arrow meets a third world.
std::vector<plane::Point> onRingOfWorlds(const WorldLayers& layers, std::size_t count) {
  constexpr double kLeft = 180;
  const double apart = 2 * kLeft / static_cast<double>(count);
  const double radius =
      kBetweenWorlds / 2 / std::sin(std::numbers::pi / static_cast<double>(count));
  std::vector<plane::Point> centres(count);
  int placed = 0;
  for (const std::vector<std::size_t>& layer : layers) {
    for (const std::size_t world : layer) {
      const int steps = placed % 2 == 0 ? placed / 2 : -(placed + 1) / 2;
      centres[world] = plane::moved({radius, 0}, kLeft + (apart * steps), radius);
      ++placed;
    }
  }
  return centres;
}

}  // namespace

std::vector<WorldPlaces> placesFor(const Worlds& worlds) {
  const WorldLayers layers = layersOfWorlds(worlds);
  const std::vector<plane::Point> columns = inColumnsOfWorlds(layers, worlds);
  std::vector<plane::Point> rows;
  rows.reserve(columns.size());
  for (const plane::Point centre : columns) rows.push_back({-centre.y, centre.x});
  // Rows take more of a page's height than columns do.
  std::vector<WorldPlaces> places{{columns, 0}, {rows, 1}};
  if (worlds.size() > 2) {
    // A ring suits a cluster, but it hides the order of a chain or a tree.
    const auto oddness = static_cast<double>(layers.size() > 2 ? worlds.size() + 2 : 1);
    places.push_back({onRingOfWorlds(layers, worlds.size()), oddness, false});
  }
  return places;
}

}  // namespace paratab
