// A logic file as a list of sections, before any of them is read.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {

/// A line of a logic file that starts with a keyword, and the lines below it, without comments.
/// All the views point into the file's text, so that errors can name their place.
struct Section {
  std::string_view keyword;
  std::string_view rest;
  std::vector<std::string_view> body;
  /// 0 in the logic's own file, 1 in the file that this extends, and so on.
  std::size_t generation = 0;
  // `keepLatestMeanings` sets these two for a table or an abbreviation.
  Op op = kAtom;                 ///< The connective that it defines.
  std::string_view afterHead{};  ///< What follows that connective's `A & B` on the first line.
};

/// The sections under each keyword, in order.
using Outline = std::map<std::string_view, std::vector<Section>>;

/// `text` is a part of the source. Throws InputError.
Outline outlineOf(const Source& source, std::string_view text, std::size_t generation = 0);

/// The word that a section such as `set D = T t` or `connective box prefix` starts with.
std::string_view nameIn(const Section& section);

}  // namespace paratab
