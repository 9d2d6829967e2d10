#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"
#include "calculus/syntax/macros/macros.hpp"

namespace paratab {

/// Where a text comes from, which decides what becomes of one that has several meanings.
struct Origin {
  /// Other work rests on the text, as answers do on an assignment and lines on the head of a
  /// tableau. So every word is an atom, and an ambiguity is a note and no error.
  bool isStored = false;
  /// The problem that a stored text should restate. A word is a constant if it is one there.
  const Problem* asked = nullptr;
  const Macros* macros = nullptr;  ///< Those of the document that the text was taken from.

  static Origin stored(const Problem* restated = nullptr) { return {true, restated}; }
};

// These read any spelling, and throw InputError with an offset into the text.

/// One problem, or for `A -||- B` the two problems `A |- B` and `B |- A`.
std::vector<Problem> parseProblems(const Logic& logic, std::string_view text, Origin origin = {});
/// The same for a line of a problem file, with its name and comment.
std::vector<Problem> parseProblemLine(const Logic& logic, std::string_view line,
                                      Origin origin = {});
/// Reads a text where only one problem can stand.
Problem parseProblem(const Logic& logic, std::string_view text, Origin origin = {});

// These two look at such a line whether or not it can be read.
/// The name in front; empty if there is none.
std::string nameOnLine(std::string_view line);
bool goesBothWays(std::string_view line, const Macros* macros = nullptr);

}  // namespace paratab
