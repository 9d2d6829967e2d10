// What the words and signs of a Kripke model mean. The lists are data, in lines/words/*.cues. A
// line `cue: word two_words stem*` gives that cue to a word, to a phrase, and to every word that
// starts with a stem and is not listed itself. Unlike a sense, a cue is the only one that its word
// has.
#pragma once

#include <optional>

#include "prover/answers/lines/tokens.hpp"

namespace paratab {

enum class Cue : std::uint8_t {
  filler,   ///< It changes nothing.
  wish,     ///< The clause says what is wanted, which the model may not have.
  hedge,    ///< The rest of the sentence is only supposed.
  unknown,  ///< It matters, in a way that paratab does not follow.
  // No list has these.
  world,
  formula,
  value,
  worldSet,    ///< `W`
  falsifying,  ///< `V⁻`
  // What parts clauses, from `comma` to `which`.
  comma,
  alsoAnd,
  but,
  stop,
  pause,
  colon,
  open,
  close,
  openSet,
  closeSet,
  because,
  where,
  which,
  // Small words.
  equals,
  is,
  are,
  it,
  there,
  negation,
  neither,
  only,
  except,
  at,
  from,
  to,
  of,
  // How many.
  every,
  some,
  both,
  none,
  everywhere,
  nowhere,
  others,
  elsewhere,
  everything,
  nothingElse,
  self,
  eachOther,
  viceVersa,
  arbitrary,
  empty,
  member,
  nonMember,
  times,
  squared,
  one,
  count,
  // Nouns.
  worldNoun,
  root,
  atoms,
  premise,
  conclusion,
  compound,  ///< Such as "the disjunction".
  // The relation, from `arrow` to `universal`.
  arrow,
  backArrow,
  bothWays,
  noArrow,
  sees,
  see,  ///< Its subject is several worlds.
  seenBy,
  successor,
  loop,
  deadEnd,  ///< It sees no world.
  leaf,     ///< It sees no other world.
  irreflexive,
  cluster,
  universal,
  relation,
  apart,
  closure,
  // Frame conditions, from `reflexive` to `equivalence`.
  reflexive,
  serial,
  symmetric,
  transitive,
  euclidean,
  preorder,
  equivalence,
  // Values, from `forces` to `minus`.
  forces,
  rejects,
  falsifies,
  rho,
  holds,
  fails,
  truth,
  falsity,
  plus,
  minus,
  has,
  valuation,
};

constexpr bool isBetween(Cue cue, Cue first, Cue last) {
  return first <= cue && cue <= last;
}

struct ListedCue {
  Cue cue;
  std::size_t length;  ///< In tokens.
};

/// The longest listed phrase, or run of signs, at the start.
std::optional<ListedCue> cueAt(Tokens tokens);

}  // namespace paratab
