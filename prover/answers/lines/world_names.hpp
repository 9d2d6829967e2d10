// The worlds and arrows of a typed tableau's lines.
#pragma once

#include "prover/answers/lines/lexicon.hpp"

namespace paratab {

struct TypedWorld {
  std::string name;    ///< As it was typed.
  std::size_t length;  ///< In tokens.
};

/// A name such as `0`, `w0`, `u'` or the prefix `1.2`, at the start.
std::optional<TypedWorld> worldAt(const Lexicon& lexicon, Tokens tokens);

struct TypedArrow {
  std::string from;
  std::string to;
  std::size_t length;  ///< In tokens.
};

/// Such as `0r1`, `w0 R w1`, `R(0,1)`, `0 ≤ 1` or `0 sees 1`, at the start.
std::optional<TypedArrow> arrowAt(const Lexicon& lexicon, Tokens tokens);

}  // namespace paratab
