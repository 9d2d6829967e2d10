// What is said about the worlds of a countermodel, in any format.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"

namespace paratab {

/// Such a model is shown only by its arrows and the atoms that hold. JSON has all its values.
bool isTooLargeToRead(const Worlds& worlds);

/// What stands beside each world. With the arrows, it settles every value at every world of a model
/// that is not too large.
struct WorldCaptions {
  std::vector<std::vector<std::string>> items;  ///< A list for each world.
  /// The items are equations, such as `p = B`. Otherwise they are the atoms that hold.
  bool givesValues = false;
};
/// There are no lists at all if they would need a formula that is wider than `widest`.
WorldCaptions captionsOf(const Finding& finding, const Worlds& worlds, const Notation& notation,
                         const Style& style, std::size_t widest = SIZE_MAX);

/// What a reader must know about the diagram.
std::string diagramNote(const WorldCaptions& captions);

/// In the place of a diagram, a sentence for each world on those that it sees. If there are too
/// many, one sentence says where to find that.
std::vector<std::string> relationInWords(const Worlds& worlds,
                                         std::string (*nameOf)(std::size_t world));

}  // namespace paratab
