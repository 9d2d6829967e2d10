#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "output/latex/galley.hpp"

namespace paratab {

/// A result as it is written. In LaTeX it is a file to `\input`, or with `inDocument` a piece that
/// goes between documentStart and documentEnd.
struct Fragment {
  std::string content;
  bool fitsAPage = true;  ///< If not, it needs running text, since a float or a slide cannot break.
  bool fitsTheWidth = true;
};

/// What a fragment says about itself in its opening comment.
struct Preface {
  const Logic* logic;
  const Problem* problem = nullptr;
  std::string package;
  std::string outcome;  ///< Such as `valid in C1`.
};

/// Sets something in the largest of these sizes of type that suits it.
using GalleySetter = std::function<Galley(const std::vector<Room>&)>;
/// The body with that comment, and the macros that it uses. Unless the options give the width, the
/// body is set for several, and TeX takes the first layout that fits its line.
Fragment fragmentOf(const GalleySetter& set, const Preface& preface, const LatexOptions& options);
/// The fragment for the option `asBox`. Throws InputError if the box is larger than TeX can
/// measure.
Fragment fragmentOf(const Block& box, const Preface& preface, const LatexOptions& options);

/// What stands in for a box that a limit kept away.
Block limitBox(Limit limit);

/// `package` may be empty.
std::string documentStart(const LatexOptions& options, std::string_view package,
                          bool needsTikz = false);
std::string documentEnd();

/// The text as one word of a shell command, in ASCII.
std::string shellWord(std::string_view text);

}  // namespace paratab
